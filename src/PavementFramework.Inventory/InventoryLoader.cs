using PavementFramework.Engine;
using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Cells;
using PavementFramework.Inventory.Distresses;
using PavementFramework.Inventory.Mapping;
using PavementFramework.Inventory.Readers;
using PavementFramework.Inventory.Sections;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory;

/// <summary>Reads an agency's file as sections: table, then fields, then the wanted rows, then one row for each id.</summary>
internal static class InventoryLoader
{
    /// <exception cref="InputException">The file cannot be read, or has bad rows that the spec does not skip.</exception>
    public static LoadedInventory Load(InventorySpec spec, CancellationToken stop = default) =>
        Load(TableReader.Read(spec, RowFields.Own.Concat(ColumnMap.Mentioned(spec.Columns)), stop), spec, stop);

    /// <summary>Maps a table that is already read. The spec may settle its date order.</summary>
    public static LoadedInventory Load(Table table, InventorySpec spec, CancellationToken stop = default) => Mapper(table, stop)(spec);

    /// <summary>Maps a table under one spec after another. Its distresses are scored once, so the specs must agree on those.</summary>
    public static Func<InventorySpec, LoadedInventory> Mapper(Table table, CancellationToken stop)
    {
        DistressSurvey? survey = null;
        return spec =>
        {
            var stated = table with { Spec = spec, NumberColumns = NumberColumns.Of(table, spec) };
            CheckFieldNames(stated, spec);
            survey ??= spec.Distresses is { } distresses ? Survey(distresses, stated, spec, stop) : null;
            return Map(stated, spec, survey, stop);
        };
    }

    private static LoadedInventory Map(Table table, InventorySpec spec, DistressSurvey? survey, CancellationToken stop)
    {
        var map = new ColumnMap(table, spec.Columns);
        var fields = new RowFields(map, spec, survey);
        stop.ThrowIfCancellationRequested();
        var repeats = new RepeatedIds(map, fields);
        var chosen = RowSelection.Choose(map, fields, spec);
        int filtered = table.RowCount - chosen.Count - map.BadRows.Count;
        var (ids, rows) = repeats.Merge(chosen);
        stop.ThrowIfCancellationRequested();

        if (rows.Length > Limits.Sections)
            throw TableLimits.Exceeded(table.Name, Limits.Sections, "sections");
        if (rows.Length == 0)
            throw map.BadRows.Report(fields.Ids, "No section is left. Check that \"columns\" names the right columns.");
        if (map.BadRows.Count is > 0 and var bad)
        {
            if (!spec.SkipBadRows)
                throw map.BadRows.Report(fields.Ids, "Correct these rows, or set \"onBadRows\": \"skip\" under \"inventory\" to go on without them.");
            table.Notices.Add(table.Name, $"skipped {Wording.Count(bad, "bad row")}: {map.BadRows.Summary()}.");
        }

        new Suspicions(map, fields, spec, rows).Report();

        // Any doubt about a separator must be voiced now, though these fields are read later.
        foreach (var column in spec.FieldsInUse.Select(map.Find).OfType<Column>())
            table.Numbers(column);

        var sections = new SectionTable
        {
            Ids = ids,
            Areas = Array.ConvertAll(rows, row => fields.Sizes.Area.Values[row]),
            Fields = [.. fields.All.Select(field => field.Over(rows))],
            Locate = section => table.Locate(rows[section]),
            Map = fields.Sizes.Layer is { } layer ? layer.ToMap(Array.ConvertAll(rows, row => repeats.ShapeOf(row, layer))) : null,
        };
        var counts = new RowCounts(rows.Length, repeats.Agreeing, repeats.Superseded, filtered, map.BadRows.Count) { FromAge = fields.FromAge(rows) };
        return new LoadedInventory(sections, counts, map.BadRows.List(fields.Ids), [.. (survey?.Warnings ?? []).Union(table.Notices.ToList())], [.. table.Companions.Prepend(spec.File).Union(survey?.Files ?? [])]);
    }

    /// <summary>Distresses in the inventory's own table are read with its id, its dates and its way of writing numbers and dates.</summary>
    private static DistressSurvey Survey(DistressSpec distresses, Table table, InventorySpec spec, CancellationToken stop)
    {
        if (distresses.File != spec.File || (distresses.Sheet ?? spec.Sheet) != spec.Sheet)
            return DistressSurvey.Read(distresses, stop: stop);
        var shared = spec.Columns.Where(column => column.Key is FieldNames.Id or FieldNames.SurveyDate && !distresses.Columns.ContainsKey(column.Key));
        distresses = distresses with
        {
            Columns = distresses.Columns.Concat(shared).ToDictionary(),
            DecimalSeparator = distresses.DecimalSeparator ?? spec.DecimalSeparator,
            DateOrder = distresses.DateOrder ?? spec.DateOrder,
        };
        return DistressSurvey.Read(distresses, table, stop);
    }

    /// <summary>Any name can be mapped, for a model or formula to read. One that nothing reads is most likely a slip.</summary>
    private static void CheckFieldNames(Table table, InventorySpec spec)
    {
        var read = RowFields.Own.Concat(FieldNames.Naming).Concat(spec.FieldsInUse).Concat(spec.Selector.Match.Keys).Concat(spec.Selector.When?.Fields ?? [])
            .Concat(spec.Columns.Values.SelectMany(source => source.Formula?.Fields ?? []))
            .Select(Names.Fold).ToHashSet();
        foreach (string field in spec.Columns.Keys.Where(field => !read.Contains(Names.Fold(field))))
        {
            string place = spec.PlaceOf($"columns.{field}"), message = $"'{field}' is not one of our fields, and no setting names it. {Names.Suggest(field, RowFields.Own, "fields")}";
            if (Names.Nearest(field, RowFields.Own) is not null)
                throw new InputException(place, message);
            table.Notices.Add(place, message);
        }
    }
}
