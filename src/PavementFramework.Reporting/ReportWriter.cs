using PavementFramework.Engine.Results;
using PavementFramework.Reporting.Exports;

namespace PavementFramework.Reporting;

/// <summary>Writes a result's reports and exports, as a set: whole or not at all. Each method returns the paths written.</summary>
/// <param name="templatesFolder">The templates that ship with the program.</param>
/// <param name="settings">The scenario's <c>report</c> key.</param>
internal sealed class ReportWriter(string templatesFolder, ReportSettings settings)
{
    /// <summary>Finds faults in the user's templates and logo, so that they show before the solving and not after it.</summary>
    public void Check()
    {
        foreach (var file in settings.Extra.Append<FileSystemInfo?>(settings.Logo).Append(settings.Templates).Where(f => f is { Exists: false }))
            throw new InputException(file!.FullName, $"'report' names this, but it does not exist. Correct the path; the shipped templates are in {templatesFolder}.");
    }

    public IReadOnlyList<string> Write(Run run, OutputFormats formats, string folder)
    {
        Check();
        using var files = new OutputSet(folder);
        if (formats.HasFlag(OutputFormats.Json))
            files.Add("result.json", stream => ResultJson.Write(stream, run));
        if (formats.HasFlag(OutputFormats.Csv))
            files.Add("plan.csv", stream => CsvExport.Write(stream, PlanSheets.Programme(run)));
        return files.Commit();
    }

    public IReadOnlyList<string> Write(Comparison comparison, OutputFormats formats, string folder)
    {
        Check();
        using var files = new OutputSet(folder);
        if (formats.HasFlag(OutputFormats.Json))
            files.Add("compare.json", stream => StudyJson.Write(stream, comparison));
        return files.Commit();
    }

    public IReadOnlyList<string> Write(Sweep sweep, OutputFormats formats, string folder)
    {
        Check();
        using var files = new OutputSet(folder);
        if (formats.HasFlag(OutputFormats.Json))
            files.Add("sweep.json", stream => StudyJson.Write(stream, sweep));
        return files.Commit();
    }
}
