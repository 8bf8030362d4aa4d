using System.ComponentModel;

namespace PavementFramework.Plugins.Models;

public sealed record PolynomialSettings
{
    [Description("The constant, then the factors of age, age², age³ and so on, such as [100, -2.5, 0.01].")]
    public required IReadOnlyList<double> Coefficients { get; init; }
}

[Plugin("polynomial", "A family curve as PAVER and PAVEAIR fit them, held level once it would turn upward.")]
public sealed class PolynomialModel : IDeteriorationModel
{
    private readonly HeldCurve curve;

    public PolynomialModel(PolynomialSettings settings)
    {
        double[] highestFirst = [.. settings.Coefficients.Reverse()];
        if (highestFirst.Length is < 2 or > 12 || highestFirst[^1] is < 10 or > 150)
            throw new SettingException("coefficients", "give 2 to 12 numbers, starting with the PCI at age 0, such as [100, -2.5, 0.01].");
        curve = new HeldCurve(age =>
        {
            double sum = 0;
            foreach (double coefficient in highestFirst)
                sum = sum * age + coefficient;
            return sum;
        });
    }

    public double PciAt(double age) => curve.PciAt(age);

    public IEnumerable<string> Warnings() => curve.Warnings();
}
