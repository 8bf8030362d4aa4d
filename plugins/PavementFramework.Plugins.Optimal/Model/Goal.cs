namespace PavementFramework.Plugins.Optimal;

/// <summary>What a plan adds up to.</summary>
/// <param name="Objective">The objective, to minimise.</param>
/// <param name="Load">Each row's left-hand side.</param>
internal sealed record Totals(double Objective, double[] Load);

/// <summary>What a search may let slip, at a cost.</summary>
internal enum Elastic
{
    Nothing,

    /// <summary>The targets, at 1 for each point.</summary>
    Targets,

    /// <summary>The rows that extra money restores. The other targets then count for nothing.</summary>
    Money,
}

/// <summary>
/// What one search minimises. First it is the objective, with every row kept. If that fails it is any extra money that the rows
/// need, then the targets' shortfall, and then the objective again with both held where they are.
/// </summary>
/// <param name="Form">The rows.</param>
/// <param name="Limits">Each row's limit.</param>
/// <param name="ObjectiveWeight">The weight on the objective.</param>
/// <param name="Elastic">What may be missed.</param>
internal sealed record Goal(LinearForm Form, double[] Limits, double ObjectiveWeight, Elastic Elastic)
{
    /// <summary>The share of the usual work that the search is worth.</summary>
    public double Patience { get; init; } = 1;

    /// <summary>
    /// The extra money that a plan may need. <see cref="Limits"/> shares it out as one known plan does, which is what the
    /// heuristics keep to; a MIP may share it out anew.
    /// </summary>
    public double SpareMoney { get; init; }

    /// <summary>How much extra money costs as much as a point of shortfall would, which keeps both goals' values of one size.</summary>
    public double MoneyPerPoint { get; init; } = 1;

    public bool IsElastic => Elastic != Elastic.Nothing;

    /// <summary>Whether extra money is one of the unknowns.</summary>
    public bool UsesCredits => Elastic == Elastic.Money || SpareMoney > 0;

    public static Goal MeetTargets(LinearForm form) => new(form, Array.ConvertAll(form.Rows, row => row.Limit), 1, Elastic.Nothing);

    public Goal LeastExtra(double tieBreak, Totals known) =>
        this with { ObjectiveWeight = tieBreak, Elastic = Elastic.Money, MoneyPerPoint = Form.Credits.Needed(known.Load).Sum() / 10 };

    /// <summary>The same goal, with as much extra money as a plan needs.</summary>
    public Goal HoldExtra(Totals closest)
    {
        double[] extra = Form.Credits.Needed(closest.Load);
        return this with
        {
            Limits = [.. Form.Rows.Select((row, r) => Limits[r] + row.Credits.Sum(credit => extra[credit]))],
            SpareMoney = extra.Sum(),
        };
    }

    public Goal ComeClosest(double tieBreak) => this with { ObjectiveWeight = tieBreak, Elastic = Elastic.Targets };

    /// <summary>The objective, with each missed target lowered to what a plan achieves. Few other plans achieve as much.</summary>
    public Goal HoldShortfall(Totals closest) => this with
    {
        Limits = [.. Limits.Select((limit, r) => Form.IsAim(r) && closest.Load[r] > Utmost(r) ? closest.Load[r] + 1e-11 : limit)],
        Patience = 0.2,
    };

    public bool MayMiss(int row) => Elastic == Elastic.Money ? Form.Rows[row].IsTarget : Elastic == Elastic.Targets && Form.IsAim(row);

    /// <summary>Whether extra money loosens the row in this search.</summary>
    public bool IsCredited(int row) => UsesCredits && Form.Rows[row].Credits.Count > 0;

    /// <summary>Whether a plan that keeps the other rows keeps this one. The searches leave it out, since it would only slow and mislead them.</summary>
    public bool IsImplied(int row) => !UsesCredits && Form.IsCovered(row);

    /// <summary>The most that a unit of excess costs on a row that may be missed.</summary>
    public double Penalty(int row) => Elastic == Elastic.Targets ? 1 : IsCredited(row) ? 1 / MoneyPerPoint : 0;

    /// <summary>The nearest prices that give a valid bound: missing a row never costs less than its price.</summary>
    public double[] Capped(IEnumerable<double> rowPrices)
    {
        double[] prices = [.. rowPrices.Select((price, r) => Math.Clamp(price, 0, MayMiss(r) ? Penalty(r) : double.MaxValue))];
        double over = Elastic == Elastic.Money ? Form.Credits.Rows.Max(rows => rows.Sum(r => prices[r])) * MoneyPerPoint : 1;
        return over <= 1 ? prices : [.. prices.Select((price, r) => IsCredited(r) ? price / over : price)];
    }

    /// <summary>The most that a plan of ours may put on a row. The rest of the tolerance is left for rounding in the audit's own sums.</summary>
    public double Ceiling(int row) => Limits[row] + 0.9 * Form.Rows[row].Tolerance;

    /// <summary>The most that any valid plan puts on a row, which is what a bound must allow for.</summary>
    public double Utmost(int row) => Limits[row] + Form.Rows[row].Tolerance;

    /// <summary>A row's limit in a search that has the shortfalls and the extra money among its unknowns.</summary>
    public double ExactLimit(int row) =>
        IsCredited(row) ? Form.Rows[row].Limit + 0.9 * Form.Rows[row].Tolerance
        : IsImplied(row) ? double.PositiveInfinity
        : !MayMiss(row) ? Ceiling(row)
        : Elastic == Elastic.Money ? double.PositiveInfinity
        : Limits[row];

    /// <summary>The sum of the targets' excesses.</summary>
    public double Shortfall(Totals totals) =>
        totals.Load.Select((load, r) => Form.IsAim(r) && load > Utmost(r) ? load - Limits[r] : 0).Sum();

    public double Extra(Totals totals) => Form.Credits.Needed(totals.Load).Sum();

    /// <summary>What the plan is worth; infinite if it breaks a row that must be kept.</summary>
    public double ValueOf(Totals totals)
    {
        bool Breaks(double load, int r) => !MayMiss(r) && !IsCredited(r) && load > Limits[r] + 0.99 * Form.Rows[r].Tolerance;
        if (totals.Load.Where(Breaks).Any() || (SpareMoney > 0 && Extra(totals) > SpareMoney + Form.Credits.Tolerance))
            return double.PositiveInfinity;

        return ObjectiveWeight * totals.Objective + Elastic switch
        {
            Elastic.Targets => Shortfall(totals),
            Elastic.Money => Extra(totals) / MoneyPerPoint,
            _ => 0,
        };
    }
}
