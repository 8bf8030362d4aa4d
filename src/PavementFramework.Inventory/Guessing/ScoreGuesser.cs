using System.Globalization;
using System.Text.RegularExpressions;
using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Cells;
using PavementFramework.Inventory.Headings;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Guessing;

/// <summary>Finds the column of conditions: PCIs, ratings on a shorter scale, or words.</summary>
internal static partial class ScoreGuesser
{
    private const double MostStrays = 0.15;

    // The midpoints of the PCI's seven bands, from the top.
    private static readonly double[] Midpoints = [92.5, 77.5, 62.5, 47.5, 32.5, 17.5, 5];

    // Their names in ASTM D6433 today, and in the older scale, whose top is "excellent".
    private static readonly string[] Bands = ["good", "satisfactory", "fair", "poor", "verypoor", "serious", "failed"];
    private static readonly string[] OlderBands = ["excellent", "verygood", "good", "fair", "poor", "verypoor", "failed"];

    /// <summary>Maps the PCI, and returns the column that it comes from.</summary>
    public static Column? Guess(InventoryGuess guess)
    {
        var table = guess.Table;
        if (guess.IsStated(FieldNames.Pci) && guess.ColumnOf(FieldNames.Pci) is null)
            return null;

        // A PCI headed with one of the plan's years is a forecast.
        int? Ahead(Column column) => InventoryGuess.YearOf(column) is { } year && year >= guess.FirstYear ? year : 0;
        Column[] stated = guess.ColumnOf(FieldNames.Pci) is { } given ? [given] : [];
        var numbers = stated.Length > 0 ? stated : Roles.Score.In(table).Union(Roles.AgedScore.In(table)).OrderBy(column => Role.HeadingOf(column).Has("rating") && Role.HeadingOf(column).Has(Lexicon.Unknown)).ThenBy(Ahead).ToArray();
        if (Array.Find(numbers, column => guess.HoldsNumbers(column, 100)) is { } score)
            return MapNumbers(guess, score);
        var worded = (stated.Length > 0 ? stated : Roles.Rating.In(table).Union(table.Columns)).FirstOrDefault(column => HoldsBands(guess, column));
        return worded is null ? stated.FirstOrDefault() : MapWords(guess, worded);
    }

    /// <summary>"1 - Very Good" is "verygood".</summary>
    private static string Letters(string word) => string.Concat(Table.Key(word).Where(char.IsLetter)) switch
    {
        ("vgood" or "vpoor") and var letters => $"very{letters[1..]}",
        var letters => letters,
    };

    private static bool IsBand(string cell) => Bands.Contains(Letters(cell)) || OlderBands.Contains(Letters(cell));

    private static bool HoldsBands(InventoryGuess guess, Column column) =>
        guess.Values(column).Count(IsBand) * 2 > guess.Values(column).Count();

    /// <summary>Whether a column of words, such as "Very good" beside a 1, shows that the lower numbers are the better.</summary>
    private static bool RisesAsWordsFall(InventoryGuess guess, Column score)
    {
        if (guess.Table.Columns.FirstOrDefault(column => HoldsBands(guess, column)) is not { } words)
            return false;
        var byBand = guess.Rows.Where(row => guess.Number(score, row) >= 0)
            .GroupBy(row => Array.IndexOf(OlderBands, Letters(words[row].ToString())), row => guess.Number(score, row))
            .Where(band => band.Key >= 0).OrderBy(band => band.Key).ToList();

        // Words about something else, such as the footway, would not sort the numbers.
        return byBand.Count > 1 && byBand.Zip(byBand.Skip(1)).All(pair => pair.First.Max() < pair.Second.Min());
    }

