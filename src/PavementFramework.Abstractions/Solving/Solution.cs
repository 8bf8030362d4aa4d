namespace PavementFramework;

/// <summary>A solver's answer.</summary>
/// <param name="plan">The plan.</param>
public sealed class Solution(Plan plan)
{
    /// <summary>The plan.</summary>
    public Plan Plan { get; } = plan;

    /// <summary>An objective value that no plan meeting the targets can beat. Null unless proven for the problem as stated.</summary>
    public double? Bound { get; init; }

    /// <summary>True only if it is proven that no plan within the budgets meets the targets.</summary>
    public bool TargetsUnreachable { get; init; }

    /// <summary>How many candidates the solver measured, in its own terms.</summary>
    public long Evaluations { get; init; }

    /// <summary>For each of <see cref="IProblem.Rows"/>, an estimate of what one more unit of its limit would gain; or empty.</summary>
    public IReadOnlyList<double> RowPrices { get; init; } = [];

    /// <summary>The stages of a solver that decides one year at a time from a set of dots; or empty.</summary>
    public IReadOnlyList<Stage> Stages { get; init; } = [];

    /// <summary>What the user should know about this run, a sentence each.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}
