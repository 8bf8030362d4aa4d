namespace PavementFramework.Plugins.Optimal;

/// <summary>
/// Finds the best mix of schedules, in which a unit may be split among several. With a price on each row, a unit's best schedule is a shortest path; the master LP mixes the
/// schedules found so far and gives new prices. Every round yields a Lagrangian bound.
/// </summary>
internal sealed class Relaxation(Goal goal, Group[] groups, ColumnPool pool, ISolveContext context) : IDisposable
{
    private static readonly int MostBlocks = Tune.Int("BLOCKS", 128);
    private const int MostRounds = 400;
    private const double FirstPenalty = 10;
    private const double LastPenalty = 1e7;

    private readonly LinearForm form = goal.Form;
    private readonly bool isExact = groups.All(g => g.Graph.IsExact);

    // The master's size sets the pace, so groups are summed into blocks. Neighbours in the list are unalike, which suits that.
    private readonly Group[][] blocks = [.. groups.Index().GroupBy(g => g.Index % MostBlocks, g => g.Item).Select(b => b.ToArray())];

    private Master? master;

    public Group[] Groups => groups;

    /// <summary>No valid plan has a lower value, if the graphs are exact. Infinite if there is no valid plan.</summary>
    public double Bound { get; private set; } = double.NegativeInfinity;

    /// <summary>The row prices that gave <see cref="Bound"/>.</summary>
    public double[] RowPrices { get; private set; } = [];

    /// <summary>How many shortest paths were found.</summary>
    public long Evaluations { get; private set; }

    /// <param name="tolerance">How near the bound must come to the master's value, as a gap.</param>
    public void Solve(double tolerance)
    {
        var origins = blocks.Select((block, b) => Propose(b, Array.ConvertAll(block, g => pool.Idle(g.Kind)))).ToArray();
        var (free, bound) = Price(new double[goal.Limits.Length], goal.ObjectiveWeight);
        Record(bound, new double[goal.Limits.Length]);
        if (double.IsPositiveInfinity(bound))
            return;

        master = new Master(goal, origins, ValueScale(origins, free));
        double penalty = FirstPenalty;
        master.SetPenalty(penalty);
        var fresh = free.ToList();
        for (int round = 1; round <= MostRounds; round++)
        {
            long t0 = Tune.Now;
            fresh.ForEach(master.Add);
            if (!master.Solve())
                break;
            long t1 = Tune.Now;
            context.Report($"pricing, round {round}");
            fresh = Improve(master, tolerance);
            Tune.Log($"round {round} master {master.Value:G10} bound {Bound:G10} fresh {fresh.Count} breaks {master.BreaksRows} lp {t1 - t0} price {Tune.Now - t1}");
            if (fresh.Count > 0 && !(isExact && LinearForm.Gap(master.Value, Bound) <= tolerance))
                continue;
            if (!master.BreaksRows)
                break;

            // With no weight on the objective, a bound above 0 shows that no mix at all keeps the rows.
            if (Price(master.RowPrices, 0).Bound > 1e-9 * master.RowPrices.Zip(goal.Limits, (price, limit) => price * Math.Abs(limit)).Sum())
            {
                Bound = double.PositiveInfinity;
                return;
            }
            if (penalty >= LastPenalty)
                break;
            master.SetPenalty(penalty *= 100);
        }
    }

    /// <summary>By group, its schedules with their shares. Margins hold the mix that far inside each row.</summary>
    public List<(Column Column, double Share)>[] Mix(double[]? margins = null)
    {
        if (margins is not null)
        {
            master!.SetMargins(margins);
            master.Solve();
        }
        var mix = Array.ConvertAll(groups, _ => new List<(Column, double)>(1));
        foreach (var (proposal, share) in master!.Mix)
        {
            foreach (var (i, column) in proposal.Columns.Index())
                mix[proposal.Block + i * blocks.Length].Add((column, share));
        }
        return mix;
    }

    public void Dispose() => master?.Dispose();

    /// <summary>
    /// The proposals that would improve the master. It prices part of the way from the best prices so far to the master's, since
    /// those swing widely, and goes the whole way only if that finds nothing.
    /// </summary>
    private List<Proposal> Improve(Master master, double tolerance)
    {
        double worthwhile = 0.1 * tolerance * Math.Max(1, Math.Abs(master.Value)) / blocks.Length;
        for (double caution = Tune.Double("SMOOTH", 0.5); ; caution = 0)
        {
            double[] rowPrices = [.. master.RowPrices.Zip(RowPrices, (latest, best) => latest + caution * (best - latest))];
            var (proposals, bound) = Price(rowPrices, goal.ObjectiveWeight);
            Record(bound, rowPrices);
            var useful = proposals.Where(p => master.Price(p.Totals) < master.BlockPrices[p.Block] - worthwhile).ToList();
            if (useful.Count > 0 || caution == 0)
                return useful;
        }
    }

    private (Proposal[] Proposals, double Bound) Price(double[] rowPrices, double objectiveWeight)
    {
        double[] prices = form.Prices(objectiveWeight, rowPrices);
        var proposals = new Proposal[blocks.Length];
        double[] least = new double[blocks.Length];
        Work.InParallel(blocks.Length, b => (proposals[b], least[b]) = PriceBlock(b, prices), context.Stopping);
        Evaluations += groups.Length;

        // A merged graph's own figures are rough, so its schedules are valued as the simulator plays them.
        double paths = isExact || least.Any(double.IsPositiveInfinity)
            ? least.Sum()
            : proposals.Sum(p => objectiveWeight * p.Totals.Objective + p.Totals.Load.Zip(rowPrices, (load, price) => load * price).Sum());
        return (proposals, paths - rowPrices.Select((price, r) => price * goal.Utmost(r)).Sum());
    }

    private (Proposal Proposal, double Least) PriceBlock(int block, double[] prices)
    {
        var columns = new Column[blocks[block].Length];
        Span<int> arcs = stackalloc int[form.Years];
        double least = 0;
        foreach (var (i, group) in blocks[block].Index())
        {
            using var paths = new ShortestPaths(group, prices);
            least += group.Size * paths.Least;
            paths.Follow(0, arcs);
            columns[i] = pool.OfPath(group.Kind, group.Graph, arcs);
        }
        return (Propose(block, columns), least);
    }

    private Proposal Propose(int block, Column[] columns) =>
        new(block, columns, Assignment.Sum(form, columns.Zip(blocks[block], (column, group) => (column, group.Size))));

    private void Record(double bound, double[] rowPrices)
    {
        if (bound > Bound)
            (Bound, RowPrices) = (bound, rowPrices);
    }

    /// <summary>About how far the goal's value can move: ten points of shortfall, or the objective's range up to spending freely.</summary>
    private double ValueScale(Proposal[] idle, Proposal[] free)
    {
        if (goal.IsElastic)
            return 10;
        double range = idle.Sum(p => p.Totals.Objective) - free.Sum(p => p.Totals.Objective);
        if (form.Problem.Objective == ObjectiveKind.MinCost)
        {
            double[] conditionFirst = [.. form.Rows.Select(row => row.IsTarget ? 1e15 : 0)];
            range += Price(conditionFirst, 1).Proposals.Sum(p => p.Totals.Objective) - free.Sum(p => p.Totals.Objective);
        }
        return Math.Max(Math.Abs(range), 1e-3);
    }
}
