using PavementFramework.Engine.Simulation;

namespace PavementFramework.Engine.Solving;

/// <summary>Shares out memory among a network's graphs. Past its allowance, a graph merges near states and proves no bound.</summary>
internal static class GraphAllowance
{
    private const double TotalBytes = 1.2e9;
    private const int MostArcsPerGraph = 3_000_000;

    /// <summary>Once states are merged anyway, more arcs than this cost time and add little.</summary>
    private const double MergedArcs = 15e6;

    private const double LeastMergedArcsPerGraph = 2000;
    private const int Samples = 16;

    /// <summary>A graph for each distinct set of rules, none built until it is asked for.</summary>
    public static Dictionary<UnitRules, Lazy<StateGraph>> Graphs(Network network)
    {
        var distinct = network.Units.Distinct().ToList();
        var allowance = new Lazy<double>(() => Arcs(network, distinct));
        return distinct.ToDictionary(rules => rules, rules => new Lazy<StateGraph>(() => Build(rules, allowance.Value)));
    }

    /// <summary>Graphs differ in size. So if a sample shows that all would fit together, each may take more than an even share.</summary>
    private static double Arcs(Network network, List<UnitRules> distinct)
    {
        var scenario = network.Scenario;
        int columns = 1 + (scenario.Economics.UserCost is null ? 0 : 1) + (scenario.TailYears == 0 ? 0 : 1);
        int priceColumn = scenario.Treatments.All(t => t.UnitCost.IsFlat) ? 0 : 1;
        double share = TotalBytes / distinct.Sum(r => 10.0 + 8 * r.Members.Length * (columns + (r.Members.Length > 1 ? 1 : priceColumn)));
        if (distinct.Count <= 2 * Samples)
            return share;

        double arcs = 0;
        for (int i = 0; i < Samples; i++)
        {
            var graph = Build(distinct[(int)((long)i * distinct.Count / Samples)], 4 * share);
            if (!graph.IsExact)
                return Math.Min(share, Math.Max(LeastMergedArcsPerGraph, MergedArcs / distinct.Sum(r => r.Members.Length)));
            arcs += graph.Head.Length;
        }
        return arcs / Samples <= 0.8 * share ? 4 * share : share;
    }

    private static StateGraph Build(UnitRules rules, double allowance) => GraphBuilder.Build(rules, (int)Math.Min(allowance, MostArcsPerGraph / rules.Members.Length));
}
