namespace PavementFramework.Engine.Formulas;

internal enum ValueKind
{
    Number,
    Text,
    Truth,
}

/// <summary>The variables' values during one evaluation.</summary>
internal readonly ref struct Scope(ReadOnlySpan<double> variables, string? lastTreatment)
{
    public ReadOnlySpan<double> Variables { get; } = variables;

    public string? LastTreatment { get; } = lastTreatment;
}

/// <summary>Why a formula has no value. <see cref="Formula"/> adds the place.</summary>
internal sealed class FormulaFault(string message) : Exception(message)
{
    public const string NotANumber = "gives no finite number. Check it for a division by zero, or the root or logarithm of a negative number.";
}

/// <summary>A part of a parsed formula. The parser has checked kinds, so only the fitting accessor is called. Truth is 1 or 0.</summary>
internal abstract record Node(ValueKind Kind)
{
    public virtual bool IsConstant => false;

    public virtual double Number(Scope scope) => throw new InvalidOperationException("Not a number.");

    public virtual string Text(Scope scope) => throw new InvalidOperationException("Not text.");

    /// <summary>Fills in a section's fields, and works out whatever then depends on no variable.</summary>
    public virtual Node Bind(ISection section) => this;
}

internal sealed record NumberNode(double Value, ValueKind Kind = ValueKind.Number) : Node(Kind)
{
    public override bool IsConstant => true;

    public override double Number(Scope scope) => Value;
}

internal sealed record TextNode(string Value) : Node(ValueKind.Text)
{
    public override bool IsConstant => true;

    public override string Text(Scope scope) => Value;
}

internal sealed record VariableNode(int Index, ValueKind Kind) : Node(Kind)
{
    public override double Number(Scope scope) => scope.Variables[Index];

    public override string Text(Scope scope) => scope.LastTreatment ?? "";
}

/// <summary>A field, read as a number unless the parser found it beside text.</summary>
internal sealed record FieldNode(string Name, ValueKind Kind = ValueKind.Number) : Node(Kind)
{
    public override double Number(Scope scope) => throw new InvalidOperationException($"The formula reads the field '{Name}': call BindTo first.");

    public override Node Bind(ISection section) => Kind == ValueKind.Text
        ? new TextNode(section.Text(Name) ?? "")
        : section.Number(Name) is { } value ? new NumberNode(value) : new BlankNode(Name);
}

/// <summary>A blank cell where a number is needed. It is an error only if the evaluation reaches it.</summary>
internal sealed record BlankNode(string Name) : Node(ValueKind.Number)
{
    public override double Number(Scope scope) =>
        throw new FormulaFault($"needs '{Name}', which is blank. Fill the cell, or guard it with IsBlank({Name}).");
}

internal sealed record ChoiceNode(Node Test, Node Then, Node Else) : Node(Then.Kind)
{
    public override double Number(Scope scope) => (Test.Number(scope) != 0 ? Then : Else).Number(scope);

    public override string Text(Scope scope) => (Test.Number(scope) != 0 ? Then : Else).Text(scope);

    public override Node Bind(ISection section)
    {
        var test = Test.Bind(section);
        if (test is NumberNode known)
            return (known.Value != 0 ? Then : Else).Bind(section);
        return new ChoiceNode(test, Then.Bind(section), Else.Bind(section));
    }
}

internal sealed record TextEqualsNode(Node Left, Node Right) : Node(ValueKind.Truth)
{
    public override double Number(Scope scope) => Left.Text(scope).Equals(Right.Text(scope), StringComparison.OrdinalIgnoreCase) ? 1 : 0;

    public override Node Bind(ISection section)
    {
        var bound = new TextEqualsNode(Left.Bind(section), Right.Bind(section));
        return bound.Left.IsConstant && bound.Right.IsConstant ? new NumberNode(bound.Number(default), Kind) : bound;
    }
}

/// <summary>An operator or function of two numbers. Functions of one ignore the second.</summary>
internal sealed record CallNode(Func<double, double, double> Function, Node Left, Node Right, ValueKind Kind = ValueKind.Number) : Node(Kind)
{
    public override double Number(Scope scope)
    {
        double value = Function(Left.Number(scope), Right.Number(scope));
        return double.IsNaN(value) ? throw new FormulaFault(FormulaFault.NotANumber) : value;
    }

    public override Node Bind(ISection section)
    {
        var (left, right) = (Left.Bind(section), Right.Bind(section));
        return left is NumberNode a && right is NumberNode b && Function(a.Value, b.Value) is not double.NaN and var value
            ? new NumberNode(value, Kind)
            : this with { Left = left, Right = right };
    }
}
