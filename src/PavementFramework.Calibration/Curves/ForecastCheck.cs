using PavementFramework.Calibration.Fitting;
using PavementFramework.Calibration.Surveys;
using PavementFramework.Engine.Results;

namespace PavementFramework.Calibration.Curves;

/// <summary>
/// Holds out each section's last survey, fits again without it, and forecasts it from the survey before as a plan would. The rivals
/// are no change, and the straight line fitted to the same surveys.
/// </summary>
internal static class ForecastCheck
{
    public static ForecastError[] Run(Fitter fitter, string type, IEnumerable<Histories> groups)
    {
        var misses = groups.SelectMany(group => Misses(fitter, type, group)).ToList();
        return [.. misses.Select(m => (WithRises: true, Miss: m)).Concat(misses.Where(m => !m.HasRisen).Select(m => (WithRises: false, Miss: m)))
            .GroupBy(x => (x.WithRises, x.Miss.Method), x => x.Miss.Error)
            .Select(errors => new ForecastError(errors.Key.Method, errors.Key.WithRises, errors.Count(), errors.Average(Math.Abs), Math.Sqrt(errors.Average(e => e * e)), errors.Average()))];
    }

    private static IEnumerable<(string Method, bool HasRisen, double Error)> Misses(Fitter fitter, string type, Histories all)
    {
        // A recorded construction is no forecast's fault.
        static bool IsTested(Survey[] section) => section.Length > 1 && !Histories.IsRebuilt(section[^2], section[^1]);

        if (!all.Sections.Any(IsTested))
            yield break;
        var earlier = new Histories(all.Sections.Select(section => IsTested(section) ? section[..^1] : section));
        var spells = earlier.Spells();
        if (fitter.TryFit(type, spells) is not { } fit || fitter.TryFit(Forms.Linear, spells) is not { } line)
            yield break;
        foreach (var (from, to) in all.Sections.Where(IsTested).Select(section => (section[^2], section[^1])))
        {
            bool hasRisen = to.Pci > from.Pci + earlier.Rise;
            yield return ("fitted", hasRisen, fit.Curves(from.Structure).Forecast(from.Pci, to.Time - from.Time) - to.Pci);
            yield return ("straight-line", hasRisen, line.Curves(from.Structure).Forecast(from.Pci, to.Time - from.Time) - to.Pci);
            yield return ("no-change", hasRisen, from.Pci - to.Pci);
        }
    }
}
