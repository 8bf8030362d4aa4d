using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Results;
using PavementFramework.Reporting.Views;

namespace PavementFramework.Cli;

/// <summary>What the terminal says of a plan.</summary>
internal static class RunSummary
{
    private const int MostListed = 12;

    public static void Print(Terminal terminal, Run run, ReviewText review)
    {
        var (scenario, verdict) = (run.Scenario, run.Verdict);
        string Money(double amount) => Figures.Money(amount, scenario.Economics.Currency);
        PrintHeading(terminal, run);
        PrintYears(terminal, run);
        terminal.Line();
        if (scenario.OverallBudget is { CarryOver: true })
            terminal.Line("Unspent money carries over, so a year may cost more than its own budget.");
        terminal.Line($"Total cost {Money(verdict.TotalCost)}; present cost {Money(verdict.PresentCost)}.");
        if (scenario.Sources.Count > 0)
            terminal.Line($"Paid by {string.Join("; ", scenario.Sources.Select((name, s) => $"{name} {Money(run.Replay.Totals.Sum(t => t.BySource[s]))}"))}.");
        terminal.Line($"Average PCI {verdict.AveragePci:0.000}; final mean PCI {run.Replay.Totals[^1].MeanPci:0.000}.");
        if (run.Firmness is { } firmness && run.Replay.Totals[0].WorkCost > 0)
        {
            double marginal = Math.Round(100 * firmness.MarginalShare);
            terminal.Line($"By estimate, {100 - marginal:0}% of the first year's money is in firm jobs, and {marginal:0}% in marginal ones.");
        }

        if (run.Continuity is { } continuity)
            terminal.Line($"Against the previous plan, {Kept(continuity.KeptShare, continuity.Changes)}");

        string missed = run.TargetsUnreachable ? "The targets cannot be met within the budgets and rules. The closest plan found falls short in:" : "Targets not met:";
        List(terminal, "Rules broken:", [.. verdict.Violations.Select(v => $"{v.Rule}: {v.Message}")]);
        List(terminal, missed, [.. verdict.Targets.Where(t => !t.IsMet).Select(t => t.Describe(scenario.FirstYear))]);
        if (verdict.Shortfall == 0 && verdict.Targets.Count > 0)
            terminal.Line("All targets are met.");
        if (!verdict.PaysUpkeep)
            terminal.Line($"The budgets do not also pay for the upkeep, which needs {Money(verdict.ExtraMoney.Sum())} more.");
        List(terminal, "Why:", [.. run.Causes.Select(review.Of)]);
        List(terminal, "An engineer may object:", [.. run.Objections.Select(objection => $"{review.Heading(objection)}. {review.Of(objection)}")]);
        if (run.Choices is { } choices)
        {
            terminal.Line();
            FundingSummary.Print(terminal, choices.Cases, review);
        }
    }

    public static void PrintHeading(Terminal terminal, Run run)
    {
        terminal.Line(run.Scenario.Name);
        terminal.Line(run.Inputs.Rows.ToString());
        terminal.Line(run.Solver is { } solver ? $"Solver {solver.Name}, {solver.Seconds:0.00} s: {Standing(run)}" : $"Plan as given: {Standing(run)}");
        terminal.Line();
    }

    /// <summary>The end of a sentence on how two plans differ.</summary>
    public static string Kept(double share, IReadOnlyList<JobChange> changes) => changes.Count == 0
        ? "no job differs."
        : $"{100 * share:0.0}% of the work stays in place, by cost. Jobs: {string.Join(", ", changes.CountBy(c => c.Kind).OrderBy(c => c.Key).Select(c => $"{c.Value:N0} {c.Key.Word()}"))}.";

    /// <summary>The targets in one word, for a table.</summary>
    public static string Targets(Verdict verdict) => !verdict.PaysUpkeep ? "upkeep unpaid" : verdict.Targets.Count == 0 ? "none" : verdict.Shortfall == 0 ? "met" : "missed";

    public static void PrintFiles(Terminal terminal, IReadOnlyList<string> files)
    {
        terminal.Line();
        foreach (string file in files.Where(f => !f.EndsWith(".svg", StringComparison.Ordinal)).OrderBy(f => f.EndsWith(".html", StringComparison.Ordinal)))
            terminal.Line($"{(file.EndsWith(".html", StringComparison.Ordinal) ? "Report:" : "Wrote:"),-8}{file}");
    }

    private static void PrintYears(Terminal terminal, Run run)
    {
        var (scenario, totals) = (run.Scenario, run.Replay.Totals);
        var sections = run.Replay.Work.CountBy(w => (int)w.Year).ToDictionary();
        var jobs = scenario.ProjectField is null ? null : Job.In(run.Network, run.Replay.Work).CountBy(job => job.Year).ToDictionary();
        (string Heading, bool IsShown, Func<int, string> Cell)[] columns =
        [
            ("Year", true, year => $"{scenario.FirstYear + year}"),
            ("Jobs", jobs is not null, year => $"{jobs!.GetValueOrDefault(year):N0}"),
            ("Sections", true, year => $"{sections.GetValueOrDefault(year):N0}"),
            ("Cost", true, year => $"{totals[year].Cost:N0}"),
            ("Of it upkeep", scenario.Upkeep is not null, year => $"{totals[year].Upkeep:N0}"),
            ("Own money", totals.Any(t => t.OwnCost != t.Cost), year => $"{totals[year].OwnCost:N0}"),
            ("Budget", true, year => scenario.OverallBudget?.Annual is { } budget ? $"{budget[year]:N0}" : "-"),
            ("Mean PCI", true, year => $"{totals[year].MeanPci:0.00}"),
            ("Doing nothing", true, year => $"{run.DoNothing.Totals[year].MeanPci:0.00}"),
        ];
        var shown = Array.FindAll(columns, column => column.IsShown);
        terminal.Table([.. shown.Select(c => c.Heading)], totals.Select((_, year) => Array.ConvertAll(shown, c => c.Cell(year))));
    }

    private static string Standing(Run run)
    {
        string standing = run.Status switch
        {
            RunStatus.Optimal when run.Solver!.IsOutside => "optimal, as that plugin claims.",
            RunStatus.Optimal => "optimal, proven.",
            RunStatus.RulesBroken => "it breaks rules.",
            RunStatus.TargetsMissed => "targets missed.",
            _ when run is { Gap: { } gap, Solver.IsOutside: true } => $"feasible, and within {Figures.Percent(gap)} of the best, as that plugin claims.",
            _ when run.Gap is { } gap => $"feasible, and proven within {Figures.Percent(gap)} of the best under these assumptions.",
            _ => run.Solver is null ? "it keeps every rule." : "feasible, with no proof of how near the best it is.",
        };
        return run.StoppedBy switch
        {
            StopReason.TimeLimit => $"{standing} Stopped at the time limit.",
            StopReason.Interrupt => $"{standing} Interrupted: this is the best plan so far.",
            _ => standing,
        };
    }

    private static void List(Terminal terminal, string heading, List<string> lines)
    {
        if (lines.Count == 0)
            return;
        terminal.Line(heading);
        foreach (string line in lines.Take(MostListed))
            terminal.Line($"  {line}");
        if (lines.Count > MostListed)
            terminal.Line($"  and {lines.Count - MostListed:N0} more, listed in result.json.");
    }
}
