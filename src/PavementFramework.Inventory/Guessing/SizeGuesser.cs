using System.Globalization;
using PavementFramework.Engine;
using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Guessing;

/// <summary>Guesses where the area comes from and in what unit: from headings, then by holding sizes against each other, then from their magnitude.</summary>
internal sealed class SizeGuesser(InventoryGuess guess)
{
    // Typical values above which the unit is more likely feet than metres.
    private const double RoadWidth = 15, AirfieldWidth = 47, RoadArea = 4_000, AirfieldArea = 30_000;

    // A typical length below this is in kilometres or miles.
    private const double ShortestLength = 8;

    private readonly Table table = guess.Table;

    /// <summary>Maps the size fields, and returns the column that best stands for a section's size.</summary>
    public Column? Guess()
    {
        var (area, length, width) = (Find(Headings.Area), Find(Headings.Length), Find(Headings.Width));
        bool polygons = table.Layer?.Has(ShapeKind.Polygon) == true, lines = table.Layer?.Has(ShapeKind.Line) == true;
        area ??= polygons || (length is not null && width is not null) ? null : Find(Headings.ShapeArea);
        length ??= area is null && table.Layer is null ? Find(Headings.ShapeLength) : null;
        if (area is not null)
        {
            guess.Map(FieldNames.Area, InventoryGuesser.ByHeading, area);
            var (unit, reason) = AreaUnit(area, length, width);
            guess.Spec = guess.Spec with { AreaUnit = unit };
            guess.Explain("units.area", reason);
            if (length is not null)
            {
                guess.Map(FieldNames.Length, InventoryGuesser.ByHeading, length);
                SetLengthUnit(LengthUnit(length, (unit is "ft2" or "yd2" or "acre" ? "ft" : "m", "to go with the area's unit")));
            }
            return area;
        }
        if (polygons && (length is null || width is null))
        {
            SetUnitOfCoordinates();
            return null;
        }

        var side = WidthUnit(length, width);
        SetLengthUnit(side);
        if (length is not null)
            MapLength(length, side);
        else if ((Find(Headings.Start), Find(Headings.End)) is ({ } start, { } end))
            MapChainage(start, end, side.Unit);
        else if (!lines)
            throw InventoryGuesser.NotFound(table, "an area or a length", "'area' or 'length'");

        if (width is not null)
            guess.Map(FieldNames.Width, $"{InventoryGuesser.ByHeading}; the area is length x width", width);
        else
            guess.MapValue(FieldNames.Width, "ASSUMED: no column gives a width, so every section has two lanes. Costs scale with this", side.Unit == "ft" ? "24" : "7.3");
        return length;
    }

    private static string Factor(string from, string to) => Math.Round(Measures.MetresPer[from] / Measures.MetresPer[to], 6).ToString(CultureInfo.InvariantCulture);

    private Column? Find(string[] headings) => table.Fitting(headings).FirstOrDefault(column => guess.HoldsNumbers(column));

    private void SetLengthUnit((string Unit, string Reason) length)
    {
        guess.Spec = guess.Spec with { LengthUnit = length.Unit };
        guess.Explain("units.length", length.Reason);
    }

    private void SetUnitOfCoordinates()
    {
        if (!table.Layer!.System.CanMeasure)
            SetLengthUnit(("m", "ASSUMED: the file does not give the unit of its coordinates. US state planes are mostly in ft"));
    }

    // One unit serves length and width, so a length in another unit is converted.
    private void MapLength(Column length, (string Unit, string Reason) side)
    {
        var (unit, reason) = LengthUnit(length, side);
        if (unit == side.Unit)
            guess.Map(FieldNames.Length, InventoryGuesser.ByHeading, length);
        else
            guess.MapFormula(FieldNames.Length, $"converted from {unit} ({reason})", $"[{length.Name}] * {Factor(unit, side.Unit)}");
    }

    private void MapChainage(Column start, Column end, string side)
    {
        double typical = Typical.Median(guess.Rows, row => Math.Abs(guess.Number(end, row) - guess.Number(start, row)));
        string unit = UnitWords.OfLength(start) ?? (typical >= ShortestLength ? side : side == "ft" ? "mi" : "km");
        guess.MapFormula(FieldNames.Length, $"from start to end, taken to be in {unit}", $"Abs([{end.Name}] - [{start.Name}]) * {Factor(unit, side)}");
    }

