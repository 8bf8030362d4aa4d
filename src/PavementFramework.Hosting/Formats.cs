using PavementFramework.Engine;
using PavementFramework.Engine.Results;
using PavementFramework.Reporting;

namespace PavementFramework.Hosting;

/// <summary>Chooses the formats to write.</summary>
internal static class Formats
{
    public static IReadOnlyList<string> Usual { get; } = ["json", "html", "md", "csv"];

    public static OutputFormats Parse(IEnumerable<string> names)
    {
        var known = Enum.GetValues<OutputFormats>().Where(f => int.IsPow2((int)f)).ToDictionary(f => f.Word(), StringComparer.OrdinalIgnoreCase);
        return names
            .DefaultIfEmpty("")
            .Select(name => known.TryGetValue(name, out var format) ? format : throw new InputException("--format", $"'{name}' is not a format. {Names.Suggest(name, known.Keys, "formats")}"))
            .Aggregate((a, b) => a | b);
    }

    /// <summary>The format, if any, whose file would replace a plan being evaluated. That file is the engineer's own, and may hold notes.</summary>
    public static OutputFormats Replacing(string planFile, string folder) => new[] { OutputFormats.Csv, OutputFormats.Xlsx }
        .FirstOrDefault(format => planFile.Equals(Path.Combine(folder, $"plan.{format.Word()}"), StringComparison.OrdinalIgnoreCase));
}
