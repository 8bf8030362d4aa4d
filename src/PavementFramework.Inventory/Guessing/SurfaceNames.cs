using System.Text.RegularExpressions;

namespace PavementFramework.Inventory.Guessing;

internal enum SurfaceKind
{
    Unknown,
    Asphalt,
    Concrete,
    Unpaved,
    Blocks,
}

/// <summary>Tells surfaces apart by the names and codes that agencies use.</summary>
internal static partial class SurfaceNames
{
    /// <summary>What each value of a column is taken for. A letter's meaning depends on the letters beside it.</summary>
    /// <param name="values">All of the column's.</param>
    /// <param name="isStreetSaver">Whether the file shows other signs of being StreetSaver's, in which C is asphalt over concrete.</param>
    public static Dictionary<string, SurfaceKind> Kinds(IReadOnlyCollection<string> values, bool isStreetSaver)
    {
        bool Has(string letter) => values.Contains(letter, StringComparer.OrdinalIgnoreCase);
        bool coded = isStreetSaver || Has("O") || (Has("P") && Has("A"));
        return values.ToDictionary(value => value, value => value.Length == 1 ? OfLetter(char.ToUpperInvariant(value[0]), coded) : OfName(value));
    }

    /// <summary>"Asphalt concrete" and "AC over PCC" are asphalt, but whitetopping is concrete.</summary>
    public static SurfaceKind OfName(string surface)
    {
        string top = Over().Split(Initial().Replace(surface.Replace('_', ' '), "$1"))[0];
        return Asphalt().IsMatch(top) ? SurfaceKind.Asphalt
            : Blocks().IsMatch(top) ? SurfaceKind.Blocks
            : Concrete().IsMatch(top) ? SurfaceKind.Concrete
            : Unpaved().IsMatch(top) ? SurfaceKind.Unpaved
            : SurfaceKind.Unknown;
    }

    private static SurfaceKind OfLetter(char letter, bool coded) => letter switch
    {
        'A' or 'O' or 'S' => SurfaceKind.Asphalt,
        'C' => coded ? SurfaceKind.Asphalt : SurfaceKind.Concrete,
        'P' when coded => SurfaceKind.Concrete,
        'G' or 'U' => SurfaceKind.Unpaved,
        _ => SurfaceKind.Unknown,
    };

    [GeneratedRegex(@"\b(\p{L})\.(?!\p{L}{2})")]
    private static partial Regex Initial();

    [GeneratedRegex(" (?:over|on) ", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Over();

    [GeneratedRegex(@"asph|asf[aá]l|b[ie]tum|(?<!not )overlaid|enrob|flexible|composite|blacktop|tarmac|macadam|hot.?mix|chip|surface treat|\b(?:a?acp?|apc|hmac?|bc|bit|b?st)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Asphalt();

    [GeneratedRegex(@"concret|portland|cement|whitetop|b[eé]ton|hormig|r[ií]gid|\b(?:pcc?p?|jpcp?|jrcp?|crcp?|jcp|rcc|conc?)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Concrete();

    [GeneratedRegex(@"gravel|dirt|earth|unpaved|unsurfaced|unsealed|\bgr\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Unpaved();

    [GeneratedRegex(@"brick|cobble|paver|\b(?:br|blocks?|setts?)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Blocks();
}
