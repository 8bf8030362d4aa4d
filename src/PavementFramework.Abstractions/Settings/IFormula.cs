namespace PavementFramework;

/// <summary>
/// A setting that the user writes as a formula. The host checks it at load against the section fields and the names in
/// the property's <see cref="FormulaVariablesAttribute"/>.
/// </summary>
public interface IFormula
{
    /// <summary>The formula with one section's fields filled in. Sections that give the same formula give equal results.</summary>
    /// <param name="section">The section whose fields the formula reads.</param>
    IFormula BindTo(ISection section);

    /// <summary>The formula's value, always finite. Bind the formula first if it may read a field.</summary>
    /// <param name="variables">The values of the variables, in the attribute's order.</param>
    double Evaluate(params ReadOnlySpan<double> variables);
}