    private (string Unit, string Reason) LengthUnit(Column length, (string Unit, string Reason) side) =>
        ShownUnit(length) ?? (guess.Median(length) < ShortestLength ? (side.Unit == "ft" ? "mi" : "km", "ASSUMED, as the lengths are small") : side);

    private (string Unit, string Reason)? ShownUnit(Column length) =>
        UnitWords.OfLength(length) is { } named ? (named, InventoryGuesser.ByHeading)
        : AgainstShapes(length, ShapeKind.Line, Measures.MetresPer) is { } measured ? (measured, "the lengths match those of the lines")
        : null;

    private (string Unit, string Reason) WidthUnit(Column? length, Column? width)
    {
        if (width is not null && UnitWords.OfLength(width) is { } named and ("ft" or "m"))
            return (named, InventoryGuesser.ByHeading);
        if (length is not null && ShownUnit(length) is { } known)
            return (known.Unit is "m" or "km" ? "m" : "ft", known.Reason);
        if (width is not null && guess.Median(width) is var typical)
            return (typical > (guess.IsAirport ? AirfieldWidth : RoadWidth) ? "ft" : "m", $"ASSUMED from the typical width, {Wording.Number(typical)}");
        return HasUsUnits() ? ("ft", "ASSUMED, as the file uses US units elsewhere") : ("m", "ASSUMED: nothing in the file gives the unit");
    }

    private (string Unit, string Reason) AreaUnit(Column area, Column? length, Column? width)
    {
        if (UnitWords.OfArea(area) is { } named)
            return (named, InventoryGuesser.ByHeading);
        if (UnitBeside(area) is { } listed)
            return (listed, "as its column of units says");
        if (AgainstShapes(area, ShapeKind.Polygon, Measures.SquareMetresPer) is { } measured)
            return (measured, "the areas match those of the polygons");
        if (length is not null && width is not null)
        {
            var side = WidthUnit(length, width);
            double squareMetres = Measures.MetresPer[side.Unit] * Measures.MetresPer[LengthUnit(length, side).Unit];
            double size = Typical.Median(guess.Rows, row => guess.Number(length, row) * guess.Number(width, row) * squareMetres / guess.Number(area, row));
            if (double.IsFinite(size))
                return (UnitWords.Nearest(Measures.SquareMetresPer, size), $"the areas match length x width in {side.Unit} ({side.Reason})");
        }
        if (HasUsUnits())
            return ("ft2", "ASSUMED, as the file uses US units elsewhere. It could be yd2");

        // A file with our own heading was most likely made for our own unit.
        double typical = guess.Median(area);
        bool feet = area.Name != FieldNames.Area && typical > (guess.IsAirport ? AirfieldArea : RoadArea);
        return (feet ? "ft2" : "m2", $"ASSUMED from the typical area, {Wording.Number(Math.Round(typical))}. Costs scale with this");
    }

    /// <summary>PAVER writes the unit in a column of its own, such as "True Area Units".</summary>
    private string? UnitBeside(Column area) =>
        table.Fitting([$"({Table.Key(area.Name)}|area)(units?|uom)"]).SelectMany(guess.Values).Distinct().Select(text => UnitWords.OfArea(new Column(text))).Distinct().ToList() is [var only] ? only : null;

    private bool HasUsUnits() =>
        table.Layer?.System.MetresPerUnit is > 0.3 and < 0.31
        || table.Columns.Any(column => UnitWords.OfLength(column) is "ft" or "mi" or "yd")
        || table.Fitting(["bmp|.*(milepost|beginmp|frommp)"]).Any();

    /// <summary>The unit under which a column matches the shapes, if one nearly does.</summary>
    private string? AgainstShapes(Column column, ShapeKind kind, IReadOnlyDictionary<string, double> units)
    {
        if (table.Layer is not { System.CanMeasure: true } layer)
            return null;
        double size = Typical.Median(guess.Rows, row => layer.Measure(row, kind, 1) / guess.Number(column, row));
        return double.IsFinite(size) && UnitWords.Nearest(units, size) is var unit && size / units[unit] is > 0.6 and < 1.6 ? unit : null;
    }
}
