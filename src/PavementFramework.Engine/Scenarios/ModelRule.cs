using PavementFramework.Engine.Sections;

namespace PavementFramework.Engine.Scenarios;

/// <summary>One of the scenario's models.</summary>
/// <param name="Name">Its key in the scenario.</param>
/// <param name="Origin">Its plugin and place.</param>
/// <param name="For">The plugin for a section, with any settings that the section's fields override; not yet bound.</param>
internal sealed record ModelRule(string Name, Origin Origin, Func<int, IDeteriorationModel> For)
{
    public const double DefaultCriticalPci = 60;

    public Selector Selector { get; init; } = Selector.All;

    /// <summary>Models of a lower priority get only the sections that those of a higher one leave.</summary>
    public int Priority { get; init; }

    public double CriticalPci { get; init; } = DefaultCriticalPci;
}
