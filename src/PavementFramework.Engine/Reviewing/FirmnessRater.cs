using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Explaining;
using PavementFramework.Engine.Results;
using PavementFramework.Engine.Solving;

namespace PavementFramework.Engine.Reviewing;

/// <summary>
/// Estimates what putting off each early job would lose. With a price on every budget and target, that is the difference between
/// the project's planned schedule and its best one with no work in that year; the money freed is worth its price elsewhere.
/// </summary>
internal sealed class FirmnessRater
{
    private readonly Run run;
    private readonly Problem problem;
    private readonly PlanTrace trace;

    // All at year * quantities + quantity. What a unit of it costs in the objective and the rows together, what its money alone is
    // worth, and the largest share that it takes of any row that no single job may exceed.
    private readonly double[] prices;
    private readonly double[] money;
    private readonly double[] pressure;

    private FirmnessRater(Run run, IReadOnlyList<double> rowPrices)
    {
        (this.run, problem, trace) = (run, run.Problem, new PlanTrace(run.Network, run.Replay));
        int cells = problem.Years * problem.Quantities;
        (prices, money, pressure) = (new double[cells], new double[cells], new double[cells]);
        bool cheapest = problem.Objective == ObjectiveKind.MinCost;
        foreach (var term in problem.ObjectiveTerms)
        {
            prices[Cell(term)] += cheapest ? term.Coefficient : -term.Coefficient;
            money[Cell(term)] += cheapest ? term.Coefficient : 0;
        }

        foreach (var (r, row) in problem.Rows.Index())
        {
            // A floor under every section is as hard as a cap, as long as the plan meets it.
            bool isCap = row.Kind is not (RowKind.NetworkMean or RowKind.OtherTarget);
            bool isHard = !row.IsTarget || (!isCap && row is { Limit: 0, Tolerance: 0 } && run.Verdict.Shortfall == 0);
            foreach (var term in row.Terms)
            {
                prices[Cell(term)] += rowPrices[r] * term.Coefficient;
                money[Cell(term)] += isCap ? rowPrices[r] * term.Coefficient : 0;
                pressure[Cell(term)] = Math.Max(pressure[Cell(term)], isHard ? term.Coefficient / (row.Limit + row.Tolerance + 1e-100) : 0);
            }
        }
    }

    /// <param name="run">The plan.</param>
    /// <param name="rowPrices">A solver's prices for the run's problem; empty if there are none.</param>
    public static Firmness Rate(Run run, IReadOnlyList<double> rowPrices)
    {
        Job[] jobs = [.. Job.In(run.Network, run.Replay.Work.TakeWhile(item => item.Year < Firmness.Years)).DistinctBy(job => (job.Unit, job.Year))];
        var solverPrices = rowPrices.Count > 0 ? rowPrices : null;
        var rater = new FirmnessRater(run, solverPrices ?? CutOffPrices.Of(run));
        var standings = Chunks.Map(jobs.Length, 64, (first, end) => Array.ConvertAll(jobs[first..end], rater.Rate)).SelectMany(part => part).ToList();

        // Without the solver's prices the targets have none, so each job is tried against them.
        var reasons = solverPrices is null && run.Verdict.Targets.Count > 0 ? new WorkReasons(run, rater.trace) : null;
        var rated = jobs.Zip(standings).ToDictionary(
            x => (x.First.Unit, x.First.Year),
            x => reasons?.NeededFor(x.First.Unit, x.First.Year) is null ? x.Second : new Standing(true, null));

        double cost = jobs.Where(job => job.Year == 0).Sum(job => job.Cost);
        double marginal = jobs.Where(job => job.Year == 0 && !rated[(job.Unit, 0)].IsFirm).Sum(job => job.Cost);
        return new Firmness(rated, solverPrices is not null, cost > 0 ? marginal / cost : 0);
    }

    private int Cell(Term term) => term.Year * problem.Quantities + term.Quantity;

    private Standing Rate(Job job)
    {
        if (run.Network.Units[job.Unit].Committed(job.Year) != Plan.NoWork)
            return new Standing(true, null);

        var unit = problem.Units[job.Unit];
        var (planned, worth) = Planned(problem.Kinds[unit.Kind], trace.Schedule(job.Unit), job.Year);
        double loss = BestWithout(problem.Kinds[unit.Kind].Graph(), unit.Size, job.Year) - planned;
        return double.IsFinite(loss) ? new Standing(Math.Max(0, loss) > run.Scenario.Review.Margin * worth, Math.Max(0, loss) * unit.Size) : new Standing(true, null);
    }

    /// <summary>The price of the planned schedule, and what one year's money is worth, both for a size of 1.</summary>
    private (double Price, double Worth) Planned(IUnitKind kind, short[] schedule, int jobYear)
    {
        double[] amounts = new double[problem.Quantities];
        var (state, price, worth) = (kind.Start, 0.0, 0.0);
        for (int year = 0; year < schedule.Length; year++)
        {
            // A plan made by hand may break a rule, and then has no price to set against the others.
            if (kind.Advance(state, year, schedule[year], amounts) is not { } next)
                return (double.PositiveInfinity, 0);

            state = next;
            for (int q = 0; q < amounts.Length; q++)
            {
                price += prices[year * amounts.Length + q] * amounts[q];
                worth += year == jobYear ? money[year * amounts.Length + q] * amounts[q] : 0;
            }
        }

        return (price, worth);
    }

    /// <summary>The price of the cheapest schedule with no work in a year; infinite if each breaks a cap or a floor by itself.</summary>
    private double BestWithout(IScheduleGraph graph, double size, int idleYear)
    {
        double[] byArc = new double[graph.Head.Length], onward = new double[graph.FirstArc.Length], amounts = new double[problem.Quantities];
        graph.Price(prices, byArc);
        for (int year = problem.Years - 1; year >= 0; year--)
        {
            for (int node = graph.FirstNode[year]; node < graph.FirstNode[year + 1]; node++)
            {
                onward[node] = double.PositiveInfinity;
                int first = graph.FirstArc[node], end = year == idleYear ? first + 1 : graph.FirstArc[node + 1];
                for (int arc = first; arc < end; arc++)
                {
                    double through = byArc[arc] + onward[graph.Head[arc]];
                    if (through < onward[node] && IsBearable(graph, arc, year, size, amounts))
                        onward[node] = through;
                }
            }
        }

        return onward[0];
    }

    private bool IsBearable(IScheduleGraph graph, int arc, int year, double size, double[] amounts)
    {
        graph.GetAmounts(arc, year, amounts);
        for (int q = 0; q < amounts.Length; q++)
        {
            if (amounts[q] * size * pressure[year * amounts.Length + q] > 1)
                return false;
        }

        return true;
    }
}
