using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using PavementFramework.Engine.Sections;
using PavementFramework.Hosting.Settings;
using PavementFramework.Inventory;
using PavementFramework.Inventory.Guessing;

namespace PavementFramework.Hosting.Starting;

/// <summary>Lays out a first scenario, with a comment beside each guess.</summary>
internal sealed class StarterText(InventoryGuess guess, SectionTable sections, Setting catalog)
{
    // Assumed yearly budgets per m2, of the order that holds the starter catalogs' networks level.
    private const double RoadBudget = 2.5, AirportBudget = 4;

    // A small network's budget must still pay for a whole overlay, which costs about as much as this many years' share.
    private const int FewestSections = 20;

    /// <summary>The guessed settings under <c>inventory</c>, each as JSON and with its reason.</summary>
    public static IEnumerable<(string Setting, string Json, string Reason)> Guesses(InventoryGuess guess)
    {
        var spec = guess.Spec;
        (string Setting, string? Value)[] plain =
        [
            ("units.area", spec.AreaUnit), ("units.length", spec.LengthUnit), ("sheet", spec.Sheet), ("decimalSeparator", spec.DecimalSeparator),
            ("dateOrder", spec.DateOrder), ("onBadRows", spec.SkipBadRows ? "skip" : null),
        ];
        return spec.Columns.OrderBy(column => column.Key != FieldNames.Id).Select(column => (Setting: $"columns.{column.Key}", Json: Json(column.Value)))
            .Concat(plain.Where(x => x.Value is not null).Select(x => (x.Setting, Json: Json(x.Value!))))
            .Select(x => (x.Setting, x.Json, guess.Reasons.GetValueOrDefault(x.Setting, "as given")));
    }

    public string Write(string inventoryPath, string catalogPath, int firstYear)
    {
        double rate = guess.IsAirport ? AirportBudget : RoadBudget;
        string budget = double.Parse((rate * sections.Areas.Average() * Math.Max(FewestSections, sections.Count)).ToString("G2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture).ToString("0", CultureInfo.InvariantCulture);
        string dated = guess.Spec.Columns.GetValueOrDefault(FieldNames.SurveyDate) is null or { Value: "" } ? "No survey date was found, so the PCIs are taken as those at the start of the first year." : "The plan starts next year.";
        return $$"""
            // Written by "pavement init". Check each guess, above all those marked ASSUMED; "pavement validate" shows what is understood.
            {
              "formatVersion": 1,
              "name": {{Json($"{Path.GetFileNameWithoutExtension(inventoryPath)}, with assumed curves, prices and budget")}},

              // Curves, treatments and prices for {{(guess.IsAirport ? "an airport" : "roads")}}. All are ASSUMED: edit that file.
              "extends": [{{Json(catalogPath)}}],

              // {{dated}}
              "horizon": { "firstYear": {{firstYear}}, "years": 10 },

              "inventory": {
                "file": {{Json(inventoryPath)}},
            {{Block("columns")}}{{Block("units")}}{{Lines("", "    ")}}  },

            {{Surfaces()}}
              // ASSUMED from the network's size. Put in your own, as one amount or by year: { "{{firstYear}}": 500000, ... }.
              "budget": { "annual": {{budget}}, "assumed": "The amount, from the network's size." },

              // For the cheapest plan that holds a condition, use "min-cost" with "targets": { "network": { "minMeanPci": 70 } }.
              "objective": "max-condition"
            }

            """;
    }

    private static string Json(string text) => $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private static string Json(IEnumerable<string> texts) => $"[{string.Join(", ", texts.Select(Json))}]";

    private static string Json(ColumnSource source) => source switch
    {
        { Formula: { } formula } => $"{{ \"formula\": {Json(formula.Text)} }}",
        { Value: { } value } => $"{{ \"value\": {(double.TryParse(value, CultureInfo.InvariantCulture, out _) ? value : Json(value))} }}",
        { Columns: [var only] } => Json(only),
        _ => Json(source.Columns!),
    };

    private string Block(string name) => Lines($"{name}.", "      ") is { Length: > 0 } lines ? $"    \"{name}\": {{\n{lines}    }},\n" : "";

    private string Lines(string prefix, string indent)
    {
        var lines = Guesses(guess)
            .Where(x => x.Setting[..(x.Setting.IndexOf('.', StringComparison.Ordinal) + 1)] == prefix)
            .Select(x => (Text: $"\"{x.Setting[prefix.Length..]}\": {x.Json},", x.Reason))
            .ToList();
        return string.Concat(lines.Select(line => $"{indent}{line.Text.PadRight(lines.Max(l => l.Text.Length))}  // {line.Reason.ReplaceLineEndings(" ")}\n"));
    }

    /// <summary>Points the catalog's asphalt-… and concrete-… entries at this inventory's own names for its surfaces.</summary>
    private string Surfaces()
    {
        var field = sections.Find(FieldNames.Surface);
        var names = Enumerable.Range(0, sections.Count).Select(s => field?.Text(s) ?? "").Distinct(StringComparer.OrdinalIgnoreCase).Order(StringComparer.Ordinal).ToLookup(SurfaceNames.IsConcrete);
        string note = names[true].Any()
            ? "Which surfaces are concrete is guessed from their names. All others, even unpaved ones, are planned as asphalt."
            : "No surface was recognised as concrete, so all are planned as asphalt, and null drops the catalog's entries for concrete.";
        return $"  // {note}\n{Entries("models")}{Entries("treatments")}";

        string Entries(string kind)
        {
            var lines = new List<string>();
            foreach (string name in catalog[kind]!.Members.Keys)
            {
                bool concrete = name.StartsWith("concrete", StringComparison.Ordinal);
                if (concrete || (name.StartsWith("asphalt", StringComparison.Ordinal) && names[true].Any()))
                    lines.Add($"    {Json(name)}: {(names[concrete].Any() ? $"{{ \"match\": {{ \"surface\": {Json(names[concrete])} }} }}" : "null")},\n");
            }
            return $"  \"{kind}\": {{\n{string.Concat(lines)}  }},\n";
        }
    }
}
