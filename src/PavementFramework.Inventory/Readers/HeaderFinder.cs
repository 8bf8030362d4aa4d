using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Readers;

/// <summary>Finds the row that names the columns, under any titles.</summary>
/// <param name="isExpected">Whether a heading, as a <see cref="Table.Key"/>, is one that the caller hopes to find.</param>
internal sealed class HeaderFinder(Func<string, bool> isExpected)
{
    /// <summary>How many rows that are not blank are looked at.</summary>
    public const int RowsSearched = 50;

    /// <summary>The most expected names that any one row holds.</summary>
    public int Score(IEnumerable<GridRow> rows) => rows.Select(Score).DefaultIfEmpty().Max();

    /// <summary>The header's index among the first rows, none of them blank.</summary>
    public int Find(List<GridRow> rows)
    {
        int widest = rows.Max(row => row.Filled);
        int best = Score(rows);
        int named = rows.FindIndex(row => Score(row) == best);
        if (best > 1)
            return named;

        // Otherwise it is the fullest row of words above the first full row with a number.
        int data = rows.FindIndex(row => row.Filled * 2 > widest && row.HasNumber);
        var above = rows.Take(data).Index().Where(x => x.Item.Filled * 2 > widest && !ExtraRows.IsUnits(x.Item)).ToList();
        return above.Count > 0
            ? above.MaxBy(x => (x.Item.Cells.Where(cell => !cell.IsBlank).Distinct().Count(), Score(x.Item), x.Index)).Index
            : rows.FindIndex(row => row.Filled * 2 > widest);
    }

    private int Score(GridRow row) => row.Cells.Select(cell => Table.Key(cell.Text)).Where(key => key.Length > 0 && isExpected(key)).Distinct().Count();
}
