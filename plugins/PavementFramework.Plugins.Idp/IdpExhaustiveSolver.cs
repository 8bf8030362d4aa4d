using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PavementFramework.Plugins.Idp;

public record IdpSettings
{
    [Description("The split line's slope in PCI points per unit of money. The default is (100 − minMeanPci) / budget under min-cost, and 0 under max-condition.")]
    [Range(0, double.MaxValue)]
    public double? SplitLineSlope { get; init; }
}

public sealed record IdpExhaustiveSettings : IdpSettings
{
    [Description("The most combinations in a stage; a larger problem is refused.")]
    [Range(1, 1e12)]
    public double MaxCombinations { get; init; } = 20_000_000;
}

[Plugin("idp-exhaustive", "The original incremental dynamic programming of Ling et al. 2024, which visits every combination of each year.")]
public sealed class IdpExhaustiveSolver(IdpExhaustiveSettings settings) : ISolver
{
    public Solution Solve(IProblem problem, ISolveContext context)
    {
        var (choices, units) = (problem.Treatments.Count + 1, problem.Units.Count);
        if (Math.Pow(choices, units) > settings.MaxCombinations)
            throw new UnsupportedProblemException($"Each year has {choices}^{units} combinations, past the {settings.MaxCombinations:N0} that maxCombinations allows. Use 'idp-pruned' or 'optimal' instead.");
        return new IdpRun(problem, context, (offers, budget) => Enumeration.Of(offers, budget, context.Stopping), SplitLine.Scan, settings.SplitLineSlope).Solve();
    }
}
