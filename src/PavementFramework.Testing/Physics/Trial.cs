using PavementFramework.Engine;

namespace PavementFramework.Testing.Physics;

/// <summary>A plugin that is not yet bound, and the section to bind it to.</summary>
internal sealed record Trial<T>(T Plugin, ISection Section);

internal static class Trial
{
    private const int MadeUpCount = 40;

    /// <summary>A trial for each section given, or with none for each of a set of made-up ones.</summary>
    public static Trial<T>[] Of<T>(T plugin, IReadOnlyList<ISection> sections) =>
        [.. (sections.Count > 0 ? sections : [.. Enumerable.Range(0, MadeUpCount).Select(index => new MadeUpSection(index))]).Select(section => new Trial<T>(plugin, section))];

    /// <summary>Answers for any field from a few values, so that some sections agree in one field while they differ in another.</summary>
    private sealed class MadeUpSection(int index) : ISection
    {
        public string Id => $"made-up-{index + 1}";

        public double Area => Pick<double>("area", 250, 1200, 9000);

        public double? Number(string field) => Names.Fold(field) switch
        {
            "area" => Area,
            "pci" or "criticalpci" => Pick<double>(field, 35, 60, 92),
            "constructionyear" or "lasttreatmentyear" => Pick<double?>(field, null, 1995, 2015),
            _ => Pick<double?>(field, null, 0.5, 1, 8, 40, 900),
        };

        public string? Text(string field) => Names.Fold(field) switch
        {
            "id" => Id,
            "class" => Pick(field, "arterial", "collector", "local"),
            "surface" => Pick(field, "AC", "PCC"),
            "use" => Pick(field, "runway", "taxiway", "apron", "roadway"),
            _ => Pick(field, null, "yes", "no"),
        };

        // string.GetHashCode differs from run to run.
        private T Pick<T>(string field, params T[] values) =>
            values[((Names.Fold(field).Aggregate((uint)index + 1, (hash, letter) => (hash ^ hash >> 15 ^ letter) * 0x9E3779B1) >> 16) % values.Length)];
    }
}
