using PavementFramework.Engine.Sections;

namespace PavementFramework.Inventory.Geometry;

/// <summary>A table's shapes, by row, in the file's own coordinates.</summary>
internal sealed record Layer(IReadOnlyList<Shape?> Shapes, CoordinateSystem System)
{
    public bool Has(ShapeKind kind) => Shapes.Any(shape => shape?.Kind == kind);

    /// <summary>A polygon's area in m2 or a line's length in m; NaN if the row's shape is of another kind.</summary>
    /// <param name="row">The row.</param>
    /// <param name="kind">Polygon for the area, line for the length.</param>
    /// <param name="metresPerUnit">The length of a unit, where the file does not give it.</param>
    public double Measure(int row, ShapeKind kind, double metresPerUnit)
    {
        if (Shapes[row] is not { } shape || shape.Kind != kind)
            return double.NaN;
        if (System.MeasureOnGround)
        {
            var onGround = Unproject(shape);
            return kind == ShapeKind.Polygon ? ShapeMeasures.GroundArea(onGround) : ShapeMeasures.GroundLength(onGround);
        }
        double unit = System.MetresPerUnit ?? metresPerUnit;
        return kind == ShapeKind.Polygon ? ShapeMeasures.FlatArea(shape) * unit * unit : ShapeMeasures.FlatLength(shape) * unit;
    }

    /// <summary>Shapes for a map, in longitude and latitude if the projection can be undone.</summary>
    public MapLayer ToMap(IEnumerable<Shape?> shapes, double metresPerUnit) => new(
        [.. shapes.Select(shape => shape is null ? null : Unproject(shape))],
        System.IsGeographic || System.ToLonLat is not null ? null : System.MetresPerUnit ?? metresPerUnit);

    private Shape Unproject(Shape shape)
    {
        if (System.ToLonLat is not { } toLonLat)
            return shape;
        return shape with { Parts = Array.ConvertAll(shape.Parts, part => Array.ConvertAll(part, Convert)) };

        double[] Convert(double[] path)
        {
            double[] result = new double[path.Length];
            for (int i = 0; i < path.Length; i += 2)
                (result[i], result[i + 1]) = toLonLat(path[i], path[i + 1]);
            return result;
        }
    }
}
