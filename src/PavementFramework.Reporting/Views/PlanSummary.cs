using PavementFramework.Engine;
using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Results;
using PavementFramework.Reporting.Charts;
using PavementFramework.Reporting.Facts;
using PavementFramework.Reporting.Writing;

namespace PavementFramework.Reporting.Views;

/// <summary>Gathers the facts of a plan's first page.</summary>
internal sealed class PlanSummary(PlanFacts plan, Display display) : PlanView(plan, display)
{
    private const int MostNamed = 3;

    private Verdict Verdict => Run.Verdict;

    private YearTotals Last => Run.Replay.Totals[^1];

    private YearTotals Idle => Run.DoNothing.Totals[^1];

    public SummaryView View(Figure chart)
    {
        Finding[] findings =
        [
            Display.Finding("summary.work", Work()),
            Display.Finding("summary.cost", Cost()),
            Display.Finding("summary.achievement", Achievement()),
            Display.Finding("summary.targets", Targets()),
            .. Causes(),
            Display.Finding("summary.nearness", Nearness()),
            .. Cheaper(),
            .. Previous(),
            .. Objections(),
            .. SummaryView.Caveats(Scenario, Run.Inputs, Run.Warnings.Count, Display),
        ];
        return new SummaryView([.. Alerts(), .. SummaryView.Stopped(Run.StoppedBy, Display)], [.. Tiles()], findings, chart);
    }

    private IEnumerable<Finding> Causes() => Run.Causes.Count == 0
        ? []
        : [new Finding(Say("summary.causes"), string.Join(' ', new ReviewText(Scenario, Display).InOneParagraph(Run.Causes)))];

    private IEnumerable<Finding> Cheaper() =>
        Run.Choices?.Cases.FirstOrDefault(c => c.Kind == "meet-targets")?.Verdict is { Shortfall: 0 } least && least.TotalCost < 0.99 * Verdict.TotalCost
            ? [Display.Finding("summary.cheaper", new { Cost = Display.RoundMoney(least.TotalCost), Pci = Display.Pci(least.AveragePci), Own = Display.Pci(Verdict.AveragePci) })]
            : [];

    private IEnumerable<Finding> Previous() => Run.Continuity is { } continuity
        ? [new Finding(Say("summary.previous"), Say("changes.text", new { Kept = Display.Percent(continuity.KeptShare), Jobs = continuity.Changes.Count }))]
        : [];

    private IEnumerable<Finding> Objections() => Run.Objections.Count == 0
        ? []
        : [Display.Finding("summary.objections", new { Points = Run.Objections.Select(new ReviewText(Scenario, Display).Heading).Distinct().ToArray() })];

    private IEnumerable<string> Alerts()
    {
        if (Verdict.Violations.Count > 0)
            yield return Say("summary.alert.broken", new { Places = Verdict.Violations.Count });
        if (Verdict.Shortfall > 0)
            yield return Say("summary.alert.missed", new { Unreachable = Run.TargetsUnreachable });
        if (!Verdict.PaysUpkeep)
            yield return Say("summary.alert.upkeep", new { Extra = Money(Math.Ceiling(Verdict.ExtraMoney.Sum())) });
    }

    private IEnumerable<Tile> Tiles()
    {
        string total = Facts.Costs.Decimals > 0 ? Money(Facts.Costs.Total) : Display.RoundMoney(Facts.Costs.Total);
        yield return Display.Tile("summary.tile.cost", total, new { Span, Items = Run.Replay.Work.Length });
        yield return Display.Tile("summary.tile.pci", Display.Pci(Last.MeanPci), new { Year = Facts.LastYear, Idle = Display.Pci(Idle.MeanPci) });

        string standing = Say(Verdict.Shortfall == 0 ? "all_met" : Run.TargetsUnreachable ? "cannot_be_met" : "not_met");
        yield return Verdict.Targets.Count > 0
            ? Display.Tile("summary.tile.targets", standing, new { Met = Verdict.Targets.Count(t => t.IsMet), Checks = Verdict.Targets.Count })
            : Display.Tile("summary.tile.backlog", Display.RoundMoney(Last.Backlog), new { Year = Facts.LastYear, Idle = Display.RoundMoney(Idle.Backlog) });

        var proof = new
        {
            IsOptimal = Run.Status == RunStatus.Optimal,
            Gap = Run.Gap is { } gap ? Display.Gap(gap) : null,
            IsClaim = Run.Solver?.IsOutside == true,
            ByHand = Run.Solver is null,
        };
        yield return Display.Tile("summary.tile.gap", Say("summary.tile.gap.value", proof), proof);
    }

    private object Work()
    {
        if (Run.Replay.Work.Length == 0)
            return new { Span, Treated = 0 };

