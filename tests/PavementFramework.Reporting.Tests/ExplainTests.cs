using System.Text.Json.Nodes;

namespace PavementFramework.Reporting.Tests;

public sealed class ExplainTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void It_names_the_rule_behind_each_refusal_and_prices_each_alternative()
    {
        string scenario = Town.Write(workspace, [("a", 72), ("b", 100)], """ "budget": { "annual": 5000 } """);

        var outcome = workspace.Run("explain", scenario, "--section", "A");

        Assert.Equal(0, outcome.Code);
        Assert.Contains("Why seal in 2030:", outcome.Out);
        Assert.Contains("Not overlay: its PCI, 72.0, is above the treatment's maxPci of 62.", outcome.Out);
        Assert.Contains("2031-2033: no treatment", outcome.Out);

        // The window leaves three schedules: seal now, nothing, or an overlay once the PCI is down to 60.
        Assert.Contains("The network's average PCI rises by 2.0. Exceeds budget.annual in 2033 by 25,000.", outcome.Out);
        Assert.Equal(
            [("The plan", 2000, 68), ("No work", 0, 62), ("Best condition", 30000, 72)],
            Explained["alternatives"]!.AsArray().Select(a => ((string)a["label"], (double)a["cost"], Math.Round((double)a["averagePci"], 6))));
    }

    [Fact]
    public void A_member_of_a_project_is_explained_with_its_project()
    {
        string scenario = Town.Write(workspace, [("a", 40), ("b", 100), ("c", 70)], """ "projects": { "groupBy": "use" } """);

        var outcome = workspace.Run("explain", scenario, "--section", "c");

        Assert.Contains("the rest of project street: a.", outcome.Out);
        Assert.Contains("the project's mean PCI, 55.0, is below", outcome.Out);
        Assert.Equal(60000, (double)Explained["alternatives"]![0]!["cost"]);
    }

    [Fact]
    public void Its_best_condition_is_the_best_of_every_schedule()
    {
        string scenario = Town.Write(workspace, [("a", 74)], """
            "budget": { "annual": 0 }, "treatments": { "seal": { "lockYears": 1, "maxPci": 77 }, "overlay": { "lockYears": 2, "maxPci": 68 } }
            """);
        static double Best(double pci, int years, int locked) => years == 0 ? 0 : new[]
        {
            pci - 4 + Best(pci - 4, years - 1, locked - 1),
            locked <= 0 && pci is >= 70 and <= 77 ? pci + 2 + Best(pci + 2, years - 1, 0) : 0,
            locked <= 0 && pci <= 68 ? 96 + Best(96, years - 1, 1) : 0,
        }.Max();

        workspace.Run("explain", scenario, "--section", "a");

        Assert.Equal(Best(74, 4, 0) / 4, (double)Explained["alternatives"]!.AsArray().Single(a => (string)a["label"] == "Best condition")["averagePci"], 6);
    }

    [Fact]
    public void An_unknown_section_is_refused_with_the_nearest()
    {
        var outcome = Workspace.Pavement("explain", Town.Write(workspace, [("Main-1", 72)]), "--section", "Main1");

        Assert.Equal(2, outcome.Code);
        Assert.Contains("Did you mean 'Main-1'?", outcome.Error);
    }

    private JsonNode Explained => JsonNode.Parse(workspace.Text("explain.json"))!;
}
