using System.Globalization;
using System.Text;
using PavementFramework.Engine.Sections;

namespace PavementFramework.Reporting.Maps;

/// <summary>One thing on the map: a section, or a grid square that stands for several.</summary>
/// <param name="Sections">The sections that it shows.</param>
/// <param name="Kind">How it is drawn.</param>
/// <param name="Path">Its SVG path, which can be joined to others.</param>
/// <param name="Anchor">Where its label goes.</param>
internal sealed record MapFeature(int[] Sections, ShapeKind Kind, string Path, (double X, double Y) Anchor);

/// <summary>The inventory's geometry on the page, kept within a size that a report can carry.</summary>
internal sealed class MapSheet
{
    public const int Square = 6;

    // A report holds each path four times, and two bytes for each feature and year.
    private const int MostFeatures = 35_000, MostCharacters = 1_600_000, MostFeatureYears = 1_000_000;

    private MapSheet(MapLayer layer, int[] shaped, int years)
    {
        int[] drawn = WithoutStrays(layer, shaped);
        (Unshaped, Strays) = (layer.Shapes.Count - shaped.Length, shaped.Length - drawn.Length);
        Frame = new MapFrame(layer, drawn.Select(s => layer.Shapes[s]!));
        var features = drawn.Length <= MostFeatures && drawn.Length * years <= MostFeatureYears ? Array.ConvertAll(drawn, s => Trace(s, layer.Shapes[s]!)) : null;
        IsGrid = features is null || features.Sum(f => (long)f.Path.Length) > MostCharacters;
        Features = IsGrid ? Grid(layer, drawn) : features!;
    }

    public MapFrame Frame { get; }

    public MapFeature[] Features { get; }

    public bool IsGrid { get; }

    /// <summary>How many sections have no shape.</summary>
    public int Unshaped { get; }

    /// <summary>How many sections lie so far from the rest that they are left off.</summary>
    public int Strays { get; }

    /// <summary>Null where no section has a shape.</summary>
    public static MapSheet? Of(MapLayer? layer, int years)
    {
        int[] shaped = [.. Enumerable.Range(0, layer?.Shapes.Count ?? 0).Where(s => layer!.Shapes[s] is { Parts: [[{ Length: >= 2 }, ..], ..] })];
        return shaped.Length == 0 ? null : new MapSheet(layer!, shaped, years);
    }

    /// <summary>A shape digitised at 0, 0 would shrink the whole network to a dot.</summary>
    private static int[] WithoutStrays(MapLayer layer, int[] shaped)
    {
        double[] First(int section) => layer.Shapes[section]!.Parts[0][0];
        double[] xs = [.. shaped.Select(s => First(s)[0]).Order()], ys = [.. shaped.Select(s => First(s)[1]).Order()];
        int trim = shaped.Length / 20;
        double reach = 20 * Math.Max(xs[^(trim + 1)] - xs[trim], ys[^(trim + 1)] - ys[trim]);
        var (x, y) = (xs[xs.Length / 2], ys[ys.Length / 2]);
        return reach == 0 ? shaped : Array.FindAll(shaped, s => Math.Abs(First(s)[0] - x) <= reach && Math.Abs(First(s)[1] - y) <= reach);
    }

    private MapFeature Trace(int section, Shape shape)
    {
        var path = new StringBuilder();
        bool isArea = shape.Kind == ShapeKind.Polygon;
        foreach (var (i, ring) in shape.Parts.SelectMany(part => part.Index()).Where(r => r.Item.Length >= 2))
        {
            var points = Array.ConvertAll(Rings.Points(ring, isArea ? i == 0 : null), p => Tenths(Frame.ToPage(p)));
            var last = points[0];
            path.Append(CultureInfo.InvariantCulture, $"M{last.X / 10} {last.Y / 10}l");
            for (int p = Math.Min(1, points.Length - 1); p < points.Length; p++)
            {
                // Steps too short to see are dropped. The last is always kept, so that even a point leaves a dot.
                var (dx, dy) = (points[p].X - last.X, points[p].Y - last.Y);
                if (Math.Abs(dx) + Math.Abs(dy) < 4 && p < points.Length - 1)
                    continue;
                path.Append(CultureInfo.InvariantCulture, $"{dx / 10} {dy / 10} ");
                last = points[p];
            }
            path.Length--;
            path.Append(isArea ? "z" : "");
        }
        return new MapFeature([section], shape.Kind, path.ToString(), Anchor(shape));
    }

    private static (double X, double Y) Tenths((double X, double Y) point) => (Math.Round(10 * point.X), Math.Round(10 * point.Y));

    private (double X, double Y) Anchor(Shape shape)
    {
        var points = Rings.Points(shape.Parts[0][0], null);
        return Frame.ToPage(shape.Kind == ShapeKind.Polygon ? Rings.Inside(points) : Rings.Middle(points));
    }

    private MapFeature[] Grid(MapLayer layer, int[] drawn) =>
    [
        .. drawn.GroupBy(s => Anchor(layer.Shapes[s]!) is var at ? (X: (int)(at.X / Square) * Square, Y: (int)(at.Y / Square) * Square) : default)
            .Select(cell => new MapFeature(
                [.. cell], ShapeKind.Polygon, $"M{cell.Key.X} {cell.Key.Y}h{Square}v{Square}h-{Square}z", (cell.Key.X + Square / 2, cell.Key.Y + Square / 2))),
    ];
}
