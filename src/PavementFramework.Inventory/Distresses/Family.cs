namespace PavementFramework.Inventory.Distresses;

/// <summary>How a distress is measured.</summary>
internal enum Measure
{
    Area,
    Length,
    Count,
    Slabs,
}

internal enum DistressCause
{
    Load,
    Climate,
    Other,
}

/// <summary>In rising order. A distress whose severity is not rated has <see cref="None"/>.</summary>
internal enum Severity
{
    None,
    Low,
    Medium,
    High,
}

/// <summary>Points joined by straight lines, and level past the ends.</summary>
internal sealed class Chart(IEnumerable<(double X, double Y)> points)
{
    private readonly (double X, double Y)[] points = [.. points.Order()];

    public double At(double x)
    {
        int next = 0;
        while (next < points.Length && points[next].X < x)
            next++;
        if (next == 0 || next == points.Length)
            return points[Math.Max(0, next - 1)].Y;
        var (low, high) = (points[next - 1], points[next]);
        return double.Lerp(low.Y, high.Y, (x - low.X) / (high.X - low.X));
    }
}

/// <summary>One kind of distress in a family.</summary>
internal sealed class Distress(Family family, int code, string name, Measure measure, DistressCause cause)
{
    public Family Family => family;

    public int Code => code;

    public string Name => name;

    public Measure Measure => measure;

    public DistressCause Cause => cause;

    /// <summary>Further names that crews use for it.</summary>
    public List<string> Aliases { get; } = [];

    /// <summary>By severity, the deduct against the density, or against its logarithm on asphalt.</summary>
    public Chart?[] Curves { get; } = new Chart?[(int)Severity.High + 1];

    public bool HasSeverities => Curves[(int)Severity.None] is null;

    /// <summary>Joint seal damage is one rating for the whole sample unit, whatever its quantity.</summary>
    public bool CountsOnce => code is 26 or 65;

    public double Deduct(Severity severity, double density) => density <= 0 ? 0 : Curves[(int)severity]!.At(family.IsConcrete ? density : Math.Log(density));
}

/// <summary>Roads or airfields, asphalt or concrete.</summary>
internal sealed class Family(string name)
{
    public const string AirfieldAsphalt = "airfield_asphalt";

    public static IReadOnlyList<string> Names { get; } = ["road_asphalt", "road_concrete", AirfieldAsphalt, "airfield_concrete"];

    public string Name => name;

    public bool IsConcrete { get; } = name.EndsWith("concrete", StringComparison.Ordinal);

    public bool IsAirfield { get; } = name.StartsWith("airfield", StringComparison.Ordinal);

    /// <summary>A deduct this small does not count as one of several.</summary>
    public double Slight => IsAirfield ? 5 : 2;

    public List<Distress> Distresses { get; } = [];

    /// <summary>By the number of deducts less 1, the corrected deduct against their total.</summary>
    public List<Chart> Corrections { get; } = [];
}
