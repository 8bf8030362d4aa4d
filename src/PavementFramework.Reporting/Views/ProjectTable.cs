using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Explaining;

namespace PavementFramework.Reporting.Views;

/// <summary>The programme as a board reads it: a row for each project and year, with the project's reason.</summary>
internal static class ProjectTable
{
    /// <summary>A section in no project stands for itself.</summary>
    public static string NameOf(PlanFacts plan, int section) => plan.Scenario.ProjectField?.Text(section) ?? plan.Ids[section];

    public static Table? Of(PlanFacts plan, WorkReasons reasons)
    {
        var (display, areas) = (plan.Display, plan.Scenario.Sections.Areas);
        var jobs = plan.WorkByYear.SelectMany(year => year.Zip(plan.Costs.OfItems(year), (Item, Cost) => (Item, Cost))
            .GroupBy(w => (plan.Trace.UnitOf(w.Item.Section), w.Item.Treatment))
            .Select(job => (Items: job.Select(w => w.Item).ToArray(), Cost: job.Sum(w => w.Cost)))
            .OrderByDescending(job => job.Cost));
        int Mean(WorkItem[] items, Func<WorkItem, double> pci) => Band.Round(items.Sum(w => areas[w.Section] * pci(w)) / items.Sum(w => areas[w.Section]));
        return Table.Of($"Work by project, {plan.Span}", jobs)
            .Text("Year", job => plan.YearOf(job.Items[0].Year), "Total")
            .Text("Project", job => Cell.Name(NameOf(plan, job.Items[0].Section)))
            .Text("Treatment", job => Cell.Name(plan.NameOf(job.Items[0].Treatment)))
            .Number("Sections", job => display.Number(job.Items.Length), display.Number(plan.Run.Replay.Work.Length))
            .Number(display.InMoney("Cost"), job => plan.Amount(job.Cost), plan.Amount(plan.Costs.Total))
            .Number("Mean PCI", job => $"{Mean(job.Items, w => w.PciBefore)} → {Mean(job.Items, w => w.PciAfter)}")
            .Text("Why", job => new Cell(ReasonText.OfProject([.. job.Items.Select(w => (reasons.Of(w), areas[w.Section]))], plan.Scenario, display), "why"))
            .Build("The tables that follow list each project's sections.");
    }
}
