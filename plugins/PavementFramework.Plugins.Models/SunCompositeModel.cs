using System.Text.Json;

namespace PavementFramework.Plugins.Models;

[Plugin("sun-composite", "Sun's curve for asphalt over concrete, from thickness and traffic (Ling et al. 2024, equations 1-8).")]
public sealed class SunCompositeModel : IDeteriorationModel
{
    // Table 3, as printed: a1, b1, c1, a2, b2, c2, a3, b3, c3, a4, b4, c4, d.
    private static readonly Dictionary<string, double[]> Table3 = new(StringComparer.OrdinalIgnoreCase)
    {
        ["middle-runway"] = [23.9802, 0.8943, -0.2087, 194.3201, -2.8224, -0.0845, 1.1020, -0.2411, -0.0803, 0.0453, 0.3349, -0.0255, -0.0981],
        ["terminal-runway"] = [24.1403, 0.8423, -0.2246, 183.1502, -2.1321, -0.0912, 1.4210, -0.2121, -0.0942, 0.0557, 0.3144, -0.0211, -0.0975],
        ["taxiway"] = [31.9805, 0.8217, -0.2456, 171.2804, -1.8321, -0.0972, 1.5691, -0.2033, -0.0987, 0.0418, 0.3578, -0.0311, -0.0985],
    };

    private readonly SunCompositeSettings settings;
    private readonly double[] coefficients;
    private readonly double he;
    private readonly SunModel firstYear;

    public SunCompositeModel(SunCompositeSettings settings)
    {
        this.settings = settings;
        coefficients = Read(settings.Coefficients);
        he = settings.He ?? EquivalentThickness(settings);
        firstYear = Curve(settings.Esal);
    }

    // The paper's surveys are of young pavement in good condition, and its curves take decades to fall further.
    public double LowestReliablePci => IsFromPaper ? 70 : 0;

    private bool IsFromPaper => Table3.Values.Any(set => set.SequenceEqual(coefficients));

    public double PciAt(double age) => firstYear.PciAt(age);

    public IDeteriorationModel InYear(int yearsFromStart) =>
        settings.TrafficGrowth == 0 ? this : Curve(settings.Esal * Math.Pow(1 + settings.TrafficGrowth, yearsFromStart));

    public IEnumerable<string> Warnings()
    {
        if (!IsFromPaper)
            yield break;
        if (he is < 30.7 or > 51.6)
            yield return "he is outside the 31-52 cm that the paper's curves were fitted to.";
        if (settings.Esal is < 8 or > 357)
            yield return "esal is outside the 8-357 a day that the paper's curves were fitted to.";
        if (settings.Deflection > 0.1)
            yield return "deflection looks like a measured value. The paper's coefficients need the constant 0.01, and age far too fast with more.";
    }

    private SunModel Curve(double esal)
    {
        double Power(int first) => coefficients[first] * Math.Pow(he, coefficients[first + 1]) * Math.Pow(esal, coefficients[first + 2]);

        double lambda = Power(0), eta = Power(3), zeta = Power(6); // Equations 3-5.
        double alpha = lambda * (1 - Math.Exp(-Math.Pow(eta / settings.Deflection, zeta))); // Equation 2.
        double beta = Power(9) * Math.Pow(settings.Deflection, coefficients[12]); // Equation 6.
        return alpha > 0 && beta > 0 && double.IsFinite(alpha + beta)
            ? new SunModel(new SunSettings { Alpha = alpha, Beta = beta })
            : throw new SettingException("coefficients", $"they give alpha {alpha:G4} and beta {beta:G4}, and both must be above 0. Check their order and signs.");
    }

    private static double[] Read(JsonElement setting)
    {
        if (setting.ValueKind == JsonValueKind.String && Table3.TryGetValue(setting.GetString()!, out double[]? set))
            return set;
        if (setting.ValueKind == JsonValueKind.Array && setting.GetArrayLength() == 13 && setting.EnumerateArray().All(n => n.ValueKind == JsonValueKind.Number))
            return [.. setting.EnumerateArray().Select(n => n.GetDouble())];
        throw new SettingException("coefficients", $"give one of {string.Join(", ", Table3.Keys)}, or a list of 13 numbers, not {setting}.");
    }

    private static double EquivalentThickness(SunCompositeSettings s)
    {
        // Equation 8.
        double? f = s.CrackControl ?? (0.08534 * s.Ns / 100 - 0.3594 * s.K0 + 106.2946) / 100;
        if (f <= 0)
            throw new SettingException("k0", $"equation 8 gives F = {f:0.###}, which must be above 0. Check that k0 is in MN/m3, or give F itself.");

        // Equation 7.
        return (0.4 * s.OverlayDiscount * s.OverlayThickness + s.SlabDiscount * s.SlabThickness) / f
            ?? throw new SettingException("he", "it is missing. Give he, or all of hF, hR, CF and CR with either F or ns and k0, here or as columns of the inventory.");
    }
}
