using PavementFramework.Engine.Simulation;

namespace PavementFramework.Engine.Solving;

/// <summary>Turns what the simulator does to a unit into amounts of the problem's quantities, per m2.</summary>
/// <param name="rules">The unit's rules.</param>
/// <param name="accounts">The quantities and the layout of coefficients.</param>
/// <param name="coefficients">Each member's coefficients, then what a charge made once per project comes to per m2.</param>
/// <param name="graph">The graph that all kinds with these rules share.</param>
internal sealed class UnitKind(UnitRules rules, Accounts accounts, double[] coefficients, Lazy<StateGraph> graph) : IUnitKind
{
    private IScheduleGraph? priced;

    public UnitRules Rules => rules;

    public Accounts Accounts => accounts;

    public double PerProject => coefficients[^1];

    public IUnitState Start { get; } = new State(rules, rules.Start());

    public int Committed(int year) => rules.Committed(year);

    public ReadOnlySpan<double> Slots(int member) => coefficients.AsSpan(member * accounts.Stride, accounts.Stride);

    public IUnitState? Advance(IUnitState state, int year, int treatment, Span<double> amounts)
    {
        var from = ((State)state).Members;
        if (rules.Check(from, year, treatment) != Refusal.None)
            return null;
        var to = new SectionState[from.Length];
        Span<Outcome> outcomes = from.Length <= 16 ? stackalloc Outcome[from.Length] : new Outcome[from.Length];
        rules.Step(from, year, treatment, to, outcomes);
        GetAmounts(year, treatment, outcomes, amounts);
        return new State(rules, to);
    }

    public void Forecast(IUnitState state, int year, Span<double> condition)
    {
        condition.Clear();
        for (int m = 0; m < rules.Members.Length; m++)
        {
            var section = ((State)state).Members[m];
            double weight = Slots(m)[Accounts.WeightSlot];
            for (int i = 0; i < condition.Length; i++)
            {
                section = rules.Members[m].Simulator.Age(section, year + i);
                condition[i] += weight * section.Pci;
            }
        }
    }

    public IScheduleGraph Graph() => priced ??= new ScheduleGraph(graph.Value, this);

    public void GetAmounts(int year, int treatment, ReadOnlySpan<Outcome> outcomes, Span<double> amounts)
    {
        amounts[..accounts.Count].Clear();
        double cost = treatment == Plan.NoWork ? 0 : accounts.Treatments[treatment].FixedCost * PerProject;
        for (int m = 0; m < outcomes.Length; m++)
        {
            var slots = coefficients.AsSpan(m * accounts.Stride);
            var outcome = outcomes[m];
            amounts[Quantity.Condition] += slots[Accounts.WeightSlot] * outcome.Pci;
            if (accounts.UserCost != Accounts.None)
                amounts[accounts.UserCost] += slots[Accounts.UserCostSlot] * outcome.UserCost;
            if (accounts.Tail != Accounts.None)
                amounts[accounts.Tail] += slots[Accounts.WeightSlot] * outcome.Tail;
            for (int j = 0; j < accounts.Targets.Length; j++)
                amounts[accounts.Target(j)] += slots[accounts.TargetSlot(j)] * Accounts.Measure(accounts.Targets[j], year, outcome.Pci, slots[Accounts.CriticalSlot]);
            if (outcome.UnitCost == Outcome.Untreated)
                continue;
            cost += slots[Accounts.TreatmentSlot(treatment)] * outcome.UnitCost;
            foreach (var (_, quantity, slot) in accounts.Uses[treatment])
                amounts[quantity] += slots[slot];
        }
        if (treatment == Plan.NoWork)
            return;
        amounts[Quantity.Cost] = cost * accounts.PriceIndex[year];
        if (accounts.CategoryOf[treatment] != Accounts.None)
            amounts[accounts.CategoryOf[treatment]] = amounts[Quantity.Cost];
        foreach (var (use, quantity, _) in accounts.Uses[treatment])
            amounts[quantity] += use.PerProject * PerProject;
    }

    private sealed class State(UnitRules rules, SectionState[] members) : IUnitState
    {
        public SectionState[] Members => members;

        public double Pci => rules.MeanPci(members);

        public override bool Equals(object? obj) => obj is State other && StateKey.Exact.Same(members, other.Members);

        public override int GetHashCode() => StateKey.Exact.Hash(members);
    }
}
