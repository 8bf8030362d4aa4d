using System.ComponentModel;
using PavementFramework.Engine.Sections;
using PavementFramework.Hosting.Settings;

namespace PavementFramework.Hosting.Scenarios;

/// <summary>The keys of anything that chooses sections.</summary>
internal abstract record SelectorSettings
{
    [Description("For each field, the values that a section may hold, such as { \"class\": [\"arterial\"] }.")]
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Match { get; init; } = new Dictionary<string, IReadOnlyList<string>>();

    [Description("A condition that a section must meet, such as \"area > 500\".")]
    [Schema("""{ "type": "string" }""")]
    public Setting? When { get; init; }

    public Selector ToSelector(SettingsBinder binder, params IReadOnlyList<string> variables) =>
        new(Match, When is null ? null : binder.Formula(When, variables, isCondition: true));
}
