using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Cells;
using PavementFramework.Inventory.Headings;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Guessing;

/// <summary>Guesses when sections were built and surveyed. A column is used only if all of it reads, so that no section is lost for the sake of a guess.</summary>
/// <param name="guess">Takes the result.</param>
/// <param name="score">The column of PCIs.</param>
internal sealed class DateGuesser(InventoryGuess guess, Column? score)
{
    private const string Aged = "each PCI is aged from this date to the first year";

    private readonly Table table = guess.Table;

    public void GuessConstruction()
    {
        bool isNeeded = !guess.Spec.Columns.ContainsKey(FieldNames.Pci) && !guess.IsStated(FieldNames.ConstructionYear) && guess.Spec.Distresses is null;
        if (Roles.ConstructionYear.In(table).FirstOrDefault(column => isNeeded ? guess.Values(column).Any() : AllDates(column)) is { } built)
            guess.Map(FieldNames.ConstructionYear, $"{InventoryGuesser.ByHeading}; it gives the condition of a section with no PCI", built);
        else if (isNeeded)
            AskForScore();
    }

    /// <summary>Maps the survey date, and returns its column if it has one.</summary>
    public Column? GuessSurvey(IdGuesser ids)
    {
        if (guess.IsStated(FieldNames.SurveyDate))
            return guess.ColumnOf(FieldNames.SurveyDate) is { } given ? Map(given, "") : null;

        // Beside PCI 2024, the date headed 2018 is another survey's.
        int? year = score is null ? null : InventoryGuess.YearOf(score);
        var headed = Roles.SurveyDate.In(table).Where(column => Role.HeadingOf(column).Words is not (["survey", Lexicon.Unknown] or [Lexicon.Unknown, "survey"]))
            .Concat(Roles.BareDate.PlainlyIn(table))
            .Where(column => column != score && (year is null || (Role.HeadingOf(column).Year ?? year) == year))
            .ToList();
        if (headed.Count > 0 && score is not null && Role.HeadingOf(score).Has("forecast"))
        {
            table.Notices.Add(table.Name, $"{Wording.Quote(score.Name)} seems to be aged already, so {Wording.Quote(headed[0].Name)} is not used to age it again.");
            return null;
        }

        if (headed.Find(AllDates) is { } date)
            return Map(date, InventoryGuesser.ByHeading);
        if (headed.Find(column => guess.Values(column).Any() && (Role.HeadingOf(column).Has("date") || Role.HeadingOf(column).Has("year"))) is { } unread)
            table.Notices.Add(table.Name, $"{Wording.Quote(unread.Name)} may be the survey date, but not all of it reads as dates, so it is not used.");
        var dated = Roles.AnyDate.In(table).Union(table.Columns.Where(MayDateTheScore)).Except(guess.Used).Where(AllDates).ToList();
        if (score is not null && dated.Find(ids.PartsSurveys) is { } parting)
            return Map(parting, "it tells apart the rows of one section");
        if (year < guess.FirstYear)
            guess.MapValue(FieldNames.SurveyDate, $"ASSUMED from the heading {Wording.Quote(score!.Name)}; {Aged}", $"{year}");
        else if (score is not null && dated.Except(headed).FirstOrDefault() is { } unsure)
            table.Notices.Add(table.Name, $"no PCI is aged, since no column is plainly the survey date. If {Wording.Quote(unsure.Name)} is, name it as \"surveyDate\" under \"columns\".");
        return null;
    }

    /// <summary>Such as "PCI Change Date" and "Meas Date", but not "Overlay Year".</summary>
    private static bool MayDateTheScore(Column column) => Role.HeadingOf(column) is var heading && (heading.Has("date") || heading.Has("year"))
        && (heading.Has("pci") || heading.Has("oci") || !heading.Words.Any(word => word is "other" or "built" or "paved" or "seal"));

    private void AskForScore()
    {
        string trouble = Roles.Rating.In(table).FirstOrDefault() is { } headed
            ? $"{Wording.Quote(headed.Name)} has the right heading, but holds {(guess.Values(headed).FirstOrDefault(cell => NumberText.Parse(cell, '.') is not (> 0 and <= 100)) is { } value ? $"values such as {Wording.Quote(value)}" : "nothing")}. "
                + "Name a column from 0 to 100, or give each value a PCI with { \"by\": column, \"values\": { value: PCI } }."
            : "no column looks like a condition from 0 to 100. Name one, or put \"constructionYear\" here instead.";
        var unused = table.Columns.Except(guess.Used).ToList();
        var choices = unused.FindAll(column => guess.HoldsNumbers(column, 100)) is [_, ..] numbers ? numbers : unused;
        guess.Ask($"columns.{FieldNames.Pci}", trouble, choices.Select(column => column.Name));
    }

    private Column Map(Column date, string reason)
    {
        guess.Map(FieldNames.SurveyDate, $"{reason}; {Aged}", date);
        if (!Dates(date).IsAmbiguous)
            return date;
        if (Order(date) is var (order, sign))
        {
            guess.Spec = guess.Spec with { DateOrder = order };
            guess.Explain("dateOrder", $"ASSUMED from {sign}: the dates do not show whether day or month comes first");
        }
        else
        {
            guess.Ask("dateOrder", $"nothing shows whether the day or the month comes first in {Wording.Quote(date.Name)}, as in {Wording.Quote(guess.Values(date).First())}.", ["mdy", "dmy"]);
        }

        return date;
    }

    /// <summary>The order that the rest of the file suggests. A unit that was itself assumed suggests nothing.</summary>
    private (string Order, string Sign)? Order(Column date)
    {
        var shown = table.Columns.Where(column => column != date && guess.Values(column).Any(value => value.AsSpan().ContainsAny("/.-")) && Role.HeadingOf(column).Has("date"))
            .Select(column => Dates(column).ShownOrder).OfType<string>().Distinct().ToList();
        if (shown is [var only])
            return (only, "the file's other dates");
        if (table.Delimiter == ';' || guess.Values(date).All(value => value.AsSpan().Count('.') == 2))
            return ("dmy", "its European punctuation");
        bool IsKnown(string setting) => guess.Reasons.GetValueOrDefault(setting)?.Contains("ASSUMED", StringComparison.Ordinal) != true;
        string? unit = guess.Spec.AreaUnit is { } area && IsKnown("units.area") ? area : IsKnown("units.length") ? guess.Spec.LengthUnit : null;
        bool isUs = (unit ?? guess.Spec.AreaUnit ?? guess.Spec.LengthUnit) is "ft2" or "yd2" or "acre" or "ft" or "yd" or "mi";
        return isUs ? ("mdy", "the US units")
            : unit is not null ? ("dmy", "the metric units")
            : guess.Values(date).Any(value => value.EndsWith("AM", StringComparison.Ordinal) || value.EndsWith("PM", StringComparison.Ordinal)) ? ("mdy", "its US clock times")
            : null;
    }

    private DateColumn Dates(Column column) => new(table with { Notices = new Notices() }, column);

    private bool AllDates(Column column)
    {
        var dates = Dates(column);
        return guess.Values(column).Any() && Enumerable.Range(0, column.Count).All(row => dates.TryReadYear(row, out _) || column[row].SequenceEqual(Cell.Unsaved.Text));
    }
}
