using System.Diagnostics;

namespace PavementFramework.Cli;

/// <summary>The summary goes to standard output; progress, warnings and errors go to standard error.</summary>
internal sealed class Terminal : IDisposable
{
    private const int ProgressWidth = 78;

    private readonly Lock gate = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Timer? ticker;
    private string? activity;
    private bool isDrawn;

    public Terminal(TextWriter output, TextWriter error, bool showsProgress)
    {
        (Out, Error) = (output, error);

        // Quick work shows nothing.
        ticker = showsProgress ? new Timer(_ => Draw(), null, dueTime: 600, period: 200) : null;
    }

    public TextWriter Out { get; }

    public TextWriter Error { get; }

    public void Line(string text = "") => Write(Out, text);

    public void Warn(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
            Write(Error, $"warning: {warning}");
    }

    public void Fail(string message) => Write(Error, $"error: {message}");

    /// <summary>Sets what the progress line says, until the next line of output.</summary>
    public void Progress(string what, double? gap = null) => Volatile.Write(ref activity, gap is null ? what : $"{what}, gap {Figures.Percent(gap.Value)}");

    /// <summary>Prints rows in columns. A column of figures is set to the right, and a row's last cell may run on.</summary>
    public void Table(IReadOnlyList<string> headings, IEnumerable<string[]> rows, string indent = "")
    {
        var body = rows.Select(row => Array.ConvertAll(row, cell => Plain(cell).Replace('\n', ' '))).ToList();
        var cells = headings.Select((_, c) => body.Where(row => c < row.Length - (row.Length < headings.Count ? 1 : 0)).Select(row => row[c]).ToList()).ToList();
        int[] widths = [.. headings.Select((heading, c) => cells[c].Append(heading).Max(cell => cell.Length))];
        bool[] right = [.. cells.Select((column, c) => c > 0 && column.All(cell => cell is "" or "-" || char.IsDigit(cell[0])))];
        foreach (string[] row in body.Prepend([.. headings]))
            Line(indent + string.Join("  ", row.Select((cell, c) => right[c] ? cell.PadLeft(widths[c]) : cell.PadRight(widths[c]))).TrimEnd());
    }

    public void Dispose()
    {
        ticker?.Dispose();
        lock (gate)
            Erase();
    }

    /// <summary>Users' text may hold escape codes or direction marks, which a terminal would obey.</summary>
    private static string Plain(string text) =>
        string.Concat(text.Select(c => (char.IsControl(c) && c != '\n') || c is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069') ? '\uFFFD' : c));

    private void Write(TextWriter writer, string text)
    {
        lock (gate)
        {
            Erase();
            writer.WriteLine(Plain(text.ReplaceLineEndings("\n")).ReplaceLineEndings());
        }
    }

    private void Draw()
    {
        lock (gate)
        {
            if (activity is null)
                return;
            string line = Plain($"{clock.Elapsed.TotalSeconds,4:0} s  {activity}").Replace('\n', ' ').PadRight(ProgressWidth);
            Error.Write($"\r{line[..ProgressWidth]}");
            isDrawn = true;
        }
    }

    private void Erase()
    {
        if (isDrawn)
            Error.Write($"\r{new string(' ', ProgressWidth)}\r");
        (activity, isDrawn) = (null, false);
    }
}
