using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace PavementFramework.Calibration.Tests;

public sealed class CurveTests : IDisposable
{
    private static readonly Dictionary<string, Func<double, double>> Truths = new()
    {
        ["linear"] = age => 100 - 2.4 * age,
        ["sun"] = Synthetic.Sun(17, 1.3),
        ["polynomial"] = age => 100 - 4.5 * age + 0.26 * age * age - 0.0075 * age * age * age,

        // A chain that leaves 100, 80 and 60 with a chance of 0.15 a year, and stays at 40.
        ["markov"] = age => 100 - 20 * Enumerable.Range(0, (int)age + 1).Sum(moves => Math.Min(3, moves) * Binomial.PMF(0.15, (int)age, moves)),
    };

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("linear", "linear", true)]
    [InlineData("sun", "sun", true)]
    [InlineData("polynomial", "polynomial", true)]
    [InlineData("markov", "markov", true)]
    [InlineData("polynomial", "best", true)]
    [InlineData("linear", "linear", false)]
    [InlineData("sun", "sun", false)]
    [InlineData("sun", "best", false)]
    public void The_plugin_gives_the_fitted_curve_and_that_is_the_true_one(string truth, string type, bool withAges)
    {
        Calibrate(new Synthetic(seed: 1).Surveys(_ => Truths[truth], withAges ? 200 : 500, withAges), "--type", type).Succeeds();

        var plugin = Plugin("id,area,pci\nA,1,90\n")[0];
        var fitted = workspace.Json("curves.json")["models"][0];

        // Surveys with no ages cannot say how long new pavement stays near 100, so the curves are then lined up at PCI 90.
        double lag = withAges ? 0 : FindRoots.OfFunction(age => plugin(age) - 90, 0, 20) - FindRoots.OfFunction(age => Truths[truth](age) - 90, 0, 20);
        Assert.All(Enumerable.Range(1, 25), age => Assert.Equal(Truths[truth](age), plugin(age + lag), 1.5));
        Assert.All(fitted["curve"].AsArray(), point => Assert.Equal(point.Number("pci"), plugin(point.Number("age")), 0.005));
        Assert.InRange(fitted.Number("toAge"), 20, withAges ? 25 : 30);
        Assert.InRange(fitted.Number("outliers") / fitted.Number("surveys"), 0.01, 0.05);
    }

    [Fact]
    public void A_polynomial_never_rises_though_the_surveys_do()
    {
        Calibrate("age,pci\n" + string.Concat(Enumerable.Range(1, 24).Select(age => Synthetic.Row(age, 60 + 0.15 * Math.Pow(age - 16, 2)))), "--type", "polynomial").Succeeds();

        double[] coefficients = [.. workspace.Json("models.json")["models"]["fitted"]["coefficients"].AsArray().Select(c => (double)c)];
        double At(double age) => coefficients.Select((c, power) => c * Math.Pow(age, power)).Sum();
        Assert.Equal(100, At(0));
        Assert.All(Enumerable.Range(0, 240), tenth => Assert.True(At(tenth / 10.0 + 0.1) <= At(tenth / 10.0)));
    }

    [Fact]
    public void Unrecorded_work_does_not_flatten_the_curve()
    {
        // Every third section is resurfaced at age 14, and keeps its old construction year.
        Calibrate(new Synthetic(seed: 2).Surveys(section => age => Truths["sun"](section % 3 == 0 && age >= 14 && section % 13 > 0 ? age - 14 : age)), "--type", "sun").Succeeds();

        var plugin = Plugin("id,area,pci\nA,1,90\n")[0];
        Assert.All(Enumerable.Range(1, 25), age => Assert.Equal(Truths["sun"](age), plugin(age), 1.5));
        Assert.InRange(workspace.Json("curves.json")["models"][0]["rises"].AsArray().Count, 45, 90);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(0.25, true)]
    [InlineData(0.25, false)]
    public void The_spread_of_rates_is_told_from_noise(double spread, bool withAges)
    {
        var synthetic = new Synthetic(seed: 3);
        Calibrate(synthetic.Surveys(_ => Normal.Sample(synthetic.Random, 2, 2 * spread) is var loss ? age => 100 - loss * age : null, 400, withAges), "--type", "linear").Succeeds();

        Assert.Equal(spread, workspace.Json("models.json").Number("risk.deterioration"), 0.05);
    }

    [Fact]
    public void The_held_out_survey_plays_no_part_in_its_forecast()
    {
        // All lose 2 a year for four years, and then 10 in the last two.
        string rows = string.Concat(Enumerable.Range(0, 8).SelectMany(s => new[] { (2010, 0), (2012, 4), (2014, 8), (2016, 18) }.Select(x => Synthetic.Row(s, $"{x.Item1}-01-01", 90 - 3 * s - x.Item2))));
        Calibrate("id,surveyDate,pci\n" + rows, "--type", "linear").Succeeds();

        var errors = workspace.Json("curves.json")["forecasts"].AsArray().Take(3).Select(f => ((string)f["method"], Math.Round(f.Number("bias"), 2)));
        Assert.Equal([("fitted", 6), ("straight-line", 6), ("no-change", 10)], errors);
    }

    [Fact]
    public void Groups_take_their_sections_from_a_catalog_and_leave_it_the_rest()
    {
        string[] classes = ["Arterial", "<b>lane"];
        string surveys = new Synthetic(seed: 4, noise: 0, outliers: 0).Surveys(s => age => 100 - (1 + s % 2) * age, 20, more: s => classes[s % 2]) + "X,2020-01-01,70,2010,collector\n";

        var outcome = Calibrate(surveys, "--type", "linear", "--by", "class", "--format", "html,md,csv,xlsx").Succeeds();

        var curves = Plugin("id,area,pci,class\nA,1,90,arterial\nB,1,90,<b>lane\nC,1,90,collector\nD,1,90,other\n", "\"road\",");
        Assert.Equal([90, 80, Synthetic.Sun(17, 1.1)(10), Synthetic.Sun(21, 1)(10)], curves.Select(curve => curve(10)), (a, b) => Math.Abs(a - b) < 1e-3);
        Assert.Contains("No model for class 'collector'", outcome.Error);
        Assert.DoesNotContain("<b>lane", File.ReadAllText(Path.Combine(workspace.Out, "curves.html")));
    }

    [Fact]
    public void Columns_are_mapped_and_rows_chosen_as_for_an_inventory()
    {
        string rows = string.Concat(Enumerable.Range(1, 8).Select(age => $"B;{age};{2000 + age};2000;{100 - 3 * age},0;AC\nC;{age};{2000 + age};2000;x;PCC\n"));
        string settings = workspace.Write("settings.json", """{ "columns": { "id": ["Branch", "No"], "surveyDate": "Seen", "constructionYear": "Laid" }, "match": { "Kind": "AC" } }""");

        Calibrate("Branch;No;Seen;Laid;Score;Kind\n" + rows, "--settings", settings, "--set", "columns.pci=Score").Succeeds();

        Assert.Equal(70, Plugin("id,area,pci,class\nA,1,90,arterial\n", "\"road\",")[0](10), 1e-3);
    }

    [Fact]
    public void An_embedding_program_gets_the_same_files()
    {
        using var host = new Hosting.PavementHost();
        string surveys = workspace.Write("curves.csv", "age,pci\n" + string.Concat(Enumerable.Range(1, 8).Select(age => $"{age},{100 - 3 * age}\n")));

        var result = host.CalibrateCurves(surveys, "linear", cancellationToken: TestContext.Current.CancellationToken);

        Assert.Equal(["models.json", "curves.json"], result.Write(workspace.Out, "json").Select(Path.GetFileName));
        Assert.Equal(3, workspace.Json("models.json").Number("models.fitted.lossPerYear"));
        Assert.Contains("would replace", Assert.Throws<InputException>(() => result.Write(workspace.Folder)).Message);
    }

    [Theory]
    [InlineData("age,pci\n1,98\n5,90\n9,80\n", "sun", "too few surveys")]
    [InlineData("age,pci\n7,90\n7,85\n7,80\n7,88\n7,79\n7,83\n7,86\n", "linear", "one age")]
    [InlineData("age,pci\n1,50\n3,55\n5,60\n7,70\n9,75\n11,90\n", "best", "does not fall")]
    [InlineData("age,pci\n1,50\n2,95\n3,10\n4,80\n5,30\n6,70\n7,20\n9,60\n", "sun", "more than chance")]
    [InlineData("age,pci\n1,100\n2,100\n3,100\n3.9,100\n4,0\n5,0\n6,0\n", "sun", "does not converge")]
    [InlineData("age,pci\n1,98\n5,190\n", "sun", "line 3")]
    [InlineData("id,surveyDate,pci,constructionYear\nA,2020-03-01,90,2015\nB,2020-03-01,90,2021\n", "sun", "after the survey")]
    [InlineData("id,pci\nA,90\n", "sun", "columns.surveyDate")]
    [InlineData("age,pci\n1,98\n", "sun-composite", "columns.he")]
    [InlineData("age,pci\n1,98\n", "snu", "sun")]
    public void Surveys_that_give_no_model_say_why(string surveys, string type, string message)
    {
        var outcome = Calibrate(surveys, "--type", type);

        Assert.Equal((2, false), (outcome.Code, Directory.Exists(workspace.Out)));
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public void The_13_coefficients_predict_unseen_structures()
    {
        static (double He, double Esal) Structure(int s) => (30 + s % 8 * 3, 10 * Math.Pow(1.7, s / 8 % 8));
        string surveys = new Synthetic(seed: 5).Surveys(s => Synthetic.Runway(Structure(s).He, Structure(s).Esal), 256, more: s => Synthetic.Row(Structure(s).He, Structure(s).Esal).Trim(), moreHeader: "he,esal");

        Calibrate(surveys, "--type", "sun-composite", "--format", "json,md").Succeeds();

        (double He, double Esal)[] unseen = [(34.5, 200), (40, 60), (47, 22), (46, 250)];
        var curves = Plugin("id,area,pci,he,esal\n" + string.Concat(unseen.Select((s, i) => Synthetic.Row(i, 1, 90, s.He, s.Esal))));
        Assert.All(unseen.Zip(curves), x => Assert.All(Enumerable.Range(1, 25), age => Assert.Equal(Synthetic.Runway(x.First.He, x.First.Esal)(age), x.Second(age), 1.5)));
        var open = workspace.Json("curves.json")["models"][0]["coefficients"].AsArray().Where(c => c["value"] is null).Select(c => (string)c["name"]);
        Assert.Superset(new HashSet<string> { "a2", "a4", "d" }, open.ToHashSet());
        Assert.Contains("do not determine", (string)workspace.Json("models.json")["models"]["fitted"]["assumed"]);
    }

    [Fact]
    public void Five_airports_cannot_give_the_13_coefficients()
    {
        (double He, double Esal)[] airports = [(40, 31), (34, 93), (31, 250), (36, 180), (45, 357)];
        string surveys = new Synthetic(seed: 6, noise: 1, outliers: 0).Surveys(s => Synthetic.Runway(airports[s].He, airports[s].Esal), 5, more: s => $"{airports[s].He},{airports[s].Esal}", moreHeader: "he,esal");

        var outcome = Calibrate(surveys, "--type", "sun-composite");

        Assert.Equal((2, false), (outcome.Code, Directory.Exists(workspace.Out)));
        Assert.Contains("cannot determine a1, b1, c1, a2", outcome.Error);
    }

    private Outcome Calibrate(string surveys, params string[] options) =>
        Workspace.Pavement(["calibrate", "curves", workspace.Write("surveys.csv", surveys), "--out", workspace.Out, .. options.Contains("--format") ? options : [.. options, "--format", "json"]]);

    /// <summary>Each section's curve, from the real plugin under a scenario that extends the written models.</summary>
    private Func<double, double>[] Plugin(string sections, string catalogs = "")
    {
        workspace.Write("sections.csv", sections);
        var study = Workspace.Load(workspace.Write("scenario.json", $$"""{ "extends": [{{catalogs}} "out/models.json"], "horizon": { "firstYear": 2030, "years": 2 }, "inventory": { "file": "sections.csv" } }"""));
        return [.. study.Network.Sections.Select(section => (Func<double, double>)section.Simulator.CurveOf(section.Start, 0).PciAt)];
    }
}
