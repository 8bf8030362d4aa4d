using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PavementFramework.Plugins.Optimal;

/// <summary>
/// A simplex basis for a knapsack. Each chooser has a key choice, which takes whatever share its other choices leave. Beside the keys
/// there is one basic variable for each row, so the matrix to invert is only rows by rows, however many the choosers.
/// </summary>
internal sealed class Basis(int choosers, int rows)
{
    private const double Singular = 1e-10;
    private const int Lanes = 4;

    /// <summary>By chooser, the place of its key.</summary>
    public int[] Keys { get; } = new int[choosers];

    /// <summary>By position: a choice's place, or a row with its bits inverted for that row's slack.</summary>
    public int[] Variables { get; } = new int[rows];

    /// <summary>By position, the choice's chooser; -1 for a slack.</summary>
    public int[] Owners { get; } = new int[rows];

    /// <summary>At <c>position * rows + row</c>.</summary>
    public double[] Inverse { get; } = new double[rows * rows];

    /// <summary>By row, its price.</summary>
    public double[] Prices { get; } = new double[rows];

    /// <summary>By row, what the keys leave of its limit.</summary>
    public double[] Room { get; } = new double[rows];

    public Span<double> RowOf(int position) => Inverse.AsSpan(position * rows, rows);

    public void CopyTo(Basis other)
    {
        Keys.CopyTo(other.Keys, 0);
        Variables.CopyTo(other.Variables, 0);
        Owners.CopyTo(other.Owners, 0);
        Inverse.CopyTo(other.Inverse, 0);
        Prices.CopyTo(other.Prices, 0);
        Room.CopyTo(other.Room, 0);
    }

    public void UseSlacks()
    {
        Array.Clear(Inverse);
        for (int r = 0; r < rows; r++)
            (Variables[r], Owners[r], Inverse[r * rows + r]) = (~r, -1, 1);
    }

    /// <summary>Makes the choice at a position its chooser's key, and puts the old key there.</summary>
    public void SwapWithKey(int position, Shortlist list)
    {
        int owner = Owners[position], key = Keys[owner];
        var own = RowOf(position);
        for (int r = 0; r < rows; r++)
            own[r] = -own[r];
        for (int other = 0; other < rows; other++)
        {
            if (other != position && Owners[other] == owner)
                AddTimes(own, RowOf(other), -1);
        }

        SetKey(owner, Variables[position], list);
        Variables[position] = key;
    }

    public void SetKey(int chooser, int place, Shortlist list)
    {
        AddTimes(Room, list.UseOf(Keys[chooser]), 1);
        AddTimes(Room, list.UseOf(place), -1);
        Keys[chooser] = place;
    }

    /// <summary>Writes how much each basic variable must fall for a variable to rise by 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Express(int variable, int owner, Shortlist list, Span<double> column)
    {
        Span<double> change = stackalloc double[rows];
        if (owner < 0)
        {
            change[~variable] = 1;
        }
        else
        {
            list.UseOf(variable).CopyTo(change);
            AddTimes(change, list.UseOf(Keys[owner]), -1);
        }

        for (int position = 0; position < rows; position++)
            column[position] = Dot(RowOf(position), change);
    }

    /// <summary>Puts a variable, as <see cref="Express"/> gave it, at a position. False if that would make the basis singular.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Replace(int position, int variable, int owner, ReadOnlySpan<double> column)
    {
        if (Math.Abs(column[position]) < Singular)
            return false;
        var own = RowOf(position);
        for (int r = 0; r < rows; r++)
            own[r] /= column[position];
        for (int other = 0; other < rows; other++)
        {
            if (other != position && column[other] != 0)
                AddTimes(RowOf(other), own, -column[other]);
        }

        (Variables[position], Owners[position]) = (variable, owner);
        return true;
    }

    /// <summary>Four terms at a time on every machine, so that the sum is rounded alike on all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var sums = Vector256<double>.Zero;
        int i = 0;
        for (; i + Lanes <= a.Length; i += Lanes)
            sums += Vector256.Create(a.Slice(i, Lanes)) * Vector256.Create(b.Slice(i, Lanes));
        double sum = sums[0] + sums[1] + (sums[2] + sums[3]);
        for (; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddTimes(Span<double> sum, ReadOnlySpan<double> values, double times)
    {
        int i = 0;
        for (; i + Lanes <= sum.Length; i += Lanes)
            (Vector256.Create<double>(sum.Slice(i, Lanes)) + times * Vector256.Create(values.Slice(i, Lanes))).CopyTo(sum.Slice(i, Lanes));
        for (; i < sum.Length; i++)
            sum[i] += times * values[i];
    }
}
