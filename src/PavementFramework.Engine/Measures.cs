namespace PavementFramework.Engine;

/// <summary>Units of area and length. Inside the program, areas are in m2 and lengths in m.</summary>
internal static class Measures
{
    private const double Foot = 0.3048;

    public static IReadOnlyDictionary<string, double> SquareMetresPer { get; } = new Dictionary<string, double>(StringComparer.OrdinalIgnoreCase)
    {
        ["m2"] = 1,
        ["ft2"] = Foot * Foot,
        ["yd2"] = 9 * Foot * Foot,
        ["ha"] = 1e4,
        ["km2"] = 1e6,
        ["acre"] = 43560 * Foot * Foot,
    };

    public static IReadOnlyDictionary<string, double> MetresPer { get; } = new Dictionary<string, double>(StringComparer.OrdinalIgnoreCase)
    {
        ["m"] = 1,
        ["ft"] = Foot,
        ["yd"] = 3 * Foot,
        ["km"] = 1000,
        ["mi"] = 5280 * Foot,
    };
}
