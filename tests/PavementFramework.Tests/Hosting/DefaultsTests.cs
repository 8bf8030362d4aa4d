using System.Text.Json;
using PavementFramework.TestKit;

namespace PavementFramework.Tests.Hosting;

public sealed class DefaultsTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    private string Report => File.ReadAllText(Path.Combine(workspace.Out, "report.md"));

    [Fact]
    public void An_agencys_defaults_dress_the_report_and_are_recorded()
    {
        workspace.Write("agency/own/words/en-US/ours.txt", "chapter.method = How we reckoned");
        var outcome = Run("""{ "report": { "agency": "City of Elm", "templates": "own", "language": "en-US" } } // ours""", workspace.Scenario());

        Assert.Equal(0, outcome.Code);
        Assert.Contains("City of Elm", Report);
        Assert.Contains("How we reckoned", Report);
        Assert.Contains("defaults:defaults.json", workspace.Result["inputs"]["files"].ToJsonString());
    }

    [Fact]
    public void The_scenario_wins_over_them()
    {
        Run("""{ "report": { "agency": "City of Elm", "language": "none" } }""", workspace.Scenario(""" "report": { "agency": "Ash County", "language": "en-GB" } """));

        Assert.Contains("Ash County", Report);
        Assert.DoesNotContain("City of Elm", Report);
    }

    [Fact]
    public void Their_plugins_supply_a_type_that_the_scenario_lacks()
    {
        string scenario = workspace.Scenario(""" "treatments": { "fog": { "type": "fog-seal", "unitCost": 1 } } """, "id,area,pci,trucksPerDay\nA,100,70,10\n");

        Assert.Equal(0, Run($$"""{ "plugins": [{{JsonSerializer.Serialize(ReleasedTests.Stored("plugins"))}}] }""", scenario).Code);
        Assert.Contains("FogSeal.dll", workspace.Result["inputs"]["plugins"].ToJsonString());
    }

    [Fact]
    public void Their_plugins_are_not_read_for_a_scenario_that_needs_none()
    {
        workspace.Write("agency/broken/broken.dll", "not a plugin");

        Assert.Equal(0, Run("""{ "plugins": ["broken"] }""", workspace.Scenario()).Code);
    }

    [Theory]
    [InlineData("""{ "solver": "worst-first" }""", "'solver' cannot be set here")]
    [InlineData("""{ "compare": ["optimal"] }""", "cannot be set here")]
    [InlineData("""{ "report": { "agnecy": "Elm" } }""", "report.agency")]
    [InlineData("""{ "plugins": "ours" }""", "Write [\"ours\"]")]
    [InlineData("{ \"report\": { \"agency\": \"Montr\uFFFDal\" } }", "UTF-8")]
    [InlineData("""{ "report": { "logo": "gone.png" } }""", "gone.png does not exist")]
    [InlineData("{\n\"report\": { \"logo\": \"C:\\logo.png\" } }", "line 2")]
    public void A_mistake_in_them_names_their_file(string defaults, string expected)
    {
        var outcome = Run(defaults, workspace.Scenario());

        Assert.Equal(2, outcome.Code);
        Assert.Contains("defaults.json", outcome.Error);
        Assert.Contains(expected, outcome.Error);
    }

    [Fact]
    public void Validate_names_them_and_where_does_not_need_them()
    {
        Outcome With(string defaults, params string[] args) => Workspace.Interruptible(args, CancellationToken.None, workspace.Write("agency/defaults.json", defaults));

        Assert.Contains("defaults.json", With("{}", "validate", workspace.Scenario()).Out);
        Assert.Equal(0, With("{ broken", "where").Code);
    }

    private Outcome Run(string defaults, string scenario) =>
        Workspace.Interruptible(["run", scenario, "--out", workspace.Out, "--format", "json,md"], CancellationToken.None, workspace.Write("agency/defaults.json", defaults));
}
