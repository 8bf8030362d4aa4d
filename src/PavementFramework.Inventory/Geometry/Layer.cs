using PavementFramework.Engine.Sections;

namespace PavementFramework.Inventory.Geometry;

/// <summary>A table's shapes, by row, in the file's own coordinates.</summary>
internal sealed class Layer
{
    private readonly bool onGround;

    private Layer(IReadOnlyList<Shape?> rows, CoordinateSystem system)
    {
        (Rows, System) = (rows, system);
        onGround = system.IsGeographic || (system.ToLonLat is not null && system.MetresPerUnit is null);
    }

    public IReadOnlyList<Shape?> Rows { get; }

    public CoordinateSystem System { get; }

    public bool CanMeasure => onGround || System.MetresPerUnit is not null;

    /// <summary>A layer, or null if no row has a shape. Coordinates in no known system are longitude and latitude if they fit.</summary>
    public static Layer? Of(IReadOnlyList<Shape?> rows, CoordinateSystem? system)
    {
        if (rows.All(shape => shape is null))
            return null;
        if (system is { IsGeographic: false, IsKnown: true })
            return new(rows, system);

        // Some exports label projected coordinates as degrees.
        bool fits = system is not { IsInGrads: true } && rows.OfType<Shape>().All(Shapes.IsLonLat);
        return new(rows, fits ? CoordinateSystem.Geographic : system is { IsGeographic: false } ? system : CoordinateSystem.Unknown);
    }

    /// <summary>The same shapes on a plane of this unit.</summary>
    public Layer InUnit(double metresPerUnit) => System.MetresPerUnit / metresPerUnit is > 0.999 and < 1.001
        ? this
        : new(Rows, new() { Name = System.IsGeographic ? null : System.Name, MetresPerUnit = metresPerUnit });

    public bool Has(ShapeKind kind) => Rows.Any(shape => shape?.Kind == kind);

    /// <summary>A polygon's area in m2 or a line's length in m; NaN if the row's shape is of another kind, or cannot be measured.</summary>
    public double Measure(int row, ShapeKind kind)
    {
        if (Rows[row] is not { } shape || shape.Kind != kind)
            return double.NaN;
        if (onGround)
            return kind == ShapeKind.Polygon ? ShapeMeasures.GroundArea(Unproject(shape)) : ShapeMeasures.GroundLength(Unproject(shape));
        double unit = System.MetresPerUnit ?? double.NaN;
        return kind == ShapeKind.Polygon ? ShapeMeasures.FlatArea(shape) * unit * unit : ShapeMeasures.FlatLength(shape) * unit;
    }

    /// <summary>Shapes for a map, in longitude and latitude if the projection can be undone.</summary>
    public MapLayer ToMap(IReadOnlyList<Shape?> shapes)
    {
        if (System.IsGeographic)
            return new(shapes, null);
        var inDegrees = System.ToLonLat is null ? null : shapes.Select(shape => shape is null ? null : Unproject(shape)).ToList();
        return inDegrees is not null && inDegrees.OfType<Shape>().All(Shapes.IsLonLat)
            ? new(inDegrees, null)
            : new(shapes, System.MetresPerUnit ?? 1) { System = System.Name };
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
