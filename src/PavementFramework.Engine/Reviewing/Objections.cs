using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Projects;
using PavementFramework.Engine.Results;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Sections;

namespace PavementFramework.Engine.Reviewing;

/// <summary>Reads a plan as an experienced engineer would, for the ways in which an optimiser exploits a gap in its scenario.</summary>
internal sealed class Objections
{
    /// <summary>Work this near the end of a window, in PCI points, is at its edge. It is about a year's loss.</summary>
    private const double Edge = 4;

    /// <summary>Fewer jobs than this show no pattern.</summary>
    private const int FewestJobs = 5;

    /// <summary>A treatment with less of the money than this is not worth an objection.</summary>
    private const double LeastShare = 0.05;

    /// <summary>The last years are piled up if they spend this many times what the earlier ones do, in real terms.</summary>
    private const double Piled = 2;

    /// <summary>A year is given over to a treatment that takes this share of it, and under half that share of the whole plan.</summary>
    private const double GivenOver = 0.8;

    /// <summary>A cap on the area below a PCI this many points above failure is still a cap on failed pavement.</summary>
    private const double NearFailed = 15;

    private const int MostExamples = 3;

    private readonly Run run;
    private readonly Scenario scenario;

    // By treatment, its jobs and their cost: all of them, and those at each edge of its window.
    private readonly (int Jobs, double Cost, double Low, double High)[] byTreatment;

    // By year and treatment, the jobs that are not committed, and their cost.
    private readonly Dictionary<(int Year, int Treatment), (int Jobs, double Cost)> byYear = [];

    // By unit, a bit for each year with work.
    private readonly UInt128[] worked;
    private readonly int jobs;
    private readonly int tinyJobs;

    private Objections(Run run)
    {
        (this.run, scenario) = (run, run.Scenario);
        byTreatment = new (int, double, double, double)[scenario.Treatments.Count];
        worked = new UInt128[run.Network.Units.Length];
        foreach (var job in Job.In(run.Network, run.Replay.Work))
        {
            worked[job.Unit] |= UInt128.One << job.Year;
            if (run.Network.Units[job.Unit].IsCommitted(job.Year, job.Treatment))
                continue;

            var rule = scenario.Treatments[job.Treatment];
            ref var sum = ref byTreatment[job.Treatment];
            sum.Jobs++;
            sum.Cost += job.Cost;
            sum.Low += job.PciBefore <= rule.MinPci + Edge ? job.Cost : 0;
            sum.High += job.PciBefore >= rule.MaxPci - Edge && job.PciBefore > CriticalPci(job.Unit) ? job.Cost : 0;
            var ofYear = byYear.GetValueOrDefault((job.Year, job.Treatment));
            byYear[(job.Year, job.Treatment)] = (ofYear.Jobs + 1, ofYear.Cost + job.Cost);
            jobs++;
            tinyJobs += job.Cost < scenario.Review.SmallJob ? 1 : 0;
        }
    }

    public static IReadOnlyList<Objection> To(Run run)
    {
        var review = new Objections(run);
        Objection?[] found =
        [
            .. Enumerable.Range(0, run.Scenario.Treatments.Count).Select(review.AtAnEdge),
            review.Abandoned(),
            review.TinyJobs(),
            review.RepeatedWork(),
            review.RepeatedStreet(),
            review.MoneyPiled(),
            review.MoneyLeft(),
            review.OneTreatment(),
            review.NearTie(),
        ];
        return [.. found.OfType<Objection>()];
    }

    private double CriticalPci(int unit) => run.Network.Sections[run.Network.SectionsOf(unit)[0]].CriticalPci;

    /// <summary>The last fifth of the plan, and at least its last year.</summary>
    private int LastYears => Math.Max(1, (int)Math.Round(scenario.Years / 5.0));

