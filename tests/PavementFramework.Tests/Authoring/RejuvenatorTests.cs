namespace PavementFramework.Tests.Authoring;

public sealed class RejuvenatorTests : IDisposable
{
    private static readonly string Plugin = Repository.PathOf("plugins/Rejuvenator/bin/Rejuvenator.dll");

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void The_sample_passes_the_checks() => Testing.PluginChecks.Assembly(Plugin).EnsurePassed();

    [Fact]
    public void Its_own_scenario_uses_it()
    {
        Assert.Equal(0, workspace.Run("run", Repository.PathOf("plugins/Rejuvenator/scenario.json")).Code);
        Assert.Contains(workspace.Result["work"].AsArray(), work => (string)work["treatment"] == "rejuvenator");
    }

    [Fact]
    public void Optimal_finds_the_best_of_all_schedules_worked_out_here()
    {
        const int Years = 6;

        // A year with no work, the rejuvenator at 100, or the overlay at 1,000.
        static double Best(int year, double pci, int uses, double money) => year == Years ? 0 : new[]
        {
            pci - 6 + Best(year + 1, pci - 6, uses, money),
            money < 100 ? 0 : Rejuvenated(pci, uses) + Best(year + 1, Rejuvenated(pci, uses), uses + 1, money - 100),
            money < 1000 ? 0 : 74 + Best(year + 1, 74, 0, money - 1000),
        }.Max();
        static double Rejuvenated(double pci, int uses) => Math.Min(100, pci + 8 * Math.Pow(0.5, uses)) - 6 * (1 - 0.5 * Math.Pow(0.5, uses));

        workspace.Run("run", workspace.Scenario(
            $$"""
            "plugins": ["{{Plugin}}"], "solver": "optimal", "horizon": { "years": {{Years}} }, "budget": { "annual": null, "total": 1400 },
            "models": { "all": { "lossPerYear": 6 } },
            "treatments": { "overlay": { "pci": 80, "lockYears": 1 }, "oil": { "type": "rejuvenator", "unitCost": 1, "gain": 8, "saving": 0.5, "years": 1, "fade": 0.5 } }
            """,
            "id,area,pci\nA,100,70\n"));

        Assert.Equal("optimal", (string)workspace.Result["status"]);
        Assert.Equal(Best(0, 70, 0, 1400) / Years, (double)workspace.Result["averagePci"], 6);
    }
}
