using System.Globalization;
using System.Text;
using MathNet.Numerics.Distributions;

namespace PavementFramework.Calibration.Tests;

/// <summary>Invents surveys from known curves, with noise of 4 points and 4% gross errors unless told otherwise.</summary>
internal sealed class Synthetic(int seed, double noise = 4, double outliers = 0.04)
{
    public Random Random { get; } = new(seed);

    public static Func<double, double> Sun(double alpha, double beta) => age => age <= 0 ? 100 : 100 * (1 - Math.Exp(-Math.Pow(alpha / age, beta)));

    /// <summary>The paper's equations 1-6 with its middle runway's coefficients.</summary>
    public static Func<double, double> Runway(double he, double esal)
    {
        double Power(double a, double b, double c) => a * Math.Pow(he, b) * Math.Pow(esal, c);
        double alpha = Power(23.9802, 0.8943, -0.2087) * (1 - Math.Exp(-Math.Pow(Power(194.3201, -2.8224, -0.0845) / 0.01, Power(1.1020, -0.2411, -0.0803))));
        return Sun(alpha, Power(0.0453, 0.3349, -0.0255) * Math.Pow(0.01, -0.0981));
    }

    public static string Row(params object[] cells) => string.Join(',', cells.Select(cell => Convert.ToString(cell, CultureInfo.InvariantCulture))) + "\n";

    public double Survey(double pci) => Random.NextDouble() < outliers ? 100 * Random.NextDouble() : Math.Clamp(pci + Normal.Sample(Random, 0, noise), 0, 100);

    /// <summary>Five surveys of each section, three years apart, at ages from 1 to 25.</summary>
    public string Surveys(Func<int, Func<double, double>> curveOf, int sections = 250, bool withAges = true, Func<int, string> more = null, string moreHeader = "class")
    {
        var text = new StringBuilder($"id,surveyDate,pci,{(withAges ? "constructionYear" : "ignored")},{moreHeader}\n");
        for (int section = 0; section < sections; section++)
        {
            var (built, curve) = (1997 + section % 13, curveOf(section));
            for (int year = 2010; year <= 2022; year += 3)
                text.Append(Row($"S{section}", $"{year}-01-01", Survey(curve(year - built)), built, more?.Invoke(section) ?? "local"));
        }
        return text.ToString();
    }
}
