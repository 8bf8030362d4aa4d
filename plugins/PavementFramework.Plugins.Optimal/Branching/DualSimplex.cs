using System.Numerics;
using System.Runtime.CompilerServices;

namespace PavementFramework.Plugins.Optimal;

/// <summary>
/// Solves a node's LP by moving the rows' prices, from its parent's. A step passes every point at which a unit merely changes its
/// cheapest choice, so a node takes a handful. Bounds are worked out afresh from the prices, so no rounding here can falsify them.
/// </summary>
internal sealed class DualSimplex(Knapsack knapsack, Shortlist list)
{
    private const double Feasible = 1e-9, LeastPivot = 1e-9;

    /// <summary>A share this near to 0 is none.</summary>
    private const double Whole = 1e-7;

    /// <summary>Added to each distance to a breakpoint, so that of several at one point the steadiest pivot wins.</summary>
    private const double Nudge = 1e-11;

    private readonly int rows = knapsack.Rows;

    // By place: each choice's price, and how fast a step changes it.
    private readonly double[] prices = new double[list.Values.Length];
    private readonly double[] slopes = new double[list.Values.Length];

    // By chooser: the step at which another choice becomes its cheapest, and that choice.
    private readonly double[] breakpoints = new double[knapsack.Choosers];
    private readonly int[] entering = new int[knapsack.Choosers];
    private readonly double[] direction = new double[knapsack.Rows];
    private readonly double[] scratch = new double[knapsack.Rows];

    // By chooser: the share that its other basic choices leave to its key.
    private readonly double[] keyShares = new double[knapsack.Choosers];
    private readonly Basis rememberedBasis = new(knapsack.Choosers, knapsack.Rows);
    private readonly double[] rememberedPrices = new double[list.Values.Length];

    public Basis Basis { get; } = new(knapsack.Choosers, knapsack.Rows);

    /// <summary>By position, the basic variable's value.</summary>
    public double[] Shares { get; } = new double[knapsack.Rows];

    public void Load(Snapshot node)
    {
        list.Fill(node.Choices);
        Basis.UseSlacks();
        (node.Keys.Length > 0 ? node.Keys : list.First.AsSpan(..^1)).CopyTo(Basis.Keys);
        knapsack.Limits.CopyTo(Basis.Room, 0);
        foreach (int key in Basis.Keys)
            Basis.AddTimes(Basis.Room, list.UseOf(key), -1);
        Array.Clear(Basis.Prices);
        bool isWhole = node.Keys.Length > 0 && Invert(node.Variables);
        if (!isWhole)
            Basis.UseSlacks();
        for (int position = 0; position < rows && isWhole; position++)
        {
            if (Basis.Owners[position] is >= 0 and var owner)
                Basis.AddTimes(Basis.Prices, Basis.RowOf(position), list.Values[Basis.Keys[owner]] - list.Values[Basis.Variables[position]]);
        }

        Reprice();
        for (int chooser = 0; chooser < knapsack.Choosers && !isWhole; chooser++)
            TakeCheapest(chooser);
    }

    public Snapshot Save()
    {
        var choices = new List<int>(list.Count - list.Closed + rows);
        int[] keys = new int[knapsack.Choosers], variables = [.. Basis.Variables];
        for (int chooser = 0; chooser < keys.Length; chooser++)
        {
            bool isSplit = IsSplit(chooser);
            for (int place = list.First[chooser]; place < list.First[chooser + 1]; place++)
            {
                int position = isSplit ? Array.IndexOf(Basis.Variables, place) : -1;
                if (position >= 0)
                    variables[position] = choices.Count;
                else if (place == Basis.Keys[chooser])
                    keys[chooser] = choices.Count;
                else if (!list.IsOpen(place))
                    continue;
                choices.Add(list.IsOpen(place) ? list.Choices[place] : ~list.Choices[place]);
            }
        }

        list.Effort += 10L * list.Count;
        return new Snapshot([.. choices], keys, variables);
    }

    /// <summary>Keeps the present solution, for <see cref="Recall"/> to return to after a trial.</summary>
    public void Remember()
    {
        Basis.CopyTo(rememberedBasis);
        Array.Copy(prices, rememberedPrices, list.Count);
    }

    public void Recall()
    {
        rememberedBasis.CopyTo(Basis);
        Array.Copy(rememberedPrices, prices, list.Count);
    }

    /// <summary>Steps until the mix keeps the rows, its value reaches the cutoff, or the steps run out. Returns that value, roughly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Solve(double cutoff, int mostSteps)
    {
        for (int steps = 0; ; steps++)
        {
            double value = 0;
            for (int chooser = 0; chooser < knapsack.Choosers; chooser++)
            {
                if (!list.IsOpen(Basis.Keys[chooser]) && !IsSplit(chooser))
                    TakeCheapest(chooser);
                value += prices[Basis.Keys[chooser]];
            }

            value -= Basis.Dot(Basis.Prices, knapsack.Limits);
            int leaving = Leaving();
            if (leaving < 0 || value >= cutoff || steps == mostSteps)
                return value;
            if (!Step(leaving, 1.01 * (cutoff - value) + Feasible))
                mostSteps = steps + 1;
        }
    }

