using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Reporting.Charts;

namespace PavementFramework.Reporting.Views;

/// <summary>Condition and backlog year by year, with the plan and with no work.</summary>
internal sealed class ForecastView
{
    private readonly PlanFacts plan;
    private readonly Axis moments;

    public ForecastView(PlanFacts plan)
    {
        this.plan = plan;
        var (run, display) = (plan.Run, plan.Display);
        moments = Moments(plan.Scenario);
        double[] From(double opening, Replay replay, Func<YearTotals, double> figure) => [opening, .. replay.Totals.Select(figure)];
        double[] pci = From(plan.OpeningPci, run.Replay, t => t.MeanPci), idlePci = From(plan.OpeningPci, run.DoNothing, t => t.MeanPci);
        var targets = plan.Scenario.Targets.Where(t => t.Kind == TargetKind.MinMeanPci && t.Selector.SelectsAll).ToList();
        var plot = new Plot("pci", moments, Axis.Percent("Mean PCI at the end of the year", [.. pci, .. idlePci, .. targets.SelectMany(t => t.Level)], display))
            .Line("With this plan", Paint.Plan, pci).Line("With no work", Paint.DoNothing, idlePci);
        foreach (var target in targets)
            plot.Levels(targets.Count == 1 ? "Target" : $"Target: {target.Name}", Paint.Limit, [double.NaN, .. target.Level]);
        PciChart = plot.Finish("Mean PCI with the plan and with no work");

        double openingBacklog = plan.OpeningNeeds.Sum(n => n.Cost);
        double[] backlog = From(openingBacklog, run.Replay, t => t.Backlog), idleBacklog = From(openingBacklog, run.DoNothing, t => t.Backlog);
        double[] below = From(plan.OpeningNeeds.Count, run.Replay, t => t.BelowCritical), idleBelow = From(plan.OpeningNeeds.Count, run.DoNothing, t => t.BelowCritical);
        double[] beyond = From(plan.OpeningNeeds.Count(n => n.Treatment == Plan.NoWork), run.Replay, t => t.BeyondTreatment);
        bool anyBelow = below.Concat(idleBelow).Any(n => n > 0), anyBacklog = backlog.Concat(idleBacklog).Any(b => b > 0);
        BacklogChart = !anyBacklog ? null : new Plot("backlog", moments, Axis.Money("Backlog at the end of the year", [.. backlog, .. idleBacklog], display))
            .Line("With this plan", Paint.Plan, backlog).Line("With no work", Paint.DoNothing, idleBacklog).Finish("Backlog with the plan and with no work");
        ByYear = Table.Of(anyBelow ? "Condition and backlog at the end of each year" : "Condition at the end of each year", pci.Length)
            .Text("Year", i => moments.Ticks[i].Label)
            .Number("Mean PCI", i => display.Pci(pci[i]))
            .Number("Mean PCI, no work", i => display.Pci(idlePci[i]))
            .Number("Sections below critical", i => display.Number(below[i]), when: anyBelow)
            .Number("Of which beyond treatment", i => display.Number(beyond[i]), when: beyond.Any(n => n > 0))
            .Number("Below critical, no work", i => display.Number(idleBelow[i]), when: anyBelow)
            .Number(display.InMoney("Backlog"), i => plan.Amount(backlog[i]), when: anyBacklog)
            .Number(display.InMoney("Backlog, no work"), i => plan.Amount(idleBacklog[i]), when: anyBacklog)
            .Build(anyBelow
                ? "Backlog is the cost, at that year's prices, of the cheapest treatment that would lift each section below its critical PCI to that level. It leaves out any section that no treatment would lift."
                : "No section is below its critical PCI in any year, even with no work, so there is no backlog.")!;
        BandCharts = [Bands("bands", "with the plan", run.Replay), Bands("bands-no-work", "with no work", run.DoNothing)];
    }

    public Figure PciChart { get; }

    public Table ByYear { get; }

    public IReadOnlyList<Figure> BandCharts { get; }

    public Figure? BacklogChart { get; }

    /// <summary>The start of the first year, then each year's end.</summary>
    internal static Axis Moments(Scenario scenario) => Axis.Slots(["Start", .. Enumerable.Range(scenario.FirstYear, scenario.Years).Select(Display.Year)]);

    private Figure Bands(string name, string how, Replay replay)
    {
        double[] areas = plan.Scenario.Sections.Areas;
        double[][] shares = [.. Band.All.Select(_ => new double[replay.Years + 1])];
        double total = areas.Sum();
        for (int s = 0; s < areas.Length; s++)
        {
            double share = 100 * areas[s] / total;
            var path = replay.PathOf(s);
            shares[Band.IndexOf(plan.Run.Network.Sections[s].Start.Pci)][0] += share;
            for (int year = 0; year < path.Length; year++)
                shares[Band.IndexOf(path[year])][year + 1] += share;
        }
        var axis = Axis.Spanning("Share of the area (%)", 0, 100, plan.Display) with { Describe = share => plan.Display.Percent(share / 100) };
        return new Plot(name, moments, axis).Stack(Band.All.Select((band, b) => (band.Label, band.Paint, shares[b]))).Finish($"Area by rating at the end of each year, {how}");
    }
}
