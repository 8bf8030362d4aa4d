namespace PavementFramework.Plugins.Optimal;

/// <summary>The search of <c>optimal</c>: price the rows, deal the units, settle the doubtful ones, and prove what can be proven.</summary>
internal sealed class PriceAndSettle(OptimalSettings settings, LinearForm form, ColumnPool pool, ISolveContext context) : ISearch
{
    private Group[] groups = [];

    /// <summary>A ranking would take a fifth of a large network's run, and cannot better a plan by more than that plan's gap.</summary>
    public bool MaySpareTheStart => form.Units.Length > Tuning.MostProvableUnits;

    public void Search(Findings findings, Lazy<Assignment> known)
    {
        using var relaxation = Prepare(findings);
        double share = findings.Goal.IsElastic ? Tuning.ElasticPricingShare : Tuning.PricingShare;
        relaxation.Solve(Math.Clamp(share * settings.Gap / Math.Pow(findings.Goal.Patience, 2), Tuning.LeastPricingGap, Tuning.MostPricingGap), round =>
        {
            findings.Learn(relaxation);
            Report($"pricing, round {round}", findings);
        });
        findings.Learn(relaxation);
        if (known.IsValueCreated || !MaySpareTheStart)
            findings.Offer(known.Value);
        findings.Evaluations += relaxation.Evaluations;
        if (double.IsPositiveInfinity(relaxation.Bound))
            return;
        var dealt = Dealer.Deal(form, relaxation, relaxation.Mix());
        findings.Offer(Dealer.DealWithin(findings.Goal, relaxation, dealt, context.Stopping));
        if (findings.Best is null)
            findings.Offer(known.Value);
        try
        {
            Settle(findings, relaxation, dealt, known);
        }
        finally
        {
            // A stopped search, too, must not be much worse than the plan that it was spared.
            if (findings.Gap > settings.Gap)
                findings.Offer(known.Value);
        }
    }

    public Assignment? SearchAll(Goal goal, double? mostShortfall, Assignment known)
    {
        var findings = new Findings(goal);
        var prover = new Prover(findings, Group.Of(goal, context.Stopping), null, pool, context.Stopping) { MostShortfall = mostShortfall };
        if (!IsSmall() || !prover.Prepare(0, Tuning.SmallNetworkSchedules))
            return null;
        findings.Offer(known);

        // With no objective, the search is only for how much money is lacking. That figure is found soon, and is slow to prove.
        double work = form.Problem.ObjectiveTerms.Count == 0 ? Tuning.QuickProof : Tuning.MostWork;
        prover.Search(() => prover.Spent < work * settings.Effort);
        return prover.Best ?? known;
    }

    // On a large network the last search can only polish the closest plan, so that plan must already be thrifty.
    public double TieBreak(Assignment known) => IsSmall() ? 0 : Tuning.TieBreakPoints / Math.Max(1, Math.Abs(known.Totals.Objective));

    private static double Schedules(IScheduleGraph graph)
    {
        double[] onward = new double[graph.FirstArc.Length];
        onward[^1] = 1;
        for (int node = onward.Length - 2; node >= 0; node--)
        {
            for (int arc = graph.FirstArc[node]; arc < graph.FirstArc[node + 1]; arc++)
                onward[node] += onward[graph.Head[arc]];
        }

        return onward[0];
    }

    private bool IsSmall() => form.Units.Length <= Tuning.MostProvableUnits
        && groups.All(g => g.Graph.IsExact)
        && groups.Sum(g => Schedules(g.Graph) * g.Units.Length) <= Tuning.SmallNetworkSchedules;

    /// <summary>Passes of the settler, which finds plans, take turns with slices of the prover, which mostly lifts the bound.</summary>
    private void Settle(Findings findings, Relaxation relaxation, Assignment dealt, Lazy<Assignment> known)
    {
        var settler = new Settler(findings, dealt, relaxation, pool, settings, context.Stopping);
        var prover = new Prover(findings, groups, relaxation, pool, context.Stopping);
        bool IsEnough() => prover.IsDone || (context.AnyPlanWillDo && (findings.Best is not null || settler.Spent > Tuning.LeastWork * settings.Effort));
        bool IsOpen(double gap) => !IsEnough() && findings.Gap > Math.Max(Tree.Closed, gap);
        void Prove(double gap, int mostChoices, Func<double> work)
        {
            if (!findings.IsExact || form.Units.Length > Tuning.MostProvableUnits || !IsOpen(gap) || !prover.Prepare(gap, mostChoices))
                return;
            Report("proving the plan", findings);
            prover.Search(() => IsOpen(gap) && prover.Spent < work());
        }

        int choices = form.Units.Length > Tuning.MostNarrowableUnits ? Tuning.QuickChoices : (int)(Tuning.MostChoices * Math.Max(1, Math.Sqrt(settings.Effort)));
        double quick = Tuning.QuickProof * settings.Effort;
        while (IsOpen(settler.Passes == 0 ? settings.Gap / 2 : settings.Gap) && settler.Spent < Allowance(findings))
        {
            Report("settling the doubtful sections", findings);
            settler.Pass(findings.Best ?? known.Value);
            context.Stopping.ThrowIfCancellationRequested();
            Prove(settings.Gap, choices, () => Math.Min(quick + settler.Spent / 2, Allowance(findings)));
        }

        Prove(settings.Gap, choices, () => findings.Gap > Tuning.WideGap ? Tuning.WideGapWork * settings.Effort * findings.Goal.Patience : Allowance(findings));
        double spent = prover.Spent;
        Prove(0, Tuning.QuickChoices, () => spent + quick);
    }

    private Relaxation Prepare(Findings findings)
    {
        context.Report("building the graphs");
        groups = Group.Of(findings.Goal, context.Stopping);
        findings.IsExact = groups.All(g => g.Graph.IsExact);
        return new Relaxation(findings.Goal, groups, pool, Tuning.MasterBlocks, context.Stopping);
    }

    /// <summary>The units of work that a gap is worth: a wide one earns more, but for a large network's shortfall, which the deal all but settles.</summary>
    private double Allowance(Findings findings)
    {
        double most = findings.Goal.IsElastic && form.Units.Length > Tuning.MostNarrowableUnits ? Tuning.LeastWork : Tuning.MostWork;
        return settings.Effort * findings.Goal.Patience * Math.Clamp(Math.Pow(findings.Gap / Tuning.UsualGap, 2), Tuning.LeastWork, most);
    }

    private void Report(string activity, Findings findings) =>
        context.Report(activity, findings.IsExact && findings.Best is not null && !findings.Goal.IsElastic ? findings.Gap : null);
}
