using System.Globalization;
using PavementFramework.Engine;
using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Cells;
using PavementFramework.Inventory.Headings;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Guessing;

/// <summary>Guesses where the area comes from: a column, length and width, or the shapes.</summary>
internal sealed class SizeGuesser(InventoryGuess guess)
{
    private readonly Table table = guess.Table;
    private readonly SizeUnits sizes = new(guess);
    private readonly SizeColumns columns = new(guess);

    /// <summary>Maps the size fields, and returns the column that best stands for a section's size.</summary>
    public Column? Guess()
    {
        var (length, width) = (columns.Length(), columns.Width());
        bool hasWidth = width is not null || IsComputed(FieldNames.Width), hasSides = hasWidth && (length is not null || IsComputed(FieldNames.Length));
        var area = guess.IsStated(FieldNames.Area) ? guess.ColumnOf(FieldNames.Area)
            : guess.IsStated(FieldNames.Length) && hasWidth ? null
            : columns.Area(length, width, hasSides);
        if (area is not null)
            return FromArea(area, length, width);
        if (IsComputed(FieldNames.Area))
            return null;
        if (table.Layer?.Has(ShapeKind.Polygon) == true && (!hasSides || columns.DisagreeWithPolygons(length, width, sizes)))
        {
            AskForSystem();
            return null;
        }

        if (!hasWidth && guess.FindNumbers(Roles.LaneLength) is { } lanes)
            return FromLanes(lanes, length);
        if (length is not null || IsComputed(FieldNames.Length))
            return FromSides(length, width);
        if (columns.Chainage() is var (start, end))
            return FromChainage(start, end, width);
        if (table.Layer?.Has(ShapeKind.Line) == true)
            return FromLines(width);
        if (GisMeasure(Roles.ShapeArea) is { } drawnArea)
            return FromArea(drawnArea, null, null);
        if (GisMeasure(Roles.ShapeLength) is { } drawnLength)
            return FromSides(drawnLength, width);
        var choices = table.Columns.Except(guess.Used).Where(column => guess.HoldsNumbers(column)).Select(column => column.Name);
        guess.Ask($"columns.{FieldNames.Area}", "no column looks like an area or a length. Name the area's, or put \"length\" and \"width\" here instead.", choices);
        if (guess.Spec.AreaUnit is null)
            guess.Ask("units.area", "the unit of that area is needed.", Measures.SquareMetresPer.Keys);
        return null;
    }

    private static string Factor(string from, string to) => Math.Round(Measures.MetresPer[from] / Measures.MetresPer[to], 6).ToString(CultureInfo.InvariantCulture);

    private static string Digits(double factor) => factor.ToString("0.##########", CultureInfo.InvariantCulture);

    private static string Why(Column column) =>
        Role.HeadingOf(column).Has(Lexicon.Unknown) ? "ASSUMED: its heading fits, though part of it is not understood" : InventoryGuesser.ByHeading;

    private static string LaneWidth(string unit) => unit == "ft" ? "12" : "3.65";

    private bool IsComputed(string field) => guess.IsStated(field) && guess.Spec.Columns[field] is { Columns: null, Value: not "" };

    /// <summary>The last resort. In a layer of longitude and latitude it is in degrees, and then tiny.</summary>
    private Column? GisMeasure(Role role) => guess.FindNumbers(role) is { } column && guess.Median(column) > 1 ? column : null;

    private Column FromArea(Column area, Column? length, Column? width)
    {
        var (unit, reason) = sizes.AreaUnit(area, length, width);
        MapArea(area, unit, length, width);
        guess.SetAreaUnit((unit, reason));
        if (length is not null)
            MapBesideArea(length, unit is "ft2" or "yd2" or "acre" ? "ft" : "m");
        return area;
    }

    private void MapBesideArea(Column length, string side)
    {
        var (unit, reason) = sizes.LengthUnit(length, (side, "to go with the area's unit"));
        guess.SetLengthUnit((unit, reason));
        if (!ByListedUnit(FieldNames.Length, length, unit))
            guess.Map(FieldNames.Length, Why(length), length);
    }

    private Column? FromLines(Column? width)
    {
        AskForSystem();
        return FromSides(null, width);
    }

    private void AskForSystem()
    {
        if (!table.Layer!.CanMeasure)
        {
            string system = table.Layer.System.Name is { } name ? $"their system, {Wording.Quote(name)}, is not known" : "the file names no system";
            guess.Ask("units.coordinates", $"sizes must come from the shapes, but {system}. Give the unit of the coordinates, or set \"coordinateSystem\" instead.", ["ft", "m"]);
        }
    }

    private Column FromLanes(Column lanes, Column? length)
    {
        string unit = UnitWords.OfLength(lanes)!, side = unit is "mi" or "ft" ? "ft" : "m";
        string assumed = $"ASSUMED: no column gives an area or a width, so a lane is {LaneWidth(side)} {side} wide. Costs scale with this";
        guess.MapFormula(FieldNames.Area, assumed, $"[{lanes.Name}] * {Factor(unit, side)} * {LaneWidth(side)}");
        guess.SetAreaUnit(($"{side}2", "to go with that formula"));
        if (length is not null)
            MapBesideArea(length, side);
        return lanes;
    }

