using System.Globalization;
using System.Text.RegularExpressions;

namespace PavementFramework.Inventory.Geometry;

/// <summary>What a layer's coordinates mean.</summary>
internal sealed partial record CoordinateSystem
{
    /// <summary>No real definition is longer.</summary>
    private const int LongestText = 20_000;

    /// <summary>In degrees between its parallels. A wider one, such as Canada's, is off by a percent or more in area.</summary>
    private const double WidestCone = 10;

    public static CoordinateSystem Geographic { get; } = new() { IsGeographic = true };

    /// <summary>A flat system that the file does not name.</summary>
    public static CoordinateSystem Unknown { get; } = new();

    /// <summary>Its code or its well-known text, as the file gives it.</summary>
    public string? Name { get; init; }

    /// <summary>Coordinates are longitude and latitude in degrees.</summary>
    public bool IsGeographic { get; init; }

    /// <summary>Coordinates look like degrees, but are not.</summary>
    public bool IsInGrads { get; init; }

    /// <summary>Null where the plane's unit is not known, or is no guide to distances on the ground.</summary>
    public double? MetresPerUnit { get; init; }

    /// <summary>Undoes the projection, where that is possible.</summary>
    public Inverse? ToLonLat { get; init; }

    public bool IsKnown => IsGeographic || MetresPerUnit is not null || ToLonLat is not null;

    /// <summary>From a name such as <c>EPSG:3857</c>, or well-known text. Null where only the coordinates can tell.</summary>
    public static CoordinateSystem? Named(string? text)
    {
        if (string.IsNullOrWhiteSpace(text) || text.Length > LongestText)
            return null;
        text = text.Trim();
        if (text.Contains("PROJCS", StringComparison.OrdinalIgnoreCase))
            return Of(WellKnownText.Read(text), text);
        if (text.StartsWith("GEOG", StringComparison.OrdinalIgnoreCase) && text.Contains("UNIT[\"grad", StringComparison.OrdinalIgnoreCase))
            return new() { Name = text, IsInGrads = true };
        if (Code().Match(text) is not { Success: true } match)
            return text.Contains("PROJCRS", StringComparison.OrdinalIgnoreCase) ? Of(null, text) : null;
        int code = int.Parse(match.Groups["code"].Value, CultureInfo.InvariantCulture);
        string name = text.All(char.IsAsciiDigit) ? $"{(code < 32_768 ? "EPSG" : "ESRI")}:{code}" : text;
        if (!SystemTable.TryFind(code, out var projection))
            return Of(null, name);
        return projection is null ? Geographic : Of(projection, name);
    }

    private static CoordinateSystem Of(Projection? projection, string name) => projection is null
        ? new() { Name = name }
        : new() { Name = name, MetresPerUnit = Distorts(projection) ? null : projection.MetresPerUnit, ToLonLat = Unprojector.Of(projection) };

    private static bool Distorts(Projection projection)
    {
        double span = Math.Abs(projection.Parameters.GetValueOrDefault("standard_parallel_1", double.NaN) - projection.Parameters.GetValueOrDefault("standard_parallel_2", double.NaN));
        return WorldMap().IsMatch(projection.Method) || (span > WidestCone && projection.Method.StartsWith("Lambert_Con", StringComparison.OrdinalIgnoreCase));
    }

    // At the end of a name, or of the newer well-known text.
    [GeneratedRegex(@"(?:^|[:/ ]|ID\[""\w+"",)(?<code>[0-9]{4,6})\]*$")]
    private static partial Regex Code();

    // These stretch areas by as much as they like: Mercator doubles them at 45 degrees of latitude.
    [GeneratedRegex("^(?:pseudo_)?mercator|plate|equirect|cylindrical|miller|robinson|winkel|grinten|gall|times|aitoff|earth|patterson|mollweide|sinusoidal|eckert", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WorldMap();
}
