using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Simulation;

namespace PavementFramework.Engine.Explaining;

/// <summary>Looks a replayed plan up by section, and retraces a unit's states under it.</summary>
internal sealed class PlanTrace
{
    private readonly Network network;
    private readonly int[] unitOf;

    public PlanTrace(Network network, Replay replay)
    {
        this.network = network;
        BySection = new Plan(network.Sections.Length, replay.Years);
        CostBySection = new double[network.Sections.Length];
        foreach (var item in replay.Work)
        {
            BySection[item.Section, item.Year] = item.Treatment;
            CostBySection[item.Section] += item.Cost;
        }
        unitOf = new int[network.Sections.Length];
        for (int unit = 0; unit < network.Units.Length; unit++)
        {
            foreach (int section in network.SectionsOf(unit))
                unitOf[section] = unit;
        }
    }

    /// <summary>The plan with a row for each section.</summary>
    public Plan BySection { get; }

    public double[] CostBySection { get; }

    public int UnitOf(int section) => unitOf[section];

    /// <summary>The unit's treatment in a year, or no work.</summary>
    public int Decision(int unit, int year)
    {
        foreach (int section in network.SectionsOf(unit))
        {
            if (BySection[section, year] != Plan.NoWork)
                return BySection[section, year];
        }
        return Plan.NoWork;
    }

    /// <summary>The members' states at the start of each year.</summary>
    public SectionState[][] OpeningStates(int unit)
    {
        var rules = network.Units[unit];
        int[] sections = [.. network.SectionsOf(unit)];
        var states = new SectionState[BySection.Years][];
        states[0] = rules.Start();
        for (int year = 0; year + 1 < states.Length; year++)
        {
            int decision = Decision(unit, year);
            states[year + 1] = [.. states[year].Select((state, m) =>
            {
                var (simulator, given) = (rules.Members[m].Simulator, BySection[sections[m], year]);
                return simulator.Age(rules.Lock(given == Plan.NoWork ? state : simulator.Treat(state, year, given), year, decision), year);
            })];
        }
        return states;
    }
}
