using PavementFramework.Engine.Solving;
using PavementFramework.Hosting.Planning;

namespace PavementFramework.Testing.Solving;

/// <summary>Checks a solver on the sample problems. Refusing a problem is no fault.</summary>
internal sealed class SolverChecks(string name, ISolver solver, CancellationToken interrupt)
{
    private const string Audited = "plans pass the audit";

    /// <summary>How long a solver has for a sample problem, and then again to heed the stop signal.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(15);

    public static List<CheckResult> Run(string name, ISolver solver, CancellationToken interrupt)
    {
        var results = new SolverChecks(name, solver, interrupt).Run();
        interrupt.ThrowIfCancellationRequested();
        return results;
    }

    private static string? First(IEnumerable<Case> cases, Func<Case, string?> findFault) =>
        cases.Select(c => findFault(c) is { } fault ? $"on {c.Problem.Scenario.Name}, {fault}" : null).FirstOrDefault(fault => fault is not null);

    /// <summary>Tries every plan, so that a bound and a claim that the targets cannot be met are held against the truth.</summary>
    private static string? Disprove(Case c)
    {
        if (c.Solution is { Bound: null, TargetsUnreachable: false })
            return null;
        var (problem, plan) = (c.Problem, c.Problem.NewPlan());
        int choices = problem.Treatments.Count + 1, cells = plan.Units * plan.Years;
        for (int number = 0; number < Math.Pow(choices, cells); number++)
        {
            for (int cell = 0, rest = number; cell < cells; cell++, rest /= choices)
                plan[cell / plan.Years, cell % plan.Years] = rest % choices - 1;
            if (problem.Score(plan) is not { IsValid: true, Shortfall: 0, Objective: var value })
                continue;
            if (c.Solution.TargetsUnreachable)
                return "it claims that the targets cannot be met, and a plan meets them.";
            if (c.Solution.Bound is { } bound && (problem.Objective == ObjectiveKind.MinCost ? bound - value : value - bound) > Engine.Results.Run.ProvenGap * Math.Max(1, Math.Abs(bound)))
                return $"it claims the bound {bound:0.####}, and a plan reaches {value:0.####}. Leave Bound null unless it is proven.";
        }
        return null;
    }

    private List<CheckResult> Run()
    {
        var (tiny, cases) = (SampleProblems.Tiny(), new List<Case>());
        var audited = Check.Run(name, Audited, () =>
        {
            foreach (var problem in tiny.Concat(SampleProblems.Small()))
            {
                if (Solve(problem, Patience) is { } solution)
                    cases.Add(new Case(problem, solution));
            }
            return null;
        });
        if (audited.Outcome == CheckOutcome.Failed)
            return [audited];
        if (cases.Count == 0)
            return [new(name, Audited, CheckOutcome.NotTried, "it refuses every sample problem. Run a scenario that it accepts: every run is audited too.")];
        return
        [
            audited,
            Check.Run(name, "its proofs hold", () => First(cases.Where(c => tiny.Contains(c.Problem)), Disprove)),
            Check.Run(name, Check.Repeats, () => First(cases, c => Repeats(c) ? null : "a second run gave another plan. Seed any random numbers, and keep no state between runs.")),
            Check.Run(name, Check.Threads, () => Check.Together(thread => First([cases[thread % cases.Count]], c => Repeats(c) ? null : "it gave another plan while other runs went on. Keep working values out of fields."))),
            Check.Run(name, "gives a valid plan when stopped", () => Solve(cases[^1].Problem, TimeSpan.Zero) is null ? "it refused a problem that it had accepted." : null),
        ];
    }

    private bool Repeats(Case c) =>
        Solve(c.Problem, Patience)?.Plan is { } plan && Enumerable.Range(0, plan.Units).All(unit => plan.Schedule(unit).SequenceEqual(c.Solution.Plan.Schedule(unit)));

    /// <summary>The solver's answer after the host's audit, or null if it refuses the problem.</summary>
    private Solution? Solve(Problem problem, TimeSpan limit)
    {
        using var stopping = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        stopping.CancelAfter(limit);
        if (limit == TimeSpan.Zero)
            stopping.Cancel();
        var origin = Fakes.OriginOf(name) with { Place = $"on {problem.Scenario.Name}" };
        var context = new Context(problem, stopping.Token);
        Solution solution;
        try
        {
            solution = Task.Factory.StartNew(() => solver.Solve(problem, context), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
                .WaitAsync(limit + Patience, interrupt).GetAwaiter().GetResult();
        }
        catch (UnsupportedProblemException)
        {
            return null;
        }
        catch (TimeoutException)
        {
            throw origin.Fault($"was still running {Patience.TotalSeconds} s after the stop signal; it must watch ISolveContext.Stopping");
        }
        catch (OperationCanceledException) when (stopping.IsCancellationRequested && !interrupt.IsCancellationRequested)
        {
            solution = new Solution(problem.NewPlan());
        }
        SolverRunner.Judge(problem, solution?.Plan is null ? throw origin.Fault("returned no plan") : solution, origin);
        return solution;
    }

    private sealed record Case(Problem Problem, Solution Solution);

    private sealed class Context(Problem problem, CancellationToken stopping) : ISolveContext
    {
        public CancellationToken Stopping => stopping;

        public bool AnyPlanWillDo => false;

        /// <summary>Like a real starting plan, it leaves little of the budgets.</summary>
        public Plan StartingPlan()
        {
            var plan = problem.NewPlan();
            for (int cell = 0; cell < plan.Units * plan.Years; cell++)
            {
                var (year, unit) = Math.DivRem(cell, plan.Units);
                for (int treatment = problem.Treatments.Count - 1; treatment >= 0 && plan[unit, year] == Plan.NoWork; treatment--)
                {
                    plan[unit, year] = treatment;
                    if (!problem.Score(plan).IsValid)
                        plan[unit, year] = Plan.NoWork;
                }
            }
            return plan;
        }

        public void Report(string activity, double? gap = null)
        {
            // A check has no one to tell.
        }
    }
}
