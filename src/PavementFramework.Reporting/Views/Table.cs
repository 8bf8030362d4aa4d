namespace PavementFramework.Reporting.Views;

/// <summary>A table with its text finished, for any layout.</summary>
/// <param name="Caption">Its title.</param>
/// <param name="Columns">Its headings.</param>
/// <param name="Rows">Its body.</param>
/// <param name="Total">Its row of totals, or null.</param>
/// <param name="Note">What a reader must know of it, such as that it lists only the top rows; or null.</param>
internal sealed record Table(string Caption, IReadOnlyList<Column> Columns, IReadOnlyList<Cell[]> Rows, Cell[]? Total, string? Note)
{
    public static TableBuilder<T> Of<T>(string caption, IEnumerable<T> items) => new(caption, [.. items]);

    /// <summary>A table with a row for each index.</summary>
    public static TableBuilder<int> Of(string caption, int rows) => Of(caption, Enumerable.Range(0, rows));
}

internal sealed record Column(string Heading, bool IsNumber);

/// <param name="Text">What it says.</param>
/// <param name="Style">CSS classes, which only repeat what the text says.</param>
/// <param name="Mark">A treatment's code beside the text, or null.</param>
internal sealed record Cell(string Text, string? Style = null, string? Mark = null)
{
    public const string None = "–";

    public static implicit operator Cell(string? text) => new(text ?? None);

    /// <summary>A name, which is kept on one line rather than split at its hyphens, unless it is long.</summary>
    public static Cell Name(string? text) => new(text ?? None, text?.Length <= 24 ? "name" : null);

    public static Cell Verdict(string text, bool good) => new(text, good ? "met" : "missed");
}

/// <summary>Builds a table a column at a time.</summary>
internal sealed class TableBuilder<T>(string caption, T[] items)
{
    private readonly List<(Column Column, Func<T, Cell> Cell, Cell? Total)> columns = [];

    public TableBuilder<T> Text(string heading, Func<T, Cell> cell, Cell? total = null, bool when = true) => Add(new(heading, false), cell, total, when);

    public TableBuilder<T> Number(string heading, Func<T, Cell> cell, Cell? total = null, bool when = true) => Add(new(heading, true), cell, total, when);

    /// <summary>The table, or null if it has no rows.</summary>
    public Table? Build(string? note = null)
    {
        static Cell Aligned(Column column, Cell? cell) => (cell ?? Cell.None) is var filled && column.IsNumber ? filled with { Style = $"num {filled.Style}".TrimEnd() } : filled;

        return items.Length == 0 ? null : new Table(
            caption,
            [.. columns.Select(c => c.Column)],
            [.. items.Select(item => columns.Select(c => Aligned(c.Column, c.Cell(item))).ToArray())],
            columns.Any(c => c.Total is not null) ? [.. columns.Select(c => Aligned(c.Column, c.Total ?? ""))] : null,
            note);
    }

    private TableBuilder<T> Add(Column column, Func<T, Cell> cell, Cell? total, bool when)
    {
        if (when)
            columns.Add((column, cell, total));
        return this;
    }
}
