namespace PavementFramework.Plugins.Optimal;

/// <summary>What one dive came to.</summary>
internal sealed class Dive
{
    /// <summary>The branches that it did not take.</summary>
    public List<Node> Open { get; } = [];

    /// <summary>The best plan that it found, or null.</summary>
    public Assignment? Plan { get; set; }

    public long Nodes { get; set; }

    public long Effort { get; set; }
}

/// <summary>Follows one node of the tree down, always into the child with the lower bound.</summary>
internal sealed class Diver
{
    /// <summary>A share this near to 0 or 1 is whole.</summary>
    private const double Whole = 1e-7;

    /// <summary>A node takes about five. Only one that cycles comes near this.</summary>
    private const int MostSteps = 300;

    /// <summary>The branches tried at a node, and the steps for each side. More of either leave fewer nodes, and prove no more.</summary>
    private const int Trials = 7, TrialSteps = 8;

    /// <summary>A row with no price yet counts for this part of the dearest, since a branch may give it one.</summary>
    private const double UnpricedRow = 0.02;

    /// <summary>A side that gains nothing counts as gaining this part of the gap, so that the other side's gain still tells.</summary>
    private const double LeastGain = 1e-4;

    private readonly Knapsack knapsack;
    private readonly Func<Assignment, double> valueOf;
    private readonly Shortlist list;
    private readonly DualSimplex simplex;
    private readonly Basis spare;

    /// <param name="knapsack">The choices.</param>
    /// <param name="valueOf">A plan's value as the cutoff that it sets, on the knapsack's scale.</param>
    public Diver(Knapsack knapsack, Func<Assignment, double> valueOf)
    {
        (this.knapsack, this.valueOf, list) = (knapsack, valueOf, new Shortlist(knapsack));
        (simplex, spare) = (new DualSimplex(knapsack, list), new Basis(knapsack.Choosers, knapsack.Rows));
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
        var splits = Splits();
        if (splits.Count == 0)
        {
            var plan = Rounded();
            if (valueOf(plan) is var value && value < cutoff)
                (dive.Plan, cutoff) = (plan, value);
            if (bound >= cutoff || AnySplit() is not { } any)
                return null;
            splits.Add(any);
        }

        var snapshot = simplex.Save();
        if (list.Closed * 3 > list.Count)
            simplex.Load(snapshot);
        var (near, nearBound, farBound) = Strongest(splits, bound, cutoff);
        if (farBound < cutoff)
            dive.Open.Add(new Node(snapshot, near.Opposite, farBound));
        var child = new Node(snapshot, near, nearBound);
        if (nearBound > limit && nearBound < cutoff)
            dive.Open.Add(child);
        return nearBound > limit || nearBound >= cutoff ? null : child;
    }

    /// <summary>For each unit that the mix splits, a branch that parts its schedules. Those that move the priced rows most come first.</summary>
    private List<Branch> Splits()
    {
        var basis = simplex.Basis;
        var found = new List<(Branch Branch, double Score)>();
        double floor = UnpricedRow * basis.Prices.DefaultIfEmpty().Max() + 1e-12;
        foreach (int chooser in basis.Owners.Where(owner => owner >= 0 && !knapsack.IsContinuous(owner)).Distinct())
        {
            var mix = Mix(chooser).Where(part => part.Share > Whole && list.IsOpen(part.Place)).ToList();
            if (mix.Count < 2)
                continue;
            double total = mix.Sum(part => part.Share);
            var own = new List<(Branch Branch, double Score)>();
            for (int r = 0; r < knapsack.Rows; r++)
            {
                double mean = 0, spread = 0, low = double.MaxValue, high = double.MinValue;
                foreach (var (place, share) in mix)
                    (mean, low, high) = (mean + share * list.UseOf(place)[r] / total, Math.Min(low, list.UseOf(place)[r]), Math.Max(high, list.UseOf(place)[r]));
                foreach (var (place, share) in mix)
                    spread += share * Math.Abs(list.UseOf(place)[r] - mean);
                if (mean > low && mean < high)
                    own.Add((new Branch(chooser, r, mean, false), spread * Math.Max(floor, basis.Prices[r])));
            }

            found.AddRange(own.OrderByDescending(split => split.Score).Take(1));
        }

        list.Effort += 40L * knapsack.Rows * knapsack.Rows;
        return [.. found.OrderByDescending(split => split.Score).Take(Trials).Select(split => split.Branch)];
    }

    private IEnumerable<(int Place, double Share)> Mix(int chooser) => Enumerable.Range(0, knapsack.Rows)
        .Where(position => simplex.Basis.Owners[position] == chooser)
        .Select(position => (simplex.Basis.Variables[position], simplex.Shares[position]))
        .Append((simplex.Basis.Keys[chooser], simplex.KeyShare(chooser)));

    private Assignment Rounded()
    {
        int Held(int chooser) => Mix(chooser).Where(part => list.IsOpen(part.Place)).OrderByDescending(part => part.Share).Select(part => part.Place).Concat(list.OpenPlaces(chooser)).First();
        list.Effort += 300L * knapsack.Choosers;
        return knapsack.PlanOf([.. Enumerable.Range(0, knapsack.Choosers).Select(chooser => list.Choices[Held(chooser)])]);
    }

    /// <summary>A whole mix may still break a row by less than the LP can see. Any branch will then do; null if there is none.</summary>
    private Branch? AnySplit() => Enumerable.Range(0, knapsack.Choosers)
        .Where(chooser => !knapsack.IsContinuous(chooser) && list.OpenPlaces(chooser).Skip(1).Any())
        .Select(chooser => (Branch?)new Branch(chooser, Branch.ByOrder, list.Choices[list.OpenPlaces(chooser).First()] + 0.5, false))
        .FirstOrDefault();

    /// <summary>Tries both sides of each split for a few steps. Returns the lower side of the one that lifts them most, with both bounds.</summary>
    private (Branch Near, double NearBound, double FarBound) Strongest(List<Branch> splits, double bound, double cutoff)
    {
        simplex.Basis.CopyTo(spare);
        var (best, bestScore) = ((splits[0], bound, bound), -1.0);
        foreach (var split in splits)
        {
            var (low, high) = (Math.Max(bound, Try(split, cutoff)), Math.Max(bound, Try(split.Opposite, cutoff)));
            double least = LeastGain * (cutoff - bound), score = (Math.Min(low, cutoff) - bound + least) * (Math.Min(high, cutoff) - bound + least);
            if (score > bestScore || Math.Max(low, high) >= cutoff)
                (best, bestScore) = (low <= high ? (split, low, high) : (split.Opposite, high, low), score);
            if (Math.Max(low, high) >= cutoff)
                break;
        }

        return best;
    }

    private double Try(Branch branch, double cutoff)
    {
        var (first, closed) = (list.First[branch.Chooser], list.Closed);
        double[] bars = list.Bars[first..list.First[branch.Chooser + 1]];
        list.Apply(branch);
        simplex.Solve(cutoff, TrialSteps);
        double bound = simplex.Bound(double.NegativeInfinity);
        list.Reopen(first, bars, closed);
        spare.CopyTo(simplex.Basis);
        simplex.Reprice();
        return bound;
    }
}
