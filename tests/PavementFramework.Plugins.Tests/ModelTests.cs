using CsCheck;

namespace PavementFramework.Plugins.Tests;

public sealed class ModelTests : IDisposable
{
    private const string Composite = """ "type": "sun-composite", "coefficients": "middle-runway" """;

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData(""" "type": "sun", "alpha": 14, "beta": 1.2 """, 14, 63.212056)]
    [InlineData(""" "type": "sun", "alpha": 14, "beta": 1.2 """, 0, 100)]
    [InlineData(""" "type": "linear", "lossPerYear": 4 """, 30, 0)]
    [InlineData(""" "type": "polynomial", "coefficients": [100, -4, 0.1] """, 10, 70)]
    [InlineData(""" "type": "polynomial", "coefficients": [100, -4, 0.1] """, 35, 60)]
    [InlineData(""" "type": "polynomial", "coefficients": [100, -6, 0.05] """, 150, 0)]
    [InlineData(""" "type": "table", "points": [[2, 95], [12, 70], [20, 30]] """, 0, 95)]
    [InlineData(""" "type": "table", "points": [[2, 95], [12, 70], [20, 30]] """, 15, 55)]
    [InlineData(""" "type": "table", "points": [[2, 95], [12, 70], [20, 30]] """, 50, 30)]
    [InlineData(""" "type": "markov", "bands": [100, 60, 20], "transitions": [[0.8, 0.2, 0], [0, 0.5, 0.5], [0, 0, 1]] """, 2, 81.6)]
    [InlineData(""" "type": "markov", "bands": [100, 60, 20], "transitions": [[0.8, 0.2, 0], [0, 0.5, 0.5], [0, 0, 1]] """, 0.5, 96)]
    [InlineData(""" "type": "expression", "pci": "100 - area * age^2 / 2" """, 7, 75.5)]
    [InlineData(""" "type": "expression", "pci": "110 - 3 * age" """, 1, 100)]
    public void A_curve_has_the_value_worked_out_by_hand(string model, double age, double pci) => Assert.Equal(pci, workspace.Curve(model).PciAt(age), 1e-6);

    [Theory]
    [InlineData(""" "type": "table", "points": [[0, 100], [5, 80], [9, 80], [20, 30]] """, 80, 5)]
    [InlineData(""" "type": "table", "points": [[0, 100], [5.5, 80], [9, 80], [20.25, 30]] """, 80, 5.5)]
    [InlineData(""" "type": "table", "points": [[0, 100], [5.5, 80], [9, 80], [20.25, 30]] """, 30, 20.25)]
    [InlineData(""" "type": "table", "points": [[0, 100], [5.5, 80], [9, 80], [20.25, 30]] """, 10, 200)]
    [InlineData(""" "type": "table", "points": [[0, 90], [20, 30]] """, 95, 0)]
    [InlineData(""" "type": "linear", "lossPerYear": 3 """, 0, 100 / 3.0)]
    public void The_age_of_a_pci_is_the_earliest_and_at_most_200(string model, double pci, double age) => Assert.Equal(age, workspace.Curve(model).AgeOf(pci), 1e-8);

    [Fact]
    public void The_inverse_of_suns_curve_agrees_with_its_closed_form()
    {
        var curve = workspace.Curve(""" "type": "sun", "alpha": 17, "beta": 1.1 """);

        // CsCheck seeds only its first iteration, so all the cases are drawn in that one.
        Gen.Double[8, 99.999].Array[2000].Sample(
            pcis => Assert.All(pcis, pci => Assert.Equal(17 / Math.Pow(-Math.Log(1 - pci / 100), 1 / 1.1), curve.AgeOf(pci), 1e-9)), seed: "0000000000a1", iter: 1, threads: 1);
    }

    [Theory]
    [InlineData(""" "type": "table", "points": [[0, 90], [5, 95]] """, "the PCI must not")]
    [InlineData(""" "type": "markov", "bands": [100, 50], "transitions": [[0.8, 0.3], [0, 1]] """, "row 1 adds up to 1.1")]
    [InlineData(""" "type": "markov", "bands": [100, 50], "transitions": [[0.8, 0.2], [0.1, 0.9]] """, "better band")]
    [InlineData(""" "type": "polynomial", "coefficients": [0.1, -4, 100] """, "starting with the PCI at age 0")]
    [InlineData(""" "type": "expression", "pci": "100 - Ln(age - 1)" """, "no finite number")]
    [InlineData(""" "type": "sun-composite", "coefficients": "runway", "he": 40, "esal": 50 """, "middle-runway")]
    [InlineData(""" "type": "sun-composite", "coefficients": "taxiway", "hF": 10, "esal": 50 """, "Give he, or all of")]
    public void A_curve_that_cannot_be_is_bad_input(string model, string remedy)
    {
        var fault = Assert.Throws<InputException>(() => workspace.Curve(model));

        Assert.Contains("scenario.json, line 4", fault.Message);
        Assert.Contains(remedy, fault.Message);
    }

    [Fact]
    public void A_field_overrides_a_numeric_setting_where_it_is_filled_in()
    {
        var study = workspace.Study(OneSection.Linear, "id,area,pci,Loss per year\nA,1,60,1\nB,1,60,\n");

        Assert.Equal([59, 56], new[] { study.DoNothing.PathOf(0)[0], study.DoNothing.PathOf(1)[0] }.Select(pci => Math.Round(pci, 9)));
        Assert.Contains("sections.csv, line 2 (section A)", Assert.Throws<InputException>(() => workspace.Study(OneSection.Linear, "id,area,pci,lossPerYear\nA,1,60,-1\n")).Message);
    }

    [Fact]
    public void With_traffic_growth_each_years_loss_comes_from_that_years_curve()
    {
        double Loss(int esal, int age) => workspace.Curve($"{Composite}, \"he\": 39, \"esal\": {esal}") is var curve ? curve.PciAt(age) - curve.PciAt(age + 1) : 0;

        var path = workspace.Study($"{Composite}, \"he\": 39, \"esal\": 100, \"trafficGrowth\": 0.1", "id,area,constructionYear\nA,1,2027\n").DoNothing.EndPci;

        Assert.Equal(Loss(110, 4), path[0] - path[1], 1e-9);
        Assert.Equal(Loss(121, 5), path[1] - path[2], 1e-9);
    }

    [Theory]
    [InlineData(""" "he": 39, "esal": 58, "deflection": 30 """, "measured value")]
    [InlineData(""" "he": 20, "esal": 58 """, "he is outside")]
    [InlineData(""" "he": 39, "esal": 900 """, "esal is outside")]
    [InlineData(""" "he": 39, "esal": 58 """, "falls below PCI 70")]
    public void The_papers_curves_warn_outside_their_data(string settings, string warning) =>
        Assert.Contains(warning, workspace.Run("run", workspace.Scenario($"{Composite}, {settings}"), "--solver", "worst-first", "--set", "budget.annual=0").Error);
}
