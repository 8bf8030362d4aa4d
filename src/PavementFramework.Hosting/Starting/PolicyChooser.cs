using System.Globalization;
using System.Text.Json;
using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Projects;
using PavementFramework.Engine.Results;
using PavementFramework.Engine.Reviewing;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Sections;
using PavementFramework.Engine.Simulation;
using PavementFramework.Engine.Solving;
using PavementFramework.Hosting.Planning;
using PavementFramework.Inventory.Guessing;

namespace PavementFramework.Hosting.Starting;

/// <summary>
/// Chooses a first scenario's targets, and a budget that can meet them. The budget is raised until a plan is found that meets
/// the targets and also holds the network's condition.
/// </summary>
/// <param name="sections">The inventory.</param>
/// <param name="isAirport">Whether it is an airfield's.</param>
/// <param name="load">Reads the scenario of a policy, with overrides.</param>
/// <param name="stop">Ends the search.</param>
internal sealed class PolicyChooser(SectionTable sections, bool isAirport, Func<StarterPolicy, string[], Study> load, CancellationToken stop)
{
    /// <summary>A network in better condition than this is not held there, which would renew pavement with life left in it.</summary>
    private const double GoodEnough = 75;

    /// <summary>The years that a runway already below its critical PCI is given. Their work is usually let by now.</summary>
    private const int Grace = 2;

    /// <summary>The ratio of each budget tried to the last.</summary>
    private const double Step = 1.15;

    /// <summary>In m2. On a smaller network one job may take much of a year's money, which must be saved up.</summary>
    private const double SmallNetwork = 2_000_000;

    /// <summary>For each m2 and year: about one seal in a plan's years, and what holds a typical network level.</summary>
    private const double LeastRate = 1, UsualRate = 3;

    /// <summary>A network of more sections is judged by a sample of its streets.</summary>
    private const int SampleSize = 1200;

    /// <summary>A problem can be given a cap only on a category that it was loaded with.</summary>
    private const string KnownCategory = $"budget.categories.{StarterPolicy.Reconstruction}.annual=1";

    /// <summary>
    /// The failed area allowed, as a part of today's, halfway and at the end. A cap on every year would send nearly all the money to
    /// rebuilding streets just before they fail.
    /// </summary>
    private static readonly (int Year, double Part)[] Milestones = [(StarterPolicy.Years / 2 - 1, 1), (StarterPolicy.Years - 1, 0.75)];

    public StarterPolicy Choose(int firstYear)
    {
        var bare = new StarterPolicy { FirstYear = firstYear };
        var policy = bare with { FormsProjects = ProjectFormer.CanForm(sections), CarryOver = isAirport || sections.Areas.Sum() < SmallNetwork };
        try
        {
            var network = load(bare, []).Network;
            return Fund(WithTargets(policy, network, [.. Enumerable.Range(0, sections.Count)]), network) with { Ageing = NetworkWarnings.Ageing(network) };
        }
        catch (InputException)
        {
            // The user needs the scenario in order to mend it, and a run will say what is wrong.
            return policy with { Budget = RoundUp(UsualRate * sections.Areas.Sum()) };
        }
    }

    private static double RoundUp(double amount) => LevelBudgets.RoundUp(amount, figures: 2);

    private static Budget Level(string? category, double amount, bool carryOver = false) =>
        new(category, [.. Enumerable.Repeat(amount, StarterPolicy.Years)], carryOver);

    private StarterPolicy WithTargets(StarterPolicy policy, Network network, int[] among)
    {
        double Pci(int section) => network.Sections[section].Start.Pci;
        string Use(int section) => sections.Find(FieldNames.Use)?.Text(section) ?? "";

        double failed = among.Where(s => Pci(s) < Review.DefaultFailedPci).Sum(s => sections.Areas[s]) / among.Sum(s => sections.Areas[s]);
        int[] runways = Array.FindAll(among, s => isAirport && PriorityGuesser.IsRunway(Use(s)));
        int wait = runways.Any(s => Pci(s) < StarterPolicy.RunwayPci) ? Grace : 0;
        return policy with
        {
            HeldPci = Math.Min(GoodEnough, Math.Floor(among.Sum(s => network.WeightedArea(s) * Pci(s)) / among.Sum(network.WeightedArea))),
            Failed = failed,
            MostFailed = [.. Milestones.Select(m => (policy.FirstYear + m.Year, Math.Floor(1e4 * failed * m.Part) / 1e4))],
            Runways = [.. runways.Select(Use).Distinct(StringComparer.OrdinalIgnoreCase).Order(StringComparer.Ordinal)],
            RunwayYears = runways.Length == 0 ? [] : [.. Enumerable.Range(policy.FirstYear, StarterPolicy.Years).Skip(wait)],
        };
    }

