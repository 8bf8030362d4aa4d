using PavementFramework.Engine.Sections;

namespace PavementFramework.Engine.Scenarios;

/// <summary>A scenario with its files read and its plugins made. Arrays by year start at <see cref="FirstYear"/>.</summary>
internal sealed record Scenario
{
    public const int NoGrant = -1;

    // Read for every arc of every graph, where a call through the list would show.
    private readonly int treatmentCount;

    public required string Name { get; init; }

    public required int FirstYear { get; init; }

    public required int Years { get; init; }

    public int TailYears { get; init; }

    public required Economics Economics { get; init; }

    public required SectionTable Sections { get; init; }

    public required IReadOnlyList<ModelRule> Models { get; init; }

    public required IReadOnlyList<TreatmentRule> Treatments { get; init => (field, treatmentCount) = (value, value.Count); }

    /// <summary>The numbers that move beside the PCI.</summary>
    public IReadOnlyList<IndexRule> Indices { get; init; } = [];

    /// <summary>How many indices a graph must keep for each arc: all, if a target asks of any.</summary>
    public int IndicesInGraphs => Targets.Any(target => target.Index is not null) ? Indices.Count : 0;

    public ObjectiveKind Objective { get; init; }

    /// <summary>The overall budget, if there is one, each category's and each source's.</summary>
    public IReadOnlyList<Budget> Budgets { get; init; } = [];

    /// <summary>The names of those who pay beside the agency.</summary>
    public IReadOnlyList<string> Sources { get; init; } = [];

    public IReadOnlyList<Grant> Grants { get; init; } = [];

    public Upkeep? Upkeep { get; init; }

    public IReadOnlyList<Resource> Resources { get; init; } = [];

    public IReadOnlyList<Target> Targets { get; init; } = [];

    public IReadOnlyList<Commitment> Committed { get; init; } = [];

    public IReadOnlyList<Closure> Closed { get; init; } = [];

    /// <summary>Sections that share a value of this field are decided together.</summary>
    public Field? ProjectField { get; init; }

    /// <summary>Whether <see cref="ProjectField"/> was formed from neighbouring sections.</summary>
    public bool FormsProjects { get; init; }

    /// <summary>The full path of the user's table of projects, or null.</summary>
    public string? ProjectFile { get; init; }

    /// <summary>How many points outside a treatment's window a project's member may lie and still be treated; null for any.</summary>
    public double? MemberTolerance { get; init; }

    public History History { get; init; } = new();

    public PreviousPlan? Previous { get; init; }

    /// <summary>The user's note on what is assumed in reading the inventory, or null.</summary>
    public string? InventoryAssumed { get; init; }

    public Review Review { get; init; } = new();

    public Spreads Risk { get; init; } = new();

    public int LastYear => FirstYear + Years - 1;

    /// <summary>The calendar year in which the history starts.</summary>
    public int Since => History.Since ?? FirstYear;

    /// <summary>The years from the history's start to the plan's.</summary>
    public int Elapsed => FirstYear - Since;

    public Budget? OverallBudget => Budgets.FirstOrDefault(b => b.IsOverall);

    /// <summary>The targets that are floors on spending.</summary>
    public IEnumerable<Target> SpendingTargets => Targets.Where(target => target.IsSpending);

    /// <summary>How many decisions there are beside no work: the treatments, and then all of them again under each grant.</summary>
    public int Decisions => Treatments.Count * (1 + Grants.Count);

    /// <summary>A section in no project is its own.</summary>
    public string ProjectOf(int section) => ProjectField?.Text(section) ?? Sections.Ids[section];

    /// <summary>A floor's index among <see cref="SpendingTargets"/>.</summary>
    public int FloorOf(Target target) => SpendingTargets.ToList().IndexOf(target);

    public bool PaysUpkeep(Budget budget) => Upkeep is not null && budget.Covers(Upkeep.Category);

    public int TreatmentOf(int decision) => decision < treatmentCount ? decision : decision % treatmentCount;

    public int GrantOf(int decision) => decision < treatmentCount ? NoGrant : decision / treatmentCount - 1;

    public int DecisionOf(int treatment, int grant) => treatment + treatmentCount * (grant + 1);

    public string NameOf(int decision) =>
        Treatments[TreatmentOf(decision)].Name + (GrantOf(decision) is not NoGrant and var grant ? $" under {Grants[grant].Name}" : "");

    public Funding FundingOf(int decision)
    {
        var (rule, grant) = (Treatments[TreatmentOf(decision)], GrantOf(decision));
        return new Funding(rule.Category, new Timing(rule.Payments), grant == NoGrant ? null : Grants[grant]);
    }

    /// <summary>A bit for each grant that is for the treatment.</summary>
    public uint GrantsFor(int treatment)
    {
        uint grants = 0;
        for (int g = 0; g < Grants.Count; g++)
            grants |= Grants[g].Treatments[treatment] ? 1u << g : 0;
        return grants;
    }

    /// <summary>The treatment under the first required grant among those whose bits are set; or else under none.</summary>
    public int UnderRequiredGrant(int treatment, uint admitting)
    {
        for (int g = 0; g < Grants.Count; g++)
        {
            if (Grants[g].IsRequired && (admitting >> g & 1) != 0)
                return DecisionOf(treatment, g);
        }

        return treatment;
    }
}

/// <summary>Work that happens whatever the window or lock says. The year counts from 0.</summary>
internal sealed record Commitment(int Section, int Year, int Treatment, string Place)
{
    /// <summary>This row's part of the job's whole price, which is never inflated; or null.</summary>
    public double? Bid { get; init; }

    public int Grant { get; init; } = Scenario.NoGrant;

    /// <summary>Whether no budget or source pays.</summary>
    public bool IsOutside { get; init; }

    /// <summary>Whether it is one row of a job that a table lists section by section, with the members left out omitted.</summary>
    public bool ListsMembers { get; init; }

    /// <summary>Whether it comes from a table, and is no entry of the scenario's own list.</summary>
    public bool IsFromTable { get; init; }
}

/// <summary>Years, from 0, in which the selected sections take no work.</summary>
internal sealed record Closure(Selector Selector, IReadOnlyList<int> Years, string Place)
{
    /// <summary>The indexes of the treatments that it forbids; null for all.</summary>
    public IReadOnlyList<int>? Treatments { get; init; }
}
