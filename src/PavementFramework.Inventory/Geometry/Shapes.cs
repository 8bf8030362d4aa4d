using PavementFramework.Engine.Sections;

namespace PavementFramework.Inventory.Geometry;

/// <summary>Makes shapes that maps can rely on: finite, not empty, and with closed rings.</summary>
internal static class Shapes
{
    // Far beyond any coordinate system. Shapefiles write -1e38 and below for "no value".
    private const double Farthest = 1e12;

    public static Shape? Of(ShapeKind kind, IEnumerable<double[][]> parts)
    {
        int shortest = kind switch { ShapeKind.Point => 2, ShapeKind.Line => 4, _ => 6 };
        double[][][] kept =
        [
            .. parts
                .Where(paths => paths.Length > 0 && paths[0].Length >= shortest)
                .Select(paths => paths.Where(path => path.Length >= shortest).Select(path => kind == ShapeKind.Polygon ? Closed(path) : path).ToArray()),
        ];
        return kept.Length > 0 && kept.All(paths => paths.All(path => Array.TrueForAll(path, value => Math.Abs(value) < Farthest))) ? new Shape(kind, kept) : null;
    }

    /// <summary>One shape from several: their polygons, or else their lines, or else their points, each part once.</summary>
    public static Shape? Join(IEnumerable<Shape?> shapes) => shapes.OfType<Shape>().GroupBy(shape => shape.Kind).MaxBy(kind => kind.Key) is { } alike
        ? new Shape(alike.Key, [.. alike.SelectMany(shape => shape.Parts).DistinctBy(part => (part[0].Length, part[0][0], part[0][1], part[0].Sum()))])
        : null;

    public static bool IsLonLat(Shape shape) => shape.Parts.All(paths => paths.All(path => path.Index().All(c => Math.Abs(c.Item) <= (c.Index % 2 == 0 ? 360 : 90))));

    private static double[] Closed(double[] ring) => ring[0] == ring[^2] && ring[1] == ring[^1] ? ring : [.. ring, ring[0], ring[1]];
}
