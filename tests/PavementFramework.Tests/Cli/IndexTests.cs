using System.Text.Json.Nodes;
using PavementFramework.TestKit;

namespace PavementFramework.Tests.Cli;

public sealed class IndexTests : IDisposable
{
    private const string Sections = "id,area,pci,iri\nA,100,80,1\nB,300,60,3\n";
    private const string Roughness = """ "indices": { "iri": { "next": "iri * 1.5" } } """;

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Work_sets_an_index_and_then_the_year_moves_it()
    {
        string scenario = workspace.Scenario($$"""
            {{Roughness}}, "treatments": { "overlay": { "sets": { "iri": "iri - pci / 30" } } },
            "committed": [{ "section": "B", "year": 2030, "treatment": "overlay" }], "budget": { "annual": { "2030": 3000, "2031": 0, "2032": 0 } }
            """, Sections);

        Assert.Equal(0, workspace.Run("run", scenario).Code);
        Assert.Equal([1.5, 2.25, 3.375], workspace.Result["years"].AsArray().Select(year => (double)year["indices"]["iri"]));
    }

    [Fact]
    public void A_target_on_an_index_is_planned_for_proven_and_reported()
    {
        string scenario = workspace.Scenario($$"""
            {{Roughness}}, "treatments": { "overlay": { "sets": { "iri": 1 } } }, "solver": "optimal", "objective": "min-cost",
            "targets": { "ride": { "index": "iri", "maxMean": { "2032": 2 } } }
            """, Sections);

        Assert.Equal(0, workspace.Run("run", scenario, "--format", "json,md").Code);
        Assert.Equal((100 * 3.375 + 300 * 1.5) / 400, (double)workspace.Result["years"][2]["indices"]["iri"], 1e-5);
        Assert.Equal("optimal", (string)workspace.Result["status"]);
        Assert.Contains("mean iri at most 2", File.ReadAllText(Path.Combine(workspace.Out, "report.md")), StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void An_explanation_shows_the_index_that_bars_a_treatment()
    {
        string scenario = workspace.Scenario($$"""{{Roughness}}, "treatments": { "overlay": { "when": "iri < 2" } }""", Sections);

        var explain = workspace.Run("explain", scenario, "--section", "B", "--format", "json");

        Assert.Matches(@"Opening iri[^\n]*\n *2030 +60\.0 +3\.00 ", explain.Out);
        var years = JsonNode.Parse(File.ReadAllText(Path.Combine(workspace.Out, "explain.json")))["years"].AsArray();
        Assert.Equal([3, 4.5, 6.75], years.Select(year => (double)year["openingIndices"]["iri"]));
    }

    [Fact]
    public void A_report_gives_an_indexs_title_and_says_where_its_default_stood_in()
    {
        workspace.Run("run", workspace.Scenario(""" "indices": { "iri": { "title": "Roughness in metres", "default": 2 } } """, "id,area,pci,iri\nA,100,80,1\nB,300,60,\n"), "--format", "json,md");

        Assert.Contains("Roughness in metres, with no work", File.ReadAllText(Path.Combine(workspace.Out, "report.md")));
        Assert.Contains(workspace.Result["warnings"].AsArray(), warning => ((string)warning).StartsWith("1 section (B): the index 'iri' has no value", StringComparison.Ordinal));
    }

    [Fact]
    public void Next_year_opens_at_this_years_index()
    {
        string scenario = workspace.Scenario($$"""{{Roughness}}, "budget": { "annual": 0 }""", Sections);
        workspace.Run("run", scenario, "--format", "csv");
        Assert.Equal(0, Workspace.Pavement("advance", scenario, "--done", Path.Combine(workspace.Out, "plan.csv"), "--out", workspace.PathOf("next")).Code);

        workspace.Run("run", workspace.PathOf("next/scenario.json"));
        Assert.Equal(2.5 * 1.5 * 1.5, (double)workspace.Result["years"][0]["indices"]["iri"], 1e-6);
    }

    [Fact]
    public void A_new_reading_replaces_the_forecast()
    {
        string scenario = workspace.Scenario($$"""{{Roughness}}, "budget": { "annual": 0 }""", Sections), survey = workspace.Write("new.csv", "id,pci,iri\nA,70,5\nB,50,\n");
        workspace.Run("run", scenario, "--format", "csv");
        Workspace.Pavement("advance", scenario, "--done", Path.Combine(workspace.Out, "plan.csv"), "--survey", survey, "--out", workspace.PathOf("next"));

        workspace.Run("run", workspace.PathOf("next/scenario.json"));
        Assert.Equal((5 + 3 * 4.5) / 4 * 1.5, (double)workspace.Result["years"][0]["indices"]["iri"], 1e-6);
    }

    [Theory]
    [InlineData(""" "indices": { "rut": {} } """, "rut")]
    [InlineData(""" "indices": { "age": {} } """, "already means something else")]
    [InlineData(""" "indices": { "iri": { "next": "iri / (iri - 1)" } } """, "indices.iri.next")]
    [InlineData(Roughness + """, "treatments": { "overlay": { "sets": { "irl": 1 } } } """, "'iri'")]
    [InlineData(Roughness + """, "targets": { "ride": { "maxMean": 2 } } """, "Name one with")]
    public void A_mistake_about_an_index_is_named(string members, string expected)
    {
        var outcome = workspace.Run("run", workspace.Scenario(members, Sections));
        Assert.Equal(2, outcome.Code);
        Assert.Contains(expected, outcome.Error);
    }

    [Theory]
    [InlineData(""" "loss": "1 + (100 - pci) / 10" """)]
    [InlineData(""" "points": [[100, 1], [0, 11]] """)]
    public void A_yearly_loss_is_taken_from_the_pci_at_the_start_of_each_year(string loss)
    {
        workspace.Run("run", workspace.Scenario($$"""
            "models": { "all": null, "own": { "type": "yearly-loss", {{loss}} } }, "budget": { "annual": 0 }
            """, "id,area,pci\nA,100,80\n"));

        Assert.Equal([77, 73.7, 70.07], workspace.Result["years"].AsArray().Select(year => Math.Round((double)year["meanPci"], 6)));
    }

    [Fact]
    public void An_expression_treatment_can_slow_the_loss()
    {
        workspace.Run("run", workspace.Scenario("""
            "treatments": { "overlay": null, "seal": { "type": "expression", "pci": "pci + 5", "drr": 0.5, "drrYears": 2, "unitCost": 1, "lockYears": 5 } },
            "committed": [{ "section": "A", "year": 2030, "treatment": "seal" }]
            """, "id,area,pci\nA,100,80\n"));

        Assert.Equal([84, 82.5, 80.5], workspace.Result["years"].AsArray().Select(year => (double)year["meanPci"]));
    }
}
