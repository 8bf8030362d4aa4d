using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Cells;
using PavementFramework.Inventory.Distresses;
using PavementFramework.Inventory.Headings;
using PavementFramework.Inventory.Mapping;
using PavementFramework.Inventory.Readers;
using PavementFramework.Inventory.Sections;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Guessing;

/// <summary>Guesses how to read an inventory from its headings and values.</summary>
internal static class InventoryGuesser
{
    public const string ByHeading = "by its heading";

    /// <summary>Settings for a file, with a question for each that is needed and cannot be guessed.</summary>
    /// <param name="stated">The file, and the settings that the user has given.</param>
    /// <param name="firstYear">The year in which the plan will start.</param>
    /// <param name="pciTables">The program's folder of PCI tables; null to pass over distresses.</param>
    /// <param name="stop">Ends the reading early.</param>
    /// <exception cref="InputException">The file cannot be read.</exception>
    public static InventoryGuess Guess(InventorySpec stated, int firstYear, string? pciTables = null, CancellationToken stop = default)
    {
        var named = ColumnMap.Mentioned(stated.Columns).Select(Table.Key).ToHashSet();
        var table = TableReader.Read(stated, new HeaderFinder(heading => named.Contains(Table.Key(heading)) || Roles.IsEssential(heading), knowsNames: false), stop);

        // This finds a stated column that is not there.
        _ = new ColumnMap(table with { Notices = new Notices() }, stated.Columns.Where(field => field.Value.Columns is not null).ToDictionary());
        var guess = WithSeparator(table, stated, firstYear);
        if (stated.Sheet is null)
            guess.Explain("sheet", "the one whose headings fit best. Choose another with pavement init --sheet");
        foreach (string setting in stated.HeaderRows is null ? new[] { "headerRow", "headerRows" } : [])
            guess.Explain(setting, "the headings are split over two rows");
        guess.IsAirport = IsAirport(guess);
        var score = ScoreGuesser.Guess(guess);
        var size = new SizeGuesser(guess).Guess();
        if (pciTables is not null && stated.Distresses is null && DistressColumns.Fit(table))
            GuessDistresses(guess, pciTables);
        if (stated.Distresses is { Family: null } survey && guess.IsAirport)
            guess.Spec = guess.Spec with { Distresses = survey with { Family = Family.AirfieldAsphalt } };
        var (dates, ids) = (new DateGuesser(guess, score), new IdGuesser(guess, score, size));
        dates.GuessConstruction();
        ids.Guess(dates.GuessSurvey(ids));
        GuessLabel(guess, FieldNames.Use, Roles.Use);
        PlaceGuesser.Guess(guess);
        SurfaceGuesser.Guess(guess);
        GuessLabel(guess, FieldNames.Class, Roles.Class);
        TurnOffLookalikes(guess);
        PriorityGuesser.Guess(guess);
        return guess;
    }

    /// <summary>Starts a guess in which every likely column can be read as numbers. A separator that had to be guessed is stated.</summary>
    private static InventoryGuess WithSeparator(Table table, InventorySpec stated, int firstYear)
    {
        var likely = LikelyNumbers(table, stated);
        var trial = table with { NumberColumns = likely, Notices = new Notices() };
        var (column, numbers) = likely.Keys.Select(column => (column, trial.Numbers(column))).FirstOrDefault(x => x.Item2.Doubt is not null);
        if (numbers?.Doubt is not { } row)
            return new InventoryGuess(table with { NumberColumns = likely }, stated, firstYear);

        // Measured values would not all have exactly three decimals.
        char mark = numbers.Unsettled is null ? numbers.DecimalMark : column[row].Contains(',') ? '.' : ',';
        stated = stated with { DecimalSeparator = $"{mark}" };
        var guess = new InventoryGuess(table with { Spec = stated, NumberColumns = likely }, stated, firstYear);
        string reading = Wording.Number(guess.Number(column, row)).Replace(",", "", StringComparison.Ordinal);
        guess.Explain("decimalSeparator", $"ASSUMED: {Wording.Quote(column[row])} in {Wording.Quote(column.Name)} is taken for {reading}. Its column does not settle it");
        return guess;
    }

