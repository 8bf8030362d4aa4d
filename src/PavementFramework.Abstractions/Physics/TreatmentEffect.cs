namespace PavementFramework;

/// <summary>A section straight after a treatment.</summary>
/// <param name="pci">The new PCI, within 0-100.</param>
/// <param name="age">The new age on the curve, 0 or more.</param>
public readonly struct TreatmentEffect(double pci, double age)
{
    /// <summary>The new PCI.</summary>
    public double Pci { get; } = pci;

    /// <summary>The new age on the curve.</summary>
    public double Age { get; } = age;

    /// <summary>How the treatment changes the yearly loss, starting with its own year; null for not at all.</summary>
    public ISlowdown? Slowdown { get; init; }

    /// <summary>A number for this treatment's next use on the section. Few distinct values keep the search small.</summary>
    public double Memory { get; init; }
}
