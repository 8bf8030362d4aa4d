using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PavementFramework.Plugins.Models;

public sealed record LinearSettings
{
    [Description("The PCI points lost each year.")]
    [Range(0, 100, MinimumIsExclusive = true)]
    public required double LossPerYear { get; init; }
}

[Plugin("linear", "A straight line from PCI 100 to 0.")]
public sealed class LinearModel(LinearSettings settings) : IDeteriorationModel
{
    public double PciAt(double age) => Math.Max(0, 100 - settings.LossPerYear * age);
}
