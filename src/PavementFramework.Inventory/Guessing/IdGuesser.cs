using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Cells;
using PavementFramework.Inventory.Headings;
using PavementFramework.Inventory.Mapping;
using PavementFramework.Inventory.Sections;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Guessing;

/// <summary>Finds the column, or columns, that tell sections apart.</summary>
/// <param name="guess">Takes the result.</param>
/// <param name="score">The column of conditions.</param>
/// <param name="size">The column that stands for a section's size.</param>
internal sealed class IdGuesser(InventoryGuess guess, Column? score, Column? size)
{
    // Above this share of rows in conflict, a column names something larger than a section.
    private const double MostConflicts = 0.1;

    /// <summary>In years: rows dated this near each other are of one survey.</summary>
    private const double OneSurvey = 0.1;

    private readonly Table table = guess.Table;
    private readonly Column[] facts = [.. new[] { score, size }.OfType<Column>()];

    private readonly SameSection same = new(guess.Table, guess.ColumnOf, row => size is null ? double.NaN : guess.Number(size, row));

    /// <summary>Whether the rows of each section, as its id was guessed, agree on a column.</summary>
    public static bool RowsAgreeOn(InventoryGuess guess, Column column) =>
        guess.Spec.Columns.GetValueOrDefault(FieldNames.Id)?.Columns is not { } names
        || Repeats([.. names.Select(name => guess.Table.Find(name)!)]).All(repeat => column[repeat.Row].SequenceEqual(column[repeat.First]));

    /// <param name="date">Rows of different dates may differ in their scores.</param>
    public void Guess(Column? date)
    {
        if (!guess.IsStated(FieldNames.Id))
            GuessId(date);
        if (Roles.Branch.PlainlyIn(table).FirstOrDefault(column => Role.HeadingOf(column).Has("branch")) is { } branch)
            guess.Map(FieldNames.Branch, InventoryGuesser.ByHeading, branch);
    }

    /// <summary>Whether some id repeats with other scores, and this column tells those rows apart.</summary>
    public bool PartsSurveys(Column date) =>
        Candidates(date).FirstOrDefault(id => Conflicts(id, date) <= MostConflicts * table.RowCount) is { } parts && Conflicts(parts, null) > Conflicts(parts, date);

    private static bool IsBlank(Column[] parts, int row) => Array.TrueForAll(parts, part => part[row].IsEmpty);

    /// <summary>Each row that has the values of an earlier one, with the first such.</summary>
    private static IEnumerable<(int Row, int First)> Repeats(Column[] parts)
    {
        var first = new Dictionary<string, int>();
        foreach (int row in Enumerable.Range(0, parts[0].Count).Where(row => !IsBlank(parts, row)))
        {
            string key = string.Join(ColumnMap.IdJoint, parts.Select(part => part.Text(row)));
            if (!first.TryAdd(key, row))
                yield return (row, first[key]);
        }
    }

    private void GuessId(Column? date)
    {
        var tried = new List<(Column[] Parts, int Conflicts)>();
        foreach (var parts in Candidates(date))
        {
            tried.Add((parts, Conflicts(parts, date)));
            if (tried[^1].Conflicts == 0)
                break;
        }

        var (id, conflicts) = tried.DefaultIfEmpty().MinBy(candidate => candidate.Conflicts);
        if (id is not null && conflicts <= MostConflicts * table.RowCount)
        {
            string reason = id.Length > 1 ? "together these name a section" : InventoryGuesser.ByHeading;
            guess.Map(FieldNames.Id, conflicts == 0 ? reason : $"{reason}, though some rows lack it or share it. To number the rows instead, put {{ \"value\": \"\" }}", id);
            return;
        }

        // A street may have several sections, so a name stands for one only if it is never repeated.
        var others = Roles.RowId.PlainlyIn(table).Concat(table.Columns.Take(1).Where(first => !guess.HoldsNumbers(first)));
        if (others.FirstOrDefault(column => Conflicts([column], null) == 0 && !Repeats([column]).Any()) is { } unique)
            guess.Map(FieldNames.Id, "no heading names a section's id, but this tells the rows apart", unique);
        if (id is not null)
        {
            string name = Wording.Quote(string.Join(" + ", id.Select(part => part.Name)));
            table.Notices.Add(table.Name, $"{name} is not used as the id: in {Wording.Count(conflicts, "row")} it is blank, or repeats with another street, score or size. "
                + "So each row is taken as a section. If such rows are surveys of one section, name \"id\" and \"surveyDate\" under \"columns\".");
        }
    }

    private IEnumerable<Column[]> Candidates(Column? date) => Named(date).Select(parts => Completed(parts, date));

