using System.Text.RegularExpressions;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Guessing;

/// <summary>Finds the unit that a heading states, as in <c>area_sq_ft</c>, <c>LengthFt</c> or <c>Area (m²)</c>.</summary>
internal static partial class UnitWords
{
    private static readonly (string Unit, string[] Words)[] Lengths =
    [
        ("ft", ["ft", "feet", "foot", "lf"]),
        ("yd", ["yd", "yds", "yard", "yards"]),
        ("mi", ["mi", "mile", "miles"]),
        ("km", ["km", "kilometres", "kilometers"]),
        ("m", ["m", "metre", "metres", "meter", "meters"]),
    ];

    private static readonly (string Unit, string[] Words)[] Areas =
    [
        ("ft2", ["sf", "sqft", "sft", "sqfeet", "areasf", "areasqft", "areaft"]),
        ("yd2", ["sy", "sqyd", "sqyds", "sqyards", "syd", "areasy", "areasqyd"]),
        ("m2", ["sqm", "sm", "qm", "areasqm", "aream"]),
        ("ha", ["ha", "hectares"]),
        ("acre", ["acre", "acres"]),
    ];

    public static string? OfLength(Column column) => Find(Lengths, column);

    public static string? OfArea(Column column) => Find(Areas, column) ?? (OfLength(column) is { } side and not "mi" ? side + "2" : null);

    /// <summary>The unit whose size is nearest to the given one. Yards are left out: lengths are seldom in them, and they pass for metres.</summary>
    public static string Nearest(IReadOnlyDictionary<string, double> sizes, double size) =>
        sizes.Where(unit => unit.Key != "yd").MinBy(unit => Math.Abs(Math.Log(unit.Value / size))).Key;

    /// <summary>A heading's words in lower case, split at spaces, digits, punctuation and capitals.</summary>
    private static List<string> Words(string heading) => [.. Word().Matches(heading).Select(match => match.Value.ToLowerInvariant())];

    private static string? Find((string Unit, string[] Words)[] units, Column column)
    {
        var words = Words($"{column.Name} {column.Unit}");
        return Array.Find(units, unit => unit.Words.Any(words.Contains)).Unit;
    }

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+")]
    private static partial Regex Word();
}
