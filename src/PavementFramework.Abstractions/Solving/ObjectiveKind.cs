namespace PavementFramework;

/// <summary>What makes one plan better than another.</summary>
public enum ObjectiveKind
{
    /// <summary>The highest average PCI.</summary>
    MaxCondition,

    /// <summary>The lowest present cost, with user cost if the scenario has one.</summary>
    MinCost,
}
