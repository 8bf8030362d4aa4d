namespace PavementFramework.Tests.Cli;

public sealed class EvaluateTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("plan.csv", 9000)]
    [InlineData("plan.xlsx", 9000)]
    [InlineData("plan.csv", 0)]
    [InlineData("plan.xlsx", 0)]
    public void A_runs_own_plan_comes_back_unchanged(string file, int budget)
    {
        string scenario = workspace.Scenario($"\"budget\": {{ \"annual\": {budget} }}", "id,area,pci\n007,100,50\n=1+1,100,51\nTotal,100,52\n跑道,100,53\n\"a,\"\"b\",100,54\n1.10,100,55\n");
        workspace.Run("run", scenario, "--format", "json,csv,xlsx");
        var (planned, bytes) = (workspace.Result, File.ReadAllBytes(Path.Combine(workspace.Out, file)));

        var outcome = workspace.Run("evaluate", scenario, "--plan", Path.Combine(workspace.Out, file), "--format", "json,csv,xlsx");

        Assert.Equal((0, planned["work"].ToJsonString()), (outcome.Code, workspace.Result["work"].ToJsonString()));
        Assert.Equal(bytes, File.ReadAllBytes(Path.Combine(workspace.Out, file)));
    }

    [Theory]
    [InlineData("", "B,2030,overlay\nC,2030,overlay", "budget.annual: The work of 2030 takes 5,000.00, which is 2,000.00 more")]
    [InlineData("", "A,2030,overlay\nA,2031,overlay", "lockYears: Section A gets overlay in 2031, but an earlier treatment locks it until 2032")]
    [InlineData(""" "treatments": { "overlay": { "maxPci": 70 } } """, "A,2030,overlay", "maxPci: Section A gets overlay in 2030, but its PCI, 80.0, is above")]
    [InlineData(""" "treatments": { "overlay": { "match": { "class": "side" } } } """, "A,2030,overlay", "match: Section A")]
    [InlineData(""" "closed": [{ "years": 2030 }] """, "A,2030,overlay", "closed: Section A")]
    [InlineData(""" "committed": [{ "section": "B", "year": 2031, "treatment": "overlay" }] """, "A,2030,overlay", "committed: Section B gets no work in 2031")]
    [InlineData(""" "projects": { "groupBy": "class" } """, "B,2030,overlay", "projects: Section C gets no work in 2030")]
    [InlineData(""" "projects": { "groupBy": "class" }, "budget": null, "closed": [{ "match": { "id": "C" }, "years": 2030 }] """, "B,2030,overlay", "closed: Section B")]
    [InlineData(""" "projects": { "groupBy": "class" }, "budget": null, "treatments": { "overlay": { "match": { "id": "B" } } } """, "B,2030,overlay\nC,2030,overlay", "projects: Section C gets overlay")]
    public void A_broken_rule_is_named_and_the_work_is_priced_all_the_same(string members, string rows, string broken)
    {
        var outcome = workspace.Run("evaluate", workspace.Scenario(members), "--plan", workspace.Write("mine.csv", $"Section,Year,Treatment\n{rows}\n"));

        Assert.Contains(broken, outcome.Out);
        Assert.Equal((3, "rules-broken", rows.Split('\n').Length), (outcome.Code, (string)workspace.Result["status"], workspace.Result["work"].AsArray().Count));
    }

    [Fact]
    public void A_row_that_breaks_several_rules_names_them_all()
    {
        string scenario = workspace.Scenario(""" "treatments": { "overlay": { "maxPci": 85 } }, "closed": [{ "years": 2031 }] """);

        var outcome = workspace.Run("evaluate", scenario, "--plan", workspace.Write("mine.csv", "section,year,treatment\nA,2030,overlay\nA,2031,overlay\n"));

        Assert.All(["lockYears: Section A", "maxPci: Section A", "closed: Section A"], rule => Assert.Contains(rule, outcome.Out));
    }

    [Fact]
    public void Rows_that_cannot_be_used_are_reported_together()
    {
        string plan = workspace.Write("mine.csv", "section;year;treatment\nZ;2030;overlay\nA;2029;overlay\nA;2030;overlya\nb;2030;Overlay\nB;2030;overlay\n");

        var outcome = workspace.Run("evaluate", workspace.Scenario(), "--plan", plan);

        Assert.Equal(2, outcome.Code);
        Assert.All(["4 rows", "line 2: there is no section 'Z'", "line 3: '2029'", "line 4: there is no treatment 'overlya'. Did you mean 'overlay'?", "line 6: section B already has work"], part => Assert.Contains(part, outcome.Error));
    }
}
