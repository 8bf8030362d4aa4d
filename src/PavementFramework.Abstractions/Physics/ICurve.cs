namespace PavementFramework;

/// <summary>The deterioration curve that a section follows, as the host hands it to a treatment.</summary>
public interface ICurve
{
    /// <summary>The PCI at an age.</summary>
    /// <param name="age">Years on the curve, 0 or more.</param>
    double PciAt(double age);

    /// <summary>The earliest age at which the curve is down to a PCI, at most 200.</summary>
    /// <param name="pci">The PCI.</param>
    double AgeOf(double pci);
}
