using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Results;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Sections;
using PavementFramework.Engine.Solving;

namespace PavementFramework.Hosting.Planning;

/// <summary>
/// Plans one network at many levels of funding, on one set of graphs. A level replaces the overall budget; carry-over, category
/// budgets, sources, resources and fixed decisions stay. A level's plan meets the scenario's targets as nearly as it can, and then seeks
/// the best condition. A least budget serves its own goal alone.
/// </summary>
internal sealed class Sweeper
{
    /// <summary>The search for a least budget stops when it is known to within this share.</summary>
    private const double Precision = 0.002;

    private readonly Study study;
    private readonly Scenario scenario;
    private readonly LevelBudgets budgets;
    private readonly SolveOptions options;
    private readonly NamedSolver solver;
    private readonly List<(FundingCase Case, Target Target)> questions = [];
    private readonly Problem problem;
    private readonly List<string> warnings = [];
    private StopReason? stoppedBy;

    private Sweeper(Study study, SweepRequest request, SolveOptions options)
    {
        (this.study, scenario, this.options, solver) = (study, study.Network.Scenario, options, study.Solvers.Find(options.Solver, "--solver"));
        budgets = new LevelBudgets(scenario);
        int by = request.ByYear ?? scenario.FirstYear + scenario.Years - 1;
        void Ask(string kind, string title, TargetKind what, double level, int fromYear) => questions.Add((
            new FundingCase { Kind = kind, Title = title, Goal = (level, fromYear) },
            new Target(kind, what, Selector.All, [.. Enumerable.Range(scenario.FirstYear, scenario.Years).Select(year => year >= fromYear ? level : double.NaN)], "sweep")));

        if (request.HoldPci || request.Customary)
            Ask("hold-pci", $"Hold PCI {study.Network.OpeningMeanPci:0.0}", TargetKind.MinMeanPci, study.Network.OpeningMeanPci, scenario.FirstYear);
        if (request.ReachPci is { } pci)
            Ask("reach-pci", $"Reach PCI {pci} by {by}", TargetKind.MinMeanPci, pci, by);
        if (request.ClearBacklog)
            Ask("clear-backlog", $"Clear the backlog by {by}", TargetKind.AboveCritical, 0, by);
        problem = questions.Count == 0 ? study.Problem : new Problem(study.Network, questions.ConvertAll(q => q.Target));
    }

    public static Sweep Sweep(Study study, SweepRequest request, SolveOptions options)
    {
        request.Check(study.Network.Scenario);
        var sweeper = new Sweeper(study, request, options);
        List<FundingCase> points = [], cases = [];
        try
        {
            foreach (var found in sweeper.Cases(request))
                (found.Kind == "level" ? points : cases).Add(found);
        }
        catch (UnsupportedProblemException refusal)
        {
            throw Study.Refused(sweeper.solver, refusal);
        }
        catch (OperationCanceledException) when (options.Interrupt.IsCancellationRequested && points.Count + cases.Count > 0)
        {
            sweeper.stoppedBy = StopReason.Interrupt;
        }
        return new Sweep
        {
            Network = study.Network,
            Inputs = study.Inputs with { Plugins = [.. study.Inputs.Plugins.Union([ScenarioLoader.Stamp(sweeper.solver.Entry.Type.File)])] },
            Solver = sweeper.solver.Name,
            Points = points,
            Cases = cases,
            Warnings = [.. study.Inputs.Warnings.Union(sweeper.warnings)],
            StoppedBy = sweeper.stoppedBy,
        };
    }

    /// <summary>The funding cases that go with a plan: its own, and the least that holds condition, meets the targets and clears the backlog.</summary>
    public static List<FundingCase> Choices(Study study, Run run, SolveOptions options)
    {
        var sweeper = new Sweeper(study, new SweepRequest { HoldPci = true, ClearBacklog = true }, options);
        var current = sweeper.Describe(sweeper.Current, new AuditedPlan(run.Solver!, run.Replay, run.Verdict, null));
        List<FundingCase> cases = [current, .. sweeper.questions.Select(question => sweeper.Least(question.Case, [question.Target]))];
        if (run.Scenario.Targets.Count == 0)
            return cases;

        var meeting = new FundingCase { Kind = "meet-targets", Title = "Meet the targets" };
        cases.Insert(2, run.Verdict.MeetsAll
            ? sweeper.Describe(meeting, sweeper.Solve(meeting.Title, sweeper.problem.With(run.Scenario.Budgets, run.Scenario.Targets, ObjectiveKind.MinCost)))
            : sweeper.Least(meeting, run.Scenario.Targets));
        return cases;
    }

    /// <summary>A solver that ends within a gap of its bound may pass over its start. More money must not then show a worse plan.</summary>
    private static AuditedPlan? NoWorseThan(AuditedPlan? poorer, AuditedPlan? plan) =>
        poorer is { Verdict.MeetsAll: true } && plan is { Verdict.MeetsAll: true, Solver.Solution.Bound: { } bound } && poorer.Verdict.Objective > plan.Verdict.Objective
            ? poorer with { Solver = plan.Solver with { Solution = SolverRunner.Revised(plan.Solver.Solution, poorer.Solver.Solution.Plan, bound) } }
            : plan;

    private FundingCase Current => new()
    {
        Kind = "current",
        Title = "Current budget",
        AnnualBudget = scenario.OverallBudget?.Annual?.Distinct().ToList() is [var level] ? level : null,
    };

