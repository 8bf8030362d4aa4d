using PavementFramework.Engine.Explaining;
using PavementFramework.Engine.Scenarios;

namespace PavementFramework.Reporting.Views;

/// <summary>The reason for an item of work, in words.</summary>
internal static class ReasonText
{
    public static string Of(WorkReason reason, Scenario scenario, Display display)
    {
        string critical = $"critical PCI {display.Plain(reason.CriticalPci, 1)}";
        string?[] facts =
        [
            reason.IsCommitted ? "Committed." : null,
            reason.Project is { } project ? $"Part of project {project}." : null,
            reason.NeededFor is { } target ? $"Needed for target '{target.Target.Name}' in {scenario.FirstYear + target.Year}." : null,
            reason.IsBelowCritical ? $"Below {critical}." : reason.FallsBelowCriticalIn is { } year ? $"Untreated, falls below {critical} in {year}." : null,
            reason.IsLastChance ? "Last year in its window." : null,
            $"{(reason.PciYears < 0 ? "Loses" : "Adds")} {display.Number(Math.Abs(reason.PciYears), Math.Abs(reason.PciYears) < 10 ? 1 : 0)} PCI-years.",
        ];
        return string.Join(' ', facts.OfType<string>());
    }
}
