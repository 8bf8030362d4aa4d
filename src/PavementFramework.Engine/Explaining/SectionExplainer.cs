using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Results;
using PavementFramework.Engine.Simulation;

namespace PavementFramework.Engine.Explaining;

/// <summary>Works out an <see cref="Explanation"/>.</summary>
internal sealed class SectionExplainer
{
    private const int RunnersUp = 2, OtherTreatments = 6;

    private readonly Run run;
    private readonly PlanTrace trace;
    private readonly int section;
    private readonly int unit;
    private readonly int[] members;

    private SectionExplainer(Run run, int section)
    {
        (this.run, this.section, trace) = (run, section, new PlanTrace(run.Network, run.Replay));
        unit = run.Network.UnitOf(section);
        members = [.. run.Network.SectionsOf(unit)];
    }

    public static Explanation Explain(Run run, int section)
    {
        var explainer = new SectionExplainer(run, section);
        return new Explanation(run, section, explainer.members, explainer.Years(), explainer.Alternatives());
    }

    private ExplainedYear[] Years()
    {
        var (rules, member, reasons) = (run.Network.Units[unit], Array.IndexOf(members, section), new WorkReasons(run, trace));
        var work = run.Replay.Work.Where(w => w.Section == section).ToDictionary(w => (int)w.Year, w => (WorkItem?)w);
        TreatmentOption Option(SectionState[] states, int year, int treatment)
        {
            var refusal = rules.Check(states, year, rules.Usual(states, year, treatment));
            if (refusal == Refusal.None && rules.Receives(member, states[member], year, treatment))
                return new(treatment, null, null);

            // A selector that never takes the section says more than the lock or the window that happens to be checked first.
            bool passedOver = !rules.IsCommitted(year, treatment) && !rules.Members[member].Simulator.Admits(states[member], year, treatment);
            if (refusal == Refusal.None && !passedOver)
            {
                if (rules.Members[member].Closed?.Has(year, treatment) != true)
                    return new(treatment, "memberTolerance", $"its own PCI lies more than {run.Scenario.MemberTolerance} points outside the window, so it would be left out");
                refusal = Refusal.Closed;
            }

            var (rule, reason) = UnitAudit.Explain(run.Network, unit, states, year, treatment, passedOver ? Refusal.Selector : refusal);
            return new(treatment, rule, reason);
        }

        return [.. trace.OpeningStates(unit).Select((states, year) => new ExplainedYear(
            states[member].Pci,
            work.GetValueOrDefault(year),
            work.GetValueOrDefault(year) is { } item ? reasons.Of(item) : null,
            [.. Enumerable.Range(0, run.Scenario.Treatments.Count).Select(t => Option(states, year, t))])
        {
            OpeningIndices = [.. run.Network.ShownIndices.Select(index => (index.Item.Name, states[member].Indices![index.Index]))],
        })];
    }

    private List<Alternative> Alternatives()
    {
        var plan = new Plan(run.Network.Units.Length, run.Scenario.Years);
        foreach (var item in run.Replay.Work)
            plan[run.Network.UnitOf(item.Section), item.Year] = run.Scenario.DecisionOf(item.Treatment, item.Grant);
        short[] planned = [.. plan.Schedule(unit)];
        var alternatives = new List<Alternative>();
        foreach (var (label, schedule) in Candidates(planned).DistinctBy(c => string.Join(',', c.Schedule)))
        {
            schedule.CopyTo(plan.Schedule(unit));
            var replay = Replayer.Replay(run.Network, plan, withBacklog: false);

            // A graph with merged states can suggest a schedule that the rules forbid.
            if (replay.Violations.Length > 0)
                continue;
            double[] path = [.. replay.PathOf(section)];
            double cost = replay.Work.Where(w => run.Network.UnitOf(w.Section) == unit).Sum(w => w.Cost);
            alternatives.Add(new Alternative(label, schedule, cost, path.Average(), path[^1], Audit.Judge(run.Network, run.Scenario, replay))
            {
                Upkeep = replay.Totals.Sum(year => year.Upkeep),
            });
        }
        return alternatives;
    }

    private IEnumerable<(string Label, short[] Schedule)> Candidates(short[] planned)
    {
        const double Margin = 1e-6;
        var finder = new ScheduleFinder(run.Problem, unit);
        double spent = run.Replay.Work.Where(w => run.Network.UnitOf(w.Section) == unit).Sum(w => w.Cost * run.Scenario.Economics.Discount(w.Year)) / run.Problem.Units[unit].Size;
        var (below, above) = (finder.Around(spent, -Margin), finder.Around(spent, Margin));

        // A solver that gives no prices is taken at its word: money is worth what the next step up would buy on this unit.
        var rivals = finder.Rivals(run.Solver?.Solution.RowPrices is { Count: > 0 } prices ? finder.Lagrangian(prices) : above.Prices).Where(s => !s.SequenceEqual(planned)).ToList();
        yield return ("The plan", planned);
        yield return (finder.Least.Any(t => t != Plan.NoWork) ? "Commitments only" : "No work", finder.Least);
        yield return (run.Problem.TailYears > 0 ? "Best condition, with the tail years" : "Best condition", finder.Best);
        yield return ("Spend less", below.Cheaper);
        yield return ("Spend more", above.Dearer);
        foreach (short[] rival in rivals.Take(RunnersUp))
            yield return ("Close rival", rival);
        var unused = rivals.SelectMany(rival => rival.Where(t => t != Plan.NoWork && !planned.Contains(t)).Select(t => (Treatment: t, Schedule: rival))).DistinctBy(r => r.Treatment);
        foreach (var (treatment, schedule) in unused.Take(OtherTreatments))
            yield return ($"With {run.Scenario.NameOf(treatment)}", schedule);
    }
}
