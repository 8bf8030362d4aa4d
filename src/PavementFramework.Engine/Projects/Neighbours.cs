using PavementFramework.Engine.Sections;

namespace PavementFramework.Engine.Projects;

/// <summary>Finds the sections whose ends touch: by their <c>from</c> and <c>to</c>, or by their shapes.</summary>
/// <param name="table">The sections.</param>
/// <param name="pciOf">A section's opening PCI.</param>
internal sealed class Neighbours(SectionTable table, Func<int, double> pciOf)
{
    /// <summary>Points this near, in metres, are the same point. Agencies' layers are rarely snapped better.</summary>
    private const double Near = 1;
    private const double MetresPerDegree = 111_195;

    private readonly Field? from = table.Find(FieldNames.From);
    private readonly Field? to = table.Find(FieldNames.To);
    private readonly Func<string?, string?> keyOf = SectionEnd.Keys();

    public static bool CanTell(SectionTable table) =>
        (table.Find(FieldNames.From) is not null && table.Find(FieldNames.To) is not null)
        || table.Map?.Shapes.Any(shape => shape is { Kind: not ShapeKind.Point }) == true;

    /// <summary>
    /// Pairs that touch, the lower index first. Where several meet, each is paired only with the next by PCI. That loses no join, and
    /// keeps the pairs few.
    /// </summary>
    public IEnumerable<(int A, int B)> Among(int[] sections) => Meetings(sections)
        .Select(place => place.OrderBy(pciOf).ToArray())
        .SelectMany(met => met.Zip(met.Skip(1), (a, b) => (Math.Min(a, b), Math.Max(a, b))))
        .Distinct();

    /// <summary>For each place where sections meet, those sections.</summary>
    public IEnumerable<IEnumerable<int>> Meetings(int[] sections)
    {
        var byName = sections.SelectMany(s => new[] { from, to }.Select(end => (Place: keyOf(end?.Text(s)), Section: s)));
        var places = Meeting(byName.Where(end => end.Place is not null));
        if (table.Map is { } map)
        {
            double latitude = sections.SelectMany(s => Corners(map.Shapes[s])).FirstOrDefault().Y;
            places = places.Concat(Meeting(sections.SelectMany(s => Cells(map, s, latitude).Select(cell => (cell, s)))));
        }

        return places;
    }

    /// <summary>A line's two ends, or every corner of a polygon.</summary>
    private static IEnumerable<(double X, double Y)> Corners(Shape? shape)
    {
        foreach (double[] path in shape is { Kind: not ShapeKind.Point } ? shape.Parts.SelectMany(part => part.Take(1)) : [])
        {
            int step = shape!.Kind == ShapeKind.Line ? Math.Max(2, path.Length - 2) : 2;
            for (int i = 0; i + 1 < path.Length; i += step)
                yield return (path[i], path[i + 1]);
        }
    }

    /// <summary>Two near points share a square of at least one of four grids, each half a square off from the others.</summary>
    private static IEnumerable<(int Grid, long X, long Y)> Cells(MapLayer map, int section, double latitude)
    {
        double perY = (map.MetresPerUnit ?? MetresPerDegree) / (2 * Near);
        double perX = map.MetresPerUnit is null ? perY * Math.Cos(double.DegreesToRadians(latitude)) : perY;
        foreach (var (x, y) in Corners(map.Shapes[section]))
        {
            for (int grid = 0; grid < 4; grid++)
                yield return (grid, (long)Math.Floor(x * perX + grid % 2 * 0.5), (long)Math.Floor(y * perY + grid / 2 * 0.5));
        }
    }

    private static IEnumerable<IEnumerable<int>> Meeting<TPlace>(IEnumerable<(TPlace Place, int Section)> ends) => ends
        .Distinct()
        .GroupBy(end => end.Place, end => end.Section)
        .Where(place => place.Count() > 1);
}
