using PavementFramework.Engine.Sections;

namespace PavementFramework.Inventory.Geometry;

/// <summary>A table's shapes, by row, in the file's own coordinates.</summary>
internal sealed record Layer(IReadOnlyList<Shape?> Rows, CoordinateSystem System)
{
    /// <summary>A layer, or null if no row has a shape. With no stated system, coordinates that fit are longitude and latitude.</summary>
    public static Layer? Of(IReadOnlyList<Shape?> rows, CoordinateSystem? system) => rows.All(shape => shape is null)
        ? null
        : new(rows, system ?? (rows.OfType<Shape>().All(Shapes.IsLonLat) ? CoordinateSystem.Geographic : CoordinateSystem.Unknown));

    public bool Has(ShapeKind kind) => Rows.Any(shape => shape?.Kind == kind);

    /// <summary>A polygon's area in m2 or a line's length in m; NaN if the row's shape is of another kind.</summary>
    /// <param name="row">The row.</param>
    /// <param name="kind">Polygon for the area, line for the length.</param>
    /// <param name="metresPerUnit">The length of a unit, where the file does not give it.</param>
    public double Measure(int row, ShapeKind kind, double metresPerUnit)
    {
        if (Rows[row] is not { } shape || shape.Kind != kind)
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
    public MapLayer ToMap(IReadOnlyList<Shape?> shapes, double metresPerUnit)
    {
        if (System.IsGeographic)
            return new(shapes, null);
        var onGround = System.ToLonLat is null ? null : shapes.Select(shape => shape is null ? null : Unproject(shape)).ToList();
        return onGround is not null && onGround.OfType<Shape>().All(Shapes.IsLonLat) ? new(onGround, null) : new(shapes, System.MetresPerUnit ?? metresPerUnit);
    }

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