    private StarterPolicy Fund(StarterPolicy policy, Network network)
    {
        var (sample, selection) = Sample();
        var trial = WithTargets(policy, network, sample);
        string held = string.Create(CultureInfo.InvariantCulture, $"targets.held.minMeanPci.{policy.FirstYear + StarterPolicy.Years - 1}={trial.HeldPci}");
        var study = load(trial, [.. selection, held, KnownCategory, "solvers.optimal.gap=0.02", "solvers.optimal.effort=0.1"]);
        var cheapest = Plan(study, study.Problem.With([], study.Network.Scenario.Targets, ObjectiveKind.MinCost), anyPlan: false);
        Target[] reached = [.. study.Network.Scenario.Targets.Except(cheapest.Verdict.Targets.Where(t => !t.IsMet).Select(t => t.Target))];
        Problem Funded(double amount, params Budget[] others) => study.Problem.With([Level(null, amount, policy.CarryOver), .. others], reached, ObjectiveKind.MaxCondition);
        bool IsEnough(Problem problem) => Plan(study, problem, anyPlan: true).Verdict.MeetsAll;

        // That plan's dearest year is enough for certain. A level budget near its mean usually is.
        double[] costs = [.. cheapest.Replay.Totals.Select(year => year.Cost)];
        double level = Math.Max(Step * costs.Average(), LeastRate * sample.Sum(s => sections.Areas[s]));
        while (level < costs.Max() && !IsEnough(Funded(level)))
            level *= Step;

        // One step more leaves the plan some choice, and covers the error of a sample.
        level *= Step;
        double scale = sections.Areas.Sum() / sample.Sum(s => sections.Areas[s]);
        return policy with
        {
            Budget = RoundUp(level * scale),
            CapsReconstruction = !isAirport && GivesAYearToReconstruction(study, Funded(level)) && IsEnough(Funded(level, Level(StarterPolicy.Reconstruction, level / 2))),
            MostFailed = reached.Any(target => target.Kind == TargetKind.MaxShareBelow) ? policy.MostFailed : [],
            RunwayYears = reached.Any(target => target.Kind == TargetKind.MinSectionPci) ? policy.RunwayYears : [],
        };
    }

    /// <summary>Only then is a cap worth its cost. Where reconstruction is most of the need, a cap would lose a point or two of PCI.</summary>
    private bool GivesAYearToReconstruction(Study study, Problem problem)
    {
        var run = study.RunOf(problem, Plan(study, problem, anyPlan: false));
        return Objections.To(run).Any(objection => objection is { Kind: ObjectionKind.OneTreatment, Treatment: int t } && run.Scenario.Treatments[t].Category == StarterPolicy.Reconstruction);
    }

    private AuditedPlan Plan(Study study, Problem problem, bool anyPlan)
    {
        // A ranking to start from would take as long as a trial does.
        var runner = new SolverRunner(problem, study.Solvers, new SolveOptions { Interrupt = stop }) { AnyPlanWillDo = anyPlan, Start = problem.NewPlan() };
        var plan = runner.Solve(study.Solvers.Default);
        stop.ThrowIfCancellationRequested();
        return plan;
    }

    /// <summary>Every so many streets, whole, and the override that selects them.</summary>
    private (int[] Sections, string[] Selection) Sample()
    {
        int[] all = [.. Enumerable.Range(0, sections.Count)];
        int step = sections.Count / SampleSize;
        if (step < 2 || isAirport)
            return (all, []);

        string name = new[] { FieldNames.Branch, FieldNames.Name, FieldNames.Id }
            .First(field => sections.Find(field) is { } found && (field == FieldNames.Id || all.DistinctBy(found.Text).Count() > 100 * step));
        var streets = all.GroupBy(s => sections.Find(name)!.Text(s) ?? "", StringComparer.OrdinalIgnoreCase).Where(street => street.Key.Length > 0);
        var taken = streets.Where(street => street.Count() <= SampleSize / 10).Where((_, index) => index % step == 0).ToList();
        return ([.. taken.SelectMany(street => street)], [$"inventory.match.{name}={JsonSerializer.Serialize(taken.Select(street => street.Key))}"]);
    }
}
