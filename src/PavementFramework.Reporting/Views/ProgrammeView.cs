using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Explaining;
using PavementFramework.Engine.Sections;

namespace PavementFramework.Reporting.Views;

/// <summary>The work, year by year, with the reason for each item.</summary>
internal sealed class ProgrammeView
{
    private readonly PlanFacts plan;
    private readonly Display display;
    private readonly WorkReasons reasons;

    public ProgrammeView(PlanFacts plan)
    {
        (this.plan, display, reasons) = (plan, plan.Display, new WorkReasons(plan.Run, plan.Trace));
        var (work, scenario) = (plan.Run.Replay.Work, plan.Scenario);
        var amounts = work.AggregateBy(w => (int)w.Treatment, (Items: 0, Quantity: 0.0), (sum, w) => (sum.Items + 1, sum.Quantity + w.Quantity)).ToDictionary();
        double[] shares = Rounding.Shares([.. plan.Used.Select(plan.Costs.OfTreatment)]);
        ByTreatment = Table.Of($"Work by treatment, {plan.Span}", plan.Used)
            .Text("Treatment", t => plan.NameOf(t), "Total")
            .Text("Code", t => plan.Codes[t])
            .Number("Items", t => display.Number(amounts[t].Items), display.Number(work.Length))
            .Number("Quantity", t => Quantity(t, amounts[t].Quantity))
            .Number(display.InMoney("Cost"), t => plan.Amount(plan.Costs.OfTreatment(t)), plan.Amount(plan.Costs.Total))
            .Number("Share", t => $"{display.Number(shares[Array.IndexOf(plan.Used, t)], 1)}%", $"{display.Number(shares.Sum(), 1)}%")
            .Build("Costs are in each year's own money. They are rounded so that every table adds up, so one may differ in its last digit from the exports.");

        int listed = plan.Listed(work.Length), perYear = listed == work.Length ? listed : Math.Max(3, listed / scenario.Years);
        Projects = scenario.ProjectField is not null && listed == work.Length ? ProjectTable.Of(plan, reasons) : null;
        Years = [.. plan.WorkByYear.Where(year => year.Count > 0).Select(year => OfYear(year, perYear))];
        int[] idle = [.. Enumerable.Range(0, scenario.Years).Where(y => plan.WorkByYear[y].Count == 0).Select(y => scenario.FirstYear + y)];
        Note = ((idle.Length > 0 ? $"There is no work in {Display.Years(idle)}. " : "") + (listed == work.Length ? ""
            : $"The plan has {display.Number(work.Length)} items, too many to print. Each year lists its {display.Number(perYear)} costliest and sums the rest by treatment. plan.csv and plan.xlsx list every one."))
            .TrimEnd() is { Length: > 0 } note ? note : null;
        ReturnUnit = $"PCI-years × {display.AreaUnit} per {(display.Currency.Length > 0 ? display.Currency : "unit of money")}";
    }

    public Table? ByTreatment { get; }

    public Table? Projects { get; }

    /// <summary>A table for each year that has work.</summary>
    public IReadOnlyList<Table> Years { get; }

    public string? Note { get; }

    public string ReturnUnit { get; }

    private string Quantity(int treatment, double priced)
    {
        var (unit, factor) = display.QuantityOf(plan.Scenario.Treatments[treatment]);
        return $"{(priced * factor < 100 ? display.Plain(priced * factor, 2) : display.Number(priced * factor))}\u00A0{unit}";
    }

    private Table OfYear(ArraySegment<WorkItem> work, int most)
    {
        double[] costs = plan.Costs.OfItems(work);
        var indices = Enumerable.Range(0, work.Count);
        int[] shown = work.Count <= most
            ? [.. indices.OrderByDescending(i => work[i].Treatment).ThenBy(i => plan.Scenario.ProjectField?.Text(work[i].Section), StringComparer.OrdinalIgnoreCase)]
            : [.. indices.OrderByDescending(i => costs[i]).Take(most)];
        var lines = shown.Select(i => (Item: work[i], Others: 0, Cost: costs[i], Reason: (WorkReason?)reasons.Of(work[i])))
            .Concat(indices.Except(shown).GroupBy(i => work[i].Treatment).OrderBy(g => g.Key)
                .Select(g => (Item: work[g.First()] with { Quantity = g.Sum(i => work[i].Quantity) }, Others: g.Count(), Cost: g.Sum(i => costs[i]), Reason: (WorkReason?)null)));
        int year = work[0].Year;
        var place = Projects is null ? plan.Scenario.Sections.Find(FieldNames.Branch) : plan.Scenario.ProjectField;

        // The year is in a heading too, since only the headings repeat on a table's later pages.
        return Table.Of($"Work in {plan.YearOf(year)}", lines)
            .Text("Section", l => Cell.Name(l.Others > 0 ? $"{display.Number(l.Others)} more" : plan.Ids[l.Item.Section]), "Total")
            .Text(Projects is null ? "Branch" : "Project", l => l.Others > 0 ? "" : place!.Text(l.Item.Section), when: place is not null)
            .Text("Treatment", l => Cell.Name(plan.NameOf(l.Item.Treatment)), display.Count(work.Count, "item"))
            .Number("Quantity", l => Quantity(l.Item.Treatment, l.Item.Quantity))
            .Number(display.InMoney($"{plan.YearOf(year)} cost"), l => plan.Amount(l.Cost), plan.Amount(plan.Costs.ByYear[year]))
            .Number("PCI", l => l.Others > 0 ? "" : $"{Band.Round(l.Item.PciBefore)} → {Band.Round(l.Item.PciAfter)}")
            .Number("Return", l => l.Reason is null ? "" : l.Item.Cost > 0 ? display.Significant(l.Reason.PciYears * display.Area(plan.Scenario.Sections.Areas[l.Item.Section]) / l.Item.Cost, 2) : Cell.None)
            .Text("Why", l => new Cell(l.Reason is null ? "" : Projects is null ? ReasonText.Of(l.Reason, plan.Scenario, display) : ReasonText.OfMember(l.Reason, display), "why"))
            .Build()!;
    }
}
