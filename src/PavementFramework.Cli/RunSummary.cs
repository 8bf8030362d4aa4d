using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Results;

namespace PavementFramework.Cli;

/// <summary>What the terminal says of a plan.</summary>
internal static class RunSummary
{
    private const int MostListed = 12;

    public static void Print(Terminal terminal, Run run)
    {
        var (scenario, verdict) = (run.Scenario, run.Verdict);
        string currency = scenario.Economics.Currency;
        PrintHeading(terminal, run);
        var work = run.Replay.Work.CountBy(w => (int)w.Year).ToDictionary();
        terminal.Table(
            ["Year", "Sections", "Cost", "Budget", "Mean PCI", "Doing nothing"],
            run.Replay.Totals.Select((totals, year) => new[]
            {
                $"{scenario.FirstYear + year}",
                $"{work.GetValueOrDefault(year):N0}",
                $"{totals.Cost:N0}",
                scenario.OverallBudget?.Annual is { } budget ? $"{budget[year]:N0}" : "-",
                $"{totals.MeanPci:0.00}",
                $"{run.DoNothing.Totals[year].MeanPci:0.00}",
            }));
        terminal.Line();
        if (scenario.OverallBudget is { CarryOver: true })
            terminal.Line("Unspent money carries over, so a year may cost more than its own budget.");
        terminal.Line($"Total cost {Figures.Money(verdict.TotalCost, currency)}; present cost {Figures.Money(verdict.PresentCost, currency)}.");
        terminal.Line($"Average PCI {verdict.AveragePci:0.000}; final mean PCI {run.Replay.Totals[^1].MeanPci:0.000}.");

        List(terminal, "Rules broken:", [.. verdict.Violations.Select(v => $"{v.Rule}: {v.Message}")]);
        List(terminal, run.TargetsUnreachable ? "The targets cannot be met within the budgets and rules. The closest plan found falls short in:" : "Targets not met:", [.. verdict.Targets.Where(t => !t.IsMet).Select(t => t.Describe(scenario.FirstYear))]);
        if (verdict.Shortfall > 0 && run.Solver is not null)
            terminal.Line($"Raise the budget, lower the target or start it in a later year{(run.TargetsUnreachable ? "" : ", or try another solver")}.");
        else if (verdict.Shortfall == 0 && verdict.Targets.Count > 0)
            terminal.Line("All targets are met.");
    }

    public static void PrintHeading(Terminal terminal, Run run)
    {
        terminal.Line(run.Scenario.Name);
        terminal.Line(run.Solver is { } solver ? $"Solver {solver.Name}, {solver.Seconds:0.00} s: {Standing(run)}" : $"Plan as given: {Standing(run)}");
        terminal.Line();
    }

    /// <summary>The targets in one word, for a table.</summary>
    public static string Targets(Verdict verdict) => verdict.Targets.Count == 0 ? "none" : verdict.Shortfall == 0 ? "met" : "missed";

    public static void PrintFiles(Terminal terminal, IReadOnlyList<string> files)
    {
        terminal.Line();
        foreach (string file in files.Where(f => !f.EndsWith(".svg", StringComparison.Ordinal)).OrderBy(f => f.EndsWith(".html", StringComparison.Ordinal)))
            terminal.Line($"{(file.EndsWith(".html", StringComparison.Ordinal) ? "Report:" : "Wrote:"),-8}{file}");
    }

    private static string Standing(Run run)
    {
        string standing = run.Status switch
        {
            RunStatus.Optimal => "optimal, proven.",
            RunStatus.RulesBroken => "it breaks rules.",
            RunStatus.TargetsMissed => "targets missed.",
            _ when run.Gap is { } gap => $"feasible, and proven within {Figures.Percent(gap)} of the best possible.",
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
