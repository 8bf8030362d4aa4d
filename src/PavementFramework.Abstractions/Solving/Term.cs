namespace PavementFramework;

/// <summary>A coefficient times the network's total of one quantity in one year.</summary>
/// <param name="year">The year, from 0.</param>
/// <param name="quantity">The quantity's index.</param>
/// <param name="coefficient">The multiplier.</param>
public readonly struct Term(int year, int quantity, double coefficient)
{
    /// <summary>The year, from 0.</summary>
    public int Year { get; } = year;

    /// <summary>The quantity's index.</summary>
    public int Quantity { get; } = quantity;

    /// <summary>The multiplier.</summary>
    public double Coefficient { get; } = coefficient;
}
