using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Headings;
using PavementFramework.Inventory.Mapping;
using PavementFramework.Inventory.Readers;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Distresses;

/// <summary>The PCIs that a distress file gives.</summary>
/// <param name="Sections">One for each section and survey date, in the file's order.</param>
/// <param name="Skipped">The bad rows, whose sample units were left out.</param>
/// <param name="Warnings">What the user should know, the caution on the tables first.</param>
/// <param name="Files">The full paths of the distress file and of any tables of the agency's own.</param>
/// <param name="Columns">Where each field came from.</param>
internal sealed record DistressSurvey(
    IReadOnlyList<SectionScore> Sections, IReadOnlyList<SkippedRow> Skipped, IReadOnlyList<string> Warnings, IReadOnlyList<string> Files, IReadOnlyDictionary<string, ColumnSource> Columns)
{
    public List<(string Name, Func<SectionScore, double> Value)> Fields => field ??= SectionScore.Fields(Sections.Select(section => section.Family).Distinct().OrderBy(family => family.Name));

    /// <param name="spec">The file and its settings.</param>
    /// <param name="table">The file, if it has been read already.</param>
    /// <param name="stop">Ends the reading early.</param>
    /// <exception cref="InputException">The file cannot be read, or has bad rows that the spec does not skip.</exception>
    public static DistressSurvey Read(DistressSpec spec, Table? table = null, CancellationToken stop = default)
    {
        var tables = new PciTables(spec.ShippedTables, spec.Tables);
        var named = ColumnMap.Mentioned(spec.Columns).Select(Table.Key).ToHashSet();
        table ??= TableReader.Read(spec, new HeaderFinder(heading => named.Contains(Table.Key(heading)) || DistressColumns.IsExpected(heading), knowsNames: false), stop);
        table = table with { Spec = spec };
        var columns = DistressColumns.Of(table, spec);
        var map = new ColumnMap(table, columns);
        var reader = new InspectionReader(map, new DistressRows(map, tables, spec));
        var inspections = reader.Read(stop);
        int spoilt = inspections.Sum(inspection => inspection.Units.RemoveAll(unit => unit.IsBad));
        inspections.RemoveAll(inspection => inspection.Units.Count == 0);
        if (spoilt > 0 && (!spec.SkipBadRows || inspections.Count == 0))
            throw map.BadRows.Report(reader.Ids, "Correct these rows, or set \"onBadRows\" to \"skip\" to go on without their sample units (--set onBadRows=skip for pavement pci).");
        var skipped = map.BadRows.List(reader.Ids);
        if (spoilt > 0)
        {
            table.Notices.Add(table.Name, $"left out {Wording.Count(spoilt, "sample unit")} for bad rows. What is worked out for their sections rests on the other units, and may flatter them. "
                + $"Correct {Wording.Few([.. skipped.Select(row => $"{row.Place} (section {Wording.Plain(row.Id ?? "")}: {row.Reason})")], 5)}.");
        }

        foreach (string doubt in Doubts(inspections, spec))
            table.Notices.Add(table.Name, doubt);
        if (reader.HasSizes && UnitSizes.Doubt(inspections.SelectMany(inspection => inspection.Units)) is { } oddSizes)
            table.Notices.Add(table.Name, oddSizes);
        if (!reader.HasSizes)
            table.Notices.Add(table.Name, UnitSizes.Infer([.. inspections.SelectMany(inspection => inspection.Units)]));
        if (inspections.Count(inspection => double.IsNaN(inspection.Area) && inspection.Units.Exists(unit => unit.IsAdditional)) is > 0 and var unsized)
            table.Notices.Add(table.Name, $"{Wording.Count(unsized, "section")} with additional units have no area, so those units count as much as random ones. Give the sections' areas.");
        SectionScore[] sections = [.. inspections.AsParallel().AsOrdered().Select(inspection => new SectionScore(inspection, spec.MergesSeverities))];
        string[] warnings = [tables.Caution(sections.Select(section => section.Family)), .. table.Notices.ToList(), .. TooFew(table, sections)];
        return new DistressSurvey(sections, skipped, warnings, [spec.File, .. tables.OwnFiles], columns);
    }

    /// <summary>Slips that no single row shows. Sizes that will be inferred are still NaN here, and raise none.</summary>
    private static IEnumerable<string> Doubts(List<Inspection> inspections, DistressSpec spec)
    {
        const double Rounding = 1.05;
        string? Which(Func<Inspection, bool> test) => inspections.Where(test).Select(inspection => Wording.Quote(inspection.Id)).ToList() is [_, ..] ids ? Wording.Few(ids) : null;

        var onRoadCurves = inspections.Where(inspection => !inspection.Units[0].Family!.IsAirfield).Select(inspection => inspection.Id);
        if (spec.Family is null && AirfieldNames.AreCommon(onRoadCurves, inspections.Count))
            yield return $"the sections are named like an airfield's, but are scored on the curves for roads. If it is an airfield, set the family to {Family.AirfieldAsphalt}.";
        if (Which(inspection => inspection.Units.Where(unit => !unit.Family!.IsConcrete).Sum(unit => unit.Size) > Rounding * inspection.Area) is { } overfull)
            yield return $"the sample units are larger in all than their section in {overfull}. Check the sizes, the areas and their units.";
        if (Which(inspection => inspection.HasSeveralAreas) is { } differing)
            yield return $"the rows of one section give different areas, and the first is used, in {differing}. Correct the others.";
    }

    private static IEnumerable<string> TooFew(Table table, SectionScore[] sections)
    {
        if (sections.Where(section => section.RandomUnits < section.UnitsNeeded).Select(section => Wording.Quote(section.Inspection.Id)).ToList() is [_, ..] thin)
        {
            yield return $"{table.Name}: {Wording.Count(thin.Count)} of {Wording.Count(sections.Length, "section")} had too few sample units to fix the PCI within 5 points ({Wording.Few(thin)}). "
                + "That serves a network's plan, but not a project's design.";
        }
    }
}
