namespace PavementFramework.Plugins.Optimal;

/// <summary>
/// A weighted sum of a knapsack's rows, which gives a mixed-integer rounding cut (Marchand and Wolsey, 2001) when counted in steps and
/// rounded down. Any weights and any step give a true cut, so no error in the basis that suggested them can falsify one.
/// </summary>
/// <param name="Uses">By choice, its weighted use of the rows.</param>
/// <param name="Room">The weighted limits.</param>
/// <param name="SlackUses">The same for the rows with a negative weight alone, with its sign turned. Such a row brings in its slack.</param>
/// <param name="SlackRoom">Likewise.</param>
internal sealed record RowSum(double[] Uses, double Room, double[] SlackUses, double SlackRoom)
{
    /// <summary>Room this near to a whole number of steps gives a cut that is weak, or that rounding could falsify.</summary>
    private const double LeastFraction = 0.02;

    /// <summary>In steps. It is far more than the rounding in a cut's sum, and far less than what the cut cuts off.</summary>
    private const double Margin = 1e-5;

    public bool CanRound(double step) => Fraction(step) is >= LeastFraction and <= 1 - LeastFraction;

    /// <summary>The first so many choices' uses of the cut.</summary>
    public double[] Rounded(double step, int count)
    {
        double[] rounded = new double[count];
        double fraction = Fraction(step), perStep = 1 / step, perRest = 1 / (1 - fraction);
        for (int choice = 0; choice < count; choice++)
        {
            double steps = Uses[choice] * perStep, whole = Math.Floor(steps);
            rounded[choice] = whole + (double.MaxNative(0, steps - whole - fraction) + SlackUses[choice] * perStep) * perRest;
        }

        return rounded;
    }

    public double Limit(double step) => Math.Floor(Room / step) + SlackRoom / step / (1 - Fraction(step)) + Margin;

    private double Fraction(double step) => Room / step - Math.Floor(Room / step);
}
