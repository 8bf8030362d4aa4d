using System.Collections.Concurrent;

namespace PavementFramework.Plugins.Optimal;

/// <summary>
/// Branch and bound on a knapsack. Each round dives from the open nodes with the lowest bounds, on every core. The rounds do not depend
/// on how many cores there are, so nor does the plan.
/// </summary>
internal sealed class Tree
{
    /// <summary>A gap that is rounding alone.</summary>
    public const double Closed = 1e-9;

    /// <summary>Enough to keep a few cores busy between rounds.</summary>
    private const int DivesPerRound = 16;

    /// <summary>One dive in a round goes to the bottom, for a plan. The rest end this part of the gap above the bound, which they lift.</summary>
    private const double Shallow = 0.1;

    /// <summary>The arithmetic in one unit of work, which takes two cores about a second.</summary>
    public const double Arithmetic = 5.5e9;

    private readonly Knapsack knapsack;
    private readonly Func<Assignment, double> valueOf;
    private readonly double slack;
    private readonly Gains gains;
    private readonly PriorityQueue<Node, (double Bound, long Order)> open = new();
    private readonly ConcurrentBag<Diver> divers = [];
    private long made;

    /// <param name="knapsack">The choices.</param>
    /// <param name="valueOf">What a plan is worth; infinite if it is not valid.</param>
    /// <param name="slack">It looks only for plans that are better by more than this part, which rules out choices far sooner.</param>
    public Tree(Knapsack knapsack, Func<Assignment, double> valueOf, double slack)
    {
        (this.knapsack, this.valueOf, this.slack, gains) = (knapsack, valueOf, slack, new Gains(knapsack));
        Open(new Node(Snapshot.Root(knapsack), null, double.NegativeInfinity));
    }

    public Assignment? Best { get; private set; }

    public double Value { get; private set; } = double.PositiveInfinity;

    /// <summary>No plan of the knapsack's choices has a lower value.</summary>
    public double Bound => !IsDone ? knapsack.Unscaled(open.Peek().Bound) : Sought(Value, slack > Closed ? slack : 0);

    public bool IsDone => !(open.TryPeek(out var node, out _) && node.Bound < Cutoff(Value));

    public long Nodes { get; private set; }

    /// <summary>The units of work done so far.</summary>
    public double Spent { get; private set; }

    /// <summary>The value that betters another by a part of it.</summary>
    public static double Sought(double value, double slack) => value - (double.IsFinite(value) ? slack * Math.Max(1, Math.Abs(value)) : 0);

    public void Offer(Assignment? plan)
    {
        if (plan is not null && valueOf(plan) is var value && value < Value)
            (Best, Value) = (plan, value);
    }

    /// <summary>One round, which is short and is never cut off.</summary>
    public void Grow(CancellationToken stopping)
    {
        stopping.ThrowIfCancellationRequested();
        double cutoff = Cutoff(Value);
        var nodes = new List<Node>();
        while (nodes.Count < DivesPerRound && !IsDone)
            nodes.Add(open.Dequeue());
        var dives = Work.Map(nodes.Count, i =>
        {
            var diver = divers.TryTake(out var idle) ? idle : new Diver(knapsack, gains, plan => Cutoff(valueOf(plan)));
            double limit = i == 0 || double.IsInfinity(nodes[0].Bound) ? cutoff : nodes[0].Bound + Shallow * (cutoff - nodes[0].Bound);
            var dive = diver.Run(nodes[i], cutoff, limit);
            divers.Add(diver);
            return dive;
        }, CancellationToken.None);
        foreach (var dive in dives)
        {
            Offer(dive.Plan);
            dive.Open.ForEach(Open);
            dive.Learnt.ForEach(gains.Add);
            (Nodes, Spent) = (Nodes + dive.Nodes, Spent + dive.Effort / Arithmetic);
        }
    }

    private double Cutoff(double value) => knapsack.Scaled(Sought(value, slack));

    private void Open(Node node) => open.Enqueue(node, (node.Bound, made++));
}
