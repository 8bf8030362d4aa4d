using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Results;
using PavementFramework.Reporting.Charts;

namespace PavementFramework.Reporting.Views;

/// <summary>The variables of sweep.html and sweep.md.</summary>
internal sealed class SweepPage
{
    private const int MostLines = 6;

    private readonly Display display;
    private readonly string lastYear;
    private readonly string footing;
    private readonly int decimals;

    public SweepPage(Sweep sweep, ReportSettings settings, Display display)
    {
        var (network, scenario) = (sweep.Network, sweep.Network.Scenario);
        (this.display, lastYear) = (display, Display.Year(scenario.FirstYear + scenario.Years - 1));
        decimals = PrintedCosts.DecimalsFor(sweep.Points.Concat(sweep.Cases).Max(c => c.Verdict?.TotalCost) ?? 0);
        footing = $"Final figures are for the end of {lastYear}, and money is each year's own."
            + (scenario.Targets.Count > 0 ? " Each plan comes as near the scenario's targets as it can, except that a least budget serves its own goal alone." : "")
            + (scenario.TailYears > 0 ? $" Plans also count the {display.Count(scenario.TailYears, "year")} after {lastYear}, which the average here leaves out." : "");
        FundingCase[] points = [.. sweep.Points.Where(p => p is { Totals: not null, AnnualBudget: not null })], cases = [.. sweep.Cases.Where(c => c.Totals is not null)];

        Cover = CoverView.Of(settings, "Pavement Funding Study", scenario, display);
        Inventory = new InventoryView(network, sweep.Inputs.Inventory, display);
        Method = new MethodView(network, sweep.Inputs, sweep.Warnings, [new($"Solver: {sweep.Solver}", "Run once or more for each level of funding, in place of the annual budget above")], display);
        Cases = Results("Funding cases", sweep.Cases, named: true);
        Points = Results("Results at each annual budget", sweep.Points, named: false);
        var lines = cases.Length > 0 ? cases : [.. points.Where((_, i) => i % ((points.Length + MostLines - 1) / MostLines) == 0)];
        Outlook = lines.Length == 0 ? null : new Outlook(network, [.. lines.Select(c => (TitleOf(c), c.Totals!))], display);

        double opening = network.OpeningMeanPci;
        if (points.Length > 0)
        {
            var x = Axis.Money("Annual budget", points.Select(p => p.AnnualBudget!.Value), display);
            IEnumerable<(double, double)> Curve(Func<FundingCase, double> figure) => points.Select(p => (p.AnnualBudget!.Value, figure(p)));
            PciChart = new Plot("pci-by-budget", x, Axis.Percent("Mean PCI", [opening, .. points.SelectMany(p => new[] { p.Totals![^1].MeanPci, p.Verdict!.AveragePci })], display))
                .Line($"End of {lastYear}", Paint.Plan, Curve(p => p.Totals![^1].MeanPci))
                .Line("Average over the years", Paint.Line(1), Curve(p => p.Verdict!.AveragePci))
                .Line($"Start of {scenario.FirstYear}", Paint.DoNothing with { Dash = "2 3" }, [(x.Min, opening), (x.Max, opening)], dotted: false)
                .Finish("Condition against the annual budget");
            BacklogChart = points.All(p => p.Totals![^1].Backlog == 0) ? null
                : new Plot("backlog-by-budget", x, Axis.Money("Backlog", points.Select(p => p.Totals![^1].Backlog), display))
                    .Line($"End of {lastYear}", Paint.Plan, Curve(p => p.Totals![^1].Backlog)).Finish("Backlog against the annual budget");
        }

        var needs = Backlog.Opening(network);
        Tile[] tiles =
        [
            new($"Mean PCI, start of {scenario.FirstYear}", display.Pci(opening), Band.Of(opening).Name),
            new($"Backlog, start of {scenario.FirstYear}", display.RoundMoney(needs.Sum(n => n.Cost)), $"{display.Count(needs.Count, "section")} below critical PCI"),
            .. cases.Where(c => c is { AnnualBudget: not null, Kind: not "no-funding" }).TakeLast(2).Select(c => new Tile(c.Title, display.RoundMoney(c.AnnualBudget!.Value), "a year")),
        ];
        Finding[] findings =
        [
            .. sweep.Cases.Count > 0 ? sweep.Cases.Select(c => new Finding(c.Title, Describe(c))) : Landmarks(points, scenario.OverallBudget?.Annual, opening),
            .. SummaryView.Caveats(scenario, sweep.Inputs, sweep.Warnings.Count, display),
        ];
        Summary = new SummaryView([.. SummaryView.Stopped(sweep.StoppedBy)], tiles, findings, PciChart ?? Outlook?.PciChart);
    }

