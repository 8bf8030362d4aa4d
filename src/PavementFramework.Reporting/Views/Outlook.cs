using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Simulation;
using PavementFramework.Reporting.Charts;

namespace PavementFramework.Reporting.Views;

/// <summary>Several plans for one network, year by year.</summary>
internal sealed class Outlook
{
    private const int PlansAcross = 6;

    public Outlook(Network network, IReadOnlyList<(string Name, YearTotals[] Totals)> plans, Display display)
    {
        var moments = ForecastView.Moments(network.Scenario);
        Figure Lines(string name, string caption, double opening, Func<YearTotals, double> figure, Func<double[], Axis> axis) => plans
            .Index().Aggregate(
                new Plot(name, moments, axis([opening, .. plans.SelectMany(p => p.Totals).Select(figure)])),
                (plot, plan) => plot.Line(plan.Item.Name, plan.Item.Totals.All(t => t.Cost == 0) ? Paint.DoNothing : Paint.Line(plan.Index), [opening, .. plan.Item.Totals.Select(figure)]))
            .Finish(caption);
        IEnumerable<Table> ByYear(string caption, Func<YearTotals[], (Cell[] Years, Cell? Total)> column) => plans.Chunk(PlansAcross).Select((some, part) =>
        {
            var columns = Array.ConvertAll(some, plan => column(plan.Totals));
            var table = Table.Of(caption + (part > 0 ? ", continued" : ""), network.Scenario.Years).Text("Year", y => moments.Ticks[y + 1].Label, columns[0].Total is null ? null : new Cell("Total"));
            foreach (var (plan, (years, total)) in some.Zip(columns))
                table.Number(plan.Name, y => years[y], total);
            return table.Build()!;
        });

        PciChart = Lines("pci", "Mean PCI by year", network.OpeningMeanPci, t => t.MeanPci, values => Axis.Percent("Mean PCI at the end of the year", values, display));
        BacklogChart = plans.SelectMany(p => p.Totals).All(t => t.Backlog == 0) ? null
            : Lines("backlog", "Backlog by year", Backlog.Opening(network).Sum(n => n.Cost), t => t.Backlog, values => Axis.Money("Backlog at the end of the year", values, display));
        int decimals = PrintedCosts.DecimalsFor(plans.Max(p => p.Totals.Sum(t => t.Cost)));
        Tables =
        [
            .. ByYear("Mean PCI at the end of each year", totals => ([.. totals.Select(t => (Cell)display.Pci(t.MeanPci))], null)),
            .. ByYear(display.InMoney("Spending by year"), totals => new PrintedCosts(totals, decimals) is var costs
                ? ([.. costs.ByYear.Select(c => (Cell)display.Number(c, decimals))], display.Number(costs.Total, decimals)) : default),
        ];
    }

    public Figure PciChart { get; }

    public Figure? BacklogChart { get; }

    public IReadOnlyList<Table> Tables { get; }
}
