using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PavementFramework.Plugins.Optimal;

public sealed record OptimalSettings
{
    [Description("The relative gap that is near enough. A small network is searched to a proof whatever this says.")]
    [Range(0, 1)]
    public double Gap { get; init; } = 5e-5;

    [Description("Scales the work spent on closing the gap: 10 searches about ten times as long.")]
    [Range(0.01, 10_000)]
    public double Effort { get; init; } = 1;
}

[Plugin("optimal", "Plans the whole horizon at once by column generation, and proves how near the best the plan is.")]
public sealed class OptimalSolver(OptimalSettings settings) : ISolver
{
    public Solution Solve(IProblem problem, ISolveContext context)
    {
        NativeSupport.Ensure();
        var form = new LinearForm(problem);
        var pool = new ColumnPool(form);

        // A starting plan that is sure to be needed is made while the graphs are built and priced. Its columns wait, so that the pool fills in one order.
        var search = new PriceAndSettle(settings, form, pool, context);
        var early = search.MaySpareTheStart ? null : Task.Run(context.StartingPlan);
        var start = new Lazy<Assignment>(() => pool.OfPlan(early?.GetAwaiter().GetResult() ?? context.StartingPlan()));
        return new TargetPolicy(form, search, start, context).Solve();
    }
}
