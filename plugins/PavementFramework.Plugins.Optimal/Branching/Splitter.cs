namespace PavementFramework.Plugins.Optimal;

/// <summary>A way to part a unit's schedules, of which the mix holds some on each side.</summary>
/// <param name="Low">The branch that keeps the lower side.</param>
/// <param name="LowShare">The mix's share on that side.</param>
/// <param name="Spread">How far apart the sides are, at the row's price.</param>
internal readonly record struct Split(Branch Low, double LowShare, double Spread);

/// <summary>The two sides of a split with their bounds, the lower first.</summary>
internal readonly record struct Fork(Branch Near, double NearBound, double FarBound);

/// <summary>Chooses where a solved node branches. It tries the splits that it knows little of, and the best of those that it knows.</summary>
internal sealed class Splitter(Knapsack knapsack, Shortlist list, DualSimplex simplex, Gains gains)
{
    /// <summary>The splits tried at a node, and the steps for each side. More of any leave fewer nodes, and prove no more.</summary>
    private const int UnknownTried = 7, KnownTried = 1, SplitsPerUnit = 3, TrialSteps = 8;

    /// <summary>A row with no price yet counts for this part of the dearest, since a branch may give it one.</summary>
    private const double UnpricedRow = 0.02;

    /// <summary>A side that gains nothing counts as gaining this part of the gap, so that the other side's gain still tells.</summary>
    private const double LeastGain = 1e-4;

    /// <summary>Added to a share, so that closing a sliver of the mix does not pass for a huge gain.</summary>
    private const double Sliver = 1e-3;

    /// <summary>None if the mix is whole.</summary>
    public List<Split> Splits()
    {
        var splits = new List<Split>();
        double floor = UnpricedRow * simplex.Basis.Prices.DefaultIfEmpty().Max() + 1e-12;
        foreach (int chooser in simplex.Basis.Owners.Where(owner => owner >= 0 && !knapsack.IsContinuous(owner)).Distinct())
        {
            if (simplex.Mix(chooser) is not { Count: > 1 } mix)
                continue;
            var byRow = Enumerable.Range(0, knapsack.OwnRows).Select(row => AtMean(chooser, mix, row, Math.Max(floor, simplex.Basis.Prices[row])));
            splits.AddRange(byRow.Where(split => split.HasValue).Select(split => split!.Value).OrderByDescending(split => split.Spread).Take(SplitsPerUnit));
        }

        list.Effort += 40L * knapsack.Rows * knapsack.OwnRows;
        return splits;
    }

    /// <summary>The split whose trial lifts both sides most. What the trials gained is added to <paramref name="learnt"/>.</summary>
    public Fork Strongest(List<Split> splits, double bound, double cutoff, List<Gain> learnt)
    {
        double gap = cutoff - bound;
        double Worth(double low, double high) => (Math.Min(low, gap) + LeastGain * gap) * (Math.Min(high, gap) + LeastGain * gap);
        double? Expected(Split split) => (gains.PerShare(split.Low), gains.PerShare(split.Low.Opposite)) is ({ } low, { } high)
            ? Worth(low * (1 - split.LowShare + Sliver), high * (split.LowShare + Sliver))
            : null;

        var known = splits.Where(split => Expected(split) is not null).OrderByDescending(Expected).Take(KnownTried);
        var unknown = splits.Where(split => Expected(split) is null).OrderByDescending(split => split.Spread).Take(UnknownTried);
        var (best, bestWorth) = (new Fork(splits[0].Low, bound, bound), -1.0);
        simplex.Remember();
        foreach (var (branch, share, _) in known.Concat(unknown))
        {
            var (low, high) = (Math.Max(bound, Try(branch, cutoff)), Math.Max(bound, Try(branch.Opposite, cutoff)));
            learnt.Add(new Gain(branch, Math.Min(low - bound, gap) / (1 - share + Sliver)));
            learnt.Add(new Gain(branch.Opposite, Math.Min(high - bound, gap) / (share + Sliver)));
            var fork = low <= high ? new Fork(branch, low, high) : new Fork(branch.Opposite, high, low);
            if (fork.FarBound >= cutoff)
                return fork;
            if (Worth(low - bound, high - bound) is var worth && worth > bestWorth)
                (best, bestWorth) = (fork, worth);
        }

        return best;
    }

    /// <summary>The split at the mix's mean use of a row; null if all its schedules use as much.</summary>
    private Split? AtMean(int chooser, List<(int Place, double Share)> mix, int row, double price)
    {
        double total = 0, sum = 0;
        foreach (var (place, share) in mix)
            (total, sum) = (total + share, sum + share * list.UseOf(place)[row]);

        double mean = sum / total, below = 0, above = 0, spread = 0;
        foreach (var (place, share) in mix)
        {
            double away = list.UseOf(place)[row] - mean;
            (below, above, spread) = (below + (away < 0 ? share : 0), above + (away > 0 ? share : 0), spread + share * Math.Abs(away));
        }

        return below > 0 && above > 0 ? new Split(new Branch(chooser, row, mean, KeepsHigh: false), 1 - above / total, spread * price) : null;
    }

    private double Try(Branch branch, double cutoff)
    {
        var (first, closed) = (list.First[branch.Chooser], list.Closed);
        double[] bars = list.Bars[first..list.First[branch.Chooser + 1]];
        list.Apply(branch);
        simplex.Solve(cutoff, TrialSteps);
        double bound = simplex.Bound(double.NegativeInfinity);
        list.Reopen(first, bars, closed);
        simplex.Recall();
        return bound;
    }
}
