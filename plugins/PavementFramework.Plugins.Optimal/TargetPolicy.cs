namespace PavementFramework.Plugins.Optimal;

/// <summary>One way to search for the best plan.</summary>
internal interface ISearch
{
    /// <summary>Improves the findings for their goal. What it has found stands if it is stopped.</summary>
    void Search(Findings findings, Func<Assignment> known);

    /// <summary>The best plan whose shortfall is no more than the closest plan's, or null if this is beyond the search.</summary>
    Assignment? SearchWithin(double shortfall, Assignment closest);

    /// <summary>The small weight that the objective has while the shortfall is minimised.</summary>
    double TieBreak(Assignment known);
}

/// <summary>The best plan that meets the targets or, failing that, the closest one.</summary>
internal sealed class TargetPolicy(LinearForm form, ISearch search, Func<Assignment> start, ISolveContext context)
{
    private readonly Findings meeting = new(Goal.MeetTargets(form));
    private readonly List<Findings> others = [];
    private Assignment? within;

    public Solution Solve(IReadOnlyList<string> warnings)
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
        bool met = meeting.Goal.Shortfall(best.Totals) == 0;
        return new Solution(best.ToPlan(form))
        {
            Bound = met && meeting.IsExact && double.IsFinite(meeting.Bound) ? form.Sign * Math.Min(meeting.Bound, best.Totals.Objective) : null,
            TargetsUnreachable = !met && meeting.IsExact && double.IsPositiveInfinity(meeting.Bound),
            Evaluations = meeting.Evaluations + others.Sum(f => f.Evaluations),
            RowPrices = met ? meeting.RowPrices : [],
            Warnings = warnings,
        };
    }

    private void ComeClosest()
    {
        Search(Goal.ComeClosest(form, search.TieBreak(start())));
        var closest = Closest();
        double shortfall = meeting.Goal.Shortfall(closest.Totals);
        if (shortfall == 0)
        {
            search.Search(meeting, () => closest);
            return;
        }
        within = search.SearchWithin(shortfall, closest);
        if (within is null)
            Search(Goal.HoldShortfall(form, closest.Totals));
    }

    private void Search(Goal goal)
    {
        var known = Closest();
        others.Add(new Findings(goal));
        search.Search(others[^1], () => known);
    }

    /// <summary>Of all the valid plans so far, the one with the least shortfall and then the best objective.</summary>
    private Assignment Closest()
    {
        var plans = others.Select(f => f.Best).Prepend(meeting.Best).Append(within).Append(start()).OfType<Assignment>().ToList();
        double least = plans.Min(p => meeting.Goal.Shortfall(p.Totals));
        return plans.Where(p => meeting.Goal.Shortfall(p.Totals) <= (least == 0 ? 0 : least * (1 + 1e-9) + 1e-9)).MinBy(p => p.Totals.Objective)!;
    }
}
