using System.Text.RegularExpressions;
using PavementFramework.Inventory.Cells;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Readers;

/// <summary>Recognises the rows that people add to a table and that are not data.</summary>
internal static partial class ExtraRows
{
    private const int FewestParts = 5;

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

        // Every row is asked, so most are let go at once: each label holds an a or an m.
        if (!label.AsSpan().ContainsAny("aAmM"))
            return false;
        bool hasGap = false;
        for (int i = 0; i < Math.Max(row.Cells.Length, header.Cells.Length); i++)
        {
            bool missing = NumberText.IsMissing(row.TextAt(i));
            if (i > first && !missing && !NumberText.IsNumber(row.TextAt(i)))
                return false;
            hasGap |= missing && header.TextAt(i).Length > 0;
        }
        return ((hasGap || atFoot) && TotalAlone().IsMatch(label)) || (hasGap && TotalInPhrase().IsMatch(label)) || (hasGap && atFoot && Average().IsMatch(label));
    }

    /// <summary>
    /// A last row of numbers, one of which is its column's sum. With a label such as "Citywide" it could be a section, so the sum
    /// must then be of too many parts to be chance, and be too large for a count of defects, unless the row lacks what all others have.
    /// </summary>
    public static bool IsBareTotal(GridRow row, IReadOnlyList<Column> columns)
    {
        var labels = Array.FindAll(row.Cells, static cell => !cell.IsBlank && !NumberText.IsNumber(cell.Text));
        bool isUnlabelled = labels.Length == 0 && row.Cells[0].IsBlank;
        if (!isUnlabelled && !(labels is [var label] && label.Text == row.Cells.First(cell => !cell.IsBlank).Text && !label.Text.Any(char.IsDigit) && label.Text.Length > 2))
            return false;

        bool hasGap = columns.Where((column, i) => row.TextAt(i).Length == 0).Any(column => Enumerable.Range(0, column.Count).All(above => !column[above].IsEmpty));
        bool IsSum(string text, Column column, char mark)
        {
            if (NumberText.Parse(text, mark) is not (> 0 and var total) || !(isUnlabelled || hasGap || total > 100))
                return false;

            // In a long table, the first few rows show that a section is no total.
            var (sum, parts) = (0.0, 0);
            for (int above = 0; above < column.Count && sum < 2 * total; above++)
            {
                double value = NumberText.Parse(column[above], mark) ?? 0;
                (sum, parts) = (sum + value, parts + (value > 0 ? 1 : 0));
            }

            return Math.Abs(sum - total) <= 1e-6 * total && (isUnlabelled ? column.Count > 1 : parts >= FewestParts);
        }

        return row.Cells.Zip(columns).Any(pair => ".,".Any(mark => IsSum(pair.First.Text, pair.Second, mark)));
    }

    /// <summary>A sentence alone in its row, such as "Source: 2024 survey", or a code fence.</summary>
    public static bool IsNote(GridRow row, int columns) =>
        columns > 1 && Array.FindIndex(row.Cells, 1, static cell => !cell.IsBlank) < 0 && Note().IsMatch(row.Cells[0].Text);

    [GeneratedRegex(@"^(?:[(\[].*[)\]]|-+|%|(?:sq\.? ?)?(?:k?m|mm|cm|ft|yd|mi|in|feet|met(?:er|re)s|yards|miles)\.?[2²]?|sf|sy|ha|years?|date|text|units?|0-100|[ymd]{2,4}(?:[-/.][ymd]{2,4})*)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Unit();

    [GeneratedRegex(@"^(?:(?:grand|sub)[ -]?)?(?:totals?|totale|totaal|sum|summe|gesamt)\W*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TotalAlone();

    [GeneratedRegex(@"^(?:(?:grand|sub)[ -]?)?totals?(?:\s*[(:/]| .*:$| (?:for|of|area|length|sections|network|pci)\b)| (?:sub)?totals?:?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TotalInPhrase();

    [GeneratedRegex(@"^(?:weighted )?(?:average|mean)(?: pci)?\W*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Average();

    [GeneratedRegex(@"^(?:```|[*#] |\w+: |(?:\S+ ){3}|\(?[0-9]+ (?:rows|records))")]
    private static partial Regex Note();
}
