using PavementFramework.Engine;
using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Cells;
using PavementFramework.Inventory.Headings;
using PavementFramework.Inventory.Mapping;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Sections;

/// <summary>Warns of what is legal but probably wrong.</summary>
/// <param name="map">The table and its columns.</param>
/// <param name="fields">The fields, by row.</param>
/// <param name="spec">The stated units.</param>
/// <param name="rows">The rows that are sections.</param>
internal sealed class Suspicions(ColumnMap map, RowFields fields, InventorySpec spec, int[] rows)
{
    // Typical sections, in m2 and m.
    private const double SmallArea = LikelySizes.LeastArea, LargeArea = 10_000, HugeArea = LikelySizes.MostArea, WideRoad = 18;

    /// <summary>The correlation of logarithms above which a weight is a size. Weights by class reach about 0.5.</summary>
    private const double InStep = 0.9;

    /// <summary>Sizes that differ from the shapes by this factor are not merely drawn roughly.</summary>
    private const double Apart = 1.25;

    public void Report()
    {
        foreach (string warning in new[] { Scale(), Zeros(), Units(), Weights(), GisMeasures(), Aged() }.OfType<string>())
            map.Table.Notices.Add(map.Table.Name, warning);
    }

    private string? Scale()
    {
        if (fields.Scores is not { Source: { } column } scores || rows.Max(scores.Number) is not (> 0 and <= 10 and var highest))
            return null;
        int top = ScoreScale.Top(highest);
        return $"no score in {Wording.Quote(column.Name)} is above {Wording.Number(highest)}, so this looks like a 0-{top} scale, but it was read as PCI, which runs to 100. "
            + $"Convert it under \"columns\" with your agency's rule, such as \"pci\": {{ \"formula\": \"{ScoreScale.Formula(column.Name, top)}\" }}.";
    }

    /// <summary>Failed pavement tails off through the low scores. Missing scores pile up at exactly 0.</summary>
    private string? Zeros()
    {
        if (fields.Scores is not { Source: { } column } scores)
            return null;
        int zeros = rows.Count(row => scores.Values[row] == 0), low = rows.Count(row => scores.Values[row] is > 0 and <= 10);
        return (zeros < 3 && zeros < rows.Length) || zeros * 2 <= low ? null
            : $"{Wording.Count(zeros, "section")} {(zeros == 1 ? "has" : "have")} exactly 0 in {Wording.Quote(column.Name)} (the first at {map.Table.Place(rows.First(row => scores.Values[row] == 0))}), against {Wording.Count(low)} with up to 10. "
                + "They will be planned as failed pavement. If 0 means a missing score, leave them out with \"when\": \"pci > 0\" under \"inventory\".";
    }

    private string? Aged() => fields.Scores is { Source: { } column } && fields.FromAge(rows) is > 0 and var count
        ? $"{Wording.Count(count, "section")} with nothing in {Wording.Quote(column.Name)} took {(count == 1 ? "its" : "their")} condition from age, by the construction year."
        : null;

    private string? Weights()
    {
        if (fields.Weights is not { Source: { } column } weights || !map.Table.Columns.Contains(column))
            return null;
        var pairs = Typical.Sample(rows.Length).Select(i => (X: Math.Log(fields.Sizes.Area.Values[rows[i]]), Y: Math.Log(weights.Values[rows[i]]))).Where(p => double.IsFinite(p.Y)).ToList();
        if (pairs.DistinctBy(p => p.Y).Count() < 3)
            return null;
        var (x, y) = (pairs.Average(p => p.X), pairs.Average(p => p.Y));
        double correlation = pairs.Sum(p => (p.X - x) * (p.Y - y)) / Math.Sqrt(pairs.Sum(p => (p.X - x) * (p.X - x)) * pairs.Sum(p => (p.Y - y) * (p.Y - y)));
        return correlation > InStep
            ? $"the weight in {Wording.Quote(column.Name)} tracks the area. A weight multiplies the area, so size then counts twice. If it is not a priority, turn it off with \"weight\": {{ \"value\": \"\" }} under \"columns\"."
            : null;
    }

    private string? GisMeasures()
    {
        var sources = new[] { fields.Sizes.Area.Source, fields.Sizes.Length?.Source };
        return Roles.ShapeArea.In(map.Table).Concat(Roles.ShapeLength.In(map.Table)).FirstOrDefault(sources.Contains) is { } column
            ? $"{Wording.Quote(column.Name)} is a GIS's own measure, in the plane and the unit of its projection. Web Mercator doubles areas at 45 degrees of latitude. Check one section against the ground."
            : null;
    }

