using PavementFramework.Engine;
using PavementFramework.Engine.Results;
using PavementFramework.Engine.Sections;
using PavementFramework.Engine.Simulation;
using PavementFramework.Reporting.Charts;

namespace PavementFramework.Reporting.Views;

/// <summary>The network as it opens the first year. Means here are by area alone.</summary>
internal sealed class InventoryView
{
    private const int MostGroups = 25;

    private readonly Network network;
    private readonly Display display;
    private readonly double[] areas;

    public InventoryView(Network network, InventorySummary surveyed, Display display)
    {
        (this.network, this.display, areas) = (network, display, network.Scenario.Sections.Areas);
        var scenario = network.Scenario;
        int[] all = [.. Enumerable.Range(0, areas.Length)];
        string mean = display.Pci(Mean(all));
        Text = $"The network has {display.Count(areas.Length, "section")} and {display.AreaWithUnit(surveyed.Area)} of pavement. "
            + $"At the start of {scenario.FirstYear} its mean PCI, weighted by area, is {mean} ({Band.Of(Mean(all)).Name})."
            + (display.Pci(surveyed.MeanPci) == mean ? "" : $" As surveyed it was {display.Pci(surveyed.MeanPci)}; each survey has been aged along its section's curve to that date.")
            + (display.Pci(network.OpeningMeanPci) == mean ? "" : $" The plan's own means also count each section's weight, and on that footing it starts at {display.Pci(network.OpeningMeanPci)}.");

        var inBand = all.ToLookup(s => Band.IndexOf(network.Sections[s].Start.Pci));
        double[] bandAreas = [.. Band.All.Select((_, b) => inBand[b].Sum(s => areas[s]))];
        double[] printed = Rounding.Apportion(bandAreas.Select(display.Area)), shares = Rounding.Shares(bandAreas);
        Chart = BarList.Draw("condition", $"Share of the area in each rating at the start of {scenario.FirstYear}",
            [.. Band.All.Select((band, b) => (band.Label, band.Paint, shares[b], $"{display.Number(shares[b], 1)}%"))]);
        Bands = Table.Of($"Condition at the start of {scenario.FirstYear}", Band.All.Count)
            .Text("Rating", b => Band.All[b].Chip(), "Total")
            .Number("PCI", b => Band.All[b].Range)
            .Number("Sections", b => display.Number(inBand[b].Count()), display.Number(areas.Length))
            .Number($"Area ({display.AreaUnit})", b => display.Number(printed[b]), display.Number(printed.Sum()))
            .Number("Share", b => $"{display.Number(shares[b], 1)}%", display.Percent(1))
            .Build("A section is rated by its PCI rounded to a whole number.")!;

        var groupings = FieldNames.Groupings.Select(name => (Name: name, Field: scenario.Sections.Find(name))).Where(f => f.Field is not null)
            .Select(f => By(f.Name, all, s => f.Field!.Text(s) ?? "(blank)")).ToList();
        Groups = groupings.Count > 0 ? groupings : [By("model", all, s => scenario.Models[network.Sections[s].Start.Model].Name)];
    }

    public string Text { get; }

    public Figure Chart { get; }

    public Table Bands { get; }

    public IReadOnlyList<Table> Groups { get; }

    private double Mean(int[] sections) => sections.Sum(s => areas[s] * network.Sections[s].Start.Pci) / sections.Sum(s => areas[s]);

    private string BelowCritical(int[] sections) => display.Number(sections.Count(s => Pci.IsBelow(network.Sections[s].Start.Pci, network.Sections[s].CriticalPci)));

    private Table By(string field, int[] all, Func<int, string> valueOf)
    {
        var groups = all.GroupBy(valueOf, StringComparer.OrdinalIgnoreCase).Select(g => (Name: g.Key, Sections: g.ToArray())).OrderByDescending(g => g.Sections.Sum(s => areas[s])).ToList();
        int others = groups.Count > MostGroups + 1 ? groups.Count - MostGroups : 0;
        if (others > 0)
            groups = [.. groups[..MostGroups], ($"{display.Number(others)} smaller ones", [.. groups[MostGroups..].SelectMany(g => g.Sections)])];
        double[] groupAreas = [.. groups.Select(g => g.Sections.Sum(s => areas[s]))];
        double[] printed = Rounding.Apportion(groupAreas.Select(display.Area)), shares = Rounding.Shares(groupAreas);
        return Table.Of($"Condition by {field}", groups.Count)
            .Text(char.ToUpperInvariant(field[0]) + field[1..], g => groups[g].Name, "All")
            .Number("Sections", g => display.Number(groups[g].Sections.Length), display.Number(all.Length))
            .Number($"Area ({display.AreaUnit})", g => display.Number(printed[g]), display.Number(printed.Sum()))
            .Number("Share", g => $"{display.Number(shares[g], 1)}%", display.Percent(1))
            .Number("Below critical", g => BelowCritical(groups[g].Sections), BelowCritical(all))
            .Number("Mean PCI", g => display.Pci(Mean(groups[g].Sections)), display.Pci(Mean(all)))
            .Text("Rating", g => Band.Of(Mean(groups[g].Sections)).Chip(), Band.Of(Mean(all)).Chip())
            .Build()!;
    }
}
