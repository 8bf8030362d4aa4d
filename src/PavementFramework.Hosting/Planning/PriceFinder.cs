using PavementFramework.Engine.Results;

namespace PavementFramework.Hosting.Planning;

/// <summary>Finds prices for a plan's budgets and targets, so that a job's standing does not depend on who planned it.</summary>
internal static class PriceFinder
{
    /// <summary>The best plan's prices say little of a plan that is further than this from the bound.</summary>
    private const double NearBest = 0.01;

    /// <summary>Its solver's prices, or else the usual solver's; empty if neither suits it.</summary>
    public static IReadOnlyList<double> For(Run run, SolverChoice solvers, SolveOptions options)
    {
        if (run.Solver?.Solution.RowPrices is { Count: > 0 } own)
            return own;
        if (!run.Replay.Work.Any(item => item.Year < Firmness.Years))
            return [];

        try
        {
            return Borrow(run, solvers, options);
        }
        catch (Exception thrown) when (thrown is PluginException or UnsupportedProblemException or InputException)
        {
            // The usual solver is absent or refuses. The rater has a rougher estimate of its own.
            return [];
        }
    }

    private static IReadOnlyList<double> Borrow(Run run, SolverChoice solvers, SolveOptions options)
    {
        // The scenario's own settings, since its gap decides how exact the prices are.
        var solver = solvers.Default.Entry.Type == solvers.Usual.Entry.Type ? solvers.Default : solvers.Usual;
        var priced = new SolverRunner(run.Problem, solvers, options) { AnyPlanWillDo = true }.Solve(solver);
        var solution = priced.Solver.Solution;

        // On a lumpy network no plan is near the first bound.
        double near = Math.Max(NearBest, priced.Verdict.GapTo(solution.Bound) ?? 0);
        return priced.StoppedBy is null && run.Verdict.GapTo(solution.Bound) <= near ? solution.RowPrices : [];
    }
}
