using PavementFramework.Engine.Scenarios;
using PavementFramework.Reporting.Charts;

namespace PavementFramework.Reporting.Views;

/// <summary>Spending against each budget, and the use of each resource.</summary>
internal sealed class FundingView
{
    private const int TreatmentsAcross = 6;

    private readonly PlanFacts plan;
    private readonly Display display;

    public FundingView(PlanFacts plan)
    {
        (this.plan, display) = (plan, plan.Display);
        var (run, scenario) = (plan.Run, plan.Scenario);
        double[]? annual = scenario.OverallBudget?.Annual;

        // With carry-over a year may rightly spend more than its own budget, so the chart shows what it really has.
        bool carried = scenario.OverallBudget?.CarryOver == true;
        double[] available = [.. (annual ?? []).Select((own, year) => carried ? Math.Max(0, annual![..(year + 1)].Sum() - plan.Costs.ByYear[..year].Sum()) : own)];
        var plot = new Plot("spending", plan.YearAxis, Axis.Money("Spending", [.. plan.Costs.ByYear, .. available], display))
            .Stack(plan.Used.Select(t => (plan.NameOf(t), plan.PaintOf(t), plan.Costs.ByYearAndTreatment.Select(year => year[t]).ToArray())));
        Chart = (annual is null ? plot : plot.Levels(carried ? "Budget, with money carried over" : "Budget", Paint.Limit, available)).Finish(annual is null ? "Spending by treatment" : "Spending by treatment against the budget");

        var categories = scenario.Treatments.Select(t => t.Category).Concat(scenario.Budgets.Select(b => b.Category)).OfType<string>().Distinct();
        Budgets = [Spending(null), .. categories.Select(Spending)];
        ByTreatment = [.. plan.Used.Chunk(TreatmentsAcross).Select((treatments, part) => Treatments(treatments, part, isLast: treatments[^1] == plan.Used[^1]))];

        var resources = Table.Of("Resources used against their limits", scenario.Resources.Count == 0 ? 0 : scenario.Years).Text("Year", y => plan.YearOf(y));
        foreach (var (r, resource) in scenario.Resources.Index())
        {
            Cell Used(double used, double limit) => used > limit + Budget.Tolerance ? Cell.Verdict($"{display.Number(used, 2)} (over)", false) : display.Number(used, 2);
            resources.Number(resource.Name, y => Used(run.Replay.Totals[y].Used[r], resource.Annual[y])).Number("Limit", y => display.Plain(resource.Annual[y], 2));
        }
        Resources = resources.Build();
    }

    public Figure Chart { get; }

    /// <summary>All spending, then each category's.</summary>
    public IReadOnlyList<Table> Budgets { get; }

    public IReadOnlyList<Table> ByTreatment { get; }

    public Table? Resources { get; }

    private Table Spending(string? category)
    {
        var (run, scenario) = (plan.Run, plan.Scenario);
        var budget = scenario.Budgets.FirstOrDefault(b => b.Category == category);
        double[] spent = [.. plan.Costs.ByYearAndTreatment.Select(year => year.Where((_, t) => category is null || scenario.Treatments[t].Category == category).Sum())];
        double[] given = [.. (budget?.Annual ?? []).Select(a => Math.Round(a, plan.Costs.Decimals, MidpointRounding.AwayFromZero))];
        bool capped = given.Length > 0, carried = budget?.CarryOver == true;
        Cell Left(int year)
        {
            double left = carried ? given[..(year + 1)].Sum() - spent[..(year + 1)].Sum() : given[year] - spent[year];
            bool over = run.Verdict.Caps.Any(use => !use.IsKept && use.Cap.ToYear == year && use.Cap.Name == $"{budget!.Path}.{(carried ? "carryOver" : "annual")}");
            return over ? Cell.Verdict($"{plan.Amount(left)} (over)", false) : plan.Amount(left);
        }

        // A price in PCI points is too small to read, so it is shown for a round sum near a tenth of a year's budget.
        bool priced = category is null && capped && run.Verdict.Shortfall == 0 && run.BudgetPrice(0) is not null, cheapest = scenario.Objective == ObjectiveKind.MinCost;
        double step = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(10, given.DefaultIfEmpty().Max()) / 10)));
        string Worth(int year) => run.BudgetPrice(year)!.Value * step is var worth && cheapest ? plan.Amount(worth) : display.Number(worth, 4);
        string[] notes =
        [
            carried ? "Money left unspent is carried into the next year." : "",
            budget?.Total is { } total ? $"The whole plan may spend at most {display.Money(total, plan.Costs.Decimals)}{(category is null ? "" : " in this category")}." : "",
            budget?.Assumed is { } assumed ? $"Assumed: {assumed.TrimEnd('.')}." : "",
            priced ? $"The last column estimates what {display.Money(step)} more in that year would {(cheapest ? "save in present cost" : "add to the average PCI")}. It is a rate at the margin: work comes in whole sections, so a real change may give more, less or nothing." : "",
        ];
        return Table.Of(display.InMoney(category is null ? "Spending by year" : $"Spending in the category {category}"), scenario.Years)
            .Text("Year", y => plan.YearOf(y), "Total")
            .Number("Sections treated", y => display.Number(plan.WorkByYear[y].Count), display.Number(run.Replay.Work.Length), when: category is null)
            .Number("Budget", y => plan.Amount(given[y]), plan.Amount(given.Sum()), capped)
            .Number("Spent", y => plan.Amount(spent[y]), plan.Amount(spent.Sum()))
            .Number(carried ? "Carried forward" : "Unspent", Left, carried ? "" : plan.Amount(given.Sum() - spent.Sum()), capped)
            .Number($"{(cheapest ? "Saved" : "PCI gained")} by {display.Money(step)} more (estimate)", y => Worth(y), when: priced)
            .Build(string.Join(' ', notes.Where(n => n.Length > 0)) is { Length: > 0 } note ? note : null)!;
    }

    private Table Treatments(int[] treatments, int part, bool isLast)
    {
        var table = Table.Of(display.InMoney("Spending by year and treatment") + (part > 0 ? ", continued" : ""), plan.Scenario.Years).Text("Year", y => plan.YearOf(y), "Total");
        foreach (int t in treatments)
            table.Number(plan.NameOf(t), y => plan.Costs.ByYearAndTreatment[y][t] is > 0 and var cost ? plan.Amount(cost) : Cell.None, plan.Amount(plan.Costs.OfTreatment(t)));
        return table.Number("All treatments", y => plan.Amount(plan.Costs.ByYear[y]), plan.Amount(plan.Costs.Total), isLast).Build()!;
    }
}
