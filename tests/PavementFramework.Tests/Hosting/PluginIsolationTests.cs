namespace PavementFramework.Tests.Hosting;

public sealed class PluginIsolationTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Two_plugins_and_the_host_each_keep_their_own_version_of_one_library()
    {
        string scenario = workspace.Scenario(
            $$"""
            "plugins": ["{{Fixture.Plugin("UsesLibrary1")}}", "{{Fixture.Plugin("UsesLibrary2")}}"],
            "models": { "all": null, "main": { "type": "slow", "match": { "class": "main" } }, "side": { "type": "fast", "match": { "class": "side" } } }
            """,
            "id,area,pci,class\nA,100,80,main\nB,300,80,side\n");

        var outcome = workspace.Run("run", scenario);

        Assert.Equal((0, ""), (outcome.Code, outcome.Error));
        Assert.Equal((100 * 79 + 300 * 75) / 400.0, (double)workspace.Result["years"][0]["doNothingMeanPci"], 9);
    }

    [Fact]
    public void A_missing_dependency_is_named_though_the_host_has_a_library_of_that_name()
    {
        File.Copy(Fixture.Plugin("UsesLibrary1"), workspace.PathOf("UsesLibrary1.dll"));

        Refuses("UsesLibrary1.dll needs CsvHelper.dll, which is not beside it", "UsesLibrary1.dll");
    }

    [Fact]
    public void A_newer_contract_is_refused_with_both_versions() =>
        Refuses("Newer.dll was built against version 1.999.0 of the plugin contract, and this program has 1.", Fixture.Plugin("Newer"));

    [Fact]
    public void An_assembly_with_no_plugin_types_is_told_what_one_is() =>
        Refuses("Unmarked.dll has no plugin types. A plugin is a public class with [Plugin(", Fixture.Plugin("Unmarked"));

    [Fact]
    public void Two_plugins_that_claim_one_name_are_both_named() => Refuses(
        $"two plugins claim the model type 'Slow': {Path.GetFullPath(Fixture.Plugin("UsesLibrary1"))} and {Path.GetFullPath(Fixture.Plugin("Rival"))}",
        Fixture.Plugin("UsesLibrary1"),
        Fixture.Plugin("Rival"));

    private void Refuses(string message, params string[] plugins)
    {
        var outcome = workspace.Run("run", workspace.Scenario($"\"plugins\": [\"{string.Join("\", \"", plugins)}\"]"));

        Assert.Contains(message, outcome.Error);
        Assert.Equal((4, false), (outcome.Code, Directory.Exists(workspace.Out)));
    }
}
