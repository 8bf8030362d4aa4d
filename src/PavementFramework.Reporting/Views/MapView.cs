using System.Text;
using PavementFramework.Engine.Sections;
using PavementFramework.Reporting.Charts;
using PavementFramework.Reporting.Exports;
using PavementFramework.Reporting.Maps;
using PavementFramework.Reporting.Rendering;

namespace PavementFramework.Reporting.Views;

/// <summary>Three maps for print and for readers without scripts, and the data of the map that has a year control.</summary>
internal sealed class MapView
{
    private const string LiveName = "map";
    private const int ZoomSteps = 4;

    private readonly PlanFacts plan;
    private readonly MapSheet sheet;
    private readonly MapPainter painter;
    private readonly MapClass[] bands = [.. Band.All.Select((band, i) => new MapClass(band.Label, band.Paint, 1 + 0.3 * i))];

    // No work, and then each treatment that the plan uses.
    private readonly MapClass[] works;

    public MapView(PlanFacts plan, MapSheet sheet)
    {
        (this.plan, this.sheet, painter) = (plan, sheet, new MapPainter(sheet, plan.Scenario.Sections.Areas, plan.Display));
        works = [new("No work", new("#c3c8d0"), 1), .. plan.Used.Select((t, i) => new MapClass($"{plan.Codes[t]} {plan.NameOf(t)}", plan.PaintOf(t), 1.5 + 1.5 * i / plan.Used.Length))];
        int years = plan.Scenario.Years;
        Figure Condition(string name, int frame) => painter.Draw(name, $"Condition at the {Moment(frame)}", bands, f => Band.IndexOf(Pci(f, frame)), f => $"{Band.Round(Pci(f, frame))}");
        var heaviest = plan.Run.Replay.Work.GroupBy(w => w.Section).ToDictionary(g => g.Key, g => (int)g.MaxBy(w => w.Cost).Treatment);
        int Heaviest(MapFeature feature) => Commonest(feature, s => heaviest.GetValueOrDefault(s, Plan.NoWork));
        Still =
        [
            Condition("map-start", 0),
            painter.Draw("map-work", $"Each section's costliest work, {plan.Span}", works, f => ClassOf(Heaviest(f)), f => Heaviest(f) is >= 0 and var t ? plan.Codes[t] : ""),
            Condition("map-end", years),
        ];
    }

    public IReadOnlyList<Figure> Still { get; }

    /// <summary>An empty map, which the script fills.</summary>
    public Figure Live => painter.Frame(LiveName, "Condition and work by year", [.. bands, .. works], "", _ => "", painter.Legend(LiveName, bands));

    public IReadOnlyList<Key> WorkLegend => painter.Legend(LiveName, works);

    public string? Note => string.Join(' ', Notes()) is { Length: > 0 } note ? note : null;

