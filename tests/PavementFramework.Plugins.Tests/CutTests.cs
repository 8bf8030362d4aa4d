using PavementFramework.Plugins.Optimal;

namespace PavementFramework.Plugins.Tests;

/// <summary>A false cut would give a false proof, and only on networks too hard for brute force. So the cuts are tested alone.</summary>
public sealed class CutTests
{
    [Fact]
    public void Two_jobs_that_cannot_both_fit_are_cut_to_one()
    {
        var sum = new RowSum([60, 60], 100, [0, 0], 0);

        Assert.Equal([1, 1, 1], [sum.Use(0, 60), sum.Use(1, 60), Math.Round(sum.Limit(60), 3)]);
    }

    [Fact]
    public void Every_whole_plan_within_the_rows_keeps_every_cut()
    {
        const int Jobs = 7, Rows = 3;
        var random = new Random(1);
        double[] Draw(int count, double low, double high) => [.. Enumerable.Range(0, count).Select(_ => low + (high - low) * random.NextDouble())];
        static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();
        int[][] plans = [.. Enumerable.Range(0, 1 << Jobs).Select(bits => Enumerable.Range(0, Jobs).Where(job => (bits >> job & 1) == 1).ToArray())];
        int tight = 0;
        for (int trial = 0; trial < 2000; trial++)
        {
            double[][] uses = [.. Enumerable.Range(0, Jobs).Select(_ => Draw(Rows, -0.5, 1))];
            double[] limits = Draw(Rows, 0, 1.5), weights = Draw(Rows, -0.3, 1), negative = [.. weights.Select(weight => Math.Max(0, -weight))];
            var sum = new RowSum([.. uses.Select(use => Dot(use, weights))], Dot(limits, weights), [.. uses.Select(use => Dot(use, negative))], Dot(limits, negative));
            double step = Draw(1, 0.05, 1)[0];
            if (!sum.CanRound(step))
                continue;

            double most = plans
                .Where(plan => limits.Index().All(row => plan.Sum(job => uses[job][row.Index]) <= row.Item))
                .Max(plan => plan.Sum(job => sum.Use(job, step)));
            Assert.True(most <= sum.Limit(step), $"Trial {trial}: a plan uses {most} of {sum.Limit(step)}.");
            tight += most > sum.Limit(step) - 0.01 ? 1 : 0;
        }

        Assert.True(tight > 100, $"Only {tight} cuts touch a plan.");
    }

    [Fact]
    public void No_cut_of_a_knapsack_removes_a_plan_that_fits_it()
    {
        int cuts = 0;
        for (int seed = 0; seed < 500; seed++)
        {
            var plain = RandomKnapsack(seed);
            var tight = Cutter.Tighten(plain, TestContext.Current.CancellationToken);
            bool Keeps(double[] loads, int rows) => Enumerable.Range(0, rows).All(row => loads[row] <= tight.Limits[row] + 1e-12);

            Assert.DoesNotContain(Loads(tight, 0), loads => Keeps(loads, plain.Rows) && !Keeps(loads, tight.Rows));
            cuts += tight.Rows - plain.Rows;
        }

        Assert.True(cuts > 300, $"Only {cuts} cuts were made.");
    }

    [Fact]
    public void A_stop_ends_the_cutting() =>
        Assert.Throws<OperationCanceledException>(() => Cutter.Tighten(RandomKnapsack(1), new CancellationToken(canceled: true)));

    /// <summary>Six units of unlike size with three choices each, under four rows that one random plan just fits.</summary>
    private static Knapsack RandomKnapsack(int seed)
    {
        var random = new Random(seed);
        Choice Draw(double size) => new(null, -size * random.NextDouble(), [.. Enumerable.Range(0, 4).Select(_ => size * (random.NextDouble() - 0.2))]);
        var units = Enumerable.Range(0, 6).Select(unit => new Chooser(unit, [.. Enumerable.Repeat(1 + 3 * random.NextDouble(), 3).Select(Draw)])).ToList();
        var fitting = units.ConvertAll(unit => unit.Choices[random.Next(3)]);
        return new Knapsack(new LinearForm(), units, [.. Enumerable.Range(0, 4).Select(row => fitting.Sum(choice => choice.Use[row]) + 1e-9)]);
    }

    /// <summary>Every plan's use of every row, from one chooser on.</summary>
    private static IEnumerable<double[]> Loads(Knapsack knapsack, int chooser) => chooser == knapsack.Choosers
        ? [new double[knapsack.Rows]]
        : from rest in Loads(knapsack, chooser + 1)
          from choice in Enumerable.Range(knapsack.First[chooser], knapsack.First[chooser + 1] - knapsack.First[chooser])
          select rest.Select((load, row) => load + knapsack.Uses[choice * knapsack.Rows + row]).ToArray();
}
