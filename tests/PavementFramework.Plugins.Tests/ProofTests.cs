using PavementFramework.Engine.Results;
using PavementFramework.Hosting;

namespace PavementFramework.Plugins.Tests;

/// <summary>Proofs on networks too large for brute force, held against other solvers.</summary>
public sealed class ProofTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    /// <summary>The values are those that HiGHS proved, in an independent program.</summary>
    [Theory]
    [InlineData(1001, 3_366_270.91)]
    [InlineData(1004, 9_382_678.88)]
    public void A_lumpy_airport_is_proven(uint seed, double best)
    {
        var run = Solve(SyntheticAirport.Write(workspace.Folder, seed));

        Assert.Equal(RunStatus.Optimal, run.Status);
        Assert.Equal(best, run.Verdict.Objective, 0.01);
    }

    [Fact]
    public void Optimal_and_mip_prove_the_same_values()
    {
        for (uint seed = 0; seed < 12; seed++)
        {
            string scenario = SyntheticAirport.Write(workspace.Folder, seed);
            var (ours, peer) = (Solve(scenario), Solve(scenario, """solvers.peer={ "type": "mip", "gap": 0 }""", "solver=peer"));

            Assert.Equal((seed, peer.Status), (seed, ours.Status));
            Assert.Equal(peer.Verdict.Shortfall, ours.Verdict.Shortfall, 1e-6);
            Assert.Equal(peer.Verdict.Objective, ours.Verdict.Objective, 1e-7 * peer.Verdict.Objective);
        }
    }

    /// <summary>With so little effort, no full proof follows to hide a false bound.</summary>
    [Fact]
    public void A_search_that_settles_for_its_gap_claims_no_more_than_it_proved()
    {
        int settled = 0;
        for (uint seed = 0; seed < 24; seed++)
        {
            var (objective, gap) = seed < 12 ? ("max-condition", 0.0005) : ("min-cost", 0.01);
            string scenario = SyntheticNetwork.Write(workspace.Folder, 25, 5, objective, seed: seed);
            var best = Solve(scenario);
            var run = Solve(scenario, FormattableString.Invariant($$"""solvers.rough={ "type": "optimal", "effort": 0.01, "gap": {{gap}} }"""), "solver=rough");
            if (best.Bound is null)
                continue;

            double[] ends = [run.Verdict.Objective, run.Bound.Value];
            Assert.Equal(RunStatus.Optimal, best.Status);
            Assert.InRange(best.Verdict.Objective, ends.Min() * (1 - 1e-8), ends.Max() * (1 + 1e-8));
            settled += run.Gap > 0.98 * gap && run.Gap <= gap ? 1 : 0;
        }

        Assert.True(settled > 0, "No search ended at its gap.");
    }

    [Theory]
    [InlineData("scip", "min-cost")]
    [InlineData("scip", "max-condition")]
    [InlineData("highs", "min-cost")]
    [InlineData("highs", "max-condition")]
    [InlineData("cbc", "min-cost")]
    [InlineData("cbc", "max-condition")]
    [InlineData("cp-sat", "min-cost")]
    [InlineData("cp-sat", "max-condition")]
    public void A_back_end_that_stops_early_claims_no_more_than_it_proved(string backend, string objective)
    {
        string scenario = SyntheticNetwork.Write(workspace.Folder, 30, 4, objective);
        double best = Solve(scenario).Verdict.Objective;
        var runs = new[] { "0.05", "0.005", "0.002, \"maxNodes\": 1" }
            .Select(stop => Solve(scenario, $$"""solvers.peer={ "type": "mip", "backend": "{{backend}}", "gap": {{stop}} }""", "solver=peer"))
            .ToList();

        Assert.All(runs.Where(run => run.Bound is not null), run => Assert.True((run.Scenario.Objective == ObjectiveKind.MinCost ? best - run.Bound : run.Bound - best) >= -1e-7 * best));

        // Under min-cost a back end may happen on the proof at once.
        Assert.InRange(runs[0].Gap.Value, objective == "min-cost" ? 0 : 1e-5, 0.056);
    }

    private static Run Solve(string scenario, params string[] overrides) => Workspace.Load(scenario, overrides).Run(new SolveOptions());
}
