using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Results;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Reporting.Charts;

namespace PavementFramework.Reporting.Views;

/// <summary>The variables of risk.html and risk.md.</summary>
internal sealed class RiskPage
{
    private const int MostSections = 25;

    private readonly RiskAnalysis risk;
    private readonly Scenario scenario;
    private readonly Display display;

    public RiskPage(RiskAnalysis risk, ReportSettings settings, Display display)
    {
        var run = risk.Run;
        (this.risk, scenario, this.display) = (risk, run.Scenario, display);
        int decimals = PrintedCosts.DecimalsFor(risk.TotalCost.Planned);
        Cover = CoverView.Of(settings, "Pavement Plan Risk Study", scenario, display);
        Method = new MethodView(run.Network, run.Inputs, run.Warnings, [ScenarioText.Solver(run.Solver), new("Draws", $"{display.Number(risk.Draws)}, from the seed {risk.Seed}")], display);

        double[] budget = scenario.OverallBudget is { Annual: { } annual, CarryOver: false } ? annual : [];
        var costs = Bands("cost-bands", Axis.Money("Cost", risk.Cost.SelectMany(i => new[] { i.P95, i.Planned }).Concat(budget), display), risk.Cost);
        CostChart = (budget.Length == 0 ? costs : costs.Levels("Budget", Paint.Limit, budget)).Finish("Cost by year");
        var pciChart = Bands("pci-bands", Axis.Percent("Mean PCI", risk.MeanPci.SelectMany(i => new[] { i.P5, i.P95, i.Planned }), display), risk.MeanPci).Finish("Mean PCI at each year's end");
        Pci = ByYear("Mean PCI at each year's end", risk.MeanPci, 1);
        Cost = ByYear(display.InMoney("Cost by year"), risk.Cost, decimals);
        Budgets = Table.Of(display.InMoney("Budgets"), risk.Budgets)
            .Text("Budget", b => b.Planned.Cap.Name)
            .Text("Years", b => Display.Years(scenario.FirstYear + b.Planned.Cap.FromYear, scenario.FirstYear + b.Planned.Cap.ToYear))
            .Number("Limit", b => display.Number(b.Planned.Cap.Limit, decimals))
            .Number("Planned", b => display.Number(b.Planned.Used, decimals))
            .Number("Chance of keeping it", b => Chance(b.Chance))
            .Build();
        Targets = Table.Of("Targets", risk.TargetYears)
            .Text("Target", t => $"{t.Planned.Target.Name} ({t.Planned.Target.Setting})")
            .Text("Year", t => Display.Year(scenario.FirstYear + t.Planned.Year))
            .Number("Asked", t => Level(t.Planned, t.Planned.Target.Level[t.Planned.Year]))
            .Number("Planned", t => Level(t.Planned, t.Planned.Value))
            .Number("Chance of meeting it", t => Chance(t.Chance))
            .Build();
        Sections = Table.Of("Sections most at risk", risk.Sections.Take(MostSections))
            .Text("Section", s => new Cell(scenario.Sections.Ids[s.Section], "name"))
            .Number("Critical PCI", s => display.Plain(run.Network.Sections[s.Section].CriticalPci))
            .Number("Lowest PCI, planned", s => display.Pci(run.Replay.PathOf(s.Section).ToArray().Min()))
            .Number("Lowest PCI, mean of draws", s => display.Pci(s.MeanLowestPci))
            .Number("Chance below critical", s => Chance(s.ChanceBelowCritical))
            .Number("Chance outside window", s => Chance(s.ChanceOutsideWindow))
            .Build(risk.Sections.Count > MostSections ? $"These are the first {MostSections}. The JSON result lists up to {RiskAnalysis.MostSections}." : null);
        Spreads = Table.Of("Spreads", scenario.Risk.All)
            .Text("Setting", s => new Cell($"risk.{s.Setting}", "name"))
            .Text("What varies", s => s.Meaning)
            .Number("Standard deviation", s => display.Percent(s.Value))
            .Text("Basis", s => s.IsAssumed ? "assumed" : "the scenario")
            .Build(scenario.Risk.Assumed is { } note ? $"Assumed: {note}" : null)!;
        string[] alerts = [.. SummaryView.Stopped(run.StoppedBy), .. run.Status switch
        {
            RunStatus.RulesBroken => ["The plan breaks rules as it stands, before any uncertainty."],
            RunStatus.TargetsMissed => ["The plan misses targets as it stands, before any uncertainty."],
            _ => Array.Empty<string>(),
        }];
        Summary = new SummaryView(alerts, [.. Tiles()], [.. Findings(), .. SummaryView.Caveats(scenario, run.Inputs, run.Warnings.Count, display)], pciChart);
    }

