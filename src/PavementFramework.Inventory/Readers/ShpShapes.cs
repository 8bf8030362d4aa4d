using System.Buffers.Binary;
using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Geometry;

namespace PavementFramework.Inventory.Readers;

/// <summary>
/// Reads the x and y of a .shp file's records. NetTopologySuite's reader refuses real exports that hold NaN,
/// and never returns from a file that is cut short.
/// </summary>
internal static class ShpShapes
{
    private const int FileHeaderBytes = 100, RecordHeaderBytes = 8, PointBytes = 16;

    /// <summary>By record; null where one has no usable shape.</summary>
    public static List<Shape?> Read(byte[] shp, CancellationToken stop)
    {
        var shapes = new List<Shape?>();
        long end = BytesAt(shp, 24);
        for (int at = FileHeaderBytes; at + RecordHeaderBytes <= end;)
        {
            stop.ThrowIfCancellationRequested();
            long length = end > shp.Length ? end : BytesAt(shp, at + 4);
            if (at + RecordHeaderBytes + length > shp.Length)
                throw new InvalidDataException("The .shp file is cut short.");
            shapes.Add(Record(shp.AsSpan(at + RecordHeaderBytes, (int)length)));
            at += RecordHeaderBytes + (int)length;
        }
        return shapes;
    }

    // Lengths are counted in 16-bit words.
    private static long BytesAt(byte[] shp, int at) => 2L * BinaryPrimitives.ReadUInt32BigEndian(shp.AsSpan(at));

    private static int IntAt(ReadOnlySpan<byte> record, int at) => BinaryPrimitives.ReadInt32LittleEndian(record[at..]);

    // Types 10 and 20 higher add heights and measures after the points. The counts follow a 32-byte bounding box.
    private static Shape? Record(ReadOnlySpan<byte> record) => IntAt(record, 0) switch
    {
        1 or 11 or 21 => Shapes.Of(ShapeKind.Point, [[Points(record[4..], 1)]]),
        8 or 18 or 28 => Shapes.Of(ShapeKind.Point, Points(record[40..], IntAt(record, 36)).Chunk(2).Select(point => new[] { point })),
        3 or 13 or 23 => Shapes.Of(ShapeKind.Line, Paths(record).Select(path => new[] { path })),
        5 or 15 or 25 => Shapes.Of(ShapeKind.Polygon, Rings.Nest(Paths(record))),
        _ => null,
    };

    private static List<double[]> Paths(ReadOnlySpan<byte> record)
    {
        var (parts, count) = (IntAt(record, 36), IntAt(record, 40));
        var points = record[checked(44 + (4 * parts))..];
        var paths = new List<double[]>();
        for (int part = 0; part < parts; part++)
        {
            int first = IntAt(record, 44 + (4 * part)), next = part + 1 < parts ? IntAt(record, 48 + (4 * part)) : count;
            paths.Add(Points(points[checked(first * PointBytes)..], next - first));
        }
        return paths;
    }

    private static double[] Points(ReadOnlySpan<byte> bytes, int count)
    {
        bytes = bytes[..checked(count * PointBytes)];
        double[] path = new double[2 * count];
        for (int i = 0; i < path.Length; i++)
            path[i] = BinaryPrimitives.ReadDoubleLittleEndian(bytes[(8 * i)..]);
        return path;
    }
}
