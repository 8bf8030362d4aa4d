using PavementFramework.Hosting.Planning;
using PavementFramework.Reporting;
using PavementFramework.Reporting.Exports;

namespace PavementFramework.Hosting;

/// <summary>A scenario that has been read and found valid. It can be planned any number of times.</summary>
public sealed class LoadedScenario
{
    private readonly Study study;

    internal LoadedScenario(Study study) => this.study = study;

    /// <summary>The scenario's name.</summary>
    public string Name => study.Network.Scenario.Name;

    /// <summary>How many sections were read.</summary>
    public int Sections => study.Inputs.Inventory.Sections;

    /// <summary>How many bad rows were left out.</summary>
    public int SkippedRows => study.Inputs.Inventory.Skipped;

    /// <summary>The sections' area in m2.</summary>
    public double Area => study.Inputs.Inventory.Area;

    /// <summary>The mean PCI by area, as surveyed.</summary>
    public double MeanPci => study.Inputs.Inventory.MeanPci;

    /// <summary>What is legal but probably wrong in the scenario and inventory.</summary>
    public IReadOnlyList<string> Warnings => study.Inputs.Warnings;

    /// <summary>The full paths of the plugins that the scenario has loaded from outside the program.</summary>
    public IReadOnlyList<string> OutsidePlugins => [.. study.Plugins.Outside.Select(file => file.Path)];

    /// <summary>Plans the scenario, as <c>pavement run</c> does. A missed target is no exception: see <see cref="PlanResult.Status"/>.</summary>
    /// <param name="options">The solver, time limit, progress and interrupt.</param>
    public PlanResult Run(SolveOptions? options = null) =>
        Invariant.Run(() => new PlanResult(study, study.Review(study.Run(options ?? new()), options ?? new())));

    /// <summary>Replays a plan made by hand, as <c>pavement evaluate</c> does. Writing the result never replaces that file.</summary>
    /// <param name="planFile">A CSV file or workbook with the columns section, year and treatment.</param>
    /// <param name="cancellationToken">Abandons the reading and the review.</param>
    public PlanResult Evaluate(string planFile, CancellationToken cancellationToken = default) =>
        Invariant.Run(() => new PlanResult(study, study.Review(study.Evaluate(planFile, cancellationToken), new() { Interrupt = cancellationToken }), UserPath.Full(planFile)));

    /// <summary>Plans with several solvers, as <c>pavement compare</c> does.</summary>
    /// <param name="solvers">Their names or types; null for the scenario's, or the usual ones.</param>
    /// <param name="options">The time limit, progress and interrupt.</param>
    public Result Compare(IEnumerable<string>? solvers = null, SolveOptions? options = null) => Invariant.Run(() =>
    {
        var comparison = study.Compare([.. solvers ?? []], options ?? new());
        return new Result(
            [.. comparison.Solvers.SelectMany(solver => solver.Run?.Warnings ?? []).Distinct()],
            stream => StudyJson.Write(stream, comparison),
            (formats, folder) => study.Reports.Write(comparison, formats, folder));
    });

    /// <summary>Plans at several levels of funding, as <c>pavement sweep</c> does.</summary>
    /// <param name="request">The levels and goals; null for the usual curve.</param>
    /// <param name="options">The solver, time limit, progress and interrupt.</param>
    public Result Sweep(SweepRequest? request = null, SolveOptions? options = null) => Invariant.Run(() =>
    {
        var sweep = Sweeper.Sweep(study, request ?? new(), options ?? new());
        return new Result(
            sweep.Warnings,
            stream => StudyJson.Write(stream, sweep, study.Reports.Plain(study.Network.Scenario)),
            (formats, folder) => study.Reports.Write(sweep, formats, folder));
    });

    /// <summary>Tests a plan against uncertainty, as <c>pavement risk</c> does.</summary>
    /// <param name="planFile">A plan made by hand; null to have the solver make one.</param>
    /// <param name="draws">How many futures to draw.</param>
    /// <param name="seed">The same seed gives the same draws.</param>
    /// <param name="options">The progress and interrupt; with no plan file, also the solver and time limit.</param>
    public Result Risk(string? planFile = null, int draws = RiskAssessor.DefaultDraws, long seed = RiskAssessor.DefaultSeed, SolveOptions? options = null) => Invariant.Run(() =>
    {
        var risk = study.AssessRisk(planFile, draws, seed, options ?? new());
        return new Result(risk.Run.Warnings, stream => RiskExport.Write(stream, risk), (formats, folder) => study.Reports.Write(risk, formats, folder));
    });

    /// <summary>Plans, and says why one section got its work, as <c>pavement explain</c> does. The result is written only as JSON.</summary>
    /// <param name="section">The section's id.</param>
    /// <param name="options">The solver, time limit, progress and interrupt.</param>
    public Result Explain(string section, SolveOptions? options = null) => Invariant.Run(() =>
    {
        var explanation = study.Explain(section, options ?? new());
        return new Result(
            explanation.Run.Warnings,
            stream => ExplanationJson.Write(stream, explanation, study.Reports.Plain(explanation.Run.Scenario)),
            (formats, folder) => formats.HasFlag(OutputFormats.Json) ? study.Reports.Write(explanation, folder) : []);
    });
}
