using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Cells;
using PavementFramework.Inventory.Mapping;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Distresses;

/// <summary>Reads each row of a distress file as a finding. A row that cannot be read is a bad row, never a zero.</summary>
internal sealed class DistressRows
{
    private readonly ColumnMap map;
    private readonly PciTables tables;
    private readonly Family? stated;
    private readonly Column distresses, quantityColumn;
    private readonly Column? severities, units, families;
    private readonly double[] quantities;

    // Files repeat a few dozen spellings, so each is read once.
    private readonly Dictionary<(string Distress, string Severity, string Unit, string Family), Reading> readings = [];
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> spellings = new HashSet<string>().GetAlternateLookup<ReadOnlySpan<char>>();

    public DistressRows(ColumnMap map, PciTables tables, DistressSpec spec)
    {
        (this.map, this.tables) = (map, tables);
        stated = spec.Family is null ? null : tables.Named(spec.Family)
            ?? throw new InputException(spec.PlaceOf("family"), $"{Wording.Quote(spec.Family)} is not a family. {Engine.Names.Suggest(spec.Family, Family.Names, "families")}");
        (distresses, quantityColumn) = (Needed(map, DistressColumns.Distress), Needed(map, DistressColumns.Quantity));
        (severities, units, families) = (map.Find(DistressColumns.Severity), map.Find(DistressColumns.Unit), map.Find(DistressColumns.Family));
        quantities = map.Numbers(quantityColumn);
        IsMetric = spec.IsMetric ?? DistressColumns.ShowMetres(map);
    }

    /// <summary>Whether a size that names no unit is in metres.</summary>
    public bool IsMetric { get; }

    /// <summary>The family of a section whose rows show none.</summary>
    public Family Usual => stated ?? tables.Families[0];

    public static Column Needed(ColumnMap map, string field) => map.Find(field) ?? throw new InputException(
        map.Table.Name,
        $"no column gives the {field}. Head one '{field}', or name it under \"columns\". {Engine.Names.Suggest(field, map.Table.Columns.Select(column => Wording.Plain(column.Name)), "columns")}");

    /// <summary>The row's family, if it shows one, and its finding, unless it is a clean unit or a bad row.</summary>
    public (Family? Family, Finding? Finding) Read(int row)
    {
        var key = (Spelling(distresses, row), Spelling(severities, row), Spelling(units, row), Spelling(families, row));
        if (!readings.TryGetValue(key, out var reading))
            readings[key] = reading = Read(key.Item1, key.Item2, key.Item3, key.Item4);
        double quantity = quantities[row];
        var fault = reading.Fault ?? reading.Distress switch
        {
            null when quantity > 0 => new RowFault("there is a quantity but no distress", "Name the distress, or clear the quantity for a unit with none.", Wording.Quote(quantityColumn[row])),
            { CountsOnce: var once } when !(quantity >= 0) && !(once && double.IsNaN(quantity)) => new RowFault($"{Wording.Quote(quantityColumn.Name)} is blank or negative", "Give the quantity measured."),
            _ when quantityColumn[row].EndsWith('%') => new RowFault("the quantity is a percentage", "Give the area, length or count.", Wording.Quote(quantityColumn[row])),
            _ => null,
        };
        if (fault is not null)
            map.BadRows.Add(row, fault);
        bool isFound = fault is null && reading.Distress is not null && quantity != 0;
        return (reading.Family, isFound ? new Finding(reading.Distress!, reading.Severity, double.IsNaN(quantity) ? 0 : quantity * reading.Size) : null);
    }

    private static Reading Bad(string cause, string remedy, string detail) => new(null) { Fault = new RowFault(cause, remedy, detail) };

    private string Spelling(Column? column, int row)
    {
        if (column is null)
            return "";
        spellings.Add(column[row]);
        return spellings.TryGetValue(column[row], out string? text) ? text : "";
    }

    private Reading Read(string name, string severityText, string unitText, string familyText)
    {
        var own = familyText.Length > 0 ? tables.Named(familyText) : null;
        if (own is null && familyText.Length > 0)
            return Bad("the family is not known", $"Use one of {string.Join(", ", Family.Names)}.", Wording.Quote(familyText));
        if (DistressWords.IsClean(name))
            return new Reading(own);
        var unit = unitText.Length > 0 ? DistressWords.UnitOf(unitText) : null;
        if (unit is null && unitText.Length > 0)
            return Bad("the unit is not known", "Use SqFt, Ft, SqM, M, Count or Slabs.", Wording.Quote(unitText));
        var searched = own is null ? Likely(name, unit?.Measure == Measure.Slabs) : [own];
        if (searched.Select(family => DistressWords.Find(name, family)).FirstOrDefault(found => found is not null) is not { } distress)
        {
            string hint = Engine.Names.Nearest(name, searched[0].Distresses.Select(known => known.Name)) is { } near ? $", perhaps {near}" : "";
            const string Remedy = "Use a code or a whole name from distresses.csv, which lists those that have a curve, or set the family.";
            return Bad($"the distress is not one of {searched[0].Name}, or could be several", Remedy, Wording.Quote(name) + hint);
        }

        var severity = distress.HasSeverities ? DistressWords.SeverityOf(severityText) : DistressWords.SeverityOf(severityText) is null ? null : Severity.None;
        if (severity is null || (distress.HasSeverities && severity == Severity.None))
            return Bad("the severity is not known", "Give L, M or H.", $"{Wording.Quote(severityText)} for {distress.Name}");
        if (distress.Curves[(int)severity] is null || distress.Family.Corrections.Count == 0)
            return Bad("the tables lack a curve", "Add it to deducts.csv or corrections.csv.", $"{distress.Name}, {severity}, of {distress.Family.Name}");
        if (DistressWords.Named(name, distress.Family) is { } named && named != distress)
            return Bad("the code and the name are of different distresses", "Correct one.", $"{Wording.Quote(name)}: code {distress.Code} is {distress.Name}");
        if (unit is { Measure: var measure } && measure != distress.Measure && (measure, distress.Measure) is not (Measure.Count, Measure.Slabs))
            return Bad("the unit does not suit the distress", "Measure it as distresses.csv says.", $"{Wording.Quote(unitText)} for {distress.Name}");
        return new Reading(distress.Family) { Distress = distress, Severity = severity.Value, Size = unit?.Size ?? DistressWords.SizeOf(distress.Measure, IsMetric) };
    }

    /// <summary>A count of slabs means concrete. With no family stated, a code belongs to one family alone.</summary>
    private Family[] Likely(string name, bool inSlabs)
    {
        var concrete = tables.Families.First(family => family.IsConcrete && family.IsAirfield == Usual.IsAirfield);
        return stated is null && DistressWords.CodeIn(name) is not null ? [.. tables.Families] : inSlabs ? [concrete] : [Usual];
    }

    private sealed record Reading(Family? Family)
    {
        public Distress? Distress { get; init; }

        public Severity Severity { get; init; }

        /// <summary>The feet or square feet in one of the row's units.</summary>
        public double Size { get; init; }

        public RowFault? Fault { get; init; }
    }
}
