using PavementFramework.Engine.Formulas;

namespace PavementFramework.Engine.Sections;

/// <summary>The <c>match</c> and <c>when</c> of a model, treatment, target, closure or the inventory.</summary>
/// <param name="Match">For each field, the values that it may hold.</param>
/// <param name="When">A condition, or null.</param>
internal sealed record Selector(IReadOnlyDictionary<string, IReadOnlyList<string>> Match, Formula? When)
{
    public static Selector All { get; } = new(new Dictionary<string, IReadOnlyList<string>>(), null);

    public bool SelectsAll => Match.Count == 0 && When is null;

    /// <summary>The fields in <c>match</c> that the table lacks. Any of them makes the selector select nothing.</summary>
    public IEnumerable<string> MissingFields(SectionTable table) => Match.Keys.Where(name => table.Find(name) is null);

    /// <summary>The test of <c>match</c> alone, by section.</summary>
    public Func<int, bool> Matcher(SectionTable table)
    {
        var tests = Match
            .Select(pair => (Field: table.Find(pair.Key), Values: pair.Value.Select(v => v.Trim()).ToHashSet(StringComparer.OrdinalIgnoreCase)))
            .ToArray();
        return section =>
        {
            foreach (var (field, values) in tests)
            {
                if (field is null || !values.Contains(field.Text(section) ?? ""))
                    return false;
            }
            return true;
        };
    }

    /// <summary>The whole test by section, where <c>when</c> reads only fields.</summary>
    public Func<int, bool> Test(SectionTable table)
    {
        var matches = Matcher(table);
        if (When is not { } when)
            return matches;
        when.CheckFields(table.Fields.Select(f => f.Name));
        return section => matches(section) && when.Bind(table[section]).Holds();
    }

    public override string ToString()
    {
        var parts = Match.Select(pair => $"{pair.Key} is {string.Join(" or ", pair.Value)}").ToList();
        if (When is not null)
            parts.Add(When.Text);
        return parts.Count == 0 ? "all sections" : string.Join(", and ", parts);
    }
}
