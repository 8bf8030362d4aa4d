namespace PavementFramework.Plugins.Models;

/// <summary>A function of age, kept within 0-100 and held level from where it would first turn upward.</summary>
internal sealed class HeldCurve
{
    private const double Step = 0.25;
    private const double LastAge = 400;

    private readonly Func<double, double> function;
    private readonly double heldFrom;

    public HeldCurve(Func<double, double> function)
    {
        this.function = function;
        double age = 0, pci = Clamped(0);
        while (age < LastAge && pci > 0 && Clamped(age + Step) is var next && next <= pci + 1e-12)
            (age, pci) = (age + Step, next);
        heldFrom = age < LastAge && pci > 0 ? Lowest(Math.Max(0, age - Step), age + Step) : age;
    }

    public double PciAt(double age) => Clamped(Math.Min(age, heldFrom));

    public IEnumerable<string> Warnings()
    {
        if (heldFrom < 100 && PciAt(heldFrom) > 0)
            yield return $"the curve would turn upward at age {heldFrom:0.#}, so it is held level at PCI {PciAt(heldFrom):0.#}. Sections at or below that never get worse.";
    }

    private double Clamped(double age) => Math.Clamp(function(age), 0, 100);

    /// <summary>A ternary search for the bottom of the dip.</summary>
    private double Lowest(double low, double high)
    {
        for (int step = 0; step < 60; step++)
        {
            double third = (high - low) / 3;
            (low, high) = Clamped(low + third) <= Clamped(high - third) ? (low, high - third) : (low + third, high);
        }
        return low;
    }
}
