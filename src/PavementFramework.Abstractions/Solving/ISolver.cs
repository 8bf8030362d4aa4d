namespace PavementFramework;

/// <summary>Chooses a plan. The host replays the plan and checks every rule before anyone sees it.</summary>
/// <remarks>The same problem must give the same plan on any number of threads, unless the run is stopped.</remarks>
public interface ISolver
{
    /// <summary>A plan that keeps every budget and resource and, as far as the solver can manage, meets the targets.</summary>
    /// <param name="problem">What to decide.</param>
    /// <param name="context">The stop signal, progress and a starting plan.</param>
    /// <exception cref="UnsupportedProblemException">The solver cannot honour one of the problem's rules, or its size.</exception>
    Solution Solve(IProblem problem, ISolveContext context);
}
