using System.Globalization;
using PavementFramework.Engine;
using PavementFramework.Engine.Scenarios;

namespace PavementFramework.Testing;

/// <summary>What the host hands to a plugin, made by hand for a test.</summary>
public static class Fakes
{
    /// <summary>A section. As in the host, field names ignore case, spaces and underscores, and any other field is blank.</summary>
    /// <param name="id">Its id.</param>
    /// <param name="area">Its area in m2.</param>
    /// <param name="fields">Its further fields, each a number or text.</param>
    public static ISection Section(string id, double area, params IEnumerable<(string Name, object Value)> fields)
    {
        var values = fields.Append((Name: "id", Value: id)).Append((Name: "area", Value: area)).ToLookup(field => Names.Fold(field.Name), field => field.Value);
        return new FakeSection(id, area, field => values[Names.Fold(field)].FirstOrDefault());
    }

    /// <summary>The host's own curve, with its inverse, over a function.</summary>
    /// <param name="pciAt">The PCI at an age: within 0-100, and never rising.</param>
    public static ICurve Curve(Func<double, double> pciAt) => new Engine.Simulation.Curve(new FunctionModel(pciAt), OriginOf("curve"));

    /// <summary>A formula, as the host would read it for a setting.</summary>
    /// <param name="text">The formula.</param>
    /// <param name="variables">The names in the setting's <see cref="FormulaVariablesAttribute"/>.</param>
    /// <exception cref="InputException">The text is not a formula.</exception>
    public static IFormula Formula(string text, params IReadOnlyList<string> variables) => Engine.Formulas.Formula.Parse(text, "formula", variables);

    internal static Origin OriginOf(string name) => new(name, "", "under test", "check");
}

internal sealed class FunctionModel(Func<double, double> pciAt) : IDeteriorationModel
{
    public double PciAt(double age) => pciAt(age);
}

internal sealed class FakeSection(string id, double area, Func<string, object?> valueOf) : ISection
{
    public string Id => id;

    public double Area => area;

    public double? Number(string field) => Text(field) is not { } text ? null
        : double.TryParse(text, CultureInfo.InvariantCulture, out double number) ? number
        : throw new InputException($"section {id}", $"'{field}' is \"{text}\", and must be a number.");

    public string? Text(string field) => Convert.ToString(valueOf(field), CultureInfo.InvariantCulture)?.Trim() is { Length: > 0 } text ? text : null;
}
