namespace PavementFramework.Plugins.Optimal;

/// <summary>One of a unit's choices: what it adds to the value and to each row.</summary>
/// <param name="Column">Its schedule; null for an end of a continuous amount.</param>
/// <param name="Value">What it adds to the goal's value.</param>
/// <param name="Use">What it adds to each row.</param>
internal sealed record Choice(Column? Column, double Value, double[] Use);

/// <summary>The choices of one unit, or of a continuous amount such as a target's shortfall, which may be mixed.</summary>
/// <param name="Unit">The unit, or <see cref="Continuous"/>.</param>
/// <param name="Choices">Identical units share the one array.</param>
internal sealed record Chooser(int Unit, Choice[] Choices)
{
    public const int Continuous = -1;
}
