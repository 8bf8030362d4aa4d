using PavementFramework.Engine.Results;
using PavementFramework.Hosting;

namespace PavementFramework.Plugins.Tests;

/// <summary>The numbers of Ling, Wang, Liu and Tian, Appl. Sci. 2024, 14(9), 3850. docs/paper.md explains each.</summary>
public sealed class PaperTests : IDisposable
{
    private readonly Workspace workspace = new();

    // Tables 1 and 2: region, airport, he, ESAL, alpha, beta.
    public static TheoryData<string, string, double, double, double, double> Table2 => new()
    {
        { "middle-runway", "CZX", 39.89, 31, 167.6163, 0.3366 },
        { "middle-runway", "DLC", 34.11, 93, 125.9302, 0.3105 },
        { "middle-runway", "TAO", 30.74, 320, 92.5086, 0.2906 },
        { "middle-runway", "XMN", 32.95, 135, 114.7053, 0.3041 },
        { "middle-runway", "SHA", 44.79, 357, 104.9870, 0.3287 },
        { "terminal-runway", "DLC", 35.95, 47, 187.4970, 0.3074 },
        { "terminal-runway", "TAO", 34.42, 160, 133.8690, 0.2955 },
        { "terminal-runway", "XMN", 32.11, 68, 160.0943, 0.2944 },
        { "terminal-runway", "SHA", 40.15, 179, 140.8225, 0.3094 },
        { "taxiway", "CZX", 51.58, 8, 478.9010, 0.2529 },
        { "taxiway", "DLC", 34.11, 19, 264.9978, 0.2108 },
        { "taxiway", "TAO", 34.42, 54, 196.3031, 0.2037 },
        { "taxiway", "XMN", 31.26, 27, 226.6756, 0.2021 },
    };

    public void Dispose() => workspace.Dispose();

    [Theory]
    [MemberData(nameof(Table2))]
    public void Table_3_gives_table_2s_alpha_and_a_fixed_share_of_its_beta(string region, string airport, double he, double esal, double alpha, double beta)
    {
        var fitted = Parameters(FormattableString.Invariant($"\"coefficients\": \"{region}\", \"he\": {he}, \"esal\": {esal}"));

        if (region == "taxiway" && airport != "CZX")
            Assert.InRange(fitted.Alpha / alpha, 1.055, 1.115);
        else
            Assert.Equal(alpha, fitted.Alpha, 0.02);
        Assert.Equal(region switch { "middle-runway" => 1.502, "terminal-runway" => 1.239, _ => 1 }, beta / fitted.Beta, region == "taxiway" ? 0.0125 : 0.001);
    }

    [Theory]
    [InlineData(16, 42, 39.89, true)] // CZX
    [InlineData(17.5, 56, 51.58, true)]
    [InlineData(21, 32, 34.11, true)] // DLC
    [InlineData(16, 37, 35.95, true)]
    [InlineData(13, 32, 30.74, true)] // TAO
    [InlineData(18, 34, 34.42, true)]
    [InlineData(22, 30, 32.95, true)] // XMN
    [InlineData(20, 30, 32.11, true)]
    [InlineData(18, 33, 31.26, false)]
    [InlineData(37, 38, 44.79, false)] // SHA
    public void Equation_7_gives_table_1s_thickness_where_the_table_agrees_with_itself(double overlay, double slab, double he, bool agrees)
    {
        double Alpha(FormattableString thickness) => Parameters($"\"coefficients\": \"taxiway\", \"esal\": 50, {FormattableString.Invariant(thickness)}").Alpha;

        double fromLayers = Alpha($"\"hF\": {overlay}, \"hR\": {slab}, \"CF\": 1, \"CR\": 0.75, \"F\": 0.95");

        Assert.Equal(agrees, Alpha($"\"he\": {he - 0.01}") < fromLayers && fromLayers < Alpha($"\"he\": {he + 0.01}"));
    }

    [Fact]
    public void Equation_8_gives_the_crack_control_coefficient()
    {
        const string Layers = "\"coefficients\": \"taxiway\", \"esal\": 50, \"hF\": 16, \"hR\": 42, \"CF\": 1, \"CR\": 0.75";

        // (0.08534 · 200 − 0.3594 · 80 + 106.2946) / 100
        Assert.Equal(Parameters($"{Layers}, \"F\": 0.946106").Alpha, Parameters($"{Layers}, \"ns\": 20000, \"k0\": 80").Alpha, 1e-6);
    }

