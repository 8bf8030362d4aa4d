using System.Text.Json.Nodes;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using PavementFramework.Calibration.Fitting;
using PavementFramework.Calibration.Surveys;
using PavementFramework.Engine.Results;

namespace PavementFramework.Calibration.Curves;

/// <summary>
/// The paper's 13 coefficients (equations 2-6). Each of λ, η, ζ and β is a power law, so its logarithm is fitted as a plane about
/// the middle of the structures. Many sets of coefficients give nearly the same curves: a weak pull toward the paper's picks one.
/// </summary>
internal sealed class Composite
{
    public const string Type = "sun-composite";

    /// <summary>Alpha has nine coefficients, and a structure has one alpha.</summary>
    private const int LeastStructures = 9;
    private const int A4 = 9, D = 12;
    private const double PapersD = -0.0981;
    private static readonly string[] Names = ["a1", "b1", "c1", "a2", "b2", "c2", "a3", "b3", "c3", "a4", "b4", "c4", "d"];

    private readonly Structure[] structures;
    private readonly bool deflectionVaries;

    public Composite(Spell[] spells)
    {
        structures = [.. spells.Select(s => s.Surveys[0].Structure).Distinct()];
        deflectionVaries = structures.Any(s => s.Deflection != structures[0].Deflection);
        Middle = new Structure(structures.Select(s => s.He).GeometricMean(), structures.Select(s => s.Esal).GeometricMean(), deflectionVaries ? structures.Select(s => s.Deflection).GeometricMean() : structures[0].Deflection);
    }

    public Structure Middle { get; }

    public string Range => $"he {structures.Min(s => s.He):0.#} to {structures.Max(s => s.He):0.#} and esal {structures.Min(s => s.Esal):0.#} to {structures.Max(s => s.Esal):0.#}";

    /// <summary>Fits the coefficients, starting from the one Sun curve of all the structures together.</summary>
    public Fit Fit(Fit pooled, CancellationToken stop)
    {
        // Where the paper's coefficients put a middling runway: η / l0 about 0.5, and ζ about 0.35.
        const double Ratio = 0.5, Zeta = 0.35;
        static Parameter Free(double start) => new(start, -30, 30, Pull: 0.1);
        static Parameter Held(double start) => new(start, -30, 30, Pull: 1);

        Parameter[] parameters =
        [
            Free(pooled.Values[0] - Math.Log(1 - Math.Exp(-Math.Pow(Ratio, Zeta)))), Free(0.8943), Free(-0.2087),
            Held(Math.Log(Ratio * Middle.Deflection)), Held(-2.8224), Held(-0.0845),
            Held(Math.Log(Zeta)), Held(-0.2411), Held(-0.0803),
            Free(pooled.Values[1]), Free(0.3349), Free(-0.0255), Free(PapersD),
        ];
        string? lack = Lack();
        Fit? fit = null;
        try
        {
            fit = new Fit(new Form(Type, parameters, Curves, Settings), pooled.Spells, stop);
        }
        catch (FitException) when (lack is not null)
        {
            // What the surveys lack is the better explanation.
        }
        return lack is null ? fit! : throw new FitException(
            $"the surveys cannot determine {string.Join(", ", fit is null ? Names : Coefficients(fit).Where(c => c.Estimate is null).Select(c => c.Name))}: {lack}. Add sections with other he and esal, or fit each structure's own curve with --type sun --by FIELD.");
    }

    /// <summary>The coefficients, each with its interval if the surveys alone, without the pull, determine it.</summary>
    public Coefficient[] Coefficients(Fit fit)
    {
        var (information, scores) = fit.Linearise();
        var inverse = (information + 1e-7 * Matrix<double>.Build.DenseIdentity(Names.Length)).Inverse();
        var natural = ToNatural();
        var plain = natural * inverse * natural.Transpose() * fit.Scale * fit.Scale;

        // A section's surveys err together, which the sandwich estimate allows for.
        var clustered = (scores * inverse * natural.Transpose()).ColumnNorms(2);
        var values = natural * Vector<double>.Build.Dense(fit.Values);
        return [.. Names.Select((name, k) =>
        {
            double value = values[k], margin = 1.96 * Math.Max(Math.Sqrt(plain[k, k]), clustered[k]);
            bool isKnown = (deflectionVaries || k is not (A4 or D)) && margin <= (IsFactor(k) ? 0.5 : Math.Max(0.05, Math.Abs(value) / 2));
            double Plain(double fitted) => IsFactor(k) ? Math.Exp(fitted) : fitted;
            return new Coefficient(name, isKnown ? (Plain(value), Plain(value - margin), Plain(value + margin)) : null);
        })];
    }

    private static bool IsFactor(int k) => k % 3 == 0 && k != D;

    private string? Lack()
    {
        double[] he = [.. structures.Select(s => Math.Log(s.He))], esal = [.. structures.Select(s => Math.Log(s.Esal))];
        return structures.Length < LeastStructures ? $"they are of {Inventory.Wording.Count(structures.Length, "structure")}, and the nine coefficients of alpha need at least {LeastStructures}"
            : he.StandardDeviation() < 0.02 ? "he hardly varies"
            : esal.StandardDeviation() < 0.05 ? "esal hardly varies"
            : Math.Abs(Correlation.Pearson(he, esal)) > 0.98 ? "he and esal vary together, so their effects cannot be told apart"
            : null;
    }

    private CurveFamily Curves(double[] p) => structure =>
    {
        double x = Math.Log(structure.He / Middle.He), y = Math.Log(structure.Esal / Middle.Esal);
        double Power(int first) => Math.Exp(p[first] + p[first + 1] * x + p[first + 2] * y);

        double alpha = Power(0) * (1 - Math.Exp(-Math.Pow(Power(3) / structure.Deflection, Power(6))));
        return Forms.SunPci(alpha, Power(A4) * Math.Pow(structure.Deflection / Middle.Deflection, p[D]));
    };

    /// <summary>From the fitted values to ln a, b and c for each power law, and d.</summary>
    private Matrix<double> ToNatural()
    {
        var map = Matrix<double>.Build.DenseIdentity(Names.Length);
        for (int first = 0; first < D; first += 3)
            (map[first, first + 1], map[first, first + 2]) = (-Math.Log(Middle.He), -Math.Log(Middle.Esal));
        map[A4, D] = -Math.Log(Middle.Deflection);
        return map;
    }

    private JsonObject Settings(double[] p) => new()
    {
        ["coefficients"] = Form.List((ToNatural() * Vector<double>.Build.Dense(p)).Select((value, k) => Form.Short(IsFactor(k) ? Math.Exp(value) : value))),
        ["deflection"] = Form.Short(Middle.Deflection),
    };
}
