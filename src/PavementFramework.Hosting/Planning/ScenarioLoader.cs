using System.Security.Cryptography;
using PavementFramework.Engine;
using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Results;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Sections;
using PavementFramework.Engine.Simulation;
using PavementFramework.Hosting.Plugins;
using PavementFramework.Hosting.Scenarios;
using PavementFramework.Hosting.Settings;
using PavementFramework.Inventory;
using PavementFramework.Reporting;

namespace PavementFramework.Hosting.Planning;

/// <summary>Reads a scenario whole. Its settings are checked first, so that a slip is found before a large inventory is read.</summary>
internal sealed class ScenarioLoader(ProgramFolder program, PluginLoader loader, IServiceProvider services)
{
    /// <summary>The plugin types that a scenario can name, or with no scenario the program's own.</summary>
    public PluginCatalog Plugins(string? path, IReadOnlyList<string> overrides) => Plugins(path is null ? null : Read(path, overrides).Root);

    /// <summary>Whether a file is a scenario and not an inventory, which may be JSON too.</summary>
    public static bool IsScenario(string file)
    {
        if (Path.GetExtension(file).ToLowerInvariant() is not (".json" or ".jsonc") || new FileInfo(file).Length > ScenarioLayers.MaxBytes)
            return false;

        // A scenario with a slip in it must still get a scenario's message, so it is not parsed.
        string text = File.ReadAllText(file);
        return ((string[])["\"extends\"", "\"horizon\"", "\"formatVersion\""]).Any(text.Contains);
    }

    public Study Load(string path, IReadOnlyList<string> overrides, CancellationToken stop = default) => Load(path, overrides, spec => InventoryLoader.Load(spec, stop), stop);

    /// <summary>The same, where the caller has read the inventory's file already.</summary>
    public Study Load(string path, IReadOnlyList<string> overrides, Func<InventorySpec, LoadedInventory> map, CancellationToken stop)
    {
        var layers = Read(path, overrides);
        var (root, warnings) = (layers.Root!, layers.Warnings);
        IndexSettings.CheckNames(root["indices"]);
        var binder = new SettingsBinder { Indices = [.. root["indices"]?.Members.Keys.AsEnumerable() ?? []] };
        var settings = binder.Bind<ScenarioSettings>(root);
        var horizon = settings.Horizon;
        CheckCounts(settings, root);

        var plugins = Plugins(root);
        PluginEntry<T> Entry<T>(PluginKind kind, Setting entry) => new(entry, plugins.TypeOf(kind, entry), binder, services);
        var models = settings.Models.Select(m => (Name: m.Key, Entry: Entry<ModelSettings>(PluginKind.Model, m.Value))).ToList();
        var treatments = settings.Treatments.Select(t => (Name: t.Key, Entry: Entry<TreatmentSettings>(PluginKind.Treatment, t.Value))).ToList();
        var solvers = new SolverChoice(settings, root, plugins, program.Defaults, services);
        var selectors = models.ConvertAll(m => m.Entry.Shared.ToSelector(binder));
        var rules = treatments.ConvertAll(t => t.Entry.Shared.ToRule(t.Name, t.Entry, settings, binder));
        var targets = settings.Targets.SelectMany(t => t.Value.ToTargets(t.Key, settings, root["targets"]![t.Key]!, binder, warnings)).ToList();
        var closures = FixedDecisions.Closures(settings, root, binder, warnings);
        var economics = settings.Economics.ToEconomics(horizon, binder);
        var budgets = settings.Budget?.ToBudgets(horizon, root["budget"]!) ?? [];
        budgets.AddRange(settings.Sources.Select((s, i) => s.Value.ToBudget(null, horizon, root["sources"]![s.Key]!) with { Source = (i, s.Key) }));
        var grants = settings.Grants.Select(g => g.Value.ToGrant(g.Key, settings, root["grants"]![g.Key]!, binder)).ToList();
        var upkeep = settings.Upkeep?.ToUpkeep(settings, root["upkeep"]!, binder);
        var resources = settings.Resources.Select(r => new Resource(r.Key, new Yearly(r.Value.Annual, 0).Needed(horizon))).ToList();

        var indices = settings.Indices.Select(i => i.Value.ToRule(i.Key, binder)).ToList();
        HashSet<string> fieldsInUse =
        [
            .. selectors.Concat(rules.Select(r => r.Selector)).Concat(targets.Select(t => t.Selector)).Concat(closures.Select(c => c.Selector)).SelectMany(s => s.Match.Keys),
            .. grants.SelectMany(g => g.Selector.Match.Keys),
            .. binder.Formulas.SelectMany(f => f.Fields),
            .. models.SelectMany(m => m.Entry.Type.Properties).Where(p => p.IsNumber).Select(p => p.Key),
            .. rules.Select(r => r.Per),
            .. binder.Indices,
            .. settings.Projects?.Fields() ?? [],
        ];
        var spec = settings.Inventory.ToSpec(root["inventory"]!, fieldsInUse, program);
        var inventory = map(spec);
        var table = inventory.Sections;
        CheckAgainst(table, root, horizon, binder, rules);

        var scenario = new Scenario
        {
            Name = settings.Name ?? Path.GetFileNameWithoutExtension(layers.Files[^1]),
            FirstYear = horizon.FirstYear,
            Years = horizon.Years,
            TailYears = horizon.TailYears,
            Economics = economics,
            Sections = table,
            InventoryAssumed = Note.Read(settings.Inventory.Assumed),
            Models = [.. models.Zip(selectors, (m, selector) => new ModelRule(m.Name, m.Entry.Origin, new ModelFactory(m.Entry, table).For) { Selector = selector, Priority = m.Entry.Shared.Priority, CriticalPci = m.Entry.Shared.CriticalPci })],
            Treatments = rules,
            Indices = indices,
            Objective = settings.Objective,
            Budgets = budgets,
            Sources = [.. settings.Sources.Keys],
            Grants = grants,
            Upkeep = upkeep,
            Resources = resources,
            Targets = targets,
            Closed = closures,
            Risk = settings.Risk.ToSpreads(),
            Review = settings.Review.ToReview(),
        };
        scenario = scenario with
        {
            History = settings.History.Read(scenario, spec, root.Nearest("history"), warnings, stop),
            Previous = settings.Previous?.Read(scenario, root["previous"]!, warnings, stop),
        };
        scenario = settings.Projects?.Apply(scenario, root["projects"]!, warnings, stop) ?? scenario;
        var network = new Network(scenario with { Committed = FixedDecisions.Commitments(settings, root, scenario, warnings, stop) });
        stop.ThrowIfCancellationRequested();

        var used = models.Select(m => m.Entry.Type.File).Concat(treatments.Select(t => t.Entry.Type.File)).Distinct();
        var outside = models.Select(m => (m.Entry.Origin, m.Entry.Type)).Concat(treatments.Select(t => (t.Entry.Origin, t.Entry.Type))).Where(entry => !entry.Type.File.IsShipped);
        PurityProbe.Check(network, outside.Select(entry => entry.Origin).ToHashSet().Contains);
        var tables = settings.Committed.Select(entry => entry.File)
            .Concat([settings.Projects?.File, settings.Previous?.Plan, .. settings.History.Files])
            .OfType<FileInfo>()
            .Select(file => file.FullName);
        var inputs = new Inputs
        {
            Inventory = InventorySummary.Of(network, inventory.Skipped.Count),
            Rows = inventory.Rows,
            Skipped = inventory.Skipped,
            Warnings = [.. warnings, .. inventory.Warnings, .. NetworkWarnings.Of(network)],
            ProgramVersion = ProgramFolder.Version,
            Files = [.. layers.Files.Concat(inventory.Files).Concat(tables).Select(file => Stamp(file, layers.NameOf(file))), .. OwnDefaults()],
            Plugins = [.. used.Select(Stamp)],
            Overrides = overrides,
        };
        var study = new Study(network, inputs, plugins, solvers, new ReportWriter(program.Templates, program.Defaults.Under(settings.Report, root["report"]?["language"] is not null)))
        {
            Source = new ScenarioSource(root, spec, inventory.Files),
        };
        study.Reports.Check(study.WithoutWork);
        return study;
    }

