using MathNet.Numerics.LinearAlgebra;
using PavementFramework.Calibration.Surveys;
using PavementFramework.Engine.Simulation;

namespace PavementFramework.Calibration.Fitting;

/// <summary>
/// A form fitted to spells by Levenberg-Marquardt steps, reweighted against outliers. A spell of unknown age has its starting age
/// fitted too, which, unlike a regression on the earlier PCI, is not biased by that survey's error. MathNet's minimiser would
/// carry a dense column for each of those ages; here they are projected out spell by spell.
/// </summary>
internal sealed class Fit
{
    private const int MostSteps = 300, HuberSteps = 25;
    private const double Nudge = 1e-6;

    private readonly double[][] weights;
    private double damping = 1e-3;

    /// <exception cref="FitException">The fit does not converge.</exception>
    public Fit(Form form, Spell[] spells, CancellationToken stop)
    {
        (Form, Spells) = (form, spells);
        weights = Array.ConvertAll(spells, spell => Array.ConvertAll(spell.Surveys, _ => 1.0));
        Values = Array.ConvertAll(form.Parameters, p => Math.Clamp(p.Start, p.Least, p.Most));
        Curves = form.Curves(Values);
        Starts = Array.ConvertAll(spells, spell => CurveOf(spell).StartOf(spell));

        // Huber's weights have one optimum. From near it, Tukey's give gross errors no weight at all.
        Descend(Robust.HuberWeight, HuberSteps, rescale: true, stop);
        bool isSettled = Descend(Robust.BisquareWeight, MostSteps, rescale: false, stop);
        if (!isSettled || (!form.MayRestOnBounds && form.Parameters.Zip(Values).Any(p => p.Second <= p.First.Least || p.Second >= p.First.Most)))
            throw new FitException($"the {form.Type} fit does not converge, as the surveys do not have the shape of its curve. Check the ages and PCIs, or try another --type.");
    }

    public Form Form { get; }

    public Spell[] Spells { get; }

    public double[] Values { get; private set; }

    public CurveFamily Curves { get; private set; }

    /// <summary>By spell, the age of its first survey.</summary>
    public double[] Starts { get; private set; }

    /// <summary>The residuals' standard deviation, outliers aside.</summary>
    public double Scale { get; private set; }

    public Func<double, double> CurveOf(Spell spell) => Curves(spell.Surveys[0].Structure);

    /// <summary>Survey less curve.</summary>
    public double[] Residuals(int spell) => CurveOf(Spells[spell]).Residuals(Spells[spell], Starts[spell]);

    /// <summary>The robust sum of squares, in units of the given scale.</summary>
    public double Loss(double scale) => Enumerable.Range(0, Spells.Length).SelectMany(Residuals).Sum(r => Robust.BisquareLoss(r / scale));

    /// <summary>The normal equations of the surveys alone: JᵀWJ, and a row of JᵀWr for each spell.</summary>
    public (Matrix<double> Information, Matrix<double> Scores) Linearise()
    {
        int count = Values.Length;
        CurveFamily[] nudged = [.. Values.Select((_, k) => Form.Curves([.. Values.Select((value, i) => i == k ? value + Nudge : value)]))];
        double[,] information = new double[count, count], scores = new double[Spells.Length, count];
        for (int s = 0; s < Spells.Length; s++)
        {
            var (spell, curve, weight) = (Spells[s], CurveOf(Spells[s]), weights[s]);
            double[] ages = [.. spell.Surveys.Select((_, i) => spell.AgeAt(i, Starts[s]))], fitted = Array.ConvertAll(ages, curve.Invoke);
            double[]? slopes = spell.IsAged || Starts[s] is 0 or Curve.MaxAge ? null : Array.ConvertAll(ages, curve.SlopeAt);
            double[][] columns = new double[count][];
            double[] residuals = [.. spell.Surveys.Select((survey, i) => survey.Pci - fitted[i])];
            for (int k = 0; k < count; k++)
            {
                var other = nudged[k](spell.Surveys[0].Structure);
                double[] column = columns[k] = new double[ages.Length];
                for (int i = 0; i < ages.Length; i++)
                    column[i] = (other(ages[i]) - fitted[i]) / Nudge;
                double along = slopes is null ? 0 : Dot(weight, slopes, column) / (Dot(weight, slopes, slopes) + 1e-12);
                for (int i = 0; i < slopes?.Length; i++)
                    column[i] -= along * slopes[i];
                scores[s, k] = Dot(weight, column, residuals);
                for (int j = 0; j <= k; j++)
                    information[j, k] = information[k, j] += Dot(weight, column, columns[j]);
            }
        }
        return (Matrix<double>.Build.DenseOfArray(information), Matrix<double>.Build.DenseOfArray(scores));
    }