    private static Column MapNumbers(InventoryGuess guess, Column score)
    {
        double[] values = [.. Enumerable.Range(0, score.Count).Select(row => guess.Number(score, row)).Where(value => value is > 0 and <= 100)];

        // A few large values among ratings are slips, or codes such as 99. Once stretched, they are bad rows.
        bool hasStrays = values.Count(value => value > 10) < MostStrays * values.Length;
        int top = ScoreScale.Top(values.Where(value => !hasStrays || value <= 10).DefaultIfEmpty().Max());

        // PASER runs up to 10 on paved roads, however poor the network.
        bool isPaser = Table.Key(score.Name).Contains("paser", StringComparison.Ordinal);
        top = isPaser ? Math.Max(top, 10) : top;
        if (top is > 1 and < 100 && !isPaser && (OneIsBest().IsMatch(score.Name) || RisesAsWordsFall(guess, score)))
        {
            string reversed = $"ASSUMED: these ratings run from 1, the best, to {top}. They are stretched from 100 to 10; put your agency's conversion here";
            guess.Convert(FieldNames.Pci, reversed, InventoryGuess.Computed(FieldNames.Pci, $"100 - ([{score.Name}] - 1) * 90 / {top - 1}"));
        }
        else if (top < 100)
        {
            string stretched = $"ASSUMED: these ratings run to {top} and are not PCIs. They are stretched to 100, with higher as better; put your agency's conversion here";
            guess.Convert(FieldNames.Pci, stretched, InventoryGuess.Computed(FieldNames.Pci, ScoreScale.Formula(score.Name, top)));
        }
        else
        {
            string reason = Role.HeadingOf(score).Has("pci") ? InventoryGuesser.ByHeading : "taken as PCI: its heading suggests a condition, and it runs within 0-100";
            guess.Map(FieldNames.Pci, reason, score);
        }

        return score;
    }

    private static Column MapWords(InventoryGuess guess, Column rating)
    {
        var words = InventoryGuess.Distinct(rating);
        var numbered = words.Select(word => (Word: word, Pci: NumberIn(word))).Where(x => x.Pci is not null).ToList();
        if (numbered.Exists(x => x.Pci > 10) && !words.Exists(word => NumberIn(word) is null && IsBand(word)))
        {
            var lookup = new Lookup(rating.Name, [.. numbered.Select(x => (x.Word, x.Pci!.Value.ToString(CultureInfo.InvariantCulture)))]);
            guess.Convert(FieldNames.Pci, "the number beside each word, or the middle of its range", new ColumnSource { Lookup = lookup });
            return rating;
        }

        var (scale, other) = words.Exists(word => Letters(word) is "excellent" or "verygood") ? (OlderBands, Bands) : (Bands, OlderBands);
        int BandOf(string word) => Array.IndexOf(scale, Letters(word)) is >= 0 and var band ? band : Array.IndexOf(other, Letters(word));
        var values = words.Where(word => BandOf(word) >= 0).OrderBy(BandOf).Select(word => (word, Midpoints[BandOf(word)].ToString(CultureInfo.InvariantCulture)));
        const string Reason = "ASSUMED: each word stands for the middle of its band of PCI. A row with any other has no PCI";
        guess.Convert(FieldNames.Pci, Reason, new ColumnSource { Lookup = new Lookup(rating.Name, [.. values]) });
        return rating;
    }

    /// <summary>The number in "73 - Good", or the middle of the range in "Good (71-85)". An open range has none.</summary>
    private static double? NumberIn(string cell) =>
        Number().Match(cell) is { Success: true } match ? match.Groups["n"].Captures.Average(number => double.Parse(number.Value, CultureInfo.InvariantCulture)) : null;

    [GeneratedRegex(@"^[^0-9<>+]*(?<n>[0-9]{1,3}(?:\.[0-9]+)?)(?: ?(?:[-–]|to) ?(?<n>[0-9]{1,3}))?[^0-9+]*$")]
    private static partial Regex Number();

    [GeneratedRegex(@"\b1\W+(?:is )?(?:best|good|very good|excellent|new)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OneIsBest();
}
