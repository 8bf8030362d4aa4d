using System.Text.Json.Nodes;
using PavementFramework.Calibration.Fitting;
using PavementFramework.Engine.Simulation;

namespace PavementFramework.Calibration.Curves;

/// <summary>
/// A chain of bands five points apart, fitted by its expected PCI, which is all that a plan uses. The parameters are the logarithms
/// of the yearly loss at a few PCIs; each band moves to the two bands on either side of where its loss takes it.
/// </summary>
internal static class MarkovForm
{
    private const int Bands = 21;
    private const double Width = 5;

    public static Form Of(Extent extent, int knots)
    {
        // The knots lie closer together near 100, where curves bend most.
        double Drop(double[] logs, int band)
        {
            double along = (knots - 1) * Math.Sqrt(Math.Min(1, band * Width / (100 - extent.LowPci)));
            int knot = Math.Min((int)along, knots - 2);
            return Math.Min(Bands - 1 - band, double.Lerp(Math.Exp(logs[knot]), Math.Exp(logs[knot + 1]), along - knot) / Width);
        }

        var rate = new Parameter(Math.Log(extent.Rate), Math.Log(0.01), Math.Log(50), Pull: 0.2);
        double[] Drops(double[] logs) => [.. Enumerable.Range(0, Bands).Select(band => Drop(logs, band))];
        return new Form(Forms.Markov, [.. Enumerable.Repeat(rate, knots)], p => Curves(Drops(p)), p => Settings(Drops(p))) { MayRestOnBounds = true };
    }

    /// <summary>Moves a chance out of a band by a mean number of bands.</summary>
    private static void Move(double chance, int band, double drop, double[] to)
    {
        double further = chance * (drop - (int)drop);
        to[band + (int)drop] += chance - further;
        to[band + (int)Math.Ceiling(drop)] += further;
    }

    private static CurveFamily Curves(double[] drops)
    {
        double[] expected = new double[2 * (int)Curve.MaxAge + 1], chances = new double[Bands];
        chances[0] = 1;
        for (int age = 0; age < expected.Length; age++)
        {
            // Worst first, so that what moves down is not moved twice.
            for (int band = Bands - 1; band >= 0; band--)
            {
                (double chance, chances[band]) = (chances[band], 0);
                expected[age] += chance * (100 - band * Width);
                if (chance > 1e-15)
                    Move(chance, band, drops[band], chances);
            }
        }
        return _ => age => age >= expected.Length - 1 ? expected[^1] : double.Lerp(expected[(int)age], expected[(int)age + 1], age - (int)age);
    }

    private static JsonObject Settings(double[] drops) => new()
    {
        ["bands"] = Form.List(drops.Select((_, band) => 100 - band * Width)),
        ["transitions"] = new JsonArray([.. drops.Select((drop, band) =>
        {
            double[] row = new double[Bands];
            Move(1, band, drop, row);
            return Form.List(row.Select(chance => Math.Round(chance, 6)));
        })]),
    };
}
