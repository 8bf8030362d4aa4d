using Google.OrTools.LinearSolver;

namespace PavementFramework.Plugins.Optimal;

/// <summary>A schedule for each group of a block, with what they add up to.</summary>
internal sealed record Proposal(int Block, Column[] Columns, Totals Totals);

/// <summary>The master LP: a mix of proposals for each block that keeps the rows. Its duals are the rows' prices.</summary>
internal sealed class Master : IDisposable
{
    private readonly Goal goal;
    private readonly Solver solver = Solver.CreateSolver("GLOP");
    private readonly MPSolverParameters parameters = new();
    private readonly Objective objective;
    private readonly Constraint[] rows;
    private readonly Constraint[] blocks;
    private readonly Variable[] excesses;
    private readonly List<(Proposal Proposal, Variable Share)> proposals = [];

    // Each block's first proposal is its origin: the others are entered as changes from it, which keeps the numbers small.
    private readonly Proposal[] origins;
    private readonly Totals origin;
    private readonly double[] rowScale;
    private readonly double valueScale;

    /// <param name="goal">What to minimise.</param>
    /// <param name="origins">A first proposal for each block.</param>
    /// <param name="valueScale">About how much the goal's value can vary.</param>
    public Master(Goal goal, Proposal[] origins, double valueScale)
    {
        (this.goal, this.origins) = (goal, origins);
        Mix = [.. origins.Select(p => (p, 1.0))];
        int count = goal.Limits.Length;
        origin = new Totals(origins.Sum(p => p.Totals.Objective), [.. Enumerable.Range(0, count).Select(r => origins.Sum(p => p.Totals.Load[r]))]);

        // A block's part of a row or of the value is then near 1.
        this.valueScale = valueScale / origins.Length;
        rowScale = [.. goal.Form.Rows.Select(row => Dealer.Scale(row) / origins.Length)];
        objective = solver.Objective();
        rows = Array.ConvertAll(rowScale, _ => solver.MakeConstraint());
        SetMargins(new double[count]);
        blocks = Array.ConvertAll(origins, _ => solver.MakeConstraint(double.NegativeInfinity, 1));
        excesses = Array.ConvertAll(rows, _ => solver.MakeNumVar(0, double.PositiveInfinity, ""));
        for (int r = 0; r < count; r++)
            rows[r].SetCoefficient(excesses[r], -1);
        if (goal.Elastic == Elastic.Money)
            AddCredits();

        // The numbers are scaled here. GLOP's own scaling would change each round, and double the steps from the last basis.
        solver.SetSolverSpecificParametersAsString("use_scaling:false");

        // Presolve would throw away the last round's basis.
        parameters.SetIntegerParam(MPSolverParameters.IntegerParam.PRESOLVE, (int)MPSolverParameters.PresolveValues.PRESOLVE_OFF);
    }

    /// <summary>The value of the last solution, with its penalties.</summary>
    public double Value { get; private set; }

    public double[] RowPrices { get; private set; } = [];

    /// <summary>By block, the price that a proposal must beat to be of use.</summary>
    public double[] BlockPrices { get; private set; } = [];

    /// <summary>Whether the last solution broke a row that must be kept.</summary>
    public bool BreaksRows { get; private set; }

    /// <summary>The last solution: each proposal in use, with its share of its block.</summary>
    public List<(Proposal Proposal, double Share)> Mix { get; private set; }

    /// <summary>Sets what it costs to break a row. That keeps the LP solvable before the right schedules are found.</summary>
    public void SetPenalty(double penalty)
    {
        for (int r = 0; r < rows.Length; r++)
            objective.SetCoefficient(excesses[r], goal.MayMiss(r) ? goal.Penalty(r) * rowScale[r] / valueScale : penalty);
    }

    /// <summary>Holds each row this far inside its limit.</summary>
    public void SetMargins(double[] margins)
    {
        for (int r = 0; r < rows.Length; r++)
            rows[r].SetUb(goal.IsImplied(r) ? double.PositiveInfinity : (goal.Ceiling(r) - margins[r] - origin.Load[r]) / rowScale[r]);
    }

    public void Add(Proposal proposal)
    {
        var share = solver.MakeNumVar(0, double.PositiveInfinity, "");
        var from = origins[proposal.Block].Totals;
        objective.SetCoefficient(share, goal.ObjectiveWeight * (proposal.Totals.Objective - from.Objective) / valueScale);
        blocks[proposal.Block].SetCoefficient(share, 1);
        for (int r = 0; r < rows.Length; r++)
        {
            if (!goal.IsImplied(r) && (proposal.Totals.Load[r] - from.Load[r]) / rowScale[r] is var change && Math.Abs(change) > 1e-11)
                rows[r].SetCoefficient(share, change);
        }
        proposals.Add((proposal, share));
    }

    /// <returns>False if the LP could not be solved; the last solution then stands.</returns>
    public bool Solve()
    {
        if (solver.Solve(parameters) != Solver.ResultStatus.OPTIMAL && !SolveAfresh(presolve: false) && !SolveAfresh(presolve: true))
            return false;
        Value = objective.Value() * valueScale + goal.ObjectiveWeight * origin.Objective;
        RowPrices = goal.Capped(rows.Select((row, r) => -row.DualValue() * valueScale / rowScale[r]));
        BlockPrices = [.. blocks.Select((block, b) => block.DualValue() * valueScale + Price(origins[b].Totals))];
        BreaksRows = excesses.Where((_, r) => !goal.MayMiss(r)).Any(excess => excess.SolutionValue() > 1e-7);
        Mix = [.. proposals.Select(p => (p.Proposal, Share: p.Share.SolutionValue())).Where(p => p.Share > 1e-9)];
        var taken = Mix.ToLookup(p => p.Proposal.Block, p => p.Share);
        Mix.AddRange(origins.Select(p => (p, Share: 1 - taken[p.Block].Sum())).Where(p => p.Share > 1e-9));
        return true;
    }

    /// <summary>What some totals come to at the last solution's prices.</summary>
    public double Price(Totals totals) => goal.ObjectiveWeight * totals.Objective + totals.Load.Zip(RowPrices, (load, price) => load * price).Sum();

    public void Dispose()
    {
        parameters.Dispose();
        solver.Dispose();
    }

    /// <summary>A sum of extra money that loosens several rows costs less than breaking each of them.</summary>
    private void AddCredits()
    {
        foreach (int[] loosened in goal.Form.Credits.Rows.Where(loosened => loosened.Length > 1))
        {
            var credit = solver.MakeNumVar(0, double.PositiveInfinity, "");
            objective.SetCoefficient(credit, 1);
            foreach (int r in loosened)
                rows[r].SetCoefficient(credit, -goal.MoneyPerPoint * valueScale / rowScale[r]);
        }
    }

    /// <summary>GLOP now and then gives up on the last round's basis, though the LP always has a solution.</summary>
    private bool SolveAfresh(bool presolve)
    {
        solver.Reset();
        return (presolve ? solver.Solve() : solver.Solve(parameters)) == Solver.ResultStatus.OPTIMAL;
    }
}