    /// <summary>An id with each further column that shows its repeats to be other pavement, and not other surveys.</summary>
    private Column[] Completed(Column[] parts, Column? date)
    {
        var repeats = Repeats(parts).ToLookup(repeat => repeat.First, repeat => repeat.Row);
        if (repeats.Count == 0)
            return parts;

        var dates = date is null ? null : new DateColumn(table with { Notices = new Notices() }, date);
        double When(int row) => dates is null ? 0 : (dates.IsAmbiguous ? dates.TryReadYear(row, out double year) : dates.TryRead(row, out year)) ? year : double.NaN;
        bool AreOneSurvey(int row, int first) => Math.Abs(When(row) - When(first)) < OneSurvey;
        bool Splits(Column column, Func<int, int, bool> also) =>
            repeats.Count(id => id.Any(row => Differ(column, row, id.Key) && also(row, id.Key))) * 3 > repeats.Count;

        // Where sizes vary, a size that recurs exactly shows one section, whoever surveyed it. A milepost in the id shows nothing.
        bool sizesVary = size is not null && !parts.Contains(size) && guess.Values(size).Distinct().Skip(1).Any();
        bool MayBeOthers(int row, int first) => !sizesVary || Differ(size!, row, first);

        // Keys stand before measures, and a county or a route before the section's number.
        var keys = table.Columns.TakeWhile(column => date is not null && !facts.Contains(column)).Except(guess.Used).Where(column => column != date && MayBeAPlace(column)).ToList();
        var before = table.Columns.TakeWhile(column => column != parts[^1]).ToList();
        var telling = Roles.Side.PlainlyIn(table).Where(side => Splits(side, AreOneSurvey))
            .Concat(keys.Where(key => Splits(key, (row, first) => AreOneSurvey(row, first) && score is not null && Differ(score, row, first))))
            .Concat(keys.Intersect(before).Where(key => Splits(key, MayBeOthers)))
            .FirstOrDefault();
        return telling is null ? parts : Completed(before.Contains(telling) ? [telling, .. parts] : [.. parts, telling], date);

        static bool Differ(Column column, int row, int other) => !column[row].SequenceEqual(column[other]);
    }

    /// <summary>It has few values, and its heading says nothing of a time, a measure or work.</summary>
    private bool MayBeAPlace(Column column) =>
        Role.HeadingOf(column).Words.All(word => word is Lexicon.Unknown or "region" or "network" or "street" or "branch" or "place" or "name" or "number" or "id")
        && guess.Values(column).Distinct().Count() * 2 <= guess.Rows.Length;

    /// <summary>PAVER and StreetSaver number sections within a branch or street, so the pair comes before the section alone.</summary>
    private IEnumerable<Column[]> Named(Column? date)
    {
        var (branch, network) = (Roles.Branch.PlainlyIn(table).FirstOrDefault(), Roles.Network.PlainlyIn(table).FirstOrDefault());
        var (sections, others) = (Roles.SectionId.In(table).ToList(), Roles.OtherId.In(table).ToList());
        var streets = Roles.Name.In(table).Take(1).ToList();
        foreach (var section in sections)
        {
            Column[] within = branch is null ? [section] : [branch, section];
            if (network is not null && Enumerable.Range(0, network.Count).Any(row => !network[row].SequenceEqual(network[0])))
                yield return [network, .. within];
            yield return within;
            foreach (var street in streets)
                yield return [street, section];
        }

        foreach (var other in others)
            yield return [other];
        foreach (var larger in others.Concat(streets).Concat(Roles.Region.PlainlyIn(table)))
        {
            foreach (var number in sections.Concat(others).Where(id => id != larger).Take(1))
                yield return [larger, number];
        }

        // The two sides of a divided road share their ends too, but are surveyed together.
        Column? End(Role named, Role measured) => named.PlainlyIn(table).Concat(measured.PlainlyIn(table)).FirstOrDefault();
        if ((date, End(Roles.From, Roles.Start), End(Roles.To, Roles.End)) is ({ }, { } from, { } to) && streets.Concat(others).FirstOrDefault() is { } road)
        {
            if (Repeats([road, from, to]).Any() && !Repeats([road, from, to, date!]).Any())
                yield return [road, from, to];
        }

        // A first column with one row for each date is a history's id, whatever its heading.
        if (date is not null && table.Columns[0] is var first && !facts.Append(date).Concat(streets).Contains(first) && Repeats([first]).Any() && !Repeats([first, date]).Any())
            yield return [first];
    }

    /// <summary>How many rows have no id, are not of the section that first had theirs, or contradict a row of the same survey.</summary>
    private int Conflicts(Column[] parts, Column? date)
    {
        var rows = Enumerable.Range(0, table.RowCount).Where(row => IsBlank(parts, row)).ToHashSet();
        var repeats = Repeats(parts).ToList();
        rows.UnionWith(repeats.Where(repeat => !same.Holds(repeat.Row, repeat.First)).Select(repeat => repeat.Row));
        var ofOneSurvey = date is null || repeats.Count == 0 ? repeats : Repeats([.. parts, date]);
        rows.UnionWith(ofOneSurvey.Where(repeat => !facts.All(fact => fact[repeat.Row].SequenceEqual(fact[repeat.First]))).Select(repeat => repeat.Row));

        // A row with neither score nor size is bad whatever its id.
        return rows.Count(row => facts.Length == 0 || !IsBlank(facts, row));
    }
}
