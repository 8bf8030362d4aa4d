namespace PavementFramework;

/// <summary>One combination of treatments for one year, other years staying as decided.</summary>
public sealed class Dot
{
    /// <summary>That year's cost.</summary>
    public required double Cost { get; init; }

    /// <summary>The network's mean PCI at the end of the horizon.</summary>
    public required double FinalMeanPci { get; init; }

    /// <summary>The work added, in words, such as <c>2 × fog-seal</c>.</summary>
    public required string Work { get; init; }
}
