using System.Text;

namespace PavementFramework.Calibration.Tests;

/// <summary>The surveys here are the real plugins' own forecasts under a known catalog.</summary>
public sealed class EffectTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData(0, 0, "linear", 0.6, 4)]
    [InlineData(0, 0, "rewind", 0.7, 3)]
    [InlineData(1, 0, "linear", 0.6, 4)]
    [InlineData(4, 0.04, "linear", 0.8, 6)]
    [InlineData(2, 0.04, "linear", 0, 1)]
    public void A_known_treatment_is_recovered(double noise, double outliers, string recovery, double drr, int years)
    {
        var (surveys, work) = History(new Synthetic(seed: 1, noise, outliers), FormattableString.Invariant($"\"recovery\": \"{recovery}\", \"drr\": {drr}, \"drrYears\": {years}"), noise > 2 ? 300 : noise > 0 ? 150 : 60);

        Calibrate(surveys, work, "json").Succeeds();

        var fitted = workspace.Json("treatments.json")["treatments"]["slurry-seal"];
        Assert.All(new[] { 55, 65, 75 }, pci => Assert.Equal(-15 * Math.Log(pci) + 74, fitted.Number("a") * Math.Log(pci) + fitted.Number("b"), 0.3 + 0.25 * noise));
        Assert.Equal(drr, fitted.Number("drr"), 0.04 + 0.04 * noise);
        Assert.Equal(years, fitted.Number("drrYears"), noise > 1 ? 1 : 0);
        Assert.Equal(recovery, (string)fitted["recovery"]);
    }

    [Fact]
    public void A_reduction_that_is_over_before_the_first_survey_is_not_determined()
    {
        var (surveys, work) = History(new Synthetic(seed: 1, noise: 0, outliers: 0), "\"recovery\": \"rewind\", \"drr\": 0.7, \"drrYears\": 3", 60, isSurveyedAtOnce: false);

        Assert.Contains("too late to determine its drr", Calibrate(surveys, work, "json").Succeeds().Error);
        Assert.Null(workspace.Json("effects.json")["treatments"][0]["drr"]);
    }

    [Fact]
    public void Surveys_on_the_day_of_the_work_give_the_jump_and_the_catalog_keeps_its_price()
    {
        int[] before = [60, 66, 71, 75, 80, 84];
        string surveys = "id,surveyDate,pci\n" + string.Concat(before.Select(pci => Synthetic.Row(pci, "2020-06-01", pci - 20 * Math.Log(pci) + 93) + Synthetic.Row(pci, "2020-06-01", pci)));
        string work = "id,date,treatment\n" + string.Concat(before.Select(pci => $"{pci},2020-06-01,slurry-seal\n")) + "99,2020-06-01,patch\n";

        Assert.Contains("No effect for 'patch'", Calibrate(surveys, work, "json,html,md,csv").Succeeds().Error);

        var fitted = workspace.Json("effects.json")["treatments"][0];
        Assert.Equal([-20, 93, 1], [fitted.Number("a"), fitted.Number("b"), fitted.Number("rSquared")], (a, b) => Math.Abs(a - b) < 0.05);
        Assert.Null(fitted["drr"]);
        workspace.Write("sections.csv", "id,area,pci\nA,10,70\n");
        string scenario = workspace.Write("scenario.json", """{ "extends": ["road", "out/treatments.json"], "horizon": { "firstYear": 2030, "years": 1 }, "inventory": { "file": "sections.csv" } }""");
        var job = Hosting.Planning.Evaluator.Evaluate(Workspace.Load(scenario), workspace.Write("plan.csv", "section,year,treatment\nA,2030,slurry-seal\n"), TestContext.Current.CancellationToken).Replay.Work[0];
        Assert.Equal(60, job.Cost);
        Assert.Equal(70 - 20 * Math.Log(70) + 93, job.PciAfter, 0.01);
    }

    [Theory]
    [InlineData("id,year,treatment\nA,2020,seal\n", "too few jobs")]
    [InlineData("id,year,treatment\nB,2020,seal\n", "none of its sections")]
    [InlineData("id,year,kind\nA,2020,seal\n", "work.columns.treatment")]
    public void Work_that_gives_no_effect_says_why(string work, string message)
    {
        var outcome = Calibrate("id,surveyDate,pci\nA,2019-05-01,70\nA,2021-05-01,80\n", work, "json");

        Assert.Equal((2, false), (outcome.Code, Directory.Exists(workspace.Out)));
        Assert.Contains(message, outcome.Error);
    }

    private Outcome Calibrate(string surveys, string work, string formats) =>
        Workspace.Pavement("calibrate", "effects", workspace.Write("surveys.csv", surveys), "--work", workspace.Write("work.csv", work), "--out", workspace.Out, "--format", formats);

    /// <summary>Yearly surveys from 2001 to 2014, with a seal at the start of 2005 on two sections of three.</summary>
    private (string Surveys, string Work) History(Synthetic synthetic, string slowing, int sections, bool isSurveyedAtOnce = true)
    {
        workspace.Write("sections.csv", "id,area,constructionYear\n" + string.Concat(Enumerable.Range(0, sections).Select(s => $"{s},1,{1998 - s % 14}\n")));
        string scenario = workspace.Write("truth.json", $$"""
            {
              "horizon": { "firstYear": 2000, "years": 14 }, "inventory": { "file": "sections.csv" },
              "models": { "all": { "type": "polynomial", "coefficients": [100, -1.5, -0.04] } },
              "treatments": { "slurry-seal": { "type": "jump", "unitCost": 1, "a": -15, "b": 74, {{slowing}} } }
            }
            """);
        string plan = "section,year,treatment\n" + string.Concat(Enumerable.Range(0, sections).Where(s => s % 3 > 0).Select(s => $"{s},2005,slurry-seal\n"));
        var replay = Hosting.Planning.Evaluator.Evaluate(Workspace.Load(scenario), workspace.Write("plan.csv", plan)).Replay;
        var surveys = new StringBuilder("id,surveyDate,pci,constructionYear\n");
        foreach (var (i, pci) in replay.EndPci.Index())
            surveys.Append(Synthetic.Row(i / 14, $"{2000 + i % 14}-12-31", synthetic.Survey(pci), 1998 - i / 14 % 14));
        foreach (var job in replay.Work.Where(_ => isSurveyedAtOnce))
            surveys.Append(Synthetic.Row(job.Section, "2005-01-02", synthetic.Survey(job.PciAfter), 1998 - job.Section % 14));
        return (surveys.ToString(), plan.Replace(",2005,", ",2005-01-01,"));
    }
}
