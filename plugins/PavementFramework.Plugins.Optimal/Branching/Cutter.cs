namespace PavementFramework.Plugins.Optimal;

/// <summary>A further row of a knapsack, which every whole plan keeps.</summary>
/// <param name="Uses">By choice.</param>
/// <param name="Limit">The most that a plan's uses come to.</param>
internal sealed record Cut(double[] Uses, double Limit);

/// <summary>
/// Tightens a knapsack with rows that its best mix breaks and no whole plan does: if two jobs cannot both fit a year, nor can one and a half.
/// They are rounded from single rows, and from the basis's sums of rows.
/// </summary>
internal sealed class Cutter
{
    /// <summary>More rounds or more cuts lift the first bound a little, and slow every node of the tree as much.</summary>
    private const int Rounds = 15, CutsPerRound = 6, MostCuts = 20;

    /// <summary>The first mix takes some dozens.</summary>
    private const int MostSteps = 1000;

    /// <summary>In steps. A cut that the mix breaks by less is not worth a row.</summary>
    private const double LeastExcess = 1e-3;

    /// <summary>Against the rows' own scale. A smaller step would magnify their rounding past a cut's margin.</summary>
    private const double LeastSize = 1e-4;

    /// <summary>A share this near to 0 is none.</summary>
    private const double Whole = 1e-6;

    private readonly Knapsack knapsack;
    private readonly DualSimplex simplex;
    private readonly Shortlist list;
    private readonly CancellationToken stopping;

    private Cutter(Knapsack knapsack, CancellationToken stopping)
    {
        stopping.ThrowIfCancellationRequested();
        (this.knapsack, this.stopping, list) = (knapsack, stopping, new Shortlist(knapsack));
        simplex = new DualSimplex(knapsack, list);
        simplex.Load(Snapshot.Root(knapsack));
        simplex.Solve(knapsack.Ceiling, MostSteps);
    }

    /// <summary>The knapsack with the cuts that its best mix presses on. One with amounts that need not be whole gets none.</summary>
    public static Knapsack Tighten(Knapsack plain, CancellationToken stopping)
    {
        if (plain.Rows == 0 || Enumerable.Range(0, plain.Choosers).Any(plain.IsContinuous))
            return plain;

        List<Cut> cuts = [];
        for (int round = 0; ; round++)
        {
            var cutter = new Cutter(plain.With(cuts), stopping);
            var priced = cuts.Select((cut, c) => (Cut: cut, Price: cutter.Price(plain.Rows + c))).Where(cut => cut.Price > 0);
            cuts = [.. priced.OrderByDescending(cut => cut.Price).Take(MostCuts).Select(cut => cut.Cut)];
            List<Cut> found = round < Rounds ? [.. cutter.Find().Take(CutsPerRound)] : [];
            if (found.Count == 0)
                return plain.With(cuts);
            cuts.AddRange(found);
        }
    }

    private double Price(int row) => simplex.Basis.Prices[row];

    /// <summary>The deepest first.</summary>
    private IEnumerable<Cut> Find()
    {
        var basis = simplex.Basis;
        int[] split = [.. Enumerable.Range(0, knapsack.Rows).Where(position => basis.Owners[position] >= 0 && simplex.Shares[position] > Whole)];
        var single = Enumerable.Range(0, knapsack.Rows).Where(row => Price(row) > 0).Select(row => knapsack.Limits.Select((_, r) => r == row ? 1.0 : 0).ToArray());
        var sums = split.Select(position => basis.RowOf(position).ToArray());
        return single.Concat(sums).Select(weights => Deepest(weights, split)).Where(cut => cut.Cut is not null).OrderByDescending(cut => cut.Depth).Select(cut => cut.Cut!);
    }

    /// <summary>Each choice's weighted use of the rows, less that of its chooser's key.</summary>
    private double[] Changes(double[] weights)
    {
        double[] sums = new double[list.Values.Length];
        list.AddUses(sums, weights);
        for (int chooser = 0; chooser < knapsack.Choosers; chooser++)
        {
            double key = sums[simplex.Basis.Keys[chooser]];
            for (int j = knapsack.First[chooser]; j < knapsack.First[chooser + 1]; j++)
                sums[j] -= key;
        }

        return sums[..list.Count];
    }

    /// <summary>The best cut of one sum of the rows. The steps tried are about the size of a split unit's change.</summary>
    private (Cut? Cut, double Depth) Deepest(double[] weights, int[] split)
    {
        stopping.ThrowIfCancellationRequested();
        var basis = simplex.Basis;
        double[] negative = Array.ConvertAll(weights, weight => Math.Max(0, -weight));
        var sum = new RowSum(Changes(weights), Basis.Dot(weights, basis.Room), Changes(negative), Basis.Dot(negative, basis.Room));
        double leastSize = LeastSize * weights.Max(Math.Abs);
        var sizes = split.Select(position => Math.Abs(sum.Uses[basis.Variables[position]])).Where(size => size > leastSize);
        (Cut? Cut, double Depth) best = (null, 0);
        foreach (double step in sizes.SelectMany(size => new[] { size, size / 2, size / 4 }).Distinct().Where(sum.CanRound))
        {
            double excess = split.Sum(position => simplex.Shares[position] * sum.Use(basis.Variables[position], step)) - sum.Limit(step);
            if (excess < LeastExcess)
                continue;
            double[] uses = new double[sum.Uses.Length];
            for (int j = 0; j < uses.Length; j++)
                uses[j] = sum.Use(j, step);
            double depth = excess / Math.Sqrt(Basis.Dot(uses, uses));
            if (depth > best.Depth)
            {
                double widest = uses.Max(Math.Abs);
                best = (new Cut(Array.ConvertAll(uses, use => use / widest), sum.Limit(step) / widest), depth);
            }
        }

        return best;
    }
}
