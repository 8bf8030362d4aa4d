namespace PavementFramework.Engine.Results;

/// <summary>One problem under several solvers. At least one of them made a plan.</summary>
internal sealed record Comparison(IReadOnlyList<ComparedSolver> Solvers);

/// <summary>A solver's plan, or the reason that it has none.</summary>
internal sealed record ComparedSolver(string Name, string Type, Run? Run, string? Refusal);
