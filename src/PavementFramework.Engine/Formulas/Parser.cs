using System.Globalization;

namespace PavementFramework.Engine.Formulas;

/// <summary>
/// Parses a formula by recursive descent, loosest binding first: <c>? :</c>, or, and, not, comparisons, sums, products,
/// sign, powers. So -2^2 is -4 and 2^3^2 is 512, as on paper.
/// </summary>
internal sealed class Parser(string text, string place, IReadOnlyList<string> variables)
{
    public const int MaxLength = 4000;
    public const int MaxDepth = 60;

    private static readonly NumberNode True = new(1, ValueKind.Truth);
    private static readonly NumberNode False = new(0, ValueKind.Truth);
    private static readonly NumberNode Zero = new(0);

    private List<Token> tokens = [];
    private int next;
    private int depth;

    public List<(string Name, int Position)> Fields { get; } = [];

    public HashSet<string> UsedVariables { get; } = [];

    private int Position => tokens[next].Position;

    public static InputException Fault(string text, string place, int position, string message) =>
        new(place, $"in the formula \"{(text.Length > 200 ? text[..200] + "…" : text)}\", at position {position + 1}: {message}");

    public Node Parse(ValueKind kind)
    {
        if (text.Length > MaxLength)
            throw Fault(MaxLength, $"a formula may have at most {MaxLength} characters. Compute part of it in the inventory.");
        tokens = Tokenizer.Split(text, place);
        Take("="); // Spreadsheet users begin a formula so.
        var root = Typed(Choice, kind);
        if (tokens[next].Kind != TokenKind.End)
            throw Fault(Position, $"'{tokens[next].Value}' is not expected here. An operator may be missing; decimals take a point, and a column name with spaces goes in [square brackets].");
        return root;
    }

    private Node Choice()
    {
        int at = Position;
        var test = Or();
        if (!Take("?"))
            return test;
        var then = Nested(Choice);
        Expect(":");
        return Choose(As(test, ValueKind.Truth, at), then, Nested(Choice), at);
    }

    private Node Or() => Chain(And, ValueKind.Truth, ["or"], (_, a, b) => new ChoiceNode(a, True, b));

    private Node And() => Chain(Not, ValueKind.Truth, ["and"], (_, a, b) => new ChoiceNode(a, b, False));

    private Node Not() => Take("not") ? Negate(Typed(() => Nested(Not), ValueKind.Truth)) : Comparison();

    private Node Comparison()
    {
        int at = Position;
        var left = Sum();
        if (TakeAny(["=", "<>", "<", "<=", ">", ">="]) is not { } symbol)
            return left;
        int rightAt = Position;
        var right = Sum();
        if (symbol is "=" or "<>" && (left.Kind == ValueKind.Text || right.Kind == ValueKind.Text || (left is FieldNode && right is FieldNode)))
        {
            var same = new TextEqualsNode(As(left, ValueKind.Text, at), As(right, ValueKind.Text, rightAt));
            return symbol == "=" ? same : Negate(same);
        }
        var test = new CallNode(Arithmetic.Comparisons[symbol == "<>" ? "=" : symbol], As(left, ValueKind.Number, at), As(right, ValueKind.Number, rightAt), ValueKind.Truth);
        return symbol == "<>" ? Negate(test) : test;
    }

    private Node Sum() => Chain(Product, ValueKind.Number, ["+", "-"], (symbol, a, b) => new CallNode(symbol == "+" ? Arithmetic.Add : Arithmetic.Subtract, a, b));

    private Node Product() => Chain(Signed, ValueKind.Number, ["*", "/", "%"], (symbol, a, b) =>
        new CallNode(symbol switch { "*" => Arithmetic.Multiply, "/" => Arithmetic.Divide, _ => Arithmetic.Modulo }, a, b));

    private Node Signed()
    {
        int at = Position;
        if (TakeAny(["-", "+"]) is { } sign)
            return new CallNode(Arithmetic.Multiply, new NumberNode(sign == "-" ? -1 : 1), Typed(() => Nested(Signed), ValueKind.Number));
        var value = Value();
        return Take("^") ? new CallNode(Arithmetic.Power, As(value, ValueKind.Number, at), Typed(() => Nested(Signed), ValueKind.Number)) : value;
    }

    private Node Value()
    {
        if (Take("("))
        {
            var inner = Nested(Choice);
            Expect(")");
            return inner;
        }
        var token = tokens[next];
        if (token.Kind is TokenKind.End or TokenKind.Symbol)
            throw Fault(token.Position, "a number or a name is missing here.");
        next++;
        return token.Kind switch
        {
            TokenKind.Number => new NumberNode(double.Parse(token.Value, CultureInfo.InvariantCulture)),
            TokenKind.Text => new TextNode(token.Value),
            TokenKind.Name when Take("(") => Call(token),
            TokenKind.Name when bool.TryParse(token.Value, out bool truth) => truth ? True : False,
            _ => Name(token),
        };
    }

