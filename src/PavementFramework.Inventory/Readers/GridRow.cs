using PavementFramework.Inventory.Cells;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Readers;

/// <summary>A line of a text file or a row of a sheet, before it is known to be a title, the header or data.</summary>
/// <param name="Number">Its line or row, from 1.</param>
/// <param name="Cells">From the first column on.</param>
internal readonly record struct GridRow(int Number, Cell[] Cells)
{
    public bool IsBlank => Array.TrueForAll(Cells, static cell => cell.IsBlank);

    public int Filled => Cells.Count(cell => !cell.IsBlank);

    public bool HasNumber => Array.Exists(Cells, static cell => NumberText.IsNumber(cell.Text));

    public string TextAt(int column) => column < Cells.Length ? Cells[column].Text : "";
}
