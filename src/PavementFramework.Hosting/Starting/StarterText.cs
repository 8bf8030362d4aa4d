using PavementFramework.Engine.Sections;
using PavementFramework.Hosting.Settings;
using PavementFramework.Inventory.Guessing;

namespace PavementFramework.Hosting.Starting;

/// <summary>Lays out a first scenario, with a comment beside each guess.</summary>
internal sealed class StarterText(Reading reading, Setting catalog, bool statesLanguage)
{
    /// <summary>A longer setting has its comment above it, not beside it.</summary>
    private const int LongestNoted = 60;

    private string SurfaceEntries => field ??= Surfaces();

    /// <param name="folder">The folder that paths are to be relative to; null for full paths.</param>
    /// <param name="catalogPath">The catalog that it extends.</param>
    /// <param name="policy">Null for a draft.</param>
    public string Write(string? folder, string catalogPath, StarterPolicy? policy)
    {
        var guess = reading.Guess;
        string inventoryPath = ReadingText.PathFrom(folder, guess.Spec.File);
        var settings = ReadingText.Settings(reading, folder).ToList();
        if (reading.Given["assumed"] is null && settings.FindAll(x => x.Reason.Contains("ASSUMED", StringComparison.Ordinal)) is [_, ..] guessed)
            settings.Add(("assumed", JsonText.Of($"Guessed, as the file does not say: {string.Join(", ", guessed.Select(x => x.Setting))}."), "Reports show this until you delete it"));
        string dated = guess.Spec.Columns.GetValueOrDefault(FieldNames.SurveyDate) is null or { Value: "" } ? "No survey date was found, so the PCIs are taken as those at the start of the first year." : "The plan starts next year.";
        bool isUs = guess.Spec.AreaUnit is "ft2" or "yd2" or "acre" || guess.Spec.LengthUnit is "ft" or "yd" or "mi";
        string language = statesLanguage ? $"\"language\": \"{(isUs ? "en-US" : "en-GB")}\", " : "";
        return $$"""
            // Written by "pavement init". Check each guess, above all those marked ASSUMED; "pavement validate" shows what is understood.
            {
              "formatVersion": 1,
              "name": {{JsonText.Of($"{Path.GetFileNameWithoutExtension(inventoryPath)}, with assumed curves, prices and budget")}},

              // Curves, treatments and prices for {{(guess.IsAirport ? "an airport" : "roads")}}. All are ASSUMED: edit that file.
              "extends": [{{JsonText.Of(catalogPath)}}],

              // {{dated}}
              "horizon": { "firstYear": {{guess.FirstYear}}, "years": {{StarterPolicy.Years}}, "tailYears": {{StarterPolicy.TailYears}} },

              "inventory": {
                "file": {{JsonText.Of(inventoryPath)}},
            {{Block(settings, "columns")}}{{Block(settings, "units")}}{{Lines(settings, "", "    ")}}  },

            {{SurfaceEntries}}
            {{(policy is null ? PolicyText.OfDraft(guess.FirstYear) : PolicyText.Settings(policy))}}
              // As the inventory's units suggest. Add "agency", "title" and "logo" for the cover.
              "report": { {{language}}"units": "{{(isUs ? "us" : "metric")}}" }
            }

            """;
    }

    private static string Block(List<(string Setting, string Json, string Reason)> settings, string name) =>
        Lines(settings, $"{name}.", "      ") is { Length: > 0 } lines ? $"    \"{name}\": {{\n{lines}    }},\n" : "";

    private static string Lines(List<(string Setting, string Json, string Reason)> settings, string prefix, string indent)
    {
        var lines = settings
            .Where(x => x.Setting[..(x.Setting.IndexOf('.', StringComparison.Ordinal) + 1)] == prefix)
            .Select(x => (Text: $"\"{x.Setting[prefix.Length..]}\": {x.Json},", Note: $"// {x.Reason.ReplaceLineEndings(" ")}"))
            .ToList();
        int width = lines.Select(line => line.Text.Length).Where(length => length <= LongestNoted).DefaultIfEmpty().Max();
        return string.Concat(lines.Select(line => line.Text.Length > width || line.Note.Contains("TO COMPLETE", StringComparison.Ordinal)
            ? $"{indent}{line.Note}\n{indent}{line.Text}\n"
            : $"{indent}{line.Text.PadRight(width)}  {line.Note}\n"));
    }

    /// <summary>Points the catalog's asphalt-… and concrete-… entries at this inventory's own names for its surfaces.</summary>
    private string Surfaces()
    {
        var names = ReadingText.Surfaces(reading).ToLookup(surface => surface.Kind == SurfaceKind.Concrete, surface => surface.Name);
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
                    lines.Add($"    {JsonText.Of(name)}: {(names[concrete].Any() ? $"{{ \"match\": {{ \"surface\": {JsonText.Of(names[concrete])} }} }}" : "null")},\n");
            }
            return $"  \"{kind}\": {{\n{string.Concat(lines)}  }},\n";
        }
    }
}
