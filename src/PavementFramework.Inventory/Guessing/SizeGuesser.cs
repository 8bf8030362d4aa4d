using System.Globalization;
using PavementFramework.Engine;
using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Cells;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Guessing;

/// <summary>Guesses where the area comes from: a column, length and width, or the shapes.</summary>
internal sealed class SizeGuesser(InventoryGuess guess)
{
    // Whole numbers typically below this are no areas, in any unit.
    private const double SmallestArea = 30;

    private readonly Table table = guess.Table;
    private readonly SizeUnits sizes = new(guess);

    /// <summary>Maps the size fields, and returns the column that best stands for a section's size.</summary>
    public Column? Guess()
    {
        var (length, width) = (guess.FindNumbers(Headings.Length), guess.FindNumbers(Headings.Width));
        bool polygons = table.Layer?.Has(ShapeKind.Polygon) == true, lines = table.Layer?.Has(ShapeKind.Line) == true;
        var area = table.Fitting(Headings.Area).FirstOrDefault(column => guess.HoldsNumbers(column) && !IsDistrict(column, length, width));
        area ??= polygons || (length is not null && width is not null) ? null : guess.FindNumbers(Headings.ShapeArea);
        length ??= area is null && table.Layer is null ? guess.FindNumbers(Headings.ShapeLength) : null;
        if (area is not null)
        {
            var (unit, reason) = sizes.AreaUnit(area, length, width);
            MapArea(area, unit, length, width);
            guess.Spec = guess.Spec with { AreaUnit = unit };
            guess.Explain("units.area", reason);
            if (length is not null)
            {
                guess.Map(FieldNames.Length, InventoryGuesser.ByHeading, length);
                SetLengthUnit(sizes.LengthUnit(length, (unit is "ft2" or "yd2" or "acre" ? "ft" : "m", "to go with the area's unit")));
            }
            return area;
        }
        if (polygons && (length is null || width is null))
        {
            SetUnitOfCoordinates();
            return null;
        }

        var side = sizes.WidthUnit(length, width);
        SetLengthUnit(side);
        if (length is not null)
            MapLength(length, side);
        else if ((guess.FindNumbers(Headings.Start), guess.FindNumbers(Headings.End)) is ({ } start, { } end))
            MapChainage(start, end, side.Unit);
        else if (!lines)
            throw InventoryGuesser.NotFound(guess, "an area or a length", "'area' or 'length'", [.. Headings.Area, .. Headings.Length]);

        MapWidth(length, width, side.Unit);
        return length;
    }

    private static string Factor(string from, string to) => Math.Round(Measures.MetresPer[from] / Measures.MetresPer[to], 6).ToString(CultureInfo.InvariantCulture);

    private void SetLengthUnit((string Unit, string Reason) length)
    {
        guess.Spec = guess.Spec with { LengthUnit = length.Unit };
        guess.Explain("units.length", length.Reason);
    }

    private void SetUnitOfCoordinates()
    {
        if (!table.Layer!.System.CanMeasure)
            SetLengthUnit((sizes.HasUsUnits() ? "ft" : "m", "ASSUMED: the file does not give the unit of its coordinates. US state planes are mostly in ft, and other systems in m"));
    }

    // One unit serves length and width, so a length in another unit is converted.
    private void MapLength(Column length, (string Unit, string Reason) side)
    {
        var (unit, reason) = sizes.LengthUnit(length, side);
        if (unit == side.Unit)
            guess.Map(FieldNames.Length, InventoryGuesser.ByHeading, length);
        else
            guess.MapFormula(FieldNames.Length, $"converted from {unit} ({reason})", $"[{length.Name}] * {Factor(unit, side.Unit)}");
    }

