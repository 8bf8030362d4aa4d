namespace PavementFramework.Plugins.Optimal;

/// <summary>Searches every schedule that could be in a better plan, once those are few enough. It works in slices, between other work.</summary>
internal sealed class Prover(Findings findings, Group[] groups, ColumnPool pool, CancellationToken stopping)
{
    /// <summary>After a listing has failed, the gap must shrink to this part of what it was before another is tried.</summary>
    private const double Shrunk = 0.7;

    /// <summary>Cuts take a while to find, and most small networks are proven within this much work without them.</summary>
    private const double WorkBeforeCuts = 0.16;

    private readonly Goal goal = findings.Goal;
    private double failedRegret = double.NaN;
    private Knapsack? uncut;
    private Tree? tree;
    private double spentEarlier;

    /// <summary>A cap on the shortfall, which then costs nothing; or null.</summary>
    public double? MostShortfall { get; init; }

    /// <summary>The units of work done so far.</summary>
    public double Spent => spentEarlier + (tree?.Spent ?? 0);

    public bool IsDone => tree?.IsDone == true;

    public Assignment? Best => tree?.Best;

    /// <summary>Lists the schedules, unless they are more than <paramref name="mostChoices"/>. True if there is a list, new or not.</summary>
    /// <param name="relaxation">Its prices show which schedules are too dear; null to list all.</param>
    /// <param name="mostChoices">Beyond one for each unit.</param>
    public bool Prepare(Relaxation? relaxation, int mostChoices)
    {
        double mostRegret = relaxation is null ? double.PositiveInfinity : findings.Value - relaxation.Bound + Tree.Closed * Math.Max(1, Math.Abs(relaxation.Bound));
        if (tree is not null || mostRegret >= Shrunk * failedRegret)
            return tree is not null;
        double[] prices = goal.Form.Prices(relaxation is null ? 0 : goal.ObjectiveWeight, relaxation?.RowPrices ?? new double[goal.Limits.Length]);
        if (ChoiceTable.OfUnits(goal, groups, pool, prices, mostRegret, mostChoices, stopping) is not { } units)
        {
            failedRegret = mostRegret;
            return false;
        }

        uncut = new Knapsack(goal.Form, [.. units, .. ChoiceTable.OfAmounts(goal, units, MostShortfall)], ChoiceTable.Limits(goal, MostShortfall));
        tree = new Tree(uncut, ValueOf);
        return true;
    }

    /// <summary>Grows the tree while it is worth it, and adds what it finds to the findings.</summary>
    public void Search(Func<bool> goesOn)
    {
        tree!.Offer(findings.Best);
        while (!tree.IsDone && goesOn())
        {
            if (uncut is not null && tree.Spent > WorkBeforeCuts)
                StartAgainWithCuts();
            long before = tree.Nodes;
            tree.Grow(stopping);
            findings.Offer(tree.Best);
            findings.Evaluations += tree.Nodes - before;
            findings.Prove(tree.Bound);
        }

        findings.Prove(tree.Bound);
    }

    private void StartAgainWithCuts()
    {
        var (old, cut) = (tree!, Cutter.Tighten(uncut!, stopping));
        if (cut.Rows > uncut!.Rows)
        {
            (tree, spentEarlier) = (new Tree(cut, ValueOf), old.Spent);
            tree.Offer(old.Best);
        }

        uncut = null;
    }

    private double ValueOf(Assignment plan)
    {
        double value = goal.ValueOf(plan.Totals), shortfall = goal.Shortfall(plan.Totals);
        return MostShortfall is not { } most ? value : shortfall <= most ? value - shortfall : double.PositiveInfinity;
    }
}
