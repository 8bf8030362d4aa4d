using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Explaining;
using PavementFramework.Engine.Results;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Sections;
using PavementFramework.Engine.Simulation;

namespace PavementFramework.Engine.Reviewing;

/// <summary>Finds the rules that keep a target from being met even with no cap on money or resources.</summary>
/// <param name="network">The sections.</param>
/// <param name="closest">The plan that comes closest to the targets with no caps.</param>
internal sealed class Obstacles(Network network, Replay closest)
{
    /// <summary>How many of the sections that fall furthest short are examined.</summary>
    private const int Examined = 40;
    private const int MostCausesPerTarget = 3;

    /// <summary>A mean is helped only by a gain of this many points, so that rounding names no cause.</summary>
    private const double LeastGain = 0.01;

    private readonly Scenario scenario = network.Scenario;
    private readonly PlanTrace trace = new(network, closest);

    /// <summary>For each target, in the first year that it is missed, an example of each rule in the way; the weightiest first.</summary>
    public IEnumerable<Cause> Of(Verdict verdict) => verdict.Targets
        .Where(target => !target.IsMet)
        .DistinctBy(target => target.Target)
        .SelectMany(missed => CausesOf(missed).Select(cause => cause with { Target = missed.Target.Name, Year = missed.Year }));

    private static Cause CauseOf(Refusal refusal, TreatmentRule rule, double pci, double mean) => refusal switch
    {
        Refusal.Window when rule.WindowAdmits(pci) => new(CauseKind.Window, "projects.file"),
        Refusal.Window => new(CauseKind.Window, $"treatments.{rule.Name}.{(mean < rule.MinPci ? "minPci" : "maxPci")}"),
        Refusal.Closed => new(CauseKind.Closure, "closed"),
        Refusal.Committed or Refusal.CoversCommitment => new(CauseKind.Commitment, "committed"),
        Refusal.MaxRepeats => new(CauseKind.Repeats, $"treatments.{rule.Name}.maxRepeats"),
        Refusal.Members => new(CauseKind.Rule, "projects.memberTolerance"),
        Refusal.TooEarly => new(CauseKind.Rule, $"treatments.{rule.Name}.payments"),
        _ => new(CauseKind.Rule, $"treatments.{rule.Name}.when"),
    };

    private IEnumerable<Cause> CausesOf(TargetYear missed)
    {
        var target = missed.Target;
        if (target.IsSpending || target.Index is not null)
            return [new Cause(target.IsSpending ? CauseKind.NoWork : CauseKind.Index, target.Path)];

        double Short(int section) => (Needed(missed, section) - closest.PathOf(section)[missed.Year]) * scenario.Sections.Areas[section];
        return network.Select(target)
            .Where(section => Pci.IsBelow(closest.PathOf(section)[missed.Year], Needed(missed, section)))
            .OrderByDescending(Short)
            .Take(Examined)
            .SelectMany(section => InTheWayOf(missed, section))
            .GroupBy(cause => cause.Kind)
            .OrderByDescending(alike => alike.Sum(cause => Short(cause.Section!.Value)))
            .Take(MostCausesPerTarget)
            .Select(alike => alike.First());
    }

    /// <summary>Names the treatment whose lock it is: that of the plan's last work, or else of the inventory's.</summary>
    private Cause LockOn(int unit, int lastWork)
    {
        int longest = network.SectionsOf(unit).ToArray().MaxBy(section => network.Sections[section].Start.FreeFrom);
        string? recorded = scenario.History.Work.Count == 0 ? scenario.Sections.Find(FieldNames.LastTreatment)?.Text(longest) : null;
        var locking = lastWork >= 0
            ? scenario.Treatments[scenario.TreatmentOf(trace.Schedule(unit)[lastWork])]
            : scenario.Treatments.FirstOrDefault(rule => rule.Name.Equals(recorded, StringComparison.OrdinalIgnoreCase));
        return new(CauseKind.Lock, locking is null ? "lockYears" : $"treatments.{locking.Name}.lockYears");
    }

