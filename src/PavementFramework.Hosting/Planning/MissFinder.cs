using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Results;
using PavementFramework.Engine.Reviewing;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Solving;

namespace PavementFramework.Hosting.Planning;

/// <summary>
/// Finds why a solver's plan misses its targets, by planning again with the caps lifted. If that does not help, a rule is in the
/// way. If it does, the caps are exceeded as little as the targets allow, which says which needs more, when, and how much.
/// </summary>
/// <param name="run">The plan.</param>
/// <param name="solvers">The usual solver does the work, whichever made the plan.</param>
/// <param name="options">The time limit, which holds for each try, and the interrupt.</param>
internal sealed class MissFinder(Run run, SolverChoice solvers, SolveOptions options)
{
    /// <summary>On a larger network the search seldom finds a plan that has nothing to spare, so it is asked for this part more.</summary>
    private const double Spare = 0.03;

    private const int MostUnitsPlannedExactly = 300;

    /// <summary>A level budget is found to within this share, which takes about five quick plans.</summary>
    private const double LevelPrecision = 0.03;

    /// <summary>In points of average PCI. It is about a third of a year's loss.</summary>
    private const double NotableLoss = 1;

    private const int MostReached = 3;

    private readonly Problem problem = run.Problem;

    private readonly SolveOptions quietly =
        options with { Progress = (activity, _) => options.Progress?.Invoke($"finding why the targets are missed: {activity}", null) };

    private bool IsUsual => run.Solver!.Origin.Type == solvers.Usual.Entry.Type.Name;

    private bool HasCaps => run.Scenario.Budgets.Count + run.Scenario.Resources.Count > 0;

    /// <summary>Empty where nothing is missed, or the cause cannot be found.</summary>
    public IReadOnlyList<Cause> Causes() => Asking(Find);

    /// <summary>The objection, if any, that coming near the targets gives up much condition and still misses them.</summary>
    public IReadOnlyList<Objection> CostOfTrying() => Asking<Objection>(() =>
    {
        if (!IsUsual || run.Verdict.Shortfall == 0 || run.Scenario.Objective != ObjectiveKind.MaxCondition)
            return [];

        var free = Solve(problem.With(run.Scenario.Budgets, [], ObjectiveKind.MaxCondition));
        var loss = (Average: free.Verdict.AveragePci - run.Verdict.AveragePci, Final: free.Replay.Totals[^1].MeanPci - run.Replay.Totals[^1].MeanPci);
        var reached = Audit.Judge(run.Network, run.Scenario, free.Replay).Targets
            .Where(check => !check.IsMet && check.Target is { Index: null, Kind: TargetKind.MaxShareBelow or TargetKind.MinMeanPci or TargetKind.MinSectionPci });
        return loss.Average < NotableLoss ? [] : [new(ObjectionKind.CostlyTargets, "targets") { Points = loss, Reached = [.. reached.TakeLast(MostReached)] }];
    });

    private static bool IsNoAnswer(Exception thrown) => thrown is PluginException or UnsupportedProblemException or OperationCanceledException;

    private List<T> Asking<T>(Func<List<T>> question)
    {
        if (run.Verdict.MeetsAll || run.StoppedBy is not null || options.Interrupt.IsCancellationRequested)
            return [];

        try
        {
            return question();
        }
        catch (Exception thrown) when (IsNoAnswer(thrown))
        {
            // The plan stands, and must not be lost because another solver cannot run here, or was stopped.
            return [];
        }
    }

    private List<Cause> Find()
    {
        var scenario = run.Scenario;
        if (!run.TargetsUnreachable && !IsUsual && Solve(problem, anyPlan: true).Verdict.MeetsAll)
            return [new Cause(CauseKind.Solver, "solver")];
        if (run.Verdict.Shortfall == 0)
            return Overruns(run.Verdict, CauseKind.Upkeep);

        var free = !HasCaps && IsUsual
            ? new AuditedPlan(run.Solver!, run.Replay, run.Verdict, null)
            : Solve(problem.With(scenario with { Budgets = [], Resources = [], Objective = ObjectiveKind.MaxCondition }));
        if (free.Verdict.Shortfall > 0)
        {
            var stillMissed = free.Verdict.Targets.Where(check => !check.IsMet).Select(check => check.Target).ToHashSet();
            bool capsCostMore = run.Verdict.Shortfall > free.Verdict.Shortfall * 1.001 + 1e-6 || run.Verdict.Targets.Any(check => !check.IsMet && !stillMissed.Contains(check.Target));
            List<Cause> more = !capsCostMore || !HasCaps ? [] : [new Cause(CauseKind.LimitsToo, scenario.Budgets.Count > 0 ? "budget" : "resources")];
            return [.. new Obstacles(problem.Network, free.Replay).Of(free.Verdict), .. more, .. Overruns(run.Verdict, CauseKind.Upkeep)];
        }

        var unfunded = problem.With(scenario with { Budgets = [], Objective = ObjectiveKind.MaxCondition });
        var rationed = scenario.Resources.Count == 0 ? free : Solve(unfunded, anyPlan: true);
        var causes = rationed.Verdict.Shortfall > 0
            ? LeastOverruns(unfunded, free, CauseKind.Resource, _ => true)
            : LeastOverruns(problem, rationed, CauseKind.Money, row => row.Kind != RowKind.Resource);
        return causes.Count > 0 ? causes : [new Cause(CauseKind.Solver, "solver")];
    }

