namespace PavementFramework.Plugins.Optimal;

/// <summary>What a plan adds up to.</summary>
/// <param name="Objective">The objective, to minimise.</param>
/// <param name="Load">Each row's left-hand side.</param>
internal sealed record Totals(double Objective, double[] Load);

/// <summary>
/// What one search minimises. First it is the objective, with every target kept. If that fails it is the targets' shortfall,
/// and then the objective again with the shortfall held where it is.
/// </summary>
/// <param name="Form">The rows.</param>
/// <param name="Limits">Each row's limit.</param>
/// <param name="ObjectiveWeight">The weight on the objective.</param>
/// <param name="IsElastic">Whether a target may be missed, at a cost of 1 for each point.</param>
internal sealed record Goal(LinearForm Form, double[] Limits, double ObjectiveWeight, bool IsElastic)
{
    /// <summary>The share of the usual work that the search is worth.</summary>
    public double Patience { get; init; } = 1;

    public static Goal MeetTargets(LinearForm form) => new(form, Array.ConvertAll(form.Rows, row => row.Limit), 1, IsElastic: false);

    public static Goal ComeClosest(LinearForm form, double tieBreak) => MeetTargets(form) with { ObjectiveWeight = tieBreak, IsElastic = true };

    /// <summary>The objective, with each missed target lowered to what a plan achieves. Few other plans achieve as much.</summary>
    public static Goal HoldShortfall(LinearForm form, Totals closest) => MeetTargets(form) with
    {
        Limits = [.. form.Rows.Select((row, r) => row.IsTarget && closest.Load[r] > row.Limit + row.Tolerance ? closest.Load[r] + 1e-11 : row.Limit)],
        Patience = 0.2,
    };

    public bool MayMiss(int row) => IsElastic && Form.Rows[row].IsTarget;

    /// <summary>The most that a plan of ours may put on a row. The rest of the tolerance is left for rounding in the audit's own sums.</summary>
    public double Ceiling(int row) => Limits[row] + 0.9 * Form.Rows[row].Tolerance;

    /// <summary>The most that any valid plan puts on a row, which is what a bound must allow for.</summary>
    public double Utmost(int row) => Limits[row] + Form.Rows[row].Tolerance;

    /// <summary>The sum of the targets' excesses.</summary>
    public double Shortfall(Totals totals) =>
        totals.Load.Select((load, r) => Form.Rows[r].IsTarget && load > Utmost(r) ? load - Limits[r] : 0).Sum();

    /// <summary>What the plan is worth; infinite if it breaks a row that must be kept.</summary>
    public double ValueOf(Totals totals) => totals.Load.Where((load, r) => !MayMiss(r) && load > Limits[r] + 0.99 * Form.Rows[r].Tolerance).Any()
        ? double.PositiveInfinity
        : ObjectiveWeight * totals.Objective + (IsElastic ? Shortfall(totals) : 0);
}
