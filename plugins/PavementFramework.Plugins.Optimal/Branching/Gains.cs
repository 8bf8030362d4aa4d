namespace PavementFramework.Plugins.Optimal;

/// <summary>How far a trial of a branch lifted a node's bound, for each share of the mix that the branch closed.</summary>
internal readonly record struct Gain(Branch Branch, double PerShare);

/// <summary>The mean gain of the trials so far, by chooser, row and side. The literature calls these pseudo-costs.</summary>
internal sealed class Gains(Knapsack knapsack)
{
    /// <summary>A mean of fewer trials than this is not trusted.</summary>
    private const int Reliable = 6;

    private readonly (double Sum, int Count)[] trials = new (double, int)[2 * knapsack.Choosers * knapsack.OwnRows];

    public void Add(Gain gain)
    {
        ref var known = ref trials[PlaceOf(gain.Branch)];
        known = (known.Sum + gain.PerShare, known.Count + 1);
    }

    /// <summary>Null until it has been tried often enough.</summary>
    public double? PerShare(Branch branch) => trials[PlaceOf(branch)] is (var sum, >= Reliable and var count) ? sum / count : null;

    private int PlaceOf(Branch branch) => 2 * (branch.Chooser * knapsack.OwnRows + branch.Row) + (branch.KeepsHigh ? 1 : 0);
}
