using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Readers;

/// <summary>Reads CSV, TSV and their kin.</summary>
internal static class DelimitedReader
{
    private const string Delimiters = "\t;,|";
    private const int BytesSampled = 64 * 1024;

    public static Table Read(ArraySegment<byte> utf8, ReadRequest request)
    {
        // Excel's "sep=;" line names the delimiter.
        char? declared = utf8.AsSpan() is [(byte)'s' or (byte)'S', (byte)'e' or (byte)'E', (byte)'p' or (byte)'P', (byte)'=', var mark and not ((byte)'"' or 10 or 13), 10 or 13, ..] ? (char)mark : null;
        char delimiter = request.Spec.Delimiter switch
        {
            "tab" => '\t',
            [var stated] => stated,
            _ => declared ?? Detect(utf8[..Math.Min(utf8.Count, BytesSampled)], request.Headers),
        };
        string name = request.Spec.FileName;
        return new Grid(request, name, delimiter).Read(Rows(utf8, delimiter, name).Skip(declared is null ? 0 : 1));
    }

    /// <summary>The delimiter that shows the expected names, or else gives the most rows of one length.</summary>
    private static char Detect(ArraySegment<byte> sample, HeaderFinder headers)
    {
        var present = Delimiters.Where(c => sample.AsSpan().Contains((byte)c)).ToList();
        return present.Count < 2 ? present.FirstOrDefault(',') : present.MaxBy(Fit);

        (int Names, int Rows, int Columns) Fit(char delimiter)
        {
            var rows = Rows(sample, delimiter, name: null).Where(row => row.Cells.Length > 1).Take(HeaderFinder.RowsSearched).ToList();
            var usual = rows.CountBy(row => row.Cells.Length).DefaultIfEmpty().MaxBy(length => length.Value);
            return (headers.Score(rows), usual.Value, usual.Key);
        }
    }

    /// <param name="utf8">The text.</param>
    /// <param name="delimiter">What parts the cells.</param>
    /// <param name="name">The file, for messages; null to try a delimiter on a sample without complaint.</param>
    private static IEnumerable<GridRow> Rows(ArraySegment<byte> utf8, char delimiter, string? name)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            BadDataFound = null, // Inch marks stand in cells without quotes.
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = delimiter == ' ' ? [] : [' '],
            MaxFieldSize = TableLimits.CellLength,
            ExceptionMessagesContainRawData = false,
        };
        using var parser = new CsvParser(new StreamReader(new MemoryStream(utf8.Array!, utf8.Offset, utf8.Count), Encoding.UTF8, false, BytesSampled), settings);
        int widest = 0;
        for (int line = 1; Next(parser, name, line); line = parser.RawRow + 1)
        {
            var cells = new Cell[parser.Count];
            for (int i = 0; i < cells.Length; i++)
                cells[i] = Cell.Of(Unwrap(parser[i]));
            if (name is not null && parser.RawRow > line && SwallowsRows(parser.RawRecord, cells, delimiter, widest))
                throw new InputException($"{name}, line {line}", "a quote (\") opens a cell here and is not closed, so the lines after it run into that cell. Close the quote or remove it.");
            widest = Math.Max(widest, cells.Length);
            yield return new GridRow(line, cells);
        }
    }

    private static bool Next(CsvParser parser, string? name, int line)
    {
        try
        {
            return parser.Read();
        }
        catch (MaxFieldSizeException)
        {
            throw new InputException($"{name}, line {line}", $"a cell is longer than the limit of {Wording.Count(TableLimits.CellLength)} characters. Look for a quote (\") that is never closed.");
        }
    }

    // ="007" is how exports stop Excel from dropping leading zeros.
    private static string Unwrap(string cell) => cell is ['=', '"', .., '"'] ? cell[2..^1] : cell;

    /// <summary>Whether a record over several lines is really several rows, and not one with a line break in a cell.</summary>
    private static bool SwallowsRows(string record, Cell[] cells, char delimiter, int columns)
    {
        if (record.AsSpan().Count('"') % 2 == 1 && cells.Length != columns)
            return true;
        var lines = record.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return columns > 1 && lines.Length > 1 && lines.All(line => line.AsSpan().Count(delimiter) >= columns - 1);
    }
}
