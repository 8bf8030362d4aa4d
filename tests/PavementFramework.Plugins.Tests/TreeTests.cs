using PavementFramework.Plugins.Optimal;

namespace PavementFramework.Plugins.Tests;

/// <summary>A solver goes on to a full proof where brute force can follow, so a tree that settles for a gap is tested alone.</summary>
public sealed class TreeTests
{
    [Theory]
    [InlineData(Tree.Closed, false)]
    [InlineData(Tree.Closed, true)]
    [InlineData(0.05, false)]
    [InlineData(0.05, true)]
    public void The_best_plan_lies_between_the_bound_and_the_plan_found_which_end_within_the_gap(double gap, bool withCuts)
    {
        var stop = TestContext.Current.CancellationToken;
        int settled = 0;
        for (int seed = 0; seed < 100; seed++)
        {
            var random = new RandomKnapsack(seed, 9);
            double best = random.Best();
            var tree = new Tree(withCuts ? Cutter.Tighten(random.Knapsack, stop).Knapsack : random.Knapsack, random.ValueOf, gap);
            while (!tree.IsDone)
            {
                tree.Grow(stop);
                Assert.InRange(best, tree.Bound - 1e-9, tree.Value + 1e-9);
            }

            Assert.InRange(tree.Value - tree.Bound, 0, gap * Math.Abs(tree.Value) + 1e-9);
            settled += tree.Value > best + 1e-9 ? 1 : 0;
        }

        Assert.Equal(gap > Tree.Closed, settled > 0);
    }

    [Fact]
    public void Rounding_in_a_nearly_singular_basis_brings_no_variable_in_twice()
    {
        for (int seed = 0; seed < 1000; seed++)
        {
            var knapsack = new RandomKnapsack(seed, 9, unlikeness: 1e-8).Knapsack;
            var simplex = new DualSimplex(knapsack, new Shortlist(knapsack));
            simplex.Load(Snapshot.Root(knapsack));
            for (int step = 0; step < 30; step++)
            {
                simplex.Solve(knapsack.Ceiling, mostSteps: 1);
                Assert.Distinct([.. simplex.Basis.Variables, .. simplex.Basis.Keys]);
            }
        }
    }
}
