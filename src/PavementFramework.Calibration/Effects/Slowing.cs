using MathNet.Numerics.Statistics;
using PavementFramework.Calibration.Fitting;

namespace PavementFramework.Calibration.Effects;

/// <summary>One way in which the <c>jump</c> plugin can go on after its jump.</summary>
/// <param name="Years">Its <c>drrYears</c>.</param>
/// <param name="Rewinds">Whether its <c>recovery</c> is <c>rewind</c>.</param>
/// <param name="MatchesAge">Whether its <c>age</c> is <c>match</c>.</param>
/// <param name="Drr">Its <c>drr</c>; null if the surveys cannot tell it from the jump, which then takes it in.</param>
internal sealed record Slowing(int Years, bool Rewinds, bool MatchesAge, double? Drr = 0)
{
    public const int MostYears = 10;

    private const int LeastJobs = 3;
    private const double LargestStandardError = 0.25;

    /// <summary>What a reduction, or a change of age, must take off the sum of squares, in variances. Many shapes are tried, so it is high.</summary>
    private const double DrrPrice = 9, ShapePrice = 4;

    public static Slowing None { get; } = new(1, false, false);

    /// <summary>The slowing that fits the surveys after the jobs best, each job at its own level; null if too few have two.</summary>
    public static Slowing? Fit(IEnumerable<PlacedJob> all, Func<double, double> curve, double noise)
    {
        PlacedJob[] jobs = [.. all.Where(j => j.Job.After.Length > 1 && j.Job.After[^1].Time - j.Job.After[0].Time >= 0.5)];
        if (jobs.Length < LeastJobs)
            return null;
        bool[] either = [false, true];
        var shapes = either.SelectMany(matches => either.SelectMany(rewinds => Enumerable.Range(1, MostYears).Select(years => new Slowing(years, rewinds, matches))));
        var fits = either.Select(matches => (Slowing: None with { MatchesAge = matches }, Price: 0.0)).Concat(shapes.Select(shape => (Slowing: shape.WithBestDrr(jobs, curve, noise), Price: DrrPrice)))
            .Select(x => (x.Slowing, Price: x.Price + (x.Slowing.MatchesAge ? ShapePrice : 0) + (x.Slowing.Rewinds ? ShapePrice : 0), Residuals: x.Slowing.Residuals(jobs, curve)))
            .ToList();
        double scale = Math.Max(noise, fits.Min(fit => Robust.Deviation(fit.Residuals)));
        var best = fits.MinBy(fit => fit.Price + fit.Residuals.Sum(r => Robust.BisquareLoss(r / scale))).Slowing;

        // To find no slowing means something only if a short one would have been seen.
        return best.Drr == 0 && (best with { Years = 3 }).WithBestDrr(jobs, curve, noise).Drr is null ? best with { Drr = null } : best;
    }

    /// <summary>Each later survey carried back to the day of the work, with the loss that this took.</summary>
    public (double Pci, double Loss)[] CarryBack(PlacedJob placed, Func<double, double> curve)
    {
        var job = placed.Job;
        double age = MatchesAge ? Math.Max(0, curve.AgeOf(job.After[0].Pci) - (job.After[0].Time - job.Time)) : placed.Age;
        return Array.ConvertAll(job.After, survey =>
        {
            double loss = 0, elapsed = survey.Time - job.Time;
            for (int year = 0; year < elapsed; year++)
                loss += placed.Pace * Math.Min(1, elapsed - year) * LossIn(year, age + year, curve);
            return (survey.Pci + loss, loss);
        });
    }

    /// <summary>As the plugin has it.</summary>
    private double LossIn(int year, double age, Func<double, double> curve)
    {
        double loss = curve(age) - curve(age + 1), younger = Math.Max(0, age - Years);
        return Rewinds && year > 0 ? Math.Min(loss, curve(younger) - curve(younger + 1)) : loss * (1 - (Drr ?? 0) * Math.Max(0, 1 - (double)year / Years));
    }

    private double[] Residuals(PlacedJob[] jobs, Func<double, double> curve) => [.. jobs.SelectMany(job =>
    {
        double[] levels = Array.ConvertAll(CarryBack(job, curve), survey => survey.Pci);
        double mean = levels.Mean();
        return levels.Select(level => level - mean);
    })];

    /// <summary>The residuals are linear in the reduction, so it is a reweighted regression through the origin.</summary>
    private Slowing WithBestDrr(PlacedJob[] jobs, Func<double, double> curve, double noise)
    {
        var points = Residuals(jobs, curve).Zip((this with { Drr = 1 }).Residuals(jobs, curve), (none, full) => (Y: none, X: none - full)).ToList();
        if (noise > LargestStandardError * Math.Sqrt(points.Sum(p => p.X * p.X)))
            return this with { Drr = null };
        double drr = 0;
        for (int step = 0; step < 10; step++)
        {
            double scale = Math.Max(noise, Robust.Deviation(points.Select(p => p.Y - drr * p.X)));
            double[] weights = [.. points.Select(p => Robust.HuberWeight((p.Y - drr * p.X) / scale))];
            drr = Math.Clamp(points.Select((p, i) => weights[i] * p.X * p.Y).Sum() / (points.Select((p, i) => weights[i] * p.X * p.X).Sum() + 1e-12), 0, 1);
        }
        return this with { Drr = Math.Round(drr, 3) };
    }
}
