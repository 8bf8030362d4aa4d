using PavementFramework.Engine.Scenarios;

namespace PavementFramework.Hosting;

/// <summary>What a sweep is asked. With nothing set, it draws the curve of condition against budget.</summary>
public sealed record SweepRequest
{
    internal const int DefaultPoints = 10;
    internal const int MostPoints = 200;

    /// <summary>The level annual budgets of the curve; empty to space them evenly.</summary>
    public IReadOnlyList<double> Budgets { get; init; } = [];

    /// <summary>How many budgets to space evenly, from 0 to twice the scenario's.</summary>
    public int? Points { get; init; }

    /// <summary>No funding, the current budget, hold PCI and unlimited.</summary>
    public bool Customary { get; init; }

    /// <summary>The least level budget that keeps the mean PCI at or above today's in every year.</summary>
    public bool HoldPci { get; init; }

    /// <summary>The least level budget that brings the mean PCI to this from <see cref="ByYear"/> on.</summary>
    public double? ReachPci { get; init; }

    /// <summary>The least level budget that leaves no section below its critical PCI from <see cref="ByYear"/> on.</summary>
    public bool ClearBacklog { get; init; }

    /// <summary>A calendar year; null for the plan's last.</summary>
    public int? ByYear { get; init; }

    internal bool HasCurve => Budgets.Count > 0 || Points is not null || !(Customary || HoldPci || ClearBacklog || ReachPci is not null);

    internal void Check(Scenario scenario)
    {
        int last = scenario.FirstYear + scenario.Years - 1;
        if (Points is < 2 or > MostPoints)
            throw new InputException("--points", $"give from 2 to {MostPoints} points.");
        if (Points is not null && Budgets.Count > 0)
            throw new InputException("--points", "give either the budgets or their number, not both.");
        if (Budgets.Count > MostPoints || Budgets.Any(budget => budget is not (>= 0 and <= 1e18)))
            throw new InputException("--budgets", $"give up to {MostPoints} amounts, each 0 or more.");
        if (ReachPci is not (null or (>= 0 and <= 100)))
            throw new InputException("--reach-pci", "give a PCI from 0 to 100.");
        if (ByYear < scenario.FirstYear || ByYear > last)
            throw new InputException("--by", $"{ByYear} is outside the plan's years, {scenario.FirstYear} to {last}.");
        if (ByYear is not null && ReachPci is null && !ClearBacklog)
            throw new InputException("--by", "it gives the year for --reach-pci or --clear-backlog. Add one of those.");
    }
}
