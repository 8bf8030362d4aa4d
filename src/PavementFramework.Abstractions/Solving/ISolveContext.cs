namespace PavementFramework;

/// <summary>What the host offers a solver while it works.</summary>
public interface ISolveContext
{
    /// <summary>Set at the time limit or on Ctrl+C. Return the best valid plan so far, soon.</summary>
    CancellationToken Stopping { get; }

    /// <summary>
    /// True when the host asks only whether the targets can be met, as a search for the least budget does. The solver may then
    /// return the first plan that meets them, and need not find the closest if none does.
    /// </summary>
    bool AnyPlanWillDo { get; }

    /// <summary>A valid plan, usually from the host's quick solver, made on the first call. The caller may change it.</summary>
    Plan StartingPlan();

    /// <summary>Tells the user what the solver is doing. Cheap, and safe from any thread.</summary>
    /// <param name="activity">A few words, such as <c>pricing, round 4</c>.</param>
    /// <param name="gap">The relative gap so far, if known.</param>
    void Report(string activity, double? gap = null);
}
