using PavementFramework.Engine.Results;
using PavementFramework.Reporting.Maps;

namespace PavementFramework.Reporting.Views;

/// <summary>A year's figures, unrounded, for a user's own report.</summary>
internal sealed record YearRow(int Year, double Cost, double? Budget, double MeanPci, double DoNothingMeanPci, double Backlog);

/// <summary>An item of work, unrounded, for a user's own report. The area is in m2.</summary>
internal sealed record WorkRow(string Section, int Year, string Treatment, double Area, double Cost, double PciBefore, double PciAfter);

/// <summary>The variables of a plan's report. docs/templates.md lists them, and they are kept from release to release.</summary>
internal sealed class PlanPage
{
    public PlanPage(PlanFacts plan, ReportSettings settings)
    {
        var (run, scenario, display) = (plan.Run, plan.Scenario, plan.Display);
        Cover = CoverView.Of(settings, run.Solver is null ? "Pavement Plan Evaluation" : "Pavement Management Plan", scenario, display);
        Forecast = new ForecastView(plan);
        Summary = new PlanSummary(plan).View(Forecast.PciChart);
        Violations = MethodView.FirstOf("Rules that the plan breaks", run.Verdict.Violations, display,
            table => table.Text("Year", v => Display.Year(v.Year)).Text("Rule", v => Cell.Name(v.Rule)).Text("What is wrong", v => v.Message));
        Inventory = new InventoryView(run.Network, run.Inputs.Inventory, display);
        Map = MapSheet.Of(scenario.Sections.Map, scenario.Years) is { } sheet ? new MapView(plan, sheet) : null;
        Targets = run.Verdict.Targets.Count > 0 ? new TargetsView(plan) : null;
        Funding = new FundingView(plan);
        Programme = new ProgrammeView(plan);
        Sections = new SectionsView(plan);
        Stages = run.Solver?.Solution.Stages is { Count: > 0 } stages ? new StagesView(plan, stages) : null;
        Method = new MethodView(run.Network, run.Inputs, run.Warnings, [ScenarioText.Solver(run.Solver)], display);
        Years = [.. run.Replay.Totals.Select((t, y) => new YearRow(scenario.FirstYear + y, t.Cost, scenario.OverallBudget?.Annual?[y], t.MeanPci, run.DoNothing.Totals[y].MeanPci, t.Backlog))];
        Work = run.Replay.Work.Select(w => new WorkRow(plan.Ids[w.Section], scenario.FirstYear + w.Year, plan.NameOf(w.Treatment), scenario.Sections.Areas[w.Section], w.Cost, w.PciBefore, w.PciAfter));
    }

    public CoverView Cover { get; }

    public SummaryView Summary { get; }

    public Table? Violations { get; }

    public InventoryView Inventory { get; }

    public MapView? Map { get; }

    public ForecastView Forecast { get; }

    public TargetsView? Targets { get; }

    public FundingView Funding { get; }

    public ProgrammeView Programme { get; }

    public SectionsView Sections { get; }

    public StagesView? Stages { get; }

    public MethodView Method { get; }

    public IReadOnlyList<YearRow> Years { get; }

    /// <summary>Every item, made only as a template reads it.</summary>
    public IEnumerable<WorkRow> Work { get; }
}
