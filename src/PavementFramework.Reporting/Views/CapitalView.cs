using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Explaining;
using PavementFramework.Reporting.Facts;
using PavementFramework.Reporting.Writing;

namespace PavementFramework.Reporting.Views;

/// <summary>What a board adopts: the first year's jobs, every one, and the first five years' with who pays for each.</summary>
internal sealed class CapitalView : PlanView
{
    public CapitalView(PlanFacts plan, WorkReasons reasons, Display display)
        : base(plan, display)
    {
        FirstYear = WorkList(reasons);
        ByYear = Totals();
        Jobs = CapitalPlan();
    }

    public Table? FirstYear { get; }

    public Table ByYear { get; }

    public Table? Jobs { get; }

    private string Period => Display.Years(Scenario.FirstYear, Scenario.FirstYear + Facts.CapitalYears - 1);

    private Table? WorkList(WorkReasons reasons)
    {
        var jobs = Facts.JobsIn(0);
        var firmness = Run.Firmness;
        bool isShort = Facts.Listed(jobs.Count) == jobs.Count;
        var outside = Facts.WorkByYear[0].Where(IsCarriedByProject).OrderByDescending(item => Scenario.Treatments[item.Treatment].Outside(item.PciBefore)).ToList();
        var facts = new
        {
            Year = Scenario.FirstYear,
            Margin = firmness is null ? null : Display.Percent(Scenario.Review.Margin, 0),
            MarginalShare = Display.Percent(firmness?.MarginalShare ?? 0, 0),
            SolverPrices = firmness?.UsesSolverPrices,
            LeavesOut = jobs.Any(job => job.Items.Length < job.Members),
            Outside = outside.Count,
            OutsideExamples = outside.Take(3).Select(item => $"{Facts.Ids[item.Section]} (PCI {Band.Round(item.PciBefore)})").ToArray(),
        };
        var listed = jobs.OrderByDescending(job => job.Treatment).ThenBy(job => job.Stretch.Street, StringComparer.OrdinalIgnoreCase).ThenBy(job => job.Items[0].Section);
        return Place(Display.Table("capital.first_year", listed, facts))
            .Text("treatment", job => Facts.NameOf(job.Treatment), Display.Count("job", jobs.Count))
            .Number("sections", job => Sections(job), when: Scenario.ProjectField is not null)
            .Number("quantity", job => Quantity(job.Treatment, job.Quantity))
            .Number("pci", job => $"{Band.Round(job.PciBefore)} → {Band.Round(job.PciAfter)}")
            .Number("cost", job => Amount(job.Cost), Amount(Facts.Costs.StartedIn(0)))
            .Text("standing", job => Standing(job), when: firmness is not null)
            .Text("why", job => new Cell(Why(job, reasons), "why"), when: isShort && !Facts.ListsEnds)
            .Build();
    }

    /// <summary>Whether the window admits the mean of the item's project, and not the section itself.</summary>
    private bool IsCarriedByProject(WorkItem item)
    {
        var (rule, unit) = (Scenario.Treatments[item.Treatment], Run.Network.Units[Run.Network.UnitOf(item.Section)]);
        return !rule.WindowAdmits(item.PciBefore) && rule.WindowAdmits(unit.MeanPci(unit.Start()));
    }

    private Table Totals()
    {
        var years = Enumerable.Range(0, Facts.CapitalYears);
        double Paid(int year, int payer) => Facts.JobsIn(year).Sum(job => job.ByPayer[payer]);
        var table = Display.Table("capital.by_year", years, new { Span = Period })
            .Text("year", year => YearOf(year))
            .Number("jobs", year => Display.Number(Facts.JobCount(year)), Display.Number(years.Sum(Facts.JobCount)))
            .Number("cost", year => Amount(Facts.Costs.StartedIn(year)), Amount(years.Sum(Facts.Costs.StartedIn)));
        foreach (var (payer, name) in Payers)
            table.Series(name, year => Amount(Paid(year, payer)), Amount(years.Sum(year => Paid(year, payer))));
        return table.Build()!;
    }

    /// <summary>A long plan shows each year's costliest jobs, and then sums the rest in a row.</summary>
    private Table? CapitalPlan()
    {
        var years = Enumerable.Range(0, Facts.CapitalYears);
        int count = years.Sum(Facts.JobCount), listed = Facts.Listed(count);
        int perYear = listed == count ? count : Math.Max(3, listed / Facts.CapitalYears);
        var rows = years.SelectMany(year => Facts.Lines(year, perYear)).ToList();
        var table = Display.Table("capital.jobs", rows, new { Span = Period, Total = count, Shown = perYear })
            .Text("year", row => YearOf(row.Year))
            .Text("project", row => row.Job is { } job ? Cell.Name(Facts.PlaceOf(job)) : Say("more_rows", new { Rows = row.Jobs }))
            .Text("treatment", row => row.Job is { } job ? Facts.NameOf(job.Treatment) : "")
            .Text("standing", row => row.Job is { } job ? Standing(job) : "", when: Run.Firmness is not null)
            .Text("grant", row => row.Job?.Grant?.Name, when: Scenario.Grants.Count > 0)
            .Number("cost", row => Amount(row.Cost), Amount(rows.Sum(row => row.Cost)));
        foreach (var (payer, name) in Payers)
            table.Series(name, row => row.ByPayer[payer] > 0 ? Amount(row.ByPayer[payer]) : Cell.None, Amount(rows.Sum(row => row.ByPayer[payer])));
        return table.Build();
    }

    private TableBuilder<JobRow> Place(TableBuilder<JobRow> table) => Facts.ListsEnds
        ? table
            .Text("street", job => job.Stretch.Street)
            .Text("from", job => job.Stretch.From)
            .Text("to", job => job.Stretch.To)
        : table.Text("project", job => Cell.Name(Facts.PlaceOf(job)));

    private string Sections(JobRow job) =>
        job.Items.Length == job.Members ? Display.Number(job.Members) : Say("capital.some_sections", new { Treated = job.Items.Length, job.Members });

    private Cell Standing(JobRow job) => job.Standing is { } standing ? Say(standing.IsFirm ? "standing.firm" : "standing.marginal") : "";
}
