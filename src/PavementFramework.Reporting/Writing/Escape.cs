using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using PavementFramework.Engine;

namespace PavementFramework.Reporting.Writing;

/// <summary>Keeps text as text in each kind of output.</summary>
internal static partial class Escape
{
    // Semicolons and tabs are quoted too, since Excel splits on them in some countries.
    private static readonly SearchValues<char> NeedsQuotes = SearchValues.Create(",;\"\t\r\n");

    /// <summary>The escape that suits a file's extension.</summary>
    public static Func<string, string> For(string fileName) => Path.GetExtension(fileName).ToLowerInvariant() switch
    {
        ".html" or ".htm" or ".svg" or ".xml" => Xml,
        ".md" => Markdown,
        ".csv" => Csv,
        _ => text => text,
    };

    /// <summary>For HTML and SVG, in content and in quoted attributes.</summary>
    public static string Xml(string text) => Replace(text, static (text, i) => text[i] switch
    {
        '<' => "&lt;",
        '>' => "&gt;",
        '&' => "&amp;",
        '"' => "&quot;",
        '\'' => "&#39;",
        < ' ' or '\uFFFE' or '\uFFFF' => " ",
        _ => null,
    });

    /// <summary>For a cell of a CSV file.</summary>
    public static string Csv(string text) => CsvNumber(SpreadsheetText.Escape(text));

    /// <summary>For a cell that a spreadsheet may take as it stands.</summary>
    public static string CsvNumber(string cell) => cell.AsSpan().ContainsAny(NeedsQuotes) ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell;

    /// <summary>As a quoted string in a style sheet, which may itself lie in a page.</summary>
    public static string Css(string text)
    {
        static string? Code(string text, int i) => text[i] is < ' ' or '"' or '\\' or '<' ? $"\\{(int)text[i]:x6} " : null;
        return $"\"{Replace(text, Code)}\"";
    }

    /// <summary>For GitHub's Markdown, in paragraphs, headings, list items and table cells.</summary>
    public static string Markdown(string text)
    {
        string inline = Replace(text, static (text, i) => text[i] switch
        {
            '<' => "&lt;",
            '>' => "&gt;",
            '&' => "&amp;",
            '\\' or '`' or '*' or '[' or ']' or '|' or '~' or '$' => "\\" + text[i],
            '_' when i == 0 || i == text.Length - 1 || !char.IsLetterOrDigit(text[i - 1]) || !char.IsLetterOrDigit(text[i + 1]) => "\\_",
            '+' or '=' when i > 0 && text[i - 1] == text[i] => "\\" + text[i], // Some viewers mark up ++this++ and ==that==.
            '#' when i == 0 || text[i - 1] <= ' ' => "\\#",
            < ' ' => " ",
            _ => null,
        }).TrimStart(' ');
        return BlockStart().Match(inline) is { Success: true } start ? inline.Insert(start.Length - 1, "\\") : inline;
    }

    /// <summary>What would start a list, a rule or a heading's underline. The match ends with the character to escape.</summary>
    [GeneratedRegex(@"^(?:[-+=](?=[-= ]|$)|\d+[.)](?= |$))")]
    private static partial Regex BlockStart();

    private static string Replace(string text, Func<string, int, string?> replacement)
    {
        StringBuilder? escaped = null;
        for (int i = 0; i < text.Length; i++)
        {
            if (replacement(text, i) is { } other)
                (escaped ??= new StringBuilder().Append(text, 0, i)).Append(other);
            else
                escaped?.Append(text[i]);
        }
        return escaped?.ToString() ?? text;
    }
}
