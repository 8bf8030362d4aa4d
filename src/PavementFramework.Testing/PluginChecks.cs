using PavementFramework.Hosting;
using PavementFramework.Hosting.Plugins;
using PavementFramework.Testing.Physics;
using PavementFramework.Testing.Solving;

namespace PavementFramework.Testing;

/// <summary>The checks of <c>pavement plugins check</c>, for a plugin's own tests. They need no installed program.</summary>
public static class PluginChecks
{
    /// <summary>Loads an assembly as the host does, and checks each of its types with its default settings.</summary>
    /// <param name="path">The plugin's file, or its folder.</param>
    /// <exception cref="PluginException">It does not load, or was built against a newer contract.</exception>
    public static CheckReport Assembly(string path) =>
        Invariant.Run(() => AssemblyChecks.Run([.. new PluginLoader(null).Load(UserPath.Full(path))], null, CancellationToken.None));

    /// <summary>Checks that a model's curves repeat, stay within 0-100, never rise, are safe across threads, and agree where equal.</summary>
    /// <param name="model">The model, with the settings to try.</param>
    /// <param name="sections">The sections to bind it to. With none, made-up ones answer for any field.</param>
    public static CheckReport Model(IDeteriorationModel model, params IReadOnlyList<ISection> sections) =>
        Report(model, name => ModelChecks.Run(name, Trial.Of(model, sections)));

    /// <summary>Checks that a treatment's effects repeat, stay within 0-100, are safe across threads, and agree where equal.</summary>
    /// <param name="treatment">The treatment, with the settings to try.</param>
    /// <param name="sections">The sections to bind it to. With none, made-up ones answer for any field.</param>
    public static CheckReport Treatment(ITreatment treatment, params IReadOnlyList<ISection> sections) =>
        Report(treatment, name => TreatmentChecks.Run(name, Trial.Of(treatment, sections)));

    /// <summary>Checks on small problems that a solver's plans pass the audit and repeat, that its proofs hold, and that it stops.</summary>
    /// <param name="solver">The solver, with the settings to try.</param>
    public static CheckReport Solver(ISolver solver) => Report(solver, name => SolverChecks.Run(name, solver, CancellationToken.None));

    private static CheckReport Report(object plugin, Func<string, IEnumerable<CheckResult>> checks)
    {
        ArgumentNullException.ThrowIfNull(plugin);
        return Invariant.Run(() => new CheckReport(checks(plugin.GetType().Name)));
    }
}
