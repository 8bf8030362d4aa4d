using System.Text.RegularExpressions;

namespace PavementFramework.Inventory.Guessing;

/// <summary>Tells surfaces apart by the names and PAVER codes that agencies use.</summary>
internal static partial class SurfaceNames
{
    public static bool IsPaving(string surface) => Asphalt().IsMatch(surface) || Concrete().IsMatch(surface);

    /// <summary>"Asphalt concrete" and "AC over PCC" are asphalt.</summary>
    public static bool IsConcrete(string surface) => Concrete().IsMatch(surface) && !Asphalt().IsMatch(surface);

    [GeneratedRegex(@"asph|asfal|bitum|enrob|flexible|composite|\b(?:a?ac|apc|hma|bc)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Asphalt();

    [GeneratedRegex(@"concret|b[eé]ton|hormig|r[ií]gid|\b(?:pcc?p?|jpcp|jrcp|crcp|conc)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Concrete();
}
