using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Simulation;

namespace PavementFramework.Engine.Solving;

/// <summary>A shared graph seen with one kind's coefficients.</summary>
internal sealed class ScheduleGraph(StateGraph graph, UnitKind kind) : IScheduleGraph
{
    private readonly Accounts accounts = kind.Accounts;
    private readonly int members = kind.Rules.Members.Length;

    public bool IsExact => graph.IsExact;

    public ReadOnlySpan<int> FirstNode => graph.FirstNode;

    public ReadOnlySpan<int> FirstArc => graph.FirstArc;

    public ReadOnlySpan<int> Head => graph.Head;

    public ReadOnlySpan<short> Treatment => graph.Treatment;

    public void GetAmounts(int arc, int year, Span<double> amounts)
    {
        int treatment = graph.Treatment[arc];
        Span<Outcome> outcomes = members <= 16 ? stackalloc Outcome[members] : new Outcome[members];
        for (int m = 0, at = arc * members; m < members; m++, at++)
        {
            double unitCost = graph.UnitCost?[at] ?? (treatment == Plan.NoWork ? Outcome.Untreated : accounts.Treatments[treatment].UnitCost.Flat);
            outcomes[m] = new Outcome(graph.Pci[at], unitCost, graph.UserCost?[at] ?? 0, graph.Tail?[at] ?? 0);
        }
        kind.GetAmounts(year, treatment, outcomes, amounts);
    }

    // This is UnitKind.GetAmounts times the prices, rearranged so that the loop over arcs is two reads and a multiply.
    public void Price(ReadOnlySpan<double> prices, Span<double> arcPrices)
    {
        int treatments = accounts.Treatments.Length;
        Span<double> perArc = stackalloc double[treatments + 1];
        Span<double> perUnitCost = stackalloc double[treatments];
        Span<double> perMember = stackalloc double[treatments];
        for (int year = 0; year < accounts.Years; year++)
        {
            var price = prices.Slice(year * accounts.Count, accounts.Count);
            int first = graph.FirstArc[graph.FirstNode[year]], end = graph.FirstArc[graph.FirstNode[year + 1]];
            var values = arcPrices[first..end];
            for (int m = 0; m < members; m++)
            {
                var slots = kind.Slots(m);
                PriceTreatments(year, price, slots, perArc[1..], perUnitCost, perMember);
                double slope = Slope(price, slots);
                var decisions = graph.Treatment.AsSpan(first, values.Length);
                var pci = graph.Pci.AsSpan(first * members + m);
                if (m == 0)
                {
                    for (int a = 0, at = 0; a < values.Length; a++, at += members)
                        values[a] = perArc[decisions[a] + 1] + slope * pci[at];
                }
                else
                {
                    Add(values, pci, slope);
                }

                for (int a = 0; graph.UnitCost is not null && a < values.Length; a++)
                {
                    if (graph.UnitCost[(first + a) * members + m] is not Outcome.Untreated and var unitCost)
                        values[a] += perUnitCost[decisions[a]] * unitCost + perMember[decisions[a]];
                }
                if (graph.UserCost is not null)
                    Add(values, graph.UserCost.AsSpan(first * members + m), price[accounts.UserCost] * slots[Accounts.UserCostSlot]);
                if (graph.Tail is not null)
                    Add(values, graph.Tail.AsSpan(first * members + m), price[accounts.Tail] * slots[Accounts.WeightSlot]);
                AddThresholds(year, price, slots, pci, values);
            }
        }
    }

    private void PriceTreatments(int year, ReadOnlySpan<double> price, ReadOnlySpan<double> slots, Span<double> perArc, Span<double> perUnitCost, Span<double> perMember)
    {
        for (int t = 0; t < perArc.Length; t++)
        {
            var rule = accounts.Treatments[t];
            int category = accounts.CategoryOf[t];
            double money = accounts.PriceIndex[year] * (price[Quantity.Cost] + (category == Accounts.None ? 0 : price[category]));
            perArc[t] = money * rule.FixedCost * kind.PerProject;
            perUnitCost[t] = money * slots[Accounts.TreatmentSlot(t)];
            perMember[t] = 0;
            foreach (var (use, quantity, slot) in accounts.Uses[t])
            {
                perArc[t] += price[quantity] * use.PerProject * kind.PerProject;
                perMember[t] += price[quantity] * slots[slot];
            }
            if (graph.UnitCost is null)
                perArc[t] += perUnitCost[t] * rule.UnitCost.Flat + perMember[t];
        }
    }

    /// <summary>The price of one point of a member's PCI.</summary>
    private double Slope(ReadOnlySpan<double> price, ReadOnlySpan<double> slots)
    {
        double slope = price[Quantity.Condition] * slots[Accounts.WeightSlot];
        for (int j = 0; j < accounts.Targets.Length; j++)
        {
            if (accounts.Targets[j].Kind == TargetKind.MinMeanPci)
                slope += price[accounts.Target(j)] * slots[accounts.TargetSlot(j)];
        }
        return slope;
    }

    private void AddThresholds(int year, ReadOnlySpan<double> price, ReadOnlySpan<double> slots, ReadOnlySpan<double> pci, Span<double> values)
    {
        for (int j = 0; j < accounts.Targets.Length; j++)
        {
            var target = accounts.Targets[j];
            double weight = price[accounts.Target(j)] * slots[accounts.TargetSlot(j)];
            if (weight == 0 || target.Kind == TargetKind.MinMeanPci)
                continue;
            for (int a = 0; a < values.Length; a++)
                values[a] += weight * Accounts.Measure(target, year, pci[a * members], slots[Accounts.CriticalSlot]);
        }
    }

    private void Add(Span<double> values, ReadOnlySpan<double> column, double weight)
    {
        for (int a = 0; a < values.Length && weight != 0; a++)
            values[a] += weight * column[a * members];
    }
}
