using PavementFramework.Engine.Results;
using PavementFramework.Reporting.Views;
using PavementFramework.Reporting.Writing;
using static PavementFramework.Reporting.Exports.SheetColumn;

namespace PavementFramework.Reporting.Exports;

/// <summary>The one table of a comparison, and of a sweep.</summary>
internal static class StudySheets
{
    public static Sheet Table(Comparison comparison)
    {
        var solvers = comparison.Solvers;
        return new Sheet("Solvers", solvers.Count,
        [
            Of("solver", "Solver", i => solvers[i].Name),
            Of("type", "Type", i => solvers[i].Type),
            Of("status", "Status", i => solvers[i].Run?.Status.Word()),
            Of("totalCost", "Total cost", 2, i => solvers[i].Run?.Verdict.TotalCost),
            Of("presentCost", "Present cost", 2, i => solvers[i].Run?.Verdict.PresentCost),
            Of("averagePci", "Average PCI", 4, i => solvers[i].Run?.Verdict.AveragePci),
            Of("finalMeanPci", "Final mean PCI", 4, i => solvers[i].Run?.Replay.Totals[^1].MeanPci),
            Of("shortfall", "Shortfall", 4, i => solvers[i].Run?.Verdict.Shortfall),
            Of("gap", "Gap", 8, i => solvers[i].Run?.Gap),
            Of("evaluations", "Evaluations", 0, i => solvers[i].Run?.Solver?.Solution.Evaluations),
            Of("seconds", "Seconds", 3, i => solvers[i].Run?.Solver?.Seconds),
            Of("refusal", "Why it does not apply", i => solvers[i].Refusal),
        ]);
    }

    public static Sheet Table(ScenarioComparison comparison)
    {
        var solvers = Table(new Comparison([.. comparison.Plans.Select(plan => new ComparedSolver(plan.Run.Solver!.Name, plan.Run.Solver.Origin.Type, plan.Run, null))]));
        return new Sheet("Scenarios", solvers.Rows, [Of("scenario", "Scenario", i => comparison.Plans[i].Name), .. solvers.Columns.SkipLast(1)]);
    }

    public static Sheet Table(Sweep sweep, Display display)
    {
        var text = new ReviewText(sweep.Network.Scenario, display);
        FundingCase[] cases = [.. sweep.Points, .. sweep.Cases];
        return new Sheet("Funding", cases.Length,
        [
            Of("kind", "Kind", i => cases[i].Kind),
            Of("title", "Case", i => cases[i].Title),
            Of("annualBudget", "Annual budget", 2, i => cases[i].AnnualBudget),
            Of("totalCost", "Total cost", 2, i => cases[i].Verdict?.TotalCost),
            Of("averagePci", "Average PCI", 4, i => cases[i].Verdict?.AveragePci),
            Of("finalMeanPci", "Final mean PCI", 4, i => cases[i].Totals?[^1].MeanPci),
            Of("finalBacklog", "Final backlog", 2, i => cases[i].Totals?[^1].Backlog),
            Of("belowCritical", "Sections below critical", 0, i => cases[i].Totals?[^1].BelowCritical),
            Of("gap", "Gap", 8, i => cases[i].Gap),
            Of("note", "Note", i => text.Of(cases[i])),
        ]);
    }
}