    /// <summary>The PCI below which a section counts against the target.</summary>
    private double Needed(TargetYear missed, int section) => missed.Target.Kind switch
    {
        TargetKind.MaxShareBelow => missed.Target.Threshold,
        TargetKind.AboveCritical => network.Sections[section].CriticalPci,
        _ => missed.Target.Level[missed.Year],
    };

    /// <summary>The rules that forbid the job which would serve the section and breaks fewest of them.</summary>
    private IEnumerable<Cause> InTheWayOf(TargetYear missed, int section)
    {
        int unit = network.UnitOf(section), member = network.SectionsOf(unit).IndexOf(section);
        var (rules, states) = (network.Units[unit], trace.OpeningStates(unit));
        var simulator = rules.Members[member].Simulator;
        double reached = closest.PathOf(section)[missed.Year];
        double enough = missed.Target.Kind == TargetKind.MinMeanPci ? reached + LeastGain : Needed(missed, section);

        double Outcome(int treatment, int year, int until) => Enumerable
            .Range(year, until - year + 1)
            .Aggregate(simulator.Treat(states[year][member], year, treatment), (state, y) => simulator.Age(state, y)).Pci;

        // A job that serves for one year, and then locks the section while it falls short, is no reason to widen a window.
        bool Lasts(int treatment, int year) => missed.Target.Kind == TargetKind.MinMeanPci || Enumerable
            .Range(year, Math.Min(scenario.Treatments[treatment].LockYears, scenario.Years - year))
            .Where(later => later > missed.Year && missed.Target.AppliesIn(later))
            .All(later => !Pci.IsBelow(Outcome(treatment, year, later), Needed(missed with { Year = later }, section)));
        Refusal[] Refusals(int treatment, int year) =>
            rules.Refusals(states[year], year, rules.Usual(states[year], year, treatment)).ToArray() is { Length: > 0 } found ? found
            : rules.Receives(member, states[year][member], year, treatment) ? []
            : [simulator.Admits(states[year][member], year, treatment) ? Refusal.Members : Refusal.Selector];

        var serving =
            from year in Enumerable.Range(0, missed.Year + 1)
            from treatment in Enumerable.Range(0, scenario.Treatments.Count)
            where simulator.Treatments[treatment] is { Matches: true } && !Pci.IsBelow(Outcome(treatment, year, missed.Year), enough)
            let refusals = Refusals(treatment, year)

            // Some treatment is nearly always outside its window, so a window is blamed last.
            orderby !Lasts(treatment, year), refusals.Length, refusals.Contains(Refusal.Window), scenario.Treatments[treatment].Outside(rules.MeanPci(states[year])), year descending
            select (Remedy: (treatment, year), Refusals: refusals);

        if (serving.Take(1).ToList() is not [var (remedy, broken)] || (broken.Contains(Refusal.Window) && !Lasts(remedy.treatment, remedy.year)))
            return [new Cause(CauseKind.NoTreatment, "treatments") { Section = section, Pci = reached }];

        var rule = scenario.Treatments[remedy.treatment];
        var (pci, mean) = (states[remedy.year][member].Pci, rules.MeanPci(states[remedy.year]));
        int lastWork = Array.FindLastIndex(trace.Schedule(unit)[..remedy.year], decision => decision != Plan.NoWork);

        // The tolerance is measured from the window, so a wider window cures both.
        var causes = broken
            .Where(refusal => refusal != Refusal.Members || !broken.Contains(Refusal.Window))
            .Select(refusal => refusal == Refusal.Locked ? LockOn(unit, lastWork) : CauseOf(refusal, rule, pci, mean))
            .ToList();
        if (broken.Contains(Refusal.Locked) && lastWork >= 0 && rules.Committed(lastWork) != Plan.NoWork)
            causes.Insert(0, CauseOf(Refusal.Committed, rule, pci, mean));
        return causes
            .DefaultIfEmpty(new Cause(CauseKind.Conflict, $"treatments.{rule.Name}.lockYears"))
            .Select(cause => cause with { Section = section, Remedy = remedy, Pci = pci, ProjectPci = rules.Members.Length > 1 ? mean : null });
    }
}
