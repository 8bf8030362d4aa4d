using PavementFramework.Engine.Results;
using PavementFramework.Hosting;
using PavementFramework.Plugins.Tests.BruteForce;

namespace PavementFramework.Plugins.Tests;

public sealed class IdpTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    /// <summary>docs/solvers.md quotes these figures, so they change together.</summary>
    [Fact]
    public void Pruning_with_a_scan_changes_nothing_and_the_median_approach_sometimes_does()
    {
        const int Cases = 200;
        const Rules PerSection = Rules.MeanTarget | Rules.Committed | Rules.Closed | Rules.Projects | Rules.MaxRepeats | Rules.FixedCost
            | Rules.PriceTable | Rules.When | Rules.ModelChange | Rules.LastTreatment | Rules.Slowdown | Rules.Match;
        int missed = 0;
        long[] measured = new long[3];
        for (int seed = 0; seed < Cases; seed++)
        {
            var random = new Random(seed);
            var problem = new Case(seed, (Rules)(random.Next() & random.Next()) & PerSection, sections: random.Next(3, 9));
            var study = Workspace.Load(problem.Write(workspace));

            // The default line is so steep under min-cost, and so flat otherwise, that the best dot is nearly always an end.
            string slope = FormattableString.Invariant($"{0.0002 + 0.002 * random.NextDouble()}");
            if (seed % 2 == 1)
                study = Workspace.Load(workspace.PathOf("scenario.json"), [.. new[] { "idp-exhaustive", "idp-pruned" }.SelectMany(s => new[] { $"solvers.{s}.type={s}", $"solvers.{s}.splitLineSlope={slope}" }), $"solvers.scan.splitLineSlope={slope}"]);
            Run[] runs = [.. study.Compare(["idp-exhaustive", "scan", "idp-pruned"], new SolveOptions()).Solvers.Select(s => s.Run)];

            Assert.Equal(runs[0].Replay.Work, runs[1].Replay.Work);
            Assert.Equal(runs[0].Solver.Solution.Stages.Select(s => s.DotCount), runs[1].Solver.Solution.Stages.Select(s => s.DotCount));
            missed += runs[0].Replay.Work.SequenceEqual(runs[2].Replay.Work) ? 0 : 1;
            for (int i = 0; i < runs.Length; i++)
                measured[i] += runs[i].Solver.Solution.Evaluations;
        }

        Assert.Equal((32, 45967, 6884, 3679), (missed, measured[0], measured[1], measured[2]));
    }

    [Fact]
    public void The_exhaustive_solver_refuses_a_large_network_and_thinning_says_so()
    {
        string scenario = new Case(1, Rules.None, sections: 40).Write(workspace);

        var refused = workspace.Run("run", scenario, "--solver", "idp-exhaustive");
        var thinned = workspace.Run("run", scenario, "--solver", "scan", "--set", "solvers.scan.maxDots=10", "--set", "budget.annual=50000");

        Assert.Equal(2, refused.Code);
        Assert.Contains("4^40 combinations", refused.Error);
        Assert.Contains("thinned", thinned.Error);
    }

    [Fact]
    public void The_third_pass_meets_a_target_that_only_an_early_year_misses()
    {
        var run = Workspace.Load(Workspace.Example("wux"), """targets.airport.minMeanPci={ "2013": 92.5 }""").Run(new SolveOptions());

        Assert.Equal(0, run.Verdict.Shortfall);
        Assert.Equal([0, 0], run.Replay.Work.Select(w => (int)w.Year));
        Assert.Contains(run.Solver.Solution.Stages, s => s.Pass == "repair");
    }
}
