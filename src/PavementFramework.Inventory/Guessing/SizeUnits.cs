using PavementFramework.Engine;
using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Cells;
using PavementFramework.Inventory.Headings;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Guessing;

/// <summary>Guesses the unit of each size: from headings, then by holding sizes against each other, then from their magnitude.</summary>
internal sealed class SizeUnits(InventoryGuess guess)
{
    // Typical values above which the unit is more likely feet than metres.
    private const double WidestLane = 6, RoadWidth = 15, AirfieldWidth = 47, RoadArea = 4_000, AirfieldArea = 30_000;

    /// <summary>A typical length below this is in kilometres or miles.</summary>
    public const double ShortestLength = 8;

    private const string Listed = "as its column of units says";

    private readonly Table table = guess.Table;
    private readonly string? statedLength = guess.Spec.LengthUnit;

    /// <summary>The m2 in one unit of length times one of width.</summary>
    public double SquareMetresOf(Column length, Column width)
    {
        var side = WidthUnit(length, width);
        return (UnitWords.OfSmall(width) ?? Measures.MetresPer[side.Unit]) * Measures.MetresPer[LengthUnit(length, side).Unit];
    }

    /// <summary>A stated unit overrules the length's heading as it does the width's, unless that shows a unit that no width is in.</summary>
    public (string Unit, string Reason) LengthUnit(Column length, (string Unit, string Reason) side) => ShownUnit(length) switch
    {
        { } shown when statedLength is null || shown.Unit is "mi" or "km" => shown,
        null when statedLength is null && guess.Median(length) < ShortestLength => (side.Unit == "ft" ? "mi" : "km", "ASSUMED, as the lengths are small"),
        _ => side,
    };

    private (string Unit, string Reason)? ShownUnit(Column length) =>
        UnitWords.OfLength(length) is { } named ? (named, InventoryGuesser.ByHeading)
        : UnitWords.Beside(table, length, FieldNames.Length) is var (_, listed) ? (listed.Values.First(), Listed)
        : AgainstShapes(length, ShapeKind.Line, Measures.MetresPer) is { } measured ? (measured, "the lengths match those of the lines")
        : null;

    public (string Unit, string Reason) WidthUnit(Column? length, Column? width)
    {
        if (statedLength is { } stated)
            return (stated, "as given");
        if (width is not null && UnitWords.OfLength(width) is { } named and ("ft" or "m"))
            return (named, InventoryGuesser.ByHeading);
        if (width is not null && UnitWords.Beside(table, width, FieldNames.Width)?.Units.Values.First() is ("ft" or "m") and var beside)
            return (beside, Listed);
        if (width is not null && UnitWords.OfSmall(width) is { } small)
            return (small == 0.0254 ? "ft" : "m", InventoryGuesser.ByHeading);
        if (width is null && guess.FindNumbers(Roles.LeftWidth) is { } half && UnitWords.OfLength(half) is { } halves and ("ft" or "m"))
            return (halves, InventoryGuesser.ByHeading);
        if (width is null && guess.FindNumbers(Roles.LaneWidth) is { } lane)
            return (guess.Median(lane) > WidestLane ? "ft" : "m", "from the lanes' width");
        if (length is not null && ShownUnit(length) is { } known)
            return (known.Unit is "m" or "km" ? "m" : "ft", known.Reason);
        if (width is not null && guess.Median(width) is var typical)
            return (typical > (guess.IsAirport ? AirfieldWidth : RoadWidth) ? "ft" : "m", $"ASSUMED from the typical width, {Wording.Number(typical)}");
        return HasUsUnits() ? ("ft", "ASSUMED, as the file uses US units elsewhere") : ("m", "ASSUMED: nothing in the file gives the unit");
    }

    public (string Unit, string Reason) AreaUnit(Column area, Column? length, Column? width)
    {
        if (guess.Spec.AreaUnit is { } stated)
            return (stated, "as given");
        if (UnitWords.OfArea(area) is { } named)
            return (named, InventoryGuesser.ByHeading);
        if (UnitWords.Beside(table, area, FieldNames.Area) is var (_, listed))
            return (listed.Values.First(), Listed);
        if (AgainstShapes(area, ShapeKind.Polygon, Measures.SquareMetresPer) is { } measured)
            return (measured, "the areas match those of the polygons");
        if (length is not null && width is not null)
        {
            var side = WidthUnit(length, width);
            double squareMetres = SquareMetresOf(length, width);
            double size = Typical.Median(guess.Rows, row => guess.Number(length, row) * guess.Number(width, row) * squareMetres / guess.Number(area, row));
            if (UnitNear(Measures.SquareMetresPer, size) is { } matching)
                return (matching, $"the areas match length x width in {side.Unit} ({side.Reason})");
        }
        if (HasUsUnits())
            return ("ft2", "ASSUMED, as the file uses US units elsewhere. It could be yd2");

        // A file with our own heading was most likely made for our own unit.
        double typical = guess.Median(area);
        bool feet = area.Name != FieldNames.Area && typical > (guess.IsAirport ? AirfieldArea : RoadArea);
        return (feet ? "ft2" : "m2", $"ASSUMED from the typical area, {Wording.Number(Math.Round(typical))}. Costs scale with this");
    }

    public bool HasUsUnits() =>
        table.Layer?.System.MetresPerUnit is > 0.3 and < 0.31
        || table.Columns.Any(column => UnitWords.OfLength(column) is "ft" or "mi" or "yd" && !Role.HeadingOf(column).Has(Lexicon.Unknown));

    /// <summary>The unit under which a column matches the shapes, if one nearly does.</summary>
    private string? AgainstShapes(Column column, ShapeKind kind, IReadOnlyDictionary<string, double> units)
    {
        if (table.Layer is not { CanMeasure: true } layer)
            return null;
        return UnitNear(units, Typical.Median(guess.Rows, row => layer.Measure(row, kind) / guess.Number(column, row)));
    }

    private static string? UnitNear(IReadOnlyDictionary<string, double> units, double size) =>
        double.IsFinite(size) && UnitWords.Nearest(units, size) is var unit && size / units[unit] is > 0.6 and < 1.6 ? unit : null;
}
