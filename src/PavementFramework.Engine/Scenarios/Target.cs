using PavementFramework.Engine.Sections;

namespace PavementFramework.Engine.Scenarios;

internal enum TargetKind
{
    MinMeanPci,
    MinSectionPci,
    MaxShareBelow,

    /// <summary>No section below its own critical PCI, which is what clears the backlog.</summary>
    AboveCritical,
}

/// <summary>One condition on a group of sections. A target of the scenario with several settings is several of these.</summary>
/// <param name="Name">The target's key in the scenario.</param>
/// <param name="Kind">What is asked.</param>
/// <param name="Selector">Of which sections.</param>
/// <param name="Level">By year, the PCI or the share (0-1) asked for; NaN where a year has no target.</param>
/// <param name="Place">Where the scenario states it.</param>
internal sealed record Target(string Name, TargetKind Kind, Selector Selector, double[] Level, string Place)
{
    /// <summary>How far, in points, a mean or a share may miss through rounding alone.</summary>
    public const double Tolerance = 1e-7;

    /// <summary>For a share: the PCI that sections count as below.</summary>
    public double Threshold { get; init; }

    public string Setting => Kind switch
    {
        TargetKind.MinMeanPci => "minMeanPci",
        TargetKind.MinSectionPci => "minSectionPci",
        TargetKind.MaxShareBelow => "maxShareBelow",
        _ => "criticalPci",
    };

    public bool AppliesIn(int year) => !double.IsNaN(Level[year]);
}
