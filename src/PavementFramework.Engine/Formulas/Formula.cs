using System.Globalization;

namespace PavementFramework.Engine.Formulas;

/// <summary>
/// A user's formula or condition: the one evaluator behind inventories, selectors, prices, models and treatments.
/// Formulas are equal when they compute the same thing, so sections whose fields make no difference stay alike.
/// </summary>
internal sealed class Formula : IFormula, IEquatable<Formula>
{
    /// <summary>The one variable that holds text. Its value is passed apart from the numbers.</summary>
    public const string LastTreatment = "lastTreatment";

    private readonly Source source;
    private readonly Node root;

    // For messages only: the section that this formula was bound to.
    private readonly string? sectionId;

    private Formula(Source source, Node root, string? sectionId = null) => (this.source, this.root, this.sectionId) = (source, root, sectionId);

    public string Text => source.Text;

    /// <summary>The fields that the formula reads, as typed.</summary>
    public IEnumerable<string> Fields => source.Fields.Select(f => f.Name);

    public bool ReadsFields => source.Fields.Count > 0;

    /// <summary>The value, if it no longer depends on anything. A condition is 1 or 0.</summary>
    public double? Constant => root is NumberNode { Value: var value } && double.IsFinite(value) ? value : null;

    /// <summary>Parses a formula that gives a number. Names other than <paramref name="variables"/> are fields.</summary>
    /// <param name="text">What the user wrote.</param>
    /// <param name="place">Where, for messages.</param>
    /// <param name="variables">The names whose values <see cref="Evaluate(ReadOnlySpan{double})"/> takes.</param>
    public static Formula Parse(string text, string place, params IReadOnlyList<string> variables) => Parse(text, place, variables, ValueKind.Number);

    /// <summary>Parses a formula that is true or false.</summary>
    public static Formula ParseCondition(string text, string place, params IReadOnlyList<string> variables) => Parse(text, place, variables, ValueKind.Truth);

    /// <summary>Refuses a formula that names a field outside <paramref name="known"/>.</summary>
    public void CheckFields(IEnumerable<string> known)
    {
        var names = known.ToList();
        var folded = names.Select(Names.Fold).ToHashSet();
        foreach (var (name, position) in source.Fields)
        {
            if (!folded.Contains(Names.Fold(name)))
                throw Parser.Fault(source.Text, source.Place, position, $"'{name}' is not a field or variable. {Names.Suggest(name, source.Variables.Concat(names), "names")}");
        }
    }

    public bool Uses(string variable) => source.UsedVariables.Contains(variable);

    public Formula Bind(ISection section) => ReadsFields ? new(source, root.Bind(section), section.Id) : this;

    IFormula IFormula.BindTo(ISection section) => Bind(section);

    public double Evaluate(params ReadOnlySpan<double> variables) => Evaluate(variables, null);

    public double Evaluate(ReadOnlySpan<double> variables, string? lastTreatment)
    {
        try
        {
            double value = root.Number(new Scope(variables, lastTreatment));
            return double.IsFinite(value) ? value : throw new FormulaFault(FormulaFault.NotANumber);
        }
        catch (FormulaFault fault)
        {
            throw Error(fault.Message, variables);
        }
    }

    public bool Holds(ReadOnlySpan<double> variables = default, string? lastTreatment = null) => Evaluate(variables, lastTreatment) != 0;

    /// <summary>An error about this formula's value, naming the section and the variables.</summary>
    public InputException Error(string problem, ReadOnlySpan<double> variables)
    {
        var values = source.Variables.Zip(variables.ToArray())
            .Where(v => Uses(v.First) && v.First != LastTreatment)
            .Select(v => string.Create(CultureInfo.InvariantCulture, $"{v.First} = {v.Second:0.###}"))
            .ToList();
        string section = sectionId is null ? "" : $" for section {sectionId}";
        string at = values.Count == 0 ? "" : $" at {string.Join(", ", values)}";
        return new InputException(source.Place, $"the formula \"{Text}\"{section}{at} {problem}");
    }

    /// <summary>
    /// Splits a bound formula into a constant and the rest, so that <c>area * (100 - pci)</c> leaves sections of any area alike.
    /// </summary>
    public (double Factor, Formula Remainder) Factor()
    {
        var (factor, rest) = Arithmetic.Factor(root);
        return double.IsFinite(factor) ? (factor, new Formula(source, rest, sectionId)) : (1, this);
    }

    public bool Equals(Formula? other) => other is not null && root.Equals(other.root);

    public override bool Equals(object? obj) => Equals(obj as Formula);

    public override int GetHashCode() => root.GetHashCode();

    public override string ToString() => Text;

    private static Formula Parse(string text, string place, IReadOnlyList<string> variables, ValueKind kind)
    {
        var parser = new Parser(text, place, variables);
        var root = parser.Parse(kind);
        return new Formula(new Source(text, place, variables, parser.Fields, parser.UsedVariables), root);
    }

    private sealed record Source(string Text, string Place, IReadOnlyList<string> Variables, List<(string Name, int Position)> Fields, HashSet<string> UsedVariables);
}