    /// <summary>A variable, or else a field. Square brackets always mean the field.</summary>
    private Node Name(Token token)
    {
        for (int i = 0; i < variables.Count && token.Kind == TokenKind.Name; i++)
        {
            if (Names.Fold(variables[i]) != Names.Fold(token.Value))
                continue;
            UsedVariables.Add(variables[i]);
            return new VariableNode(i, variables[i] == Formula.LastTreatment ? ValueKind.Text : ValueKind.Number);
        }
        Fields.Add((token.Value, token.Position));
        return new FieldNode(token.Value);
    }

    private Node Call(Token name)
    {
        var arguments = new List<(Node Node, int At)>();
        do
        {
            int at = Position;
            arguments.Add((Nested(Choice), at));
        }
        while (Take(","));
        Expect(")");

        void Takes(int least, int most)
        {
            if (arguments.Count < least || arguments.Count > most)
                throw Fault(name.Position, $"{name.Value} takes {(least == most ? least : most == int.MaxValue ? $"{least} or more" : $"{least} or {most}")} value(s), not {arguments.Count}.");
        }

        switch (name.Value.ToLowerInvariant())
        {
            case "if":
                Takes(3, 3);
                return Choose(As(arguments[0].Node, ValueKind.Truth, arguments[0].At), arguments[1].Node, arguments[2].Node, name.Position);
            case "isblank":
                Takes(1, 1);
                return new TextEqualsNode(As(arguments[0].Node, ValueKind.Text, arguments[0].At), new TextNode(""));
            case "log":
                throw Fault(name.Position, "Log could mean either base. Write Ln for the natural logarithm or Log10.");
        }
        if (!Arithmetic.Functions.TryGetValue(name.Value, out var function))
            throw Fault(name.Position, $"'{name.Value}' is not a function. {Names.Suggest(name.Value, [.. Arithmetic.Functions.Keys, "If", "IsBlank"], "functions")}");
        Takes(function.Least, function.Most);
        var numbers = arguments.Select(a => As(a.Node, ValueKind.Number, a.At)).ToList();
        return numbers.Count == 1 ? new CallNode(function.Function, numbers[0], Zero) : numbers.Aggregate((a, b) => new CallNode(function.Function, a, b));
    }

    private ChoiceNode Choose(Node test, Node then, Node otherwise, int at)
    {
        var kind = then is FieldNode ? otherwise.Kind : then.Kind;
        return new ChoiceNode(test, As(then, kind, at), As(otherwise, kind, at));
    }

    private static ChoiceNode Negate(Node test) => new(test, False, True);

    private Node Chain(Func<Node> operand, ValueKind kind, string[] symbols, Func<string, Node, Node, Node> combine)
    {
        int at = Position;
        var left = operand();
        while (TakeAny(symbols) is { } symbol)
            left = combine(symbol, As(left, kind, at), Typed(operand, kind));
        return left;
    }

    private Node Nested(Func<Node> parse)
    {
        if (++depth > MaxDepth)
            throw Fault(Position, $"a formula may nest at most {MaxDepth} deep. Simplify it.");
        var node = parse();
        depth--;
        return node;
    }

    private Node Typed(Func<Node> parse, ValueKind kind)
    {
        int at = Position;
        return As(parse(), kind, at);
    }

    private Node As(Node node, ValueKind kind, int at)
    {
        if (node is FieldNode field && kind == ValueKind.Text)
            return field with { Kind = kind };
        return node.Kind == kind ? node : throw Fault(at, $"{Describe(kind)} is needed here, not {Describe(node.Kind)}.");
    }

    private static string Describe(ValueKind kind) => kind switch
    {
        ValueKind.Number => "a number",
        ValueKind.Text => "text",
        _ => "a comparison (such as area > 500)",
    };

    private bool Take(string symbol) => TakeAny([symbol]) is not null;

    private string? TakeAny(ReadOnlySpan<string> symbols) =>
        tokens[next].Kind == TokenKind.Symbol && symbols.Contains(tokens[next].Value) ? tokens[next++].Value : null;

    private void Expect(string symbol)
    {
        if (!Take(symbol))
            throw Fault(Position, $"'{symbol}' is missing here.");
    }

    private InputException Fault(int position, string message) => Fault(text, place, position, message);
}
