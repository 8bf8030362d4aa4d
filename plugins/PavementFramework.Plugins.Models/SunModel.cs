using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PavementFramework.Plugins.Models;

public sealed record SunSettings
{
    [Description("The service life factor: the age, in years, at which the PCI is 63.2.")]
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public required double Alpha { get; init; }

    [Description("The shape factor. Above 1, the pavement holds up and then falls quickly.")]
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public required double Beta { get; init; }
}

[Plugin("sun", "Sun's curve: PCI = 100 · (1 − exp(−(alpha / age)^beta)).")]
public sealed class SunModel(SunSettings settings) : IDeteriorationModel
{
    // Equation 1.
    public double PciAt(double age) => age <= 0 ? 100 : 100 * (1 - Math.Exp(-Math.Pow(settings.Alpha / age, settings.Beta)));
}
