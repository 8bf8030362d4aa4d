using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Results;
using PavementFramework.Hosting;

namespace PavementFramework.Tests.Hosting;

public sealed class InitTests : IDisposable
{
    private readonly Workspace space = new();

    public void Dispose() => space.Dispose();

    [Theory]
    [InlineData("ROADWAY", "AC", "AAC", "asphalt-surface-seal")]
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
    public void A_draft_names_its_open_line_and_runs_once_that_is_completed()
    {
        string file = space.Write("streets.csv", "id,area_m2,Q,ADT\nA,5000,55,9000\nB,5000,80,400\n"), scenario = Path.Combine(space.Out, "scenario.json");
        var init = Workspace.Pavement("init", file, "--out", space.Out);
        int line = Array.FindIndex(File.ReadAllLines(scenario), text => text.Contains("\"pci\": \"?\"")) + 1;

        Assert.Equal(2, init.Code);
        Assert.Matches($@"line {line} \(columns.pci\).*It may be: 'Q'\.", init.Error);
        Assert.Contains($"line {line} (inventory.columns.pci): this line is still to be completed", space.Run("run", scenario).Error);

        File.WriteAllText(scenario, File.ReadAllText(scenario).Replace("\"?\"", "\"Q\""));

        Assert.Equal(0, space.Run("run", scenario).Code);
        Assert.Contains("may hold your edits", Workspace.Pavement("init", file, "--out", space.Out).Error);
    }

    [Fact]
    public void An_answer_replaces_a_draft_that_was_not_edited()
    {
        string file = space.Write("streets.csv", "id,size,Q\nA,5000,5\nB,5000,8\n");
        Workspace.Pavement("init", file, "--out", space.Out);
        string[] answers = ["columns.pci=Q", "columns.area=size", "units.area=yd2"];
        var init = Workspace.Pavement(["init", file, "--out", space.Out, .. answers.SelectMany(answer => new[] { "--set", $"inventory.{answer}" })]);

        Assert.Equal((0, 0), (init.Code, space.Run("run", Path.Combine(space.Out, "scenario.json")).Code));
        Assert.Equal((8361.27, 65), (Math.Round((double)space.Result["inventory"]!["area"]!, 2), (double)space.Result["inventory"]!["meanPci"]!));
    }

    [Fact]
    public void A_locked_output_is_found_before_the_scenario_is_read()
    {
        using var excel = new FileStream(space.Write("out/plan.csv", "old"), FileMode.Open, FileAccess.ReadWrite, FileShare.None);

        Assert.Contains("open in Excel", space.Run("run", "absent.json", "--format", "csv").Error);
        Assert.Equal(0, space.Run("run", Workspace.Example("wux"), "--format", "json").Code);
    }

    [Theory]
    [InlineData(1, 60, 12, false)]
    [InlineData(2, 400, 12, false)]
    [InlineData(3, 2600, 30, true)]
    public void A_town_gets_a_plan_that_an_engineer_could_sign(int seed, int blocks, int lowestPci, bool capsReconstruction)
    {
        var (random, pci) = (new Random(seed), 0);
        string Block(int n)
        {
            pci = n % 4 == 0 ? random.Next(lowestPci, 100) : Math.Clamp(pci + random.Next(-9, 10), 0, 100);
            return $"{n},Street {n / 8},Avenue {n % 8},Avenue {n % 8 + 1},{(n / 8 % 5 == 0 ? "Minor Arterial" : "Local")},{random.Next(6000, 20000)},{pci}\n";
        }
        string scenario = Init("Section ID,Street Name,From Street,To Street,Functional Class,Area (ft2),PCI\n" + string.Concat(Enumerable.Range(0, blocks).Select(Block)));

        var study = Workspace.Load(scenario);
        var run = study.Run(new SolveOptions());

        double Failed(Func<int, double> pciOf) => Enumerable.Range(0, blocks).Where(s => pciOf(s) < 25).Sum(s => run.Scenario.Sections.Areas[s]);
        double[] firstJobs = [.. Job.In(run.Network, run.Replay.Work).Where(job => job.Year == 0).Select(job => job.Cost).Order()];
        Assert.True(run.Verdict.MeetsAll);
        Assert.True(Failed(s => run.Replay.PathOf(s)[^1]) < Failed(s => run.Network.Sections[s].Start.Pci));
        Assert.Equal(capsReconstruction, run.Scenario.Budgets.Any(budget => budget.Category == "reconstruction"));
        Assert.DoesNotContain(study.Review(run, new SolveOptions()).Objections, objection => objection.Kind == ObjectionKind.OneTreatment);
        Assert.True(firstJobs[firstJobs.Length / 2] >= 15_000);
        Assert.All(run.Replay.Work, item => Assert.True(item is { PciAfter: >= 45, PciBefore: <= 98 }));
        Assert.Equal([(2, 65), (1, 55)], run.Network.Sections.Select(s => (s.Weight, s.CriticalPci)).Distinct());
        Assert.Matches(@"^Street 0 from Avenue 0 to Avenue \d$", run.Scenario.ProjectOf(0));
    }

    [Fact]
    public void An_airfield_with_no_uses_keeps_its_runway_above_its_critical_PCI()
    {
        var init = Workspace.Pavement("init", space.Write("field.csv", "Section,area,PCI\n09/27,90000,64\nTWY A,30000,70\nB2,4000,80\nMain Apron,50000,50\n"), "--out", space.Folder);
        var run = Workspace.Load(space.PathOf("scenario.json")).Run(new SolveOptions());

        Assert.Contains($"Runways stay at PCI 70 or above, from {run.Scenario.FirstYear + 2}.", init.Out);
        Assert.Equal([70, 65, 65, 60], run.Network.Sections.Select(s => s.CriticalPci));
        Assert.All(run.Replay.PathOf(0)[2..].ToArray(), pci => Assert.InRange(pci, 70, 100));
    }

    [Fact]
    public void A_street_s_end_on_which_a_section_s_rows_differ_costs_no_section()
    {
        string scenario = Init("Section ID,Name,From,To,Area,PCI\n1,Oak,A,B,900,60\n1,Oak,A St,B,900,60\n2,Oak,B,C,900,62\n");

        Assert.Equal(2, Workspace.Load(scenario).Network.Sections.Length);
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
