using System.Buffers;

namespace PavementFramework.Engine;

/// <summary>
/// Keeps text in a CSV file from being run as a formula, or turned into a number or a date, by a spreadsheet. Such text gets a
/// leading apostrophe, which survives opening and saving. A workbook's cells are typed and need none.
/// </summary>
internal static class SpreadsheetText
{
    /// <summary>Excel shows and saves longer whole numbers as 1.23457E+11.</summary>
    private const int MostDigits = 11;

    private static readonly SearchValues<char> Numeric = SearchValues.Create("0123456789 .,+-/:%$()eE");
    private static readonly SearchValues<char> AroundMonth = SearchValues.Create("0123456789 -/");
    private static readonly string[] Months =
        ["january", "february", "march", "april", "may", "june", "july", "august", "september", "october", "november", "december"];

    public static string Escape(string text) => IsAtRisk(text) ? "'" + text : text;

    /// <summary>The inverse of <see cref="Escape"/>. Text that was never escaped comes back as it is.</summary>
    public static string Unescape(string cell) => cell.StartsWith('\'') && IsAtRisk(cell) ? cell[1..] : cell;

    // Leading apostrophes are looked past, so that '007 and 007 escape differently.
    private static bool IsAtRisk(string cell)
    {
        var text = cell.AsSpan().TrimStart('\'').TrimStart(' ');
        if (text.IsEmpty)
            return false;
        if (text[0] is '=' or '+' or '-' or '@' or '\t' or '\r' or '\n')
            return true;
        if (!text.ContainsAnyExceptInRange('0', '9'))
            return text.Length > MostDigits || (text.Length > 1 && text[0] == '0');
        if (!text.ContainsAnyInRange('0', '9'))
            return text.Equals("true", StringComparison.OrdinalIgnoreCase) || text.Equals("false", StringComparison.OrdinalIgnoreCase);
        return (text[0] is not ('e' or 'E') && !text.ContainsAnyExcept(Numeric)) || IsMonthAndNumber(text);
    }

    private static bool IsMonthAndNumber(ReadOnlySpan<char> text)
    {
        var word = text[text.IndexOfAnyExcept(AroundMonth)..(text.LastIndexOfAnyExcept(AroundMonth) + 1)];
        for (int m = 0; m < Months.Length && word.Length >= 3; m++)
        {
            if (Months[m].AsSpan().StartsWith(word, StringComparison.OrdinalIgnoreCase))
                return true;
        }
        return false;
    }
}
