using MathNet.Numerics.Statistics;
using PavementFramework.Calibration.Fitting;
using PavementFramework.Calibration.Surveys;
using PavementFramework.Inventory;

namespace PavementFramework.Calibration.Curves;

/// <summary>What some spells cover, which decides whether a curve can be fitted to them, and where the search starts.</summary>
internal sealed class Extent
{
    /// <param name="spells">The surveys.</param>
    /// <param name="isPart">Whether they are what is left of a sound set with some held out, of which less is asked.</param>
    /// <exception cref="FitException">No curve of any type can be fitted.</exception>
    public Extent(Spell[] spells, bool isPart = false)
    {
        int evidence = spells.Sum(s => s.Evidence), leastSurveys = isPart ? 3 : 6;
        if (evidence < leastSurveys)
            throw new FitException($"too few surveys: {Wording.Count(evidence)} can be used, and a curve needs {leastSurveys}. A survey counts if it has an age above 0, or follows another of its section with no work between.");
        Survey[] aged = [.. spells.Where(s => s.IsAged).SelectMany(s => s.Surveys).Where(s => s.Age > 0)];
        (Survey First, Survey Last)[] unaged = [.. spells.Where(s => !s.IsAged).Select(s => (s.Surveys[0], s.Surveys[^1]))];
        int ages = CountAges(aged) + unaged.Length;
        if (ages < 2)
            throw new FitException("all the surveys are of one age, which says nothing of a curve's shape. Add surveys of younger or older pavement.");

        // A rank correlation that chance would give one time in twenty shows no fall.
        double chance = isPart ? 0 : -1.645 / Math.Sqrt(aged.Length - 1);
        double fall = unaged.Sum(s => s.First.Pci - s.Last.Pci);
        bool falls = aged.Length > unaged.Length && CountAges(aged) > 1 ? Correlation.Spearman(aged.Select(s => s.Age), aged.Select(s => s.Pci)) < chance : fall > 0;
        if (!falls)
            throw new FitException("the PCI does not fall with age by more than chance, so no fit converges on a deterioration curve. Check the columns, and that ages count from the last resurfacing.");

        double[] scores = [.. spells.SelectMany(s => s.Surveys).Select(s => s.Pci)];
        Rate = Math.Clamp((aged.Sum(s => 100 - s.Pci) + fall) / (aged.Sum(s => s.Age) + unaged.Sum(s => s.Last.Time - s.First.Time)), 0.05, 30);
        MiddlePci = Math.Clamp(scores.Median(), 5, 97);
        LowPci = Math.Min(95, scores.Percentile(5));
        LastAge = Math.Max(aged.Select(s => s.Age).DefaultIfEmpty().Max(), unaged.Length > aged.Length / 4 ? Math.Min(100, (100 - LowPci) / Rate) : 0);
        MostParameters = Math.Max(2, Math.Min(ages - 1, evidence / 4));
    }

    /// <summary>The mean loss in a year.</summary>
    public double Rate { get; }

    public double MiddlePci { get; }

    public double LowPci { get; }

    /// <summary>The oldest age, or a guess at it.</summary>
    public double LastAge { get; }

    public int MostParameters { get; }

    /// <summary>Surveys of one season are of one age.</summary>
    private static int CountAges(Survey[] surveys)
    {
        var (count, last) = (0, double.NegativeInfinity);
        foreach (double age in surveys.Select(s => s.Age).Order().Where(age => age > last + 0.9))
            (count, last) = (count + 1, age);
        return count;
    }
}
