namespace PavementFramework.Plugins.Optimal;

/// <summary>Settles the doubtful units, a pass at a time. Passes grow longer, and take turns between the beam search and annealing.</summary>
internal sealed class Settler(Findings findings, Assignment dealt, Relaxation relaxation, ColumnPool pool, OptimalSettings settings, CancellationToken stopping)
{
    /// <summary>Two chains, however many cores there are, so that the plan does not depend on them.</summary>
    private const int Chains = 2;

    /// <summary>The arithmetic in one unit of work, which takes a core about a second.</summary>
    private const double Arithmetic = 5e9;

    /// <summary>The beam search's work grows with the cube of the rows.</summary>
    private const int MostBeamRows = 100;

    /// <summary>The choices that a pass weighs. Their table then fits a core's cache.</summary>
    private const int CoreSize = 1800;

    /// <summary>A core of fewer choices than this is searched through sooner, and gets less work.</summary>
    private const double FullCore = 400;

    /// <summary>The first pass's work, which settles a city. Each later pass doubles it, up to the second figure times the effort.</summary>
    private const double FirstWork = 0.03, MostWork = 0.7;

    /// <summary>A plan whose gap is this many times what the deal suggests is a poor start, and the search starts from the deal.</summary>
    private const double PoorStart = 3;

    /// <summary>The part of a pass that goes to the beam. Annealing then polishes its plan, from a lower heat.</summary>
    private const double BeamShare = 0.7, HeatAfterBeam = 0.3, Heat = 0.7;

    /// <summary>The second chain's beam aims further inside the rows, and so fails less often.</summary>
    private const double CautiousRoom = 0.25;

    /// <summary>
    /// A good plan's gap comes to a few temperatures for each priced row, and the gap so far may be well above a good plan's.
    /// So in each pass one chain runs warm and the other cold, at these ratios in turn.
    /// </summary>
    private static readonly double[] TemperaturesPerRow = [8, 24, 4, 16, 2, 8, 3, 12, 6, 20, 2.5, 9, 1.5, 5];

    private readonly Goal goal = findings.Goal;
    private readonly double[] prices = relaxation.RowPrices;
    private readonly double scale = Math.Max(1, Math.Abs(relaxation.Bound));

    public int Passes { get; private set; }

    /// <summary>The units of work done so far.</summary>
    public double Spent { get; private set; }

    /// <param name="known">The best plan so far, or else one that keeps the budgets. Its schedules stay open.</param>
    public void Pass(Assignment known)
    {
        bool usesBeam = Passes % 3 != 0 && !goal.IsElastic && prices.Length <= MostBeamRows;
        double gap = findings.Value - relaxation.Bound, guess = Math.Min(gap, Misfit() * (findings.Best is null ? Math.Pow(2, Passes) : 1));
        var from = usesBeam || gap > PoorStart * guess ? dealt : findings.Best!;
        var core = Core.Pick(goal, relaxation.Groups, pool, prices, [from, known], findings.IsExact ? gap : double.PositiveInfinity, CoreSize * (gap > PoorStart * guess ? Math.Min(4, 1 + Passes) : 1), stopping);

        // A small core needs little work.
        double work = Math.Min(FirstWork * Math.Pow(2, Passes), MostWork * settings.Effort);
        double arithmetic = work * Arithmetic * Math.Min(1, Math.Pow(core.Sum(u => u.Choices.Length) / FullCore, 2));
        var plans = new Assignment?[Chains];
        long[] steps = new long[Chains];
        Parallel.For(0, core.Length == 0 ? 0 : Chains, chain =>
        {
            int seed = Passes * Chains + chain;
            double temperature = Math.Max(1e-10 * scale, guess / (Math.Max(3, prices.Count(p => p > 0)) * TemperaturesPerRow[seed % TemperaturesPerRow.Length]));
            var start = usesBeam ? Beam(core, temperature, chain == 0 ? 1 : CautiousRoom, BeamShare * arithmetic) : from;
            var search = new LocalSearch(goal, core, start, prices, (usesBeam ? HeatAfterBeam : Heat) * temperature, seed);
            plans[chain] = search.Run((long)((usesBeam ? 1 - BeamShare : 1) * arithmetic), relaxation.Bound + 0.1 * settings.Gap * scale, stopping);
            steps[chain] = search.Steps;
        });
        Array.ForEach(plans, findings.Offer);
        findings.Evaluations += steps.Sum();
        (Passes, Spent) = (Passes + 1, Spent + work);
    }

    /// <summary>What the deal leaves unspent or overspends, which is a first guess at how near the bound a good plan can come.</summary>
    private double Misfit() =>
        dealt.Totals.Load.Select((load, r) => 3 * prices[r] * Math.Abs(load - goal.Limits[r])).Sum() + Math.Max(settings.Gap, 1e-6) * scale;

    private Assignment Beam(CoreUnit[] core, double temperature, double roomShare, double arithmetic) =>
        Ensemble.Of(goal, core, dealt, prices, temperature) is { } ensemble && new BeamSearch(ensemble, arithmetic).Run(roomShare, stopping) is { } columns
            ? Core.Apply(goal.Form, core, dealt, columns)
            : dealt;
}
