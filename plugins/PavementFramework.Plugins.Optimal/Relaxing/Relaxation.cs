namespace PavementFramework.Plugins.Optimal;

/// <summary>
/// Finds the best mix of schedules, in which a unit may be split among several. With a price on each row, a unit's best schedule is a shortest path; the master LP mixes the
/// schedules found so far and gives new prices. Every round yields a Lagrangian bound.
/// </summary>
internal sealed class Relaxation(Goal goal, Group[] groups, ColumnPool pool, int mostBlocks, CancellationToken stopping) : IDisposable
{
    /// <summary>This many groups give prices within a few percent of the whole network's.</summary>
    private const int SampleSize = 400;

    /// <summary>Pricing takes 10 to 40 rounds. This ends one that stalls, with the bound so far.</summary>
    private const int MostRounds = 400;

    /// <summary>The cost of breaking a row starts low, which keeps early prices sane, and rises a hundredfold until the rows hold.</summary>
    private const double FirstPenalty = 10, LastPenalty = 1e7;

    /// <summary>How much of the best prices so far goes into the next. Steadier prices save rounds, more so where a sample gave good ones.</summary>
    private const double Caution = 0.5, SampledCaution = 0.8;

    /// <summary>The master divides by the goal's range, which is 0 where no work changes anything.</summary>
    private const double LeastRange = 1e-3;

    /// <summary>The part by which one of a sample's prices may well be off.</summary>
    private const double SampleError = 0.1;

    private readonly LinearForm form = goal.Form;
    private readonly bool isExact = groups.All(g => g.Graph.IsExact), isOptimistic = groups.All(g => g.Graph.IsOptimistic);

    // The master's size sets the pace, so groups are summed into blocks. Neighbours in the list are unalike, which suits that.
    private readonly Group[][] blocks = [.. groups.Index().GroupBy(g => g.Index % mostBlocks, g => g.Item).Select(b => b.ToArray())];

    private readonly Column[]?[] latest = new Column[]?[mostBlocks];
    private Opening? opening;
    private Master? master;

    public Group[] Groups => groups;

    /// <summary>No valid plan has a lower value, if the graphs are exact. Infinite if there is no valid plan.</summary>
    public double Bound { get; private set; } = double.NegativeInfinity;

    /// <summary>A true bound even with merged graphs, if they are optimistic.</summary>
    public double Proven { get; private set; } = double.NegativeInfinity;

    /// <summary>The row prices that gave <see cref="Bound"/>.</summary>
    public double[] RowPrices { get; private set; } = [];

    /// <summary>How many shortest paths were found.</summary>
    public long Evaluations { get; private set; }

    private bool IsSampled => groups.Length >= 4 * SampleSize;

