using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PavementFramework.Plugins.Optimal;

public sealed record MipSettings
{
    [Description("The back end of OR-Tools.")]
    public MipBackend Backend { get; init; }

    [Description("The relative gap at which to stop. The default is 0 up to 5,000 variables, and 0.0001 above.")]
    [Range(0, 1)]
    public double? Gap { get; init; }

    [Description("The most branch-and-bound nodes, for scip and highs.")]
    [Range(1, int.MaxValue)]
    public int MaxNodes { get; init; } = 50_000;

    [Description("The most variables; a larger problem is refused.")]
    [Range(1, int.MaxValue)]
    public int MaxVariables { get; init; } = 5_000_000;
}

[Plugin("mip", "Hands the whole arc-flow model to a MIP solver of OR-Tools: the cross-check for small and middling networks.")]
public sealed class MipSolver(MipSettings settings) : ISolver
{
    public Solution Solve(IProblem problem, ISolveContext context)
    {
        NativeSupport.Ensure();
        var form = new LinearForm(problem);
        var pool = new ColumnPool(form);
        var start = new Lazy<Assignment>(() => pool.OfPlan(context.StartingPlan()));
        return new TargetPolicy(form, new WholeModel(settings, form, pool, context), start, context).Solve();
    }

    private sealed class WholeModel(MipSettings settings, LinearForm form, ColumnPool pool, ISolveContext context) : ISearch
    {
        public void Search(Findings findings, Lazy<Assignment> known)
        {
            var result = Solve(findings.Goal, null, known);
            findings.IsExact = true;
            findings.Offer(result.Plan);
            findings.Offer(known.Value);
            findings.Prove(result.Bound);
            findings.Evaluations += result.Nodes;
            context.Stopping.ThrowIfCancellationRequested();
        }

        public Assignment SearchAll(Goal goal, double? mostShortfall, Assignment known) => Solve(goal, mostShortfall, new(known)).Plan ?? known;

        public double TieBreak(Assignment known) => 0;

        private MipResult Solve(Goal goal, double? mostShortfall, Lazy<Assignment> known)
        {
            context.Report("building the model");
            var flows = Flows(goal);
            double gap = settings.Gap ?? (flows.Sum(f => f.Arcs) <= 5000 ? 0 : 1e-4);
            using var mip = new ArcFlowMip(goal, flows, new MipOptions(settings.Backend, gap, settings.MaxNodes), mostShortfall, context.Stopping);
            if (double.IsFinite(goal.ValueOf(known.Value.Totals)))
                mip.Suggest(known.Value);
            context.Report("solving the model");
            return mip.Solve(pool, context.Stopping);
        }

        private List<Flow> Flows(Goal goal)
        {
            const string Instead = "Use the solver 'optimal' instead.";
            long variables = 0;
            foreach (var (kind, units) in form.Problem.Kinds.Zip(form.UnitsOfKind))
            {
                context.Stopping.ThrowIfCancellationRequested();
                if (!kind.Graph().IsExact)
                    throw new UnsupportedProblemException($"The treatments allow too many schedules for one model to hold. {Instead}");
                variables += (long)kind.Graph().Head.Length * units.DistinctBy(u => form.Units[u].Size).Count();
                if (variables > settings.MaxVariables)
                    throw new UnsupportedProblemException($"The model would have more than the {settings.MaxVariables:N0} variables that maxVariables allows. {Instead}");
            }
            double[] free = new double[form.Years * form.Quantities];
            return [.. Group.Of(goal, context.Stopping).SelectMany(group => Flow.Of(form, group, free, double.PositiveInfinity))];
        }
    }
}
