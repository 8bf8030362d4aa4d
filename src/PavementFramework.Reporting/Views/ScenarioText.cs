using PavementFramework.Engine.Results;
using PavementFramework.Engine.Scenarios;

namespace PavementFramework.Reporting.Views;

/// <summary>A scenario's settings in words.</summary>
internal static class ScenarioText
{
    private const int MostNamed = 20;

    public static IEnumerable<Finding> Describe(Scenario scenario, Display display)
    {
        var economics = scenario.Economics;
        string Some(IEnumerable<string> items) =>
            items.ToList() is var all && all.Count > MostNamed ? $"{string.Join("; ", all[..MostNamed])}; and {display.Number(all.Count - MostNamed)} more" : string.Join("; ", all);

        yield return new("Horizon", Display.Years(scenario.FirstYear, scenario.FirstYear + scenario.Years - 1)
            + (scenario.TailYears > 0 && scenario.Objective == ObjectiveKind.MaxCondition ? $", and {display.Count(scenario.TailYears, "untreated year")} after it in the objective" : ""));
        yield return new("Objective", scenario.Objective == ObjectiveKind.MinCost ? "The lowest present cost" : "The highest mean PCI, averaged over the years");
        var rates = economics.PriceIndex.Zip(economics.PriceIndex.Skip(1), (a, b) => 100 * (b / a - 1)).DefaultIfEmpty();
        yield return new("Prices", $"Those of {economics.PriceYear}, with inflation of {Range(rates, r => display.Plain(r, 2) + "%")} a year");
        yield return new("Discount rate", $"{display.Plain(100 * economics.DiscountRate)}% a year");
        if (economics.UserCost is { } userCost)
            yield return new("User cost", $"{userCost.Text}, for each section and year");
        foreach (var budget in scenario.Budgets)
        {
            string?[] caps =
            [
                budget.Annual is null ? null : $"{Range(budget.Annual, a => display.WithCurrency(display.Plain(a, 2)))} a year{(budget.CarryOver ? ", with carry-over" : "")}",
                budget.Total is { } total ? $"{display.WithCurrency(display.Plain(total, 2))} in all" : null,
            ];
            yield return new(budget.Category is null ? "Budget" : $"Budget: {budget.Category}", string.Join("; ", caps.OfType<string>().DefaultIfEmpty("No cap")));
        }
        foreach (var resource in scenario.Resources)
            yield return new($"Resource: {resource.Name}", $"At most {Range(resource.Annual, a => display.Plain(a))} a year");
        if (scenario.ProjectField is { } field)
            yield return new("Projects", $"Sections with the same {field.Name} are decided together");
        if (scenario.Committed.Count > 0)
            yield return new("Committed", Some(scenario.Committed.Select(c => $"{scenario.Treatments[c.Treatment].Name} on {scenario.Sections.Ids[c.Section]} in {scenario.FirstYear + c.Year}")));
        if (scenario.Closed.Count > 0)
            yield return new("Closed to work", Some(scenario.Closed.Select(c => $"{c.Selector}, in {Display.Years(c.Years.Distinct().Order().Select(y => scenario.FirstYear + y))}")));
    }

    /// <summary>The least to the most, or one value if they read alike.</summary>
    public static string Range(IEnumerable<double> values, Func<double, string> write) =>
        (write(values.Min()), write(values.Max())) is var (least, most) && least == most ? least : $"{write(values.Min())} to {write(values.Max())}";

    public static Finding Solver(SolverRun? solver) =>
        solver is null ? new("Solver", "None: the plan was made by hand") : new($"Solver: {solver.Name}", $"{Plugin(solver.Origin)}. {solver.Origin.Summary}");

    /// <summary>The plugin's type and its settings as the scenario states them.</summary>
    public static string Plugin(Origin origin) => origin.Type
        + (origin.Settings.Count == 0 ? "" : $" ({string.Join("; ", origin.Settings.Select(s => $"{s.Key} {s.Value.Trim('"').Replace(",", ", ", StringComparison.Ordinal)}"))})")
        + (origin.Description is null ? "" : $". {origin.Description.TrimEnd('.')}");
}
