using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Headings;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Cells;

/// <summary>Finds the unit that a column states, as in <c>area_sq_ft</c>, <c>LENGTHFT</c>, <c>Area (m²)</c> or cells such as <c>36'</c>.</summary>
internal static class UnitWords
{
    private const int MostSpellings = 20;

    private static readonly string[] Lengths = ["ft", "yd", "mi", "km", "m"], Areas = ["ft2", "yd2", "m2", "ha", "acre"];

    public static string? OfLength(Column column) => OfLength(Said(column));

    public static string? OfArea(Column column) => OfArea(Said(column));

    /// <summary>The metres in a unit that only widths are given in, or null.</summary>
    public static double? OfSmall(Column column) => $"{column.Name} {column.Unit}".ToLowerInvariant().Split([' ', '_', '(', ')', '[', ']', '.'], StringSplitOptions.RemoveEmptyEntries) switch
    {
        [.., "in" or "inch" or "inches"] => 0.0254,
        [.., "cm"] => 0.01,
        [.., "mm"] => 0.001,
        _ => null,
    };

    /// <summary>Some programs write a size's unit in a column of its own, such as "True Area Units". Gives that column, and the unit that each of its values names.</summary>
    public static (Column Column, Dictionary<string, string> Units)? Beside(Table table, Column size, string field)
    {
        string[] names = [.. new[] { Table.Key(size.Name), field }.SelectMany(name => new[] { $"{name}unit", $"{name}units", $"{name}uom" })];
        if (table.Columns.FirstOrDefault(other => names.Contains(Table.Key(other.Name))) is not { } column)
            return null;
        var units = Enumerable.Range(0, column.Count).Select(column.Text).OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase).Take(MostSpellings)
            .Select(text => (text, Unit: field == FieldNames.Area ? OfArea(new Heading(text)) : OfLength(new Heading(text))))
            .Where(x => x.Unit is not null)
            .ToDictionary(x => x.text, x => x.Unit!);
        return units.Count > 0 ? (column, units) : null;
    }

    /// <summary>The unit whose size is nearest to the given one. Yards are left out: lengths are seldom in them, and they pass for metres.</summary>
    public static string Nearest(IReadOnlyDictionary<string, double> sizes, double size) =>
        sizes.Where(unit => unit.Key != "yd").MinBy(unit => Math.Abs(Math.Log(unit.Value / size))).Key;

    private static string? OfLength(Heading said) => Array.Find(Lengths, said.Has) ?? (said.Has("milepost") ? "mi" : null);

    private static string? OfArea(Heading said) => Array.Find(Areas, said.Has) ?? (OfLength(said) is { } side and not "mi" ? side + "2" : null);

    private static Heading Said(Column column)
    {
        string typed = CellUnit.Of(column);

        // Under the heading "km", the station 1+250 is still read as 1,250 m.
        return new Heading(typed switch
        {
            CellUnit.MetreStations => "m",
            CellUnit.FootStations => "ft",
            _ => $"{column.Name} {column.Unit} {(typed is "'" or "’" or "′" ? "ft" : typed.ToLowerInvariant())}".TrimEnd(),
        });
    }
}
