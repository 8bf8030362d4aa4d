using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Simulation;

namespace PavementFramework.Engine.Solving;

/// <summary>A network under budgets, targets and an objective, in the terms of the solver contract.</summary>
internal sealed class Problem : IProblem
{
    private readonly KindIndex index;

    /// <param name="network">The sections.</param>
    /// <param name="laterTargets">Targets beside the scenario's that <see cref="With"/> may be given.</param>
    public Problem(Network network, params IReadOnlyList<Target> laterTargets)
        : this(network, new KindIndex(network, [.. network.Scenario.Targets, .. laterTargets]), network.Scenario)
    {
    }

    private Problem(Network network, KindIndex index, Scenario scenario)
    {
        (Network, this.index, Scenario) = (network, index, scenario);
        Treatments = [.. scenario.Treatments.Select(t => t.Name)];
        Rows = [.. LimitRows(), .. scenario.Targets.SelectMany(TargetRows)];
        ObjectiveTerms = [.. scenario.Objective == ObjectiveKind.MinCost ? CostTerms() : ConditionTerms()];
    }

    public Network Network { get; }

    /// <summary>The network's scenario, with this problem's budgets, targets and objective.</summary>
    public Scenario Scenario { get; }

    public int FirstYear => Scenario.FirstYear;

    public int Years => Scenario.Years;

    public int TailYears => Objective == ObjectiveKind.MaxCondition ? Scenario.TailYears : 0;

    public int Quantities => Accounts.Count;

    public IReadOnlyList<string> Treatments { get; }

    public IReadOnlyList<IUnitKind> Kinds => index.Kinds;

    public IReadOnlyList<Unit> Units => index.Units;

    public ObjectiveKind Objective => Scenario.Objective;

    public IReadOnlyList<Term> ObjectiveTerms { get; }

    public IReadOnlyList<Row> Rows { get; }

    private Accounts Accounts => index.Accounts;

    /// <summary>The same network and graphs under other limits. Categories and targets must be ones that this problem knows.</summary>
    public Problem With(IReadOnlyList<Budget> budgets, IReadOnlyList<Target> targets, ObjectiveKind objective) =>
        new(Network, index, Scenario with { Budgets = budgets, Targets = targets, Objective = objective });

    public Plan NewPlan()
    {
        var plan = new Plan(Units.Count, Years);
        for (int unit = 0; unit < plan.Units && Scenario.Committed.Count > 0; unit++)
        {
            for (int year = 0; year < Years; year++)
                plan[unit, year] = Network.Units[unit].Committed(year);
        }
        return plan;
    }

    public PlanScore Score(Plan plan)
    {
        var verdict = Audit.Judge(Network, Scenario, Replayer.Replay(Network, plan, withBacklog: false));
        return new PlanScore { IsValid = verdict.Violations.Count == 0, Shortfall = verdict.Shortfall, Objective = verdict.Objective };
    }

    private IEnumerable<Row> LimitRows()
    {
        Row RowOf(Cap cap, int quantity, RowKind kind) => new()
        {
            Name = cap.Name,
            Kind = kind,
            Year = cap.ToYear,
            Terms = [.. Enumerable.Range(cap.FromYear, cap.ToYear - cap.FromYear + 1).Select(year => new Term(year, quantity, 1))],
            Limit = cap.Limit,
            Tolerance = Budget.Tolerance,
        };

        return Scenario.Budgets
            .SelectMany(b => b.Caps(Years).Select(cap => RowOf(cap, Accounts.Spending(b.Category), cap.Name == "budget.annual" ? RowKind.AnnualBudget : RowKind.OtherBudget)))
            .Concat(Scenario.Resources.SelectMany((r, i) => r.Caps().Select(cap => RowOf(cap, Accounts.Resource(i), RowKind.Resource))));
    }

    private IEnumerable<Row> TargetRows(Target target)
    {
        int j = Array.IndexOf(Accounts.Targets, target);
        bool isMean = target.Kind == TargetKind.MinMeanPci, isShare = target.Kind == TargetKind.MaxShareBelow;
        bool isNetworkMean = isMean && Accounts.CoversNetwork[j];
        return Enumerable.Range(0, Years).Where(target.AppliesIn).Select(year => new Row
        {
            Name = $"targets.{target.Name}.{target.Setting}",
            Kind = isNetworkMean ? RowKind.NetworkMean : RowKind.OtherTarget,
            Year = year,
            Terms = [new Term(year, isNetworkMean ? Quantity.Condition : Accounts.Target(j), isMean ? -1 : 1)],
            Limit = isMean ? -target.Level[year] : isShare ? 100 * target.Level[year] : 0,
            Tolerance = isMean || isShare ? Target.Tolerance : 0,
            IsTarget = true,
        });
    }

    private IEnumerable<Term> CostTerms()
    {
        for (int year = 0; year < Years; year++)
        {
            double discount = Scenario.Economics.Discount(year);
            yield return new Term(year, Quantity.Cost, discount);
            if (Accounts.UserCost != Accounts.None)
                yield return new Term(year, Accounts.UserCost, discount * Accounts.PriceIndex[year]);
        }
    }

    private IEnumerable<Term> ConditionTerms()
    {
        double share = 1.0 / (Years + TailYears);
        for (int year = 0; year < Years; year++)
            yield return new Term(year, Quantity.Condition, share);
        if (TailYears > 0)
            yield return new Term(Years - 1, Accounts.Tail, share);
    }
}
