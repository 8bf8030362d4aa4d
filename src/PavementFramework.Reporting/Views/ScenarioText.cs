using PavementFramework.Engine.Results;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Sections;
using PavementFramework.Reporting.Facts;
using PavementFramework.Reporting.Writing;

namespace PavementFramework.Reporting.Views;

/// <summary>A scenario's settings, as the rows of a report's table of them.</summary>
internal static class ScenarioText
{
    private const int MostNamed = 20;

    public static IEnumerable<Finding> Describe(Scenario scenario, Display display) =>
        [.. Aims(scenario, display), .. Limits(scenario, display), .. Weights(scenario, display), .. FixedDecisions(scenario, display), .. scenario.Indices.Select(index => Index(index, display))];

    public static Finding Solver(SolverRun? solver, Display display) => solver is null
        ? display.Finding("scenario.no_solver")
        : display.Finding("scenario.solver", new { solver.Name, Plugin = Plugin(solver.Origin), solver.Origin.Summary });

    /// <summary>The plugin's type and its settings as the scenario states them. A curve's table is left to its chart.</summary>
    public static string Plugin(Origin origin, bool withTables = true)
    {
        var settings = origin.Settings
            .Where(s => withTables || !s.Value.StartsWith("[[", StringComparison.Ordinal))
            .Select(s => $"{s.Key} {s.Value.Trim('"').Replace(",", ", ", StringComparison.Ordinal)}")
            .ToList();
        return origin.Type
            + (settings.Count == 0 ? "" : $" ({string.Join("; ", settings)})")
            + (origin.Description is null ? "" : $". {origin.Description.TrimEnd('.')}");
    }

    private static IEnumerable<Finding> Weights(Scenario scenario, Display display)
    {
        double[] weights = scenario.Sections.Find(FieldNames.Weight) is { } field ? [.. Enumerable.Range(0, scenario.Sections.Count).Select(s => field.Number(s) ?? 1)] : [1];
        if (weights.Min() < weights.Max())
            yield return display.Finding("scenario.weights", new { Least = display.Plain(weights.Min()), Most = display.Plain(weights.Max()) });
    }

    private static Finding Index(IndexRule index, Display display) => display.Finding("scenario.index", new { index.Name, index.Title, Next = index.Next?.Text });

    public static string Selector(Selector selector, Display display) => display.Say("selector", new
    {
        Matches = selector.Match.Select(pair => new { Field = pair.Key, Values = pair.Value }).ToArray(),
        Condition = selector.When?.Text,
    });

    /// <summary>The user's note on what is assumed, or the report's own words where the user wrote only <c>true</c>.</summary>
    public static string Note(string note, Display display) => note == Origin.AllFigures ? display.Say("basis.all_figures") : note;

    private static IEnumerable<Finding> Aims(Scenario scenario, Display display)
    {
        var (economics, objective) = (scenario.Economics, ObjectiveFacts.Of(scenario));
        var rates = economics.PriceIndex.Zip(economics.PriceIndex.Skip(1), (a, b) => 100 * (b / a - 1)).DefaultIfEmpty();
        string span = Display.Years(scenario.FirstYear, scenario.LastYear);
        yield return display.Finding("scenario.horizon", new { Span = span, TailYears = objective.Cheapest ? 0 : scenario.TailYears });
        yield return display.Finding("scenario.objective", objective);
        yield return display.Finding("scenario.prices", new { Year = economics.PriceYear, Inflation = display.Range(rates, r => display.Plain(r, 2) + "%") });
        yield return display.Finding("scenario.discount", new { Rate = display.Plain(100 * economics.DiscountRate) });
        if (economics.UserCost is { } userCost)
            yield return display.Finding("scenario.user_cost", new { Formula = userCost.Text });
    }

    private static IEnumerable<Finding> Limits(Scenario scenario, Display display)
    {
        string Money(double amount) => display.WithCurrency(display.Plain(amount, 2));
        foreach (var budget in scenario.Budgets)
        {
            yield return display.Finding("scenario.budget", new
            {
                budget.Category,
                Source = budget.Source?.Name,
                Annual = budget.Annual is null ? null : display.Range(budget.Annual, Money),
                Carried = budget.CarryOver,
                Total = budget.Total is { } total ? Money(total) : null,
            });
        }

        if (scenario.Upkeep is { } upkeep)
        {
            yield return display.Finding("scenario.upkeep", new
            {
                Price = upkeep.UnitCost.Formula?.Text ?? display.Range(upkeep.UnitCost.Table?.Select(p => p.Cost) ?? [upkeep.UnitCost.Flat], p => display.Plain(p)),
                ByPci = upkeep.UnitCost.Table is not null,
                Unit = display.UnitName(upkeep.Unit),
                upkeep.Category,
            });
        }

        foreach (var grant in scenario.Grants)
            yield return display.Finding("scenario.grant", GrantFacts(grant, scenario, display));
        foreach (var resource in scenario.Resources)
            yield return display.Finding("scenario.resource", new { resource.Name, Annual = display.Range(resource.Annual, a => display.Plain(a)) });
    }

    private static object GrantFacts(Grant grant, Scenario scenario, Display display) => new
    {
        grant.Name,
        Shares = scenario.Sources.Zip(grant.Shares).Where(s => s.Second > 0).Select(s => $"{s.First} {display.Plain(100 * s.Second, 2)}%").ToArray(),
        Treatments = grant.Treatments.All(isFor => isFor) ? null : scenario.Treatments.Where((_, t) => grant.Treatments[t]).Select(t => t.Title).ToArray(),
        Selector = grant.Selector.SelectsAll ? null : Selector(grant.Selector, display),
        grant.IsRequired,
    };

    private static IEnumerable<Finding> FixedDecisions(Scenario scenario, Display display)
    {
        Finding Some<T>(string key, IReadOnlyList<T> items, Func<T, object> facts) => new(display.Say(key), display.Say("scenario.some", new
        {
            Items = items.Take(MostNamed).Select(item => display.Say($"{key}.item", facts(item))).ToArray(),
            More = Math.Max(0, items.Count - MostNamed),
        }));

        if (scenario.ProjectField is { } field)
        {
            string? tolerance = scenario.MemberTolerance is { } points ? display.Plain(points) : null;
            yield return display.Finding("scenario.projects", new { Field = field.Name, IsFormed = scenario.FormsProjects, Tolerance = tolerance });
        }
        if (scenario.Committed.Count > 0)
        {
            yield return Some("scenario.committed", scenario.Committed, work => new
            {
                Treatment = scenario.Treatments[work.Treatment].Title,
                Section = scenario.Sections.Ids[work.Section],
                Year = scenario.FirstYear + work.Year,
                Bid = work.Bid is { } bid ? display.Money(bid) : null,
                work.IsOutside,
            });
        }

        if (scenario.Closed.Count > 0)
        {
            yield return Some("scenario.closed", scenario.Closed, closure => new
            {
                Selector = Selector(closure.Selector, display),
                Treatments = closure.Treatments?.Select(t => scenario.Treatments[t].Title).ToArray(),
                Years = display.Years(closure.Years.Distinct().Order().Select(year => scenario.FirstYear + year)),
            });
        }
    }
}