    private string? Units()
    {
        var sizes = fields.Sizes;
        double median = Typical.Median(rows, row => sizes.Area.Values[row]);
        string typical = $"the typical section has an area of {Wording.Number(Math.Round(median, median < SmallArea ? 3 : 0))} m2";
        if (sizes.Area.Source is { } area)
        {
            string unit = spec.AreaUnit ?? "m2";
            return Contradicted(area, UnitWords.OfArea(area), unit, "area")
                ?? Listed(area, unit)
                ?? (map.IsStated(FieldNames.Length) && map.Find(FieldNames.Length) is { } length ? Contradicted(length, UnitWords.OfLength(length), spec.LengthUnit ?? "m", "length") : null)
                ?? Compared(sizes.Area, ShapeKind.Polygon, unit)
                ?? (median < SmallArea || median > (spec.AreaUnit is null ? LargeArea : HugeArea) ? $"{typical}, reading {Wording.Quote(area.Name)} as {unit}. If that is the wrong unit, {Set("area", median < SmallArea ? "ha" : "ft2")}.{Thousands(area)}" : null);
        }
        string lengthUnit = spec.LengthUnit ?? "m";
        foreach (var column in new[] { sizes.Length?.Source, sizes.Width?.Source }.OfType<Column>())
        {
            if (Contradicted(column, UnitWords.OfLength(column), lengthUnit, "length") is { } warning)
                return warning;
        }
        if (sizes.Width is { } width && spec.LengthUnit is null && Typical.Median(rows, row => width.Values[row]) is > WideRoad and var wide)
            return $"the typical section is {Wording.Number(wide)} m wide. If the file's unit is feet, {Set("length", "ft")}; if it is metres, state \"m\" there.";
        return Compared(sizes.Length, ShapeKind.Line, lengthUnit)
            ?? (median is < SmallArea or > HugeArea ? $"{typical}. Check the unit of length, which was taken as {lengthUnit} for both length and width." : null);
    }

    private string? Contradicted(Column column, string? named, string unit, string setting) =>
        named is null || named.Equals(unit, StringComparison.OrdinalIgnoreCase) || !map.Table.Columns.Contains(column) ? null
            : $"the column {Wording.Quote(column.Name)} suggests the unit {named}, but it was read as {unit}. If the file is right, {Set(setting, named)}.";

    /// <summary>Holds the unit against a column of units, where there is one.</summary>
    private string? Listed(Column area, string unit) =>
        map.Table.Columns.Contains(area) && UnitWords.Beside(map.Table, area, FieldNames.Area) is var (column, units) && units.Values.FirstOrDefault(named => !named.Equals(unit, StringComparison.OrdinalIgnoreCase)) is { } other
            ? $"{Wording.Quote(column.Name)} gives the unit {other}, but all of {Wording.Quote(area.Name)} was read as {unit}. "
                + (units.Values.Distinct().Count() > 1 ? "Convert the areas with a formula, as pavement init does." : $"If the file is right, {Set("area", other)}.")
            : null;

    private string Thousands(Column area) =>
        rows.Count(row => area[row] is [.., '.', _, _, _] && !area.IsExact(row)) * 2 > rows.Length ? " If its points part thousands, set \"decimalSeparator\": \",\"." : "";

    /// <summary>Holds a column of areas against the polygons, or one of lengths against the lines, where there are any.</summary>
    private string? Compared(ValueField? sizes, ShapeKind kind, string unit)
    {
        if (sizes?.Source is not { } column || map.Table.Layer is not { CanMeasure: true } layer)
            return null;
        double ratio = Typical.Median(rows, row => sizes.Values[row] / layer.Measure(row, kind));
        if (ratio is not (> Apart or < 1 / Apart))
            return null;

        var (units, shapes) = kind == ShapeKind.Polygon ? (Measures.SquareMetresPer, "polygons") : (Measures.MetresPer, "lines");
        double size = units[unit] / ratio;
        string nearest = UnitWords.Nearest(units, size);
        return $"read as {unit}, the {sizes.Name}s in {Wording.Quote(column.Name)} are typically {Wording.Number(Math.Round(ratio, ratio > 0.1 ? 2 : 6))} times those of the {shapes}. "
            + (size / units[nearest] is < Apart and > 1 / Apart
                ? $"If that is the wrong unit, {Set(sizes.Name, nearest)}."
                : $"Check one against the ground. To measure the {shapes} instead, put \"{sizes.Name}\": {{ \"value\": \"\" }} under \"columns\".");
    }

    private static string Set(string setting, string unit) => $"set \"units\": {{ \"{setting}\": \"{unit}\" }} under \"inventory\"";
}
