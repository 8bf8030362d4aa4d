namespace PavementFramework.Plugins.Idp;

/// <summary>Incremental dynamic programming (Ling et al. 2024, section 2.4). A stage is a year.</summary>
/// <param name="problem">The problem.</param>
/// <param name="context">The host.</param>
/// <param name="findDots">Gives a stage's dots from its offers and the money left.</param>
/// <param name="search">Finds the dot farthest above a split line of the given slope.</param>
/// <param name="splitLineSlope">The user's slope, or null.</param>
internal sealed class IdpRun(
    IProblem problem,
    ISolveContext context,
    Func<List<Offer[]>, double, Frontier> findDots,
    Func<List<Combination>, double, (int Best, int Measured)> search,
    double? splitLineSlope)
{
    private const int MostDotsReported = 60;

    private readonly IdpRules rules = new(problem);
    private readonly List<Stage> stages = [];
    private Draft draft = new(problem, problem.NewPlan());
    private bool thinned;

    public Solution Solve()
    {
        Plan? paperPlan = null;
        try
        {
            for (int year = problem.Years - 1; year >= 0; year--)
                Backward(year);
            var afterBackward = draft.Plan.Copy();
            for (int year = 0; year < problem.Years && draft.Mean[^1] < rules.Floors[^1]; year++)
                Forward(year);

            // Our addition: the paper's passes watch only the final year, and the rate rule can leave most of the money unspent.
            if (draft.Misses(0, rules))
            {
                (paperPlan, draft) = (draft.Plan, new Draft(problem, afterBackward));
                for (int year = 0; year < problem.Years && draft.Misses(year, rules); year++)
                    Repair(year);
            }
        }
        catch (OperationCanceledException) when (context.Stopping.IsCancellationRequested)
        {
            // The draft is valid between any two stages.
        }

        long evaluations = stages.Sum(s => s.Measured);
        bool keepsPaper = paperPlan is not null && !IsBetter(problem.Score(draft.Plan), problem.Score(paperPlan));
        return new Solution(keepsPaper ? paperPlan! : draft.Plan)
        {
            Evaluations = evaluations,
            Stages = [.. stages.Where(s => s.Pass != (paperPlan is null || keepsPaper ? "repair" : "forward"))],
            Warnings = thinned ? ["IDP thinned the dots of some stages to stay within maxDots, so it may have passed over a slightly better one."] : [],
        };
    }

    private void Backward(int year)
    {
        var frontier = Dots("backward", year);

        // The line runs from (0, PCImin) to (Cmax, 100). With no budget, the dearest dot stands for Cmax.
        double most = double.IsFinite(rules.Budgets[year]) ? rules.Budgets[year] : frontier.Dots[^1].Cost;
        double slope = splitLineSlope ?? (problem.Objective == ObjectiveKind.MinCost && most > 0 ? (100 - (rules.MinPci ?? 0)) / most : 0);
        var (best, measured) = search(frontier.Dots, slope);
        Take("backward", year, frontier, best, measured, slope);
    }

    private void Forward(int year)
    {
        var frontier = Dots("forward", year);
        var dots = frontier.Dots;
        int chosen = dots.FindIndex(dot => draft.Mean[^1] + dot.Gain >= rules.Floors[^1]);
        int measured = chosen < 0 ? dots.Count : chosen + 1;
        if (chosen < 0)
        {
            chosen = Math.Min(1, dots.Count - 1);
            for (int i = 2; i < dots.Count; i++)
                chosen = Ties.Above(dots[i].Gain * dots[chosen].Cost, dots[chosen].Gain * dots[i].Cost) ? i : chosen;
        }
        Take("forward", year, frontier, chosen, measured);
    }

    private void Repair(int year)
    {
        var frontier = Dots("repair", year);
        int enough = frontier.Dots.FindIndex(dot => !draft.Misses(year, rules, dot));
        int chosen = enough < 0 ? frontier.Dots.Count - 1 : enough;
        Take("repair", year, frontier, chosen, chosen + 1);
    }

    private Frontier Dots(string pass, int year)
    {
        context.Stopping.ThrowIfCancellationRequested();
        context.Report($"{pass} pass, {problem.FirstYear + year}");
        var frontier = findDots(draft.Offers(year, rules), Math.Max(0, rules.Budgets[year] + rules.BudgetTolerance - draft.Spent[year]));
        thinned |= frontier.IsThinned;
        return frontier;
    }

    private void Take(string pass, int year, Frontier frontier, int chosen, int measured, double? slope = null)
    {
        var dots = frontier.Dots;
        int count = Math.Min(dots.Count, MostDotsReported);
        var shown = Enumerable.Range(0, count).Select(i => (int)((long)i * (dots.Count - 1) / Math.Max(1, count - 1))).Union([chosen]).Order().ToList();
        stages.Add(new Stage
        {
            Pass = pass,
            Year = problem.FirstYear + year,
            Dots = shown.ConvertAll(i => new Dot { Cost = draft.Spent[year] + dots[i].Cost, FinalMeanPci = draft.Mean[^1] + dots[i].Gain, Work = Describe(dots[i]) }),
            Chosen = shown.IndexOf(chosen),
            DotCount = dots.Count,
            Enumerated = frontier.Enumerated,
            Measured = frontier.Measured ?? measured,
            SplitLineSlope = slope,
        });
        draft.Take(dots[chosen], year);
    }

    private string Describe(Combination dot)
    {
        int[] uses = new int[problem.Treatments.Count];
        foreach (var offer in dot.Offers)
            uses[offer.Treatment]++;
        return dot.Work is null ? "no work" : string.Join(" + ", problem.Treatments.Select((name, t) => uses[t] > 0 ? $"{uses[t]} × {name}" : null).OfType<string>());
    }

    private bool IsBetter(PlanScore a, PlanScore b) =>
        Ties.Above(b.Shortfall, a.Shortfall)
        || (!Ties.Above(a.Shortfall, b.Shortfall) && (problem.Objective == ObjectiveKind.MinCost ? Ties.Above(b.Objective, a.Objective) : Ties.Above(a.Objective, b.Objective)));
}
