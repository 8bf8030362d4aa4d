using System.Text.RegularExpressions;

namespace PavementFramework.Inventory.Headings;

/// <summary>Knows the parts of an airfield by their names.</summary>
internal static partial class AirfieldNames
{
    /// <summary>A city may have an Airport Road or a Runway Drive, but not in one row out of five.</summary>
    public static bool AreCommon(IEnumerable<string> names, int rows) => names.Count(Name().IsMatch) * 5 > rows;

    [GeneratedRegex(@"runway|taxiway|taxilane|apron|helipad|^(?:rwy?|twy?)[ _-]?[0-9A-Z]|^[0-3][0-9][LRC]?[/-][0-3][0-9][LRC]$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Name();
}
