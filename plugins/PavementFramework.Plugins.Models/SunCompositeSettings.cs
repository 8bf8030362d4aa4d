using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PavementFramework.Plugins.Models;

public sealed record SunCompositeSettings
{
    [Description("The name of a set in the paper's Table 3 (middle-runway, terminal-runway or taxiway), or the 13 numbers a1, b1, c1 … a4, b4, c4, d.")]
    public required JsonElement Coefficients { get; init; }

    [Description("The deflection l0. The paper's coefficients need 0.01: it is a calibration constant, not a measurement.")]
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public double Deflection { get; init; } = 0.01;

    [Description("The daily equivalent loads of a B737-800 in the plan's first year.")]
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public required double Esal { get; init; }

    [Description("The yearly growth of esal, as a fraction.")]
    [Range(-0.5, 0.5, ErrorMessage = "Write a rate as a fraction: 3% is 0.03.")]
    public double TrafficGrowth { get; init; }

    [Description("The equivalent thickness in cm. Without it, the layers give it.")]
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public double? He { get; init; }

    [JsonPropertyName("hF")]
    [Description("The thickness of the asphalt overlay in cm.")]
    [Range(0, double.MaxValue)]
    public double? OverlayThickness { get; init; }

    [JsonPropertyName("hR")]
    [Description("The thickness of the concrete in cm.")]
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public double? SlabThickness { get; init; }

    [JsonPropertyName("CF")]
    [Description("The thickness discount of the overlay.")]
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public double? OverlayDiscount { get; init; }

    [JsonPropertyName("CR")]
    [Description("The thickness discount of the concrete.")]
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public double? SlabDiscount { get; init; }

    [JsonPropertyName("F")]
    [Description("The crack control coefficient. Without it, ns and k0 give it.")]
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public double? CrackControl { get; init; }

    [Description("The yearly sorties of aircraft that take off at more than 140 knots.")]
    [Range(0, double.MaxValue)]
    public double? Ns { get; init; }

    [Description("The modulus of subgrade reaction in MN/m3.")]
    [Range(0, double.MaxValue)]
    public double? K0 { get; init; }
}
