namespace PavementFramework.Plugins.Optimal;

/// <summary>The search of <c>optimal</c>: price the rows, deal the units, settle the doubtful ones, and prove what can be proven.</summary>
internal sealed class PriceAndSettle(OptimalSettings settings, LinearForm form, ColumnPool pool, ISolveContext context, List<string> warnings) : ISearch
{
    /// <summary>A gap that is rounding alone.</summary>
    private const double Closed = 1e-9;

    /// <summary>Two chains, however many cores there are, so that the plan does not depend on them.</summary>
    private const int Chains = 2;

    /// <summary>About a second of one core, in the units of <see cref="MoveTable.Effort"/>.</summary>
    private const double Second = 8e9;

    private static readonly int CoreSize = Tune.Int("CORE", 3000);

    /// <summary>The most arcs for which a MIP is likely to end in a proof.</summary>
    private static readonly int ProvableArcs = Tune.Int("ARCS", 1500);

    private Group[] groups = [];
    private Relaxation relaxation = new();

    public void Search(Findings findings, Func<Assignment> known)
    {
        Relax(findings);
        findings.Offer(known());
        Tune.Log($"known {findings.Value}");
        if (double.IsPositiveInfinity(findings.Bound))
            return;
        var dealt = Dealer.Deal(form, groups, relaxation);
        findings.Offer(dealt);

        // Each pass is longer than the last, and a wide gap earns more of them.
        double spent = 0;
        bool triedProof = false;
        for (int pass = 0; findings.Gap > Closed; pass++)
        {
            double allowed = settings.Effort * Math.Clamp(findings.Gap / 1.2e-4, 0.8, Tune.Double("MOST", 7)), seconds = Math.Min(0.02 * Math.Pow(3, pass), Tune.Double("PASS", 1) * settings.Effort);
            bool isDone = pass > 0 && (findings.Gap <= settings.Gap || spent >= allowed);
            if (!isDone)
                Settle(findings, pass < 2 || findings.Best is null ? dealt : findings.Best, known(), seconds, pass);
            spent += seconds;
            if (!triedProof && findings.Gap > Closed && (pass >= 1 || isDone))
                triedProof = TryProof(findings);
            if (isDone)
                break;
        }
    }

    public Assignment? SearchWithin(double shortfall, Assignment closest)
    {
        if (!IsSmall())
            return null;
        var goal = Goal.ComeClosest(form, 1);
        double[] free = new double[form.Years * form.Quantities];
        var flows = Group.Of(goal, context.Stopping).SelectMany(group => Flow.Of(form, group, free, double.PositiveInfinity)).ToList();
        return Solve(goal, flows, shortfall + 1e-10, closest).Plan ?? closest;
    }

    // On a large network the last search can only polish the closest plan, so that plan must already be thrifty.
    public double TieBreak(Assignment known) => IsSmall() ? 0 : 1e-3 / Math.Max(1, Math.Abs(known.Totals.Objective));

    private bool IsSmall() => groups.All(g => g.Graph.IsExact) && groups.Sum(g => (long)g.Graph.Head.Length * g.Units.Length) <= 4 * ProvableArcs;

    private void Relax(Findings findings)
    {
        context.Report("building the graphs");
        groups = Group.Of(findings.Goal, context.Stopping);
        Tune.Log($"groups {groups.Length} arcs {groups.Sum(g => (long)g.Graph.Head.Length)}");
        findings.IsExact = groups.All(g => g.Graph.IsExact);
        if (!findings.IsExact && warnings.Count == 0)
            warnings.Add("The treatments allow too many schedules to search them all, so near states were merged. The plan is valid, but has no bound. PCI windows and lockYears make the search exact.");
        relaxation = new Relaxation();
        try
        {
            new ColumnGeneration(findings.Goal, groups, pool, relaxation, context).Solve(Math.Clamp(settings.Gap / Tune.Double("TOL", 20), 1e-8, 1e-4));
        }
        finally
        {
            findings.Prove(relaxation.Bound);
            findings.RowPrices = relaxation.RowPrices;
            findings.Evaluations += relaxation.Evaluations;
        }
    }

