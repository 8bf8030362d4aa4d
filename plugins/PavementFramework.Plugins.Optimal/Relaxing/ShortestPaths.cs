using System.Buffers;

namespace PavementFramework.Plugins.Optimal;

/// <summary>A group's graph at one set of prices: what each arc costs, and the cheapest way on from each node. All per m2.</summary>
internal readonly struct ShortestPaths : IDisposable
{
    private readonly Group group;
    private readonly double[] arcPrice;
    private readonly double[] toEnd;

    public ShortestPaths(Group group, double[] prices)
    {
        this.group = group;
        var firstArc = group.Graph.FirstArc;
        var head = group.Graph.Head;
        double[] price = arcPrice = ArrayPool<double>.Shared.Rent(head.Length), rest = toEnd = ArrayPool<double>.Shared.Rent(firstArc.Length);
        group.Graph.Price(prices, price);
        foreach (int arc in group.Barred)
            price[arc] = double.PositiveInfinity;

        rest[firstArc.Length - 1] = 0;
        for (int node = firstArc.Length - 2, arc = head.Length - 1; node >= 0; node--)
        {
            double least = price[arc] + rest[head[arc]];
            for (int first = firstArc[node]; --arc >= first;)
                least = double.MinNative(least, price[arc] + rest[head[arc]]);
            rest[node] = least;
        }
    }

    /// <summary>The price of the cheapest schedule; infinite if every one is barred.</summary>
    public double Least => toEnd[0];

    /// <summary>Writes the cheapest path's arcs from a node on. Of equal arcs the first wins, which is no work.</summary>
    public void Follow(int node, Span<int> arcs)
    {
        var firstArc = group.Graph.FirstArc;
        var head = group.Graph.Head;
        for (int i = 0; i < arcs.Length; i++)
        {
            int arc = firstArc[node];
            while (arcPrice[arc] + toEnd[head[arc]] > toEnd[node])
                arc++;
            (arcs[i], node) = (arc, head[arc]);
        }
    }

    /// <summary>The cheapest paths in order, each with how much dearer it is than the first, up to a count and a regret.</summary>
    public List<(int[] Arcs, double Regret)> Cheapest(int years, int count, double mostRegret)
    {
        var firstArc = group.Graph.FirstArc;
        var head = group.Graph.Head;
        var paths = new List<(int[] Arcs, double Regret)>();

        // Every further path follows one already found, turns off once, and goes the cheapest way from there.
        var turns = new PriorityQueue<(int Path, int Year, int Arc), double>();
        turns.Enqueue((-1, -1, -1), 0);
        while (paths.Count < count && turns.TryDequeue(out var turn, out double regret))
        {
            int[] arcs = turn.Path < 0 ? new int[years] : [.. paths[turn.Path].Arcs];
            int node = turn.Path < 0 ? 0 : head[arcs[turn.Year] = turn.Arc];
            Follow(node, arcs.AsSpan(turn.Year + 1));
            paths.Add((arcs, regret));
            for (int year = turn.Year + 1; year < years; node = head[arcs[year++]])
            {
                for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++)
                {
                    double more = regret + arcPrice[arc] + toEnd[head[arc]] - toEnd[node];
                    if (arc != arcs[year] && more <= mostRegret && double.IsFinite(more))
                        turns.Enqueue((paths.Count - 1, year, arc), more);
                }
            }
        }
        return paths;
    }

    /// <summary>For each arc, how much dearer the cheapest path through it is than the cheapest of all; infinite if there is none.</summary>
    public double[] ArcRegrets()
    {
        var firstArc = group.Graph.FirstArc;
        var head = group.Graph.Head;
        double[] fromStart = new double[firstArc.Length], regrets = new double[head.Length];
        Array.Fill(fromStart, double.PositiveInfinity, 1, fromStart.Length - 1);
        for (int node = 0; node < firstArc.Length - 1; node++)
        {
            for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++)
            {
                double reached = fromStart[node] + arcPrice[arc];
                fromStart[head[arc]] = Math.Min(fromStart[head[arc]], reached);
                regrets[arc] = reached + toEnd[head[arc]] - Least;
            }
        }
        return regrets;
    }

    public void Dispose()
    {
        ArrayPool<double>.Shared.Return(arcPrice);
        ArrayPool<double>.Shared.Return(toEnd);
    }
}
