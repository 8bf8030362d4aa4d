using PavementFramework.Engine;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Sections;
using PavementFramework.Hosting.Settings;

namespace PavementFramework.Hosting.Scenarios;

/// <summary>Turns the names and calendar years of <c>committed</c>, <c>closed</c> and <c>projects</c> into the engine's indexes.</summary>
internal static class FixedDecisions
{
    public static List<Commitment> Commitments(ScenarioSettings settings, Setting root, SectionTable table)
    {
        if (settings.Committed.Count == 0)
            return [];
        var sections = table.Ids.Index().ToDictionary(s => s.Item, s => s.Index);
        string[] treatments = [.. settings.Treatments.Keys];
        var (first, years) = (settings.Horizon.FirstYear, settings.Horizon.Years);
        return [.. settings.Committed.Zip(root["committed"]!.Items, (work, place) => new Commitment(
            sections.TryGetValue(work.Section.Trim(), out int section)
                ? section
                : throw place["section"]!.Error($"the inventory has no section '{work.Section}'. {Names.Suggest(work.Section, table.Ids, "sections")}"),
            work.Year >= first && work.Year < first + years
                ? work.Year - first
                : throw place["year"]!.Error($"{work.Year} is outside the plan's years, {first} to {first + years - 1}. Correct the year, or remove the commitment."),
            place["treatment"]!.IndexIn(treatments, "treatment"),
            place.Place))];
    }

    public static List<Closure> Closures(ScenarioSettings settings, Setting root, SettingsBinder binder, List<string> warnings)
    {
        var closures = new List<Closure>();
        foreach (var (closure, place) in settings.Closed.Zip(root["closed"]?.Items ?? []))
        {
            var years = closure.Years.ToLookup(year => year >= settings.Horizon.FirstYear && year < settings.Horizon.FirstYear + settings.Horizon.Years);
            if (years.Contains(false))
                warnings.Add($"{place.Place}: the plan does not cover {string.Join(", ", years[false])}.");
            closures.Add(new Closure(closure.ToSelector(binder), [.. years[true].Select(year => year - settings.Horizon.FirstYear)], place.Place));
        }
        return closures;
    }

    public static Field? ProjectField(ScenarioSettings settings, Setting root, SectionTable table) =>
        settings.Projects is { GroupBy: var name } ? FieldOf(name, root.Nearest("projects.groupBy"), table) : null;

    public static Field FieldOf(string name, Setting place, SectionTable table) =>
        table.Find(name) ?? throw place.Error($"the inventory has no field '{name}'. {Names.Suggest(name, table.Fields.Select(f => f.Name), "fields")}");
}
