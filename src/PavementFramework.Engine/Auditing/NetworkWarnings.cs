using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Sections;
using PavementFramework.Engine.Simulation;

namespace PavementFramework.Engine.Auditing;

/// <summary>Finds what is legal but probably wrong in how a scenario meets its inventory.</summary>
internal static class NetworkWarnings
{
    private const int OldSurvey = 20;

    /// <summary>In points of mean PCI: about four years' loss, which is longer than agencies leave between surveys.</summary>
    private const double MuchAgeing = 10;

    public static List<string> Of(Network network) =>
        [.. ObjectiveWarnings(network.Scenario), .. UnusedRules(network), .. ModelWarnings(network), .. SectionWarnings(network)];

    /// <summary>Where a plan takes sections below the PCIs that their curve describes.</summary>
    public static IEnumerable<string> Of(Network network, Replay replay) => Enumerable.Range(0, network.Sections.Length)
        .Select(s => (Section: s, network.Sections[s].Start.Model, Lowest: network.Sections[s].Simulator.Models[network.Sections[s].Start.Model]!.LowestReliablePci))
        .Where(x => x.Lowest > 0 && replay.PathOf(x.Section).ToArray().Min() < x.Lowest)
        .GroupBy(x => (x.Model, x.Lowest), x => x.Section)
        .SelectMany(g => About(network, g, $"the forecast falls below PCI {g.Key.Lowest}, where the curve of model '{network.Scenario.Models[g.Key.Model].Name}' is not to be trusted. Fit a curve to local surveys."));

    /// <summary>A warning if the plan opens far below what the surveys found, or null. A history is taken to tell the work done since.</summary>
    public static string? Ageing(Network network)
    {
        var (scenario, table) = (network.Scenario, network.Scenario.Sections);
        if (table.Find(FieldNames.SurveyDate) is null || table.Find(FieldNames.Pci) is not { } pci || scenario.Elapsed > 0 || scenario.History.Work.Count + scenario.History.Surveys.Count > 0)
            return null;

        var (area, found, opening) = (0.0, 0.0, 0.0);
        for (int s = 0; s < table.Count; s++)
        {
            area += table.Areas[s];
            found += table.Areas[s] * (pci.Number(s) ?? network.Sections[s].Start.Pci);
            opening += table.Areas[s] * network.Sections[s].Start.Pci;
        }

        return found - opening <= MuchAgeing * area ? null
            : $"The surveys are old. Aged untreated to 1 January {scenario.FirstYear}, their mean PCI falls from {found / area:0.0} to {opening / area:0.0}, and the plan starts there. "
                + "Give a newer survey, or list the work done since in history.work.";
    }

    /// <summary>"3 sections (A, B, C) …", or nothing if there are none.</summary>
    private static IEnumerable<string> About(Network network, IEnumerable<int> sections, string message)
    {
        var all = sections.ToList();
        if (all.Count > 0)
            yield return $"{all.Count:N0} section{(all.Count == 1 ? "" : "s")} ({string.Join(", ", all.Take(3).Select(s => network.Scenario.Sections.Ids[s]))}{(all.Count > 3 ? ", …" : "")}): {message}";
    }

    private static IEnumerable<string> ObjectiveWarnings(Scenario scenario)
    {
        bool minCost = scenario.Objective == ObjectiveKind.MinCost;
        if (scenario.Treatments.Count == 0)
            yield return "The scenario has no treatments, so the plan is to do nothing.";
        if (minCost && scenario.Targets.Count == 0 && scenario.Economics.UserCost is null && scenario.Upkeep is null)
            yield return "The objective is min-cost and there are no targets, so the cheapest plan is to do nothing. Add a target such as minMeanPci.";
        if (minCost && scenario.TailYears > 0)
            yield return "horizon.tailYears counts only under max-condition.";
        if (!minCost && scenario.Economics.UserCost is not null)
            yield return "economics.userCost is reported, but shapes the plan only under min-cost.";
    }

    private static IEnumerable<string> UnusedRules(Network network)
    {
        var (scenario, table) = (network.Scenario, network.Scenario.Sections);
        var simulators = network.Sections.Select(s => s.Simulator).Distinct().ToList();

        // A catalog's model that fitted ones have displaced is no slip.
        int highest = scenario.Models.Max(m => m.Priority);
        foreach (var (m, model) in scenario.Models.Index().Where(m => m.Item.Priority == highest && simulators.All(s => s.Models[m.Index] is null)))
            yield return $"Model '{model.Name}' selects no section. {(model.Selector.SelectsAll ? "Other models take them all." : SelectorHints.WhyNothing(model.Selector, table))}";
        foreach (var (t, treatment) in scenario.Treatments.Index().Where(t => simulators.All(s => s.Treatments[t.Index] is null)))
            yield return $"Treatment '{treatment.Name}' selects no section. {SelectorHints.WhyNothing(treatment.Selector, table)}";
        foreach (var closure in scenario.Closed.Where(c => !Enumerable.Range(0, table.Count).Any(c.Selector.Test(table))))
            yield return $"{closure.Place} selects no section. {SelectorHints.WhyNothing(closure.Selector, table)}";
        foreach (var budget in scenario.Budgets.Where(b => b.Category is not null && scenario.Treatments.All(t => t.Category != b.Category) && !scenario.PaysUpkeep(b)))
            yield return $"No treatment has the category '{budget.Category}', so {budget.Path} caps nothing.";
        foreach (string? category in scenario.Treatments.Select(t => t.Category).Append(scenario.Upkeep?.Category).Distinct().Where(c => c is not null && scenario.Budgets.All(b => b.Category != c)))
        {
            if (scenario.Budgets.Any(b => b.Category is not null))
                yield return $"The category '{category}' has no entry in budget.categories, so only the overall budget caps it.";
        }
        foreach (var grant in scenario.Grants.Where(g => !Enumerable.Range(0, table.Count).Any(g.Selector.Test(table))))
            yield return $"{grant.Place} selects no section. {SelectorHints.WhyNothing(grant.Selector, table)}";
        foreach (string source in scenario.Sources.Where((_, s) => scenario.Grants.All(g => g.Shares[s] == 0)))
            yield return $"No grant draws on the source '{source}', so it pays for nothing. Give it a share under 'grants'.";
        foreach (var (r, resource) in scenario.Resources.Index().Where(r => !scenario.Treatments.Any(t => t.Uses.Any(u => u.Resource == r.Index))))
            yield return $"No treatment uses the resource '{resource.Name}'.";
        foreach (var commitment in scenario.Committed.Where(c => !network.Sections[c.Section].Simulator.Treatments[c.Treatment]!.Value.Matches))
            yield return $"{commitment.Place}: '{scenario.Treatments[commitment.Treatment].Name}' does not select section {table.Ids[commitment.Section]}. It is done all the same.";
    }

