using PavementFramework.Engine.Scenarios;

namespace PavementFramework.Engine.Simulation;

/// <summary>Finds a section's model: the one that selects it, or else the one with no selector, at the highest priority that has either.</summary>
internal sealed class ModelPicker
{
    private readonly Scenario scenario;
    private readonly (int Model, Func<int, bool> Selects)[] selective;
    private readonly int[] fallbacks;

    public ModelPicker(Scenario scenario)
    {
        this.scenario = scenario;
        var models = scenario.Models.Index().ToList();
        selective = [.. models.Where(m => !m.Item.Selector.SelectsAll).Select(m => (m.Index, m.Item.Selector.Test(scenario.Sections)))];
        fallbacks = [.. models.Where(m => m.Item.Selector.SelectsAll).Select(m => m.Index)];

        // A model that treatments lead to needs no selector, and is no rival to the model that sections start on.
        int[] startingModels = [.. fallbacks.Where(m => !scenario.Treatments.Any(t => t.Model == m))];
        if (startingModels.Length > 0)
            fallbacks = startingModels;

        int least = fallbacks.Select(Priority).DefaultIfEmpty(int.MinValue).Max();
        fallbacks = Array.FindAll(fallbacks, m => Priority(m) == least);
        selective = [.. selective.Where(m => Priority(m.Model) >= least).OrderByDescending(m => Priority(m.Model))];
    }

    public int Pick(int section)
    {
        int picked = -1;
        foreach (var (model, selects) in selective)
        {
            if (picked >= 0 && Priority(model) < Priority(picked))
                break;
            if (!selects(section))
                continue;
            if (picked >= 0)
                throw scenario.Sections.Error(section, $"the models {Name(picked)} and {Name(model)} both select this section. Narrow the match or when of one.");
            picked = model;
        }
        if (picked >= 0)
            return picked;
        return fallbacks.Length switch
        {
            1 => fallbacks[0],
            0 => throw scenario.Sections.Error(section, $"no model selects this section{Fields(section)}. Add its value to a model's match, or add a model with no match for all the rest."),
            _ => throw scenario.Sections.Error(section, $"the models {Name(fallbacks[0])} and {Name(fallbacks[1])} both have no match or when, so either could take this section. Give one a selector, or remove it with null."),
        };
    }

    private int Priority(int model) => scenario.Models[model].Priority;

    private string Name(int model) => $"'{scenario.Models[model].Name}' ({scenario.Models[model].Origin.Place})";

    private string Fields(int section)
    {
        var values = scenario.Models.SelectMany(m => m.Selector.Match.Keys).Distinct()
            .Select(name => scenario.Sections.Find(name) is { } field ? $"{name} is '{field.Text(section)}'" : $"the inventory has no field '{name}'")
            .ToList();
        return values.Count == 0 ? "" : $" ({string.Join(", ", values)})";
    }
}
