namespace PavementFramework.Plugins.Ranking;

[Plugin("worst-first", "Year by year, gives the lowest PCIs their cheapest allowed treatment until the money runs out.")]
public sealed class WorstFirstSolver : ISolver
{
    public Solution Solve(IProblem problem, ISolveContext context) => YearByYear.Solve(problem, new Ranking(), context);

    private sealed class Ranking : IRanking
    {
        public void AddOffers(Cohort cohort, int year, List<Offer> offers) =>
            offers.Add(new Offer(cohort, cohort.Choices.Skip(1).MinBy(c => c.Cost)!, -cohort.State.Pci));

        public bool Prefers(Choice held, Choice offered) => held.Treatment == Plan.NoWork;
    }
}
