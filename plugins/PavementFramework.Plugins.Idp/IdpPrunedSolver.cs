using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PavementFramework.Plugins.Idp;

public enum DotSearch
{
    Median,
    Scan,
}

public sealed record IdpPrunedSettings : IdpSettings
{
    [Description("How the best dot is found: by the paper's median approach, which can miss it, or by measuring all.")]
    public DotSearch Search { get; init; }

    [Description("The most dots in a stage; past it they are thinned, with a warning.")]
    [Range(10, 1_000_000)]
    public int MaxDots { get; init; } = 4000;
}

[Plugin("idp-pruned", "The optimised incremental dynamic programming of Ling et al. 2024, which drops repeated and beaten combinations.")]
public sealed class IdpPrunedSolver(IdpPrunedSettings settings) : ISolver
{
    public Solution Solve(IProblem problem, ISolveContext context) => new IdpRun(
        problem,
        context,
        (offers, budget) => FrontierMerge.Of(offers, budget, settings.MaxDots, context.Stopping),
        settings.Search == DotSearch.Scan ? SplitLine.Scan : SplitLine.Median,
        settings.SplitLineSlope).Solve();
}
