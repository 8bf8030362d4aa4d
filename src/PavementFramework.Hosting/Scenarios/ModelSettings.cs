using System.Collections.Concurrent;
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Reflection;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Sections;
using PavementFramework.Hosting.Settings;

namespace PavementFramework.Hosting.Scenarios;

/// <summary>The keys that every model has, whatever its type.</summary>
internal sealed record ModelSettings : PhysicsSettings
{
    [Description("The PCI below which a section is backlog, unless its criticalPci field says otherwise.")]
    [Range(0, 100)]
    public double CriticalPci { get; init; } = ModelRule.DefaultCriticalPci;

    [Description("Models of a lower priority get only the sections that those of a higher one leave. Calibrated models have 1.")]
    public int Priority { get; init; }
}

/// <summary>Makes a model for each section, letting its fields override the numeric settings of the same name.</summary>
internal sealed class ModelFactory
{
    private static readonly Func<object, object> Clone =
        typeof(object).GetMethod(nameof(MemberwiseClone), BindingFlags.Instance | BindingFlags.NonPublic)!.CreateDelegate<Func<object, object>>();

    private readonly PluginEntry<ModelSettings> entry;
    private readonly SectionTable table;
    private readonly (SettingProperty Property, Field Field)[] overrides;
    private readonly IDeteriorationModel? plain;
    private readonly ConcurrentDictionary<double?[], IDeteriorationModel> made = new(EqualityComparer<double?[]>.Create(
        (a, b) => a!.SequenceEqual(b!),
        values => values.Aggregate(0, HashCode.Combine)));

    public ModelFactory(PluginEntry<ModelSettings> entry, SectionTable table)
    {
        (this.entry, this.table) = (entry, table);
        overrides = [.. entry.Type.Properties.Where(p => p.IsNumber && table.Find(p.Key) is not null).Select(p => (p, table.Find(p.Key)!))];
        foreach (var property in entry.Type.Properties.Where(p => IsMissing(p) && table.Find(p.Key) is null))
            throw SettingsBinder.Missing(entry.Setting, property, "Add it here, or as a column of the inventory");
        plain = overrides.Length == 0 ? entry.Create<IDeteriorationModel>() : null;
    }

    public IDeteriorationModel For(int section)
    {
        if (plain is not null)
            return plain;
        double?[] values = Array.ConvertAll(overrides, o => o.Field.Number(section));
        return made.TryGetValue(values, out var model) ? model : made.GetOrAdd(values, Make(section, values));
    }

    private bool IsMissing(SettingProperty property) => property.IsRequired && entry.Setting[property.Key] is null;

    private IDeteriorationModel Make(int section, double?[] values)
    {
        object settings = Clone(entry.Own!);
        foreach (var ((property, _), given) in overrides.Zip(values))
        {
            if (given is not { } value)
            {
                if (IsMissing(property))
                    throw table.Error(section, $"'{property.Key}' is blank, and the model at {entry.Origin.Place} gives none. Fill the cell, or give the model a value for such sections.");
                continue;
            }
            bool whole = property.Type == typeof(int);
            if ((property.Problem(value) ?? (whole && value != (int)value ? $"must be a whole number, not {value}." : null)) is { } problem)
                throw table.Error(section, $"'{property.Key}', which overrides the setting of the model at {entry.Origin.Place}, {problem}");
            property.Info.SetValue(settings, whole ? (int)value : (object)value);
        }
        return entry.Create<IDeteriorationModel>(settings);
    }
}
