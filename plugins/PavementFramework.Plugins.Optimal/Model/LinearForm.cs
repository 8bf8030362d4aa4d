namespace PavementFramework.Plugins.Optimal;

/// <summary>The problem as a linear programme to minimise: what amounts add to the objective and to each row, and the reverse for prices.</summary>
internal sealed class LinearForm
{
    // Both by year * Quantities + quantity.
    private readonly double[] objective;
    private readonly (int Row, double Coefficient)[][] terms;
    private readonly bool[] isCovered;

    public LinearForm(IProblem problem)
    {
        Problem = problem;
        (Years, Quantities, Rows, Units) = (problem.Years, problem.Quantities, [.. problem.Rows], [.. problem.Units]);
        Credits = new Credits(Rows);
        isCovered = Array.ConvertAll(Rows, row => !row.IsTarget && Array.Exists(Rows, wider => Covers(wider, row)));
        Sign = problem.Objective == ObjectiveKind.MinCost ? 1 : -1;
        objective = new double[Years * Quantities];
        foreach (var term in problem.ObjectiveTerms)
            objective[term.Year * Quantities + term.Quantity] += Sign * term.Coefficient;
        var byCell = Rows.SelectMany((row, r) => row.Terms.Select(t => (Cell: t.Year * Quantities + t.Quantity, Row: r, t.Coefficient))).ToLookup(t => t.Cell, t => (t.Row, t.Coefficient));
        terms = [.. objective.Select((_, cell) => byCell[cell].ToArray())];

        var byKind = problem.Kinds.Select(_ => new List<int>()).ToArray();
        for (int unit = 0; unit < Units.Length; unit++)
            byKind[Units[unit].Kind].Add(unit);
        UnitsOfKind = Array.ConvertAll(byKind, units => units.ToArray());
    }

    public IProblem Problem { get; }

    public int Years { get; }

    public int Quantities { get; }

    public Row[] Rows { get; }

    public Credits Credits { get; }

    public Unit[] Units { get; }

    /// <summary>By kind, its units in the inventory's order.</summary>
    public int[][] UnitsOfKind { get; }

    /// <summary>What turns the problem's objective into one to minimise, and back.</summary>
    public double Sign { get; }

    /// <summary>Whether a row counts points or percentages, and not money or a resource.</summary>
    public static bool IsInPoints(Row row) => row.Kind is RowKind.NetworkMean or RowKind.OtherTarget;

    /// <summary>Whether a row is a target whose excess counts towards the shortfall.</summary>
    public bool IsAim(int row) => Rows[row].IsTarget && Rows[row].Credits.Count == 0;

    /// <summary>Whether a row with credits counts all that this one does, under a limit no higher: a budget with upkeep, and its work alone.</summary>
    public bool IsCovered(int row) => isCovered[row];

    /// <summary>Adds one year's amounts to a use of the rows, and returns what they add to the objective.</summary>
    public double Add(int year, ReadOnlySpan<double> amounts, Span<double> use)
    {
        double value = 0;
        for (int q = 0, cell = year * Quantities; q < Quantities; q++, cell++)
        {
            if (amounts[q] == 0)
                continue;
            value += objective[cell] * amounts[q];
            foreach (var (row, coefficient) in terms[cell])
                use[row] += coefficient * amounts[q];
        }
        return value;
    }

    /// <summary>The price of each year's quantities, given a weight on the objective and a price on each row.</summary>
    public double[] Prices(double objectiveWeight, double[] rowPrices) =>
        [.. objective.Select((c, cell) => objectiveWeight * c + terms[cell].Sum(t => rowPrices[t.Row] * t.Coefficient))];

    /// <summary>The gap between a value and a bound, as the result states it.</summary>
    public static double Gap(double value, double bound) => double.IsFinite(bound) ? (value - bound) / Math.Max(1, Math.Abs(bound)) : double.PositiveInfinity;

    private static bool Covers(Row wider, Row row) =>
        wider.Credits.Count > 0 && wider.Year == row.Year && wider.Limit <= row.Limit && wider.Tolerance <= row.Tolerance
        && wider.Terms.Take(row.Terms.Count).SequenceEqual(row.Terms) && wider.Terms.All(term => term.Coefficient > 0);
}
