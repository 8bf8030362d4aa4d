using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Hosting.Scenarios;
using PavementFramework.Hosting.Settings;

namespace PavementFramework.Hosting.Advancing;

/// <summary>A scenario's settings, with its layers merged, moved on by one year.</summary>
internal sealed class NextScenario
{
    private static readonly string[] CatalogKeys = ["models", "treatments", "upkeep"];

    private readonly Scenario scenario;
    private readonly JsonObject root;
    private readonly NotedJson layout = new();

    /// <param name="settings">This year's settings.</param>
    /// <param name="scenario">What they say.</param>
    /// <param name="paid">What the first year paid.</param>
    /// <param name="folder">Where the new scenario will lie.</param>
    public NextScenario(Setting settings, Scenario scenario, YearTotals paid, string folder)
    {
        (this.scenario, root) = (scenario, Copy(settings, folder)!.AsObject());
        root["horizon"]!["firstYear"] = scenario.FirstYear + 1;
        MoveEconomics();
        foreach (var budget in scenario.Budgets)
            MoveBudget(budget, paid.WorkUnder(budget, scenario) + paid.UpkeepUnder(budget, scenario));
        foreach (var resource in scenario.Resources)
            MoveYearly(root["resources"]![resource.Name]!.AsObject(), "annual", $"resources.{resource.Name}.annual");
        foreach (var target in scenario.Targets)
            MoveTarget(target, paid);
        MoveDecisions();
        if ((root["report"] as JsonObject)?.Remove("date") == true)
            Remarks.Add("report.date is gone. Check the year in the scenario's name and in any report.title.");
    }

    /// <summary>What was assumed or dropped, and needs the user's eye.</summary>
    public List<string> Remarks { get; } = [];

    private string NewYear => Key(scenario.LastYear + 1);

    /// <summary>Sets a value at a dotted path, with its comment; or with null, removes it.</summary>
    public void Set(string path, JsonNode? value, string? note = null)
    {
        string[] keys = path.Split('.');
        var owner = keys[..^1].Aggregate(root, (at, key) => (at[key] ??= new JsonObject()).AsObject());
        if (value is null)
            owner.Remove(keys[^1]);
        else
            owner[keys[^1]] = value;
        if (value is not null && note is not null)
            layout.Note(value, note);
    }

    public void AddCommitments(string file) => (root["committed"] ??= new JsonArray()).AsArray().Add(new JsonObject { ["file"] = file });

    /// <summary>The texts of the scenario, and of the catalog that it extends by the name given.</summary>
    public (string Scenario, string Catalog) Write(string catalogFile)
    {
        var catalog = new JsonObject { ["formatVersion"] = ScenarioLayers.FormatVersion };
        foreach (string key in CatalogKeys)
        {
            if (root.Remove(key, out var entries))
                catalog[key] = entries;
        }

        root.Remove("formatVersion");
        root.Insert(0, "formatVersion", ScenarioLayers.FormatVersion);
        root.Insert(1, "extends", new JsonArray(catalogFile));
        root.TryAdd("name", scenario.Name);
        return (
            layout.Write(root, $"Written by \"pavement advance\" from the scenario of {scenario.FirstYear}. Check what is marked ASSUMED."),
            layout.Write(catalog, $"Curves, treatments and prices. The prices are those of {scenario.Economics.PriceYear}, the scenario's economics.priceYear."));
    }

    private static string Key(int year) => year.ToString(CultureInfo.InvariantCulture);

    /// <summary>The files and folders that it names are named anew from the new folder.</summary>
    private static JsonNode? Copy(Setting setting, string folder) => setting.Kind switch
    {
        JsonValueKind.Object => new JsonObject(setting.Members.Select(member => KeyValuePair.Create(member.Key, Copy(member.Value, folder)))),
        JsonValueKind.Array => new JsonArray([.. setting.Items.Select(item => Copy(item, folder))]),
        JsonValueKind.String when setting.Source.Resolved.TryGetValue(setting.Path, out string? path) => UserPath.From(folder, path),
        _ => JsonNode.Parse(setting.ToJson()),
    };

    private void MoveEconomics()
    {
        Set("economics.priceYear", scenario.Economics.PriceYear, "The year of the catalog's prices. Change it only when you put in new prices.");

        // Past years' inflation stays, since prices are brought forward from the price year.
        if (root["economics"]!["inflation"] is JsonObject rates && rates.TryAdd(Key(scenario.LastYear), rates[Key(scenario.LastYear - 1)]?.DeepClone() ?? 0))
            Assume(root["economics"]!.AsObject(), rates, "economics.inflation", Key(scenario.LastYear), takesLabel: true);
    }

