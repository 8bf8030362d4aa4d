using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Reporting.Charts;
using PavementFramework.Reporting.Facts;
using PavementFramework.Reporting.Writing;

namespace PavementFramework.Reporting.Views;

/// <summary>Condition and backlog year by year, with the plan and with no work.</summary>
internal sealed class ForecastView : PlanView
{
    private readonly Axis moments;

    public ForecastView(PlanFacts plan, Display display)
        : base(plan, display)
    {
        moments = Moments(Scenario, display);
        var pci = From(plan.OpeningPci, t => t.MeanPci);
        var backlog = From(plan.OpeningNeeds.Sum(n => n.Cost), t => t.Backlog);
        var below = From(plan.OpeningNeeds.Count, t => t.BelowCritical);
        var beyond = From(plan.OpeningNeeds.Count(n => n.Treatment == Plan.NoWork), t => t.BeyondTreatment);
        bool anyBelow = below.Both.Any(n => n > 0), anyBacklog = backlog.Both.Any(b => b > 0);

        PciChart = WithTargets(pci);
        BacklogChart = anyBacklog
            ? Lines("backlog", Axis.Money(Say("axis.year_end_backlog"), backlog.Both, display), backlog).Finish(Say("forecast.backlog_chart"))
            : null;
        ByYear = display.Table("forecast.by_year", moments.Ticks.Count, new { AnyBelow = anyBelow })
            .Text("year", i => moments.Ticks[i].Label)
            .Number("mean_pci", i => display.Pci(pci.Planned[i]))
            .Number("idle_mean_pci", i => display.Pci(pci.Idle[i]))
            .Number("sections_below", i => display.Number(below.Planned[i]), when: anyBelow)
            .Number("beyond_treatment", i => display.Number(beyond.Planned[i]), when: beyond.Planned.Any(n => n > 0))
            .Number("idle_below", i => display.Number(below.Idle[i]), when: anyBelow)
            .Number("backlog", i => Amount(backlog.Planned[i]), when: anyBacklog)
            .Number("idle_backlog", i => Amount(backlog.Idle[i]), when: anyBacklog)
            .Build()!;
        Indices = Run.Network.ShownIndices.Any() ? IndexTable() : null;
        BandCharts = [Bands("bands", "forecast.bands", Run.Replay), Bands("bands-no-work", "forecast.idle_bands", Run.DoNothing)];
    }

    public Figure PciChart { get; }

    public Table ByYear { get; }

    public Table? Indices { get; }

    public IReadOnlyList<Figure> BandCharts { get; }

    public Figure? BacklogChart { get; }

    /// <summary>The start of the first year, then each year's end.</summary>
    internal static Axis Moments(Scenario scenario, Display display) =>
        Axis.Slots([display.Say("column.start"), .. Enumerable.Range(scenario.FirstYear, scenario.Years).Select(Display.Year)]);

    private Pair From(double opening, Func<YearTotals, double> figure) =>
        new([opening, .. Run.Replay.Totals.Select(figure)], [opening, .. Run.DoNothing.Totals.Select(figure)]);

    private Table IndexTable()
    {
        var table = Display.Table("forecast.indices", moments.Ticks.Count).Text("year", i => moments.Ticks[i].Label);
        foreach (var (index, rule) in Run.Network.ShownIndices)
        {
            Cell Mean(Replay replay, int moment) =>
                Display.Number(moment == 0 ? Run.Network.Mean(s => Run.Network.Sections[s].Start.Indices![index]) : replay.MeanIndex(Run.Network, index, moment - 1), 2);
            string name = rule.Title ?? rule.Name;
            table.Series(name, i => Mean(Run.Replay, i)).Series(Say("forecast.idle_index", new { Name = name }), i => Mean(Run.DoNothing, i));
        }

        return table.Build()!;
    }

    private Plot Lines(string name, Axis y, Pair values) => new Plot(name, moments, y)
        .Line(Say("series.with_plan"), Paint.Plan, values.Planned)
        .Line(Say("series.with_no_work"), Paint.DoNothing, values.Idle);

    private Figure WithTargets(Pair pci)
    {
        var targets = Scenario.Targets.Where(t => t.IsMeanPci && t.Selector.SelectsAll).ToList();
        var plot = Lines("pci", Axis.Percent(Say("axis.year_end_pci"), [.. pci.Both, .. targets.SelectMany(t => t.Level)], Display), pci);
        foreach (var target in targets)
            plot.Levels(Say(targets.Count == 1 ? "series.target" : "series.named_target", new { target.Name }), Paint.Limit, [double.NaN, .. target.Level]);
        return plot.Finish(Say("forecast.pci_chart"));
    }

    private Figure Bands(string name, string caption, Replay replay)
    {
        double[] areas = Scenario.Sections.Areas;
        double[][] shares = [.. Band.All.Select(_ => new double[replay.Years + 1])];
        double total = areas.Sum();
        for (int s = 0; s < areas.Length; s++)
        {
            double share = 100 * areas[s] / total;
            var path = replay.PathOf(s);
            shares[Band.IndexOf(Run.Network.Sections[s].Start.Pci)][0] += share;
            for (int year = 0; year < path.Length; year++)
                shares[Band.IndexOf(path[year])][year + 1] += share;
        }

        var axis = Axis.Spanning(Say("axis.area_share"), 0, 100, Display) with { Describe = share => Display.Percent(share / 100) };
        return new Plot(name, moments, axis)
            .Stack(Band.All.Select((band, b) => (band.Label(Display), band.Paint, shares[b])))
            .Finish(Say(caption));
    }

    /// <summary>One figure at each moment, with the plan and with no work.</summary>
    private sealed record Pair(double[] Planned, double[] Idle)
    {
        public IEnumerable<double> Both => Planned.Concat(Idle);
    }
}
