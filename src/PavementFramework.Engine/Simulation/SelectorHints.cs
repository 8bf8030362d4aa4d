using PavementFramework.Engine.Sections;

namespace PavementFramework.Engine.Simulation;

/// <summary>Helps a user see why a selector found no section.</summary>
internal static class SelectorHints
{
    public static string WhyNothing(Selector selector, SectionTable table)
    {
        if (selector.MissingFields(table).FirstOrDefault() is { } missing)
            return $"The inventory has no field '{missing}'. {Names.Suggest(missing, table.Fields.Select(f => f.Name), "fields")}";
        foreach (var (name, wanted) in selector.Match)
        {
            var present = Enumerable.Range(0, table.Count).Select(table.Find(name)!.Text).OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase).ToList();
            if (!present.Intersect(wanted.Select(v => v.Trim()), StringComparer.OrdinalIgnoreCase).Any())
                return Names.Suggest(wanted.Count > 0 ? wanted[0] : "", present.Take(200), $"values of '{name}'");
        }
        return "Check its match and when.";
    }
}
