using PavementFramework.Engine.Results;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Reporting.Charts;

namespace PavementFramework.Reporting.Views;

/// <summary>A headline figure.</summary>
internal sealed record Tile(string Label, string Value, string Detail);

/// <summary>A short paragraph under a heading.</summary>
internal sealed record Finding(string Heading, string Text);

/// <summary>The first page of any report, in plain words.</summary>
/// <param name="Alerts">What a reader must not miss.</param>
/// <param name="Tiles">The headline figures.</param>
/// <param name="Findings">The paragraphs.</param>
/// <param name="Chart">The one chart that tells most, or null.</param>
internal sealed record SummaryView(IReadOnlyList<string> Alerts, IReadOnlyList<Tile> Tiles, IReadOnlyList<Finding> Findings, Figure? Chart)
{
    internal static IEnumerable<string> Stopped(StopReason? reason) => reason switch
    {
        StopReason.TimeLimit => ["The search stopped at its time limit. These are the best results found by then."],
        StopReason.Interrupt => ["The search was interrupted. These are the best results found by then."],
        _ => [],
    };

    /// <summary>What the figures rest on, where the scenario or the inventory gives cause for care.</summary>
    internal static IEnumerable<Finding> Caveats(Scenario scenario, Inputs inputs, int warnings, Display display)
    {
        var sentences = new List<string>();
        if (Assumption.In(scenario).Select(a => a.Label).Distinct().Order(StringComparer.Ordinal).ToList() is { Count: > 0 } labels)
            sentences.Add($"Some prices, curves or other figures are {string.Join(" or ", labels)}, not measured.");
        if (inputs.Skipped.Count > 0)
            sentences.Add($"The plan leaves out {display.Count(inputs.Skipped.Count, "row")} of the inventory that could not be used.");
        if (warnings > 0)
            sentences.Add($"The run gave {display.Count(warnings, "warning")}.");
        return sentences.Count == 0 ? [] : [new Finding("Read with care", $"{string.Join(' ', sentences)} See Method and assumptions.")];
    }
}