    /// <summary>The Lagrangian bound at the present prices. Closes the choices that alone would lift it to the cutoff.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Bound(double cutoff)
    {
        Reprice();
        double bound = -Basis.Dot(Basis.Prices, knapsack.Limits);
        for (int chooser = 0; chooser < knapsack.Choosers; chooser++)
            bound += breakpoints[chooser] = Cheapest(chooser).Price;
        for (int chooser = 0; chooser < knapsack.Choosers && bound < cutoff; chooser++)
        {
            double dearest = knapsack.IsContinuous(chooser) ? double.PositiveInfinity : breakpoints[chooser] + (cutoff - bound);
            for (int place = list.First[chooser]; place < list.First[chooser + 1]; place++)
            {
                if (prices[place] > dearest)
                    list.Close(place);
            }
        }

        list.Effort += 8L * list.Count;
        return bound;
    }

    /// <summary>The open choices of a chooser that the last solution holds.</summary>
    public List<(int Place, double Share)> Mix(int chooser)
    {
        List<(int Place, double Share)> mix = [(Basis.Keys[chooser], keyShares[chooser])];
        for (int position = 0; position < rows; position++)
        {
            if (Basis.Owners[position] == chooser)
                mix.Add((Basis.Variables[position], Shares[position]));
        }

        mix.RemoveAll(part => part.Share <= Whole || !list.IsOpen(part.Place));
        return mix;
    }

    /// <summary>The places of the choices that are least dearer than their choosers' keys.</summary>
    public IEnumerable<int> LeastRegretted(int count) => Enumerable.Range(0, knapsack.Choosers)
        .SelectMany(chooser => list.OpenPlaces(chooser).Where(place => place != Basis.Keys[chooser]), (chooser, place) => (place, Regret: prices[place] - prices[Basis.Keys[chooser]]))
        .OrderBy(choice => choice.Regret)
        .Take(count)
        .Select(choice => choice.place);

    private bool IsSplit(int chooser) => Basis.Owners.AsSpan().Contains(chooser);

