using System.Runtime.InteropServices;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Simulation;

namespace PavementFramework.Engine.Solving;

/// <summary>Sorts a network's units into kinds: the same rules, and the same coefficients per m2.</summary>
internal sealed class KindIndex
{
    /// <summary>Memory for all graphs together. Past it, near states are merged and no bound is proven.</summary>
    private const double GraphBytes = 1.2e9;

    private const int MostArcsPerGraph = 3_000_000;

    public KindIndex(Network network, IReadOnlyList<Target> targets)
    {
        Accounts = new Accounts(network, targets);
        Units = new Unit[network.Units.Length];
        var graphs = Graphs(network);
        var known = new Dictionary<Key, int>();
        double[] scratch = [];
        for (int unit = 0; unit < Units.Length; unit++)
        {
            var sections = network.SectionsOf(unit);
            double size = 0;
            foreach (int section in sections)
                size += network.Scenario.Sections.Areas[section];
            if (scratch.Length != sections.Length * Accounts.Stride + 1)
                scratch = new double[sections.Length * Accounts.Stride + 1];
            for (int m = 0; m < sections.Length; m++)
                Accounts.Fill(sections[m], size, scratch.AsSpan(m * Accounts.Stride, Accounts.Stride));
            scratch[^1] = Accounts.ChargesProjects ? 1 / size : 0;

            var rules = network.Units[unit];
            if (!known.TryGetValue(new Key(rules, scratch), out int kind))
            {
                double[] coefficients = [.. scratch];
                known[new Key(rules, coefficients)] = kind = Kinds.Count;
                Kinds.Add(new UnitKind(rules, Accounts, coefficients, graphs[rules]));
            }
            Units[unit] = new Unit(kind, size);
        }
    }

    public Accounts Accounts { get; }

    public List<IUnitKind> Kinds { get; } = [];

    public Unit[] Units { get; }

    /// <summary>A graph for each distinct set of rules, all with the same allowance of arcs, and none built until asked for.</summary>
    private static Dictionary<UnitRules, Lazy<StateGraph>> Graphs(Network network)
    {
        var scenario = network.Scenario;
        var distinct = network.Units.Distinct().ToList();
        int columns = 1 + (scenario.Economics.UserCost is null ? 0 : 1) + (scenario.TailYears == 0 ? 0 : 1);
        int priceColumn = scenario.Treatments.All(t => t.UnitCost.IsFlat) ? 0 : 1;
        double bytesPerArc = distinct.Sum(r => 10.0 + 8 * r.Members.Length * (columns + (r.Members.Length > 1 ? 1 : priceColumn)));
        double allowance = GraphBytes / bytesPerArc;
        return distinct.ToDictionary(r => r, r => new Lazy<StateGraph>(() => GraphBuilder.Build(r, (int)Math.Min(allowance, MostArcsPerGraph / r.Members.Length))));
    }

    private readonly record struct Key(UnitRules Rules, double[] Coefficients)
    {
        public bool Equals(Key other) => Rules == other.Rules && Coefficients.AsSpan().SequenceEqual(other.Coefficients);

        public override int GetHashCode()
        {
            var hash = new HashCode();
            hash.Add(Rules);
            hash.AddBytes(MemoryMarshal.AsBytes(Coefficients.AsSpan()));
            return hash.ToHashCode();
        }
    }
}
