using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PavementFramework.Plugins.Optimal;

/// <summary>
/// The choices still open at a node of the tree, laid out row by row so that one vector instruction prices several.
/// A choice is known here by its place in the list. Each thread has one, which it fills again for each node.
/// </summary>
internal sealed class Shortlist(Knapsack knapsack)
{
    /// <summary>A row is broken only by more than the rounding in its sum.</summary>
    private const double Rounding = 1e-12;

    private readonly int rows = knapsack.Rows, ownRows = knapsack.OwnRows;
    private readonly double[][] uses = [.. knapsack.Limits.Select(_ => new double[knapsack.First[^1] + Vector<double>.Count])];

    // At chooser * ownRows + row: the least and the most that its choices use, as of the last time that they were looked at.
    private readonly double[] least = new double[knapsack.Choosers * knapsack.OwnRows];
    private readonly double[] most = new double[knapsack.Choosers * knapsack.OwnRows];

    public int Count { get; private set; }

    public int Closed { get; private set; }

    /// <summary>By place, the knapsack's choice.</summary>
    public int[] Choices { get; } = new int[knapsack.First[^1]];

    /// <summary>By chooser, its first place; then the count.</summary>
    public int[] First { get; } = new int[knapsack.Choosers + 1];

    public double[] Values { get; } = new double[knapsack.First[^1] + Vector<double>.Count];

    /// <summary>By place: 0 for an open choice, and infinity for a closed one, to be added to its price.</summary>
    public double[] Bars { get; } = new double[knapsack.First[^1]];

    /// <summary>A count of arithmetic done, by which the search is stopped.</summary>
    public long Effort { get; set; }

    public bool IsOpen(int place) => Bars[place] == 0;

    public ReadOnlySpan<double> UseOf(int place) => knapsack.Uses.AsSpan(Choices[place] * rows, rows);

    public void Close(int place)
    {
        Closed += IsOpen(place) ? 1 : 0;
        Bars[place] = double.PositiveInfinity;
    }

    /// <summary>Undoes a trial, given the bars from one place on and the count that there were before it.</summary>
    public void Reopen(int first, double[] bars, int closed)
    {
        bars.CopyTo(Bars, first);
        Closed = closed;
    }

    /// <param name="choices">In order. One that is closed, but that the basis still holds, has its bits inverted.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(int[] choices)
    {
        (Count, Closed) = (choices.Length, 0);
        for (int place = 0, chooser = 0; place < Count; place++)
        {
            int choice = Choices[place] = choices[place] < 0 ? ~choices[place] : choices[place];
            if (choice >= knapsack.First[chooser])
                First[chooser++] = place;
            (Values[place], Bars[place]) = (knapsack.Values[choice], choices[place] < 0 ? double.PositiveInfinity : 0);
            var use = UseOf(place);
            for (int r = 0; r < use.Length; r++)
                uses[r][place] = use[r];
        }

        First[^1] = Count;
        for (int chooser = 0; chooser < knapsack.Choosers; chooser++)
            Measure(chooser);
        Effort += 6L * Count * rows;
    }

    /// <summary>Adds each choice's use of the rows, times a weight for each row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddUses(double[] sums, ReadOnlySpan<double> weights)
    {
        var to = MemoryMarshal.Cast<double, Vector<double>>(sums.AsSpan())[..((Count + Vector<double>.Count - 1) / Vector<double>.Count)];
        for (int row = weights.IndexOfAnyExcept(0); row >= 0;)
        {
            // Three rows to a pass, since writing the sums takes as long as reading a row.
            var first = NextWeighted(weights, ref row, to.Length, out var a);
            var second = NextWeighted(weights, ref row, to.Length, out var b);
            var third = NextWeighted(weights, ref row, to.Length, out var c);
            for (int i = 0; i < to.Length; i++)
                to[i] += a * first[i] + b * second[i] + c * third[i];
            Effort += 2L * Count;
        }
    }