    private static double Dot(double[] weights, double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
            sum += weights[i] * a[i] * b[i];
        return sum;
    }

    /// <summary>True if it comes to rest within the steps.</summary>
    private bool Descend(Func<double, double> weigh, int steps, bool rescale, CancellationToken stop)
    {
        for (int step = 0; step < steps; step++)
        {
            stop.ThrowIfCancellationRequested();
            double[][] residuals = [.. Enumerable.Range(0, Spells.Length).Select(Residuals)];
            if (rescale || step == 0)
                Scale = Math.Max(Robust.LeastScale, Robust.Deviation(Spells.Zip(residuals).SelectMany(x => x.Second.Select(r => x.First.IsAged ? r : r * Math.Sqrt(x.Second.Length / (x.Second.Length - 1.0))))));
            for (int s = 0; s < Spells.Length; s++)
                weights[s] = Array.ConvertAll(residuals[s], r => weigh(r / Scale));

            // A gain of 1 is what moving a value by its standard error makes.
            if (Step() < 1e-4 * Scale * Scale * Math.Max(1, Spells.Length / 50.0))
                return true;
        }
        return false;
    }

    /// <summary>Takes one step downhill, and returns the fall in the weighted sum of squares.</summary>
    private double Step()
    {
        (double before, Starts) = Place(Values, Curves);
        var (information, scores) = Linearise();
        var (parameters, gradient) = (Form.Parameters, scores.ColumnSums());
        foreach (var (k, parameter) in parameters.Index())
        {
            double pull = Math.Pow(parameter.Pull * Scale, 2);
            information[k, k] += pull;
            gradient[k] -= pull * (Values[k] - parameter.Start);
            if (gradient[k] < 0 ? Values[k] > parameter.Least : Values[k] < parameter.Most)
                continue;
            information.ClearRow(k);
            information.ClearColumn(k);
            gradient[k] = 0;
        }
        for (damping = Math.Clamp(damping / 10, 1e-9, 1); damping < 1e6; damping *= 10)
        {
            var change = (information + Matrix<double>.Build.DenseOfDiagonalVector(damping * (information.Diagonal() + 1))).Solve(gradient);
            double[] values = [.. parameters.Select((p, k) => Math.Clamp(Values[k] + change[k], p.Least, p.Most))];
            var curves = Form.Curves(values);
            if (Place(values, curves) is var (after, starts) && after < before)
            {
                (Values, Curves, Starts) = (values, curves, starts);
                return before - after;
            }
        }
        return 0;
    }

    /// <summary>Slides each spell of unknown age along its curve to where it fits best, and returns the weighted sum of squares.</summary>
    private (double Squares, double[] Starts) Place(double[] values, CurveFamily curves)
    {
        double total = Form.Parameters.Select((p, k) => Math.Pow(p.Pull * Scale * (values[k] - p.Start), 2)).Sum();
        double[] starts = [.. Starts];
        foreach (var (s, spell) in Spells.Index())
        {
            var curve = curves(spell.Surveys[0].Structure);
            double[] residuals = curve.Residuals(spell, starts[s]);
            double squares = Dot(weights[s], residuals, residuals), reach = 10;
            for (int step = 0; step < 8 && !spell.IsAged; step++)
            {
                double[] slopes = [.. spell.Surveys.Select((_, i) => curve.SlopeAt(spell.AgeAt(i, starts[s])))];
                double move = Math.Clamp(Dot(weights[s], slopes, residuals) / (Dot(weights[s], slopes, slopes) + 1e-12), -reach, reach);
                double start = Math.Clamp(starts[s] + move, 0, Curve.MaxAge);
                if (!(Math.Abs(start - starts[s]) > 1e-3))
                    break;
                double[] moved = curve.Residuals(spell, start);
                if (Dot(weights[s], moved, moved) is var fewer && fewer < squares)
                    (starts[s], residuals, squares) = (start, moved, fewer);
                else
                    reach = Math.Abs(move) / 4;
            }
            total += squares;
        }
        return (total, starts);
    }
}