    private static IEnumerable<string> ModelWarnings(Network network)
    {
        var asked = new Dictionary<BoundModel, string[]>();
        var sections = new Dictionary<(int Model, string Warning), List<int>>();
        for (int s = 0; s < network.Sections.Length; s++)
        {
            int index = network.Sections[s].Start.Model;
            var model = network.Sections[s].Simulator.Models[index]!;
            if (!asked.TryGetValue(model, out string[]? warnings))
                asked[model] = warnings = model.Warnings();
            foreach (string warning in warnings)
                (sections.TryGetValue((index, warning), out var list) ? list : sections[(index, warning)] = []).Add(s);
        }
        return sections.SelectMany(pair => About(network, pair.Value, $"model '{network.Scenario.Models[pair.Key.Model].Name}': {pair.Key.Warning}"));
    }

    private static IEnumerable<string> SectionWarnings(Network network)
    {
        var (scenario, table) = (network.Scenario, network.Scenario.Sections);
        var all = Enumerable.Range(0, table.Count);
        var unreachable = Enumerable.Range(0, network.Units.Length)
            .GroupBy(u => network.Units[u])
            .Where(g => !CanBeTreated(g.Key))
            .SelectMany(g => g.SelectMany(u => network.SectionsOf(u).ToArray()))
            .Order();
        var warnings = About(network, unreachable, "no treatment can ever reach them: none selects them, or they are already below every minPci. Add a treatment such as reconstruction.");
        if (table.Find(FieldNames.SurveyDate) is { } date)
            warnings = warnings.Concat(SurveyWarnings(network, date));
        foreach (var index in scenario.Indices)
        {
            if (table.Find(index.Name) is { } field)
                warnings = warnings.Concat(About(network, all.Where(s => field.Number(s) is null), $"the index '{index.Name}' has no value, and is ASSUMED to open at its default, {index.Default}."));
        }
        if (table.Find(FieldNames.LastTreatment) is { } last)
        {
            var names = scenario.Treatments.Select(t => t.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
            var year = table.Find(FieldNames.LastTreatmentYear);
            var unknown = all.Where(s => last.Text(s) is { } name && !names.Contains(name)).ToList();
            warnings = warnings
                .Concat(About(network, unknown, $"lastTreatment ({string.Join(", ", unknown.Select(last.Text).Distinct().Take(5))}) is not a treatment of this scenario, so it sets no lock."))
                .Concat(About(network, all.Where(s => last.Text(s) is { } name && names.Contains(name) && year?.Number(s) is null), "lastTreatment has no lastTreatmentYear, so it sets no lock."));
        }
        return warnings;
    }

    private static IEnumerable<string> SurveyWarnings(Network network, Field date)
    {
        var (firstYear, table) = (network.Scenario.FirstYear, network.Scenario.Sections);
        var (all, pci) = (Enumerable.Range(0, table.Count), table.Find(FieldNames.Pci));
        var told = network.Scenario.History.Work.Select(work => work.Section).Concat(network.Scenario.History.Surveys.Select(survey => survey.Section));
        all = all.Except(told).ToList();
        var warnings = About(network, all.Where(s => date.Number(s) > firstYear), $"surveyed after 1 January {firstYear}, when the plan starts. They open with the PCI as surveyed.")
            .Concat(About(network, all.Where(s => date.Number(s) < firstYear - OldSurvey), $"surveyed over {OldSurvey} years before the plan starts, and aged untreated since. Check the date, or leave it blank."));
        foreach (var work in new[] { FieldNames.LastTreatmentYear, FieldNames.ConstructionYear }.Select(table.Find).OfType<Field>())
        {
            warnings = warnings.Concat(About(network, all.Where(s => work.Number(s) > date.Number(s) && pci?.Number(s) is not null),
                $"{work.Name} is after the survey, so they open with a PCI from before that work. Give the PCI and date after it, or list the work in history.work."));
        }
        return Ageing(network) is { } ageing ? warnings.Append(ageing) : warnings;
    }

    // Untreated pavement only gets worse, so a window that lies wholly above it stays out of reach.
    private static bool CanBeTreated(UnitRules unit)
    {
        double pci = unit.MeanPci(unit.Start());
        return unit.Members.Any(m => m.Committed != 0 || m.Simulator.Rules.Index().Any(t => m.Simulator.Treatments[t.Index] is { Matches: true } && !Pci.IsBelow(pci, t.Item.MinPci)));
    }
}
