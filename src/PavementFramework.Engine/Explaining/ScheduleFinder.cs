using PavementFramework.Engine.Solving;

namespace PavementFramework.Engine.Explaining;

/// <summary>Finds schedules worth comparing for one unit, as shortest paths through its graph at various prices.</summary>
internal sealed class ScheduleFinder
{
    private const int MostSteps = 30;

    private readonly Problem problem;
    private readonly IScheduleGraph graph;

    // By arc, for a size of 1: present cost, and points of the network's mean PCI summed over the years.
    private readonly double[] cost;
    private readonly double[] condition;

    public ScheduleFinder(Problem problem, int unit)
    {
        (this.problem, graph) = (problem, problem.Kinds[problem.Units[unit].Kind].Graph());
        var years = Enumerable.Range(0, problem.Years);
        cost = Priced(years.Select(y => new Term(y, Quantity.Cost, problem.Scenario.Economics.Discount(y))));
        condition = Priced(problem.Objective == ObjectiveKind.MaxCondition ? problem.ObjectiveTerms : years.Select(y => new Term(y, Quantity.Condition, 1)));
    }

    /// <summary>Only committed work.</summary>
    public short[] Least => Schedule(Path(new double[cost.Length]));

    public short[] Best => Schedule(BestPath());

    /// <summary>
    /// Of the schedules that give the most condition for their money, the two whose present costs lie either side of an amount;
    /// and arc prices at which those two tie.
    /// </summary>
    /// <param name="presentCost">For a size of 1.</param>
    /// <param name="margin">The share of the amount to look past it, to either side, so as not to find the plan's own schedule.</param>
    public (short[] Cheaper, short[] Dearer, double[] Prices) Around(double presentCost, double margin)
    {
        var (low, high) = (Path(cost), BestPath());
        double[] prices = cost;
        for (int step = 0; step < MostSteps && Sum(cost, high) > Sum(cost, low); step++)
        {
            prices = Blend((Sum(condition, high) - Sum(condition, low)) / (Sum(cost, high) - Sum(cost, low)));
            int[] between = Path(prices);
            if (Sum(prices, between) >= Sum(prices, low) - 1e-10 * Sum(condition, low))
                break;
            (low, high) = Sum(cost, between) <= presentCost * (1 + margin) ? (between, high) : (low, between);
        }
        return (Schedule(low), Schedule(high), prices);
    }

    /// <summary>Each arc's loss to the objective, with what it takes of budgets and targets charged at a solver's prices.</summary>
    public double[] Lagrangian(IReadOnlyList<double> rowPrices)
    {
        static IEnumerable<Term> Times(IEnumerable<Term> terms, double factor) => terms.Select(t => new Term(t.Year, t.Quantity, factor * t.Coefficient));
        return Priced(Times(problem.ObjectiveTerms, problem.Objective == ObjectiveKind.MinCost ? 1 : -1).Concat(problem.Rows.SelectMany((row, r) => Times(row.Terms, rowPrices[r]))));
    }

    /// <summary>For each year and decision, the best schedule that includes it; the best first, and without repeats.</summary>
    public IEnumerable<short[]> Rivals(double[] prices)
    {
        double[] onward = Onward(prices), reach = new double[onward.Length];
        var arrival = new (int Arc, int From)[onward.Length];
        Array.Fill(reach, double.PositiveInfinity, 1, reach.Length - 1);
        var best = new Dictionary<(int Year, short Treatment), (double Price, int Node, int Arc)>();
        for (int year = 0; year < problem.Years; year++)
        {
            for (int node = graph.FirstNode[year]; node < graph.FirstNode[year + 1]; node++)
            {
                for (int arc = graph.FirstArc[node]; arc < graph.FirstArc[node + 1]; arc++)
                {
                    var (head, price, key) = (graph.Head[arc], reach[node] + prices[arc], (year, graph.Treatment[arc]));
                    if (price < reach[head])
                        (reach[head], arrival[head]) = (price, (arc, node));
                    if (price + onward[head] < (best.TryGetValue(key, out var known) ? known.Price : double.PositiveInfinity))
                        best[key] = (price + onward[head], node, arc);
                }
            }
        }

        int[] Through(int node, int arc)
        {
            var before = new Stack<int>();
            for (; node != 0; node = arrival[node].From)
                before.Push(arrival[node].Arc);
            return [.. before, arc, .. Follow(graph.Head[arc], prices, onward)];
        }

        return best.Values.OrderBy(b => b.Price).Select(b => Schedule(Through(b.Node, b.Arc))).DistinctBy(schedule => string.Join(',', schedule));
    }

    private static double Sum(double[] byArc, int[] path) => path.Sum(arc => byArc[arc]);

    private int[] BestPath() => Path(Blend(0));

    private double[] Blend(double conditionPerCost) => [.. cost.Zip(condition, (c, points) => conditionPerCost * c - points)];

    private double[] Priced(IEnumerable<Term> terms)
    {
        double[] prices = new double[problem.Years * problem.Quantities], byArc = new double[graph.Head.Length];
        foreach (var term in terms)
            prices[term.Year * problem.Quantities + term.Quantity] += term.Coefficient;
        graph.Price(prices, byArc);
        return byArc;
    }

    private int[] Path(double[] prices) => [.. Follow(0, prices, Onward(prices))];

    /// <summary>The price of the cheapest way from each node to the end.</summary>
    private double[] Onward(double[] prices)
    {
        double[] onward = new double[graph.FirstNode[problem.Years] + 1];
        for (int node = onward.Length - 2; node >= 0; node--)
        {
            int arc = BestArc(node, prices, onward);
            onward[node] = prices[arc] + onward[graph.Head[arc]];
        }
        return onward;
    }

    /// <summary>Ties go to a node's first arc, which is no work.</summary>
    private int BestArc(int node, double[] prices, double[] onward)
    {
        int best = graph.FirstArc[node];
        for (int arc = best + 1; arc < graph.FirstArc[node + 1]; arc++)
            best = prices[arc] + onward[graph.Head[arc]] < prices[best] + onward[graph.Head[best]] ? arc : best;
        return best;
    }

    private List<int> Follow(int node, double[] prices, double[] onward)
    {
        var path = new List<int>();
        for (; node < onward.Length - 1; node = graph.Head[path[^1]])
            path.Add(BestArc(node, prices, onward));
        return path;
    }

    private short[] Schedule(int[] path) => Array.ConvertAll(path, arc => graph.Treatment[arc]);
}
