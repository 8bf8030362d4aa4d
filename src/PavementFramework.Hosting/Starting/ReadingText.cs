using PavementFramework.Engine.Sections;
using PavementFramework.Hosting.Settings;
using PavementFramework.Inventory.Distresses;
using PavementFramework.Inventory.Guessing;

namespace PavementFramework.Hosting.Starting;

/// <summary>How an inventory is read, as settings and in words.</summary>
internal static class ReadingText
{
    /// <summary>The settings under <c>inventory</c>, each as JSON and with its reason. Those still to be completed come first.</summary>
    /// <param name="reading">The reading.</param>
    /// <param name="folder">The folder that paths are to be relative to; null for full paths.</param>
    public static IEnumerable<(string Setting, string Json, string Reason)> Settings(Reading reading, string? folder = null)
    {
        var (guess, spec) = (reading.Guess, reading.Guess.Spec);
        (string Setting, string? Value)[] words =
        [
            ("units.area", spec.AreaUnit), ("units.length", spec.LengthUnit), ("units.coordinates", spec.CoordinateUnit), ("sheet", spec.Sheet),
            ("decimalSeparator", spec.DecimalSeparator), ("dateOrder", spec.DateOrder), ("onBadRows", spec.SkipBadRows ? "skip" : null),
        ];
        (string Setting, int? Value)[] numbers = [("headerRow", spec.HeaderRow), ("headerRows", spec.HeaderRows)];
        var settled = spec.Columns.OrderBy(column => column.Key != FieldNames.Id).Select(column => (Setting: $"columns.{column.Key}", Json: JsonText.Of(column.Value)))
            .Concat(words.Where(x => x.Value is not null).Select(x => (x.Setting, Json: JsonText.Of(x.Value!))))
            .Concat(numbers.Where(x => x.Value is not null).Select(x => (x.Setting, Json: $"{x.Value}")))
            .Concat(spec.Distresses is { } found ? [(Setting: "distresses", Json: JsonOf(found, reading.Given["distresses"], folder))] : [])
            .Concat(reading.Given.Members.Where(x => x.Key is not ("file" or "columns" or "units")).Select(x => (Setting: x.Key, Json: x.Value.ToJson())))
            .Select(x => (x.Setting, x.Json, Reason: guess.Reasons.GetValueOrDefault(x.Setting, "as given")));
        var open = guess.Questions.Select(question => (question.Setting, Json: JsonText.Of(Question.Blank), Reason: $"TO COMPLETE: {question}"));
        return open.Concat(settled).DistinctBy(x => x.Setting);
    }

    /// <summary>The file's columns that no setting reads.</summary>
    public static List<string> Unused(Reading reading) => [.. reading.Guess.Table.Columns.Except(reading.Guess.Used).Select(column => column.Name)];

    /// <summary>Each surface, with how many sections have it and what it is taken for.</summary>
    public static List<(string Name, int Sections, SurfaceKind Kind)> Surfaces(Reading reading)
    {
        var kinds = reading.Guess.Surfaces.ToDictionary(StringComparer.OrdinalIgnoreCase);
        var surface = reading.Inventory?.Sections.Find(FieldNames.Surface);
        var values = reading.Inventory?.Sections is { } sections
            ? Enumerable.Range(0, sections.Count).Select(section => surface?.Text(section))
            : reading.Guess.ColumnOf(FieldNames.Surface) is { } column ? Enumerable.Range(0, column.Count).Select(column.Text) : [null];
        return
        [
            .. values.CountBy(value => value ?? "", StringComparer.OrdinalIgnoreCase).OrderBy(value => value.Key, StringComparer.Ordinal)
                .Select(value => (value.Key, value.Value, kinds.GetValueOrDefault(value.Key, SurfaceNames.OfName(value.Key)))),
        ];
    }

    public static string TakenFor(SurfaceKind kind) => kind switch
    {
        SurfaceKind.Asphalt => "asphalt",
        SurfaceKind.Concrete => "concrete",
        SurfaceKind.Unpaved => "unpaved, but planned as asphalt unless inventory.match leaves it out",
        SurfaceKind.Blocks => "bricks or blocks, but planned as asphalt unless inventory.match leaves it out",
        _ => "not known, so planned as asphalt",
    };

    /// <summary>A full path as a scenario in a folder names it. With no folder it stays full.</summary>
    public static string PathFrom(string? folder, string path) => folder is null ? path : UserPath.From(folder, path);

    private static string JsonOf(DistressSpec spec, Setting? given, string? folder)
    {
        (string Key, string? Text)[] settled =
        [
            ("file", given?["file"] is null ? null : PathFrom(folder, spec.File)),
            ("tables", spec.Tables is { } tables ? PathFrom(folder, tables) : null),
            ("family", spec.Family),
            ("units", spec.IsMetric is { } isMetric ? (isMetric ? "m" : "ft") : null),
            ("onBadRows", spec.SkipBadRows ? "skip" : null),
        ];
        var members = settled.Where(x => x.Text is not null).Select(x => (x.Key, Json: JsonText.Of(x.Text!)))
            .Concat(given?.Members.Select(x => (x.Key, Json: x.Value.ToJson())) ?? [])
            .DistinctBy(x => x.Key);
        return $"{{ {string.Join(", ", members.Select(x => $"{JsonText.Of(x.Key)}: {x.Json}"))} }}";
    }
}
