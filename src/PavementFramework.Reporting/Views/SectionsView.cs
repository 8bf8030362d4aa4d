using PavementFramework.Engine.Auditing;

namespace PavementFramework.Reporting.Views;

/// <summary>The lists by section: what is left unfunded, and each section's path.</summary>
internal sealed class SectionsView
{
    private const int YearsAcross = 15;

    private readonly PlanFacts plan;
    private readonly Display display;

    public SectionsView(PlanFacts plan)
    {
        (this.plan, display) = (plan, plan.Display);
        var (replay, areas) = (plan.Run.Replay, plan.Scenario.Sections.Areas);
        Need[] needs = [.. replay.FinalNeeds.OrderByDescending(n => n.Cost).ThenBy(n => n.Section)];
        double[] costs = Rounding.Apportion(needs.Select(n => n.Cost), plan.Costs.Decimals), needAreas = Rounding.Apportion(needs.Select(n => display.Area(areas[n.Section])));
        string Remedy(int treatment) => treatment == Plan.NoWork ? "None would lift it" : plan.NameOf(treatment);
        NeedsByTreatment = Table.Of($"Needs left at the end of {plan.LastYear}", Enumerable.Range(0, needs.Length).GroupBy(i => needs[i].Treatment).OrderBy(g => (uint)g.Key))
            .Text("Cheapest treatment that would serve", g => Remedy(g.Key), "Total")
            .Number("Sections", g => display.Number(g.Count()), display.Number(needs.Length))
            .Number($"Area ({display.AreaUnit})", g => display.Number(g.Sum(i => needAreas[i])), display.Number(needAreas.Sum()))
            .Number(display.InMoney("Cost"), g => g.Key == Plan.NoWork ? Cell.None : plan.Amount(g.Sum(i => costs[i])), plan.Amount(costs.Sum()))
            .Build($"Costs are at {plan.LastYear} prices.");

        int shown = plan.Listed(needs.Length);
        Cell OrRest(int i, Func<Need, Cell> cell) => i < shown ? cell(needs[i]) : "";
        Needs = Table.Of($"Sections below their critical PCI at the end of {plan.LastYear}", Math.Min(needs.Length, shown + 1))
            .Text("Section", i => i < shown ? plan.Ids[needs[i].Section] : $"{display.Number(needs.Length - shown)} more", "Total")
            .Number($"Area ({display.AreaUnit})", i => display.Number(i < shown ? needAreas[i] : needAreas[shown..].Sum()), display.Number(needAreas.Sum()))
            .Number("PCI", i => OrRest(i, n => display.Pci(replay.PathOf(n.Section)[^1])))
            .Number("Critical PCI", i => OrRest(i, n => display.Plain(plan.Run.Network.Sections[n.Section].CriticalPci, 1)))
            .Text("Treatment", i => OrRest(i, n => Remedy(n.Treatment)))
            .Number(display.InMoney("Cost"), i => i >= shown ? plan.Amount(costs[shown..].Sum()) : needs[i].Treatment == Plan.NoWork ? Cell.None : plan.Amount(costs[i]), plan.Amount(costs.Sum()))
            .Build(shown < needs.Length ? $"These are the {display.Number(shown)} costliest of {display.Number(needs.Length)}. plan.xlsx (--format xlsx) lists every one." : null);

        int listed = plan.Listed(areas.Length);
        var all = Enumerable.Range(0, areas.Length);
        int[] sections = [.. listed == areas.Length ? all : all.OrderByDescending(s => plan.Trace.CostBySection[s]).Take(listed)];
        int across = (int)Math.Ceiling(replay.Years / Math.Ceiling(replay.Years / (double)YearsAcross));
        Paths = [.. Enumerable.Range(0, replay.Years).Chunk(across).Select(years => PathsIn(sections, years))];
        PathsNote = listed == areas.Length ? null
            : $"The network has {display.Number(areas.Length)} sections, too many to print. These are the {display.Number(listed)} with the most spent on them. plan.xlsx (--format xlsx) holds every one.";
        Codes = plan.Used.Length == 0 ? null : string.Join("; ", plan.Used.Select(t => $"{plan.Codes[t]} is {plan.NameOf(t)}"));
    }

    public Table? NeedsByTreatment { get; }

    public Table? Needs { get; }

    public IReadOnlyList<Table> Paths { get; }

    public string? PathsNote { get; }

    public string? Codes { get; }

    private Table PathsIn(int[] sections, int[] years)
    {
        Cell Rated(double pci, int treatment) => new(display.Number(Band.Round(pci)), Band.Of(pci).Style, treatment == Plan.NoWork ? null : plan.Codes[treatment]);
        var table = Table.Of($"PCI and work by section, {Display.Years(plan.Scenario.FirstYear + years[0], plan.Scenario.FirstYear + years[^1])}", sections)
            .Text("Section", s => Cell.Name(plan.Ids[s]))
            .Number("Start", s => Rated(plan.Run.Network.Sections[s].Start.Pci, Plan.NoWork), when: years[0] == 0);
        foreach (int year in years)
            table.Number(plan.YearOf(year), s => Rated(plan.Run.Replay.PathOf(s)[year], plan.Trace.BySection[s, year]));
        return table.Build()!;
    }
}