    private Objection? AtAnEdge(int treatment)
    {
        var (rule, sum) = (scenario.Treatments[treatment], byTreatment[treatment]);
        if (sum.Jobs < FewestJobs || sum.Cost < LeastShare * byTreatment.Sum(t => t.Cost) || rule.MaxPci - rule.MinPci <= 2 * Edge)
            return null;

        string path = $"treatments.{rule.Name}";
        if (rule.MinPci > 0 && sum.Low > sum.Cost / 2)
            return new(ObjectionKind.LowEdge, $"{path}.unitCost") { Treatment = treatment, Share = sum.Low / sum.Cost, Pci = rule.MinPci };

        // A seal is meant to go on as early as it may. Heavy work that does, above the critical PCI, throws away life that was left.
        if (rule.MaxPci < 100 && rule.Plugin.Renews && sum.High > sum.Cost / 2)
            return new(ObjectionKind.HighEdge, $"{path}.maxPci") { Treatment = treatment, Share = sum.High / sum.Cost, Pci = rule.MaxPci };
        return null;
    }

    /// <summary>Sections that get no work at all, and have failed by the middle of the plan.</summary>
    private Objection? Abandoned()
    {
        bool[] treated = new bool[scenario.Sections.Count];
        foreach (var item in run.Replay.Work)
            treated[item.Section] = true;

        double[] areas = scenario.Sections.Areas;
        double failed = scenario.Review.FailedPci;
        int[] left = [.. Enumerable.Range(0, areas.Length).Where(s => !treated[s] && Pci.IsBelow(run.Replay.PathOf(s)[(scenario.Years - 1) / 2], failed))];
        if (left.Length == 0)
            return null;

        var cap = scenario.Targets
            .Where(target => target is { Kind: TargetKind.MaxShareBelow, Index: null } && target.Threshold >= failed && target.Threshold <= failed + NearFailed)
            .Where(target => left.All(target.Selector.Test(scenario.Sections)))
            .MinBy(target => target.Threshold);
        return new(ObjectionKind.Abandoned, cap?.Path ?? (scenario.Upkeep is null ? "upkeep" : "targets"))
        {
            Year = run.Verdict.Targets.Where(check => check.Target == cap && !check.IsMet).Min(check => (int?)check.Year),
            Count = left.Length,
            Share = left.Sum(s => areas[s]) / areas.Sum(),
            Pci = failed,
            Examples = [.. left.OrderByDescending(s => areas[s]).Take(MostExamples).Select(new ProjectNames(scenario.Sections).Label)],
        };
    }

    private Objection? TinyJobs() => tinyJobs < FewestJobs || 3 * tinyJobs < jobs ? null : new(
        ObjectionKind.TinyJobs,
        scenario.ProjectField is null ? "projects.form" : "fixedCost")
    {
        Count = tinyJobs,
        Share = (double)tinyJobs / jobs,
        Amount = scenario.Review.SmallJob,
    };

    private Objection? RepeatedWork()
    {
        int[] units = [.. Enumerable.Range(0, worked.Length).Where(unit => (worked[unit] & worked[unit] >> 1) != 0)];
        return units.Length == 0 ? null : new(ObjectionKind.RepeatedWork, "lockYears")
        {
            Count = units.Length,
            Examples = [.. units.Take(MostExamples).Select(unit => scenario.ProjectOf(run.Network.SectionsOf(unit)[0]))],
        };
    }

    private Objection? RepeatedStreet() => RepeatedStreets.In(run.Network, worked) is [_, ..] streets
        ? new(ObjectionKind.RepeatedStreet, scenario.FormsProjects ? "projects.form.maxSpread" : "projects.form")
        {
            Count = streets.Count,
            Examples = [.. streets.Take(MostExamples).Select(street => $"{street.Name} ({scenario.FirstYear + street.Year}-{scenario.FirstYear + street.Year + 2})")],
        }
        : null;

