using PavementFramework.Engine.Explaining;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Reporting.Writing;

namespace PavementFramework.Reporting.Views;

/// <summary>An explanation in words, for the terminal and for explain.json.</summary>
internal sealed class ExplanationText(Explanation explanation, Display display)
{
    private const int MostNamed = 12;

    private readonly Scenario scenario = explanation.Run.Scenario;

    public IEnumerable<string> Introduction()
    {
        var (section, members) = (explanation.Section, explanation.Members);
        var bound = explanation.Run.Network.Sections[section];
        yield return $"Section {scenario.Sections.Ids[section]} opens {scenario.FirstYear} at PCI {display.Pci(bound.Start.Pci)} ({Band.Of(bound.Start.Pci).Name(display)}). "
            + $"It follows the model {scenario.Models[bound.Start.Model].Name}, and its critical PCI is {display.Plain(bound.CriticalPci)}.";
        if (members.Length > 1)
        {
            var others = members.Where(s => s != section).Take(MostNamed).Select(s => scenario.Sections.Ids[s]);
            yield return $"It is decided with the rest of project {scenario.ProjectField!.Text(section)}: {string.Join(", ", others)}{(members.Length - 1 > MostNamed ? $" and {members.Length - 1 - MostNamed} more" : "")}.";
        }
    }

    public string? Why(ExplainedYear year) => year.Reason is null ? null : ReasonText.Of(year.Reason, scenario, display);

    public string Schedule(Alternative alternative, Func<int, string>? nameOf = null) => string.Join("; ", alternative.Schedule.Index()
        .Where(d => d.Item != Plan.NoWork).GroupBy(d => d.Item, d => Display.Year(scenario.FirstYear + d.Index))
        .Select(years => $"{(nameOf ?? scenario.NameOf)(years.Key)} in {display.List(years)}").DefaultIfEmpty("no work"));

    /// <summary>What putting the schedule into the plan, with all else unchanged, would do to budgets, targets and the objective.</summary>
    public string Consequence(Alternative alternative)
    {
        var (plan, other) = (explanation.Run.Verdict, alternative.Verdict);
        static string More(int count) => count > 1 ? $" (and {count - 1} more)" : "";
        var over = other.Caps.Where(use => !use.IsKept).ToList();
        var missed = other.Targets.Where((target, i) => target.Shortfall > plan.Targets[i].Shortfall + Target.Tolerance).ToList();
        double change = other.Objective - plan.Objective;
        double upkeep = alternative.Upkeep - explanation.Alternatives[0].Upkeep;
        string?[] parts =
        [
            Math.Abs(change) < 1e-12 * Math.Max(1, Math.Abs(plan.Objective)) ? "The objective is unchanged."
            : scenario.Objective == ObjectiveKind.MinCost ? $"The plan's present cost{(scenario.Economics.UserCost is null ? "" : ", with user cost,")} {(change > 0 ? "rises" : "falls")} by {display.Significant(Math.Abs(change), 3)}."
            : $"The network's average PCI{(scenario.TailYears > 0 ? ", with the tail years," : "")} {(change > 0 ? "rises" : "falls")} by {display.Significant(Math.Abs(change), 2)}.",
            Math.Abs(upkeep) < 0.005 ? null : $"Upkeep {(upkeep > 0 ? "rises" : "falls")} by {display.Significant(Math.Abs(upkeep), 3)}.",
            over is [var use, ..] ? $"Exceeds {use.Cap.Name} in {scenario.FirstYear + use.Cap.ToYear} by {display.Significant(use.Used - use.Cap.Limit, 3)}{More(over.Count)}." : null,
            missed is [var miss, ..] ? $"{(plan.Shortfall > 0 ? "Takes the shortfall on" : "Misses")} target '{miss.Target.Name}' in {scenario.FirstYear + miss.Year} {(plan.Shortfall > 0 ? "up to" : "by")} {display.Significant(miss.Shortfall, 3)} points{More(missed.Count)}." : null,
            over.Count + missed.Count > 0 ? null : plan.Shortfall > 0 ? "Keeps every limit, and misses no target by more." : "Keeps every limit and target.",
        ];
        return string.Join(' ', parts.OfType<string>());
    }
}