    /// <summary>Prices round after round, until the bound is near the master's value or no mix is shown to exist.</summary>
    /// <param name="tolerance">How near the bound must come to the master's value, as a gap.</param>
    /// <param name="onRound">Told of each round as it ends.</param>
    public void Solve(double tolerance, Action<int>? onRound = null)
    {
        var (origins, fresh, freeBound, range) = opening = FromSample() ?? FromIdle();
        if (double.IsPositiveInfinity(Bound))
            return;

        master = new Master(goal, origins, range);
        double penalty = FirstPenalty;
        master.SetPenalty(penalty);
        for (int round = 1; round <= MostRounds; round++)
        {
            fresh.ForEach(master.Add);
            if (!master.Solve())
                break;
            fresh = Improve(master, tolerance);
            onRound?.Invoke(round);
            bool isSolved = fresh.Count == 0 || (isExact && LinearForm.Gap(master.Value, Bound) <= tolerance);

            // A bound that has risen by more than the objective can is made of penalties.
            if (master.BreaksRows && (isSolved || Bound > freeBound + range) && HasNoMix(master))
            {
                Bound = double.PositiveInfinity;
                return;
            }

            if (!isSolved)
                continue;

            if (!master.BreaksRows || penalty >= LastPenalty)
                break;
            master.SetPenalty(penalty *= 100);
        }

        // Merged graphs can miss the cheapest path, which leaves their figure too high even as an estimate.
        if (!isExact)
            Bound = Math.Min(Bound, master.Value);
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

    /// <summary>What the latest mix puts on a row.</summary>
    public double LoadOfMix(int row) => master!.Mix.Sum(part => part.Share * part.Proposal.Totals.Load[row]);

    public void Dispose() => master?.Dispose();

    /// <summary>With no weight on the objective, a bound above 0 shows that no mix at all keeps the rows.</summary>
    private bool HasNoMix(Master solved)
    {
        double[] onHardRows = [.. solved.RowPrices.Select((price, r) => goal.MayMiss(r) ? 0 : price)];
        return Price(onHardRows, 0).Bound > 1e-9 * onHardRows.Zip(goal.Limits, (price, limit) => price * Math.Abs(limit)).Sum();
    }

    /// <summary>The two extremes: no work, and all that would be done if no row had a price.</summary>
    private Opening FromIdle()
    {
        var idle = ByBlock(block => Propose(block, Array.ConvertAll(blocks[block], g => pool.Idle(g.Kind))));
        var (free, bound) = Price(new double[goal.Limits.Length], goal.ObjectiveWeight);
        Record(bound, new double[goal.Limits.Length]);
        return new Opening(idle, [.. free], bound, ValueScale(idle, free));
    }

    /// <summary>
    /// Proposals at and around the prices of a sample of the groups, scaled up to the whole. This spares the first dozen rounds, in
    /// which prices swing widely. Null if the groups are few, or the sample has no mix.
    /// </summary>
    private Opening? FromSample()
    {
        if (!IsSampled)
            return null;
        var sample = groups.Where((_, g) => g % (groups.Length / SampleSize) == 0).ToList();
        double scale = groups.Sum(g => g.Size) / sample.Sum(g => g.Size);
        using var trial = new Relaxation(goal, [.. sample.Select(g => g with { Size = g.Size * scale })], pool, mostBlocks / 4, stopping);
        trial.Solve(1e-3);
        if (double.IsInfinity(trial.Bound))
            return null;
        var (proposals, bound) = Price(trial.RowPrices, goal.ObjectiveWeight);
        Record(bound, trial.RowPrices);
        List<Proposal> around = [.. ByBlock(block => Around(trial.RowPrices, block)).SelectMany(pair => pair)];

        // The range of the least cost may rest on the few sections of a narrow target, which a sample can miss.
        if (form.Problem.Objective != ObjectiveKind.MinCost && trial.opening is { Range: > LeastRange } sampled)
            return sampled with { Origins = proposals, Others = around };
        var whole = FromIdle();
        return whole with { Others = [.. whole.Others, .. proposals, .. around] };
    }

    /// <summary>
    /// A block's proposals on either side of some prices. Each block strays in its own direction, so that together they let the
    /// master move money between any two years.
    /// </summary>
    private Proposal[] Around(double[] rowPrices, int block)
    {
        var random = new Random(block);
        double[] strays = Array.ConvertAll(rowPrices, price => price * SampleError * (2 * random.NextDouble() - 1));
        Proposal At(int side) =>
            PriceBlock(block, form.Prices(goal.ObjectiveWeight, goal.Capped(rowPrices.Zip(strays, (price, stray) => price + side * stray)))).Proposal;

        return [At(-1), At(1)];
    }

    /// <summary>
    /// The proposals that would improve the master. It prices part of the way from the best prices so far to the master's, since
    /// those swing widely, and goes the whole way only if that finds nothing.
    /// </summary>
    private List<Proposal> Improve(Master master, double tolerance)
    {
        double worthwhile = 0.1 * tolerance * Math.Max(1, Math.Abs(master.Value)) / blocks.Length;
        for (double caution = IsSampled ? SampledCaution : Caution; ; caution = 0)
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
        var priced = ByBlock(block => PriceBlock(block, prices));
        var (proposals, least) = (Array.ConvertAll(priced, block => block.Proposal), Array.ConvertAll(priced, block => block.Least));
        Evaluations += groups.Length;

        // A merged graph's own figures are rough, so its schedules are valued as the simulator plays them.
        double paths = isExact || least.Any(double.IsPositiveInfinity)
            ? least.Sum()
            : proposals.Sum(p => objectiveWeight * p.Totals.Objective + p.Totals.Load.Zip(rowPrices, (load, price) => load * price).Sum());
        double allowed = rowPrices.Select((price, r) => price * goal.Utmost(r)).Sum();
        if (isOptimistic && objectiveWeight == goal.ObjectiveWeight)
            Proven = Math.Max(Proven, least.Sum() - allowed);
        return (proposals, paths - allowed);
    }

    private T[] ByBlock<T>(Func<int, T> work) => Work.Map(blocks.Length, work, stopping);

    private (Proposal Proposal, double Least) PriceBlock(int block, double[] prices)
    {
        var columns = new Column[blocks[block].Length];
        Span<int> arcs = stackalloc int[form.Years];
        double least = 0;
        for (int i = 0; i < columns.Length; i++)
        {
            var group = blocks[block][i];
            using var paths = new ShortestPaths(group, prices);
            least += group.Size * paths.Least;
            paths.Follow(0, arcs);

            // Most groups choose as they did last round, and checking that is quicker than a look-up.
            columns[i] = latest[block]?[i] is { } before && before.Follows(group.Graph, arcs) ? before : pool.OfPath(group.Kind, group.Graph, arcs);
        }
        return (Propose(block, latest[block] = columns), least);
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
            double[] conditionFirst = [.. form.Rows.Select(row => LinearForm.IsInPoints(row) ? 1e15 : 0)];
            range += Price(conditionFirst, 1).Proposals.Sum(p => p.Totals.Objective) - free.Sum(p => p.Totals.Objective);
        }
        return Math.Max(Math.Abs(range), LeastRange);
    }

    /// <summary>What the master starts from.</summary>
    /// <param name="Origins">A proposal for each block.</param>
    /// <param name="Others">Further proposals.</param>
    /// <param name="FreeBound">About the bound with no prices.</param>
    /// <param name="Range">See <see cref="ValueScale"/>.</param>
    private sealed record Opening(Proposal[] Origins, List<Proposal> Others, double FreeBound, double Range);
}