    public CoverView Cover { get; }

    public SummaryView Summary { get; }

    public Table? Cases { get; }

    public Table? Points { get; }

    public Figure? PciChart { get; }

    public Figure? BacklogChart { get; }

    public Outlook? Outlook { get; }

    public InventoryView Inventory { get; }

    public MethodView Method { get; }

    private string TitleOf(FundingCase funding) => funding is { Kind: "level", AnnualBudget: { } budget } ? $"{display.Money(budget, decimals)} a year" : funding.Title;

    /// <summary>The points that a board asks about, where no case was named.</summary>
    private IEnumerable<Finding> Landmarks(FundingCase[] points, double[]? annual, double opening)
    {
        (string Heading, FundingCase? Point)[] landmarks =
        [
            ("Lowest budget tried", points.FirstOrDefault()),
            ("Current budget", Array.Find(points, p => annual?.All(a => a == p.AnnualBudget) == true)),
            ("Lowest tried that ends at today's PCI or better", Array.Find(points, p => p.Totals![^1].MeanPci >= opening)),
            ("Lowest tried that clears the backlog", points.Any(p => p.Totals![^1].BelowCritical > 0) ? Array.Find(points, p => p.Totals![^1].BelowCritical == 0) : null),
            ("Highest budget tried", points.Length > 1 ? points[^1] : null),
        ];
        return landmarks.Where(l => l.Point is not null).Select(l => new Finding(l.Heading, Describe(l.Point!)));
    }

    private string Describe(FundingCase funding)
    {
        if (funding is not { Totals: [.., var last], Verdict: { } verdict })
            return funding.Note ?? "No plan was found.";
        string spending = funding.AnnualBudget is > 0 and var budget ? $"With {display.Money(budget, decimals)} a year"
            : verdict.TotalCost == 0 ? "With nothing spent"
            : $"With {display.RoundMoney(verdict.TotalCost)} spent in all";
        return $"{spending}, mean PCI ends {lastYear} at {display.Pci(last.MeanPci)} ({Band.Of(last.MeanPci).Name}), with "
            + (last.BelowCritical == 0 ? "no backlog." : $"{display.Count(last.BelowCritical, "section")} below critical PCI and a backlog of {display.RoundMoney(last.Backlog)}.")
            + (verdict.Shortfall > 0 ? " Targets are not met." : "") + (funding.Note is null ? "" : $" {funding.Note}");
    }

    private Table? Results(string caption, IReadOnlyList<FundingCase> cases, bool named)
    {
        Cell Of(double? value, int places) => value is { } known ? display.Number(known, places) : Cell.None;
        var notes = cases.Where(c => c.Note is not null).Select(c => $"{TitleOf(c)}: {c.Note}").Prepend(footing);
        return Table.Of(display.InMoney(caption), cases)
            .Text("Case", c => c.Title, when: named)
            .Number("Annual budget", c => Of(c.AnnualBudget, decimals))
            .Number("Total spent", c => Of(c.Verdict?.TotalCost, decimals))
            .Number("Average PCI", c => Of(c.Verdict?.AveragePci, 1))
            .Number("Final PCI", c => Of(c.Totals?[^1].MeanPci, 1))
            .Number("Final backlog", c => Of(c.Totals?[^1].Backlog, decimals))
            .Number("Sections below critical", c => Of(c.Totals?[^1].BelowCritical, 0))
            .Text("Targets", c => c.Verdict is { Targets.Count: > 0 } v ? Cell.Verdict(v.Shortfall == 0 ? "Met" : "Not met", v.Shortfall == 0) : Cell.None, when: cases.Any(c => c.Verdict?.Targets.Count > 0))
            .Number("Proven gap", c => c.Gap is { } gap ? gap <= Run.ProvenGap ? "optimal" : display.Gap(gap) : Cell.None, when: cases.Any(c => c.Gap is not null))
            .Build(string.Join(' ', notes));
    }
}
