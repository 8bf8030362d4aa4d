using PavementFramework.Engine;
using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Cells;
using PavementFramework.Inventory.Headings;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Guessing;

/// <summary>Chooses the columns of sizes. A heading proposes one, and whatever else measures the sections must bear it out.</summary>
internal sealed class SizeColumns(InventoryGuess guess)
{
    // Typical values below these are no areas (if whole numbers) and no roads' widths, in any unit.
    private const double SmallestArea = 30, NarrowestRoad = 2.5;

    // The factors within which two measures of one section agree: when taken apart, and when one was worked out from the other.
    private const double Loosely = 1.25, Tightly = 1.02;

    /// <summary>A projection made for its region is far nearer to the ground than this factor.</summary>
    private const double Distorted = 1.05;

    private const double FarApart = 1.5;

    private readonly Table table = guess.Table;

    public Column? Width() => Find(FieldNames.Width, Roles.Width, column =>
        Role.HeadingOf(column).Words.Count(word => word == "curb") == 1 ? "it does not run from kerb to kerb"
        : IsHalfKnown(column) && guess.Median(column) < NarrowestRoad ? "it is too narrow for a road"
        : null);

    public Column? Length() => Find(FieldNames.Length, Roles.Length, column =>
    {
        // "Route Length" may be the whole route's, and "Feet" those of anything.
        bool isDoubtful = IsHalfKnown(column) || Role.HeadingOf(column).Has("street") || !Role.HeadingOf(column).Has(FieldNames.Length);
        return Projected(column, ShapeKind.Line, Measures.MetresPer) ?? (isDoubtful ? OutOfStep(column, OtherLength()) : null);
    });

    /// <param name="length">The column of lengths, or null.</param>
    /// <param name="width">The column of widths, or null.</param>
    /// <param name="hasSides">Whether those, or formulas in their place, give an area.</param>
    public Column? Area(Column? length, Column? width, bool hasSides)
    {
        string? Objection(Column column) =>
            Projected(column, ShapeKind.Polygon, Measures.SquareMetresPer) ?? (IsHalfKnown(column) ? OutOfStep(column, OtherArea(length, width)) : null);

        return Roles.Area.In(table)
            .Where(column => guess.HoldsNumbers(column) && !IsDistrict(column, length, width) && !(hasSides && IsUnsaved(column)))
            .FirstOrDefault(column => IsTaken(FieldNames.Area, column, Objection(column)));
    }

    /// <summary>Beside polygons, a length may be their perimeter. If so, it is turned off.</summary>
    public bool DisagreeWithPolygons(Column? length, Column? width, SizeUnits units)
    {
        if (length is null || width is null || guess.IsStated(FieldNames.Length) || Shapes(ShapeKind.Polygon) is not { } polygons)
            return false;
        double ratio = units.SquareMetresOf(length, width) * Typical.Median(guess.Rows, row => guess.Number(length, row) * guess.Number(width, row) / polygons(row));
        return !IsTaken(FieldNames.Length, length, ratio is > FarApart or < 1 / FarApart ? $"with the width, it gives {Wording.Number(Math.Round(ratio, 2))} times the polygons' areas" : null);
    }

    /// <summary>Two columns of numbers whose headings differ only in "from" and "to".</summary>
    public (Column Start, Column End)? Chainage()
    {
        static IEnumerable<string> Rest(Column column) => Role.HeadingOf(column).Words.Where(word => word is not ("from" or "to"));
        var pairs = Roles.Start.In(table).SelectMany(start => Roles.End.In(table).Where(end => Rest(start).SequenceEqual(Rest(end))).Select(end => (start, end)));
        bool IsMeasured(Column column) => guess.Rows.Count(row => guess.Number(column, row) >= 0) * 2 > guess.Values(column).Count();
        return pairs.FirstOrDefault(pair => IsMeasured(pair.start) && guess.HoldsNumbers(pair.end)) is ({ } first, { } last) ? (first, last) : null;
    }

    private static bool IsHalfKnown(Column column) => Role.HeadingOf(column).Has(Lexicon.Unknown);

    private bool IsUnsaved(Column column) => guess.Values(column).All(value => value == Cell.Unsaved.Text);

