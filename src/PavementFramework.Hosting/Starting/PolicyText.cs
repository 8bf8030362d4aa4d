using System.Globalization;
using PavementFramework.Engine.Scenarios;

namespace PavementFramework.Hosting.Starting;

/// <summary>A first scenario's policy, as settings and in words.</summary>
internal static class PolicyText
{
    /// <summary>For a scenario whose inventory cannot be read yet, so that no budget can be sized.</summary>
    public static string OfDraft(int firstYear) => $$"""
          // ASSUMED: the cheapest plan that ends at a mean PCI of 70 or more.
          // For the best plan within a budget, use "max-condition" with "budget": { "annual": 500000 }.
          "objective": "min-cost",
          "targets": { "network": { "minMeanPci": { "{{firstYear + StarterPolicy.Years - 1}}": 70 } } },
        """;

    /// <summary>For each choice, the setting that changes it, and what it is.</summary>
    public static IEnumerable<(string Setting, string Choice)> Choices(StarterPolicy policy)
    {
        yield return ("objective", $"The best condition that the budget buys over {StarterPolicy.Years} years, counting {StarterPolicy.TailYears} more so that late work must last.");
        yield return ("projects", Projects(policy));
        if (policy.MostFailed is [.., var (year, share)])
            yield return ("targets.failed", Failed(policy, year, share));
        if (policy.RunwayYears is [var first, ..])
            yield return ("targets.runways", $"Runways stay at PCI {StarterPolicy.RunwayPci} or above, from {first}.");
        string advice = policy.MostFailed.Count > 0 ? "Put in your own; if that is less, ease targets.failed too." : "Put in your own.";
        yield return ("budget", string.Create(CultureInfo.InvariantCulture, $"ASSUMED: {policy.Budget:N0} a year{(policy.CarryOver ? ", with carry-over" : "")}. {Basis(policy)} {advice}"));
        if (policy.CapsReconstruction)
            yield return ("budget.categories", "Reconstruction gets half of a year's money at most, so that seals and overlays go on while a target falls due.");
    }

    /// <summary>The members of the scenario that follow its inventory.</summary>
    public static string Settings(StarterPolicy policy)
    {
        var notes = Choices(policy).ToDictionary(x => x.Setting, x => $"// {x.Choice}");
        string Entry(string setting, string indent, FormattableString json) =>
            notes.TryGetValue(setting, out string? note) ? $"{indent}{note}\n{indent}{FormattableString.Invariant(json).TrimStart()},\n" : "";

        string shares = ByYear(policy.MostFailed), runwayPci = ByYear(policy.RunwayYears.Select(year => (year, StarterPolicy.RunwayPci)));
        string targets =
            Entry("targets.failed", "    ", $$""" "failed": { "maxShareBelow": { "pci": {{Review.DefaultFailedPci}}, "share": {{shares}} } }""")
            + Entry("targets.runways", "    ", $$""" "runways": { "match": { "use": {{JsonText.Of(policy.Runways)}} }, "minSectionPci": {{runwayPci}} }""");
        string projects = policy.FormsProjects
            ? Entry("projects", "  ", $$""" "projects": { "form": { "maxSpread": 20 }, "memberTolerance": {{StarterPolicy.MemberTolerance}} }""")
            : $"  {notes["projects"]}\n";
        string cap = Entry("budget.categories", "    ", $$""" "categories": { "{{StarterPolicy.Reconstruction}}": { "annual": {{policy.Budget / 2:0}}, "assumed": "The amount." } }""");
        string budget = policy.Budget is null ? "" : Entry("budget", "  ", $$"""
            "budget": {
                "annual": {{policy.Budget:0}}, "carryOver": {{(policy.CarryOver ? "true" : "false")}}, "assumed": "{{Origin(policy)}}",
            {{cap}}  }
            """);
        return $$"""
            {{projects}}
            {{budget}}
              "targets": {
            {{targets}}  },

              {{notes["objective"]}}
              // For the cheapest plan that holds a condition, use "min-cost" with a target such as "network": { "minMeanPci": 70 }.
              "objective": "max-condition",

              // The search stops once the plan is proven within 0.09% of the best, or after a few seconds' work. For a closer proof, raise "effort".
              "solvers": { "optimal": { "type": "optimal", "gap": 0.0009, "effort": 0.6 } },

              // Marks each job of the first two years as firm or marginal.
              "review": { "firmness": true },

            """;
    }

    private static string Projects(StarterPolicy policy) => policy.FormsProjects
        ? "Touching sections of one branch, within 20 points of each other, are one project. A run writes them to projects.csv."
        : "Each section is its own project, since the inventory does not say which sections of a branch touch.";

    private static string Failed(StarterPolicy policy, int year, double share) => policy.Failed == 0
        ? $"No section is below PCI {Review.DefaultFailedPci} halfway, or in {year}."
        : string.Create(CultureInfo.InvariantCulture, $"The area below PCI {Review.DefaultFailedPci} shrinks from {100 * policy.Failed:0.0#}% to {100 * share:0.0#}% by {year}.");

    private static string Basis(StarterPolicy policy) => policy.HeldPci is { } pci
        ? $"It is enough to meet the targets and end at a mean PCI of {pci:0} or more, with some to spare."
        : "It comes from the network's size.";

    /// <summary>Reports quote this, so it must stay true when the amount is changed.</summary>
    private static string Origin(StarterPolicy policy) => string.Create(
        CultureInfo.InvariantCulture,
        $"The amount. The first guess, {policy.Budget:N0} a year, was sized {(policy.HeldPci is null ? "from the network's area" : "to meet the first targets with some to spare")}.");

    private static string ByYear(IEnumerable<(int Year, double Value)> values) =>
        $"{{ {string.Join(", ", values.Select(x => string.Create(CultureInfo.InvariantCulture, $"\"{x.Year}\": {x.Value:0.####}")))} }}";
}