    private Column? FromSides(Column? length, Column? width)
    {
        var side = sizes.WidthUnit(length, width);
        guess.SetLengthUnit(side);
        if (length is not null)
            MapLength(length, side);
        MapWidth(width, side.Unit);
        return length;
    }

    // One unit serves length and width, so a length in another unit is converted.
    private void MapLength(Column length, (string Unit, string Reason) side)
    {
        var (unit, reason) = sizes.LengthUnit(length, side);
        if (ByListedUnit(FieldNames.Length, length, side.Unit))
            return;
        if (unit == side.Unit)
            guess.Map(FieldNames.Length, Why(length), length);
        else
            Scale(FieldNames.Length, length, Factor(unit, side.Unit), $"converted from {unit} ({reason})");
    }

    private void Scale(string field, Column column, string factor, string reason) => guess.Convert(field, reason, InventoryGuess.Computed(field, $"[{column.Name}] * {factor}"));

    /// <summary>Converts each row by its own unit, if a column of units holds any other. False if it does not.</summary>
    private bool ByListedUnit(string field, Column size, string unit)
    {
        var (named, sizeOf) = field == FieldNames.Area ? (UnitWords.OfArea(size), Measures.SquareMetresPer) : (UnitWords.OfLength(size), Measures.MetresPer);
        if (named is not null || UnitWords.Beside(table, size, field) is not var (column, units) || units.Values.All(other => other == unit))
            return false;
        string factor = units.Where(other => other.Value != unit && !other.Key.Contains('\'', StringComparison.Ordinal))
            .Aggregate("1", (rest, other) => $"If([{column.Name}] = '{other.Key}', {Digits(sizeOf[other.Value] / sizeOf[unit])}, {rest})");
        Scale(field, size, factor, $"converted to {unit}, by its column of units");
        return true;
    }

    private void MapWidth(Column? width, string unit)
    {
        var lanes = guess.FindNumbers(Roles.Lanes);
        if (width is not null && ByListedUnit(FieldNames.Width, width, unit))
            return;
        if (width is not null && UnitWords.OfSmall(width) is { } metres)
            Scale(FieldNames.Width, width, Digits(metres / Measures.MetresPer[unit]), $"converted to {unit}, by its heading");
        else if (width is not null)
            guess.Map(FieldNames.Width, $"{Why(width)}; the area is length x width", width);
        else if ((guess.FindNumbers(Roles.LeftWidth), guess.FindNumbers(Roles.RightWidth)) is ({ } left, { } right))
            guess.MapFormula(FieldNames.Width, "the two sides together", $"[{left.Name}] + [{right.Name}]");
        else if (lanes is not null && guess.FindNumbers(Roles.LaneWidth) is { } each)
            guess.MapFormula(FieldNames.Width, "the lanes times their width, without shoulders", $"[{lanes.Name}] * [{each.Name}]");
        else if (lanes is not null)
            guess.MapFormula(FieldNames.Width, $"ASSUMED: no column gives a width, so a lane is {LaneWidth(unit)} {unit} wide. Costs scale with this", $"[{lanes.Name}] * {LaneWidth(unit)}");
        else
            guess.MapValue(FieldNames.Width, "ASSUMED: no column gives a width, so every section has two lanes. Costs scale with this", unit == "ft" ? "24" : "7.3");
    }

    private void MapArea(Column area, string unit, Column? length, Column? width)
    {
        string Times(double squareMetres) => Digits(squareMetres / Measures.SquareMetresPer[unit]);

        if (ByListedUnit(FieldNames.Area, area, unit))
            return;
        if (Role.HeadingOf(area).Number == 1000)
        {
            Scale(FieldNames.Area, area, "1000", "in thousands, by its heading");
        }
        else if (length is not null && width is not null && Enumerable.Range(0, area.Count).Any(row => NumberText.IsMissing(area[row]) && guess.Number(length, row) * guess.Number(width, row) > 0))
        {
            string product = $"[{length.Name}] * [{width.Name}] * {Times(sizes.SquareMetresOf(length, width))}";
            guess.MapFormula(FieldNames.Area, $"{InventoryGuesser.ByHeading}, and length x width where it is blank", $"If(IsBlank([{area.Name}]), {product}, [{area.Name}])");
        }
        else
        {
            guess.Map(FieldNames.Area, Why(area), area);
        }
    }

    private Column FromChainage(Column start, Column end, Column? width)
    {
        var side = sizes.WidthUnit(UnitWords.OfLength(start) is null ? null : start, width);
        double typical = Typical.Median(guess.Rows, row => Math.Abs(guess.Number(end, row) - guess.Number(start, row)));
        string? named = UnitWords.OfLength(start);
        string unit = named ?? (typical >= SizeUnits.ShortestLength ? side.Unit : side.Unit == "ft" ? "mi" : "km");
        string reason = named is null ? $"from start to end, ASSUMED to be in {unit}. Costs scale with this" : $"from start to end, in {unit}";
        guess.SetLengthUnit(side);
        guess.MapFormula(FieldNames.Length, reason, $"Abs([{end.Name}] - [{start.Name}]) * {Factor(unit, side.Unit)}");
        MapWidth(width, side.Unit);
        return end;
    }
}
