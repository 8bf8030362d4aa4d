using PavementFramework.Engine.Formulas;

namespace PavementFramework.Engine.Scenarios;

/// <summary>How prices move, and what later money is worth today.</summary>
internal sealed record Economics
{
    public static readonly string[] UserCostVariables = ["pci", "age", "year"];

    /// <summary>A code or symbol for reports; empty if none was given.</summary>
    public string Currency { get; init; } = "";

    public required int PriceYear { get; init; }

    /// <summary>By year: that year's prices over those of <see cref="PriceYear"/> (the paper's equation 12).</summary>
    public required double[] PriceIndex { get; init; }

    public double DiscountRate { get; init; }

    /// <summary>What a section's year-end condition costs its users, in the price year's money.</summary>
    public Formula? UserCost { get; init; }

    /// <summary>The user's note on which of these figures are assumed, or null.</summary>
    public string? Assumed { get; init; }

    /// <summary>What one unit of a year's money is worth in the first year.</summary>
    public double Discount(int year) => Math.Pow(1 + DiscountRate, -year);
}
