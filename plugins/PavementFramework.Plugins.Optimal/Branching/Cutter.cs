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
    private const int Rounds = 40, CutsPerRound = 3, MostCuts = 36;

    /// <summary>The arithmetic after which no round begins. Only a long list of choices comes to it.</summary>
    private const long MostEffort = 1_500_000_000;

    /// <summary>A cut is judged by this many of the cheapest choices, since the mix will not turn to the rest.</summary>
    private const int Near = 500;

    /// <summary>The first mix takes some dozens.</summary>
    private const int MostSteps = 1000;

    /// <summary>In steps. A cut that the mix breaks by less is not worth a row.</summary>
    private const double LeastExcess = 1e-3;

    /// <summary>Against the rows' own scale. A smaller step would magnify their rounding past a cut's margin.</summary>
    private const double LeastSize = 1e-4;

    /// <summary>A share this near to 0 is none.</summary>
    private const double Whole = 1e-6;

    private static readonly int[] StepsPerChange = [1, 2, 3, 4, 6, 8];

    private readonly Knapsack knapsack;
    private readonly DualSimplex simplex;
    private readonly Shortlist list;
    private readonly int[] chooserOf;
    private readonly CancellationToken stopping;

    private Cutter(Knapsack knapsack, CancellationToken stopping)
    {
        stopping.ThrowIfCancellationRequested();
        (this.knapsack, this.stopping, list) = (knapsack, stopping, new Shortlist(knapsack));
        chooserOf = [.. Enumerable.Range(0, knapsack.Choosers).SelectMany(c => Enumerable.Repeat(c, knapsack.First[c + 1] - knapsack.First[c]))];
        simplex = new DualSimplex(knapsack, list);
        simplex.Load(Snapshot.Root(knapsack));
        simplex.Solve(knapsack.Ceiling, MostSteps);
    }

    /// <summary>Amounts that need not be whole cannot be rounded.</summary>
    public static bool CanCut(Knapsack plain) => plain.Rows > 0 && !Enumerable.Range(0, plain.Choosers).Any(plain.IsContinuous);

    /// <summary>The knapsack with cuts, and the arithmetic that they took.</summary>
    public static (Knapsack Knapsack, long Effort) Tighten(Knapsack plain, CancellationToken stopping)
    {
        if (!CanCut(plain))
            return (plain, 0);

        List<Cut> cuts = [];
        long effort = 0;
        for (int round = 0; ; round++)
        {
            var cutter = new Cutter(plain.With(cuts), stopping);
            List<Cut> found = round < Rounds && effort < MostEffort ? cutter.Find() : [];
            effort += cutter.list.Effort;

            // A cut with no price may still bind further down the tree, and the newest are likeliest to.
            cuts = [.. cuts.Index().OrderBy(cut => cutter.Price(plain.Rows + cut.Index)).TakeLast(MostCuts).OrderBy(cut => cut.Index).Select(cut => cut.Item)];
            if (found.Count == 0)
                return (plain.With(cuts), effort);
            cuts.AddRange(found);
        }
    }

    private double Price(int row) => simplex.Basis.Prices[row];

    /// <summary>The deepest few.</summary>
    private List<Cut> Find()
    {
        var basis = simplex.Basis;
        int[] split = [.. Enumerable.Range(0, knapsack.Rows).Where(position => basis.Owners[position] >= 0 && simplex.Shares[position] > Whole)];
        int[] near = [.. split.Select(position => basis.Variables[position]).Union(simplex.LeastRegretted(Near))];
        double[] shares = Array.ConvertAll(split, position => simplex.Shares[position]);
        var single = Enumerable.Range(0, knapsack.Rows).Where(row => Price(row) > 0).Select(row => knapsack.Limits.Select((_, r) => r == row ? 1.0 : 0).ToArray());
        double[][] sums = [.. single, .. split.Select(position => basis.RowOf(position).ToArray())];
        var best = Work.Map(sums.Length, i => Deepest(SumOf(sums[i], near), shares, LeastSize * sums[i].Max(Math.Abs)), stopping);
        list.Effort += 6L * (sums.Length * near.Length + CutsPerRound * list.Count) * (knapsack.Rows + 50);

        int[] all = [.. Enumerable.Range(0, list.Count)];
        var deepest = best.Index().Where(sum => sum.Item.Depth > 0).OrderByDescending(sum => sum.Item.Depth).Take(CutsPerRound);
        return [.. deepest.Select(sum => Round(SumOf(sums[sum.Index], all), sum.Item.Step))];
    }

    /// <summary>A weighted sum of the rows for some of the choices, each less its chooser's key.</summary>
    private RowSum SumOf(double[] weights, int[] places)
    {
        var basis = simplex.Basis;
        double[] Changes(double[] by)
        {
            double[] keys = Array.ConvertAll(basis.Keys, key => Basis.Dot(list.UseOf(key), by));
            return Array.ConvertAll(places, place => Basis.Dot(list.UseOf(place), by) - keys[chooserOf[place]]);
        }

        double[] negative = Array.ConvertAll(weights, weight => Math.Max(0, -weight));
        return new RowSum(Changes(weights), Basis.Dot(weights, basis.Room), Changes(negative), Basis.Dot(negative, basis.Room));
    }

    /// <summary>The step that gives a sum's best cut. Those tried go a few times into a split unit's change.</summary>
    /// <param name="sum">The split units' choices come first in it.</param>
    /// <param name="shares">Theirs in the mix.</param>
    /// <param name="leastSize">A smaller change suggests no step.</param>
    private static (double Step, double Depth) Deepest(RowSum sum, double[] shares, double leastSize)
    {
        var sizes = sum.Uses.Take(shares.Length).Select(Math.Abs).Where(size => size > leastSize);
        (double Step, double Depth) best = (0, 0);
        foreach (double step in sizes.SelectMany(size => StepsPerChange.Select(steps => size / steps)).Distinct().Where(sum.CanRound))
        {
            double excess = Basis.Dot(shares, sum.Rounded(step, shares.Length)) - sum.Limit(step);
            if (excess < LeastExcess)
                continue;
            double[] uses = sum.Rounded(step, sum.Uses.Length);
            if (excess / Math.Sqrt(Basis.Dot(uses, uses)) is var depth && depth > best.Depth)
                best = (step, depth);
        }

        return best;
    }

    private static Cut Round(RowSum sum, double step)
    {
        double[] uses = sum.Rounded(step, sum.Uses.Length);
        double widest = uses.Max(Math.Abs);
        return new Cut(Array.ConvertAll(uses, use => use / widest), sum.Limit(step) / widest);
    }
}
