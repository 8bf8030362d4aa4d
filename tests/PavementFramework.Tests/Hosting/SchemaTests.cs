using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using NJsonSchema;

namespace PavementFramework.Tests.Hosting;

public sealed class SchemaTests
{
    private static readonly string Current = Workspace.Pavement("schema").Out.ReplaceLineEndings("\n");
    private static readonly JsonSchema Schema = JsonSchema.FromJsonAsync(Current).Result;

    [Fact]
    public void The_shipped_schema_is_current() => Assert.True(
        Current == File.ReadAllText(Repository.PathOf("config/scenario.schema.json")),
        "A setting has changed. Run: dotnet run --project src/PavementFramework.Cli -- schema --out config");

    [Fact]
    public void The_shipped_catalogs_and_examples_fit_it()
    {
        string[] files = [.. Directory.GetFiles(Repository.PathOf("config/catalogs")), .. Directory.GetDirectories(Repository.PathOf("config/examples")).Select(f => Path.Combine(f, "scenario.json"))];

        Assert.All(files, file => Assert.Empty(Schema.Validate(Parse(File.ReadAllText(file)).ToJsonString())));
    }

    /// <summary>A JSON block counts as a scenario's text if it starts with a scenario's key. One that loads plugins is left to .ci/docs.</summary>
    [Fact]
    public void The_scenarios_in_the_docs_fit_it()
    {
        var blocks = Directory.GetFiles(Repository.Root, "*.md").Concat(Directory.GetFiles(Repository.PathOf("docs"), "*.md"))
            .SelectMany(page => Regex.Matches(File.ReadAllText(page), "(?<!<!-- skip[^\n]*\n)^```jsonc?\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)
                .Select(block => (Page: Path.GetFileName(page), Json: block.Groups[1].Value)))
            .Where(block => Schema.Properties.ContainsKey(Regex.Match(block.Json, "\"([$\\w]+)\"\\s*:").Groups[1].Value) && !Regex.IsMatch(block.Json, "\"(plugins|status)\"\\s*:"))
            .ToList();

        Assert.NotEmpty(blocks);
        Assert.All(blocks, block => Assert.Empty(Schema.Validate(Parse(Regex.IsMatch(block.Json, @"\A(\s*//.*)*\s*\{") ? block.Json : $"{{{block.Json}}}").ToJsonString())));
    }

    [Theory]
    [InlineData(true, """ "treatments": { "overlay": { "lockYears": 3 }, "gone": null } """)]
    [InlineData(true, """ "budget": { "annual": { "2030": 1, "2031": 2, "2032": 3 }, "total": null } """)]
    [InlineData(true, """ "closed": [{ "years": 2031, "match": { "class": "main" } }] """)]
    [InlineData(false, """ "budgte": { } """)]
    [InlineData(false, """ "horizon": { "years": 0 } """)]
    [InlineData(false, """ "objective": "cheapest" """)]
    [InlineData(false, """ "committed": [{ "section": "A", "year": 2030 }] """)]
    [InlineData(false, """ "models": { "all": { "type": "lineal" } } """)]
    [InlineData(false, """ "models": { "all": { "type": "linear", "lossPerYear": 0 } } """)]
    [InlineData(false, """ "treatments": { "new": { "type": "jump", "unitCost": 1, "b": 2, "drr": 20 } } """)]
    [InlineData(false, """ "treatments": { "new": { "type": "reset", "unitCost": 1, "drr": 0.2 } } """)]
    public void It_agrees_with_the_program(bool isValid, string members)
    {
        using var workspace = new Workspace();
        string scenario = workspace.Scenario(members);

        Assert.Equal((isValid, isValid), (Workspace.Pavement("validate", scenario).Code == 0, Schema.Validate(File.ReadAllText(scenario)).Count == 0));
    }

    [Fact]
    public async Task A_scenarios_own_schema_knows_its_plugins()
    {
        string path = Repository.PathOf("plugins/Rejuvenator/scenario.json");
        string scenario = Parse(File.ReadAllText(path)).ToJsonString();

        var own = await JsonSchema.FromJsonAsync(Workspace.Pavement("schema", path).Out, TestContext.Current.CancellationToken);

        Assert.Empty(own.Validate(scenario));
        Assert.NotEmpty(own.Validate(scenario.Replace("\"fade\":0.5", "\"fade\":50")));
        Assert.NotEmpty(Schema.Validate(scenario));
    }

    private static JsonNode Parse(string json) => JsonNode.Parse(json, documentOptions: new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });
}
