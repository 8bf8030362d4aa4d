using System.Text.RegularExpressions;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Cells;

/// <summary>A unit typed after a column's numbers, as in <c>400 ft</c>, <c>36'</c> or <c>71%</c>.</summary>
internal static partial class CellUnit
{
    private const int RowsSampled = 200;

    /// <summary>The unit that most of the first cells have, or nothing. A cell with any other is then no number.</summary>
    public static string Of(Column column)
    {
        var units = Enumerable.Range(0, column.Count).Where(row => !NumberText.IsMissing(column[row])).Take(RowsSampled)
            .Select(row => column[row].Length < 80 ? NumberWithUnit().Match(column[row].ToString()).Groups["unit"].Value : "").ToList();
        return units.CountBy(unit => unit, StringComparer.OrdinalIgnoreCase).FirstOrDefault(unit => unit.Value * 2 > units.Count).Key ?? "";
    }

    /// <summary>A cell without that unit.</summary>
    public static ReadOnlySpan<char> Strip(ReadOnlySpan<char> text, string unit) =>
        unit.Length > 0 && text.Length > unit.Length && text.EndsWith(unit, StringComparison.OrdinalIgnoreCase) ? text[..^unit.Length].TrimEnd() : text;

    [GeneratedRegex(@"^[0-9][0-9., ]*(?<unit>[%'’′]|(?:sq\.? ?)?(?:k?m|ft|feet|yds?)\.?[2²]?|mi|miles|lf|sf|sy|ha|acres?)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NumberWithUnit();
}
