using System.Collections.Concurrent;
using PavementFramework.Engine.Formulas;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Sections;

namespace PavementFramework.Engine.Simulation;

/// <summary>Gives each section its model, its treatments and its opening state. Sections that bind alike get the same simulator.</summary>
internal sealed class SectionBinder
{
    private readonly Scenario scenario;
    private readonly SectionTable table;
    private readonly TreatmentRule[] rules;
    private readonly HashSet<(int Section, int Treatment)> forced;
    private readonly ModelPicker picker;
    private readonly OpeningState opening;
    private readonly Func<int, bool>[] matches;
    private readonly (bool Treatment, bool Year) keepsLast;
    private readonly IndexMoves? drift;
    private readonly IndexMoves?[] sets;
    private readonly Field? weight;
    private readonly Field? critical;
    private readonly Field? lastTreatment;
    private readonly ConcurrentDictionary<(int Model, IDeteriorationModel Plugin), BoundModel> models = new();
    private readonly ConcurrentDictionary<Key, Simulator> simulators = new();

    public SectionBinder(Scenario scenario, IEnumerable<(int Section, int Treatment)> forced)
    {
        this.scenario = scenario;
        this.forced = [.. forced, .. scenario.History.Work.Select(work => (work.Section, work.Treatment))];
        table = scenario.Sections;
        rules = [.. scenario.Treatments];
        drift = IndexMoves.Of(scenario.Indices.Select(index => index.Next));
        sets = Array.ConvertAll(rules, rule => IndexMoves.Of(rule.Sets));
        picker = new ModelPicker(scenario);
        matches = Array.ConvertAll(rules, t => t.Selector.Matcher(table));
        var formulas = rules.SelectMany(t => new[] { t.Selector.When, t.UnitCost.Formula }.Concat(t.Sets)).Append(scenario.Upkeep?.UnitCost.Formula);
        keepsLast = TreatmentRule.ReadsLast([.. formulas.OfType<Formula>()]);
        opening = new OpeningState(scenario, keepsLast.Year);
        (weight, critical, lastTreatment) = (table.Find(FieldNames.Weight), table.Find(FieldNames.CriticalPci), table.Find(FieldNames.LastTreatment));
    }

    public BoundSection[] BindAll()
    {
        var sections = new BoundSection[table.Count];
        Chunks.Map(table.Count, 2048, (first, end) =>
        {
            var key = new Key(new BoundModel?[scenario.Models.Count], new BoundTreatment?[rules.Length], null, null, null, null);
            for (int section = first; section < end; section++)
                sections[section] = Bind(section, key, section > first ? sections[section - 1].Simulator : null);
            return 0;
        });
        return sections;
    }

    /// <summary>Binds one section, using the arrays of <paramref name="key"/> as scratch space. Its neighbour's simulator usually fits, and is tried first.</summary>
    private BoundSection Bind(int index, Key key, Simulator? neighbour)
    {
        var section = table[index];
        int model = picker.Pick(index);
        Array.Clear(key.Models);
        key.Models[model] = BindModel(model, index, section);
        double[]? priceFactors = null;
        for (int t = 0; t < rules.Length; t++)
        {
            key.Treatments[t] = BindTreatment(t, index, section);
            if (key.Treatments[t]?.Price?.Factor() is ( >= 0 and var priceFactor, var rest))
            {
                (priceFactors ??= [.. rules.Select(_ => 1.0)])[t] = priceFactor;
                key.Treatments[t] = key.Treatments[t]!.Value with { Price = rest };
            }

            if (key.Treatments[t] is not null && rules[t].Model is { } next)
                key.Models[next] ??= BindModel(next, index, section);
        }
        var (factor, userCost) = scenario.Economics.UserCost?.Bind(section).Factor() ?? (0, null!);
        key = key with
        {
            UserCost = userCost,
            Upkeep = scenario.Upkeep?.UnitCost.Formula?.Bind(section),
            Drift = drift?.Bind(section),
            EarlierTreatment = keepsLast.Treatment ? lastTreatment?.Text(index) : null,
        };
        var simulator = neighbour is not null && key.Equals(Key.Of(neighbour)) ? neighbour : null;
        if (simulator is null && !simulators.TryGetValue(key, out simulator))
        {
            key = key with { Models = [.. key.Models], Treatments = [.. key.Treatments] };
            simulator = simulators.GetOrAdd(key, new Simulator
            {
                Scenario = scenario,
                Elapsed = scenario.Elapsed,
                Rules = rules,
                Models = key.Models,
                Treatments = key.Treatments,
                UserCost = key.UserCost,
                UpkeepPrice = key.Upkeep,
                IndexDrift = key.Drift,
                EarlierTreatment = key.EarlierTreatment,
                KeepsLast = keepsLast,
            });
        }
        var start = opening.Of(index, simulator, model);
        return new BoundSection(simulator, start, weight?.Number(index) ?? 1, critical?.Number(index) ?? scenario.Models[model].CriticalPci, factor) { PriceFactors = priceFactors };
    }

