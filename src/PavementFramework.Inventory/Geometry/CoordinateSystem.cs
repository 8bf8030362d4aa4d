namespace PavementFramework.Inventory.Geometry;

/// <summary>What a layer's coordinates mean.</summary>
internal sealed record CoordinateSystem
{
    public static CoordinateSystem Geographic { get; } = new() { IsGeographic = true, MeasureOnGround = true };

    /// <summary>A flat system whose unit the file does not give.</summary>
    public static CoordinateSystem Unknown { get; } = new();

    public static CoordinateSystem WebMercator { get; } = new()
    {
        MeasureOnGround = true,
        ToLonLat = (x, y) => (double.RadiansToDegrees(x / ShapeMeasures.EarthRadius), double.RadiansToDegrees(Math.Atan(Math.Sinh(y / ShapeMeasures.EarthRadius)))),
    };

    /// <summary>Coordinates are longitude and latitude in degrees.</summary>
    public bool IsGeographic { get; init; }

    /// <summary>The plane distorts too much to measure on: Mercator doubles areas at 45 degrees of latitude.</summary>
    public bool MeasureOnGround { get; init; }

    public double? MetresPerUnit { get; init; }

    /// <summary>Undoes the projection, where that is possible.</summary>
    public Func<double, double, (double Lon, double Lat)>? ToLonLat { get; init; }

    public bool CanMeasure => MeasureOnGround || MetresPerUnit is not null;
}
