using System.Globalization;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using PavementFramework.Hosting;

namespace PavementFramework.Tests.Hosting;

public sealed class EmbeddingTests : IDisposable
{
    private readonly Workspace workspace = new();
    private readonly PavementHost host = new();

    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    public void Dispose()
    {
        host.Dispose();
        workspace.Dispose();
    }

    [Fact]
    public void A_program_in_another_culture_gets_the_command_lines_figures_and_keeps_its_culture()
    {
        string scenario = workspace.Scenario("\"targets\": { \"all\": { \"minMeanPci\": 99.5 } }");
        workspace.Run("run", scenario, "--set", "budget.annual=2500.5", "--format", "json,csv");
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (commas.NumberFormat.NumberDecimalSeparator, commas.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = commas;

        var plan = host.Load(scenario, ["budget.annual=2500.5"], Stop).Run();
        var files = plan.Write(workspace.PathOf("embedded"), "csv");
        var fault = Assert.Throws<InputException>(() => host.Load(scenario, ["treatments.overlay.minPci=100.5"], Stop));

        Assert.Same(commas, CultureInfo.CurrentCulture);
        Assert.Contains("not 100.5", fault.Message);
        Assert.Equal(File.ReadAllText(workspace.PathOf("out/plan.csv")), File.ReadAllText(Assert.Single(files)));
        Assert.Equal(("targets-missed", (double)workspace.Result["totalCost"], (double)workspace.Result["averagePci"]), (plan.Status, plan.TotalCost, plan.AveragePci));
        Assert.True(JsonNode.DeepEquals(workspace.Result["years"], JsonNode.Parse(plan.Json.GetProperty("years").GetRawText())));
    }

    [Theory]
    [InlineData("compare", "--solvers", "worst-first,benefit-cost")]
    [InlineData("sweep", "--budgets", "1000,5000")]
    [InlineData("risk", "--seed", "7")]
    [InlineData("explain", "--section", "B")]
    public void Each_study_writes_what_its_command_writes(string command, string option, string value)
    {
        static string Timeless(string file) => System.Text.RegularExpressions.Regex.Replace(File.ReadAllText(file), "\"seconds\": *[^,}]+", "");
        var scenario = host.Load(workspace.Scenario(), cancellationToken: Stop);
        workspace.Run(command, workspace.Scenario(), option, value);

        var result = command switch
        {
            "compare" => scenario.Compare(value.Split(',')),
            "sweep" => scenario.Sweep(new SweepRequest { Budgets = [1000, 5000] }),
            "risk" => scenario.Risk(seed: 7),
            _ => scenario.Explain(value),
        };

        Assert.Equal(Timeless(workspace.PathOf($"out/{command}.json")), Timeless(Assert.Single(result.Write(workspace.PathOf("embedded"), "json"))));
    }

    [Fact]
    public void An_evaluated_plan_is_priced_and_its_file_is_kept()
    {
        const string Mine = "section,year,treatment,note\nB,2031,overlay,mine\n";
        string file = workspace.Write("out/plan.csv", Mine);

        var plan = host.Load(workspace.Scenario(), cancellationToken: Stop).Evaluate(file, Stop);
        plan.Write(workspace.Out, "json", "csv");

        Assert.Equal((2000, "feasible", Mine), (plan.TotalCost, (string)workspace.Result["status"], File.ReadAllText(file)));
    }

    [Fact]
    public void An_interrupt_from_the_progress_callback_gives_a_marked_plan()
    {
        using var interrupt = new CancellationTokenSource();

        var plan = host.Load(workspace.Scenario(), cancellationToken: Stop).Run(new SolveOptions { Progress = (_, _) => interrupt.Cancel(), Interrupt = interrupt.Token });

        Assert.Equal(("feasible", "interrupt"), (plan.Status, plan.StoppedBy));
    }

    [Fact]
    public void A_plugin_gets_the_programs_services()
    {
        string scenario = workspace.Scenario(
            $$""" "plugins": ["{{Fixture.Plugin("Unsound")}}"], "models": { "all": { "type": "served", "lossPerYear": null } } """,
            "id,area,pci\nA,100,80\n");
        using var serving = new PavementHost(addServices: services => services.AddSingleton<Func<string, double>>(_ => 7));

        var loaded = serving.Load(scenario, cancellationToken: Stop);

        Assert.Equal(73, loaded.Run().Json.GetProperty("years")[0].GetProperty("doNothingMeanPci").GetDouble(), 9);
        Assert.EndsWith("Unsound.dll", Assert.Single(loaded.OutsidePlugins));
        Assert.Throws<PluginException>(() => host.Load(scenario, cancellationToken: Stop));
    }

    [Fact]
    public void An_inventory_alone_is_enough_to_start()
    {
        var scenario = host.Load(host.Init(workspace.Write("streets.csv", "id,area_m2,pci\nA,100,80\nB,300,40\n"), workspace.Out, cancellationToken: Stop), cancellationToken: Stop);

        Assert.Equal((2, 400, 50), (scenario.Sections, scenario.Area, scenario.MeanPci));
    }

    [Fact]
    public void Surveys_on_a_straight_line_give_its_slope()
    {
        string surveys = workspace.Write("surveys.csv", "id,surveyDate,age,pci\n" + string.Concat(Enumerable.Range(1, 12).Select(age => $"S{age},2020-06-01,{age},{100 - 3 * age}\n")));

        host.CalibrateCurves(surveys, "linear", cancellationToken: Stop).Write(workspace.Out, "json");

        Assert.Matches("\"lossPerYear\": *3\\b(?!\\.)", File.ReadAllText(workspace.PathOf("out/models.json")));
    }

    [Fact]
    public void Surveys_around_the_work_give_its_jump()
    {
        int[] before = [60, 66, 71, 75, 80, 84];
        string surveys = workspace.Write("surveys.csv", "id,surveyDate,pci\n" + string.Concat(before.Select(pci => $"{pci},2020-06-01,{pci}\n{pci},2020-06-01,{pci + 9}\n")));
        string work = workspace.Write("work.csv", "id,date,treatment\n" + string.Concat(before.Select(pci => $"{pci},2020-06-01,seal\n")));

        var fitted = host.CalibrateEffects(surveys, work, cancellationToken: Stop).Json.GetProperty("treatments")[0];

        // The least noise that the fit allows for tilts a and b a little, but not the jump that they give.
        Assert.All(before, pci => Assert.Equal(9, fitted.GetProperty("a").GetDouble() * Math.Log(pci) + fitted.GetProperty("b").GetDouble(), tolerance: 0.005));
    }

    [Fact]
    public void A_folder_that_is_no_installation_is_refused() =>
        Assert.Contains("config/defaults.json is missing", Assert.Throws<InputException>(() => new PavementHost(workspace.Folder)).Message);
}
