using PavementFramework.Engine.Explaining;
using PavementFramework.Engine.Results;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Reporting.Exports;
using PavementFramework.Reporting.Facts;
using PavementFramework.Reporting.Rendering;
using PavementFramework.Reporting.Views;
using PavementFramework.Reporting.Writing;

namespace PavementFramework.Reporting;

/// <summary>Writes a result's reports and exports, as a set: whole or not at all. Each method returns the paths written.</summary>
/// <param name="templatesFolder">The templates that ship with the program.</param>
/// <param name="settings">The scenario's <c>report</c> key.</param>
internal sealed class ReportWriter(string templatesFolder, ReportSettings settings)
{
    private const string ProjectsFile = "projects.csv";
    private const OutputFormats Rendered = OutputFormats.Html | OutputFormats.Md;

    private static readonly Type[] Pages =
        [typeof(PlanPage), typeof(ComparePage), typeof(SweepPage), typeof(RiskPage), typeof(CurvesPage), typeof(EffectsPage), typeof(DiffPage), typeof(ScenariosPage)];

    private readonly Phrasebook words = new(templatesFolder, settings);

    public ReportSettings Settings => settings;

    /// <summary>The files that a result would replace, of those that a spreadsheet opens.</summary>
    /// <param name="name">The stem of their names.</param>
    /// <param name="formats">What is to be written.</param>
    /// <param name="folder">Where.</param>
    public static IEnumerable<string> Tables(string name, OutputFormats formats, string folder)
    {
        string[] text = !formats.HasFlag(OutputFormats.Csv) ? [] : name == "plan" ? ["plan.csv", ProjectsFile] : [$"{name}.csv"];
        return text.Concat(formats.HasFlag(OutputFormats.Xlsx) ? [$"{name}.xlsx"] : []).Select(file => Path.Combine(folder, file));
    }

    /// <summary>For the terminal and the JSON files, which keep to the default language and number format.</summary>
    public Display Plain(Scenario scenario) => new(new Phrasebook(templatesFolder, new()), new(), scenario);

    public IReadOnlyList<string> Write(Explanation explanation, string folder)
    {
        using var files = new OutputSet(folder);
        files.Add("explain.json", stream => ExplanationJson.Write(stream, explanation, Plain(explanation.Run.Scenario)));
        return files.Commit();
    }

    /// <summary>Finds faults in the user's templates, words and logo, so that they show before the solving and not after it.</summary>
    /// <param name="standIn">Any plan for the scenario. It is asked for only if the user has templates.</param>
    public void Check(Func<Run> standIn)
    {
        _ = Logo.Read(settings.Logo);
        if (settings.Templates is null && settings.Extra.Count == 0)
        {
            _ = settings.Language == Phrasebook.Base ? null : words.Keys;
            return;
        }

        var (documents, run) = (new Documents(templatesFolder, settings), standIn());
        var display = DisplayFor(run.Scenario);
        documents.Proofread(Pages, display);
        documents.Rehearse(new PlanPage(new PlanFacts(run, settings), settings, display), display);
    }

    /// <summary>Makes a run's usual files, and keeps none.</summary>
    public void Rehearse(Run run)
    {
        var display = DisplayFor(run.Scenario);
        new Documents(templatesFolder, settings).Rehearse(new PlanPage(new PlanFacts(run, settings), settings, display), display);
        ResultJson.Write(Stream.Null, run, display);
        CsvExport.Write(Stream.Null, PlanSheets.Programme(run));
    }

    public IReadOnlyList<string> Write(Run run, OutputFormats formats, string folder)
    {
        using var files = new OutputSet(folder);
        var display = DisplayFor(run.Scenario);
        var plan = new Lazy<PlanFacts>(() => new PlanFacts(run, settings));
        if (formats.HasFlag(OutputFormats.Json))
            files.AddMeanwhile("result.json", stream => ResultJson.Write(stream, run, Plain(run.Scenario)));
        if (formats.HasFlag(OutputFormats.Csv))
            files.AddMeanwhile("plan.csv", stream => CsvExport.Write(stream, PlanSheets.Programme(run)));
        if ((formats & Rendered) != 0)
        {
            var documents = new Documents(templatesFolder, settings);
            var page = new PlanPage(plan.Value, settings, display);
            documents.Add(files, "report", formats, page, display);
            documents.AddExtra(files, page, display);
        }

        // A table of projects that the scenario reads from this folder is the engineer's own, and is left as it is.
        bool isGiven = string.Equals(run.Scenario.ProjectFile, files.PathOf(ProjectsFile), StringComparison.OrdinalIgnoreCase);
        if (formats.HasFlag(OutputFormats.Csv) && run.Scenario.FormsProjects && !isGiven)
            files.Add(ProjectsFile, stream => CsvExport.Write(stream, CapitalSheets.Projects(run)));
        if (formats.HasFlag(OutputFormats.Xlsx))
            files.Add("plan.xlsx", stream => XlsxExport.Write(stream, PlanSheets.Workbook(plan.Value, display)));
        if (formats.HasFlag(OutputFormats.Geojson))
            files.Add("plan.geojson", stream => GeoJsonExport.Write(stream, run));
        return files.Commit();
    }

