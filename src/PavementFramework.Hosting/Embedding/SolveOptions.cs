namespace PavementFramework.Hosting;

/// <summary>How a scenario is solved.</summary>
public sealed record SolveOptions
{
    /// <summary>A key of the scenario's <c>solvers</c> or a solver type; null for the scenario's choice.</summary>
    public string? Solver { get; init; }

    /// <summary>How long each run of a solver may take before it must give its best plan so far; null for no limit.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Told what is going on, with the gap so far if known. Called from any thread.</summary>
    public Action<string, double?>? Progress { get; init; }

    /// <summary>Asks for the best valid plan so far, as Ctrl+C does. If there is none yet, the call throws <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Interrupt { get; init; }
}
