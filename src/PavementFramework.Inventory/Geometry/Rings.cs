namespace PavementFramework.Inventory.Geometry;

/// <summary>Sorts a shapefile's flat list of rings into polygons with their holes.</summary>
internal static class Rings
{
    /// <summary>A hole winds against the largest ring and lies inside an outer one. Not every writer winds outer rings clockwise.</summary>
    public static IEnumerable<double[][]> Nest(List<double[]> rings)
    {
        var bySize = rings.Where(ring => ring.Length >= 6).Select(ring => (Ring: ring, Area: ShapeMeasures.SignedArea(ring))).OrderByDescending(x => Math.Abs(x.Area)).ToList();
        var polygons = new List<List<double[]>>();
        foreach (var (ring, area) in bySize)
        {
            // A hole may touch its outer ring at a corner, so two of its corners are tried.
            if (area * bySize[0].Area < 0 && polygons.FindLast(p => Contains(p[0], ring[0], ring[1]) || Contains(p[0], ring[2], ring[3])) is { } outer)
                outer.Add(ring);
            else
                polygons.Add([ring]);
        }
        return polygons.Select(polygon => polygon.ToArray());
    }

    /// <summary>A ray from a point inside crosses the ring an odd number of times.</summary>
    private static bool Contains(double[] ring, double x, double y)
    {
        bool inside = false;
        for (int i = 0, j = ring.Length - 2; i < ring.Length; j = i, i += 2)
            inside ^= (ring[i + 1] > y) != (ring[j + 1] > y) && x < ring[i] + ((ring[j] - ring[i]) * (y - ring[i + 1]) / (ring[j + 1] - ring[i + 1]));
        return inside;
    }
}
