using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Simulation;

namespace PavementFramework.Engine.Solving;

/// <summary>Numbers the quantities of a problem, and lays out the coefficients that a member adds to them with.</summary>
internal sealed class Accounts
{
    public const int None = -1;

    // A member's coefficients, all per m2 of its unit. Those for each treatment, use and target follow these three.
    public const int WeightSlot = 0;
    public const int UserCostSlot = 1;
    public const int CriticalSlot = 2;
    private const int FixedSlots = 3;

    private readonly Network network;
    private readonly Dictionary<string, int> categories = [];
    private readonly int firstResource;
    private readonly int firstTarget;
    private readonly int firstTargetSlot;

    // By target and section: the section's share of the target's group.
    private readonly Func<int, double>[] shares;

    public Accounts(Network network, IReadOnlyList<Target> targets)
    {
        this.network = network;
        var scenario = network.Scenario;
        (Years, PriceIndex, Treatments, Targets) = (scenario.Years, scenario.Economics.PriceIndex, [.. scenario.Treatments], [.. targets]);

        Count = Quantity.Condition + 1;
        foreach (string category in scenario.Budgets.Select(b => b.Category).OfType<string>())
            categories[category] = Count++;
        (firstResource, Count) = (Count, Count + scenario.Resources.Count);
        (firstTarget, Count) = (Count, Count + targets.Count);
        UserCost = scenario.Economics.UserCost is null ? None : Count++;
        Tail = scenario.TailYears == 0 ? None : Count++;

        CategoryOf = Array.ConvertAll(Treatments, t => t.Category is null ? None : categories.GetValueOrDefault(t.Category, None));
        int slot = FixedSlots + Treatments.Length;
        Uses = Array.ConvertAll(Treatments, t => t.Uses.Select(u => (Use: u, Quantity: Resource(u.Resource), Slot: slot++)).ToArray());
        (firstTargetSlot, Stride) = (slot, slot + targets.Count);
        ChargesProjects = Treatments.Any(t => t.FixedCost > 0 || t.Uses.Any(u => u.PerProject > 0));

        int[][] selections = Array.ConvertAll(Targets, network.Select);
        CoversNetwork = Array.ConvertAll(selections, s => s.Length == network.Sections.Length);
        shares = [.. Targets.Select((target, j) => Shares(target, selections[j]))];
    }

    public int Count { get; }

    public int Years { get; }

    public double[] PriceIndex { get; }

    public TreatmentRule[] Treatments { get; }

    public Target[] Targets { get; }

    /// <summary>By target: whether it selects every section.</summary>
    public bool[] CoversNetwork { get; }

    /// <summary>The quantity of user cost, in the price year's money; or <see cref="None"/>.</summary>
    public int UserCost { get; }

    /// <summary>The quantity that holds, in the last year, the sum of the tail years' mean PCIs; or <see cref="None"/>.</summary>
    public int Tail { get; }

    /// <summary>By treatment: its category's quantity, or <see cref="None"/>.</summary>
    public int[] CategoryOf { get; }

    /// <summary>By treatment: the resources that it takes.</summary>
    public (ResourceUse Use, int Quantity, int Slot)[][] Uses { get; }

    /// <summary>Whether anything is charged once per project, which makes units of different size unalike.</summary>
    public bool ChargesProjects { get; }

    /// <summary>How many coefficients a member has.</summary>
    public int Stride { get; }

    public static int TreatmentSlot(int treatment) => FixedSlots + treatment;

    public int TargetSlot(int target) => firstTargetSlot + target;

    public int Spending(string? category) => category is null ? Quantity.Cost : categories[category];

    public int Resource(int resource) => firstResource + resource;

    public int Target(int target) => firstTarget + target;

    /// <summary>What a section at this PCI adds to a target's quantity, before its share of the group.</summary>
    public static double Measure(Target target, int year, double pci, double criticalPci) => target.Kind switch
    {
        TargetKind.MinMeanPci => pci,
        TargetKind.MinSectionPci => Pci.Short(pci, target.Level[year]),
        TargetKind.MaxShareBelow => Pci.IsBelow(pci, target.Threshold) ? 100 : 0,
        _ => Pci.Short(pci, criticalPci),
    };

    /// <summary>Writes a section's coefficients, for a unit of this size.</summary>
    public void Fill(int section, double size, Span<double> slots)
    {
        ref readonly var bound = ref network.Sections[section];
        double area = network.Scenario.Sections.Areas[section];
        double share = area / size;
        slots.Clear();
        slots[WeightSlot] = share * bound.Weight / network.TotalWeight;
        slots[UserCostSlot] = Tidy(bound.UserCostFactor / size);
        for (int t = 0; t < Treatments.Length; t++)
        {
            if (bound.Simulator.Treatments[t] is null)
                continue;
            slots[TreatmentSlot(t)] = Tidy(network.Quantity(section, Treatments[t]) / size);
            foreach (var (use, _, slot) in Uses[t])
                slots[slot] = Tidy(network.Use(section, use) / size);
        }
        for (int j = 0; j < Targets.Length; j++)
        {
            slots[TargetSlot(j)] = share * shares[j](section);
            if (Targets[j].Kind == TargetKind.AboveCritical)
                slots[CriticalSlot] = bound.CriticalPci;
        }
    }

    /// <summary>Drops the last bits of a ratio, which would tell apart sections that are in the same proportion.</summary>
    private static double Tidy(double ratio) => BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(ratio) + 8 & ~15L);

    private Func<int, double> Shares(Target target, int[] selected)
    {
        bool weighted = target.Kind == TargetKind.MinMeanPci;
        double total = selected.Sum(s => weighted ? network.WeightedArea(s) : network.Scenario.Sections.Areas[s]);
        bool[] covered = new bool[network.Sections.Length];
        foreach (int section in selected)
            covered[section] = true;
        return section => covered[section] ? (weighted ? network.Sections[section].Weight : 1) / total : 0;
    }
}
