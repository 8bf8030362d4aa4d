using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Cells;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Guessing;

/// <summary>Guesses when sections were built and surveyed. A column is used only if all of it reads, so that no section is lost for the sake of a guess.</summary>
/// <param name="guess">Takes the result.</param>
/// <param name="score">The column of PCIs.</param>
/// <param name="size">The column that stands for a section's size.</param>
internal sealed class DateGuesser(InventoryGuess guess, Column? score, Column? size)
{
    private const string Aged = "each PCI is aged from this date to the first year";

    private readonly Table table = guess.Table;

    public void GuessConstruction()
    {
        if (table.Fitting(Headings.ConstructionYear).FirstOrDefault(column => score is null ? guess.Values(column).Any() : AllDates(column)) is { } built)
            guess.Map(FieldNames.ConstructionYear, $"{InventoryGuesser.ByHeading}; it gives the condition of a section with no PCI", built);
        else if (score is null)
            throw InventoryGuesser.NotFound(guess, "a condition from 0 to 100 or a construction year", "'pci' or 'constructionYear'", Headings.Score);
    }

    /// <summary>Maps the survey date, and returns its column if it has one.</summary>
    public Column? GuessSurvey()
    {
        // Beside PCI 2024, the date headed 2018 is another survey's.
        int? year = score is null ? null : Headings.Year(score);
        var headed = table.Fitting(Headings.SurveyDate).Where(column => column != score && (year is null || (Headings.Year(column) ?? year) == year)).ToList();
        if (headed.Count > 0 && table.Fitting(Headings.AgedScore).Contains(score))
        {
            table.Notices.Add(table.Name, $"{Wording.Quote(score!.Name)} seems to be aged already, so {Wording.Quote(headed[0].Name)} is not used to age it again.");
            return null;
        }
        if (headed.Find(AllDates) is { } date)
            return Map(date, InventoryGuesser.ByHeading);
        if (headed.Find(column => guess.Values(column).Any()) is { } unread)
            table.Notices.Add(table.Name, $"{Wording.Quote(unread.Name)} may be the survey date, but not all of it reads as dates, so it is not used.");
        if (score is not null && table.Fitting(Headings.AnyDate).Where(AllDates).FirstOrDefault(column => IdGuesser.PartsSurveys(table, score, size, column)) is { } parting)
            return Map(parting, "it tells apart the rows of one section");
        if (year < guess.FirstYear)
            guess.MapValue(FieldNames.SurveyDate, $"ASSUMED from the heading {Wording.Quote(score!.Name)}; {Aged}", $"{year}");
        return null;
    }

    private Column Map(Column date, string reason)
    {
        guess.Map(FieldNames.SurveyDate, $"{reason}; {Aged}", date);
        if (new DateColumn(table, date).IsAmbiguous)
        {
            bool american = guess.Spec.AreaUnit is "ft2" or "yd2" or "acre" || guess.Spec.LengthUnit is "ft" or "mi";
            guess.Spec = guess.Spec with { DateOrder = american ? "mdy" : "dmy" };
            guess.Explain("dateOrder", $"ASSUMED from the {(american ? "US" : "metric")} units: the dates do not show whether day or month comes first");
        }
        return date;
    }

    private bool AllDates(Column column)
    {
        var dates = new DateColumn(table with { Notices = new Notices() }, column);
        return guess.Values(column).Any() && Enumerable.Range(0, column.Count).All(row => dates.TryReadYear(row, out _));
    }
}
