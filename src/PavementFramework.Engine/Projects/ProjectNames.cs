using PavementFramework.Engine.Sections;

namespace PavementFramework.Engine.Projects;

/// <summary>Where some sections lie, as people would say it. An end is null where the inventory does not give it.</summary>
internal sealed record Stretch(string Street, string? From, string? To);

/// <summary>Names a run of sections by its street and its two ends.</summary>
internal sealed class ProjectNames(SectionTable table)
{
    private readonly Field? name = table.Find(FieldNames.Name);
    private readonly Field? branch = table.Find(FieldNames.Branch);
    private readonly Field? from = table.Find(FieldNames.From);
    private readonly Field? to = table.Find(FieldNames.To);
    private readonly Func<string?, string?> keyOf = SectionEnd.Keys();

    /// <summary>Whether the inventory names its sections otherwise than by their ids.</summary>
    public bool HasNames => name is not null || branch is not null;

    public bool HasEnds => from is not null || to is not null;

    /// <summary>By section, the name that it was given, or else a distinct one for its project.</summary>
    public string[] Of(int[][] projects, string?[] given)
    {
        string[] names = [.. given.Select(name => name ?? "")];
        var taken = names.ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var (project, plain) in projects.Zip(Chunks.Select(projects, 1024, Describe)))
        {
            string distinct = plain;
            for (int n = 1; !taken.Add(distinct); n++)
                distinct = n == 1 ? $"{plain} ({table.Ids[project[0]]})" : $"{plain} ({table.Ids[project[0]]}, {n})";
            foreach (int section in project)
                names[section] = distinct;
        }

        return names;
    }

    /// <summary>A section's id, after its street and ends where the inventory gives a name.</summary>
    public string Label(int section) => name?.Text(section) is { } street && street != table.Ids[section]
        ? $"{Describe([section])} ({table.Ids[section]})"
        : table.Ids[section];

    public Stretch StretchOf(IReadOnlyList<int> sections)
    {
        string street = name?.Text(sections[0]) ?? branch?.Text(sections[0]) ?? table.Ids[sections[0]];
        var (first, last) = sections is [var only] ? (from?.Text(only), to?.Text(only)) : Ends(sections);

        // A branch's id is often a name cut short, which two streets may share.
        string both = sections.Count > 1 && sections.Select(s => name?.Text(s)).OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase).ToList() is [var one, var other] ? $"{one} / {other}" : street;
        return new Stretch(both, first is null ? null : SectionEnd.Short(first, street), last is null ? null : SectionEnd.Short(last, street));
    }

    /// <summary>The same for a part of a project, which may lie in several pieces. Each piece then gives its ends, in one order.</summary>
    public Stretch PiecesOf(int[] sections)
    {
        if (sections.Length == 1 || from is null || to is null)
            return StretchOf(sections);

        var places = sections.Index().ToDictionary(member => member.Item, member => member.Index);
        var pieces = new Forest(sections.Length);
        foreach (var (a, b) in new Neighbours(table, _ => 0).Among(sections))
            pieces.Join(places[a], places[b]);

        var parts = sections.GroupBy(section => pieces.Root(places[section])).Select(piece => StretchOf([.. piece.Order()])).ToList();
        string Listed(Func<Stretch, string?> end) => string.Join("; ", parts.Select(part => end(part) ?? "-"));
        return parts is [var whole] ? whole : StretchOf(sections) with { From = Listed(part => part.From), To = Listed(part => part.To) };
    }

    /// <summary>It is an id in plans and commitments, so it is the same in every language.</summary>
    private string Describe(int[] sections) => StretchOf(sections) switch
    {
        { From: { } start, To: { } end } stretch => $"{stretch.Street} from {start} to {end}",
        { From: { } start } stretch => $"{stretch.Street} from {start}",
        { To: { } end } stretch => $"{stretch.Street} to {end}",
        var stretch => stretch.Street,
    };

    /// <summary>The lowest and highest milepost, or else the first and last of the ends that only one section has.</summary>
    private (string? From, string? To) Ends(IReadOnlyList<int> sections)
    {
        // A stub or a loop starts and ends at one place, and would hide that place as an end.
        var through = sections.Where(s => keyOf(from?.Text(s)) is not { } start || start != keyOf(to?.Text(s))).DefaultIfEmpty(sections[0]).ToList();
        string[] ends = [.. new[] { from, to }.SelectMany(field => through.Select(s => field?.Text(s))).OfType<string>()];
        if (ends.Length > 0 && ends.All(end => SectionEnd.Milepost(end) is not null))
            return (ends.MinBy(SectionEnd.Milepost), ends.MaxBy(SectionEnd.Milepost));

        var shared = ends.Select(keyOf).OfType<string>().CountBy(key => key).Where(key => key.Value > 1).Select(key => key.Key).ToHashSet();
        string[] outer = [.. ends.Where(end => keyOf(end) is not { } key || !shared.Contains(key))];
        return outer.Length >= 2 ? (outer[0], outer[^1]) : (outer.FirstOrDefault() ?? ends.FirstOrDefault(), null);
    }
}
