using PavementFramework.Engine.Results;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Reporting.Facts;
using PavementFramework.Reporting.Writing;

namespace PavementFramework.Reporting.Views;

/// <summary>Levels of funding and what they achieve, as titles, sentences and tables.</summary>
internal sealed class FundingText(Scenario scenario, IReadOnlyList<FundingCase> all, Display display)
{
    private readonly int decimals = PrintedCosts.DecimalsFor(all.Max(c => c.Verdict?.TotalCost) ?? 0);

    public string Title(FundingCase funding) => display.Say($"case.{funding.Kind}", new
    {
        Budget = display.Money(funding.AnnualBudget ?? 0, decimals),
        Pci = funding.Kind is "hold-pci" or "hold-with-targets" ? display.Pci(funding.Goal.Pci) : display.Plain(funding.Goal.Pci),
        funding.Goal.Year,
    });

    public string Describe(FundingCase funding)
    {
        if (funding is not { Totals: [.., var last], Verdict: { } verdict })
            return Remark(funding)!;

        return display.Say("case.outcome", new
        {
            Budget = funding.AnnualBudget is > 0 and var budget ? display.Money(budget, decimals) : null,
            Spent = verdict.TotalCost == 0 ? null : display.RoundMoney(verdict.TotalCost),
            Year = scenario.LastYear,
            Pci = display.Pci(last.MeanPci),
            Rating = Band.Of(last.MeanPci).Name(display),
            Below = last.BelowCritical,
            Backlog = display.RoundMoney(last.Backlog),
            Misses = verdict.Shortfall > 0,
            Remark = Remark(funding),
        });
    }

    public Table? Table(string key, IReadOnlyList<FundingCase> cases, bool named)
    {
        Cell Of(double? value, int places) => value is { } known ? display.Number(known, places) : Cell.None;
        double? FinalPci(string kind) => cases.FirstOrDefault(c => c.Kind == kind)?.Totals?[^1].MeanPci;
        var facts = new
        {
            Year = scenario.LastYear,
            HasTargets = scenario.Targets.Count > 0,
            HasOtherCaps = scenario.Budgets.Any(budget => budget.CapsAPart),
            scenario.TailYears,
            UnlimitedEndsLower = FinalPci("unlimited") < FinalPci("current"),
            Remarks = cases.Where(c => c.Remark is not null).Select(c => $"{Title(c)}: {Remark(c)}").ToArray(),
        };
        return display.Table(key, cases, facts)
            .Text("case", c => Title(c), when: named)
            .Number("annual_budget", c => Of(c.AnnualBudget, decimals))
            .Number("total_spent", c => Of(c.Verdict?.TotalCost, decimals))
            .Number("average_pci", c => Of(c.Verdict?.AveragePci, 1))
            .Number("final_pci", c => Of(c.Totals?[^1].MeanPci, 1))
            .Number("final_backlog", c => Of(c.Totals?[^1].Backlog, decimals))
            .Number("sections_below", c => Of(c.Totals?[^1].BelowCritical, 0))
            .Text("targets", c => c.Verdict is { Targets.Count: > 0 } v ? display.Met(v.Shortfall == 0) : Cell.None, when: cases.Any(c => c.Verdict?.Targets.Count > 0))
            .Number("proven_gap", c => display.ProvenGap(c.Gap), when: cases.Any(c => c.Gap is not null))
            .Build();
    }

    private string? Remark(FundingCase funding) => new ReviewText(scenario, display).Of(funding);
}