    private void MoveBudget(Budget budget, double spent)
    {
        var node = (budget.Source is { } source ? root["sources"]![source.Name] : budget.Category is { } name ? root["budget"]!["categories"]![name] : root["budget"])!.AsObject();
        double given = node["annual"] is { } annual ? Number(annual is JsonObject ? annual[Key(scenario.FirstYear)] : annual) : 0;
        MoveYearly(node, "annual", $"{budget.Path}.annual", takesLabel: true);
        if (budget.CarryOver)
        {
            double balance = Math.Round(budget.Balance + given - spent, 6) + 0;
            node["balance"] = balance;
            Remarks.Add(balance < -Budget.Tolerance
                ? $"{budget.Path} is OVERSPENT by {-balance:N2}, which is taken from the coming years. If other money covered it, change {budget.Path}.balance."
                : $"{budget.Path} carries {Math.Max(0, balance):N2} forward.");
            layout.Note(node["balance"]!, $"Carried in from {scenario.FirstYear}.");
        }
        else if (budget.Annual is not null && spent > given + Budget.Tolerance)
        {
            Remarks.Add($"{budget.Path} is OVERSPENT by {spent - given:N2}. With no carry-over, the coming years' amounts stay as they are.");
        }

        if (budget.Total is { } total)
            Reduce(node, "total", total, spent);
    }

    private static double Number(JsonNode? node) => node is null ? 0 : double.Parse(node.ToString(), CultureInfo.InvariantCulture);

    private void MoveTarget(Target target, YearTotals paid)
    {
        var targets = root["targets"]!.AsObject();
        var node = targets[target.Name]!.AsObject();
        if (target.Kind == TargetKind.MinTotalSpending)
        {
            Reduce(node, target.Setting, target.Level[^1], paid.ByFloor[scenario.FloorOf(target)]);
            return;
        }

        bool isShare = target.Kind == TargetKind.MaxShareBelow;
        if (MoveYearly(isShare ? node[target.Setting]!.AsObject() : node, isShare ? "share" : target.Setting, target.Path))
            return;

        node.Remove(target.Setting);
        if (!scenario.Targets.Any(other => other.Name == target.Name && other.IsSpending && node.ContainsKey(other.Setting)))
            node.Remove("treatments");
        if (!scenario.Targets.Any(other => other.Name == target.Name && node.ContainsKey(other.Setting)))
            targets.Remove(target.Name);
        Remarks.Add($"{target.Path} was for no year after {scenario.FirstYear}, and is gone.");
    }

    private void Reduce(JsonObject owner, string key, double amount, double spent)
    {
        owner[key] = Math.Round(Math.Max(0, amount - spent), 6);
        layout.Note(owner[key]!, $"What is left after {scenario.FirstYear}. It now runs to {NewYear}.");
    }

    /// <summary>Drops the past from an amount by year, and gives the new last year the amount of the old. False if no year is left.</summary>
    private bool MoveYearly(JsonObject owner, string key, string path, bool takesLabel = false)
    {
        if (owner[key] is not JsonObject byYear)
            return true;
        if (byYear[Key(scenario.LastYear)] is { } last && byYear.TryAdd(NewYear, last.DeepClone()))
            Assume(owner, byYear, path, NewYear, takesLabel);
        foreach (string past in byYear.Select(year => year.Key).Where(year => string.CompareOrdinal(year, Key(scenario.FirstYear)) <= 0).ToList())
            byYear.Remove(past);
        return byYear.Count > 0;
    }

    /// <summary>A setting that takes the label "assumed" gets it too, so that reports say so.</summary>
    private void Assume(JsonObject owner, JsonObject byYear, string path, string year, bool takesLabel)
    {
        layout.Note(byYear, $"ASSUMED: {year} is as the year before.");
        Remarks.Add($"{path}: {year} is ASSUMED to be as the year before.");
        if (takesLabel && owner["assumed"]?.GetValueKind() is not JsonValueKind.True)
            owner["assumed"] = $"{(owner["assumed"]?.GetValueKind() == JsonValueKind.String ? owner["assumed"] : "")} The figure for {year}.".Trim();
    }

    private void MoveDecisions()
    {
        (root["committed"] as JsonArray)?.RemoveAll(job => job!["file"] is not null || Number(job["year"]) <= scenario.FirstYear);
        foreach (var closure in root["closed"] as JsonArray ?? [])
        {
            var years = closure!["years"] is JsonArray several ? [.. several] : new[] { closure["years"] };
            closure["years"] = new JsonArray([.. years.Where(year => Number(year) > scenario.FirstYear).Select(year => year!.DeepClone())]);
        }

        (root["closed"] as JsonArray)?.RemoveAll(closure => closure!["years"]!.AsArray().Count == 0);
    }
}
