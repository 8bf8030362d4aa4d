using System.Text.Json.Nodes;

namespace PavementFramework.Calibration;

/// <summary>The part of a scenario that a calibration writes, for <c>extends</c>.</summary>
internal static class Layer
{
    public static JsonObject Of(string key, JsonObject entries, string spreadKey, double? spread)
    {
        var layer = new JsonObject { ["formatVersion"] = 1, [key] = entries };
        if (spread is not null)
            layer["risk"] = new JsonObject { [spreadKey] = spread };
        return layer;
    }
}