    /// <summary>JSON for map.js. The default encoder escapes whatever could end a script element.</summary>
    public Markup Data
    {
        get
        {
            using var buffer = new MemoryStream();
            using (var json = new System.Text.Json.Utf8JsonWriter(buffer))
            {
                var (features, years) = (sheet.Features, plan.Scenario.Years);
                json.WriteStartObject();
                json.WriteNumber("firstYear", plan.Scenario.FirstYear);
                json.WriteNumber("years", years);
                json.WriteBoolean("isGrid", sheet.IsGrid);
                json.Strings("paths", features.Select(f => f.Path));
                json.Strings("names", features.Select(f => sheet.IsGrid ? $"Square of {plan.Display.Count(f.Sections.Length, "section")}" : plan.Ids[f.Sections[0]]));
                json.WriteBase64String("kinds", features.Select(f => (byte)Array.IndexOf(MapPainter.Kinds, f.Kind)).ToArray());
                json.WriteBase64String("pci", features.SelectMany(f => Enumerable.Range(0, years + 1).Select(frame => (byte)Band.Round(Pci(f, frame)))).ToArray());
                json.WriteBase64String("work", features.SelectMany(f => Enumerable.Range(0, years).Select(y => (byte)ClassOf(Commonest(f, s => plan.Trace.BySection[s, y])))).ToArray());
                json.WriteBase64String("labelled", painter.Labelled.Select(f => (byte)f).ToArray());
                void Styles(MapClass style) => json.Objects("styles", MapPainter.Kinds, kind =>
                {
                    foreach (var (attribute, value) in painter.Style(LiveName, kind, style))
                        json.WriteString(attribute, value);
                });
                json.Objects("bands", Band.All.Zip(bands), band =>
                {
                    json.WriteString("name", band.First.Name);
                    json.WriteNumber("from", band.First.From);
                    Styles(band.Second);
                });
                json.Objects("works", works.Index(), work =>
                {
                    json.WriteString("name", work.Index == 0 ? "no work" : plan.NameOf(plan.Used[work.Index - 1]));
                    json.WriteString("code", work.Index == 0 ? "" : plan.Codes[plan.Used[work.Index - 1]]);
                    Styles(work.Item);
                });
                json.Strings("scales", Enumerable.Range(0, ZoomSteps).Select(step => sheet.Frame.Scale(plan.Display, 1 << step).Label));
                json.Strings("totals", Enumerable.Range(0, years + 1).Select(Totals));
                json.WriteEndObject();
            }
            return new Markup(Encoding.UTF8.GetString(buffer.ToArray()));
        }
    }

    private string Moment(int frame) => frame == 0 ? $"start of {plan.YearOf(0)}" : $"end of {plan.YearOf(frame - 1)}";

    private string Totals(int frame) => frame == 0
        ? $"Mean PCI {plan.Display.Pci(plan.OpeningPci)} at the {Moment(0)}, before any work."
        : $"Mean PCI {plan.Display.Pci(plan.Run.Replay.Totals[frame - 1].MeanPci)} at the {Moment(frame)}. Work that year: "
            + $"{plan.Display.Count(plan.WorkByYear[frame - 1].Count, "section")}, {plan.Display.WithCurrency(plan.Amount(plan.Costs.ByYear[frame - 1]))}.";

    private double Pci(MapFeature feature, int frame)
    {
        double points = 0, area = 0;
        foreach (int s in feature.Sections)
        {
            points += plan.Scenario.Sections.Areas[s] * (frame == 0 ? plan.Run.Network.Sections[s].Start.Pci : plan.Run.Replay.PathOf(s)[frame - 1]);
            area += plan.Scenario.Sections.Areas[s];
        }
        return points / area;
    }

    private int ClassOf(int treatment) => Array.IndexOf(plan.Used, treatment) + 1;

    /// <summary>The treatment on most of the feature's treated area, or no work.</summary>
    private int Commonest(MapFeature feature, Func<int, int> treatmentOf) => feature.Sections is [var only] ? treatmentOf(only)
        : feature.Sections.Where(s => treatmentOf(s) != Plan.NoWork).GroupBy(treatmentOf).MaxBy(g => g.Sum(s => plan.Scenario.Sections.Areas[s]))?.Key ?? Plan.NoWork;

    private IEnumerable<string> Notes()
    {
        var display = plan.Display;
        if (sheet.IsGrid)
            yield return $"The network is too large to draw section by section. Each square, about {sheet.Frame.Distance(MapSheet.Square, display)} across, shows its sections' mean PCI by area and, of any work on them, the most extensive. plan.geojson (--format geojson) holds every shape.";
        if (painter.Labelled.Count > 0)
            yield return "Where there is room, a section is labelled with its PCI or its treatment's code.";
        if (sheet.Features.Any(f => f.Kind != ShapeKind.Polygon))
            yield return "The worse the condition, the wider the line.";
        if (sheet.Unshaped > 0)
            yield return $"The map leaves out {display.Count(sheet.Unshaped, "section")} with no geometry.";
        if (sheet.Strays > 0)
            yield return $"The map leaves out {display.Count(sheet.Strays, "section")} lying very far from the rest; check the coordinates.";
    }
}
