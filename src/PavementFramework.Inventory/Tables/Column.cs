using System.Buffers;

namespace PavementFramework.Inventory.Tables;

/// <summary>A column's cells as typed. Many share each buffer, so that a million rows are not a million strings.</summary>
internal sealed class Column(string name)
{
    private const int PageRows = 1 << 15;

    // The text of each full page of rows, that of the last page, and where each cell ends within its page.
    private readonly List<char[]> pages = [];
    private readonly ArrayBufferWriter<char> characters = new();
    private readonly List<int> ends = [];
    private readonly List<bool> exact = [];

    public string Name { get; } = name;

    /// <summary>What a row of units under the header says of this column.</summary>
    public string Unit { get; init; } = "";

    public int Count => exact.Count;

    public ReadOnlySpan<char> this[int row] =>
        (row / PageRows < pages.Count ? pages[row / PageRows] : characters.WrittenSpan)[(row % PageRows == 0 ? 0 : ends[row - 1])..ends[row]];

    /// <summary>A column worked out row by row.</summary>
    public static Column Of(string name, int rows, Func<int, Cell> cell)
    {
        var column = new Column(name);
        for (int row = 0; row < rows; row++)
            column.Add(cell(row));
        return column;
    }

    public string? Text(int row) => this[row] is { IsEmpty: false } text ? text.ToString() : null;

    public bool IsExact(int row) => exact[row];

    public void Add(Cell cell)
    {
        if (!cell.IsBlank)
        {
            cell.Text.CopyTo(characters.GetSpan(cell.Text.Length));
            characters.Advance(cell.Text.Length);
        }
        ends.Add(characters.WrittenCount);
        exact.Add(cell.IsExact);
        if (Count % PageRows == 0)
        {
            pages.Add(characters.WrittenSpan.ToArray());
            characters.ResetWrittenCount();
        }
    }

    public bool HoldsTheSameAs(Column other) => Enumerable.Range(0, Count).All(row => this[row].SequenceEqual(other[row]));
}
