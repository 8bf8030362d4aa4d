using PavementFramework.Engine.Results;
using PavementFramework.Engine.Simulation;
using PavementFramework.Engine.Solving;
using PavementFramework.Hosting;

namespace PavementFramework.Plugins.Tests;

public sealed class OptimalTests : IDisposable
{
    private static readonly string[] Quick = ["solvers.quick.type=optimal", "solvers.quick.effort=0.05", "solver=quick"];

    private static readonly string[] NoWindows =
    [
        .. new[] { "crack-seal", "slurry-seal", "mill-and-overlay" }.Select(t => $$"""treatments.{{t}}={ "minPci": null, "maxPci": null, "lockYears": null }"""),
        "treatments.thin-overlay=null", "treatments.reconstruction=null",
    ];

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void The_plan_is_the_same_on_any_number_of_threads()
    {
        string scenario = SyntheticNetwork.Write(workspace.Folder, 300, 8, "min-cost");
        string PlanOn(int threads)
        {
            var start = new System.Diagnostics.ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "pavement.dll"), "run", scenario, "--out", workspace.Out, "--format", "csv", .. Quick.SelectMany(s => new[] { "--set", s })])
            {
                Environment = { ["DOTNET_PROCESSOR_COUNT"] = $"{threads}" },
                RedirectStandardOutput = true,
            };
            using var process = System.Diagnostics.Process.Start(start);
            process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            Assert.Equal(0, process.ExitCode);
            return File.ReadAllText(Path.Combine(workspace.Out, "plan.csv"));
        }

        Assert.Equal(PlanOn(1), PlanOn(5));
    }

    [Theory]
    [InlineData("building the graphs", 200)]
    [InlineData("pricing, round 3", 200)]
    [InlineData("settling", 200)]
    [InlineData("pricing, round 3", 2100)]
    public void An_interrupt_yields_a_valid_plan_no_worse_than_the_ranking(string activity, int sections)
    {
        var study = Workspace.Load(SyntheticNetwork.Write(workspace.Folder, sections, 8, "max-condition"));
        using var interrupt = new CancellationTokenSource();

        var run = study.Run(new SolveOptions { Interrupt = interrupt.Token, Progress = (what, _) => { if (what.Contains(activity)) interrupt.Cancel(); } });

        Assert.Equal(StopReason.Interrupt, run.StoppedBy);
        Assert.True(run.Verdict.Objective >= study.Run(new SolveOptions { Solver = "benefit-cost" }).Verdict.Objective);
    }

    [Theory]
    [InlineData(200, "0.01", true)]
    [InlineData(2100, "0.01", false)]
    [InlineData(2100, "0", true)]
    public void Only_a_large_network_within_its_gap_is_spared_the_starting_plan(int sections, string gap, bool asks)
    {
        var study = Workspace.Load(SyntheticNetwork.Write(workspace.Folder, sections, 5, "max-condition"), [.. Quick, $"solvers.quick.gap={gap}"]);
        var context = new Watching(study.Problem);

        study.Solvers.Default.Plugin.Solve(study.Problem, context);

        Assert.Equal(asks, context.WasAsked);
    }

    [Theory]
    [InlineData("max-condition")]
    [InlineData("min-cost")]
    public void A_network_priced_from_a_sample_of_its_unlike_sections_is_proven_as_closely(string objective)
    {
        var run = Workspace.Load(SyntheticNetwork.Write(workspace.Folder, 2100, 6, objective, distinct: true), Quick).Run(new SolveOptions());

        Assert.InRange(run.Gap.Value, 0, 2e-4);
    }

    [Fact]
    public void A_least_cost_that_rests_on_a_few_sections_is_bounded_as_closely_in_a_large_network_as_alone()
    {
        string scenario = SyntheticNetwork.Write(workspace.Folder, 2100, 6, "max-condition", distinct: true);
        string few = System.Text.Json.JsonSerializer.Serialize(Workspace.Load(scenario).Network.Scenario.Sections.Ids.Where((_, s) => s % 5 == 1).Take(30));
        string[] narrow = [.. Quick, "objective=min-cost", $$"""targets.few={ "match": { "id": {{few}} }, "maxShareBelow": { "pci": 70, "share": { "2032": 0.3 } } }"""];

        var among = Workspace.Load(scenario, narrow).Run(new SolveOptions());
        var alone = Workspace.Load(scenario, [.. narrow, $"inventory.match.id={few}"]).Run(new SolveOptions());

        Assert.InRange(among.Bound.Value / alone.Verdict.Objective, 0.98, 1 + 1e-9);
    }

    [Fact]
    public void A_budgets_price_foretells_what_more_money_buys()
    {
        string scenario = SyntheticNetwork.Write(workspace.Folder, 3000, 4, "max-condition");
        Run With(int second) => Workspace.Load(scenario, $$"""budget.annual={ "2027": 5e6, "2028": {{second}}, "2029": 5e6, "2030": 5e6 }""").Run(new SolveOptions());

        var (less, more) = (With(5_000_000), With(5_200_000));

        Assert.InRange((more.Bound.Value - less.Bound.Value) / 200_000, more.BudgetPrice(1).Value * 0.98, less.BudgetPrice(1).Value * 1.02);
    }

    [Theory]
    [InlineData("crack-seal.age=match", "its bound allows for the merging")]
    [InlineData("crack-seal.drr=0.1", "has no bound, since treatment 'crack-seal' may leave a section off its curve")]
    [InlineData("slurry-seal.maxPci=99", "has no bound, since treatment 'slurry-seal' has a maxPci")]
    public void A_catalog_without_windows_gives_a_good_plan_and_a_bound_or_the_reason_for_none(string change, string notice)
    {
        var study = Workspace.Load(SyntheticNetwork.Write(workspace.Folder, 3, 16, "max-condition"), [.. NoWindows, .. Quick, "budget.annual=30000", $"treatments.{change}"]);

        var run = study.Run(new SolveOptions());

        Assert.Equal(notice.StartsWith("its", StringComparison.Ordinal), run.Bound is not null);
        Assert.Contains(run.Warnings, w => w.Contains(notice));
        Assert.True(run.Verdict.Objective >= study.Run(new SolveOptions { Solver = "benefit-cost" }).Verdict.Objective);
    }

    [Fact]
    public void Every_schedule_fares_at_least_as_well_in_an_optimistic_graph()
    {
        foreach (var rules in Workspace.Load(SyntheticNetwork.Write(workspace.Folder, 6, 7, "max-condition"), NoWindows).Network.Units)
        {
            var graph = GraphBuilder.Build(rules, 100, out var merged);
            var outcomes = merged.ToArray();
            void Follow(int node, SectionState state, int year)
            {
                for (int arc = year < 7 ? graph.FirstArc[node] : 0; year < 7 && arc < graph.FirstArc[node + 1]; arc++)
                {
                    var (next, real) = (new SectionState[1], new Engine.Simulation.Outcome[1]);
                    rules.Step([state], year, graph.Decision[arc], next, real);
                    Assert.Equal(4, graph.FirstArc[node + 1] - graph.FirstArc[node]);
                    Assert.InRange(outcomes[arc].Pci - real[0].Pci, -1e-7, 20);
                    Follow(graph.Head[arc], next[0], year + 1);
                }
            }

            Assert.Equal((false, true), (graph.IsExact, graph.IsOptimistic));
            Follow(0, rules.Start()[0], 0);
        }
    }

    [Fact]
    public void A_price_spelt_as_a_formula_splits_no_graph()
    {
        string scenario = SyntheticNetwork.Write(workspace.Folder, 400, 5, "max-condition");
        var plain = Workspace.Load(scenario, Quick);
        var spelt = Workspace.Load(scenario, [.. Quick, """treatments.thin-overlay={ "unitCost": "area * 22", "per": "each" }"""]);

        Assert.Equal(plain.Network.Units.Distinct().Count(), spelt.Network.Units.Distinct().Count());
        Assert.Equal(plain.Run(new SolveOptions()).Verdict.TotalCost, spelt.Run(new SolveOptions()).Verdict.TotalCost, 0.01);
    }

    [Fact]
    public void On_a_large_network_a_target_missed_for_one_year_does_not_spoil_the_rest()
    {
        // No budget lifts the first year to 80. The closest plan spends all of that year's, and is thrifty afterwards.
        string scenario = SyntheticNetwork.Write(workspace.Folder, 1500, 6, "min-cost");
        var missed = Workspace.Load(scenario, [.. Quick, """targets.early={ "minMeanPci": { "2027": 80 } }"""]).Run(new SolveOptions());
        double reached = Math.Floor(missed.Replay.Totals[0].MeanPci * 1000) / 1000;

        var met = Workspace.Load(scenario, [.. Quick, FormattableString.Invariant($$"""targets.early={ "minMeanPci": { "2027": {{reached}} } }""")]).Run(new SolveOptions());

        Assert.True(missed.TargetsUnreachable);
        Assert.Equal([0], missed.Verdict.Targets.Where(t => !t.IsMet).Select(t => t.Year));
        Assert.InRange(missed.Verdict.Objective / met.Bound.Value, 1, 1.01);
    }

    private sealed class Watching(IProblem problem) : ISolveContext
    {
        public bool WasAsked { get; private set; }

        public CancellationToken Stopping => CancellationToken.None;

        public bool AnyPlanWillDo => false;

        public Plan StartingPlan()
        {
            WasAsked = true;
            return problem.NewPlan();
        }

        public void Report(string activity, double? gap = null)
        {
        }
    }
}
