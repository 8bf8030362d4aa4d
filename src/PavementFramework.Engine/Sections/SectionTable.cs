using System.Collections.Concurrent;

namespace PavementFramework.Engine.Sections;

/// <summary>The inventory as read: one row for each section, held by column.</summary>
internal sealed class SectionTable
{
    private readonly ConcurrentDictionary<string, Field?> found = new();

    /// <summary>Distinct and not blank.</summary>
    public required string[] Ids { get; init; }

    /// <summary>In m2, above 0.</summary>
    public required double[] Areas { get; init; }

    /// <summary>Every field, <c>id</c> and <c>area</c> included. Where two names fold alike, the earlier one is found.</summary>
    public required IReadOnlyList<Field> Fields { get; init; }

    /// <summary>A section's place for a message, such as <c>sections.csv, line 7</c>.</summary>
    public required Func<int, string> Locate { get; init; }

    /// <summary>The sections' shapes, if the file had any.</summary>
    public MapLayer? Map { get; init; }

    public int Count => Ids.Length;

    public ISection this[int section] => new Section(this, section);

    public Field? Find(string name) =>
        found.GetOrAdd(name, static (key, fields) => fields.FirstOrDefault(f => Names.Fold(f.Name) == Names.Fold(key)), Fields);

    /// <summary>An error about one section, with its place and id.</summary>
    public InputException Error(int section, string message) => new($"{Locate(section)} (section {Ids[section]})", message);

    private sealed class Section(SectionTable table, int index) : ISection
    {
        public string Id => table.Ids[index];

        public double Area => table.Areas[index];

        public double? Number(string field) => table.Find(field)?.Number(index);

        public string? Text(string field) => table.Find(field)?.Text(index);
    }
}
