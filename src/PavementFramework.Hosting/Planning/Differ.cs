using System.Text.Json;
using PavementFramework.Engine.Results;
using PavementFramework.Hosting.Scenarios;
using PavementFramework.Hosting.Settings;
using PavementFramework.Reporting;

namespace PavementFramework.Hosting.Planning;

/// <summary>Sets two stored results side by side.</summary>
internal sealed class Differ(ProgramFolder program)
{
    private const string ResultFile = "result.json";

    private static readonly JsonSerializerOptions Reading =
        new(JsonSerializerDefaults.Web) { RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true };

    /// <summary>Each path is a result's file, or the folder that holds it.</summary>
    public static Difference Compare(string before, string after)
    {
        var later = Task.Run(() => Read(after));
        var (first, second) = (Read(before), later.GetAwaiter().GetResult());
        return first.Currency == second.Currency
            ? new Difference(first, second)
            : throw new InputException(after, $"its currency is '{second.Currency}', and the other's is '{first.Currency}'. Give two results in one currency.");
    }

    /// <summary>There is no scenario, so the report's settings come from <c>--set report.…</c> alone.</summary>
    public ReportWriter Reports(IReadOnlyList<string> overrides)
    {
        var layers = new ScenarioLayers(program, Environment.CurrentDirectory);
        foreach (string option in overrides.Prepend("report={}"))
            layers.AddOverride(option);
        var report = new SettingsBinder().Bind<DiffSettings>(layers.Root!).Report;
        return new ReportWriter(program.Templates, program.Defaults.Under(report, layers.Root!["report"]?["language"] is not null));
    }

    private static StoredResult Read(string path)
    {
        const string Remedy = $"Give the {ResultFile} of a run or an evaluation, or its folder.";
        string given = UserPath.Full(path), file = Directory.Exists(given) ? Path.Combine(given, ResultFile) : given;
        try
        {
            using var stream = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var result = JsonSerializer.Deserialize<StoredResult>(stream, Reading);
            if (result?.FormatVersion > ScenarioLayers.FormatVersion)
                throw new InputException(file, $"this result has formatVersion {result.FormatVersion}. Install a newer Pavement Framework.");
            bool isWhole = result is { Years.Count: > 0 }
                && !result.Work.Concat<object?>(result.Years).Concat(result.Inputs.Files).Concat(result.Inputs.Plugins).Concat(result.Inputs.Overrides).Contains(null)
                && result.Years.Index().All(year => year.Item.Year == result.Years[0].Year + year.Index && year.Item.Year is > 0 and < 9999);
            return isWhole ? result! : throw new InputException(file, $"this is not a whole result. {Remedy}");
        }
        catch (JsonException fault)
        {
            throw new InputException($"{file}, line {fault.LineNumber + 1}", $"this is not a plan's result, or has been cut short. {Remedy}");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InputException(file, $"the file {(File.Exists(file) ? "cannot be read" : "does not exist")}. {Remedy}");
        }
    }

    private sealed record DiffSettings
    {
        public ReportSettings Report { get; init; } = new();
    }
}
