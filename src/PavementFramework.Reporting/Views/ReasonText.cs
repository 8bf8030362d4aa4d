using PavementFramework.Engine.Explaining;
using PavementFramework.Engine.Scenarios;

namespace PavementFramework.Reporting.Views;

/// <summary>The reason for some work, in words.</summary>
internal static class ReasonText
{
    /// <summary>Everything that speaks for one item.</summary>
    public static string Of(WorkReason reason, Scenario scenario, Display display) =>
        Join(reason.Project is { } project ? $"Part of project {project}." : null, Shared(reason, scenario), OfMember(reason, display));

    /// <summary>What is the section's own, for a list that follows its project's reason.</summary>
    public static string OfMember(WorkReason reason, Display display)
    {
        string critical = $"critical PCI {display.Plain(reason.CriticalPci, 1)}";
        return Join(
            reason.IsBelowCritical ? $"Below {critical}." : reason.FallsBelowCriticalIn is { } year ? $"Untreated, falls below {critical} in {year}." : null,
            Gain(reason.PciYears, display));
    }

    public static string OfProject(IReadOnlyList<(WorkReason Reason, double Area)> members, Scenario scenario, Display display)
    {
        if (members is [var only])
            return Join(Shared(only.Reason, scenario), OfMember(only.Reason, display));
        int below = members.Count(m => m.Reason.IsBelowCritical);
        return Join(
            Shared(members[0].Reason, scenario),
            below > 0 ? $"{display.Number(below)} of {display.Number(members.Count)} below critical PCI."
            : members.Min(m => m.Reason.FallsBelowCriticalIn) is { } year ? $"Untreated, a section falls below critical PCI in {year}." : null,
            Gain(members.Sum(m => m.Area * m.Reason.PciYears) / members.Sum(m => m.Area), display));
    }

    /// <summary>What holds for a whole project.</summary>
    private static string Shared(WorkReason reason, Scenario scenario) => Join(
        reason.IsCommitted ? "Committed." : null,
        reason.NeededFor is { } target ? $"Needed for target '{target.Target.Name}' in {scenario.FirstYear + target.Year}." : null,
        reason.IsLastChance ? "Last year in its window." : null);

    private static string Gain(double pciYears, Display display) =>
        $"{(pciYears < -Engine.Pci.Tolerance ? "Loses" : "Adds")} {display.Number(Math.Abs(pciYears), Math.Abs(pciYears) < 10 ? 1 : 0)} PCI-years.";

    private static string Join(params string?[] sentences) => string.Join(' ', sentences.Where(s => !string.IsNullOrEmpty(s)));
}