    public CoverView Cover { get; }

    public SummaryView Summary { get; }

    public Table Pci { get; }

    public Figure CostChart { get; }

    public Table Cost { get; }

    public Table? Budgets { get; }

    public Table? Targets { get; }

    public Table? Sections { get; }

    public Table Spreads { get; }

    public MethodView Method { get; }

    private IEnumerable<Tile> Tiles()
    {
        var final = risk.MeanPci[^1];
        yield return new($"Mean PCI, end of {scenario.FirstYear + scenario.Years - 1}", $"{display.Pci(final.P5)}–{display.Pci(final.P95)}", $"in nine draws of ten; planned {display.Pci(final.Planned)}");
        yield return new("Total cost, at most", display.RoundMoney(risk.TotalCost.P95), $"in 19 draws of 20; planned {display.RoundMoney(risk.TotalCost.Planned)}");
        if (risk.Budgets.Count > 0)
            yield return new("Every budget kept", Chance(risk.ChanceOfAllBudgets), "of the draws");
        if (risk.Targets.Count > 0)
            yield return new("Every target met", Chance(risk.ChanceOfAllTargets), "of the draws");
    }

    private IEnumerable<Finding> Findings()
    {
        yield return new("What was tested", $"The plan's work was carried out unchanged in {display.Count(risk.Draws, "possible future")}, each with its own deterioration, treatment effects and prices.");
        yield return new("Cost", $"In nine draws of ten the work costs from {display.RoundMoney(risk.TotalCost.P5)} to {display.RoundMoney(risk.TotalCost.P95)} in all.");
        if (risk.Targets.Count > 0)
            yield return new("Targets", $"The chance of meeting a target in every one of its years is {Display.List(risk.Targets.Select(t => $"{Chance(t.Chance)} for {t.Name}"))}.");
        if (risk.SectionsOutsideWindow > 0)
            yield return new("Timing", $"In a mean draw, {display.Plain(risk.SectionsOutsideWindow, 1)} of the sections reach some planned work with a PCI outside its window. Survey again before committing to later years' work.");
        if (scenario.Risk.All.Where(s => s.IsAssumed).Select(s => s.Setting).ToList() is { Count: > 0 } assumed)
            yield return new("Assumed spreads", $"These are assumed, not measured: {Display.List(assumed)}. The bands and chances are only as good as they are.");
    }

    private Plot Bands(string name, Axis y, IReadOnlyList<Interval> years) =>
        new Plot(name, Axis.Slots([.. years.Select((_, year) => Display.Year(scenario.FirstYear + year))]), y)
            .Ranges("Nine draws of ten", new Paint("#cfe3f4"), years.Select(i => (i.P5, i.P95)))
            .Ranges("Half of the draws", new Paint("#8fbde3"), years.Select(i => (i.P25, i.P75)))
            .Line("Planned", Paint.Plan, years.Select(i => i.Planned));

    private Table ByYear(string caption, IReadOnlyList<Interval> years, int decimals) => Table.Of(caption, years.Count)
        .Text("Year", year => Display.Year(scenario.FirstYear + year))
        .Number("Planned", year => display.Number(years[year].Planned, decimals))
        .Number("Mean of draws", year => display.Number(years[year].Mean, decimals))
        .Number("5%", year => display.Number(years[year].P5, decimals))
        .Number("Median", year => display.Number(years[year].P50, decimals))
        .Number("95%", year => display.Number(years[year].P95, decimals))
        .Build()!;

    private string Level(TargetYear target, double value) => target.Target.Kind == TargetKind.MaxShareBelow ? display.Percent(value) : display.Pci(value);

    /// <summary>Only what happened in no draw, or in all, reads as 0% or 100%.</summary>
    private string Chance(double chance) => chance switch
    {
        > 0 and < 0.01 => "under 1%",
        > 0.99 and < 1 => "over 99%",
        _ => display.Percent(chance, 0),
    };
}
