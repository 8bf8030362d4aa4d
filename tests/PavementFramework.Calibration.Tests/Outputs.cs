using System.Text.Json;
using System.Text.Json.Nodes;

namespace PavementFramework.Calibration.Tests;

internal static class Outputs
{
    public static JsonNode Json(this Workspace workspace, string name) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(workspace.Out, name)), documentOptions: new() { CommentHandling = JsonCommentHandling.Skip });

    public static double Number(this JsonNode node, string path) => (double)path.Split('.').Aggregate(node, (at, key) => int.TryParse(key, out int i) ? at[i] : at[key]);

    public static Outcome Succeeds(this Outcome outcome)
    {
        Assert.True(outcome.Code == 0, outcome.Error);
        return outcome;
    }
}