    /// <summary>Without a unit, a length may be in miles or in feet, so only areas and widths can be absurd.</summary>
    private static Dictionary<Column, (double Least, double Most)?> LikelyNumbers(Table table, InventorySpec stated)
    {
        var likely = NumberColumns.Of(table, stated).Keys.ToDictionary(column => column, _ => ((double, double)?)null);
        foreach (var column in new[] { Roles.Score, Roles.Length, Roles.LaneLength, Roles.Start, Roles.End, Roles.ShapeArea, Roles.ShapeLength }.SelectMany(role => role.In(table).Take(1)))
            likely[column] = Roles.Length.In(table).Contains(column) && UnitWords.OfLength(column) is { } unit ? LikelySizes.Of(FieldNames.Length, unit) : null;
        foreach (var column in Roles.Area.In(table))
            likely[column] = LikelySizes.Of(FieldNames.Area, stated.AreaUnit ?? UnitWords.OfArea(column));
        foreach (var column in Roles.Width.In(table))
            likely[column] = LikelySizes.Of(FieldNames.Width, stated.LengthUnit ?? UnitWords.OfLength(column));
        return likely;
    }

    private static bool IsAirport(InventoryGuess guess) =>
        guess.Table.Columns.Any(column => Table.Key(column.Name) is "icao" or "pcn" or "airport" or "airportid" or "airportcode" or "airportname")
        || guess.Table.Columns.Any(column => AirfieldNames.AreCommon(guess.Values(column), guess.Rows.Length));

    private static void GuessDistresses(InventoryGuess guess, string tables)
    {
        var spec = new DistressSpec { File = guess.Spec.File, ShippedTables = tables, Family = guess.IsAirport ? Family.AirfieldAsphalt : null, SkipBadRows = true };
        if (guess.Reasons.GetValueOrDefault("units.area", "").StartsWith("ASSUMED", StringComparison.Ordinal))
        {
            bool isMetric = DistressColumns.ShowMetres(new ColumnMap(guess.Table, DistressColumns.Of(guess.Table, spec)));
            guess.SetAreaUnit((isMetric ? "m2" : "ft2", "ASSUMED to be as the distresses are measured. Costs and PCIs depend on this"));
        }

        spec = spec with { IsMetric = (guess.Spec.AreaUnit ?? guess.Spec.LengthUnit) is "m2" or "m" };
        if (guess.Spec.Columns.ContainsKey(FieldNames.Pci) && !CanRead(spec, guess))
            return;
        guess.Spec = guess.Spec with { Distresses = spec };
        guess.Explain("distresses", "it has a row for each distress. They give any PCI that is missing, and keep thin work off structural distress");
    }

    /// <summary>A file that has PCIs can be planned without its distresses.</summary>
    private static bool CanRead(DistressSpec spec, InventoryGuess guess)
    {
        try
        {
            return DistressSurvey.Read(spec with { DateOrder = "mdy" }, guess.Table with { Notices = new Notices() }).Sections.Count > 0;
        }
        catch (InputException unread)
        {
            guess.Table.Notices.Add(guess.Table.Name, $"its distresses are not used, as they cannot be read: {unread.Message}");
            return false;
        }
    }

    private static void GuessLabel(InventoryGuess guess, string field, Role role)
    {
        var candidates = role.In(guess.Table).Except(guess.Used).Where(column => guess.Values(column).Any());
        if (candidates.FirstOrDefault(column => Role.HeadingOf(column).Words is var words && (!words.Contains(Lexicon.Unknown) || PriorityGuesser.NamesKinds(guess, column))) is { } label)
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
}