    private Objection? MoneyPiled()
    {
        double[] real = [.. run.Replay.Totals.Select((t, year) => t.WorkCost / scenario.Economics.PriceIndex[year])];
        if (scenario.Years < 4 || jobs < FewestJobs || real[^LastYears..].Average() <= Piled * real[..^LastYears].Average())
            return null;

        // Money that the budget itself puts late is no fault of the plan.
        var budget = scenario.OverallBudget;
        if (budget?.Annual is { } annual && annual[^LastYears..].Average() > Piled * annual[..^LastYears].Average())
            return null;

        string setting = scenario.Objective == ObjectiveKind.MinCost ? "targets" : budget?.CarryOver == true ? "budget.carryOver" : "budget.annual";
        return new(ObjectionKind.MoneyPiled, setting) { Count = LastYears, Share = real[^LastYears..].Sum() / real.Sum() };
    }

    /// <summary>The last years leave over half of their budget, though the earlier ones did not and there is need.</summary>
    private Objection? MoneyLeft()
    {
        if (scenario.Years < 4 || scenario.Objective == ObjectiveKind.MinCost || scenario.OverallBudget is not { Annual: { } annual } budget)
            return null;

        double[] unspent = [.. run.Replay.Totals.Select((t, year) => annual[year] - t.OwnCost)];
        double given = annual[^LastYears..].Sum();
        double left = Math.Min(budget.CarryOver ? unspent.Sum() : unspent[^LastYears..].Sum(), budget.Total - run.Replay.Totals.Sum(t => t.OwnCost) ?? double.MaxValue);
        bool spentEarlier = unspent[..^LastYears].Sum() < annual[..^LastYears].Sum() / 2;
        if (left <= given / 2 || !spentEarlier)
            return null;

        var cut = budget.CarryOver ? BestCut(annual, unspent) : null;
        return new(ObjectionKind.MoneyLeft, scenario.TailYears == 0 ? "horizon.tailYears" : "budget.annual")
        {
            Count = LastYears,
            Amount = left,
            Year = cut?.From,
            Yearly = cut?.Yearly,
        };
    }

    /// <summary>Carried money may be needed by early work. Of the level cuts that still pay for this plan, this one frees most.</summary>
    private static (int From, double Yearly)? BestCut(double[] annual, double[] unspent)
    {
        double Spare(int from) => Enumerable.Range(from, annual.Length - from).Min(year => unspent[..(year + 1)].Sum() / (year - from + 1));
        var best = Enumerable.Range(0, annual.Length)
            .Select(from => (From: from, Yearly: Math.Max(0, Math.Min(annual[from..].Max(), Spare(from)))))
            .MaxBy(cut => Math.Round(annual[cut.From..].Sum(amount => Math.Min(amount, cut.Yearly))));
        return best.Yearly >= 1 ? best : null;
    }

    /// <summary>The optimiser leaves the work for a target to the year in which that is checked.</summary>
    private Objection? OneTreatment()
    {
        double whole = byTreatment.Sum(t => t.Cost);
        var inYear = byYear.ToLookup(work => work.Key.Year, work => work.Value.Cost);
        return byYear
            .Where(work => work.Value.Jobs >= FewestJobs && byTreatment[work.Key.Treatment].Cost < GivenOver / 2 * whole)
            .Where(work => inYear[work.Key.Year].Sum() > whole / scenario.Years / 2 && scenario.Targets.Any(target => target.AppliesIn(work.Key.Year)))
            .Select(work => new Objection(ObjectionKind.OneTreatment, "budget.categories")
            {
                Year = work.Key.Year,
                Treatment = work.Key.Treatment,
                Share = work.Value.Cost / inYear[work.Key.Year].Sum(),
            })
            .Where(objection => objection.Share > GivenOver)
            .MaxBy(objection => objection.Share);
    }

    private Objection? NearTie() => run.Firmness is { MarginalShare: > 0.5 } firmness
        ? new(ObjectionKind.NearTie, "committed")
        {
            Count = firmness.Jobs.Count(job => job.Key.Year == 0 && !job.Value.IsFirm),
            Share = firmness.MarginalShare,
        }
        : null;
}
