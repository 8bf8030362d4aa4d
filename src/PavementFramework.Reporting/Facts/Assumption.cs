using PavementFramework.Engine.Scenarios;

namespace PavementFramework.Reporting.Facts;

/// <summary>A note in the scenario that some figures are not measured ones.</summary>
/// <param name="Setting">Its path, such as <c>treatments.fog-seal</c>.</param>
/// <param name="Label"><c>assumed</c> or <c>reconstructed</c>.</param>
/// <param name="Note">The user's words.</param>
internal sealed record Assumption(string Setting, string Label, string Note)
{
    public static IEnumerable<Assumption> In(Scenario scenario) =>
        scenario.Models.SelectMany(m => Of($"models.{m.Name}", m.Origin.Assumed, m.Origin.Reconstructed))
            .Concat(scenario.Treatments.SelectMany(t => Of($"treatments.{t.Name}", t.Origin.Assumed, t.Origin.Reconstructed)))
            .Concat(scenario.Indices.SelectMany(i => Of($"indices.{i.Name}", i.Assumed, null)))
            .Concat(Of("inventory", scenario.InventoryAssumed, null))
            .Concat(Of("economics", scenario.Economics.Assumed, null))
            .Concat(scenario.Budgets.SelectMany(b => Of(b.Path, b.Assumed, null)))
            .Concat(Of("upkeep", scenario.Upkeep?.Assumed, null))
            .Concat(scenario.Grants.SelectMany(g => Of($"grants.{g.Name}", g.Assumed, null)));

    private static IEnumerable<Assumption> Of(string setting, string? assumed, string? reconstructed)
    {
        if (assumed is not null)
            yield return new(setting, "assumed", assumed);
        if (reconstructed is not null)
            yield return new(setting, "reconstructed", reconstructed);
    }
}
