using static PavementFramework.Reporting.Charts.Svg;

namespace PavementFramework.Reporting.Charts;

/// <summary>Horizontal bars, each with its name and its value written beside it.</summary>
internal static class BarList
{
    private const double Width = 680, Row = 24, Left = 200, Right = 130;
    private const int LongestLabel = 20;

    public static Figure Draw(string name, string caption, IReadOnlyList<(string Label, Paint Paint, double Value, string Text)> bars)
    {
        double most = bars.Max(b => b.Value);
        string drawing = string.Concat(bars.Select((bar, i) =>
        {
            double length = most > 0 ? Math.Max(0, bar.Value) / most * (Width - Left - Right) : 0, top = 6 + i * Row;
            var letters = bar.Label.EnumerateRunes().ToArray();
            string label = letters.Length > LongestLabel ? string.Concat(letters[..(LongestLabel - 1)]) + "…" : bar.Label;
            return bar.Paint.Pattern(name) + Text(Left - 8, top + 13, label, "end")
                + Rect(Left, top, length, Row - 6, bar.Paint.Fill(name), $"{bar.Label}: {bar.Text}") + Text(Left + length + 6, top + 13, bar.Text);
        }));
        double height = 8 + bars.Count * Row;
        return new Figure(name, caption, (Width, height), drawing + Line(Left, 2, Left, height - 4, "stroke=\"#6b7280\""), []);
    }
}
