using PavementFramework.Engine.Results;
using PavementFramework.Reporting.Charts;

namespace PavementFramework.Reporting.Views;

/// <summary>Puts a plan into plain words.</summary>
internal sealed class PlanSummary(PlanFacts plan)
{
    private const int MostNamed = 3;

    private readonly Run run = plan.Run;
    private readonly Display display = plan.Display;

    private string Total => display.Money(plan.Costs.Total, plan.Costs.Decimals);

    private string Unmet => run.TargetsUnreachable ? "Cannot be met" : "Not met";

    public SummaryView View(Figure chart)
    {
        var (last, idle) = (run.Replay.Totals[^1], run.DoNothing.Totals[^1]);
        int broken = run.Verdict.Violations.Count;
        string[] alerts =
        [
            .. broken > 0 ? [$"This plan breaks the scenario's rules in {display.Count(broken, "place")}. See Broken rules."] : Array.Empty<string>(),
            .. run.Verdict.Shortfall > 0 ? [run.TargetsUnreachable ? "The targets cannot be met within the budgets and rules." : "The targets are not met."] : Array.Empty<string>(),
            .. SummaryView.Stopped(run.StoppedBy),
        ];
        Tile[] tiles =
        [
            new($"Cost, {plan.Span}", plan.Costs.Decimals > 0 ? Total : display.RoundMoney(plan.Costs.Total), display.Count(run.Replay.Work.Length, "item") + " of work"),
            new($"Mean PCI, end of {plan.LastYear}", display.Pci(last.MeanPci), $"{display.Pci(idle.MeanPci)} with no work"),
            run.Verdict.Targets.Count > 0
                ? new("Targets", run.Verdict.Shortfall > 0 ? Unmet : "All met", $"{display.Number(run.Verdict.Targets.Count(t => t.IsMet))} of {display.Count(run.Verdict.Targets.Count, "check")} passed")
                : new($"Backlog, end of {plan.LastYear}", display.RoundMoney(last.Backlog), $"{display.RoundMoney(idle.Backlog)} with no work"),
            Proof(),
        ];
        Finding[] findings =
        [
            new("What to do", Work()), new("What it costs", Cost()), new("What it achieves", Achievement()), new("Targets", Targets()), new("How near the best", Nearness()),
            .. SummaryView.Caveats(run.Scenario, run.Inputs, run.Warnings.Count, display),
        ];
        return new SummaryView(alerts, tiles, findings, chart);
    }

    private Tile Proof() =>
        run.Status == RunStatus.Optimal ? new("Gap to the best plan", "None", "proven optimal")
        : run.Gap is { } gap ? new("Gap to the best plan", $"≤ {display.Gap(gap)}", "proven")
        : new("Gap to the best plan", "Unknown", run.Solver is null ? "plan made by hand" : "no bound was proven");

    private string Work()
    {
        if (run.Replay.Work.Length == 0)
            return $"The plan has no work in {plan.Span}.";
        int treated = Enumerable.Range(0, plan.Ids.Length).Count(s => plan.Trace.BySection.Schedule(s).ContainsAnyExcept((short)Plan.NoWork));
        var first = plan.WorkByYear.First(year => year.Count > 0);
        var jobs = first.GroupBy(w => (Name: ProjectTable.NameOf(plan, w.Section), w.Treatment)).OrderByDescending(job => job.Sum(w => w.Cost)).Select(job => job.Key).ToList();
        string named = Display.List(jobs.Take(MostNamed).GroupBy(job => job.Treatment).Select(g => $"{plan.NameOf(g.Key)} on {Display.List(g.Select(job => job.Name))}"));
        string price = display.Money(plan.Costs.ByYear[first[0].Year], plan.Costs.Decimals);
        var leading = plan.Used.OrderByDescending(plan.Costs.OfTreatment).Take(MostNamed).Select(t => $"{plan.NameOf(t)} ({display.Percent(plan.Costs.OfTreatment(t) / plan.Costs.Total, 0)})");
        return $"Treat {(treated == plan.Ids.Length ? "every section" : $"{display.Number(treated)} of the {display.Count(plan.Ids.Length, "section")}")}. Start in {plan.YearOf(first[0].Year)} with "
            + (jobs.Count <= MostNamed ? $"{named}, for {price}." : $"{display.Count(first.Count, "section")}, for {price}; the largest jobs are {named}.")
            + (plan.Costs.Total > 0 ? $" Over the whole plan, the money goes {(plan.Used.Length > MostNamed ? "chiefly " : "")}to {Display.List(leading)}." : "");
    }