    private void MapWidth(Column? length, Column? width, string unit)
    {
        string lane = unit == "ft" ? "12" : "3.65", assumed = $"ASSUMED: no column gives a width, so a lane is {lane} {unit} wide. Costs scale with this";
        var lanes = guess.FindNumbers(Headings.Lanes);
        if (width is not null)
            guess.Map(FieldNames.Width, $"{InventoryGuesser.ByHeading}; the area is length x width", width);
        else if (lanes is not null && guess.FindNumbers(Headings.LaneWidth) is { } each)
            guess.MapFormula(FieldNames.Width, "the lanes times their width, without shoulders", $"[{lanes.Name}] * [{each.Name}]");
        else if (lanes is not null)
            guess.MapFormula(FieldNames.Width, assumed, $"[{lanes.Name}] * {lane}");
        else if (guess.FindNumbers(Headings.LaneMiles) is { } miles && length is not null && UnitWords.OfLength(length) == "mi")
            guess.MapFormula(FieldNames.Width, assumed, $"[{miles.Name}] / [{length.Name}] * {lane}");
        else
            guess.MapValue(FieldNames.Width, "ASSUMED: no column gives a width, so every section has two lanes. Costs scale with this", unit == "ft" ? "24" : "7.3");
    }

    private void MapArea(Column area, string unit, Column? length, Column? width)
    {
        string Times(double squareMetres) => (squareMetres / Measures.SquareMetresPer[unit]).ToString("0.##########", CultureInfo.InvariantCulture);

        if (UnitWords.OfArea(area) is null && UnitWords.Beside(table, area) is var (column, units) && units.Values.Any(other => other != unit))
        {
            string factor = units.Where(other => other.Value != unit && !other.Key.Contains('\'', StringComparison.Ordinal))
                .Aggregate("1", (rest, other) => $"If([{column.Name}] = '{other.Key}', {Times(Measures.SquareMetresPer[other.Value])}, {rest})");
            guess.MapFormula(FieldNames.Area, $"converted to {unit}, as its column of units holds several", $"[{area.Name}] * {factor}");
        }
        else if (length is not null && width is not null && Enumerable.Range(0, area.Count).Any(row => NumberText.IsMissing(area[row]) && guess.Number(length, row) * guess.Number(width, row) > 0))
        {
            string product = $"[{length.Name}] * [{width.Name}] * {Times(sizes.SquareMetresOf(length, width))}";
            guess.MapFormula(FieldNames.Area, $"{InventoryGuesser.ByHeading}, and length x width where it is blank", $"If(IsBlank([{area.Name}]), {product}, [{area.Name}])");
        }
        else
        {
            guess.Map(FieldNames.Area, InventoryGuesser.ByHeading, area);
        }
    }

    /// <summary>A column headed "Area" may number districts. With no unit, it is a size only if it keeps in step with the other sizes.</summary>
    private bool IsDistrict(Column area, Column? length, Column? width)
    {
        if (UnitWords.OfArea(area) is not null || UnitWords.Beside(table, area) is not null || guess.Rows.Any(row => guess.Number(area, row) % 1 > 0))
            return false;
        bool isSmall = guess.Median(area) < SmallestArea;
        if (length is null || width is null)
            return isSmall && (length is not null || table.Layer?.Has(ShapeKind.Polygon) == true);
        double Ratio(int row) => guess.Number(length, row) * guess.Number(width, row) / guess.Number(area, row);
        double usual = Typical.Median(guess.Rows, Ratio);
        bool isInStep = guess.Rows.Count(row => Ratio(row) / usual is > 0.8 and < 1.25) * 2 > guess.Rows.Count(row => Ratio(row) > 0);
        return isSmall || (!isInStep && guess.Values(area).Distinct().Count() * 3 < guess.Rows.Length);
    }

    private void MapChainage(Column start, Column end, string side)
    {
        double typical = Typical.Median(guess.Rows, row => Math.Abs(guess.Number(end, row) - guess.Number(start, row)));
        string unit = UnitWords.OfLength(start) ?? (typical >= SizeUnits.ShortestLength ? side : side == "ft" ? "mi" : "km");
        guess.MapFormula(FieldNames.Length, $"from start to end, taken to be in {unit}", $"Abs([{end.Name}] - [{start.Name}]) * {Factor(unit, side)}");
    }
}
