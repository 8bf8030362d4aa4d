using PavementFramework.Calibration.Fitting;
using PavementFramework.Calibration.Surveys;

namespace PavementFramework.Calibration.Effects;

/// <summary>One use of a treatment, with the surveys on either side of it.</summary>
/// <param name="Work">The record of it.</param>
/// <param name="Time">When it was done.</param>
/// <param name="Before">The surveys since the section's previous work.</param>
/// <param name="After">The surveys until its next.</param>
internal sealed record Job(Work Work, double Time, Survey[] Before, Survey[] After)
{
    /// <summary>Cuts a section's surveys at its work. There is one more stretch than there are works, and the first is untreated.</summary>
    public static Survey[][] Stretches(IEnumerable<Survey> section, Work[] works)
    {
        // A survey on the day of the work, or in its year, may be of either side: the largest rise parts them.
        var rest = section.OrderBy(s => s.Time).ThenBy(s => s.Pci).ToArray();
        var stretches = new List<Survey[]>();
        foreach (var work in works)
        {
            int first = rest.Count(s => s.Time < work.From), last = rest.Count(s => s.Time <= work.To);
            int cut = Enumerable.Range(first, last - first + 1).MaxBy(i => i > 0 && i < rest.Length ? rest[i].Pci - rest[i - 1].Pci : 0);
            stretches.Add(Histories.Merge(rest[..cut]));
            rest = rest[cut..];
        }
        return [.. stretches, Histories.Merge(rest)];
    }

    /// <summary>The job, or null unless it has a survey within <paramref name="reach"/> years on each side, with no unrecorded work between.</summary>
    public static Job? Of(Work work, Survey[] earlier, Survey[] later, Histories histories, double reach)
    {
        if (earlier.Length == 0 || later.Length == 0)
            return null;
        double time = Math.Clamp((work.From + work.To) / 2, earlier[^1].Time, later[0].Time);
        return time - earlier[^1].Time > reach || later[0].Time - time > reach ? null
            : new Job(work, time, histories.Split(earlier).Last().Surveys, [.. histories.Split(later).First().Surveys.Where(s => s.Time - time <= Slowing.MostYears)]);
    }
}

/// <summary>A job placed on the untreated curve.</summary>
/// <param name="Job">The job.</param>
/// <param name="Pci">The PCI just before the work.</param>
/// <param name="Variance">That of the error in <paramref name="Pci"/>.</param>
/// <param name="Age">The age on the curve just before the work.</param>
/// <param name="Pace">The section's rate of loss over the curve's.</param>
internal sealed record PlacedJob(Job Job, double Pci, double Variance, double Age, double Pace)
{
    /// <summary>The belief about a section's pace before its own surveys are seen.</summary>
    private const double PaceSpread = 0.3;
    private const int MostSurveys = 5;

    /// <summary>Carries the last few surveys down the curve to the day of the work, by a ridge regression on the loss in between.</summary>
    public static PlacedJob Of(Job job, Func<double, double> curve, double noise)
    {
        var surveys = job.Before.TakeLast(MostSurveys).ToArray();
        double age = curve.StartOf(new Spell(surveys, IsAged: false)) + job.Time - surveys[0].Time;
        var points = surveys.Select(s => (Loss: curve(age - job.Time + s.Time) - curve(age), s.Pci)).ToList();
        double middle = MathNet.Numerics.Statistics.Statistics.Median(points.Select(p => p.Pci - p.Loss));
        if (points.FindAll(p => Math.Abs(p.Pci - p.Loss - middle) <= Robust.Outlier * Math.Max(noise, Robust.LeastScale) + PaceSpread * p.Loss) is { Count: > 1 } agreeing)
            points = agreeing;

        var (loss, pci) = (points.Average(p => p.Loss), points.Average(p => p.Pci));
        double ridge = Math.Pow(noise / PaceSpread, 2), leverage = points.Sum(p => Math.Pow(p.Loss - loss, 2)) + ridge;
        double pace = Math.Max(0, (points.Sum(p => (p.Loss - loss) * (p.Pci - pci)) + ridge) / leverage);
        return new PlacedJob(job, Math.Clamp(pci - pace * loss, 0, 100), noise * noise / points.Count, age, pace);
    }
}