    [Theory]
    [InlineData("0.0134", 88.38, 83.93, 0.005)]
    [InlineData("0.01", 89.155, 84.852, 0.0005)]
    public void Wux_untreated_ends_2017_as_the_paper_says(string deflection, double terminal, double middle, double within)
    {
        var untreated = Workspace.Load(Workspace.Example("wux"), $"models.terminal-runway.deflection={deflection}", $"models.middle-runway.deflection={deflection}").DoNothing;

        Assert.Equal(terminal, untreated.PathOf(0)[^1], within);
        Assert.Equal(middle, untreated.PathOf(7)[^1], within);
    }

    [Theory]
    [InlineData("pruned")]
    [InlineData("exhaustive")]
    public void Idp_gives_table_6_and_the_papers_plan(string solver)
    {
        var run = Wux(solver);

        var table6 = run.Solver.Solution.Stages.Single(s => s is { Pass: "forward", Year: 2013 }).Dots;
        Assert.Equal([0, 24409, 27460, 33285, 48818, 51869, 54920, 57694, 60745], table6.Select(d => Math.Round(d.Cost)));
        Assert.Equal([0, 0.975, 1.107, 1.279, 1.950, 2.082, 2.214, 2.254, 2.386], table6.Select(d => Math.Round(d.FinalMeanPci - table6[0].FinalMeanPci, 3)));
        Assert.All(run.Solver.Solution.Stages.Where(s => s.Pass == "backward"), stage => Assert.Equal(0, stage.Chosen));
        Assert.Equal(["5# 2013 fog-seal", "6# 2014 crack-filling", "7# 2014 crack-filling"], Work(run));
        Assert.Equal(77425.59, run.Verdict.TotalCost, 0.005);
        Assert.Equal(90.377, run.Replay.Totals[^1].MeanPci, 0.0005);
    }

    [Theory]
    [InlineData("optimal")]
    [InlineData("mip")]
    public void The_cheapest_plan_is_two_recyclings(string solver)
    {
        var run = Wux(solver);

        Assert.Equal(["5# 2014 hot-mix-recycled-ac", "6# 2015 hot-mix-recycled-ac"], Work(run));
        Assert.Equal(68809.14, run.Verdict.TotalCost, 0.005);
        Assert.Equal(90.018, run.Replay.Totals[^1].MeanPci, 0.0005);
        Assert.Equal(RunStatus.Optimal, run.Status);
    }

    [Fact]
    public void The_example_of_section_2_4_has_five_dots()
    {
        workspace.Write("sections.csv", "id,area,pci\nA,1,94\nB,1,94\nC,1,94\n");
        string scenario = workspace.Write("scenario.json", """
            {
              "horizon": { "firstYear": 2020, "years": 1 },
              "inventory": { "file": "sections.csv" },
              "models": { "all": { "type": "linear", "lossPerYear": 4 } },
              "treatments": { "I": { "type": "jump", "b": 4, "unitCost": 5 }, "II": { "type": "jump", "b": 6, "unitCost": 8 } },
              "budget": { "annual": 13 }
            }
            """);

        var stage = Workspace.Load(scenario).Run(new SolveOptions { Solver = "idp-exhaustive" }).Solver.Solution.Stages[0];

        Assert.Equal((27, 16, 5), (stage.Enumerated, stage.Measured, stage.DotCount));
        Assert.Contains((10, 92.67), stage.Dots.Select(d => (d.Cost, Math.Round(d.FinalMeanPci, 2))));
    }

    [Fact]
    public void The_catalog_has_the_five_treatments_each_with_its_label()
    {
        string scenario = workspace.Write("scenario.json", $$"""{ "extends": ["{{Workspace.Example("wux").Replace('\\', '/')}}", "ling-2024"] }""");

        var treatments = Workspace.Load(scenario).Network.Scenario.Treatments;

        Assert.Equal(5, treatments.Count);
        Assert.All(treatments, t => Assert.NotNull(t.Origin.Assumed));
    }

    private static Run Wux(string solver) => Workspace.Load(Workspace.Example("wux")).Run(new SolveOptions { Solver = solver });

    private static IEnumerable<string> Work(Run run) =>
        run.Replay.Work.Select(w => $"{run.Scenario.Sections.Ids[w.Section]} {run.Scenario.FirstYear + w.Year} {run.Scenario.Treatments[w.Treatment].Name}");

    /// <summary>Equation 1's parameters, read back from two points of the plugin's curve.</summary>
    private (double Alpha, double Beta) Parameters(string settings)
    {
        var curve = workspace.Curve($"\"type\": \"sun-composite\", {settings}");
        double Line(double age) => Math.Log(-Math.Log(1 - curve.PciAt(age) / 100));

        double beta = (Line(1) - Line(20)) / Math.Log(20);
        return (Math.Exp(Line(1) / beta), beta);
    }
}
