namespace PavementFramework.Plugins.Optimal;

/// <summary>One side of a split of a chooser's choices.</summary>
/// <param name="Chooser">Whose choices are split.</param>
/// <param name="Row">The row whose use splits them, or <see cref="ByOrder"/>.</param>
/// <param name="Threshold">Where.</param>
/// <param name="KeepsHigh">Whether those above it stay open, or the others.</param>
internal readonly record struct Branch(int Chooser, int Row, double Threshold, bool KeepsHigh)
{
    /// <summary>Splits by the choices' numbers.</summary>
    public const int ByOrder = -1;

    public Branch Opposite => this with { KeepsHigh = !KeepsHigh };
}

/// <summary>A solved node's open choices and basis, from which its children start.</summary>
/// <param name="Choices">As <see cref="Shortlist.Fill"/> takes them.</param>
/// <param name="Keys">By chooser, the place of its key; empty for the root.</param>
/// <param name="Variables">The other basic variables.</param>
internal sealed record Snapshot(int[] Choices, int[] Keys, int[] Variables)
{
    /// <summary>Every choice open, and no basis yet.</summary>
    public static Snapshot Root(Knapsack knapsack) => new([.. Enumerable.Range(0, knapsack.First[^1])], [], []);
}

/// <summary>A part of the search that is still to be done.</summary>
/// <param name="Parent">Where it starts.</param>
/// <param name="Branch">What it adds to that, or null for the root.</param>
/// <param name="Bound">No plan in it has a lower value, on the knapsack's scale.</param>
internal sealed record Node(Snapshot Parent, Branch? Branch, double Bound);
