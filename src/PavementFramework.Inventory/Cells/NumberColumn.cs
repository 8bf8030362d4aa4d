using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Cells;

/// <summary>A column read as numbers, with one decimal separator for all its cells.</summary>
internal sealed class NumberColumn
{
    private const int RowsSampledElsewhere = 2_000;

    private readonly Table table;
    private readonly Column column;
    private readonly string unit;
    private readonly char decimalMark;

    public NumberColumn(Table table, Column column)
    {
        (this.table, this.column, unit) = (table, column, CellUnit.Of(column));
        if (table.Spec.DecimalSeparator is [var stated])
        {
            decimalMark = stated;
            return;
        }
        var votes = Votes.Count(column, column.Count, unit);
        decimalMark = votes.Comma > votes.Point ? ',' : '.';
        if (votes.FirstAmbiguous is not { } row || votes.Agreed is not null)
            return;

        bool hasComma = column[row].Contains(',');
        char? mark = votes.Comma + votes.Point > 0 ? null : MarkOfOtherColumns() ?? MarkOfFormat(hasComma);
        decimalMark = mark ?? '.';
        if (mark is null)
            Unsettled = row;
        else if (hasComma || mark == ',' || table.Delimiter == ';')
            table.Notices.Add(table.Locate(row), $"{Ambiguity(row)} It was read as {Plain(row, decimalMark)}. If that is wrong, set \"decimalSeparator\": \"{(mark == '.' ? ',' : '.')}\".");
    }

    /// <summary>The first row that reads both ways, where nothing settles which is meant.</summary>
    public int? Unsettled { get; }

    /// <summary>Reads a cell, with NaN for a blank. False if it holds other text.</summary>
    /// <exception cref="InputException">The column could be read in two ways.</exception>
    public bool TryRead(int row, out double value)
    {
        if (Unsettled is { } first)
            throw new InputException(table.Locate(first), $"{Ambiguity(first)} Set \"decimalSeparator\" to \".\" for the first or \",\" for the second.");
        var text = Bare(row);
        value = NumberText.Parse(text, column.IsExact(row) ? '.' : decimalMark) ?? double.NaN;
        return !double.IsNaN(value) || NumberText.IsMissing(text);
    }

    /// <summary>Why <see cref="TryRead"/> refused a cell.</summary>
    public RowFault Fault(int row) => NumberText.IsNumber(Bare(row))
        ? new($"{Wording.Quote(column.Name)} is not a number with the decimal separator \"{decimalMark}\"", "Write the whole column one way, or set \"decimalSeparator\".", Wording.Quote(column[row]))
        : new($"{Wording.Quote(column.Name)} is not a number", unit.Length > 0 ? $"Type a number in {Wording.Quote(unit)}, as the rest of the column has." : "Type a number alone, with no unit or note.", Wording.Quote(column[row]));

    private ReadOnlySpan<char> Bare(int row) => CellUnit.Strip(column[row], unit);

    private string Ambiguity(int row) => $"{Wording.Quote(column[row])} in {Wording.Quote(column.Name)} could be {Plain(row, '.')} or {Plain(row, ',')}.";

    private string Plain(int row, char mark) => Cell.Of(NumberText.Parse(Bare(row), mark) ?? double.NaN).Text;

    private char? MarkOfOtherColumns()
    {
        var marks = table.Columns.Select(other => Votes.Count(other, RowsSampledElsewhere, CellUnit.Of(other))).Where(votes => votes.Words == 0).Select(votes => votes.Agreed).OfType<char>().Distinct().ToList();
        return marks is [var only] ? only : null;
    }

    // Where the decimal mark is a comma, spreadsheets part cells with semicolons, not commas.
    private char? MarkOfFormat(bool hasComma) => table.Delimiter == ',' || (!hasComma && table.Delimiter != ';') ? '.' : null;

    /// <summary>How many cells can be read only with a decimal point, only with a decimal comma, or hold a mark but are no number.</summary>
    private readonly record struct Votes(int Point, int Comma, int Words, int? FirstAmbiguous)
    {
        public char? Agreed => (Point, Comma) switch { ( > 0, 0) => '.', (0, > 0) => ',', _ => null };

        public static Votes Count(Column column, int rows, string unit)
        {
            int point = 0, comma = 0, words = 0;
            int? ambiguous = null;
            for (int row = 0; row < Math.Min(rows, column.Count); row++)
            {
                var text = CellUnit.Strip(column[row], unit);
                if (column.IsExact(row) || !text.ContainsAny('.', ','))
                    continue;
                bool byPoint = NumberText.Parse(text, '.') is not null, byComma = NumberText.Parse(text, ',') is not null;
                if (byPoint && byComma)
                    ambiguous ??= row;
                else if (byPoint)
                    point++;
                else if (byComma)
                    comma++;
                else
                    words++;
            }
            return new(point, comma, words, ambiguous);
        }
    }
}
