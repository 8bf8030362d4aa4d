using System.Globalization;
using System.Text.RegularExpressions;
using ProjNet.CoordinateSystems.Transformations;
using Proj = ProjNet.CoordinateSystems;

namespace PavementFramework.Inventory.Geometry;

/// <summary>Reads a layer's coordinate system. Longitude and latitude stay on the file's own datum.</summary>
internal static partial class Projections
{
    /// <summary>From a name such as <c>EPSG:3857</c>; null where only the coordinates can tell.</summary>
    public static CoordinateSystem? FromCode(string name)
    {
        int code = Code().Match(name) is { Success: true } match ? int.Parse(match.Value, CultureInfo.InvariantCulture) : 0;
        return code switch
        {
            3857 or 3785 or 900913 or 102100 or 102113 => CoordinateSystem.WebMercator,

            // UTM on WGS 84, NAD83 and ETRS89, then on WGS 84 and GDA94 in the south. The last two digits are the zone.
            (>= 32601 and <= 32660) or (>= 26901 and <= 26923) or (>= 25828 and <= 25838) => Utm(code % 100, north: true),
            (>= 32701 and <= 32760) or (>= 28348 and <= 28358) => Utm(code % 100, north: false),
            _ => null,
        };
    }

    /// <summary>From the well-known text of a .prj file; null where only the coordinates can tell.</summary>
    public static CoordinateSystem? FromText(string text)
    {
        if (!text.Contains("PROJCS", StringComparison.OrdinalIgnoreCase))
            return null;
        if (WebMercatorName().IsMatch(text))
            return CoordinateSystem.WebMercator;

        // A height's system may follow, with a unit of its own.
        string flat = Height().Replace(text[text.IndexOf("PROJCS", StringComparison.OrdinalIgnoreCase)..], "");
        var inverse = Inverse(flat);
        if (Distorting().IsMatch(flat))
            return inverse is null ? CoordinateSystem.Unknown : new CoordinateSystem { MeasureOnGround = true, ToLonLat = inverse };
        return Unit().Matches(flat) is [_, .., var last] && double.TryParse(last.Groups[1].Value, CultureInfo.InvariantCulture, out double metres) && metres > 0
            ? new CoordinateSystem { MetresPerUnit = metres, ToLonLat = inverse }
            : CoordinateSystem.Unknown;
    }

    private static CoordinateSystem Utm(int zone, bool north) => new() { MetresPerUnit = 1, ToLonLat = Inverse(Proj.ProjectedCoordinateSystem.WGS84_UTM(zone, north)) };

    private static Func<double, double, (double, double)>? Inverse(string text)
    {
        try
        {
            return new Proj.CoordinateSystemFactory().CreateFromWkt(text) is Proj.ProjectedCoordinateSystem system ? Inverse(system) : null;
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // The library knows the common projections. Under any other the shapes can still be measured and drawn.
            return null;
        }
    }

    private static Func<double, double, (double, double)> Inverse(Proj.ProjectedCoordinateSystem system)
    {
        var transform = new CoordinateTransformationFactory().CreateFromCoordinateSystems(system, system.GeographicCoordinateSystem).MathTransform;
        return (x, y) =>
        {
            try
            {
                return transform.Transform(x, y);
            }
            catch (Exception e) when (e is ArgumentException or ArithmeticException)
            {
                return (double.NaN, double.NaN);
            }
        };
    }

    [GeneratedRegex("(?<![0-9])[0-9]{4,6}$")]
    private static partial Regex Code();

    [GeneratedRegex("Auxiliary.Sphere|Pseudo.Mercator|Web.Mercator|Popular.Visualisation", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WebMercatorName();

    [GeneratedRegex(@"PROJECTION\s*\[\s*""Mercator", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Distorting();

    [GeneratedRegex(@",\s*VERT_?CS.*", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Singleline)]
    private static partial Regex Height();

    [GeneratedRegex(@"UNIT\s*\[\s*""[^""]{0,100}""\s*,\s*([-+.0-9eE]+)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Unit();
}
