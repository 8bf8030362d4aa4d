using System.Buffers;
using System.Text.RegularExpressions;
using PavementFramework.Inventory.Cells;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Readers;

/// <summary>Recognises the rows that people add to a table and that are not data.</summary>
internal static partial class ExtraRows
{
    // A quick first test, since every row is asked whether it is a total.
    private static readonly SearchValues<string> LabelWords = SearchValues.Create(["tota", "sum", "gesamt", "average", "mean"], StringComparison.OrdinalIgnoreCase);

    public static bool IsUnits(GridRow row) => !row.HasNumber && row.Cells.All(cell => cell.IsBlank || Unit().IsMatch(cell.Text));

    public static bool RepeatsHeader(GridRow row, GridRow header)
    {
        for (int i = 0; i < header.Cells.Length; i++)
        {
            if (row.TextAt(i) != header.Cells[i].Text)
                return false;
        }
        return true;
    }

    /// <summary>
    /// A row that starts with a label such as "Total" and goes on with numbers and blanks. A street or a condition may have such
    /// a name, so the row must also have a gap or be at the foot, and for "Average" both.
    /// </summary>
    public static bool IsTotal(GridRow row, GridRow header, bool atFoot)
    {
        int first = Array.FindIndex(row.Cells, static cell => !cell.IsBlank);
        string label = row.Cells[first].Text;
        if (!label.AsSpan().ContainsAny(LabelWords) || !row.Cells.Skip(first + 1).All(cell => NumberText.IsMissing(cell.Text) || NumberText.IsNumber(cell.Text)))
            return false;
        bool hasGap = header.Cells.Index().Any(name => !name.Item.IsBlank && NumberText.IsMissing(row.TextAt(name.Index)));
        return ((hasGap || atFoot) && TotalAlone().IsMatch(label)) || (hasGap && TotalInPhrase().IsMatch(label)) || (hasGap && atFoot && Average().IsMatch(label));
    }

    /// <summary>A last row with no label, whose first cell is blank and one of whose numbers is its column's sum.</summary>
    public static bool IsBareTotal(GridRow row, IReadOnlyList<Column> columns) =>
        row.Cells[0].IsBlank
        && row.Cells.All(cell => cell.IsBlank || NumberText.IsNumber(cell.Text))
        && row.Cells.Zip(columns).Any(pair => pair.Second.Count > 1 && ".,".Any(mark => IsSum(pair.First.Text, pair.Second, mark)));

    /// <summary>A sentence alone in its row, such as "Source: 2024 survey", or a code fence.</summary>
    public static bool IsNote(GridRow row, int columns) =>
        columns > 1 && Array.FindIndex(row.Cells, 1, static cell => !cell.IsBlank) < 0 && Note().IsMatch(row.Cells[0].Text);

    private static bool IsSum(string text, Column column, char mark) =>
        NumberText.Parse(text, mark) is > 0 and var total
        && Math.Abs(Enumerable.Range(0, column.Count).Sum(row => NumberText.Parse(column[row], mark) ?? 0) - total) <= 1e-6 * total;

    [GeneratedRegex(@"^(?:[(\[].*[)\]]|-+|%|(?:sq\.? ?)?(?:k?m|mm|cm|ft|yd|mi|in|feet|met(?:er|re)s|yards|miles)\.?[2²]?|sf|sy|ha|years?|date|text|units?|0-100|[ymd]{2,4}(?:[-/.][ymd]{2,4})*)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Unit();

    [GeneratedRegex(@"^(?:(?:grand|sub)[ -]?)?(?:totals?|totale|totaal|sum|summe|gesamt)\W*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TotalAlone();

    [GeneratedRegex(@"^(?:(?:grand|sub)[ -]?)?totals?(?:\s*[(:/]| (?:for|of|area|length|sections|network|pci)\b)| (?:sub)?totals?:?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TotalInPhrase();

    [GeneratedRegex(@"^(?:weighted )?(?:average|mean)(?: pci)?\W*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Average();

    [GeneratedRegex(@"^(?:```|[*#] |\w+: |(?:\S+ ){3}|\(?[0-9]+ (?:rows|records))")]
    private static partial Regex Note();
}
