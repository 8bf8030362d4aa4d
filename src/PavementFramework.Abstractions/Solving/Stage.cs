namespace PavementFramework;

/// <summary>One year's choice among dots, as in Figure 7 and Table 6 of Ling et al. 2024.</summary>
public sealed class Stage
{
    /// <summary>The pass that the stage belongs to, such as <c>backward</c>.</summary>
    public required string Pass { get; init; }

    /// <summary>The calendar year.</summary>
    public required int Year { get; init; }

    /// <summary>The dots by rising cost, starting with the one that adds no work. A sample, if <see cref="DotCount"/> is more.</summary>
    public required IReadOnlyList<Dot> Dots { get; init; }

    /// <summary>The index in <see cref="Dots"/> of the dot taken.</summary>
    public required int Chosen { get; init; }

    /// <summary>How many distinct dots there were.</summary>
    public required long DotCount { get; init; }

    /// <summary>How many combinations of treatments were formed.</summary>
    public required long Enumerated { get; init; }

    /// <summary>How many were measured to make the choice.</summary>
    public required long Measured { get; init; }

    /// <summary>The split line's slope in PCI points per unit of money, where the stage used one.</summary>
    public double? SplitLineSlope { get; init; }
}
