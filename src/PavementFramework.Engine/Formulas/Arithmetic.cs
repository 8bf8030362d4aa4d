namespace PavementFramework.Engine.Formulas;

/// <summary>Everything that a formula can compute.</summary>
internal static class Arithmetic
{
    /// <summary>Numbers this near compare as equal, so that 0.1 + 0.2 = 0.3 holds and rounding noise decides nothing.</summary>
    private const double Near = 1e-9;

    public static readonly Func<double, double, double> Multiply = (a, b) => a * b;
    public static readonly Func<double, double, double> Divide = (a, b) => a / b;
    public static readonly Func<double, double, double> Add = (a, b) => a + b;
    public static readonly Func<double, double, double> Subtract = (a, b) => a - b;
    public static readonly Func<double, double, double> Power = Math.Pow;

    /// <summary>With the divisor's sign, as a spreadsheet's MOD.</summary>
    public static readonly Func<double, double, double> Modulo = (a, b) => a - b * Math.Floor(a / b);

    public static readonly Dictionary<string, Func<double, double, double>> Comparisons = new()
    {
        ["="] = (a, b) => Math.Abs(a - b) <= Near ? 1 : 0,
        ["<"] = (a, b) => a < b - Near ? 1 : 0,
        ["<="] = (a, b) => a <= b + Near ? 1 : 0,
        [">"] = (a, b) => a > b + Near ? 1 : 0,
        [">="] = (a, b) => a >= b - Near ? 1 : 0,
    };

    /// <summary>Functions of numbers, with how many they take. More than two are folded from the left; a second left out is 0.</summary>
    public static readonly Dictionary<string, (int Least, int Most, Func<double, double, double> Function)> Functions = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Abs"] = (1, 1, (a, _) => Math.Abs(a)),
        ["Sqrt"] = (1, 1, (a, _) => Math.Sqrt(a)),
        ["Exp"] = (1, 1, (a, _) => Math.Exp(a)),
        ["Ln"] = (1, 1, (a, _) => Math.Log(a)),
        ["Log10"] = (1, 1, (a, _) => Math.Log10(a)),
        ["Floor"] = (1, 1, (a, _) => Math.Floor(a + Near)),
        ["Ceiling"] = (1, 1, (a, _) => Math.Ceiling(a - Near)),
        ["Round"] = (1, 2, (a, digits) => Math.Round(a * Math.Pow(10, digits) + Math.CopySign(Near, a), MidpointRounding.AwayFromZero) / Math.Pow(10, digits)),
        ["Pow"] = (2, 2, Power),
        ["Power"] = (2, 2, Power),
        ["Mod"] = (2, 2, Modulo),
        ["Min"] = (2, int.MaxValue, Math.Min),
        ["Max"] = (2, int.MaxValue, Math.Max),
    };

    private static readonly NumberNode One = new(1);

    /// <summary>Pulls the constant factors out of a product.</summary>
    public static (double Factor, Node Remainder) Factor(Node node)
    {
        if (node is NumberNode number)
            return (number.Value, One);
        if (node is not CallNode call || (call.Function != Multiply && call.Function != Divide))
            return (1, node);
        var (left, right) = (Factor(call.Left), Factor(call.Right));
        return (call.Function(left.Factor, right.Factor), call with { Left = left.Remainder, Right = right.Remainder });
    }
}
