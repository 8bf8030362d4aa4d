namespace PavementFramework.Plugins.Optimal;

/// <summary>One of a core unit's choices, against the one that it starts with. Values are in temperatures.</summary>
/// <param name="Column">The schedule.</param>
/// <param name="Value">What it adds to the objective.</param>
/// <param name="Use">What it adds to each row of the <see cref="Ensemble"/>.</param>
internal sealed record Option(Column Column, double Value, double[] Use)
{
    /// <summary>How much dearer it is, at the ensemble's prices, than the unit's cheapest.</summary>
    public double Regret { get; set; }

    public double Chance { get; set; }
}

/// <summary>
/// The core's plans as a cloud of chances. Each unit picks a choice with odds exp(−regret / temperature), each row leaves an
/// exponential amount of room, and the rows' prices are tuned until the mean plan fills them exactly. The cloud's spread then
/// says how much the units still undecided can make up, and so how promising a partial plan is.
/// </summary>
internal sealed class Ensemble
{
    private Ensemble(Option[][] units, double[] excess, double[] prices) => (Units, Excess, Prices) = (units, excess, prices);

    public Option[][] Units { get; }

    /// <summary>By row, how far the starting plan is past the limit. Only rows that the core can break are kept.</summary>
    public double[] Excess { get; }

    /// <summary>By row. Its mean room is 1 / price, and so is the room's standard deviation.</summary>
    public double[] Prices { get; private set; }

    /// <summary>The tuned ensemble, or null if no mix of the core's choices keeps the rows.</summary>
    public static Ensemble? Of(Goal goal, CoreUnit[] core, Assignment start, double[] rowPrices, double temperature)
    {
        double Size(CoreUnit unit) => goal.Form.Units[unit.Unit].Size;
        double Change(CoreUnit unit, Column column, int r) => (column.Use[r] - start.Columns[unit.Unit].Use[r]) * Size(unit);

        double[] excess = [.. start.Totals.Load.Select((load, r) => load - goal.Ceiling(r))];
        double[] reach = [.. excess.Select((_, r) => core.Sum(u => u.Choices.Max(c => Change(u, c, r))))];
        int[] rows = [.. Enumerable.Range(0, excess.Length).Where(r => !goal.IsImplied(r) && excess[r] + reach[r] > 1e-13)];
        double[] scale = Array.ConvertAll(rows, r => Math.Max(rowPrices[r] / temperature, 1 / (Math.Abs(excess[r]) + reach[r])));
        var ensemble = new Ensemble(
            Array.ConvertAll(core, u => Array.ConvertAll(u.Choices, c => new Option(
                c,
                goal.ObjectiveWeight * (c.Objective - start.Columns[u.Unit].Objective) * Size(u) / temperature,
                [.. rows.Select((r, i) => Change(u, c, r) * scale[i])]))),
            [.. rows.Select((r, i) => excess[r] * scale[i])],
            Array.ConvertAll(rows, _ => 1.0));
        return ensemble.TunePrices() ? ensemble : null;
    }

    public static double[] Mean(Option[] unit)
    {
        double[] mean = new double[unit[0].Use.Length];
        foreach (var option in unit)
        {
            for (int r = 0; r < mean.Length; r++)
                mean[r] += option.Chance * option.Use[r];
        }
        return mean;
    }

    /// <summary>Adds a unit's covariance to a matrix's lower triangle.</summary>
    public static void AddSpread(Option[] unit, double[,] spread)
    {
        double[] mean = Mean(unit), away = new double[mean.Length];
        foreach (var option in unit.Where(o => o.Chance > 1e-9))
        {
            for (int r = 0; r < mean.Length; r++)
            {
                away[r] = option.Use[r] - mean[r];
                for (int s = 0; s <= r; s++)
                    spread[r, s] += option.Chance * away[r] * away[s];
            }
        }
    }

    /// <summary>The covariance of the rows' room alone.</summary>
    public double[,] RoomSpread(double share = 1)
    {
        double[,] spread = new double[Prices.Length, Prices.Length];
        for (int r = 0; r < Prices.Length; r++)
            spread[r, r] = share / (Prices[r] * Prices[r]);
        return spread;
    }

    /// <summary>Newton's method on the convex dual, with the step halved until it pays.</summary>
    private bool TunePrices()
    {
        double dual = Weigh(Prices);
        for (int round = 0; round < 60; round++)
        {
            double[] overfill = [.. Excess.Select((excess, r) => excess + 1 / Prices[r])];
            var spread = RoomSpread();
            foreach (var unit in Units)
            {
                AddSpread(unit, spread);
                overfill = [.. overfill.Zip(Mean(unit), (a, b) => a + b)];
            }
            double[] step = new Cholesky(spread).Solve(overfill);
            double gain = step.Zip(overfill, (a, b) => a * b).Sum();
            if (gain < 1e-3)
                return true;
            for (double length = 1; ; length /= 2)
            {
                if (length < 1e-9)
                    return false;
                double[] prices = [.. Prices.Zip(step, (price, change) => price + length * change)];
                if (prices.All(price => price > 0) && Weigh(prices) is var lower && lower < dual - 0.1 * length * gain)
                {
                    (Prices, dual) = (prices, lower);
                    break;
                }
            }
        }
        return false;
    }

    /// <summary>Sets every option's regret and chance at some prices, and returns the dual's value there.</summary>
    private double Weigh(double[] prices)
    {
        double dual = -prices.Zip(Excess, (price, excess) => price * excess + Math.Log(price)).Sum();
        foreach (var unit in Units)
        {
            double least = double.PositiveInfinity, total = 0;
            foreach (var option in unit)
            {
                double price = option.Value;
                for (int r = 0; r < prices.Length; r++)
                    price += prices[r] * option.Use[r];
                least = Math.Min(least, option.Regret = price);
            }
            foreach (var option in unit)
                total += option.Chance = Math.Exp(-(option.Regret -= least));
            foreach (var option in unit)
                option.Chance /= total;
            dual += Math.Log(total) - least;
        }
        return dual;
    }
}
