namespace PavementFramework.Inventory.Tables;

/// <summary>Gathers rows into columns, within the limits.</summary>
internal sealed class TableBuilder(TableSpec spec, string name, Notices notices, CancellationToken stop)
{
    private readonly List<Column> columns = [];
    private readonly List<int> numbers = [];

    public IReadOnlyList<Column> Columns => columns;

    public int RowCount => numbers.Count;

    /// <summary>Adds a column, blank in the rows so far. One without a name is called by its number.</summary>
    public void AddColumn(string header, string unit = "")
    {
        if (columns.Count == TableLimits.Columns)
            throw TableLimits.Exceeded(name, TableLimits.Columns, "columns");
        string oneLine = string.Join(' ', header.Split(['\r', '\n', '\t'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries));
        var column = new Column(oneLine.Length > 0 ? oneLine : $"column {columns.Count + 1}") { Unit = unit };
        columns.Add(column);
        CheckCells();
        while (column.Count < RowCount)
            column.Add(Cell.Blank);
    }

    /// <param name="number">The row's line, row or feature number in the file.</param>
    /// <param name="cells">By column; any that are missing are blank.</param>
    public void AddRow(int number, ReadOnlySpan<Cell> cells)
    {
        stop.ThrowIfCancellationRequested();
        if (RowCount == TableLimits.Rows)
            throw TableLimits.Exceeded(name, TableLimits.Rows, "rows");
        numbers.Add(number);
        CheckCells();
        for (int i = 0; i < columns.Count; i++)
            columns[i].Add(i < cells.Length ? cells[i] : Cell.Blank);
    }

    /// <param name="rowWord">What the file calls a row: line, row or feature.</param>
    public Table Build(string rowWord) => RowCount == 0 && !spec.MayBeEmpty
        ? throw new InputException(name, "it holds no rows of data. Export it again, with a row for each section under a row of column names.")
        : new Table { Spec = spec, Name = name, Columns = columns, RowCount = RowCount, Place = row => $"{rowWord} {numbers[row]}", Notices = notices };

    private void CheckCells()
    {
        if ((long)RowCount * columns.Count > TableLimits.Cells)
            throw TableLimits.Exceeded(name, TableLimits.Cells, "cells");
    }
}
