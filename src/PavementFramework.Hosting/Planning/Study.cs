using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Results;
using PavementFramework.Engine.Reviewing;
using PavementFramework.Engine.Simulation;
using PavementFramework.Engine.Solving;
using PavementFramework.Hosting.Plugins;
using PavementFramework.Hosting.Settings;
using PavementFramework.Inventory;
using PavementFramework.Reporting;

namespace PavementFramework.Hosting.Planning;

/// <summary>What a scenario was read from: its layers merged, how its inventory is read, and that inventory's files.</summary>
internal sealed record ScenarioSource(Setting Root, InventorySpec Inventory, IReadOnlyList<string> InventoryFiles);

/// <summary>A scenario that has been read and checked, ready to be planned.</summary>
internal sealed class Study
{
    private readonly Lazy<Replay> doNothing;

    public Study(Network network, Inputs inputs, PluginCatalog plugins, SolverChoice solvers, ReportWriter reports)
    {
        (Network, Inputs, Plugins, Solvers, Reports) = (network, inputs, plugins, solvers, reports);
        Problem = new Problem(network);
        doNothing = new(() => Replayer.DoNothing(network));
        if (BrokenByCommitments(Problem) is { } broken)
        {
            string deficits = string.Concat(network.Scenario.Budgets.Where(b => b.Balance < 0).Select(b => $" {b.Path}.balance carries in a deficit of {-b.Balance:N2}."));
            var committed = network.Scenario.Committed;
            throw (committed.LastOrDefault(job => network.Scenario.FirstYear + job.Year == broken.Year) ?? (committed is [.., var last] ? last : null)) is { } blamed
                ? new InputException(blamed.Place, $"the committed work alone breaks a limit. {broken.Message}{deficits} Raise the limit, or move some of the work.")
                : new InputException("history.due", $"the payments still due alone break a limit. {broken.Message}{deficits} Raise the limit.");
        }
    }

    public required ScenarioSource Source { get; init; }

    public Network Network { get; }

    public Problem Problem { get; }

    public Inputs Inputs { get; }

    public PluginCatalog Plugins { get; }

    public SolverChoice Solvers { get; }

    public ReportWriter Reports { get; }

    public Replay DoNothing => doNothing.Value;

    /// <summary>The first budget or resource that a problem's committed work and payments due exceed by themselves, or null.</summary>
    public static Violation? BrokenByCommitments(Problem problem) => problem.Scenario is { Committed.Count: 0, History.Due.Count: 0 }
        ? null
        : Audit.Judge(problem.Network, problem.Scenario, Replayer.Replay(problem.Network, problem.NewPlan(), withBacklog: false)).Violations is [var first, ..] ? first : null;

    public Run Run(SolveOptions options)
    {
        var solver = Solvers.Find(options.Solver, "--solver");
        try
        {
            return Run(Problem, solver, options);
        }
        catch (UnsupportedProblemException refusal)
        {
            throw Refused(solver, refusal);
        }
    }

    /// <summary>A plan with what an engineer would ask of it next: how firm its jobs are, what is odd in it, and why it misses any target.</summary>
    public Run Review(Run run, SolveOptions options)
    {
        options.Progress?.Invoke("reviewing the plan", null);
        var misses = run.Solver is null ? null : new MissFinder(run, Solvers, options);
        run = run with
        {
            Firmness = run.Scenario.Review.Firmness && run.StoppedBy is null && run.Verdict.Shortfall == 0 ? FirmnessRater.Rate(run, PriceFinder.For(run, Solvers, options)) : null,
            Causes = misses?.Causes() ?? [],
        };
        run = run with { Objections = [.. misses?.CostOfTrying() ?? [], .. Objections.To(run)] };
        if (run.Solver is null)
            options.Interrupt.ThrowIfCancellationRequested();

        // A solver's plan is worth keeping, though its review was cut short.
        return options.Interrupt.IsCancellationRequested ? run with { StoppedBy = StopReason.Interrupt, Firmness = null } : run;
    }

    /// <summary>The plan of no work at all, on which templates can be tried before there is a real one.</summary>
    public Run WithoutWork() => new()
    {
        Problem = Problem,
        Inputs = Inputs,
        Replay = DoNothing,
        DoNothing = DoNothing,
        Verdict = Audit.Judge(Network, Network.Scenario, DoNothing),
        Warnings = Inputs.Warnings,
    };

    /// <summary>A solver's plan as a run, with only the inputs' own warnings.</summary>
    public Run RunOf(Problem problem, AuditedPlan plan) => new()
    {
        Problem = problem,
        Inputs = Inputs,
        Replay = plan.Replay,
        DoNothing = DoNothing,
        Verdict = plan.Verdict,
        Solver = plan.Solver,
        StoppedBy = plan.StoppedBy,
        Warnings = Inputs.Warnings,
    };

    /// <summary>Runs each solver named, or the usual ones, on the same problem.</summary>
    public Comparison Compare(IReadOnlyList<string> names, SolveOptions options)
    {
        var solvers = names.Count == 0 ? Solvers.ToCompare : [.. names.Distinct().Select(name => Solvers.Find(name, "--solvers"))];
        var compared = new List<ComparedSolver>();
        foreach (var solver in solvers)
        {
            var entry = new ComparedSolver(solver.Name, solver.Entry.Type.Name, null, "Not run: the comparison was interrupted.");
            try
            {
                // Each solver gets a problem of its own, or the first would pay for graphs that the next then finds built.
                bool skip = compared.Any(c => c.Run is not null) && options.Interrupt.IsCancellationRequested;
                compared.Add(skip ? entry : entry with { Run = Run(new Problem(Network), solver, options), Refusal = null });
            }
            catch (UnsupportedProblemException refusal)
            {
                compared.Add(entry with { Refusal = refusal.Message });
            }
        }
        return compared.Any(c => c.Run is not null)
            ? new Comparison(compared)
            : throw new InputException($"none of the solvers applies to this scenario.{string.Concat(compared.Select(c => $"\n  {c.Name}: {c.Refusal}"))}");
    }

    /// <exception cref="UnsupportedProblemException">The solver refuses the problem.</exception>
    public Run Run(Problem problem, NamedSolver solver, SolveOptions options)
    {
        var plan = new SolverRunner(problem, Solvers, options).Solve(solver);
        var run = RunOf(problem, plan) with
        {
            Inputs = Inputs with { Plugins = [.. Inputs.Plugins.Union([ScenarioLoader.Stamp(solver.Entry.Type.File)])] },
            Warnings = [.. Inputs.Warnings, .. NetworkWarnings.Of(Network, plan.Replay), .. plan.Solver.Solution.Warnings, .. new[] { problem.MergeNotice, plan.Solver.ClaimNotice }.OfType<string>()],
        };
        return problem.Scenario.Previous is { } previous ? new CourseKeeper(this, previous, solver, options).Steady(run) : run;
    }

    public static InputException Refused(NamedSolver solver, UnsupportedProblemException refusal) =>
        new($"the solver '{solver.Name}' does not apply to this scenario. {refusal.Message}");
}
