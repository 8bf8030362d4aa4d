namespace PavementFramework.Tests.Engine;

public sealed class ProjectTests : IDisposable
{
    private const string Head = "id,area,pci,name,from,to,class\n";

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("1,100,60,Oak St,1st Ave,2nd Ave,a\n2,100,65,Oak St,2nd Ave,3rd Ave,a", "Oak St from 1st Ave to 3rd Ave")]
    [InlineData("1,100,60,Oak St,Oak St & Elm,Ash & Oak St,a\n2,100,65,Oak St,OAK ST & ASH,Oak St & Fir,a", "Oak St from Elm to Fir")]
    [InlineData("1,100,60,SR 9,1.50,2.25,a\n2,100,65,SR 9,0,1.5,a", "SR 9 from 0 to 2.25")]
    [InlineData("1,100,60,Oak,A,B,a\n2,100,81,Oak,B,C,a", "Oak from A to B|Oak from B to C")]
    [InlineData("1,100,60,Oak,A,B,a\n2,100,60,Elm,B,C,a", "Oak from A to B|Elm from B to C")]
    [InlineData("1,100,60,Oak,A,B,a\n2,100,60,Oak,C,D,a", "Oak from A to B|Oak from C to D")]
    [InlineData("1,100,60,Oak,A,B,a\n2,100,60,Oak,B,C,b", "Oak from A to B|Oak from B to C")]
    [InlineData("1,100,60,Oak,A,Dead End,a\n2,100,60,Oak,Dead End,C,a", "Oak from A to Dead End|Oak from Dead End to C")]
    [InlineData("1,100,60,Oak,A,B,a\n2,100,61,Oak,B,C,a\n3,100,70,Oak,C,D,a", "Oak from A to C|Oak from C to D")]
    [InlineData("1,50,60,Oak,A,B,a\n2,50,60,Oak,B,C,a\n3,50,60,Oak,A,A,a", "Oak from A to C")]
    [InlineData("1,200,60,Oak,A,B,a\n2,200,60,Oak,A,B,a", "Oak from A to B|Oak from A to B (2)")]
    public void Touching_alike_sections_of_a_street_are_joined_within_the_limits(string rows, string projects)
    {
        string scenario = workspace.Scenario(""" "projects": { "form": { "maxArea": 250 } }, "targets": { "a": { "match": { "class": "a" }, "minMeanPci": 1 } } """, Head + rows);

        Assert.Equal(projects.Split('|'), Projects(scenario).Distinct());
    }

    [Fact]
    public void A_job_that_skips_a_block_lists_each_of_its_pieces()
    {
        string scenario = workspace.Scenario("""
            "projects": { "form": { "maxSpread": 50 }, "memberTolerance": 5 }, "treatments": { "overlay": { "maxPci": 70, "lockYears": 9 } }, "budget": { "annual": 1e6 }
            """, Head + "1,100,50,Oak,Ash,Birch,a\n2,100,95,Oak,Birch,Cedar,a\n3,100,50,Oak,Cedar,Dell,a\n");

        workspace.Run("run", scenario, "--format", "md");

        Assert.Contains("| Oak | Ash; Cedar | Birch; Dell |", File.ReadAllText(Path.Combine(workspace.Out, "report.md")));
    }

    [Fact]
    public void Lines_whose_ends_meet_are_joined()
    {
        static string Line(int id, string from, string to) =>
            $$"""{ "type": "Feature", "properties": { "id": {{id}}, "branch": "Oak", "area": 100, "pci": 60 }, "geometry": { "type": "LineString", "coordinates": [[{{from}}, 45], [{{to}}, 45]] } }""";
        workspace.Write("streets.geojson", $$"""{ "type": "FeatureCollection", "features": [{{Line(1, "10", "10.001")}}, {{Line(2, "10.002", "10.001004")}}, {{Line(3, "10.0021", "10.003")}}] }""");

        Assert.Equal(["Oak", "Oak", "Oak (3)"], Projects(workspace.Scenario(""" "projects": { "form": true }, "inventory": { "file": "streets.geojson" } """)));
    }

    [Fact]
    public void The_table_of_projects_can_be_edited_and_given_back()
    {
        const string Rows = Head + "1,100,60,Oak,A,B,a\n2,100,61,Oak,B,C,a\n3,100,90,Oak,C,D,a";
        workspace.Run("run", workspace.Scenario(""" "projects": { "form": {} } """, Rows), "--format", "csv");
        workspace.Write("mine.csv", File.ReadAllText(workspace.PathOf("out/projects.csv")).Replace("Oak from C to D", "Oak from A to C"));

        Assert.Equal(["Oak from A to C"], Projects(workspace.Scenario(""" "projects": { "file": "mine.csv" } """, Rows)).Distinct());
    }

    [Fact]
    public void A_member_far_outside_the_window_is_left_out_of_the_job_and_pays_upkeep()
    {
        string scenario = workspace.Scenario(
            """
            "horizon": { "years": 1 }, "projects": { "groupBy": "name", "memberTolerance": 5 }, "upkeep": { "unitCost": 1 },
            "treatments": { "overlay": { "maxPci": 70, "fixedCost": 300 } }
            """,
            Head + "1,100,40,Oak,A,B,a\n2,100,75,Oak,B,C,a\n3,100,76,Oak,C,D,a");

        workspace.Run("run", scenario, "--format", "json,csv");

        Assert.Equal([("1", "Oak", 1150.0), ("2", "Oak", 1150.0)], workspace.Result["work"].AsArray().Select(w => ((string)w["section"], (string)w["project"], (double)w["cost"])));
        Assert.Equal((2400.0, 100.0), ((double)workspace.Result["totalCost"], (double)workspace.Result["years"][0]["upkeep"]));
        Assert.Equal(0, Workspace.Pavement("evaluate", scenario, "--plan", workspace.PathOf("out/plan.csv"), "--out", workspace.PathOf("again")).Code);
    }

    private static IEnumerable<string> Projects(string path)
    {
        var scenario = Workspace.Load(path).Network.Scenario;
        return Enumerable.Range(0, scenario.Sections.Count).Select(scenario.ProjectOf);
    }
}