    /// <summary>"Distance" or "Miles" beside an unknown word may measure anything.</summary>
    private Column? Find(string field, Role role, Func<Column, string?> objection) => guess.IsStated(field)
        ? guess.ColumnOf(field)
        : role.In(table)
            .Where(column => (Role.HeadingOf(column).Has(field) || !IsHalfKnown(column)) && guess.HoldsNumbers(column))
            .FirstOrDefault(column => IsTaken(field, column, objection(column)));

    /// <summary>Says why a column is passed over, and keeps one with our own heading from being read all the same.</summary>
    private bool IsTaken(string field, Column column, string? objection)
    {
        if (objection is null)
            return true;
        table.Notices.Add(table.Name, $"{Wording.Quote(column.Name)} is not used as the {field}: {objection}. If it is right, name it under \"columns\".");
        if (table.Find(field) == column)
            guess.MapValue(field, $"turned off: {objection}", "");
        return false;
    }

    private Func<int, double>? Shapes(ShapeKind kind) => table.Layer is { CanMeasure: true } layer && layer.Has(kind) ? row => layer.Measure(row, kind) : null;

    /// <summary>The lines, or else distances along the road. A bare "From" and "To" may number junctions.</summary>
    private (string Name, Func<int, double> Measure)? OtherLength() => Shapes(ShapeKind.Line) is { } lines ? ("the lines", lines)
        : Chainage() is var (start, end) && Role.HeadingOf(start).Words.Any(word => word is not ("from" or "street" or "section" or Lexicon.Unknown))
            ? ("the distances from start to end", row => Math.Abs(guess.Number(end, row) - guess.Number(start, row)))
            : null;

    private (string Name, Func<int, double> Measure)? OtherArea(Column? length, Column? width)
    {
        if (Shapes(ShapeKind.Polygon) is { } polygons)
            return ("the polygons", polygons);
        var along = length is null ? OtherLength()?.Measure : row => guess.Number(length, row);
        return along is null || width is null ? null : ("length x width", row => along(row) * guess.Number(width, row));
    }

    /// <summary>Whether most of the rows that have both measures hold them in about one ratio. True if none has both.</summary>
    private bool IsInStep(Column column, Func<int, double> other, double within)
    {
        double Ratio(int row) => other(row) / guess.Number(column, row);
        double usual = Typical.Median(guess.Rows, Ratio);
        return guess.Rows.Count(row => Math.Abs(Math.Log(Ratio(row) / usual)) < Math.Log(within)) * 2 > guess.Rows.Count(row => Ratio(row) > 0) || double.IsNaN(usual);
    }

    private string? OutOfStep(Column column, (string Name, Func<int, double> Measure)? other) =>
        other is var (name, measure) && !IsInStep(column, measure, Loosely) ? $"it does not rise and fall with {name}" : null;

    /// <summary>
    /// A column that was worked out from the shapes, but is in no unit that there is, was measured in the plane of a projection.
    /// One whose heading names a unit is the agency's figure, and stands.
    /// </summary>
    private string? Projected(Column column, ShapeKind kind, IReadOnlyDictionary<string, double> units)
    {
        const int FewestRows = 5;
        if ((UnitWords.OfArea(column) ?? UnitWords.OfLength(column)) is not null || Shapes(kind) is not { } shapes || guess.Values(column).Distinct().Count() < FewestRows || !IsInStep(column, shapes, Tightly))
            return null;
        double size = Typical.Median(guess.Rows, row => shapes(row) / guess.Number(column, row));
        return double.IsFinite(size) && size / units[UnitWords.Nearest(units, size)] is > Distorted or < 1 / Distorted ? "it seems to be measured on the map, and not on the ground" : null;
    }

    /// <summary>A column headed "Area" may number districts. With no unit, it is a size only if it keeps in step with the other sizes.</summary>
    private bool IsDistrict(Column area, Column? length, Column? width)
    {
        if (UnitWords.OfArea(area) is not null || UnitWords.Beside(table, area, FieldNames.Area) is not null || guess.Rows.Any(row => guess.Number(area, row) % 1 > 0))
            return false;
        bool isSmall = guess.Median(area) < SmallestArea;
        if (length is null || width is null)
            return isSmall && (length is not null || table.Layer is not null);
        return isSmall || (!IsInStep(area, row => guess.Number(length, row) * guess.Number(width, row), Loosely) && guess.Values(area).Distinct().Count() * 3 < guess.Rows.Length);
    }
}
