using PavementFramework.Inventory.Cells;
using PavementFramework.Inventory.Headings;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Readers;

/// <summary>Joins headings that are split over two rows.</summary>
internal static class SplitHeader
{
    // Words that say nothing without the heading above them.
    private static readonly string[] Bare = ["id", "name", "date", "type", "number", "unit"];

    /// <summary>Whether two rows could be one header: they touch, each names several things, and no cell is a number but a year.</summary>
    public static bool Fits(GridRow top, GridRow bottom) =>
        bottom.Number == top.Number + 1
        && top.Filled > 1
        && top.Cells.Concat(bottom.Cells).All(cell => !NumberText.IsNumber(cell.Text) || IsYear(cell.Text))
        && !ExtraRows.IsUnits(bottom)
        && bottom.Cells.Any(cell => IsYear(cell.Text) || new Heading(cell.Text).Words.Any(word => word != Lexicon.Unknown));

    /// <summary>A heading merged over several columns is written in the first. It is carried on to those that need it.</summary>
    public static GridRow Join(GridRow top, GridRow bottom)
    {
        var cells = new Cell[Math.Max(top.Cells.Length, bottom.Cells.Length)];
        var uses = bottom.Cells.CountBy(cell => cell.Text).ToDictionary();
        string group = "";
        for (int i = 0; i < cells.Length; i++)
        {
            var (above, below) = (top.TextAt(i), bottom.TextAt(i));
            group = above.Length > 0 ? above : group;
            bool needsGroup = below.Length > 0 && (uses[below] > 1 || new Heading(below).Words.All(Bare.Contains));
            cells[i] = above == below ? new Cell(above) : Cell.Of($"{(needsGroup ? group : above)} {below}");
        }

        return new GridRow(top.Number, cells);
    }

    public static bool IsAllKnown(GridRow row) => row.Cells.All(cell => !new Heading(cell.Text).Has(Lexicon.Unknown));

    private static bool IsYear(string text) => text.Length == 4 && new Heading(text).Year is not null;
}
