namespace PavementFramework.Calibration.Surveys;

/// <summary>One PCI of one section.</summary>
/// <param name="Section">The section's id.</param>
/// <param name="Place">Its line or row in the file.</param>
/// <param name="Time">Its date as a year and a fraction, or its age where the file has no dates.</param>
/// <param name="Age">In years; NaN if it is not known.</param>
/// <param name="Pci">From 0 to 100.</param>
internal sealed record Survey(string Section, string Place, double Time, double Age, double Pci)
{
    /// <summary>Its value of the <c>--by</c> field.</summary>
    public string Group { get; init; } = "";

    public Structure Structure { get; init; }
}

/// <summary>What the paper's equations 2-6 make a curve from: cm, daily loads, and l0.</summary>
internal readonly record struct Structure(double He, double Esal, double Deflection);

/// <summary>One treatment on one section, some time from <paramref name="From"/> to <paramref name="To"/>: on a day, or within a year.</summary>
internal sealed record Work(string Section, string Place, string Treatment, double From, double To);
