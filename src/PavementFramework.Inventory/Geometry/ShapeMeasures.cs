using PavementFramework.Engine.Sections;

namespace PavementFramework.Inventory.Geometry;

/// <summary>Areas and lengths on a plane, in its units, and on the WGS 84 ellipsoid, in metres.</summary>
internal static class ShapeMeasures
{
    /// <summary>At the equator, in m.</summary>
    public const double EarthRadius = 6_378_137;

    private const double Eccentricity = 0.0818191908426215;
    private const double E2 = Eccentricity * Eccentricity;

    /// <summary>Above 0 for a ring that winds anticlockwise.</summary>
    public static double SignedArea(double[] ring) => SignedArea(ring, (x, origin) => x - origin, y => y);

    public static double FlatArea(Shape shape) => Area(shape, (x, origin) => x - origin, y => y);

    /// <summary>The area in Lambert's cylindrical projection of the ellipsoid, which keeps areas true.</summary>
    public static double GroundArea(Shape shape) => Area(shape, (lon, origin) => EarthRadius * East(lon, origin), lat =>
    {
        double sin = Math.Sin(double.DegreesToRadians(lat));
        return EarthRadius * (1 - E2) / 2 * ((sin / (1 - (E2 * sin * sin))) + (Math.Atanh(Eccentricity * sin) / Eccentricity));
    });

    public static double FlatLength(Shape shape) => Length(shape, (x0, y0, x1, y1) => double.Hypot(x1 - x0, y1 - y0));

    /// <summary>Each segment is short, so the radii of curvature at its middle serve for all of it.</summary>
    public static double GroundLength(Shape shape) => Length(shape, (lon0, lat0, lon1, lat1) =>
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians((lat0 + lat1) / 2));
        double w2 = 1 - (E2 * sin * sin);
        return EarthRadius / Math.Sqrt(w2) * double.Hypot(East(lon1, lon0) * cos, double.DegreesToRadians(lat1 - lat0) * (1 - E2) / w2);
    });

    /// <summary>Radians east of an origin, the short way round.</summary>
    private static double East(double lon, double origin) => double.DegreesToRadians(Math.IEEERemainder(lon - origin, 360));

    private static double Area(Shape shape, Func<double, double, double> across, Func<double, double> up) =>
        shape.Parts.Sum(rings => rings.Select((ring, i) => (i == 0 ? 1 : -1) * Math.Abs(SignedArea(ring, across, up))).Sum());

    /// <summary>The shoelace formula, about the first point so that large coordinates keep their digits.</summary>
    private static double SignedArea(double[] ring, Func<double, double, double> across, Func<double, double> up)
    {
        double twice = 0, lastX = 0, lastY = 0, baseline = up(ring[1]);
        for (int i = 2; i < ring.Length; i += 2)
        {
            double x = across(ring[i], ring[0]), y = up(ring[i + 1]) - baseline;
            twice += (lastX * y) - (x * lastY);
            (lastX, lastY) = (x, y);
        }
        return twice / 2;
    }

    private static double Length(Shape shape, Func<double, double, double, double, double> distance) =>
        shape.Parts.Select(part => part[0]).Sum(path => Enumerable.Range(1, (path.Length / 2) - 1).Sum(i => distance(path[(2 * i) - 2], path[(2 * i) - 1], path[2 * i], path[(2 * i) + 1])));
}