    public static FileStamp Stamp(PluginFile plugin) => Stamp(plugin.Path, plugin.Name) with { Version = plugin.Version };

    public static FileStamp Stamp(string path, string name)
    {
        // A spreadsheet may hold the file open for writing.
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return new FileStamp(name, Convert.ToHexStringLower(SHA256.HashData(file)));
    }

    private FileStamp[] OwnDefaults() => program.Defaults.OwnFile is { } file ? [Stamp(file, $"defaults:{Path.GetFileName(file)}")] : [];

    private ScenarioLayers Read(string path, IReadOnlyList<string> overrides)
    {
        string file = UserPath.Full(path);
        var layers = new ScenarioLayers(program, Path.GetDirectoryName(file) ?? file);
        layers.AddFile(file);
        foreach (string option in overrides)
            layers.AddOverride(option);
        layers.Root!.Members.Remove("$schema");
        return layers;
    }

    private PluginCatalog Plugins(Setting? root) =>
        new(loader, program, root?["plugins"] is { } listed ? new SettingsBinder().Bind<IReadOnlyList<Setting>>(listed) : []);

    private static void CheckCounts(ScenarioSettings settings, Setting root)
    {
        if (settings.Models.Count == 0)
            throw root["models"]!.Error("there is no model. Add one, such as \"all\": { \"type\": …, … }; 'pavement plugins list' shows the types.");
        if (settings.Sources.Keys.FirstOrDefault(name => name is "own" or "outside") is { } taken)
            throw root["sources"]![taken]!.Error($"results use the name '{taken}' for money that is no source's. Give this source another.");

        (string, int, int)[] counts =
        [
            ("models", settings.Models.Count, Limits.Models),
            ("treatments", settings.Treatments.Count, Limits.Treatments),
            ("indices", settings.Indices.Count, Limits.Indices),
            ("targets", settings.Targets.Count, Limits.Targets),
            ("sources", settings.Sources.Count, Limits.Sources),
            ("grants", settings.Grants.Count, Limits.Grants),
        ];
        foreach (var (key, count, most) in counts)
        {
            if (count > most)
                throw root[key]!.Error($"there are {count} {key}, and the limit is {most}. Join some of them.");
        }
    }

    private static void CheckAgainst(SectionTable table, Setting root, HorizonSettings horizon, SettingsBinder binder, List<TreatmentRule> treatments)
    {
        if ((long)table.Count * horizon.Years > Limits.SectionYears)
            throw root.Nearest("horizon.years").Error($"{table.Count:N0} sections for {horizon.Years} years is past the limit of {Limits.SectionYears:N0} section-years. Shorten the horizon, or split the network.");
        foreach (var formula in binder.Formulas)
            formula.CheckFields(table.Fields.Select(f => f.Name));
        foreach (var treatment in treatments.Where(t => t.Per != TreatmentRule.Each && Enumerable.Range(0, table.Count).Any(t.Selector.Matcher(table))))
            FixedDecisions.FieldOf(treatment.Per, root["treatments"]![treatment.Name]!.Nearest("per"), table);
    }
}
