using Microsoft.Extensions.DependencyInjection;
using PavementFramework.Engine.Results;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Hosting.Planning;
using PavementFramework.Hosting.Plugins;
using PavementFramework.Testing.Physics;
using PavementFramework.Testing.Solving;

namespace PavementFramework.Testing;

/// <summary>Checks every type of a loaded assembly, as a scenario sets it up or else with made-up settings.</summary>
internal static class AssemblyChecks
{
    private const string Remedy = "Give real ones with --scenario FILE, or in a test pass the plugin to PluginChecks yourself.";
    private const int MostSections = 60;

    public static CheckReport Run(IReadOnlyList<PluginType> types, Study? study, CancellationToken stop)
    {
        var results = types.Select(type => type.File).Distinct().Select(file => new CheckResult(file.Name, "loads, and its contract version fits", CheckOutcome.Passed)).ToList();
        if (study is not null && !types.Any(study.Plugins.Types.Contains))
            throw new InputException("--scenario", $"the scenario does not load {types[0].File.Path}. List that file under its \"plugins\".");
        foreach (var type in types)
        {
            stop.ThrowIfCancellationRequested();
            string name = $"{type.Kind.Word()} {type.Name}";
            var declared = Check.Run(name, Check.Settings, () => types.Count(other => other.Kind == type.Kind && other.Name.Equals(type.Name, StringComparison.OrdinalIgnoreCase)) > 1
                ? "two classes claim this name. Rename one."
                : SettingsChecks.FindFault(type));
            results.Add(declared);
            if (declared.Outcome == CheckOutcome.Passed)
                results.AddRange(study is not null && InScenario(name, type, study, stop).ToList() is [_, ..] real ? real : MadeUp(name, type, stop));
        }
        return new CheckReport(results);
    }

    private static List<CheckResult> MadeUp(string name, PluginType type, CancellationToken stop)
    {
        const string Made = "can be made";
        if (type.Properties.FirstOrDefault(p => p.IsRequired && SettingsChecks.Sample(p) is null) is { } needed)
            return [new(name, Made, CheckOutcome.NotTried, $"'{needed.Key}' is required, and no value for it can be made up. {Remedy}")];
        object plugin;
        try
        {
            using var services = new ServiceCollection().BuildServiceProvider();
            plugin = type.Create(services, SettingsChecks.Samples(type));
        }
        catch (SettingException refusal)
        {
            return [new(name, Made, CheckOutcome.NotTried, $"it refuses made-up settings ('{refusal.Setting}': {refusal.Message}) {Remedy}")];
        }
        catch (Exception thrown) when (Origin.IsFault(thrown))
        {
            return [new(name, Made, CheckOutcome.Failed, Check.Describe(thrown))];
        }
        return plugin switch
        {
            IDeteriorationModel model => ModelChecks.Run(name, Trial.Of(model, [])),
            ITreatment treatment => TreatmentChecks.Run(name, Trial.Of(treatment, [])),
            _ => SolverChecks.Run(name, (ISolver)plugin, stop),
        };
    }

    /// <summary>The checks of each of the scenario's entries of this type, on an even sample of the sections that the entry serves.</summary>
    private static IEnumerable<CheckResult> InScenario(string name, PluginType type, Study study, CancellationToken stop)
    {
        var (scenario, sections) = (study.Network.Scenario, study.Network.Sections);
        Trial<T>[] Trials<T>(Func<int, bool> serves, Func<int, T> plugin)
        {
            int[] served = [.. Enumerable.Range(0, sections.Length).Where(serves)];
            return [.. served.Where((_, i) => i % (served.Length / MostSections + 1) == 0).Select(s => new Trial<T>(plugin(s), scenario.Sections[s]))];
        }

        return type.Kind switch
        {
            PluginKind.Model => scenario.Models.Index().Where(m => m.Item.Origin.Type == type.Name)
                .SelectMany(m => ModelChecks.Run($"{name} as '{m.Item.Name}'", Trials(s => sections[s].Simulator.Models[m.Index] is not null, m.Item.For))),
            PluginKind.Treatment => scenario.Treatments.Index().Where(t => t.Item.Origin.Type == type.Name)
                .SelectMany(t => TreatmentChecks.Run($"{name} as '{t.Item.Name}'", Trials(s => sections[s].Simulator.Treatments[t.Index] is not null, _ => t.Item.Plugin))),
            _ => study.Solvers.ToCompare.Where(s => s.Entry.Type == type).SelectMany(s => SolverChecks.Run($"{name} as '{s.Name}'", s.Plugin, stop)),
        };
    }
}