    /// <summary>Prices every choice afresh, at the basis's prices.</summary>
    private void Reprice()
    {
        for (int r = 0; r < rows; r++)
            Basis.Prices[r] = Math.Max(0, Basis.Prices[r]);
        list.Values.AsSpan(0, list.Count + Vector<double>.Count).CopyTo(prices);
        list.AddUses(prices, Basis.Prices);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindShares()
    {
        Array.Fill(keyShares, 1);
        for (int position = 0; position < rows; position++)
        {
            Shares[position] = Basis.Dot(Basis.RowOf(position), Basis.Room);
            if (Basis.Owners[position] is >= 0 and var owner)
                keyShares[owner] -= Shares[position];
        }
    }

    /// <summary>Brings in each basic choice, in place of the slack that suits it best of those that are not basic.</summary>
    private bool Invert(int[] variables)
    {
        foreach (int place in variables.Where(variable => variable >= 0))
        {
            int owner = Array.BinarySearch(list.First, place) is var found && found >= 0 ? found : ~found - 1, best = -1;
            Basis.Express(place, owner, list, scratch);
            for (int position = 0; position < rows; position++)
            {
                if (Basis.Owners[position] < 0 && !variables.Contains(~position) && (best < 0 || Math.Abs(scratch[position]) > Math.Abs(scratch[best])))
                    best = position;
            }

            list.Effort += 4L * rows * rows;
            if (!Basis.Replace(best, place, owner, scratch))
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Place, double Price) Cheapest(int chooser)
    {
        var (best, least) = (list.First[chooser], double.PositiveInfinity);
        for (int place = best, end = list.First[chooser + 1]; place < end; place++)
        {
            if (prices[place] + list.Bars[place] < least)
                (best, least) = (place, prices[place]);
        }

        return (best, least);
    }

    private void TakeCheapest(int chooser) => Basis.SetKey(chooser, Cheapest(chooser).Place, list);

    /// <summary>The position of the variable that is furthest out of its range, by steepest edge; -1 if none is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Leaving()
    {
        FindShares();
        var (best, worst, isKey) = (-1, 0.0, false);
        for (int position = 0; position < rows; position++)
        {
            int owner = Basis.Owners[position];
            double own = Excess(Shares[position], owner < 0 || list.IsOpen(Basis.Variables[position]));
            double key = owner < 0 ? 0 : Excess(keyShares[owner], list.IsOpen(Basis.Keys[owner]));
            double excess = Math.Max(own, key);
            if (excess > Feasible && excess * excess / Basis.Dot(Basis.RowOf(position), Basis.RowOf(position)) is var score && score > worst)
                (best, worst, isKey) = (position, score, key > own);
        }

        if (isKey)
        {
            (Shares[best], keyShares[Basis.Owners[best]]) = (keyShares[Basis.Owners[best]], Shares[best]);
            Basis.SwapWithKey(best, list);
        }

        list.Effort += 4L * rows * rows;
        return best;

        static double Excess(double share, bool isOpen) => isOpen ? -share : Math.Abs(share);
    }

    /// <summary>Moves the prices for as long as the value rises, or until it has risen enough. False if no pivot was made.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Step(int leaving, double enough)
    {
        Aim(leaving);
        var (slack, slackAt) = (0, double.PositiveInfinity);
        for (int r = 0; r < rows; r++)
        {
            if (direction[r] < -LeastPivot && (Basis.Prices[r] + Nudge) / -direction[r] < slackAt)
                (slack, slackAt) = (r, (Basis.Prices[r] + Nudge) / -direction[r]);
        }

        // A chooser with one basic choice just changes it. Any other breakpoint ends the step.
        int leaver = Basis.Owners[leaving], variable = ~slack, owner = -1;
        Basis.Owners[leaving] = -1;
        double furthest = FindBreakpoints(slackAt);
        double rate = Math.Abs(Shares[leaving]), length = 0;
        while (true)
        {
            int next = IndexOfLeast(breakpoints);
            double at = Math.Min(slackAt, next < 0 ? double.PositiveInfinity : breakpoints[next]);
            if (rate * (at - length) > enough)
            {
                Basis.Owners[leaving] = leaver;
                Move(length + enough / rate);
                return false;
            }

            (enough, length) = (enough - rate * (at - length), at);
            if (at == slackAt)
                break;
            rate -= slopes[Basis.Keys[next]] - slopes[entering[next]];
            if (rate <= Feasible || IsSplit(next))
            {
                (variable, owner) = (entering[next], next);
                break;
            }

            Basis.SetKey(next, entering[next], list);
            FindBreakpoint(next, furthest);
        }

        Basis.Owners[leaving] = leaver;
        Move(Math.Max(0, owner < 0 ? Basis.Prices[slack] / -direction[slack] : (prices[variable] - prices[Basis.Keys[owner]]) / (slopes[Basis.Keys[owner]] - slopes[variable])));
        Basis.Express(variable, owner, list, scratch);
        return Basis.Replace(leaving, variable, owner, scratch);
    }

    /// <summary>
    /// Sets a step's direction and slopes. It leaves the other basic variables at no regret, and that is made exact, or rounding
    /// could bring one of them into the basis a second time.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Aim(int leaving)
    {
        Array.Clear(direction);
        Basis.AddTimes(direction, Basis.RowOf(leaving), -Math.Sign(Shares[leaving]));
        for (int position = 0; position < rows; position++)
        {
            if (position != leaving && Basis.Owners[position] < 0)
                direction[~Basis.Variables[position]] = 0;
        }

        Array.Clear(slopes, 0, list.Count + Vector<double>.Count);
        list.AddUses(slopes, direction);
        for (int position = 0; position < rows; position++)
        {
            if (position != leaving && Basis.Owners[position] is >= 0 and var owner)
                slopes[Basis.Variables[position]] = slopes[Basis.Keys[owner]];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(double length)
    {
        Basis.AddTimes(Basis.Prices, direction, length);
        for (int place = 0; place < list.Count; place += Vector<double>.Count)
            (new Vector<double>(prices, place) + length * new Vector<double>(slopes, place)).CopyTo(prices, place);
    }

    /// <summary>Returns how far the step can go. The split choosers settle that, so the rest need only look for what is nearer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double FindBreakpoints(double slackAt)
    {
        double furthest = Math.Min(slackAt, double.MaxValue);
        Array.Fill(breakpoints, double.NaN);
        foreach (int owner in Basis.Owners)
        {
            if (owner >= 0 && double.IsNaN(breakpoints[owner]))
                furthest = Math.Min(furthest, FindBreakpoint(owner, furthest));
        }

        for (int chooser = 0; chooser < breakpoints.Length; chooser++)
        {
            if (double.IsNaN(breakpoints[chooser]))
                FindBreakpoint(chooser, furthest);
        }

        return furthest;
    }

    /// <summary>Infinite if the chooser has none before <paramref name="nearest"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double FindBreakpoint(int chooser, double nearest)
    {
        var (first, count) = (list.First[chooser], list.First[chooser + 1] - list.First[chooser]);
        ReadOnlySpan<double> price = prices.AsSpan(first, count), slope = slopes.AsSpan(first, count), bar = list.Bars.AsSpan(first, count);
        double keyPrice = prices[Basis.Keys[chooser]], keySlope = slopes[Basis.Keys[chooser]];
        int best = -1;
        for (int j = 0; j < price.Length; j++)
        {
            double closing = keySlope - slope[j], distance = double.MaxNative(price[j] - keyPrice, 0) + bar[j] + Nudge;
            if (distance < nearest * closing && closing > LeastPivot)
                (best, nearest) = (j, distance / closing);
        }

        entering[chooser] = first + best;
        list.Effort += 6L * count + 40;
        return breakpoints[chooser] = best < 0 ? double.PositiveInfinity : nearest;
    }

    private static int IndexOfLeast(double[] values)
    {
        int best = values.Length == 0 ? -1 : 0;
        for (int i = 1; i < values.Length; i++)
            best = values[i] < values[best] ? i : best;
        return best;
    }
}
