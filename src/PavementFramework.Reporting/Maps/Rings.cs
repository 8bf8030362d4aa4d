namespace PavementFramework.Reporting.Maps;

/// <summary>Geometry of paths held as x, y, x, y ….</summary>
internal static class Rings
{
    /// <summary>The points in order; or, for a ring, in the direction that GeoJSON and non-zero filling need.</summary>
    /// <param name="path">The path.</param>
    /// <param name="anticlockwise">True for an outer ring, false for a hole, null for a line.</param>
    public static (double X, double Y)[] Points(double[] path, bool? anticlockwise)
    {
        var points = new (double X, double Y)[path.Length / 2];
        double twiceArea = 0;
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = (path[2 * i], path[2 * i + 1]);
            if (i > 0)
                twiceArea += (points[i - 1].X - path[0]) * (points[i].Y - path[1]) - (points[i].X - path[0]) * (points[i - 1].Y - path[1]);
        }
        if (anticlockwise == twiceArea < 0)
            Array.Reverse(points);
        return points;
    }

    /// <summary>The middle of the ring's widest stretch at half its height, which is inside it even if it is bent.</summary>
    public static (double X, double Y) Inside((double X, double Y)[] ring)
    {
        double y = (ring.Min(p => p.Y) + ring.Max(p => p.Y)) / 2;
        var stretches = ring.Zip(ring.Skip(1), (a, b) => (a, b)).Where(e => e.a.Y <= y != e.b.Y <= y)
            .Select(e => e.a.X + (y - e.a.Y) / (e.b.Y - e.a.Y) * (e.b.X - e.a.X)).Order().Chunk(2).ToList();
        return stretches.Count == 0 ? ring[0] : (stretches.MaxBy(s => s[^1] - s[0])!.Average(), y);
    }

    /// <summary>The middle point of a line, or the middle of its middle segment.</summary>
    public static (double X, double Y) Middle((double X, double Y)[] line)
    {
        var (a, b) = (line[(line.Length - 1) / 2], line[line.Length / 2]);
        return ((a.X + b.X) / 2, (a.Y + b.Y) / 2);
    }
}
