namespace PavementFramework.Plugins.Optimal;

/// <summary>One way to search for the best plan.</summary>
internal interface ISearch
{
    /// <summary>Improves the findings for their goal. What it has found stands if it is stopped.</summary>
    void Search(Findings findings, Lazy<Assignment> known);

    /// <summary>The best plan for a goal by a MIP over every arc, or null if this is beyond the search.</summary>
    /// <param name="goal">What to minimise.</param>
    /// <param name="mostShortfall">A cap on the shortfall, which then costs nothing; or null.</param>
    /// <param name="known">A plan that is valid for it.</param>
    Assignment? SearchAll(Goal goal, double? mostShortfall, Assignment known);

    /// <summary>The small weight that the objective has while something else is minimised.</summary>
    double TieBreak(Assignment known);
}

/// <summary>The best plan that keeps every row or, failing that, the closest one.</summary>
internal sealed class TargetPolicy(LinearForm form, ISearch search, Lazy<Assignment> start, ISolveContext context)
{
    private readonly Findings meeting = new(Goal.MeetTargets(form));
    private readonly List<Findings> others = [];
    private readonly List<Assignment> exact = [];

    private Goal Stated => meeting.Goal;

    public Solution Solve()
    {
        try
        {
            search.Search(meeting, start);
            if (meeting.Best is null && !context.AnyPlanWillDo)
                ComeClosest();
        }
        catch (OperationCanceledException) when (context.Stopping.IsCancellationRequested)
        {
            // The findings hold the best plans so far.
        }

        var best = Closest();
        bool met = Stated.Shortfall(best.Totals) == 0 && Stated.Extra(best.Totals) == 0;
        return new Solution(best.ToPlan(form))
        {
            Bound = met && double.IsFinite(meeting.Proven) ? form.Sign * Math.Min(meeting.Proven, best.Totals.Objective) : null,
            TargetsUnreachable = !met && meeting.IsExact && double.IsPositiveInfinity(meeting.Bound),
            Evaluations = meeting.Evaluations + others.Sum(f => f.Evaluations),
            RowPrices = met ? meeting.RowPrices : [],
        };
    }

    private void ComeClosest()
    {
        double tieBreak = search.TieBreak(start.Value);
        if (Stated.Extra(start.Value.Totals) > 0)
            Search(Stated.LeastExtra(tieBreak, start.Value.Totals));

        var funded = Stated.HoldExtra(Closest().Totals);
        if (Stated.Shortfall(Closest().Totals) > 0)
            Search(funded.ComeClosest(tieBreak));

        var closest = Closest();
        double shortfall = Stated.Shortfall(closest.Totals);
        if (form.Problem.ObjectiveTerms.Count == 0)
            return;
        if (shortfall == 0 && funded.SpareMoney == 0)
            search.Search(meeting, new(closest));
        else if (search.SearchAll(funded.ComeClosest(1), shortfall + 1e-10, closest) is { } within)
            exact.Add(within);
        else if (form.Problem.Objective == ObjectiveKind.MinCost || form.Rows.Length <= Tuning.MostHeldRows)
            Search(funded.HoldShortfall(closest.Totals));
    }

    private void Search(Goal goal)
    {
        // The usual search keeps extra money where the known plan needs it, so a small problem gets the whole model.
        var known = Closest();
        if (goal.UsesCredits && search.SearchAll(goal, null, known) is { } best)
        {
            exact.Add(best);
            return;
        }

        others.Add(new Findings(goal));
        search.Search(others[^1], new(known));
    }

    /// <summary>Of all the valid plans so far, the one with the least extra money, then the least shortfall, then the best objective.</summary>
    private Assignment Closest()
    {
        var floor = meeting.Best is null || start.IsValueCreated ? start.Value : null;
        var plans = others.Select(f => f.Best).Prepend(meeting.Best).Concat(exact).Append(floor).OfType<Assignment>().ToList();
        double extra = plans.Min(p => Stated.Extra(p.Totals));
        plans.RemoveAll(p => Stated.Extra(p.Totals) > (extra == 0 ? 0 : extra + form.Credits.Tolerance));
        double least = plans.Min(p => Stated.Shortfall(p.Totals));
        return plans.Where(p => Stated.Shortfall(p.Totals) <= (least == 0 ? 0 : least * (1 + 1e-9) + 1e-9)).MinBy(p => p.Totals.Objective)!;
    }
}
