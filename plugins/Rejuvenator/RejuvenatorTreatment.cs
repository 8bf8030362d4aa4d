using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PavementFramework;

namespace Rejuvenator;

public sealed record RejuvenatorSettings
{
    [Description("The PCI points gained at the first use on a surface.")]
    [Range(0, 100)]
    public double Gain { get; init; } = 5;

    [Description("The share of the yearly loss that the first use saves while it lasts.")]
    [Range(0, 1, ErrorMessage = "Write it as a fraction: 40% is 0.4.")]
    public double Saving { get; init; } = 0.4;

    [Description("How many years the saving lasts.")]
    [Range(1, 20)]
    public int Years { get; init; } = 3;

    [Description("The strength of each use as a share of the one before, until an overlay gives a new surface.")]
    [Range(0, 1, ErrorMessage = "Write it as a fraction: 50% is 0.5.")]
    public double Fade { get; init; } = 0.5;
}

/// <summary>
/// No formula in a scenario can see how often a section has been treated. <see cref="TreatmentContext.Memory"/> can: here it counts
/// the uses, and the host clears it whenever another treatment <see cref="ITreatment.Renews"/> the surface.
/// </summary>
[Plugin("rejuvenator", "Softens aged binder: a small gain and a slower loss, both weaker with each use since the last overlay.")]
public sealed class RejuvenatorTreatment(RejuvenatorSettings settings) : ITreatment
{
    public TreatmentEffect Apply(TreatmentContext before)
    {
        double strength = Math.Pow(settings.Fade, before.Memory);
        return new TreatmentEffect(Math.Min(100, before.Pci + strength * settings.Gain), before.Age)
        {
            Slowdown = new SofterBinder(strength * settings.Saving, settings.Years),
            Memory = before.Memory + 1,
        };
    }

    // A record, so that the solver sees when two schedules lead to the same future.
    private sealed record SofterBinder(double Saving, int YearsLeft) : ISlowdown
    {
        public ISlowdown? NextYear => YearsLeft > 1 ? this with { YearsLeft = YearsLeft - 1 } : null;

        public double Loss(double untreatedLoss, double age, ICurve curve) => untreatedLoss * (1 - Saving);
    }
}
