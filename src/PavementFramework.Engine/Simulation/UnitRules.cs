using PavementFramework.Engine.Scenarios;

namespace PavementFramework.Engine.Simulation;

/// <summary>Why a decision is not allowed.</summary>
[Flags]
internal enum Refusal
{
    None = 0,

    /// <summary>Another treatment is committed for the year.</summary>
    Committed = 1,
    Locked = 2,
    Window = 4,

    /// <summary>The treatment's <c>match</c> or <c>when</c> admits no member.</summary>
    Selector = 8,
    Closed = 16,
    MaxRepeats = 32,

    /// <summary>The treatment's lock would cover committed work.</summary>
    CoversCommitment = 64,
}

/// <summary>A section within its decision unit.</summary>
/// <param name="Simulator">How it behaves.</param>
/// <param name="Start">Its state at the start of the first year.</param>
/// <param name="Share">Its share of the unit's area.</param>
/// <param name="Closed">A bit for each year, from 0, in which it takes no work.</param>
/// <param name="Committed">A bit for each year in which the unit's commitment names this section.</param>
internal readonly record struct Member(Simulator Simulator, SectionState Start, double Share, UInt128 Closed, UInt128 Committed);

/// <summary>What one year did to one member.</summary>
/// <param name="Pci">Its PCI at the end of the year.</param>
/// <param name="UnitCost">The price of one unit of the work, or <see cref="Untreated"/>.</param>
/// <param name="UserCost">See <see cref="Simulator.UserCostOf"/>.</param>
/// <param name="Tail">In the last year, <see cref="Simulator.Tail"/>.</param>
internal readonly record struct Outcome(double Pci, double UnitCost, double UserCost, double Tail)
{
    public const double Untreated = -1;
}

/// <summary>
/// The decisions open to a section, or to the sections of a project. Alike sections share one of these, and so one graph.
/// States come as a span with one entry for each member.
/// </summary>
/// <param name="members">The sections.</param>
/// <param name="committed">By year, the committed treatment or no work; null if there are no commitments.</param>
internal sealed class UnitRules(Member[] members, short[]? committed)
{
    private readonly TreatmentRule[] rules = members[0].Simulator.Rules;
    private readonly int years = members[0].Simulator.Scenario.Years;

    public Member[] Members => members;

    public int Committed(int year) => committed?[year] ?? Plan.NoWork;

    public SectionState[] Start() => Array.ConvertAll(members, m => m.Start);

    public double MeanPci(ReadOnlySpan<SectionState> states)
    {
        double mean = 0;
        for (int m = 0; m < states.Length; m++)
            mean += members[m].Share * states[m].Pci;
        return mean;
    }

    /// <summary>The first rule that forbids a decision, other than those already <paramref name="known"/>.</summary>
    public Refusal Check(ReadOnlySpan<SectionState> states, int year, int treatment, Refusal known = Refusal.None)
    {
        if (treatment == Committed(year))
            return Refusal.None;
        if (Committed(year) != Plan.NoWork && !known.HasFlag(Refusal.Committed))
            return Refusal.Committed;
        if (treatment == Plan.NoWork)
            return Refusal.None;
        if (states[0].FreeFrom > year && !known.HasFlag(Refusal.Locked))
            return Refusal.Locked;
        var rule = rules[treatment];
        if (!rule.WindowAdmits(MeanPci(states)) && !known.HasFlag(Refusal.Window))
            return Refusal.Window;

        bool any = false;
        for (int m = 0; m < states.Length; m++)
        {
            if (!members[m].Simulator.Admits(states[m], year, treatment))
                continue;
            if (Has(members[m].Closed, year) && !known.HasFlag(Refusal.Closed))
                return Refusal.Closed;
            if (Tally.Of(states[m].Tally, treatment).Uses >= rule.MaxRepeats && !known.HasFlag(Refusal.MaxRepeats))
                return Refusal.MaxRepeats;
            any = true;
        }
        if (!any && !known.HasFlag(Refusal.Selector))
            return Refusal.Selector;
        for (int later = year + 1; committed is not null && later < Math.Min(years, year + rule.LockYears); later++)
        {
            if (committed[later] != Plan.NoWork && !known.HasFlag(Refusal.CoversCommitment))
                return Refusal.CoversCommitment;
        }
        return Refusal.None;
    }

    /// <summary>Whether the unit's treatment goes to this member.</summary>
    public bool Receives(int member, in SectionState state, int year, int treatment)
    {
        if (treatment == Plan.NoWork)
            return false;
        ref readonly var section = ref members[member];
        if (Has(section.Committed, year) && treatment == Committed(year))
            return true;
        return !Has(section.Closed, year) && section.Simulator.Admits(state, year, treatment);
    }

    /// <summary>The state with the lock that the unit's treatment sets. Locks that end past the horizon are all alike.</summary>
    public SectionState Lock(in SectionState state, int year, int treatment) =>
        treatment == Plan.NoWork ? state : state with { FreeFrom = (short)Math.Min(years, year + rules[treatment].LockYears) };

    /// <summary>Carries out a decision that <see cref="Check"/> allows.</summary>
    public void Step(ReadOnlySpan<SectionState> from, int year, int treatment, Span<SectionState> to, Span<Outcome> outcomes)
    {
        for (int m = 0; m < from.Length; m++)
        {
            var simulator = members[m].Simulator;
            var state = from[m];
            double unitCost = Outcome.Untreated;
            if (Receives(m, state, year, treatment))
            {
                unitCost = simulator.UnitCost(state, year, treatment);
                state = simulator.Treat(state, year, treatment);
            }
            to[m] = state = simulator.Age(Lock(state, year, treatment), year);
            outcomes[m] = new Outcome(state.Pci, unitCost, simulator.UserCostOf(state, year), year == years - 1 ? simulator.Tail(state) : 0);
        }
    }

    private static bool Has(UInt128 years, int year) => years != 0 && (years >> year & 1) != 0;
}
