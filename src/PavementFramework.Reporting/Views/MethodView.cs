using PavementFramework.Engine.Results;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Sections;
using PavementFramework.Engine.Simulation;

namespace PavementFramework.Reporting.Views;

/// <summary>What a result rests on, and all that is needed to make it again.</summary>
internal sealed class MethodView
{
    private const int MostListed = 100;

    private readonly Display display;

    public MethodView(Network network, Inputs inputs, IReadOnlyList<string> warnings, IEnumerable<Finding> solvers, Display display)
    {
        this.display = display;
        var scenario = network.Scenario;
        Settings = Table.Of("The scenario", ScenarioText.Describe(scenario, display).Concat(solvers)).Text("Item", f => Cell.Name(f.Heading)).Text("Value", f => f.Text).Build()!;

        var critical = network.Sections.ToLookup(s => (int)s.Start.Model, s => s.CriticalPci);
        Models = Table.Of("Deterioration models", scenario.Models.Index())
            .Text("Model", m => Named(m.Item.Name, m.Item.Origin))
            .Text("Applies to", m => m.Item.Selector.SelectsAll && scenario.Models.Count > 1 ? "all other sections" : m.Item.Selector.ToString())
            .Number("Sections", m => display.Number(critical[m.Index].Count()))
            .Number("Critical PCI", m => ScenarioText.Range(critical[m.Index].DefaultIfEmpty(m.Item.CriticalPci), pci => display.Plain(pci)))
            .Text("Curve", m => ScenarioText.Plugin(m.Item.Origin))
            .Build(scenario.Sections.Find(FieldNames.CriticalPci) is null ? null : "A section's own critical PCI, where the inventory gives one, takes the place of its model's.")!;
        Treatments = Table.Of($"Treatments, at {scenario.Economics.PriceYear} prices", scenario.Treatments)
            .Text("Treatment", t => Named(t.Name, t.Origin))
            .Text(display.InMoney("Price"), t => Price(t))
            .Number("PCI window", t => $"{display.Plain(t.MinPci)}–{display.Plain(t.MaxPci)}")
            .Number("Lock (years)", t => display.Number(t.LockYears))
            .Text("Effect", t => ScenarioText.Plugin(t.Origin))
            .Text("Other rules", t => Rules(t, scenario) is { Length: > 0 } rules ? rules : Cell.None, when: scenario.Treatments.Any(t => Rules(t, scenario).Length > 0))
            .Build("A treatment may be used while the opening PCI is within its window. After it, the section takes no other work until its lock has run out.");
        Assumed = Table.Of("Figures that are not measured", Assumption.In(scenario).GroupBy(a => (a.Label, a.Note)))
            .Text("Setting", g => string.Join(", ", g.Select(a => a.Setting)))
            .Text("Basis", g => g.Key.Label)
            .Text("Note", g => g.Key.Note)
            .Build();
        Skipped = FirstOf("Rows left out of the inventory", inputs.Skipped, display,
            table => table.Text("Place", r => Cell.Name(r.Place)).Text("Section", r => r.Id).Text("Reason", r => r.Reason));
        Warnings = [.. warnings.Take(MostListed), .. Rest(warnings.Count, display) is { } rest ? [rest] : Array.Empty<string>()];
        Files = Table.Of("Inputs and plugins", inputs.Files.Concat(inputs.Plugins))
            .Text("File", f => f.Name).Text("Version", f => new Cell(f.Version ?? "", "name")).Text("SHA-256", f => new Cell(f.Sha256, "hash"))
            .Build();
        (Version, Overrides) = (inputs.ProgramVersion, inputs.Overrides);
    }

    public Table Settings { get; }

    public Table Models { get; }

    public Table? Treatments { get; }

    public Table? Assumed { get; }

    public Table? Skipped { get; }

    public IReadOnlyList<string> Warnings { get; }

    public Table? Files { get; }

    public string Version { get; }

    public IReadOnlyList<string> Overrides { get; }

    /// <summary>The first rows of a long list of faults, with a note on where the rest are.</summary>
    internal static Table? FirstOf<T>(string caption, IReadOnlyList<T> items, Display display, Func<TableBuilder<T>, TableBuilder<T>> columns) =>
        columns(Table.Of(caption, items.Take(MostListed))).Build(Rest(items.Count, display));

    private static string? Rest(int count, Display display) =>
        count > MostListed ? $"These are the first {MostListed} of {display.Number(count)}. The JSON result lists every one." : null;

    private static Cell Named(string name, Origin origin) =>
        name + (origin.Assumed, origin.Reconstructed) switch { (null, null) => "", (_, null) => " (assumed)", (null, _) => " (reconstructed)", _ => " (assumed, reconstructed)" };

    private string Price(TreatmentRule rule)
    {
        string unit = rule.Per == TreatmentRule.Each ? "section" : rule.Unit.Length == 0 ? rule.Per : Display.UnitName(rule.Unit);
        string per = $"per {unit}" + (rule.Unit.Length > 0 && rule.Per is not (FieldNames.Area or FieldNames.Length or TreatmentRule.Each) ? $" of {rule.Per}" : "");
        var (shownUnit, factor) = display.QuantityOf(rule);
        string price = rule.UnitCost switch
        {
            { Formula: { } formula } => $"{formula.Text}, {per}",
            { Table: { } points } => $"{string.Join("; ", points.Select(p => $"{display.Plain(p.Cost)} at PCI {display.Plain(p.Pci)}"))}, {per}",
            var flat => $"{display.Plain(flat.Flat)} {per}" + (Math.Abs(factor - 1) < 1e-9 ? "" : $" ({display.Significant(flat.Flat / factor, 3)} per {shownUnit})"),
        };
        return rule.FixedCost > 0 ? $"{price}, plus {display.Plain(rule.FixedCost, 2)} a project" : price;
    }

    private string Rules(TreatmentRule rule, Scenario scenario)
    {
        string?[] rules =
        [
            rule.Selector.SelectsAll ? null : $"Only where {rule.Selector}.",
            rule.Category is null ? null : $"Paid from {rule.Category}.",
            rule.MaxRepeats is { } most ? $"At most {display.Count(most, "use")} between renewals." : null,
            .. rule.Uses.Select(u => $"Uses {scenario.Resources[u.Resource].Name}: {(u.PerSection is null ? $"{display.Plain(u.PerProject)} a project" : u.PerSection.Text)}."),
            rule.Model is { } model ? $"Then follows {scenario.Models[model].Name}." : null,
        ];
        return string.Join(' ', rules.OfType<string>());
    }
}
