using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Scenarios;

namespace PavementFramework.Hosting.Planning;

/// <summary>A scenario's budgets with one amount for every year in place of the overall one. Carry-over, the balance and the other caps stay.</summary>
internal sealed class LevelBudgets(Scenario scenario)
{
    private readonly double balance = scenario.OverallBudget?.Balance ?? 0;
    private readonly bool carriesOver = scenario.OverallBudget?.CarryOver == true;

    /// <summary>So that an amount reads as one that a board would vote.</summary>
    public static double RoundUp(double amount, int figures)
    {
        double step = Math.Pow(10, Math.Max(0, Math.Floor(Math.Log10(amount)) + 1 - figures));
        return Math.Ceiling(amount / step) * step;
    }

    /// <param name="level">Null for no limit.</param>
    public List<Budget> At(double? level) =>
    [
        new Budget(null, level is { } amount ? [.. Enumerable.Repeat(amount, scenario.Years)] : null, level is not null && carriesOver).Carrying(balance),
        .. scenario.Budgets.Where(b => !b.IsOverall),
    ];

    /// <summary>The least level, in whole units of money, that pays for a plan.</summary>
    public double Needed(Replay plan)
    {
        var totals = plan.Totals;
        var yearly = totals.Select((total, year) => carriesOver ? (totals[..(year + 1)].Sum(y => y.OwnCost) - balance) / (year + 1) : total.OwnCost);
        return Math.Ceiling(yearly.Append(0).Max() - Budget.Tolerance / 2) + 0.0;
    }

    /// <summary>Bisects for the least level at which a plan meets its targets. That plan is null if none was found below the first that did.</summary>
    /// <param name="low">A level that is too little.</param>
    /// <param name="enough">A plan that meets them, and keeps the other caps.</param>
    /// <param name="precision">The share of the level to within which it must be known.</param>
    /// <param name="solve">Plans at a level; null where it has no plan.</param>
    public (double Level, AuditedPlan? Plan) Least(double low, Replay enough, double precision, Func<double, AuditedPlan?> solve)
    {
        (double Level, AuditedPlan? Plan) least = (Needed(enough), null);
        while (least.Level - low > Math.Max(1, precision * least.Level))
        {
            double level = Math.Floor((low + least.Level) / 2);
            if (solve(level) is { Verdict.MeetsAll: true } plan)
                least = (Math.Min(level, Needed(plan.Replay)), plan);
            else
                low = level;
        }

        return least;
    }
}
