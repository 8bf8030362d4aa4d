using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Results;
using PavementFramework.Engine.Reviewing;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Sections;
using PavementFramework.Engine.Simulation;
using PavementFramework.Engine.Solving;
using PavementFramework.Hosting.Planning;
using PavementFramework.Hosting.Plugins;
using PavementFramework.Reporting;

namespace PavementFramework.Hosting;

/// <summary>
/// Most of a small run is spent loading and compiling code that runs once. A rehearsal does that for the later
/// steps, on a core that is idle while the input is read.
/// </summary>
internal static class WarmUp
{
    private const int Years = 3;

    public static void Start(Action<string> rehearsal, string programFolder)
    {
        if (Environment.ProcessorCount > 1)
            new Thread(() => TryRun(rehearsal, programFolder)) { IsBackground = true }.Start();
    }

    public static void ForScenarios(string programFolder)
    {
        using var services = HostServices.Build(programFolder);
        string example = Path.Combine(services.GetRequiredService<ProgramFolder>().Examples, "airport", Examples.Scenario);
        _ = services.GetRequiredService<ScenarioLoader>().Load(example, []).Problem;
    }

    public static void ForReports(string programFolder)
    {
        var program = new ProgramFolder(programFolder);
        _ = new PluginLoader(program).Load(program.Plugins);
        new ReportWriter(program.Templates, new()).Rehearse(ToyRun());
    }

    private static void TryRun(Action<string> rehearsal, string programFolder)
    {
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            rehearsal(programFolder);
        }
        catch (Exception)
        {
            // The real run will meet the same fault, and report it.
        }
    }

    private static Run ToyRun()
    {
        var problem = new Problem(new Network(ToyScenario()));
        var (network, plan) = (problem.Network, problem.NewPlan());
        plan[0, 0] = 0;
        var replay = Replayer.Replay(network, plan);
        var inputs = new Inputs
        {
            Inventory = InventorySummary.Of(network, 0),
            Rows = new RowCounts(2, 0, 0, 0, 0),
            Skipped = [],
            Warnings = [],
            ProgramVersion = "",
            Files = [new FileStamp("toy", "")],
            Plugins = [],
            Overrides = [],
        };
        var run = new Run
        {
            Problem = problem,
            Inputs = inputs,
            Replay = replay,
            DoNothing = Replayer.DoNothing(network),
            Verdict = Audit.Judge(network, network.Scenario, replay),
            Warnings = [],
        };
        return run with { Objections = Objections.To(run) };
    }

    private static Scenario ToyScenario()
    {
        var (origin, physics) = (new Origin("toy", "", "", ""), new Physics());
        double[] areas = [100, 200];
        return new Scenario
        {
            Name = "toy",
            FirstYear = 2030,
            Years = Years,
            Economics = new Economics { PriceYear = 2030, PriceIndex = [1, 1, 1] },
            Sections = new SectionTable
            {
                Ids = ["A", "B"],
                Areas = areas,
                Fields = [new NumberField(FieldNames.Area, areas), new NumberField(FieldNames.Pci, [50, 55])],
                Locate = _ => "",
            },
            Models = [new ModelRule("toy", origin, _ => physics)],
            Treatments = [new TreatmentRule("toy", origin, physics) { UnitCost = new UnitCost(1) }],
            Budgets = [new Budget(null, [100, 100, 100])],
            Targets = [new Target("toy", TargetKind.MinMeanPci, Selector.All, [50, 50, 50], "")],
        };
    }

    private sealed class Physics : IDeteriorationModel, ITreatment
    {
        public double PciAt(double age) => Math.Max(0, 100 - age);

        public TreatmentEffect Apply(TreatmentContext before) => new(100, 0);
    }
}