    public IReadOnlyList<string> Write(Comparison comparison, OutputFormats formats, string folder)
    {
        var display = DisplayFor(comparison.Solvers.First(s => s.Run is not null).Run!.Scenario);
        return WriteStudy("compare", formats, folder, display, () => new ComparePage(comparison, settings, display), stream => StudyJson.Write(stream, comparison), StudySheets.Table(comparison));
    }

    public IReadOnlyList<string> Write(ScenarioComparison comparison, OutputFormats formats, string folder)
    {
        var display = DisplayFor(comparison.Plans[0].Run.Scenario);
        void Json(Stream stream) => StudyJson.Write(stream, comparison);
        return WriteStudy("compare", formats, folder, display, () => new ScenariosPage(comparison, settings, display), Json, StudySheets.Table(comparison), template: "scenarios");
    }

    public IReadOnlyList<string> Write(Difference difference, OutputFormats formats, string folder)
    {
        var display = new Display(words, settings) { Currency = difference.After.Currency };
        void Json(Stream stream) => ChangeExport.Write(stream, difference);
        return WriteStudy("diff", formats, folder, display, () => new DiffPage(difference, settings, display), Json, ChangeExport.Table(difference.Changes));
    }

    public IReadOnlyList<string> Write(Sweep sweep, OutputFormats formats, string folder)
    {
        var (display, plain) = (DisplayFor(sweep.Network.Scenario), Plain(sweep.Network.Scenario));
        void Json(Stream stream) => StudyJson.Write(stream, sweep, plain);
        return WriteStudy("sweep", formats, folder, display, () => new SweepPage(sweep, settings, display), Json, StudySheets.Table(sweep, plain));
    }

    public IReadOnlyList<string> Write(RiskAnalysis risk, OutputFormats formats, string folder)
    {
        var display = DisplayFor(risk.Run.Scenario);
        return WriteStudy("risk", formats, folder, display, () => new RiskPage(risk, settings, display), stream => RiskExport.Write(stream, risk), RiskExport.Table(risk));
    }

    public IReadOnlyList<string> Write(CalibrationResult result, OutputFormats formats, string folder)
    {
        var (display, layer) = (DisplayFor(null), CalibrationExport.Layer(result.Layer));
        void Json(Stream stream) => CalibrationExport.Write(stream, result);
        return result switch
        {
            CurveCalibration curves => WriteStudy("curves", formats, folder, display, () => new CurvesPage(curves, settings, display), Json, CalibrationExport.Table(curves), (CurveCalibration.LayerFile, layer)),
            EffectCalibration effects => WriteStudy("effects", formats, folder, display, () => new EffectsPage(effects, settings, display), Json, CalibrationExport.Table(effects), (EffectCalibration.LayerFile, layer)),
            _ => throw new System.Diagnostics.UnreachableException(),
        };
    }

    /// <summary>Writes any result that has a report, a JSON file and one table, each as <paramref name="name"/> with its extension.</summary>
    /// <param name="name">The stem of the files' names, and of the templates'.</param>
    /// <param name="formats">Which to write. GeoJSON does not apply.</param>
    /// <param name="folder">Where.</param>
    /// <param name="display">How the report writes numbers.</param>
    /// <param name="page">Makes the templates' variables, if a report is asked for.</param>
    /// <param name="json">Writes the JSON.</param>
    /// <param name="table">The table, for CSV and the workbook.</param>
    /// <param name="always">A further file, written whatever the formats.</param>
    /// <param name="template">The stem of the templates' names, where it is not the files'.</param>
    public IReadOnlyList<string> WriteStudy(string name, OutputFormats formats, string folder, Display display, Func<object> page, Action<Stream> json, Sheet table, (string Name, string Text)? always = null, string? template = null)
    {
        using var files = new OutputSet(folder);
        if (always is { } file)
            files.Add(file.Name, file.Text);
        if ((formats & Rendered) != 0)
            new Documents(templatesFolder, settings).Add(files, name, formats, page(), display, template);
        if (formats.HasFlag(OutputFormats.Json))
            files.Add($"{name}.json", json);
        if (formats.HasFlag(OutputFormats.Csv))
            files.Add($"{name}.csv", stream => CsvExport.Write(stream, table));
        if (formats.HasFlag(OutputFormats.Xlsx))
            files.Add($"{name}.xlsx", stream => XlsxExport.Write(stream, [table]));
        return files.Commit();
    }

    public Display DisplayFor(Scenario? scenario) => new(words, settings, scenario);
}
