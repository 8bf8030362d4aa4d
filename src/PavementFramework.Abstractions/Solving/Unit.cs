namespace PavementFramework;

/// <summary>What takes one decision a year: a section, or a project of several.</summary>
/// <param name="kind">Its index in <see cref="IProblem.Kinds"/>.</param>
/// <param name="size">Its area in m2.</param>
public readonly struct Unit(int kind, double size)
{
    /// <summary>Its index in <see cref="IProblem.Kinds"/>.</summary>
    public int Kind { get; } = kind;

    /// <summary>Its area in m2. Its amounts are its kind's times this.</summary>
    public double Size { get; } = size;
}
