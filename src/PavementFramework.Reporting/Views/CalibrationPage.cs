using PavementFramework.Engine.Results;

namespace PavementFramework.Reporting.Views;

/// <summary>The variables that the reports of all calibrations have.</summary>
internal abstract class CalibrationPage(CalibrationResult result, string title, ReportSettings settings, Display display)
{
    /// <summary>More dots than this only blacken a chart.</summary>
    private const int MostDots = 1500;

    public CoverView Cover { get; } = new(settings, title, result.Name, $"{display.Count(result.Surveys, "survey")} · {display.Count(result.Sections, "section")}");

    public Table? Warnings { get; } = MethodView.FirstOf("Warnings", result.Warnings, display, table => table.Text("Warning", warning => warning));

    public Table? Skipped { get; } = MethodView.FirstOf("Rows left out", result.Skipped, display,
        table => table.Text("Place", r => r.Place).Text("Section", r => r.Id).Text("Reason", r => r.Reason));

    public Table? Files { get; } = Table.Of("Inputs", result.Inputs.Files).Text("File", f => f.Name).Text("SHA-256", f => new Cell(f.Sha256, "hash"))
        .Build(result.Inputs.Overrides.Count == 0 ? null : $"With --set {string.Join(" --set ", result.Inputs.Overrides)}");

    public string Version { get; } = result.Inputs.ProgramVersion;

    protected static string[] Alerts(CalibrationResult result) =>
        result.NotFitted.Count == 0 ? [] : [$"Nothing could be fitted for {Display.List(result.NotFitted.Select(f => f.Name))}. The warnings say why."];

    protected static Tile SpreadTile(CalibrationResult result, string label, string setting, Display display) =>
        result.Spread is { } spread ? new(label, display.Percent(spread, 0), $"written as risk.{setting}") : new(label, Cell.None, "too few surveys to measure it");

    /// <summary>An even sample of a long list of dots.</summary>
    protected static IEnumerable<T> Thin<T>(IReadOnlyList<T> dots) => dots.Where((_, i) => i % ((dots.Count + MostDots - 1) / MostDots) == 0);
}
