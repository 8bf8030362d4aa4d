using PavementFramework.Hosting;
using PavementFramework.Hosting.Planning;

namespace PavementFramework.Tests.Cli;

/// <summary>Sections of 100, 200 and 300 m2 at PCI 80, 60 and 40, which lose 2 a year and cost 1,000, 2,000 and 3,000 to renew.</summary>
public sealed class SweepTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("optimal", "", 2000, 2000, 3000)]
    [InlineData("mip", "", 2000, 2000, 3000)]
    [InlineData("optimal", """ "budget": { "carryOver": true } """, 1500, 667, 1667)]
    public void The_least_budgets_are_those_worked_out_by_hand(string solver, string members, double hold, double reach, double clear)
    {
        var request = new SweepRequest { HoldPci = true, ReachPci = 62, ClearBacklog = true };

        var sweep = Sweeper.Sweep(Workspace.Load(workspace.Scenario(members)), request, new SolveOptions { Solver = solver });

        Assert.Equal([hold, reach, clear], sweep.Cases.Select(c => c.AnnualBudget));
        Assert.Equal(0, sweep.Cases[2].Totals[^1].BelowCritical);
        Assert.Empty(sweep.Points);
    }

    [Fact]
    public void Each_point_is_the_plan_that_run_gives_at_that_budget()
    {
        string scenario = workspace.Scenario(""" "solver": "optimal" """);

        var points = Sweeper.Sweep(Workspace.Load(scenario), new SweepRequest { Points = 4 }, new SolveOptions()).Points;

        Assert.Equal([0, 1500, 3000, 4500], points.Select(p => p.AnnualBudget));
        Assert.All(points, p => Assert.Equal(Workspace.Load(scenario, $"budget.annual={p.AnnualBudget}").Run(new SolveOptions()).Verdict.AveragePci, p.Verdict.AveragePci, 1e-9));
    }

    /// <summary>The steps are worth less than the gap, on a network so large that the solver does not look at its starting plan.</summary>
    [Fact]
    public void More_money_never_gives_a_worse_plan()
    {
        var study = Workspace.Load(SyntheticNetwork.Write(workspace.Folder, 2100, 5, "max-condition"), """solvers.optimal={ "type": "optimal", "gap": 0.01 }""");
        double[] levels = [.. Enumerable.Range(0, 8).Select(step => study.Network.Scenario.OverallBudget.Annual[0] + 200 * step)];

        var points = Sweeper.Sweep(study, new SweepRequest { Budgets = levels }, new SolveOptions { Solver = "optimal" }).Points;

        Assert.Equal(points.Select(p => p.Verdict.Objective).Order(), points.Select(p => p.Verdict.Objective));
        Assert.All(points, p => Assert.InRange(p.Gap.Value, 0, 0.01));
    }

    [Fact]
    public void The_customary_set_is_four_cases_and_a_goal_out_of_reach_is_said_to_be()
    {
        var outcome = workspace.Run("sweep", workspace.Scenario(), "--solver", "optimal", "--customary", "--reach-pci", "99.5", "--format", "json,html,md,csv");

        Assert.Equal(3, outcome.Code);
        Assert.All(["No funding", "Current budget", "Hold PCI 53.3", "Unlimited", "No level of funding can do this"], part => Assert.Contains(part, outcome.Out));
        Assert.True(File.Exists(Path.Combine(workspace.Out, "sweep.html")));
    }

    [Theory]
    [InlineData(""" "closed": [{ "years": [2030, 2031, 2032] }] """, "It fails first in 2032. Section C needs overlay in 2032, when it is closed")]
    [InlineData("""
        "budget": { "categories": { "heavy": { "annual": 2000 } } }, "treatments": { "overlay": { "category": "heavy" } }
        """, "1,000 more under budget.categories.heavy.annual")]
    public void A_goal_out_of_reach_names_what_is_in_its_way(string members, string cause)
    {
        var outcome = workspace.Run("sweep", workspace.Scenario(members), "--solver", "optimal", "--clear-backlog", "--format", "json,md,csv");

        Assert.Contains(cause, string.Join(' ', outcome.Out.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)));
        Assert.DoesNotContain("add to the shortfall", outcome.Out);
        Assert.All(["sweep.json", "sweep.md", "sweep.csv"], name => Assert.Contains(cause, File.ReadAllText(Path.Combine(workspace.Out, name))));
    }

    [Theory]
    [InlineData("--budgets", "1,000,000", "Commas part the budgets")]
    [InlineData("--points", "1", "from 2 to")]
    [InlineData("--reach-pci", "120", "from 0 to 100")]
    [InlineData("--by", "2031", "Add one of those")]
    public void A_bad_request_is_bad_usage(string option, string value, string remedy)
    {
        var outcome = workspace.Run("sweep", workspace.Scenario(), option, value);

        Assert.Equal(2, outcome.Code);
        Assert.Contains(remedy, outcome.Error);
    }
}
