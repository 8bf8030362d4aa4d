using MathNet.Numerics;
using PavementFramework.Calibration.Fitting;

namespace PavementFramework.Calibration.Curves;

/// <summary>The standard model plugins that are functions of age alone.</summary>
internal static class Forms
{
    public const string Linear = "linear", Sun = "sun", Polynomial = "polynomial", Markov = "markov";

    private const int MostParameters = 7;

    /// <summary>Simplest first.</summary>
    public static IReadOnlyList<string> Types { get; } = [Linear, Sun, Polynomial, Markov];

    /// <summary>A type's forms, from the fewest parameters to the most that the surveys can bear.</summary>
    public static IEnumerable<Form> Of(string type, Extent extent)
    {
        var sizes = Enumerable.Range(2, Math.Min(MostParameters, extent.MostParameters) - 1);
        return type switch
        {
            Linear => [Line(extent)],
            Sun => [SunCurve(extent)],
            Polynomial => sizes.Select(degree => FallingPolynomial(extent, degree)),
            _ => sizes.Select(knots => MarkovForm.Of(extent, knots)),
        };
    }

    /// <summary>The paper's equation 1.</summary>
    public static Func<double, double> SunPci(double alpha, double beta) => age => age <= 0 ? 100 : 100 * (1 - Math.Exp(-Math.Pow(alpha / age, beta)));

    private static Form Line(Extent extent) => new(
        Linear, [new(extent.Rate, 0.001, 100)], p => _ => age => Math.Max(0, 100 - p[0] * age), p => new() { ["lossPerYear"] = Form.Short(p[0]) });

    /// <summary>In logarithms, starting from beta 1 through the middle of the surveys.</summary>
    private static Form SunCurve(Extent extent) => new(
        Sun,
        [new(Math.Log(-Math.Log(1 - extent.MiddlePci / 100) * (100 - extent.MiddlePci) / extent.Rate), Math.Log(0.1), Math.Log(1e5)), new(0, Math.Log(0.05), Math.Log(15))],
        p =>
        {
            var curve = SunPci(Math.Exp(p[0]), Math.Exp(p[1]));
            return _ => curve;
        },
        p => new() { ["alpha"] = Form.Short(Math.Exp(p[0])), ["beta"] = Form.Short(Math.Exp(p[1])) });

    /// <summary>The parameters are the Bernstein coefficients of the yearly loss. None is negative, so the curve cannot rise before the last age.</summary>
    private static Form FallingPolynomial(Extent extent, int degree)
    {
        double[] Coefficients(double[] rates) => [100, .. rates.Select((_, power) =>
            -SpecialFunctions.Binomial(degree - 1, power) / (power + 1) / Math.Pow(extent.LastAge, power)
            * rates.Take(power + 1).Select((rate, i) => rate * SpecialFunctions.Binomial(power, i) * ((power - i) % 2 == 0 ? 1 : -1)).Sum())];

        CurveFamily Curves(double[] rates)
        {
            double[] coefficients = Coefficients(rates), slope = [.. coefficients.Skip(1).Select((c, power) => c * (power + 1))];

            // The plugin holds the curve level from where it would turn upward.
            double held = extent.LastAge;
            for (double step = 0.25; step > 1e-4; step /= 10)
            {
                while (held < 400 && MathNet.Numerics.Polynomial.Evaluate(held + step, slope) <= 0)
                    held += step;
            }
            return _ => age => Math.Clamp(MathNet.Numerics.Polynomial.Evaluate(Math.Min(age, held), coefficients), 0, 100);
        }

        // A least loss keeps rounding from tipping a level stretch upward.
        var rate = new Parameter(Math.Min(extent.Rate, 90 / extent.LastAge), 0.001, 1000);
        return new Form(Polynomial, [.. Enumerable.Repeat(rate, degree)], Curves, p => new() { ["coefficients"] = Form.List(Coefficients(p).Select(c => Form.Short(c, 10))) }) { MayRestOnBounds = true };
    }
}
