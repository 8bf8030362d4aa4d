namespace PavementFramework.Engine;

/// <summary>Comparisons of PCI that rounding noise cannot decide.</summary>
internal static class Pci
{
    public const double Tolerance = 1e-9;

    public static bool IsBelow(double pci, double level) => pci < level - Tolerance;

    /// <summary>The points by which a PCI is below a level, or 0.</summary>
    public static double Short(double pci, double level) => IsBelow(pci, level) ? level - pci : 0;

    /// <summary>False for NaN too.</summary>
    public static bool IsValid(double pci) => pci >= -Tolerance && pci <= 100 + Tolerance;
}
