using PavementFramework.Engine.Formulas;

namespace PavementFramework.Engine.Scenarios;

/// <summary>A number that moves beside the PCI, such as roughness. It opens at the section's field of the same name.</summary>
/// <param name="Name">Its key in the scenario, by which formulas read it.</param>
/// <param name="Next">Its value at the end of a year, from the state after any work; null if only work changes it.</param>
/// <param name="Default">Its opening value where the field is blank or absent; null if that is an error.</param>
internal sealed record IndexRule(string Name, Formula? Next, double? Default)
{
    /// <summary>What reports call it, with its unit; or null.</summary>
    public string? Title { get; init; }

    /// <summary>The user's note on which figures are assumed, or null.</summary>
    public string? Assumed { get; init; }
}
