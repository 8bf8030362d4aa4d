using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Projects;
using PavementFramework.Engine.Results;
using PavementFramework.Engine.Scenarios;

namespace PavementFramework.Reporting.Facts;

/// <summary>One job as a work list or a capital plan shows it.</summary>
/// <param name="Plan">The plan that it is in.</param>
/// <param name="Items">Its sections' work.</param>
/// <param name="Cost">Rounded, so that the year's jobs add up.</param>
internal sealed record JobRow(PlanFacts Plan, WorkItem[] Items, double Cost)
{
    public int Year => Items[0].Year;

    public int Treatment => Items[0].Treatment;

    public string Project => Plan.Scenario.ProjectOf(Items[0].Section);

    /// <summary>Where the sections that it treats lie.</summary>
    public Stretch Stretch => field ??= Items.Length == Members ? Plan.Names.StretchOf(Sections) : Plan.Names.PiecesOf(Sections);

    /// <summary>How many sections its project has, treated or not.</summary>
    public int Members => Plan.Run.Network.Units[Unit].Members.Length;

    public double Quantity => Items.Sum(item => item.Quantity);

    public double PciBefore => Mean(item => item.PciBefore);

    public double PciAfter => Mean(item => item.PciAfter);

    public Grant? Grant => Items[0].Grant == Scenario.NoGrant ? null : Plan.Scenario.Grants[Items[0].Grant];

    public Standing? Standing => Plan.Run.StandingOf(Items[0].Section, Year);

    /// <summary>Its cost by payer, in the order of <see cref="PrintedCosts.ByPayer"/>.</summary>
    public double[] ByPayer => field ??= Shares();

    private int[] Sections => Array.ConvertAll(Items, item => item.Section);

    private int Unit => Plan.Run.Network.UnitOf(Items[0].Section);

    private double Mean(Func<WorkItem, double> pci) =>
        Items.Sum(item => Plan.Scenario.Sections.Areas[item.Section] * pci(item)) / Items.Sum(item => Plan.Scenario.Sections.Areas[item.Section]);

    private double[] Shares()
    {
        var funding = Plan.Run.Network.Units[Unit].FundingOf(Year, Plan.Scenario.DecisionOf(Treatment, Items[0].Grant));
        double[] shares = [funding.OwnShare, .. Plan.Scenario.Sources.Select((_, s) => funding.Grant?.Shares[s] ?? 0), funding.IsOutside ? 1 : 0];
        return Rounding.Apportion(shares.Select(share => share * Cost), Plan.Costs.Decimals, Cost);
    }
}

/// <summary>A line of a list of jobs: one job, or the sum of those that are not listed.</summary>
internal sealed record JobLine(IReadOnlyList<JobRow> All, bool IsRest = false)
{
    public JobRow? Job => IsRest ? null : All[0];

    public int Year => All[0].Year;

    public int Jobs => All.Count;

    public int Sections => All.Sum(job => job.Items.Length);

    public double Cost => All.Sum(job => job.Cost);

    public double[] ByPayer => field ??= [.. All[0].ByPayer.Select((_, payer) => All.Sum(job => job.ByPayer[payer]))];
}