    private IEnumerable<FundingCase> Cases(SweepRequest request)
    {
        AuditedPlan? poorer = null;
        foreach (double level in request.HasCurve ? Levels(request) : [])
        {
            var point = new FundingCase { Kind = "level", Title = $"{level:N0} a year", AnnualBudget = level };

            // A plan for less money is valid for more, so it is a good start.
            var plan = NoWorseThan(poorer, Solve(point.Title, level, scenario.Targets, options.TimeLimit is null ? poorer : null));
            poorer = plan ?? poorer;
            yield return plan is null ? point with { Remark = FundingRemark.BelowCommitted } : Describe(point, plan);
        }
        if (request.Customary)
        {
            var nothing = new FundingCase { Kind = "no-funding", Title = "No funding", AnnualBudget = 0, Remark = Unfunded };
            yield return nothing with { Totals = study.DoNothing.Totals, Verdict = Judge(study.DoNothing) };
            yield return Describe(Current, Solve(Current.Title, problem));
        }
        foreach (var (question, target) in questions)
        {
            yield return Least(question, [target]);
            if (request.Customary && question.Kind == "hold-pci" && scenario.Targets.Count > 0)
                yield return Least(question with { Kind = "hold-with-targets", Title = $"{question.Title}, and meet the targets" }, [target, .. scenario.Targets]);
        }
        if (request.Customary)
            yield return Describe(new FundingCase { Kind = "unlimited", Title = "Unlimited" }, Unlimited());
    }

    private FundingRemark? Unfunded =>
        scenario.Committed.Count > 0 ? FundingRemark.WithoutCommitted : scenario.Upkeep is not null ? FundingRemark.UpkeepUnpaid : null;

    private IEnumerable<double> Levels(SweepRequest request)
    {
        if (request.Budgets.Count > 0)
            return request.Budgets.Distinct().Order();

        // Steps are set so that the scenario's own budget is one of the points.
        int count = request.Points ?? SweepRequest.DefaultPoints;
        double middle = scenario.OverallBudget?.Annual?.Average() is > 0 and var annual ? annual : Unlimited().Replay.Totals.Max(t => t.OwnCost) / 2;
        return Enumerable.Range(0, count).Select(i => Math.Round(middle * i / (count / 2), 2)).Distinct();
    }

    private AuditedPlan Unlimited() => Solve("unlimited", problem.With([], scenario.Targets, ObjectiveKind.MaxCondition));

    private FundingCase Least(FundingCase question, IReadOnlyList<Target> targets)
    {
        var unlimited = problem.With(budgets.At(null), targets, ObjectiveKind.MinCost);
        var enough = Solve(question.Title, unlimited, anyPlan: true);
        if (!enough.Verdict.MeetsAll)
            return OutOfReach(question, study.RunOf(unlimited, enough));

        var (least, found) = budgets.Least(0, enough.Replay, Precision, level => Solve($"{question.Title}, at {level:N0} a year", level, targets, anyPlan: true));
        enough = found ?? enough;
        var best = Solve(question.Title, least, targets, enough);
        return Describe(question with { AnnualBudget = least }, best is { Verdict.MeetsAll: true } ? best : enough with { Solver = enough.Solver with { Solution = new Solution(enough.Solver.Solution.Plan) } });
    }

    private FundingCase OutOfReach(FundingCase question, Run run)
    {
        var causes = new MissFinder(run, study.Solvers, options).Causes();
        options.Interrupt.ThrowIfCancellationRequested();

        // The plan is only the first that was found, so its shortfall says nothing of the caps.
        var named = causes
            .Where(cause => cause.Kind != CauseKind.LimitsToo)
            .Select(cause => scenario.Targets.Any(target => target.Name == cause.Target) ? cause : cause with { Target = null });
        return question with { Remark = run.TargetsUnreachable ? FundingRemark.Unreachable : FundingRemark.NotFound, Causes = [.. named] };
    }

    /// <summary>The best condition at a level, or null if the commitments alone exceed it.</summary>
    private AuditedPlan? Solve(string title, double level, IReadOnlyList<Target> targets, AuditedPlan? start = null, bool anyPlan = false)
    {
        var limited = problem.With(budgets.At(level), targets, ObjectiveKind.MaxCondition);
        return Study.BrokenByCommitments(limited) is not null ? null : Solve(title, limited, start, anyPlan);
    }

    private AuditedPlan Solve(string title, Problem limited, AuditedPlan? start = null, bool anyPlan = false)
    {
        var titled = options with { Progress = (activity, gap) => options.Progress?.Invoke($"{title}: {activity}", gap) };
        var plan = new SolverRunner(limited, study.Solvers, titled) { Start = start?.Solver.Solution.Plan, AnyPlanWillDo = anyPlan }.Solve(solver);
        options.Interrupt.ThrowIfCancellationRequested();
        stoppedBy ??= plan.StoppedBy;
        warnings.AddRange(plan.Solver.Solution.Warnings);
        return plan;
    }

    private FundingCase Describe(FundingCase funding, AuditedPlan plan) => funding with
    {
        Totals = plan.Replay.Totals,
        Remark = plan.Verdict.PaysUpkeep ? funding.Remark : FundingRemark.UpkeepUnpaid,
        Verdict = plan.Verdict with { Targets = Judge(plan.Replay).Targets },
        Gap = plan.Verdict.MeetsAll ? plan.Verdict.GapTo(plan.Solver.Solution.Bound) : null,
    };

    private Verdict Judge(Replay replay) => Audit.Judge(study.Network, scenario, replay);
}
