using PavementFramework.Engine;
using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Cells;
using PavementFramework.Inventory.Mapping;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Distresses;

/// <summary>Gathers the rows of a distress file into sample units, and those into surveys of sections.</summary>
internal sealed class InspectionReader
{
    /// <summary>In years: a section's rows that are dated this near each other are one survey.</summary>
    private const double LongestSurvey = 0.25;

    /// <summary>A unit should have about 20 slabs. One with far more was given its area instead.</summary>
    private const int MostSlabs = 200;

    private readonly ColumnMap map;
    private readonly DistressRows rows;
    private readonly Column? samples, kinds;
    private readonly double[]? sizes, areas, slabAreas, dates;
    private readonly double squareFeet, areaInSquareFeet;
    private readonly List<Inspection> inspections = [];
    private readonly Dictionary<string, List<Inspection>> ofSection = [];
    private readonly Dictionary<(string Id, double Date, string Sample), SampleUnit> units = [];

    public InspectionReader(ColumnMap map, DistressRows rows)
    {
        (this.map, this.rows) = (map, rows);
        double[]? Numbers(string field) => map.Find(field) is { } column ? map.Numbers(column) : null;
        (Ids, samples, kinds) = (DistressRows.Needed(map, FieldNames.Id), map.Find(DistressColumns.Sample), map.Find(DistressColumns.Additional));
        (sizes, areas, slabAreas) = (Numbers(DistressColumns.Size), Numbers(FieldNames.Area), Numbers(DistressColumns.SlabArea));
        dates = map.Find(FieldNames.SurveyDate) is { } date ? map.Dates(date) : null;
        squareFeet = DistressWords.SizeOf(Measure.Area, rows.IsMetric);
        areaInSquareFeet = map.Find(FieldNames.Area) is { } area && UnitWords.OfArea(area) is { } unit ? Measures.SquareMetresPer[unit] / Measures.SquareMetresPer["ft2"] : squareFeet;
        if (samples is null)
            map.Table.Notices.Add(map.Table.Name, "no column gives the sample unit, so each section is taken to have one.");
    }

    public Column Ids { get; }

    public bool HasSizes => sizes is not null;

    /// <summary>In the file's order. A unit with a bad row is marked.</summary>
    public List<Inspection> Read(CancellationToken stop)
    {
        SampleUnit? unit = null;
        for (int row = 0; row < map.Table.RowCount; row++)
        {
            stop.ThrowIfCancellationRequested();
            if (unit is null || !IsSameUnit(row, row - 1))
                unit = UnitOf(row);
            Add(unit, row);
            unit.IsBad |= map.BadRows.Has(row);
        }

        foreach (var inspection in inspections)
        {
            var family = inspection.Units.Select(own => own.Family).OfType<Family>().CountBy(known => known).DefaultIfEmpty().MaxBy(known => known.Value).Key ?? rows.Usual;
            foreach (var own in inspection.Units)
                Finish(own, family);
        }

        return inspections;
    }

    private bool IsSameUnit(int row, int other) =>
        Ids[row].SequenceEqual(Ids[other]) && (samples is null || samples[row].SequenceEqual(samples[other])) && (dates is null || dates[row].Equals(dates[other]));

    private SampleUnit UnitOf(int row)
    {
        var (inspection, sample) = (InspectionOf(row), samples?.Text(row) ?? "1");
        var key = (inspection.Id, inspection.Date, sample);
        if (!units.TryGetValue(key, out var unit))
            inspection.Units.Add(units[key] = unit = new SampleUnit(sample, row) { IsAdditional = IsAdditional(row) });
        return unit;
    }

    /// <summary>A row with no date belongs to the survey of its section that the file began last.</summary>
    private Inspection InspectionOf(int row)
    {
        var (id, date, area) = (Ids[row].ToString(), dates?[row] ?? double.NaN, areas?[row] ?? double.NaN);
        if (!ofSection.TryGetValue(id, out var earlier))
            ofSection[id] = earlier = [];
        if (earlier.FindLast(survey => double.IsNaN(date) || Math.Abs(survey.Date - date) <= LongestSurvey) is { } same)
        {
            same.HasSeveralAreas |= Math.Abs(area - same.AreaAsTyped) > 0;
            return same;
        }

        earlier.Add(new(id, date) { Area = areaInSquareFeet * area, AreaAsTyped = area, SlabArea = squareFeet * slabAreas?[row] ?? double.NaN });
        inspections.Add(earlier[^1]);
        return earlier[^1];
    }

    private bool IsAdditional(int row)
    {
        string kind = Table.Key(kinds?.Text(row) ?? "");
        if (kind is not ("" or "0" or "n" or "no" or "false" or "r" or "random" or "1" or "y" or "yes" or "true" or "x" or "a" or "additional"))
            map.BadRows.Add(row, new RowFault($"{Wording.Quote(kinds!.Name)} is neither yes nor no", "Put yes for an additional unit, and no or nothing for a random one.", Wording.Quote(kinds[row])));
        return kind is "1" or "y" or "yes" or "true" or "x" or "a" or "additional";
    }

    private void Add(SampleUnit unit, int row)
    {
        var (family, finding) = rows.Read(row);
        if (Fault(unit, row, family) is { } fault)
            map.BadRows.Add(row, fault);
        if (map.BadRows.Has(row))
            return;
        unit.Family ??= family;
        if (finding is not { } found)
            return;
        double total = unit.Add(found), size = (sizes?[unit.FirstRow] ?? double.NaN) * (unit.Family!.IsConcrete ? 1 : squareFeet);
        if (total > size * (1 + 1e-9) && !found.Distress.CountsOnce)
            map.BadRows.Add(row, new RowFault("a distress is larger than its sample unit", "Correct the quantity, the unit's size or the units.", $"{found.Distress.Name} comes to {Wording.Number(100 * total / size)}% of it"));
    }

    private RowFault? Fault(SampleUnit unit, int row, Family? family) =>
        Ids[row].IsEmpty ? new RowFault($"{Wording.Quote(Ids.Name)} has no value", "Give the section's id.")
        : samples is not null && samples[row].IsEmpty ? new RowFault($"{Wording.Quote(samples.Name)} has no value", "Give the sample unit's number.")
        : sizes is not null && !(sizes[unit.FirstRow] > 0) ? new RowFault("the sample unit has no size", "Give its area, or its number of slabs, in its first row.")
        : sizes is not null && sizes[row] != sizes[unit.FirstRow] && !double.IsNaN(sizes[row]) ? new RowFault("the rows of one sample unit give different sizes", "Correct one.", $"see {map.Table.Place(unit.FirstRow)}")
        : family is { IsConcrete: true } && sizes?[unit.FirstRow] > MostSlabs ? new RowFault($"a concrete unit has over {MostSlabs} slabs", "Give its number of slabs as its size, not its area.")
        : family is not null && (unit.Family ?? family) != family ? new RowFault("one sample unit has distresses of two families", "Give each surface its own unit.", $"see {map.Table.Place(unit.FirstRow)}")
        : null;

    private void Finish(SampleUnit unit, Family usual)
    {
        unit.Family ??= usual;
        if (unit.Family.IsAirfield != usual.IsAirfield)
        {
            map.BadRows.Add(unit.FirstRow, new RowFault("one section has distresses of both roads and airfields", "Correct the code or the family.", $"this unit's are of {unit.Family.Name}"));
            unit.IsBad = true;
        }

        unit.Size = (sizes?[unit.FirstRow] ?? double.NaN) * (unit.Family.IsConcrete ? 1 : squareFeet);
    }
}
