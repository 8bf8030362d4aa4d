using PavementFramework.TestKit;

namespace PavementFramework.Tests.Hosting;

public sealed class InitTests : IDisposable
{
    private readonly Workspace space = new();

    public void Dispose() => space.Dispose();

    [Theory]
    [InlineData("ROADWAY", "AC", "AAC", "asphalt-slurry-seal")]
    [InlineData("ROADWAY", "AC", "PCC", "concrete-slab-repair")]
    [InlineData("RUNWAY", "", "PCC", "asphalt-reconstruction")]
    [InlineData("APRON", "Concrete", "PCC", "concrete-reconstruction")]
    public void The_written_scenario_runs_unedited_and_without_warnings(string use, string first, string second, string treatment)
    {
        string scenario = Init($"Branch ID,Section ID,Use,Surface,\"True Area \"\"SqFt\"\"\",PCI\nA,01,{use},{first},10000,55\nA,02,{use},{second},20000,58\n");
        var run = space.Run("run", scenario);

        Assert.Equal((0, ""), (run.Code, run.Error));
        Assert.Equal(30000 * 0.09290304, (double)space.Result["inventory"]!["area"]!, 6);
        Assert.NotEmpty(space.Result["work"]!.AsArray());
        Assert.Matches($"{treatment} .* assumed", Workspace.Pavement("validate", scenario).Out);
    }

    [Fact]
    public void Bad_rows_and_another_scale_are_told_and_got_past()
    {
        var init = Workspace.Pavement("init", space.Write("ratings.csv", "id,length,width,rating\nA,500,28,7\nB,400,0,9\n"), "--out", space.Folder);

        Assert.Matches(@"(?s)\[rating\] \* 10.*not PCIs.*line 3 +B +'width' is 0", init.Out);
        Assert.Equal(0, space.Run("run", space.PathOf("scenario.json")).Code);
        Assert.Equal((1, 70.0), ((int)space.Result["inventory"]!["skipped"]!, Math.Round((double)space.Result["inventory"]!["meanPci"]!, 9)));
    }

    [Theory]
    [InlineData("scenario.json")]
    [InlineData("catalog.json")]
    public void A_file_of_the_user_is_never_replaced(string name)
    {
        space.Write(name, "mine");
        var init = Workspace.Pavement("init", space.Write("sections.csv", "id,area,pci\nA,500,70\n"), "--out", space.Folder);

        Assert.Equal((2, "mine"), (init.Code, File.ReadAllText(space.PathOf(name))));
        Assert.Equal(2, Directory.GetFiles(space.Folder).Length);
    }

    [Fact]
    public void The_settings_for_a_file_reach_its_reader()
    {
        space.Write("sections.txt", "id~area~pci\nid~area~pci~surveyDate\nA~1.250~70~03/04/2020\n");
        string scenario = space.Write("scenario.json", """
            {
              "extends": ["starter-road"], "horizon": { "firstYear": 2027, "years": 2 },
              "inventory": { "file": "sections.txt", "delimiter": "~", "headerRow": 2, "decimalSeparator": ",", "dateOrder": "dmy", "encoding": "utf-8" }
            }
            """);
        var section = Workspace.Load(scenario).Network.Scenario.Sections[0];

        Assert.Equal((1250, "2020-04-03"), (section.Area, section.Text("surveyDate")));
    }

    private string Init(string inventory)
    {
        Assert.Equal(0, Workspace.Pavement("init", space.Write("data/my streets.csv", inventory), "--out", space.PathOf("plan")).Code);
        return space.PathOf("plan/scenario.json");
    }
}
