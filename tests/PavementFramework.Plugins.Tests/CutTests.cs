using PavementFramework.Plugins.Optimal;

namespace PavementFramework.Plugins.Tests;

/// <summary>A false cut would give a false proof, and only on networks too hard for brute force. So the cuts are tested alone.</summary>
public sealed class CutTests
{
    [Fact]
    public void Two_jobs_that_cannot_both_fit_are_cut_to_one()
    {
        var sum = new RowSum([60, 60], 100, [0, 0], 0);

        Assert.Equal([1, 1, 1], [.. sum.Rounded(60, 2), Math.Round(sum.Limit(60), 3)]);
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

            double[] rounded = sum.Rounded(step, Jobs);
            double most = plans
                .Where(plan => limits.Index().All(row => plan.Sum(job => uses[job][row.Index]) <= row.Item))
                .Max(plan => plan.Sum(job => rounded[job]));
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
            var plain = new RandomKnapsack(seed, 6).Knapsack;
            var (tight, _) = Cutter.Tighten(plain, TestContext.Current.CancellationToken);
            bool Keeps(double[] loads, int rows) => Enumerable.Range(0, rows).All(row => loads[row] <= tight.Limits[row] + 1e-12);

            Assert.DoesNotContain(Loads(tight, 0), loads => Keeps(loads, plain.Rows) && !Keeps(loads, tight.Rows));
            cuts += tight.Rows - plain.Rows;
        }

        Assert.True(cuts > 300, $"Only {cuts} cuts were made.");
    }

    [Fact]
    public void A_stop_ends_the_cutting() =>
        Assert.Throws<OperationCanceledException>(() => Cutter.Tighten(new RandomKnapsack(1, 6).Knapsack, new CancellationToken(canceled: true)));

    /// <summary>Every plan's use of every row, from one chooser on.</summary>
    private static IEnumerable<double[]> Loads(Knapsack knapsack, int chooser) => chooser == knapsack.Choosers
        ? [new double[knapsack.Rows]]
        : from rest in Loads(knapsack, chooser + 1)
          from choice in Enumerable.Range(knapsack.First[chooser], knapsack.First[chooser + 1] - knapsack.First[chooser])
          select rest.Select((load, row) => load + knapsack.Uses[choice * knapsack.Rows + row]).ToArray();
}
