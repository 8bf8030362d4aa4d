using System.Globalization;

namespace PavementFramework.Inventory.Cells;

/// <summary>Reads one number as people type it.</summary>
internal static class NumberText
{
    private const int Longest = 64;
    private static readonly string[] MissingMarks = ["NA", "N/A", "N.A.", "NULL", "<Null>", "None", "Unknown", "-", "--", "–", "—"];

    /// <summary>Whether a cell is blank, or holds what exports write for "no value".</summary>
    public static bool IsMissing(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || char.IsAsciiDigit(text[0]))
            return text.IsEmpty;
        foreach (string mark in MissingMarks)
        {
            if (text.Equals(mark, StringComparison.OrdinalIgnoreCase))
                return true;
        }
        return false;
    }

    /// <summary>Whether the text is a number under either decimal separator.</summary>
    public static bool IsNumber(ReadOnlySpan<char> text) => Parse(text, '.') is not null || Parse(text, ',') is not null;

    /// <summary>The finite number, or null. Thousands may be parted by the other mark, a space or an apostrophe, but only in whole groups.</summary>
    public static double? Parse(ReadOnlySpan<char> text, char decimalMark) => Short(text, decimalMark) ?? General(text, decimalMark);

    /// <summary>Up to 15 digits with at most a decimal mark, as nearly all cells are. Both terms of the quotient are exact, so it rounds correctly.</summary>
    private static double? Short(ReadOnlySpan<char> text, char decimalMark)
    {
        if (text.Length is 0 or > 15 || !char.IsAsciiDigit(text[0]))
            return null;
        long digits = 0, scale = 0;
        foreach (char c in text)
        {
            if (char.IsAsciiDigit(c))
                (digits, scale) = ((10 * digits) + (c - '0'), 10 * scale);
            else if (c == decimalMark && scale == 0)
                scale = 1;
            else
                return null;
        }
        return (double)digits / Math.Max(1, scale);
    }

    private static double? General(ReadOnlySpan<char> text, char decimalMark)
    {
        text = text.Trim("$€£ ");
        if (text.Length is 0 or > Longest)
            return null;
        Span<char> plain = stackalloc char[Longest];
        int length = 0, digits = 0, groups = 0;
        bool whole = true;
        foreach (char typed in text)
        {
            // Full-width digits and signs lie at a fixed distance from ASCII's.
            char c = typed is >= '\uFF01' and <= '\uFF5E' ? (char)(typed - 0xFEE0) : typed == '\u2212' ? '-' : typed;
            if (char.IsAsciiDigit(c))
            {
                digits++;
            }
            else if (c == decimalMark || c is 'e' or 'E')
            {
                if (whole && groups > 0 && digits != 3)
                    return null;
                whole = false;
            }
            else if (c is '.' or ',' or ' ' or '\'' or '’')
            {
                // Groups of two are the Indian style: 12,34,567.
                bool fits = groups == 0 ? digits is >= 1 and <= 3 && plain[length - digits] != '0' : digits == 3 || (digits == 2 && c == ',');
                if (!whole || !fits)
                    return null;
                (groups, digits) = (groups + 1, 0);
                continue;
            }
            else if (c is not ('-' or '+'))
            {
                return null;
            }
            plain[length++] = c == decimalMark ? '.' : c;
        }
        if (whole && groups > 0 && digits != 3)
            return null;
        return double.TryParse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;
    }
}
