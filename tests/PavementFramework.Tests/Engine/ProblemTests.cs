using PavementFramework.Engine.Auditing;

namespace PavementFramework.Tests.Engine;

/// <summary>What a solver is shown must be what the audit then finds.</summary>
public sealed class ProblemTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("airport")]
    [InlineData("airport", "projects=null", "objective=min-cost", "economics.userCost=area * (100 - pci) / 50")]
    [InlineData("rules")]
    [InlineData("wux")]
    public void A_random_path_adds_up_alike_by_arcs_by_prices_by_steps_and_by_replay(string example, params string[] overrides)
    {
        var problem = Workspace.Load(Workspace.Example(example), overrides).Problem;
        var random = new Random(1);
        int width = problem.Quantities;
        double[] prices = [.. Enumerable.Range(0, problem.Years * width).Select(_ => random.NextDouble())];
        double[] totals = new double[prices.Length], byArc = new double[width], byStep = new double[width];
        var plan = problem.NewPlan();
        foreach (var (u, unit) in problem.Units.Index())
        {
            var (kind, graph) = (problem.Kinds[unit.Kind], problem.Kinds[unit.Kind].Graph());
            double[] arcPrices = new double[graph.Head.Length];
            graph.Price(prices, arcPrices);
            var state = kind.Start;
            for (int year = 0, node = 0; year < problem.Years; year++)
            {
                int arc = random.Next(graph.FirstArc[node], graph.FirstArc[node + 1]);
                (plan[u, year], node) = (graph.Treatment[arc], graph.Head[arc]);
                graph.GetAmounts(arc, year, byArc);
                state = kind.Advance(state, year, plan[u, year], byStep);
                Assert.Equal(byArc, byStep, Near);
                Assert.Equal(byArc.Select((amount, q) => amount * prices[year * width + q]).Sum(), arcPrices[arc], Near);
                for (int q = 0; q < width; q++)
                    totals[year * width + q] += unit.Size * byArc[q];
            }
        }

        double Sum(IEnumerable<Term> terms) => terms.Sum(t => t.Coefficient * totals[t.Year * width + t.Quantity]);
        var verdict = Audit.Judge(problem.Network, problem.Scenario, Replayer.Replay(problem.Network, plan));
        Assert.Equal(verdict.Objective, Sum(problem.ObjectiveTerms), Near);
        Assert.Equal(verdict.Caps.Select(c => c.Used), problem.Rows.Where(r => !r.IsTarget).Select(r => Sum(r.Terms)), Near);
        Assert.Equal(verdict.Shortfall, problem.Rows.Where(r => r.IsTarget).Sum(r => Math.Max(0, Sum(r.Terms) - r.Limit)), Near);
    }

    [Fact]
    public void Sections_that_differ_only_in_size_are_one_kind_and_equal_futures_merge()
    {
        var problem = Workspace.Load(SyntheticNetwork.Write(workspace.Folder, 10_000, 20, "max-condition")).Problem;

        Assert.Equal(258, problem.Kinds.Count);
        Assert.InRange(problem.Kinds.Take(30).Average(k => k.Graph().Head.Length), 1000, 3000);
    }

    private static bool Near(double a, double b) => Math.Abs(a - b) <= 1e-9 * Math.Max(Math.Abs(a), Math.Abs(b)) + 1e-13;
}