    private BoundModel BindModel(int model, int index, ISection section)
    {
        var origin = scenario.Models[model].Origin;
        try
        {
            var plugin = scenario.Models[model].For(index).BindTo(section) ?? throw origin.Fault("returned null from BindTo");
            return models.GetOrAdd((model, plugin), static (key, origin) => new BoundModel(key.Plugin, origin), origin);
        }
        catch (Exception thrown) when (Origin.IsFault(thrown))
        {
            throw origin.Threw(thrown, Describe(index));
        }
    }

    private BoundTreatment? BindTreatment(int treatment, int index, ISection section)
    {
        var rule = rules[treatment];
        bool matched = matches[treatment](index);
        var when = matched ? rule.Selector.When?.Bind(section) : null;
        if (when?.Constant is { } settled)
            (matched, when) = (settled != 0, null);
        if (!matched && !forced.Contains((index, treatment)))
            return null;
        try
        {
            var plugin = rule.Plugin.BindTo(section) ?? throw rule.Origin.Fault("returned null from BindTo");

            // These are called later, where a fault could no longer be laid at its door.
            if (!plugin.Equals(plugin) || plugin.GetHashCode() != plugin.GetHashCode())
                throw rule.Origin.Fault("gave a result of BindTo that does not equal itself");
            return new BoundTreatment(plugin, plugin.Renews, matched, when, rule.UnitCost.Formula?.Bind(section), sets[treatment]?.Bind(section));
        }
        catch (Exception thrown) when (Origin.IsFault(thrown))
        {
            throw rule.Origin.Threw(thrown, Describe(index));
        }
    }

    private string Describe(int section) => $"for section {table.Ids[section]} ({table.Locate(section)})";

    private readonly record struct Key(BoundModel?[] Models, BoundTreatment?[] Treatments, Formula? UserCost, Formula? Upkeep, IndexMoves? Drift, string? EarlierTreatment)
    {
        public static Key Of(Simulator of) => new(of.Models, of.Treatments, of.UserCost, of.UpkeepPrice, of.IndexDrift, of.EarlierTreatment);

        public bool Equals(Key other) =>
            Models.AsSpan().SequenceEqual(other.Models) && Treatments.AsSpan().SequenceEqual(other.Treatments)
            && Equals(UserCost, other.UserCost) && Equals(Upkeep, other.Upkeep) && Equals(Drift, other.Drift) && EarlierTreatment == other.EarlierTreatment;

        public override int GetHashCode()
        {
            int hash = HashCode.Combine(UserCost, Upkeep, Drift, EarlierTreatment);
            foreach (var model in Models)
                hash = hash * 31 + (model?.GetHashCode() ?? 0);
            foreach (var treatment in Treatments)
                hash = hash * 31 + treatment.GetHashCode();
            return hash;
        }
    }
}
