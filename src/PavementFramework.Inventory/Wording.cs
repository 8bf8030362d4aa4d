using System.Globalization;

namespace PavementFramework.Inventory;

/// <summary>Numbers and cells as messages show them, whatever the culture.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>"1 row", "1,200 rows".</summary>
    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Number(double value) => value.ToString("#,0.###", CultureInfo.InvariantCulture);

    /// <summary>A user's text in quotes, shortened, and with nothing that a terminal would act on.</summary>
    public static string Quote(ReadOnlySpan<char> text) => $"'{Plain(text)}'";

    public static string Plain(ReadOnlySpan<char> text)
    {
        string shown = text.Length > LongestQuote ? $"{text[..(char.IsLowSurrogate(text[LongestQuote]) ? LongestQuote - 1 : LongestQuote)]}..." : text.ToString();
        return shown.Any(char.IsControl) ? string.Concat(shown.Select(c => char.IsControl(c) ? ' ' : c)) : shown;
    }

    /// <summary>"a, b, c and 4 more".</summary>
    public static string Few(IReadOnlyCollection<string> items, int most = 3) =>
        string.Join(", ", items.Take(most)) + (items.Count > most ? $" and {Count(items.Count - most)} more" : "");
}
