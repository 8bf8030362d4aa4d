using NSubstitute;
using PavementFramework.Engine.Formulas;

namespace PavementFramework.Tests.Engine;

public sealed class FormulaTests
{
    [Theory]
    [InlineData("7/2", 3.5)]
    [InlineData("2^3", 8)]
    [InlineData("-2^2", -4)]
    [InlineData("2^3^2", 512)]
    [InlineData("2^-1", 0.5)]
    [InlineData("=1 + 2 * 3 - 8 / 4 / 2", 6)]
    [InlineData("10 - 4 - 3", 3)]
    [InlineData("1e3 + .5", 1000.5)]
    [InlineData("max(1, 5, 3) + MIN(2, 4)", 7)]
    [InlineData("Round(2.5) + Round(1.005, 2) + Floor(0.3 / 0.1)", 7.01)]
    [InlineData("Ln(Exp(2)) * Log10(100) * Sqrt(Abs(-9))", 12)]
    [InlineData("Mod(-1, 3)", 2)]
    [InlineData("If(0.1 + 0.2 = 0.3, 1, 0)", 1)]
    [InlineData("pci < 50 ? 1 : pci <= 60 ? 2 : 3", 2)]
    [InlineData("If(not pci > 70 and (class == 'MAIN' or 1 > 2), [Lane Count], 0)", 4)]
    [InlineData("If(IsBlank(traffic), 9, traffic)", 9)]
    public void A_formula_computes_as_an_engineer_expects(string text, double value) =>
        Assert.Equal(value, Formula.Parse(text, "here", "pci").Bind(Section(100)).Evaluate(60), 1e-12);

    [Theory]
    [InlineData("2 +", "position 4: a number or a name is missing")]
    [InlineData("(2 + 3", "position 7: ')' is missing")]
    [InlineData("2 pci", "position 3")]
    [InlineData("1,5", "decimals take a point")]
    [InlineData("pci > 3", "a number is needed here")]
    [InlineData("'a' * 2", "position 1: a number is needed here, not text")]
    [InlineData("Log(3)", "either base")]
    [InlineData("Sqr(3)", "Did you mean 'Sqrt'?")]
    [InlineData("Abs(1, 2)", "takes 1 value")]
    [InlineData("pci.GetType()", "position 4")]
    [InlineData("System.IO.File.Delete('x')", "position 7")]
    [InlineData("1 / (pci - 60)", "at pci = 60 gives no finite number")]
    [InlineData("If(Sqrt(-pci) > 1, 1, 2)", "no finite number")]
    [InlineData("traffic * 2", "for section A needs 'traffic', which is blank")]
    public void A_fault_is_given_with_its_position(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Formula.Parse(text, "here", "pci").Bind(Section(100)).Evaluate(60)).Message);

    [Theory]
    [InlineData('(', 200, "nest at most")]
    [InlineData('-', 200, "nest at most")]
    [InlineData('1', 5000, "at most 4000 characters")]
    public void A_formula_past_the_limits_is_refused(char repeated, int times, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Formula.Parse(new string(repeated, times) + "1", "here")).Message);

    [Fact]
    public void Sections_stay_alike_where_their_fields_make_no_difference()
    {
        var (condition, cost) = (Formula.ParseCondition("area > 50 and pci < 70", "here", "pci"), Formula.Parse("2 * (100 - pci) * area / 4", "here", "pci"));

        Assert.Equal(condition.Bind(Section(100)), condition.Bind(Section(200)));
        Assert.NotEqual(condition.Bind(Section(100)), condition.Bind(Section(10)));
        var (small, large) = (cost.Bind(Section(100)).Factor(), cost.Bind(Section(200)).Factor());
        Assert.Equal(small.Remainder, large.Remainder);
        Assert.Equal(4000, large.Factor * large.Remainder.Evaluate(60));
    }

    private static ISection Section(double area)
    {
        var section = Substitute.For<ISection>();
        section.Id.Returns("A");
        section.Number(Arg.Any<string>()).Returns(call => (string)call[0] switch { "area" => area, "Lane Count" => 4, _ => null });
        section.Text(Arg.Any<string>()).Returns(call => (string)call[0] == "class" ? "Main" : null);
        return section;
    }
}
