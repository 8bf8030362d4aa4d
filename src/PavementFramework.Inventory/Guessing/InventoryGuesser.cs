using System.Text.RegularExpressions;
using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Cells;
using PavementFramework.Inventory.Sections;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Guessing;

/// <summary>Guesses how to read an inventory from its headings and values.</summary>
internal static partial class InventoryGuesser
{
    public const string ByHeading = "by its heading";

    /// <exception cref="InputException">The file cannot be read, or nothing in it looks like a condition or a size.</exception>
    public static InventoryGuess Guess(TableSpec file, CancellationToken stop = default)
    {
        var guess = new InventoryGuess(TableReader.Read(file, Headings.Essential(), stop));
        if (file.DecimalSeparator is null && UnsettledCell(guess) is { } cell)
        {
            // Measured values would not all have exactly three decimals.
            guess = Guess(file with { DecimalSeparator = cell.Contains(',') ? "." : "," }, stop);
            guess.Explain("decimalSeparator", $"ASSUMED: {Wording.Quote(cell)} is taken for thousands. The file does not settle it");
            return guess;
        }

        if (file.Sheet is null)
            guess.Explain("sheet", "the sheet whose headings fit best. Choose another with pavement init --sheet");
        guess.IsAirport = IsAirport(guess);
        var score = GuessScore(guess);
        var size = new SizeGuesser(guess).Guess();
        var date = GuessDates(guess, hasScore: score is not null);
        IdGuesser.Guess(guess, [.. new[] { score, size }.OfType<Column>()], date);
        GuessLabel(guess, FieldNames.Use, Headings.Use);
        GuessLabel(guess, FieldNames.Surface, Headings.Surface, column => Table.Key(column.Name) is not ("type" or "pavement") || guess.Values(column).Any(SurfaceNames.IsPaving));
        GuessLabel(guess, FieldNames.Class, Headings.Class);
        TurnOffLookalikes(guess);
        return guess;
    }

    /// <summary>The error for a file in which something essential was not found.</summary>
    public static InputException NotFound(Table table, string what, string names) => new(
        table.Name,
        $"no column looks like {what}. Its columns are: {Wording.Few([.. table.Columns.Select(column => Wording.Plain(column.Name))], 40)}. "
            + $"Head the right one {names} and try again, or write the scenario by hand and name it under \"inventory\", \"columns\".");

    private static string? UnsettledCell(InventoryGuess guess) => guess.Table
        .Fitting([.. Headings.Score, .. Headings.Area, .. Headings.Length, .. Headings.Width, .. Headings.Start, .. Headings.End, .. Headings.ShapeArea, .. Headings.ShapeLength])
        .Select(column => new NumberColumn(guess.Table with { Notices = new Notices() }, column).Unsettled is { } row ? column.Text(row) : null)
        .FirstOrDefault(cell => cell is not null);

    /// <summary>A city may have an Airport Road or a Runway Drive, but not in one row out of five.</summary>
    private static bool IsAirport(InventoryGuess guess) =>
        guess.Table.Fitting(["icao|pcn|airport(id|code|name)?"]).Any()
        || guess.Table.Columns.Any(column => guess.Values(column).Count(AirfieldWord().IsMatch) * 5 > guess.Rows.Length);

    private static Column? GuessScore(InventoryGuess guess)
    {
        if (guess.Table.Fitting(Headings.Score).FirstOrDefault(column => guess.HoldsNumbers(column, 100)) is not { } score)
            return null;
        int top = ScoreScale.Top(Enumerable.Range(0, score.Count).Select(row => guess.Number(score, row)).Where(value => value <= 100).DefaultIfEmpty().Max());
        if (top == 100 || (top > 1 && Table.Key(score.Name) == FieldNames.Pci))
            guess.Map(FieldNames.Pci, Table.Key(score.Name).Contains(FieldNames.Pci, StringComparison.Ordinal) ? ByHeading : "taken as PCI: its heading suggests a condition, and it runs within 0-100", score);
        else
            guess.MapFormula(FieldNames.Pci, $"ASSUMED: these ratings run to {top} and are not PCIs. They are stretched to 100, with higher as better; put your agency's conversion here", ScoreScale.Formula(score.Name, top));
        return score;
    }

    /// <summary>A date column is used only if all of it reads, so that no section is lost for the sake of a guess.</summary>
    private static Column? GuessDates(InventoryGuess guess, bool hasScore)
    {
        var table = guess.Table;
        if (table.Fitting(Headings.ConstructionYear).FirstOrDefault(column => hasScore ? AllDates(column) : guess.Values(column).Any()) is { } built)
            guess.Map(FieldNames.ConstructionYear, $"{ByHeading}; it gives the condition of a section with no PCI", built);
        else if (!hasScore)
            throw NotFound(table, "a condition from 0 to 100 or a construction year", "'pci' or 'constructionYear'");

        if (table.Fitting(Headings.SurveyDate).FirstOrDefault(AllDates) is not { } date)
        {
            if (table.Fitting(Headings.SurveyDate).FirstOrDefault(column => guess.Values(column).Any()) is { } unread)
                table.Notices.Add(table.Name, $"{Wording.Quote(unread.Name)} may be the survey date, but not all of it reads as dates, so it is not used.");
            return null;
        }
        guess.Map(FieldNames.SurveyDate, $"{ByHeading}; each PCI is aged from this date to the first year", date);
        if (new DateColumn(table, date).IsAmbiguous)
        {
            bool american = guess.Spec.AreaUnit is "ft2" or "yd2" or "acre" || guess.Spec.LengthUnit is "ft" or "mi";
            guess.Spec = guess.Spec with { DateOrder = american ? "mdy" : "dmy" };
            guess.Explain("dateOrder", $"ASSUMED from the {(american ? "US" : "metric")} units: the dates do not show whether day or month comes first");
        }
        return date;

        bool AllDates(Column column)
        {
            var dates = new DateColumn(table, column);
            return guess.Values(column).Any() && Enumerable.Range(0, column.Count).All(row => dates.TryReadYear(row, out _));
        }
    }

    private static void GuessLabel(InventoryGuess guess, string field, string[] headings, Func<Column, bool>? fits = null)
    {
        if (guess.Table.Fitting(headings).FirstOrDefault(column => guess.Values(column).Any() && fits?.Invoke(column) != false) is { } label)
            guess.Map(field, ByHeading, label);
    }

    /// <summary>A column with one of our names is read as that field unless the scenario says otherwise.</summary>
    private static void TurnOffLookalikes(InventoryGuess guess)
    {
        foreach (string field in RowFields.Own.Where(field => !guess.Spec.Columns.ContainsKey(field)))
        {
            if (guess.Table.Find(field) is not { } column || field is FieldNames.Length or FieldNames.Width)
                continue;
            bool unfit = field switch
            {
                FieldNames.Id or FieldNames.Area or FieldNames.Pci or FieldNames.SurveyDate or FieldNames.ConstructionYear => true,
                FieldNames.Weight or FieldNames.CriticalPci => !guess.HoldsNumbers(column),
                _ => false,
            };
            if (unfit)
                guess.MapValue(field, $"turned off: the column {Wording.Quote(column.Name)} does not seem to hold this", "");
            else
                guess.Map(field, ByHeading, column);
        }
    }

    [GeneratedRegex(@"runway|taxiway|taxilane|apron|helipad|^(?:rwy?|twy?)[ _-]?[0-9A-Z]|^[0-3][0-9][LRC]?[/-][0-3][0-9][LRC]$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex AirfieldWord();
}