    private string Cost()
    {
        var (scenario, budget) = (run.Scenario, run.Scenario.OverallBudget);
        double available = Math.Min(budget?.Annual?.Sum() ?? double.PositiveInfinity, budget?.Total ?? double.PositiveInfinity);
        return $"{Total} over {display.Count(scenario.Years, "year")}, in each year's own money"
            + (double.IsFinite(available) ? $", against a budget of {display.Money(available, plan.Costs.Decimals)}." : scenario.Budgets.Count == 0 ? ". No budget limits it." : ".")
            + (scenario.Economics.DiscountRate == 0 ? ""
                : $" Its present cost, discounted at {display.Plain(100 * scenario.Economics.DiscountRate)}% a year, is {display.Money(run.Verdict.PresentCost, plan.Costs.Decimals)}.")
            + (scenario.Economics.UserCost is null ? "" : $" The pavement's condition costs its users a further {display.RoundMoney(run.Verdict.PresentUserCost)} in present value.");
    }

    private string Achievement()
    {
        var (last, idle) = (run.Replay.Totals[^1], run.DoNothing.Totals[^1]);
        var (from, to) = (display.Pci(plan.OpeningPci), display.Pci(last.MeanPci));
        string change = from == to ? "stays at" : $"{(last.MeanPci > plan.OpeningPci ? "rises" : "falls")} from {from} to";
        string backlog = last.BelowCritical + idle.BelowCritical == 0 ? "No section ends below its critical PCI either way."
            : (last.BelowCritical == 0 ? "No section ends below its critical PCI"
                : $"It leaves {display.Count(last.BelowCritical, "section")} below critical PCI, a backlog of {display.RoundMoney(last.Backlog)}"
                    + (last.BeyondTreatment > 0 ? $" without the {display.Number(last.BeyondTreatment)} that no treatment would lift" : ""))
                + $"; doing nothing leaves {display.Number(idle.BelowCritical)}{(idle.Backlog > 0 ? $", and a backlog of {display.RoundMoney(idle.Backlog)}" : "")}.";
        return $"Mean PCI {change} {to} ({Band.Of(last.MeanPci).Name}) by the end of {plan.LastYear}. With no work it would be {display.Pci(idle.MeanPci)} ({Band.Of(idle.MeanPci).Name}). {backlog}";
    }

    private string Targets()
    {
        var targets = run.Scenario.Targets;
        if (run.Verdict.Targets.Count == 0)
            return "The scenario sets no condition targets.";
        if (run.Verdict.Shortfall == 0)
            return targets is [var only] ? $"The target, {TargetsView.Requirement(only, display)}, is met in every year that it applies." : $"All {display.Number(targets.Count)} targets are met in every year that they apply.";
        var missed = run.Verdict.Targets.Where(t => !t.IsMet).GroupBy(t => t.Target).ToList();
        var named = missed.Take(MostNamed).Select(m => $"'{m.Key.Name}' ({TargetsView.Requirement(m.Key, display)}) in {Display.Years(m.Select(t => run.Scenario.FirstYear + t.Year))}");
        return $"This plan misses {string.Join("; ", named)}{(missed.Count > MostNamed ? $"; and {display.Number(missed.Count - MostNamed)} more" : "")}. "
            + (run.TargetsUnreachable ? "It is proven that no plan within the budgets and rules meets every target." : "It is not proven that no plan could meet every target.");
    }

    private string Nearness()
    {
        bool cheapest = run.Scenario.Objective == ObjectiveKind.MinCost;
        string measure = cheapest ? run.Scenario.Economics.UserCost is null ? "present cost" : "present cost to the agency and its users"
            : run.Scenario.TailYears > 0 ? $"average PCI over the plan and the {display.Count(run.Scenario.TailYears, "year")} after it" : "average PCI over the plan's years";
        if (run.Solver is not { } solver)
            return "This plan was made by hand and replayed as it stands, so nothing is known of how near the best it is.";
        if (run is not { Bound: { } bound, Gap: { } gap })
        {
            return $"The aim is the {(cheapest ? "lowest" : "highest")} {measure}. " + (run.Verdict.Shortfall > 0
                ? $"No gap is given while a target is missed. This is the plan that the solver '{solver.Name}' returned."
                : $"The solver '{solver.Name}' proved no bound, so a better plan may exist.");
        }
        string Value(double value) => cheapest ? display.Money(value, plan.Costs.Decimals) : display.Number(value, 3);
        double safeBound = Math.Round(bound, cheapest ? plan.Costs.Decimals : 3, cheapest ? MidpointRounding.ToNegativeInfinity : MidpointRounding.ToPositiveInfinity);
        return run.Status == RunStatus.Optimal
            ? $"It is the best. It is proven that no plan within the same budgets, rules and targets has a {(cheapest ? "lower" : "higher")} {measure} than its {Value(run.Verdict.Objective)}."
            : $"Its {measure} is {Value(run.Verdict.Objective)}. It is proven that no plan within the same budgets, rules and targets does better than {Value(safeBound)}: a gap of at most {display.Gap(gap)}.";
    }
}
