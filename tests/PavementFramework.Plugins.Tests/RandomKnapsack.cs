using PavementFramework.Plugins.Optimal;

namespace PavementFramework.Plugins.Tests;

/// <summary>Units of unlike size with three choices each, under four rows that one random plan just fits.</summary>
internal sealed class RandomKnapsack
{
    private readonly Column[][] units;
    private readonly double[] limits;

    /// <summary>With little <paramref name="unlikeness"/>, the last row is nearly the first one negated.</summary>
    public RandomKnapsack(int seed, int count, double unlikeness = 1)
    {
        var random = new Random(seed);
        Column Draw(double size)
        {
            var column = new Column(-size * random.NextDouble(), [.. Enumerable.Range(0, 4).Select(_ => size * (random.NextDouble() - 0.2))]);
            column.Use[^1] = double.Lerp(-column.Use[0], column.Use[^1], unlikeness);
            return column;
        }

        units = [.. Enumerable.Range(0, count).Select(_ => Enumerable.Repeat(1 + 3 * random.NextDouble(), 3).Select(Draw).ToArray())];
        var fitting = Array.ConvertAll(units, unit => unit[random.Next(3)]);
        limits = [.. Enumerable.Range(0, 4).Select(row => fitting.Sum(column => column.Use[row]) + 1e-9)];
        var choosers = units.Select((unit, index) => new Chooser(index, Array.ConvertAll(unit, column => new Choice(column, column.Value, column.Use))));
        Knapsack = new Knapsack(new LinearForm(), [.. choosers], limits);
    }

    public Knapsack Knapsack { get; }

    public double ValueOf(Assignment plan) =>
        limits.Index().All(row => plan.Columns.Sum(column => column.Use[row.Index]) <= row.Item) ? plan.Columns.Sum(column => column.Value) : double.PositiveInfinity;

    /// <summary>By trying every plan.</summary>
    public double Best() => Best(0, [.. limits]);

    private double Best(int unit, double[] room) => unit == units.Length
        ? room.Min() >= 0 ? 0 : double.PositiveInfinity
        : units[unit].Min(column => column.Value + Best(unit + 1, [.. room.Zip(column.Use, (left, use) => left - use)]));
}
