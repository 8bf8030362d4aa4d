using PavementFramework.Engine.Results;
using PavementFramework.Reporting.Views;

namespace PavementFramework.Cli;

/// <summary>What the terminal says of several levels of funding.</summary>
internal static class FundingSummary
{
    public static void Print(Terminal terminal, IReadOnlyList<FundingCase> cases, ReviewText text)
    {
        terminal.Table(["Funding", "Annual budget", "Total cost", "Average PCI", "Final PCI", "Final backlog", "Targets", "Gap"], cases.Select(Row));
        foreach (var alike in cases.Where(funding => funding.Remark is not null).GroupBy(text.Of))
        {
            terminal.Line();
            terminal.Line($"{string.Join("; ", alike.Select(funding => funding.Title))}: {alike.Key}");
        }
    }

    private static string[] Row(FundingCase funding) => funding is { Verdict: { } verdict, Totals: { } totals }
        ?
        [
            funding.Kind == "level" ? "Level" : funding.Title,
            funding.AnnualBudget is { } budget ? $"{budget:N0}" : "-",
            $"{verdict.TotalCost:N0}",
            $"{verdict.AveragePci:0.00}",
            $"{totals[^1].MeanPci:0.00}",
            $"{totals[^1].Backlog:N0}",
            RunSummary.Targets(verdict),
            funding.Gap is { } gap ? Figures.Percent(gap) : "-",
        ]
        : [funding.Title, "no plan"];
}
