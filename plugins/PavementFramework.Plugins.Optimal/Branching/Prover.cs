namespace PavementFramework.Plugins.Optimal;

/// <summary>Searches every schedule that could be in a better plan, once those are few enough. It works in slices, between other work.</summary>
/// <param name="findings">What is known, to which it adds.</param>
/// <param name="groups">The units.</param>
/// <param name="relaxation">Its prices show which schedules are too dear; null to list all.</param>
/// <param name="pool">The schedules' columns.</param>
/// <param name="stopping">Stops the work.</param>
internal sealed class Prover(Findings findings, Group[] groups, Relaxation? relaxation, ColumnPool pool, CancellationToken stopping)
{
    /// <summary>After a listing has failed, the gap must shrink to this part of what it was before another is tried.</summary>
    private const double Shrunk = 0.7;

    /// <summary>Cuts take a while to find, and most small networks are proven within this much work without them.</summary>
    private const double WorkBeforeCuts = 0.16;

    /// <summary>
    /// A tree that settles for the gap asked for is smaller, but can never go on to a full proof. That pays only where the gap is this
    /// part of the way from the relaxation's bound to the plan.
    /// </summary>
    private const double WorthSettling = 0.05;

    private readonly Goal goal = findings.Goal;
    private double failedRegret = double.NaN;
    private Tree? tree;
    private double asked;
    private double treeGap;
    private int mostListed;
    private bool wantsCuts;
    private double spentEarlier;

    /// <summary>A cap on the shortfall, which then costs nothing; or null.</summary>
    public double? MostShortfall { get; init; }

    /// <summary>The units of work done so far.</summary>
    public double Spent => spentEarlier + (tree?.Spent ?? 0);

    /// <summary>Whether no better plan exists.</summary>
    public bool IsDone => treeGap == 0 && tree?.IsDone == true;

    public Assignment? Best => tree?.Best;

    /// <summary>The gap that a new tree would settle for.</summary>
    private double NextGap => relaxation is not null && asked > WorthSettling * LinearForm.Gap(findings.Value, relaxation.Bound) ? asked : 0;

    /// <summary>The same, measured against the plan and not the bound. A hair less keeps rounding on the right side.</summary>
    private double Slack => Math.Max(Tree.Closed, 0.999 * NextGap / (1 + NextGap));

    /// <summary>A schedule that is dearer than its unit's cheapest by more than this is in no plan that a new tree would seek.</summary>
    private double MostRegret => relaxation is null
        ? double.PositiveInfinity
        : Math.Max(0, Tree.Sought(findings.Value, Slack) - relaxation.Bound) + 2 * Tree.Closed * Math.Max(1, Math.Abs(relaxation.Bound));

    /// <summary>Lists the schedules, unless they are more than <paramref name="mostChoices"/>. True if there is a tree to grow, new or not.</summary>
    /// <param name="gap">The gap that is near enough.</param>
    /// <param name="mostChoices">Beyond one for each unit.</param>
    public bool Prepare(double gap, int mostChoices)
    {
        if (tree is not null && (treeGap == 0 || findings.Gap > treeGap))
            return true;
        (asked, mostListed) = (gap, mostChoices);
        if (MostRegret >= Shrunk * failedRegret)
            return false;
        if (List() is not { } knapsack)
        {
            failedRegret = MostRegret;
            return false;
        }

        wantsCuts = Cutter.CanCut(knapsack);
        Plant(knapsack);
        return true;
    }

    /// <summary>Grows the tree while it is worth it, and adds what it finds to the findings.</summary>
    public void Search(Func<bool> goesOn)
    {
        tree!.Offer(findings.Best);
        while (!tree.IsDone && goesOn())
        {
            if (wantsCuts && tree.Spent > WorkBeforeCuts)
                StartAgainWithCuts();
            long before = tree.Nodes;
            tree.Grow(stopping);
            findings.Offer(tree.Best);
            findings.Evaluations += tree.Nodes - before;
            findings.Prove(tree.Bound);
        }

        findings.Prove(tree.Bound);
    }

    private Knapsack? List()
    {
        double[] prices = goal.Form.Prices(relaxation is null ? 0 : goal.ObjectiveWeight, relaxation?.RowPrices ?? new double[goal.Limits.Length]);
        return ChoiceTable.OfUnits(goal, groups, pool, prices, MostRegret, mostListed, stopping) is { } units
            ? new Knapsack(goal.Form, [.. units, .. ChoiceTable.OfAmounts(goal, units, MostShortfall)], ChoiceTable.Limits(goal, MostShortfall))
            : null;
    }

    private void Plant(Knapsack knapsack)
    {
        var best = Best;
        (spentEarlier, treeGap, tree) = (Spent, NextGap, new Tree(knapsack, ValueOf, Slack));
        tree.Offer(best);
    }

    /// <summary>The plan has usually improved since the first list was made, so a new one is shorter.</summary>
    private void StartAgainWithCuts()
    {
        wantsCuts = false;
        if (List() is not { } plain)
            return;
        var (knapsack, effort) = Cutter.Tighten(plain, stopping);
        spentEarlier += effort / Tree.Arithmetic;
        if (knapsack.Rows > knapsack.OwnRows)
            Plant(knapsack);
    }

    private double ValueOf(Assignment plan)
    {
        double value = goal.ValueOf(plan.Totals), shortfall = goal.Shortfall(plan.Totals);
        return MostShortfall is not { } most ? value : shortfall <= most ? value - shortfall : double.PositiveInfinity;
    }
}
