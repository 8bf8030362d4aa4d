using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using PavementFramework.Hosting.Scenarios;
using PavementFramework.Hosting.Settings;

namespace PavementFramework.Workbench.Steering;

/// <summary>The user's changes, as the JSON of a scenario that extends the one opened.</summary>
internal sealed class Layer(JsonObject root)
{
    private const string Heading = "// Written by the workbench. \"pavement run\" on this file gives the plan that it showed.\n";

    private static readonly JsonSerializerOptions Readable = new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
    private static readonly JsonDocumentOptions Lenient = new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    public string Text => $"{Heading}{root.ToJsonString(Readable)}\n";

    public static Layer Over(string scenario) => new(new JsonObject { ["formatVersion"] = ScenarioLayers.FormatVersion, ["extends"] = new JsonArray(scenario) });

    public static Layer Read(string file)
    {
        try
        {
            return new(JsonNode.Parse(File.ReadAllText(file), null, Lenient) as JsonObject ?? throw new JsonException("It is not an object."));
        }
        catch (JsonException fault)
        {
            throw new InputException(file, $"{fault.Message} Correct this file, or delete it.");
        }
    }

    /// <summary>Null removes the setting from the scenario underneath too.</summary>
    public void Set(IReadOnlyList<string> path, JsonNode? value)
    {
        var owner = root;
        foreach (string key in path.SkipLast(1))
            owner = owner[key] as JsonObject ?? (JsonObject)(owner[key] = new JsonObject());
        owner[path[^1]] = value;
    }

    /// <summary>What this layer adds to <c>committed</c> or <c>closed</c>.</summary>
    public List<JsonObject> Entries(string list) => [.. ((root[list] as JsonObject)?[ScenarioLayers.Add] as JsonArray ?? []).OfType<JsonObject>()];

    public void Add(string list, JsonObject entry) => Replace(list, [.. Entries(list), entry]);

    public void Remove(string list, Predicate<JsonObject> isGone) => Replace(list, Entries(list).FindAll(entry => !isGone(entry)));

    private void Replace(string list, List<JsonObject> entries)
    {
        if (entries.Count == 0)
            root.Remove(list);
        else
            root[list] = new JsonObject { [ScenarioLayers.Add] = new JsonArray([.. entries.Select(entry => entry.DeepClone())]) };
    }
}
