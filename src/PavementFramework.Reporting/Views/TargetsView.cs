using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Reporting.Charts;

namespace PavementFramework.Reporting.Views;

/// <summary>How each target stands, and every shortfall.</summary>
internal sealed class TargetsView
{
    private readonly PlanFacts plan;
    private readonly Display display;

    public TargetsView(PlanFacts plan)
    {
        (this.plan, display) = (plan, plan.Display);
        var run = plan.Run;
        var targets = run.Verdict.Targets.GroupBy(t => t.Target).ToList();
        Overview = Table.Of("Targets", targets)
            .Text("Target", t => t.Key.Name)
            .Text("Covers", t => t.Key.Selector.ToString())
            .Text("Requires", t => Requirement(t.Key, display))
            .Text("Years", t => Years(t))
            .Number("Tightest year", t => $"{Value(t.Key, Tightest(t).Value)} in {plan.YearOf(Tightest(t).Year)}")
            .Text("Result", t => t.All(y => y.IsMet) ? Cell.Verdict("Met", true) : Cell.Verdict($"Not met in {Years(t.Where(y => !y.IsMet))}", false))
            .Build(run.TargetsUnreachable ? "Taken together, these targets cannot be met: it is proven that no plan within the budgets and rules meets them all." : null)!;
        Shortfalls = Table.Of("Shortfalls", run.Verdict.Targets.Where(t => !t.IsMet))
            .Text("Target", t => t.Target.Name)
            .Text("Year", t => plan.YearOf(t.Year))
            .Text("Measure", t => Measure(t.Target, display))
            .Number("Required", t => Value(t.Target, t.Target.Level[t.Year]))
            .Number("Reached", t => Value(t.Target, t.Value))
            .Number("Shortfall", t => t.Shortfall >= 0.1 ? display.Number(t.Shortfall, 2) : display.Significant(t.Shortfall, 2))
            .Build("A shortfall is in PCI points for a mean, in percentage points for a share, and for a lowest PCI it is the points short averaged over the target's area.");
        Charts = [.. targets.Where(t => t.Key.Kind != TargetKind.MinMeanPci || !t.Key.Selector.SelectsAll).Select((t, i) => Chart(t.Key, i + 1))];
    }

    public Table Overview { get; }

    public Table? Shortfalls { get; }

    /// <summary>One for each target that the chart of mean PCI does not show.</summary>
    public IReadOnlyList<Figure> Charts { get; }

    internal static string Requirement(Target target, Display display)
    {
        double scale = Scale(target);
        double[] levels = [.. target.Level.Where(double.IsFinite).Select(l => l * scale).DefaultIfEmpty()];
        string level = ScenarioText.Range(levels, l => display.Plain(l, 2));
        string varies = levels.Min() == levels.Max() ? "" : ", by year";
        return target.Kind switch
        {
            TargetKind.MinMeanPci => $"mean PCI at least {level}",
            TargetKind.MinSectionPci => $"no section below PCI {level}",
            TargetKind.MaxShareBelow => $"at most {level}% of the area below PCI {display.Plain(target.Threshold)}",
            _ => "no section below its critical PCI",
        } + varies;
    }

    private static string Measure(Target target, Display display) => target.Kind switch
    {
        TargetKind.MinMeanPci => "Mean PCI",
        TargetKind.MaxShareBelow => $"Area below PCI {display.Plain(target.Threshold)} (%)",
        _ => "Lowest PCI",
    };

    private static double Scale(Target target) => target.Kind == TargetKind.MaxShareBelow ? 100 : 1;

    private static TargetYear Tightest(IEnumerable<TargetYear> years) =>
        years.MinBy(t => (t.Value - t.Target.Level[t.Year]) * (t.Target.Kind == TargetKind.MaxShareBelow ? -1 : 1))!;

    private string Value(Target target, double value) => target.Kind == TargetKind.MaxShareBelow ? display.Percent(value, 2) : display.Number(value, 2);

    private string Years(IEnumerable<TargetYear> years) => Display.Years(years.Select(t => plan.Scenario.FirstYear + t.Year));

    private Figure Chart(Target target, int number)
    {
        // The line is drawn through every year, not only those that the target checks.
        var everyYear = target with { Level = new double[plan.Scenario.Years] };
        int[] sections = plan.Run.Network.Select(target);
        double[] Path(Replay replay) => [.. Audit.Measure(plan.Run.Network, everyYear, sections, replay.EndPci).Select(t => t.Value * Scale(target))];
        double[] planned = Path(plan.Run.Replay), idle = Path(plan.Run.DoNothing), levels = [.. target.Level.Select(l => l * Scale(target))];
        return new Plot($"target-{number}", plan.YearAxis, Axis.Percent(Measure(target, display), [.. planned, .. idle, .. levels], display), small: true)
            .Line("Plan", Paint.Plan, planned).Line("No work", Paint.DoNothing, idle).Levels("Target", Paint.Limit, levels)
            .Finish($"Target '{target.Name}'");
    }
}
