using PavementFramework.Engine.Results;
using PavementFramework.Reporting.Charts;

namespace PavementFramework.Reporting.Views;

/// <summary>The variables of compare.html and compare.md.</summary>
internal sealed class ComparePage
{
    private readonly Display display;
    private readonly bool cheapest;
    private readonly int decimals;

    public ComparePage(Comparison comparison, ReportSettings settings, Display display)
    {
        // Plans rank as the audit ranks them: by their shortfall first, and then by the objective.
        (string Name, Run Run)[] plans = [.. comparison.Solvers.Where(s => s.Run is not null).Select(s => (s.Name, s.Run!))];
        var scenario = plans[0].Run.Scenario;
        (this.display, cheapest, decimals) = (display, scenario.Objective == ObjectiveKind.MinCost, PrintedCosts.DecimalsFor(plans.Max(p => p.Run.Verdict.TotalCost)));
        var ranked = plans.OrderBy(p => Math.Round(p.Run.Verdict.Shortfall, 6)).ThenBy(p => Math.Round(p.Run.Verdict.Objective * (cheapest ? 1 : -1), 6)).ThenBy(p => p.Run.Gap ?? 1).ToList();
        var best = ranked[0].Run;

        Cover = CoverView.Of(settings, "Comparison of Solvers", scenario, display);
        Inventory = new InventoryView(best.Network, best.Inputs.Inventory, display);
        Outlook = new Outlook(best.Network, [.. plans.Select(p => (p.Name, p.Run.Replay.Totals)), ("No work", best.DoNothing.Totals)], display);
        string[] warnings = [.. best.Inputs.Warnings, .. plans.SelectMany(p => p.Run.Warnings.Except(best.Inputs.Warnings).Select(w => $"{p.Name}: {w}"))];
        Method = new MethodView(best.Network, best.Inputs, warnings, plans.Select(p => ScenarioText.Solver(p.Run.Solver)), display);
        Results = Table.Of("The same problem under each solver", plans)
            .Text("Solver", p => Cell.Name(p.Name))
            .Number(display.InMoney("Cost"), p => display.Number(p.Run.Verdict.TotalCost, decimals))
            .Number(display.InMoney("Present cost"), p => display.Number(p.Run.Verdict.PresentCost, decimals), when: scenario.Economics.DiscountRate != 0)
            .Number("Average PCI", p => display.Number(p.Run.Verdict.AveragePci, 3))
            .Number("Final PCI", p => display.Number(p.Run.Replay.Totals[^1].MeanPci, 2))
            .Text("Targets", p => Cell.Verdict(p.Run.Verdict.Shortfall == 0 ? "Met" : p.Run.TargetsUnreachable ? "Cannot be met" : "Not met", p.Run.Verdict.Shortfall == 0), when: scenario.Targets.Count > 0)
            .Number("Proven gap", p => p.Run.Gap is { } gap ? gap <= Run.ProvenGap ? "optimal" : display.Gap(gap) : Cell.None)
            .Number("Evaluations", p => display.Number(p.Run.Solver?.Solution.Evaluations ?? 0))
            .Number("Seconds", p => display.Number(p.Run.Solver?.Seconds ?? 0, 2))
            .Build("Each solver counts evaluations in its own terms, so they compare only between solvers of one family.")!;
        Refusals = Table.Of("Solvers that do not apply", comparison.Solvers.Where(s => s.Run is null)).Text("Solver", s => Cell.Name(s.Name)).Text("Reason", s => s.Refusal).Build();

        double idle = best.DoNothing.Totals.Average(t => t.MeanPci);
        var chart = BarList.Draw("objective", cheapest ? display.InMoney($"{Measure(best)}; less is better") : "Points of average PCI gained over doing nothing; more is better",
        [
            .. ranked.Select(p => (p.Name, p.Run == best ? Paint.Plan : Paint.Area(0), Value: cheapest ? p.Run.Verdict.Objective : p.Run.Verdict.AveragePci - idle, Misses: p.Run.Verdict.Shortfall > 0))
                .Select(bar => (bar.Name, bar.Item2, bar.Value, display.Number(bar.Value, cheapest ? decimals : 2) + (bar.Misses ? " (misses)" : ""))),
        ]);
        Tile[] tiles =
        [
            new("Best plan", ranked[0].Name, best.Status == RunStatus.Optimal ? "proven optimal" : best.Gap is { } proven ? $"within {display.Gap(proven)} of the best possible" : "with no proven bound"),
            new("Its cost", display.RoundMoney(best.Verdict.TotalCost), $"over {display.Count(scenario.Years, "year")}"),
            new("Its average PCI", display.Pci(best.Verdict.AveragePci), $"{display.Pci(idle)} with no work"),
        ];
        Finding[] findings =
        [
            new("What was compared", $"{display.Count(plans.Length, "solver")} planned the same sections under the same budgets, rules and targets, for the {(cheapest ? "lowest cost" : "best condition")}. One simulator replayed and checked every plan."
                + (Refusals is null ? "" : $" Not applicable: {Display.List(comparison.Solvers.Where(s => s.Run is null).Select(s => s.Name))}.")),
            .. ranked.Select(p => new Finding(p.Name, Against(p.Run, best))),
            .. SummaryView.Caveats(scenario, best.Inputs, warnings.Length, display),
        ];
        Summary = new SummaryView([.. plans.SelectMany(p => SummaryView.Stopped(p.Run.StoppedBy).Select(s => $"{p.Name}: {s}"))], tiles, findings, chart);
    }

    public CoverView Cover { get; }

    public SummaryView Summary { get; }

    public Table Results { get; }

    public Table? Refusals { get; }

    public Outlook Outlook { get; }

    public InventoryView Inventory { get; }

    public MethodView Method { get; }

    private string Measure(Run run) => cheapest
        ? run.Scenario.Economics.UserCost is null ? "Present cost" : "Present cost with user cost"
        : run.Scenario.TailYears > 0 ? "Average PCI with the tail years" : "Average PCI";

    private string Against(Run run, Run best)
    {
        double behind = Math.Abs(run.Verdict.Objective - best.Verdict.Objective);
        string value = $"{Measure(run)} {(cheapest ? display.Money(run.Verdict.Objective, decimals) : display.Number(run.Verdict.Objective, 3))}";
        if (run.Verdict.Shortfall > 0)
            return $"{value}, but it misses {display.Number(run.Verdict.Targets.Count(t => !t.IsMet))} of {display.Count(run.Verdict.Targets.Count, "yearly target")}, by {display.Significant(run.Verdict.Shortfall, 3)} points in all.";
        return run == best ? $"{value}: the best of these."
            : behind < 1e-6 ? $"{value}: as good as the best."
            : cheapest ? $"{value}: {display.Money(Math.Round(run.Verdict.Objective, decimals, MidpointRounding.AwayFromZero) - Math.Round(best.Verdict.Objective, decimals, MidpointRounding.AwayFromZero), decimals)} more than the best{(best.Verdict.Objective > 0 ? $", or {display.Percent(behind / best.Verdict.Objective)}" : "")}."
            : $"{value}: {display.Significant(behind, 2)} points below the best.";
    }
}
