using System.Text;

namespace PavementFramework.Tests.Hosting;

public sealed class LayerTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Objects_merge_lists_replace_null_removes_and_paths_follow_their_file()
    {
        workspace.Scenario(""" "treatments": { "overlay": { "match": { "class": ["main", "side"] } }, "b:seal": { "type": "jump", "b": 1, "unitCost": 1 }, "gone": { "type": "reset", "unitCost": 1 } } """);
        workspace.Write("other/drop.json", """{ "extends": "../base.json", "treatments": { "gone": null } }""");
        string top = workspace.Write("other/top.json", """
            { // Comments and trailing commas are fine.
              "extends": ["..\\scenario.json", "drop.json"],
              "treatments": { "overlay": { "match": { "class": ["side"] } } },
              "budget": null,
            }
            """);

        var scenario = Workspace.Load(top, "treatments.overlay.unitCost=12.5", "name=Plain text").Network.Scenario;

        Assert.Equal(["overlay", "b:seal"], scenario.Treatments.Select(t => t.Name));
        Assert.Equal((12.5, 2, "class is side"), (scenario.Treatments[0].UnitCost.Flat, scenario.Treatments[0].LockYears, scenario.Treatments[0].Selector.ToString()));
        Assert.Equal(("Plain text", 3, 0), (scenario.Name, scenario.Sections.Count, scenario.Budgets.Count));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("latin1", false)]
    public void A_scenario_opens_however_notepad_saved_it(string name, bool withMark)
    {
        string path = workspace.Scenario(""" "name": "Zürich" """);
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(path, [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(File.ReadAllText(path).ReplaceLineEndings("\r\n"))]);

        Assert.Equal("Zürich", Workspace.Load(path).Network.Scenario.Name);
    }
}