        var first = Facts.WorkByYear.First(year => year.Count > 0);
        var jobs = Facts.JobsIn(first[0].Year);
        var largest = jobs
            .Take(MostNamed)
            .GroupBy(job => job.Treatment, Facts.PlaceOf)
            .Select(names => Say("summary.work.job", new { Treatment = Facts.NameOf(names.Key), Places = names.ToArray() }));
        double work = Facts.Used.Sum(Facts.Costs.OfTreatment);
        var leading = Facts.Used
            .OrderByDescending(Facts.Costs.OfTreatment)
            .Take(work > 0 ? MostNamed : 0)
            .Select(t => $"{Facts.NameOf(t)} ({Display.Percent(Facts.Costs.OfTreatment(t) / work, 0)})");
        return new
        {
            Treated = Run.Replay.Work.DistinctBy(w => w.Section).Count(),
            Sections = Facts.Ids.Length,
            Year = YearOf(first[0].Year),
            FirstSections = first.Count,
            FirstJobs = Scenario.ProjectField is null ? (int?)null : jobs.Count,
            FirstCost = Money(Facts.Costs.StartedIn(first[0].Year)),
            Largest = largest.ToArray(),
            MoreJobs = jobs.Count > MostNamed,
            Leading = leading.ToArray(),
            MoreTreatments = Facts.Used.Length > MostNamed,
        };
    }

    private object Cost()
    {
        var (budget, economics) = (Scenario.OverallBudget, Scenario.Economics);
        double available = Math.Min(budget?.Annual?.Sum() ?? double.PositiveInfinity, budget?.Total ?? double.PositiveInfinity);
        return new
        {
            Total = Money(Facts.Costs.Total),
            Scenario.Years,
            Budget = double.IsFinite(available) ? Money(available) : null,
            Own = Payers.Count > 0 ? Money(Enumerable.Range(0, Scenario.Years).Sum(year => Facts.Costs.ByPayer(year)[0])) : null,
            Upkeep = Scenario.Upkeep is null ? null : Money(Facts.Costs.Upkeep.Sum()),
            Due = Scenario.History.Due.Count > 0 ? Money(Facts.Costs.DueTotal) : null,
            Balance = budget?.Balance is { } balance and not 0 ? Money(Math.Abs(balance)) : null,
            IsDeficit = budget?.Balance < 0,
            IsUnlimited = Scenario.Budgets.Count == 0,
            DiscountRate = economics.DiscountRate == 0 ? null : Display.Plain(100 * economics.DiscountRate),
            PresentCost = Money(Verdict.PresentCost),
            UserCost = economics.UserCost is null ? null : Display.RoundMoney(Verdict.PresentUserCost),
        };
    }

    private object Achievement() => new
    {
        Opening = Display.Pci(Facts.OpeningPci),
        Final = Display.Pci(Last.MeanPci),
        Rises = Last.MeanPci > Facts.OpeningPci,
        Rating = Band.Of(Last.MeanPci).Name(Display),
        Year = Facts.LastYear,
        Idle = Display.Pci(Idle.MeanPci),
        IdleRating = Band.Of(Idle.MeanPci).Name(Display),
        Below = Last.BelowCritical,
        Backlog = Display.RoundMoney(Last.Backlog),
        Beyond = Last.BeyondTreatment,
        IdleBelow = Idle.BelowCritical,
        IdleBacklog = Idle.Backlog > 0 ? Display.RoundMoney(Idle.Backlog) : null,
        FailedPci = Display.Plain(Scenario.Review.FailedPci),
        FailedAtStart = Failed(section => Run.Network.Sections[section].Start.Pci),
        FailedAtEnd = Failed(section => Run.Replay.PathOf(section)[^1]),
    };

    /// <summary>Both the count and the area, since a plan that favours large sections can lower one and raise the other.</summary>
    private object Failed(Func<int, double> pciOf)
    {
        double[] areas = Scenario.Sections.Areas;
        int[] failed = [.. Enumerable.Range(0, areas.Length).Where(section => Pci.IsBelow(pciOf(section), Scenario.Review.FailedPci))];
        return new { Sections = failed.Length, Share = Display.Percent(failed.Sum(section => areas[section]) / areas.Sum(), 1) };
    }

    private object Targets()
    {
        var missed = Verdict.Targets.Where(t => !t.IsMet).GroupBy(t => t.Target).ToList();
        var named = missed.Take(MostNamed).Select(years => new
        {
            years.Key.Name,
            Requirement = TargetsView.Requirement(years.Key, Display),
            Years = Display.Years(years.Select(t => Scenario.FirstYear + t.Year)),
        });
        return new
        {
            Targets = Verdict.Targets.Count == 0 ? 0 : Scenario.Targets.Count,
            Only = Scenario.Targets is [var only] ? TargetsView.Requirement(only, Display) : null,
            Missed = named.ToArray(),
            More = Math.Max(0, missed.Count - MostNamed),
            Unreachable = Run.TargetsUnreachable,
        };
    }

    private object Nearness()
    {
        var objective = ObjectiveFacts.Of(Scenario);
        string Value(double value) => objective.Cheapest ? Money(value) : Display.Number(value, 3);

        // Rounded outwards, so that the printed bound still holds.
        double Safe(double bound) => objective.Cheapest
            ? Math.Round(bound, Facts.Costs.Decimals, MidpointRounding.ToNegativeInfinity)
            : Math.Round(bound, 3, MidpointRounding.ToPositiveInfinity);

        return new
        {
            objective.Cheapest,
            Measure = Say("summary.nearness.measure", objective),
            Solver = Run.Solver?.Name,
            Misses = !Verdict.MeetsAll,
            IsClaim = Run.Solver?.IsOutside == true,
            IsOptimal = Run.Status == RunStatus.Optimal,
            Value = Value(Verdict.Objective),
            Bound = Run.Bound is { } bound ? Value(Safe(bound)) : null,
            Gap = Run.Gap is { } gap ? Display.Gap(gap) : null,
        };
    }
}
