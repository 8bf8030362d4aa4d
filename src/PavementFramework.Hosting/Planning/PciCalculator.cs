using PavementFramework.Engine;
using PavementFramework.Engine.Sections;
using PavementFramework.Hosting.Scenarios;
using PavementFramework.Hosting.Settings;
using PavementFramework.Inventory.Distresses;
using PavementFramework.Reporting;
using PavementFramework.Reporting.Exports;

namespace PavementFramework.Hosting.Planning;

/// <summary>Works out PCIs from a file of distresses, and writes them.</summary>
internal sealed class PciCalculator(ProgramFolder program)
{
    private const string Samples = "samples.csv", Sections = "sections.csv", Skipped = "skipped.csv";

    public static IReadOnlyList<string> Files { get; } = [Samples, Sections, Skipped];

    /// <param name="file">The file's full path.</param>
    /// <param name="overrides">The settings of <c>inventory.distresses</c>, as for <c>--set</c>.</param>
    /// <param name="stop">Ends the reading early.</param>
    public (DistressSurvey Survey, DistressSpec Spec) Read(string file, IEnumerable<string> overrides, CancellationToken stop)
    {
        var layers = new ScenarioLayers(program, Environment.CurrentDirectory);
        foreach (string option in overrides.Prepend("onBadRows=refuse"))
            layers.AddOverride(option);
        var spec = new SettingsBinder().Bind<DistressSettings>(layers.Root!).ToSpec(layers.Root!, file, program);
        return (DistressSurvey.Read(spec, stop: stop), spec);
    }

    /// <returns>The full paths written.</returns>
    public static IReadOnlyList<string> Write(DistressSurvey survey, string folder)
    {
        using var files = new OutputSet(folder);
        if (survey.Files.FirstOrDefault(file => Files.Any(name => files.PathOf(name).Equals(file, StringComparison.OrdinalIgnoreCase))) is { } input)
            throw new InputException(input, "the results would replace this file. Choose another folder with --out.");
        files.AddMeanwhile(Samples, stream => CsvExport.Write(stream, SampleSheet(survey)));
        files.Add(Sections, stream => CsvExport.Write(stream, SectionSheet(survey)));
        if (survey.Skipped.Count > 0 || File.Exists(files.PathOf(Skipped)))
            files.Add(Skipped, stream => CsvExport.Write(stream, SkippedSheet(survey.Skipped)));
        return files.Commit();
    }

    private static SheetColumn Number(string key, int decimals, Func<int, double?> value) => SheetColumn.Of(key, key, decimals, value);

    private static SheetColumn Text(string key, Func<int, string?> value) => SheetColumn.Of(key, key, value);

    private static SheetColumn[] Dates(DistressSurvey survey, Func<int, double> date) => !survey.Columns.ContainsKey(FieldNames.SurveyDate)
        ? []
        : [new(FieldNames.SurveyDate, FieldNames.SurveyDate, row => new SheetCell(double.IsNaN(date(row)) ? null : $"{YearFraction.ToDate(date(row)):yyyy-MM-dd}") { IsDate = true })];

    private static Sheet SkippedSheet(IReadOnlyList<SkippedRow> rows) =>
        new("skipped", rows.Count, [Text("place", row => rows[row].Place), Text("id", row => rows[row].Id), Text("reason", row => rows[row].Reason)]);

    private static Sheet SampleSheet(DistressSurvey survey)
    {
        var rows = survey.Sections.SelectMany(section => section.Inspection.Units.Select(unit => (section.Inspection, Unit: unit))).ToList();
        return new Sheet("samples", rows.Count,
        [
            Text("id", row => rows[row].Inspection.Id),
            Text("sample", row => rows[row].Unit.Id),
            Number("pci", 2, row => rows[row].Unit.Pci),
            .. Dates(survey, row => rows[row].Inspection.Date),
            Text("family", row => rows[row].Unit.Family!.Name),
            Text("additional", row => rows[row].Unit.IsAdditional ? "yes" : "no"),
        ]);
    }

    private static Sheet SectionSheet(DistressSurvey survey)
    {
        var rows = survey.Sections;
        return new Sheet("sections", rows.Count,
        [
            Text("id", row => rows[row].Inspection.Id),
            Number("pci", 2, row => rows[row].Pci),
            .. Dates(survey, row => rows[row].Inspection.Date),
            Number("area_m2", 2, row => rows[row].Inspection.Area is > 0 and var area ? area * Measures.SquareMetresPer["ft2"] : null),
            Text("family", row => rows[row].Family.Name),
            Number("randomUnits", 0, row => rows[row].RandomUnits),
            Number("unitsNeeded", 0, row => rows[row].UnitsNeeded),
            Text("enough", row => rows[row].UnitsNeeded is { } needed ? (rows[row].RandomUnits >= needed ? "yes" : "no") : null),
            .. survey.Fields.Select(field => Number(field.Name, 4, row => field.Value(rows[row]))),
        ]);
    }
}