    private void Settle(Findings findings, Assignment from, Assignment known, double seconds, int pass)
    {
        context.Report("settling the doubtful sections", findings.IsExact && findings.Best is not null && !findings.Goal.IsElastic ? findings.Gap : null);
        var (goal, prices) = (findings.Goal, relaxation.RowPrices);
        double scale = Math.Max(1, Math.Abs(relaxation.Bound)), gap = findings.Value - relaxation.Bound;

        // What the deal leaves unspent or overspends is a first guess at how near the bound a good plan can come.
        double misfit = from.Totals.Load.Select((load, r) => prices[r] * Math.Abs(load - goal.Limits[r])).Sum();
        double guess = Math.Max(1e-9 * scale, from == findings.Best ? gap : Math.Min(gap, misfit + settings.Gap * scale / 10));
        var core = Core.Pick(goal, groups, pool, prices, [from, findings.Best ?? known], findings.IsExact ? gap : double.PositiveInfinity, CoreSize, context.Stopping);
        if (core.Length == 0)
            return;
        Tune.Log($"core picked, guess {guess / scale:G3}");
        var plans = new Assignment?[Chains];
        long[] steps = new long[Chains];
        Parallel.For(0, Chains, chain =>
        {
            var search = new LocalSearch(goal, core, from, prices, guess, seed: pass * Chains + chain + Tune.Int("SEED", 0) * 1000);
            plans[chain] = search.Run((long)(seconds * Second), relaxation.Bound + 0.2 * settings.Gap * scale, context.Stopping);
            steps[chain] = search.Steps;
        });
        Array.ForEach(plans, findings.Offer);
        findings.Evaluations += steps.Sum();
        Tune.Log($"pass {pass} value {findings.Value:G10} gap {findings.Gap:G3}");
        context.Stopping.ThrowIfCancellationRequested();
    }

    /// <summary>Hands the MIP every arc that could be in a better plan, if those are few. False if they are too many.</summary>
    private bool TryProof(Findings findings)
    {
        if (!findings.IsExact || (long)form.Units.Length * form.Years > 20 * ProvableArcs * settings.Effort)
            return false;
        double[] prices = form.Prices(findings.Goal.ObjectiveWeight, relaxation.RowPrices);
        double mostRegret = findings.Value - relaxation.Bound + 1e-9 * Math.Max(1, Math.Abs(relaxation.Bound));
        var flows = new List<Flow>();
        double room = ProvableArcs * Math.Max(1, Math.Sqrt(settings.Effort)) * (IsSmall() ? 4 : 1);
        foreach (var flow in groups.SelectMany(group => Flow.Of(form, group, prices, mostRegret)))
        {
            flows.Add(flow);
            if ((room -= flow.Arcs - form.Years) < 0)
                return false;
        }

        context.Report("proving the plan", findings.Best is null || findings.Goal.IsElastic ? null : findings.Gap);
        Tune.Log($"proof arcs {flows.Sum(f => f.Arcs - form.Years)}");
        var result = Solve(findings.Goal, flows, null, findings.Best);
        findings.Offer(result.Plan);
        findings.Prove(Math.Min(result.Bound, findings.Value));
        findings.Evaluations += result.Nodes;
        Tune.Log($"proof nodes {result.Nodes} value {findings.Value:G10} gap {findings.Gap:G3}");
        context.Stopping.ThrowIfCancellationRequested();
        return true;
    }

    private MipResult Solve(Goal goal, List<Flow> flows, double? mostShortfall, Assignment? known)
    {
        long nodes = (long)(settings.Effort * Tune.Double("NODES", 3e6) / Math.Max(100, flows.Sum(f => f.Arcs - form.Years)));
        using var mip = new ArcFlowMip(goal, flows, new MipOptions((MipBackend)Tune.Int("BACKEND", 0), 0, Math.Max(1, nodes)), mostShortfall, context.Stopping);
        if (known is not null)
            mip.Suggest(known);
        return mip.Solve(pool, context.Stopping);
    }
}
