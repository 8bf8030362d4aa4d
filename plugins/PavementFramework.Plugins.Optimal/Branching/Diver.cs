namespace PavementFramework.Plugins.Optimal;

/// <summary>What one dive came to.</summary>
internal sealed class Dive
{
    /// <summary>The branches that it did not take.</summary>
    public List<Node> Open { get; } = [];

    /// <summary>What its trials of branches gained.</summary>
    public List<Gain> Learnt { get; } = [];

    /// <summary>The best plan that it found, or null.</summary>
    public Assignment? Plan { get; set; }

    public long Nodes { get; set; }

    public long Effort { get; set; }
}

/// <summary>Follows one node of the tree down, always into the child with the lower bound.</summary>
internal sealed class Diver
{
    /// <summary>A node takes about five. Only one that cycles comes near this.</summary>
    private const int MostSteps = 300;

    private readonly Knapsack knapsack;
    private readonly Func<Assignment, double> valueOf;
    private readonly Shortlist list;
    private readonly DualSimplex simplex;
    private readonly Splitter splitter;

    /// <param name="knapsack">The choices.</param>
    /// <param name="gains">What earlier rounds have learnt. A dive only reads it.</param>
    /// <param name="valueOf">A plan's value as the cutoff that it sets, on the knapsack's scale.</param>
    public Diver(Knapsack knapsack, Gains gains, Func<Assignment, double> valueOf)
    {
        (this.knapsack, this.valueOf, list) = (knapsack, valueOf, new Shortlist(knapsack));
        simplex = new DualSimplex(knapsack, list);
        splitter = new Splitter(knapsack, list, simplex, gains);
    }

    /// <param name="node">Where to start.</param>
    /// <param name="cutoff">A node whose bound reaches this holds nothing better than is known.</param>
    /// <param name="limit">The dive ends at a node whose bound is past this, and leaves it open.</param>
    public Dive Run(Node node, double cutoff, double limit)
    {
        var dive = new Dive();
        list.Effort = 0;
        simplex.Load(node.Parent);
        for (Node? next = node; next is not null; dive.Nodes++)
            next = Visit(next, dive, ref cutoff, limit);
        dive.Effort = list.Effort;
        return dive;
    }

    /// <summary>Solves a node, leaves one child open and returns the other; or returns null if the dive is over.</summary>
    private Node? Visit(Node node, Dive dive, ref double cutoff, double limit)
    {
        if (node.Branch is { } taken)
            list.Apply(taken);
        if (!list.Tighten(node.Branch?.Chooser ?? -1))
            return null;
        simplex.Solve(cutoff, MostSteps);
        double bound = Math.Max(node.Bound, simplex.Bound(cutoff));
        if (bound >= cutoff)
            return null;
        var splits = splitter.Splits();
        Fork? fallback = null;
        if (splits.Count == 0)
        {
            var plan = Rounded();
            if (valueOf(plan) is var value && value < cutoff)
                (dive.Plan, cutoff) = (plan, value);
            if (bound >= cutoff || AnySplit() is not { } any)
                return null;
            fallback = new Fork(any, bound, bound);
        }

        var snapshot = simplex.Save();
        if (list.Closed * 3 > list.Count)
            simplex.Load(snapshot);
        var (near, nearBound, farBound) = fallback ?? splitter.Strongest(splits, bound, cutoff, dive.Learnt);
        if (farBound < cutoff)
            dive.Open.Add(new Node(snapshot, near.Opposite, farBound));
        var child = new Node(snapshot, near, nearBound);
        if (nearBound > limit && nearBound < cutoff)
            dive.Open.Add(child);
        return nearBound > limit || nearBound >= cutoff ? null : child;
    }

    private Assignment Rounded()
    {
        int Held(int chooser) => simplex.Mix(chooser).OrderByDescending(part => part.Share).Select(part => part.Place).Concat(list.OpenPlaces(chooser)).First();
        list.Effort += 300L * knapsack.Choosers;
        return knapsack.PlanOf([.. Enumerable.Range(0, knapsack.Choosers).Select(chooser => list.Choices[Held(chooser)])]);
    }

    /// <summary>A whole mix may still break a row by less than the LP can see. Any branch will then do; null if there is none.</summary>
    private Branch? AnySplit() => Enumerable.Range(0, knapsack.Choosers)
        .Where(chooser => !knapsack.IsContinuous(chooser) && list.OpenPlaces(chooser).Skip(1).Any())
        .Select(chooser => (Branch?)new Branch(chooser, Branch.ByOrder, list.Choices[list.OpenPlaces(chooser).First()] + 0.5, false))
        .FirstOrDefault();
}
