using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Simulation;

namespace PavementFramework.Engine.Results;

/// <summary>Condition and backlog against funding.</summary>
internal sealed record Sweep
{
    public required Network Network { get; init; }

    public required Inputs Inputs { get; init; }

    public required string Solver { get; init; }

    /// <summary>The best condition at each level annual budget, by rising budget. May be empty.</summary>
    public required IReadOnlyList<FundingCase> Points { get; init; }

    /// <summary>The named cases: the customary set, and the least budgets that were asked for. May be empty.</summary>
    public required IReadOnlyList<FundingCase> Cases { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    public StopReason? StoppedBy { get; init; }
}

/// <summary>One level of funding and what it achieves.</summary>
internal sealed record FundingCase
{
    /// <summary>A fixed word: <c>level</c>, <c>no-funding</c>, <c>current</c>, <c>hold-pci</c>, <c>hold-with-targets</c>, <c>meet-targets</c>, <c>reach-pci</c>, <c>clear-backlog</c> or <c>unlimited</c>.</summary>
    public required string Kind { get; init; }

    /// <summary>For the terminal and the data files, such as "Reach PCI 75 by 2032".</summary>
    public required string Title { get; init; }

    /// <summary>The level annual budget in each year's own money; null where it is unlimited, varies by year or was not found.</summary>
    public double? AnnualBudget { get; init; }

    /// <summary>The plan's yearly figures; null where there is no plan, and <see cref="Remark"/> says why.</summary>
    public YearTotals[]? Totals { get; init; }

    /// <summary>Null where there is no plan.</summary>
    public Verdict? Verdict { get; init; }

    public double? Gap { get; init; }

    /// <summary>The PCI and the calendar year that a least budget is for, where its kind has them.</summary>
    public (double Pci, int Year) Goal { get; init; }

    public FundingRemark? Remark { get; init; }

    /// <summary>Why no level of the overall budget serves, where that was found.</summary>
    public IReadOnlyList<Cause> Causes { get; init; } = [];
}

internal enum FundingRemark
{
    BelowCommitted,
    WithoutCommitted,
    UpkeepUnpaid,
    Unreachable,
    NotFound,
}
