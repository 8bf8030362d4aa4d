using MathNet.Numerics.Statistics;
using PavementFramework.Calibration.Surveys;
using PavementFramework.Engine.Simulation;

namespace PavementFramework.Calibration.Fitting;

/// <summary>Places PCIs on a curve, as a plan does.</summary>
internal static class Ageing
{
    /// <summary>The first age at which the curve is down to the PCI, to within an hour.</summary>
    public static double AgeOf(this Func<double, double> curve, double pci)
    {
        double low = 0, high = curve(0) <= pci ? 0 : Curve.MaxAge;
        while (high - low > 1e-4)
        {
            double middle = (low + high) / 2;
            (low, high) = curve(middle) <= pci ? (low, middle) : (middle, high);
        }
        return high;
    }

    /// <summary>The PCI some years after a survey.</summary>
    public static double Forecast(this Func<double, double> curve, double pci, double years)
    {
        double age = curve.AgeOf(pci);
        return Math.Max(0, pci - curve(age) + curve(age + years));
    }

    /// <summary>The age of a spell's first survey on which most of its surveys agree.</summary>
    public static double StartOf(this Func<double, double> curve, Spell spell) =>
        spell.IsAged ? spell.Surveys[0].Age : Math.Max(0, curve.StartsOf(spell).Median());

    /// <summary>For each of a spell's surveys, the starting age that puts it on the curve. It may be below 0.</summary>
    public static IEnumerable<double> StartsOf(this Func<double, double> curve, Spell spell) =>
        spell.Surveys.Select((survey, i) => curve.AgeOf(survey.Pci) - spell.AgeAt(i, 0));

    /// <summary>Survey less curve, for a spell that starts at this age.</summary>
    public static double[] Residuals(this Func<double, double> curve, Spell spell, double start)
    {
        double[] residuals = new double[spell.Surveys.Length];
        for (int i = 0; i < residuals.Length; i++)
            residuals[i] = spell.Surveys[i].Pci - curve(spell.AgeAt(i, start));
        return residuals;
    }

    public static double SlopeAt(this Func<double, double> curve, double age) => (curve(age + 1e-4) - curve(age)) / 1e-4;
}
