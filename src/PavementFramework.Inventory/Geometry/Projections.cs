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

            // The blocks of US state planes in feet: NAD83, its HARN adjustment, and Esri's. The survey foot is 2 parts in a million longer.
            (>= 2222 and <= 2289) or (>= 2867 and <= 2930) or (>= 3417 and <= 3438) or (>= 102629 and <= 102760) => new() { MetresPerUnit = 0.3048 },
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
        var entries = Entry().Matches(flat).ToLookup(entry => entry.Groups["kind"].Value.ToUpperInvariant());
        if (entries["UNIT"].ToList() is not [_, .., var unit] || Number(unit, 0) is not (> 0 and var metres))
            return CoordinateSystem.Unknown;
        var inverse = Inverse(entries, metres);
        if (entries["PROJECTION"].Any(entry => entry.Groups["name"].Value.StartsWith("Mercator", StringComparison.OrdinalIgnoreCase)))
            return inverse is null ? CoordinateSystem.Unknown : new CoordinateSystem { MeasureOnGround = true, ToLonLat = inverse };
        return new CoordinateSystem { MetresPerUnit = metres, ToLonLat = inverse };
    }

    private static double Number(Match entry, int index) =>
        double.TryParse(entry.Groups["number"].Captures.ElementAtOrDefault(index)?.Value, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;

    private static CoordinateSystem Utm(int zone, bool north) => new() { MetresPerUnit = 1, ToLonLat = Inverse(Proj.ProjectedCoordinateSystem.WGS84_UTM(zone, north)) };

    /// <summary>Builds the system from its entries, since the library's own parser never returns from some damaged text.</summary>
    private static Func<double, double, (double, double)>? Inverse(ILookup<string, Match> entries, double metresPerUnit)
    {
        bool degreesFromGreenwich = Math.Abs(Number(entries["UNIT"].First(), 0) - (Math.PI / 180)) < 1e-9 && entries["PRIMEM"].All(entry => Number(entry, 0) == 0);
        if (!degreesFromGreenwich || entries["SPHEROID"].FirstOrDefault() is not { } spheroid || entries["PROJECTION"].FirstOrDefault()?.Groups["name"].Value is not { } method)
            return null;

        // The library overflows the stack on an ellipsoid that is not a number. A sphere's inverse flattening is 0.
        if (Number(spheroid, 0) is not (> 6e6 and < 7e6) || Number(spheroid, 1) is not (0 or (> 100 and < 1000)))
            return null;
        try
        {
            const string Name = "file";
            var make = new Proj.CoordinateSystemFactory();
            Proj.AxisInfo east = new("x", Proj.AxisOrientationEnum.East), north = new("y", Proj.AxisOrientationEnum.North);
            var datum = make.CreateHorizontalDatum(Name, Proj.DatumType.HD_Geocentric, make.CreateFlattenedSphere(Name, Number(spheroid, 0), Number(spheroid, 1), Proj.LinearUnit.Metre), null);
            var globe = make.CreateGeographicCoordinateSystem(Name, Proj.AngularUnit.Degrees, datum, Proj.PrimeMeridian.Greenwich, east, north);
            var projection = make.CreateProjection(method, method, [.. entries["PARAMETER"].Select(entry => new Proj.ProjectionParameter(entry.Groups["name"].Value, Number(entry, 0)))]);
            return Inverse(make.CreateProjectedCoordinateSystem(Name, globe, projection, new Proj.LinearUnit(metresPerUnit, Name, "", 0, "", "", ""), east, north));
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

    [GeneratedRegex(@",\s*VERT_?CS.*", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Singleline)]
    private static partial Regex Height();

    [GeneratedRegex("""\b(?<kind>[A-Za-z]{1,20})\s*\[\s*"(?<name>[^"]{0,200})"(?:\s*,\s*(?<number>[-+.0-9eE]+)(?=\s*[,\]]))*""")]
    private static partial Regex Entry();
}
