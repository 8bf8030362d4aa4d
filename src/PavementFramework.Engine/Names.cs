namespace PavementFramework.Engine;

/// <summary>Matches and suggests the names that users type.</summary>
internal static class Names
{
    private const int MostListed = 30;

    /// <summary>A field or column name without case, spaces or underscores, so that <c>Survey Date</c> is <c>surveyDate</c>.</summary>
    public static string Fold(string name) =>
        string.Concat(name.Where(c => !char.IsWhiteSpace(c) && c != '_').Select(char.ToLowerInvariant));

    /// <summary>"Did you mean …?" if a known name is near, followed by the known names.</summary>
    public static string Suggest(string typed, IEnumerable<string> known, string plural)
    {
        var names = known.Distinct().ToList();
        if (names.Count == 0)
            return $"There are no {plural}.";
        string listed = string.Join(", ", names.Take(MostListed)) + (names.Count > MostListed ? $" and {names.Count - MostListed} more" : "");
        string hint = Nearest(typed, names) is { } nearest ? $"Did you mean '{nearest}'? " : "";
        return $"{hint}The {plural} are: {listed}.";
    }

    /// <summary>The known name fewest edits away, or null if even that one has little in common.</summary>
    public static string? Nearest(string typed, IEnumerable<string> known)
    {
        string folded = Fold(typed.Length > 100 ? typed[..100] : typed);
        return known
            .Select(name => (name, edits: Edits(folded, Fold(name))))
            .Where(x => x.edits <= Math.Max(2, Math.Max(folded.Length, x.name.Length) / 2) && x.edits < Math.Max(folded.Length, x.name.Length))
            .OrderBy(x => x.edits)
            .Select(x => x.name)
            .FirstOrDefault();
    }

    /// <summary>The Levenshtein distance.</summary>
    private static int Edits(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 0; i < a.Length; i++)
        {
            int diagonal = row[0]++;
            for (int j = 0; j < b.Length; j++)
            {
                int best = Math.Min(diagonal + (a[i] == b[j] ? 0 : 1), Math.Min(row[j], row[j + 1]) + 1);
                (diagonal, row[j + 1]) = (row[j + 1], best);
            }
        }
        return row[^1];
    }
}