    private AuditedPlan Solve(Problem varied, bool anyPlan = false, Plan? start = null)
    {
        var plan = new SolverRunner(varied, solvers, quietly) { AnyPlanWillDo = anyPlan, Start = start }.Solve(solvers.Usual);
        return plan.StoppedBy is null ? plan : throw new OperationCanceledException();
    }

    private List<Cause> LeastOverruns(Problem capped, AuditedPlan meeting, CauseKind kind, Func<Row, bool> mayExceed)
    {
        var runner = new SolverRunner(capped, solvers, quietly) { Start = meeting.Solver.Solution.Plan };
        var plan = runner.Try(solvers.Usual, new Overrun(capped, mayExceed));
        var replay = Replayer.Replay(capped.Network, plan, withBacklog: false);
        var verdict = Audit.Judge(capped.Network, capped.Scenario, replay);
        double spare = capped.Units.Count > MostUnitsPlannedExactly ? Spare : 0;
        var causes = verdict.Shortfall == 0 ? Overruns(verdict, kind, spare) : throw new OperationCanceledException();
        return causes.ConvertAll(cause => cause with { Level = cause.Setting == "budget.annual" ? Level(cause, causes.Count == 1 ? replay : null) : null });
    }

    /// <summary>
    /// An overall budget that would do in every year, or null if none is found. The least extra money nearly all falls in the first year,
    /// when it buys most, and a board votes a yearly amount.
    /// </summary>
    /// <param name="shortOfMoney">That least extra money, which is where the search starts.</param>
    /// <param name="enough">A plan that meets the targets and keeps the other caps, if one is known.</param>
    private double? Level(Cause shortOfMoney, Replay? enough)
    {
        var (budgets, overall) = (new LevelBudgets(run.Scenario), run.Scenario.OverallBudget!);
        if (overall.Total is not null || (enough ?? Meeting(budgets.At(null))?.Replay) is not { } meeting)
            return null;

        double leanest = Math.Min(overall.Annual!.Min(), overall.Annual![0] - overall.Balance);
        double tooLittle = leanest + shortOfMoney.More.Sum(more => more.Amount) / problem.Years;
        return LevelBudgets.RoundUp(budgets.Least(tooLittle, meeting, LevelPrecision, level => Meeting(budgets.At(level))).Level, figures: 3);
    }

    /// <summary>Any plan that meets the targets under other budgets; null if none is found.</summary>
    private AuditedPlan? Meeting(List<Budget> budgets)
    {
        var funded = problem.With(budgets, run.Scenario.Targets, ObjectiveKind.MaxCondition);
        try
        {
            // A ranking to start from would take as long as the trial does.
            return Study.BrokenByCommitments(funded) is null && Solve(funded, anyPlan: true, funded.NewPlan()) is { Verdict.MeetsAll: true } plan ? plan : null;
        }
        catch (Exception thrown) when (IsNoAnswer(thrown))
        {
            return null;
        }
    }

    /// <summary>For each setting whose caps a plan exceeds, the least that it would have to give more.</summary>
    private List<Cause> Overruns(Verdict verdict, CauseKind kind, double spare = 0) =>
    [
        .. verdict.Caps.Where(use => !use.IsKept).GroupBy(use => use.Cap.Name).Select(uses => new Cause(kind, uses.First().Cap.Setting)
        {
            More = [.. ExtraMoney.Of(uses, use => (use.Used - use.Cap.Limit) * (1 + spare), problem.Years).Index().Where(year => year.Item > 0)],
        }),
    ];
}
