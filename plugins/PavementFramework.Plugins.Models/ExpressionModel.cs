using System.ComponentModel;

namespace PavementFramework.Plugins.Models;

public sealed record ExpressionModelSettings
{
    [Description("The PCI as a formula of age and the section's fields.")]
    [FormulaVariables("age")]
    public required IFormula Pci { get; init; }
}

[Plugin("expression", "A formula of age and the section's fields, kept within 0-100 and held level once it would turn upward.")]
public sealed class ExpressionModel(ExpressionModelSettings settings) : IDeteriorationModel
{
    private readonly IFormula formula = settings.Pci;
    private HeldCurve? curve;

    // Made on first use: most bound copies are only compared with an equal one, and dropped.
    private HeldCurve Curve => curve ??= new HeldCurve(age => formula.Evaluate(age));

    public IDeteriorationModel BindTo(ISection section) => new ExpressionModel(settings with { Pci = formula.BindTo(section) });

    public double PciAt(double age) => Curve.PciAt(age);

    public IEnumerable<string> Warnings() => Curve.Warnings();

    public override bool Equals(object? obj) => obj is ExpressionModel other && formula.Equals(other.formula);

    public override int GetHashCode() => formula.GetHashCode();
}