    /// <summary>Closes a chooser's choices on one side of a branch.</summary>
    public void Apply(Branch branch)
    {
        for (int place = First[branch.Chooser]; place < First[branch.Chooser + 1]; place++)
        {
            double feature = branch.Row == Branch.ByOrder ? Choices[place] : uses[branch.Row][place];
            if (feature > branch.Threshold != branch.KeepsHigh)
                Close(place);
        }
    }

    /// <summary>Closes the choices that would break a row whatever the others chose. False if some chooser has none left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Tighten(int changed)
    {
        if ((changed >= 0 && !Measure(changed)) || !OrderTwins())
            return false;
        for (bool again = true; again;)
        {
            again = false;
            for (int r = 0; r < ownRows; r++)
            {
                double room = knapsack.Limits[r] + Rounding;
                for (int at = r; at < least.Length; at += ownRows)
                    room -= least[at];
                if (!(room >= 0))
                    return false;
                for (int chooser = 0, at = r; at < least.Length; chooser++, at += ownRows)
                {
                    if (most[at] - least[at] <= room || knapsack.IsContinuous(chooser))
                        continue;
                    double floor = least[at];
                    for (int place = First[chooser]; place < First[chooser + 1]; place++)
                    {
                        if (uses[r][place] - floor > room)
                            Close(place);
                    }

                    again = true;
                    if (!Measure(chooser))
                        return false;
                }
            }

            Effort += 4L * least.Length;
        }

        return true;
    }

    /// <summary>A row's uses and weight, after which it moves to the next row that has a weight. Past the last, the weight is 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Vector<double>> NextWeighted(ReadOnlySpan<double> weights, ref int row, int length, out Vector<double> weight)
    {
        var use = MemoryMarshal.Cast<double, Vector<double>>(uses[Math.Max(0, row)].AsSpan())[..length];
        weight = new Vector<double>(row < 0 ? 0 : weights[row]);
        row = row >= 0 && weights[(row + 1)..].IndexOfAnyExcept(0) is >= 0 and var skipped ? row + 1 + skipped : -1;
        return use;
    }

    /// <summary>Identical units can trade schedules, so each may be held to a choice no earlier than the last one's.</summary>
    private bool OrderTwins()
    {
        for (int chooser = 1; chooser < knapsack.Choosers; chooser++)
        {
            if (!knapsack.IsTwin(chooser))
                continue;
            int offset = knapsack.First[chooser] - knapsack.First[chooser - 1];
            var (earliest, latest) = (OpenPlaces(chooser - 1).FirstOrDefault(-1), OpenPlaces(chooser).LastOrDefault(-1));
            if (earliest < 0 || latest < 0)
                return false;
            Apply(new Branch(chooser, Branch.ByOrder, Choices[earliest] + offset - 0.5, KeepsHigh: true));
            Apply(new Branch(chooser - 1, Branch.ByOrder, Choices[latest] - offset + 0.5, KeepsHigh: false));
            if (!Measure(chooser) || !Measure(chooser - 1))
                return false;
        }

        return true;
    }

    public IEnumerable<int> OpenPlaces(int chooser) => Enumerable.Range(First[chooser], First[chooser + 1] - First[chooser]).Where(IsOpen);

    /// <summary>False if the chooser has no open choice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Measure(int chooser)
    {
        var low = least.AsSpan(chooser * ownRows, ownRows);
        var high = most.AsSpan(chooser * ownRows, ownRows);
        low.Fill(double.PositiveInfinity);
        high.Fill(double.NegativeInfinity);
        bool isAnyOpen = false;
        for (int place = First[chooser]; place < First[chooser + 1]; place++)
        {
            if (!IsOpen(place))
                continue;
            isAnyOpen = true;
            var use = UseOf(place);
            for (int r = 0; r < low.Length; r++)
                (low[r], high[r]) = (double.MinNative(low[r], use[r]), double.MaxNative(high[r], use[r]));
        }

        Effort += 4L * (First[chooser + 1] - First[chooser]) * ownRows;
        return isAnyOpen;
    }
}
