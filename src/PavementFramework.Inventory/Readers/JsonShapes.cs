using System.Text.Json;
using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Cells;
using PavementFramework.Inventory.Geometry;

namespace PavementFramework.Inventory.Readers;

/// <summary>Reads a GeoJSON geometry.</summary>
internal static class JsonShapes
{
    /// <summary>The shape, or null if it is missing or malformed. That matters only to a row whose area comes from it.</summary>
    public static Shape? Read(JsonElement geometry)
    {
        var coordinates = geometry.Member("coordinates");
        try
        {
            return geometry.Member("type").ToString().Trim().ToLowerInvariant() switch
            {
                "point" => Shapes.Of(ShapeKind.Point, [[Path([coordinates])]]),
                "multipoint" => Shapes.Of(ShapeKind.Point, coordinates.EnumerateArray().Select(point => new[] { Path([point]) })),
                "linestring" => Shapes.Of(ShapeKind.Line, [[Path(coordinates.EnumerateArray())]]),
                "multilinestring" => Shapes.Of(ShapeKind.Line, Paths(coordinates).Select(path => new[] { path })),
                "polygon" => Shapes.Of(ShapeKind.Polygon, [Paths(coordinates)]),
                "multipolygon" => Shapes.Of(ShapeKind.Polygon, coordinates.EnumerateArray().Select(Paths)),
                "geometrycollection" => Shapes.Join(geometry.Member("geometries").EnumerateArray().Select(Read)),
                _ => null,
            };
        }
        catch (Exception e) when (e is InvalidOperationException or IndexOutOfRangeException or FormatException)
        {
            return null;
        }
    }

    private static double[][] Paths(JsonElement paths) => [.. paths.EnumerateArray().Select(path => Path(path.EnumerateArray()))];

    private static double[] Path(IEnumerable<JsonElement> points)
    {
        var path = new List<double>();
        foreach (var point in points)
            path.AddRange(Number(point[0]), Number(point[1]));
        return [.. path];
    }

    private static double Number(JsonElement value) =>
        value.ValueKind != JsonValueKind.String ? value.GetDouble() : NumberText.Parse(value.GetString(), '.') ?? throw new FormatException();
}
