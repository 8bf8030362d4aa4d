using PavementFramework.Engine;
using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Mapping;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Sections;

/// <summary>Applies the inventory's own <c>match</c> and <c>when</c>.</summary>
internal static class RowSelection
{
    /// <summary>The wanted rows that have no fault.</summary>
    public static List<int> Choose(ColumnMap map, RowFields fields, InventorySpec spec) => Choose(map, fields.Ids, fields.Sizes.Area.Values, fields.All, spec);

    /// <summary>The same for any table, given its ids, areas and fields by row.</summary>
    public static List<int> Choose(ColumnMap map, Column ids, double[] areas, IReadOnlyList<Field> fields, InventorySpec spec)
    {
        var rows = Enumerable.Range(0, map.Table.RowCount);
        if (spec.Selector.SelectsAll)
            return [.. rows.Where(row => !map.BadRows.Has(row))];

        var byRow = new SectionTable
        {
            Ids = [.. rows.Select(row => ids.Text(row) ?? "")],
            Areas = areas,
            Fields = fields,
            Locate = map.Table.Locate,
        };
        var names = fields.Select(field => field.Name);
        if (spec.Selector.MissingFields(byRow).FirstOrDefault() is { } missing)
            throw new InputException(spec.PlaceOf("match"), $"{map.Table.Name} has no field '{missing}', so no row is selected. {Names.Suggest(missing, names, "fields")}");
        spec.Selector.When?.CheckFields(names);

        var matches = spec.Selector.Matcher(byRow);
        var chosen = new List<int>();
        int unwanted = 0;
        foreach (int row in rows)
        {
            if (!matches(row) || !Holds(row))
            {
                map.BadRows.Excuse(row);
                unwanted++;
            }
            else if (!map.BadRows.Has(row))
            {
                chosen.Add(row);
            }
        }
        if (unwanted == byRow.Count)
            throw new InputException(spec.PlaceOf(spec.Selector.Match.Count > 0 ? "match" : "when"), $"no row of {map.Table.Name} is selected by: {spec.Selector}.{ValuesHeld(byRow, spec.Selector)}");
        return chosen;

        // A row that cannot be tested counts as wanted and bad, so that it is not lost in silence.
        bool Holds(int row)
        {
            if (spec.Selector.When is not { } when)
                return true;
            if (when.Bind(new LenientRow(byRow, row)).Constant is { } truth)
                return truth != 0;
            map.BadRows.Add(row, new RowFault("\"when\" cannot be tested, as a cell that it reads holds no number", "Fill the cell, or guard it with IsBlank()."));
            return true;
        }
    }

    private static string ValuesHeld(SectionTable table, Selector selector) => string.Concat(selector.Match.Keys.Select(name =>
    {
        var values = Enumerable.Range(0, table.Count).Select(table.Find(name)!.Text).Distinct(StringComparer.OrdinalIgnoreCase);
        return $" '{name}' holds {Wording.Few([.. values.Select(value => Wording.Quote(value))], 10)}.";
    }));

    /// <summary>A row whose text in place of a number reads as blank.</summary>
    private sealed class LenientRow(SectionTable table, int row) : ISection
    {
        public string Id => table.Ids[row];

        public double Area => table.Areas[row];

        public string? Text(string field) => table.Find(field)?.Text(row);

        public double? Number(string field) => table.Find(field) is TypedField typed && !typed.IsNumber(row) ? null : table.Find(field)?.Number(row);
    }
}
