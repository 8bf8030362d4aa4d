namespace PavementFramework.Engine.Solving;

/// <summary>
/// A unit's schedules with what each arc does to each member. It knows nothing of sizes, budgets or targets, so many kinds
/// and many runs share it. See <see cref="IScheduleGraph"/> for the numbering.
/// </summary>
internal sealed class StateGraph
{
    public required bool IsExact { get; init; }

    public required int[] FirstNode { get; init; }

    public required int[] FirstArc { get; init; }

    public required int[] Head { get; init; }

    public required short[] Treatment { get; init; }

    // The parts of each Outcome, at arc * members + member. A part that no rule needs is null.
    public required double[] Pci { get; init; }

    /// <summary>Null for a single section whose prices are all flat.</summary>
    public required double[]? UnitCost { get; init; }

    public required double[]? UserCost { get; init; }

    public required double[]? Tail { get; init; }
}
