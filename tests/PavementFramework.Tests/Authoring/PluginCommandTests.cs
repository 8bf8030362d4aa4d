using System.Text.RegularExpressions;

namespace PavementFramework.Tests.Authoring;

/// <summary>That a new project builds and runs is tested against the installed tool, by .ci/installed.</summary>
public sealed class PluginCommandTests : IDisposable
{
    private readonly Workspace workspace = new();

    public static TheoryData<string> Shipped => [.. Directory.GetDirectories(Path.Combine(AppContext.BaseDirectory, "plugins")).Select(Path.GetFileName)];

    public void Dispose() => workspace.Dispose();

    [Theory]
    [MemberData(nameof(Shipped))]
    public void Our_own_plugins_pass_the_checks(string name)
    {
        var outcome = Workspace.Pavement("plugins", "check", Path.Combine(AppContext.BaseDirectory, "plugins", name));

        Assert.True(outcome.Code == 0, outcome.Out);
        Assert.Contains("passed    results repeat", outcome.Out);
    }

    [Fact]
    public void A_scenario_supplies_the_settings_that_cannot_be_made_up()
    {
        string plugin = Fixture.Plugin("Faulty");
        string scenario = workspace.Scenario($$"""
            "plugins": ["{{plugin}}"], "treatments": { "bad": { "type": "faulty", "fault": "above-100", "unitCost": 1, "maxPci": 1 } }
            """);

        var (alone, given) = (Workspace.Pavement("plugins", "check", plugin), Workspace.Pavement("plugins", "check", plugin, "--scenario", scenario));

        Assert.Contains("0 failed, 3 not tried", alone.Out);
        Assert.Contains("'fault' is required", alone.Error);
        Assert.Contains("treatment faulty as 'bad', 'results stay within 0-100': for section A, from PCI 0 at age 0 it gives PCI 140", given.Error);
        Assert.Equal((0, 4), (alone.Code, given.Code));
    }

    [Fact]
    public void The_list_shows_settings_defaults_and_origin()
    {
        string plugin = Repository.PathOf("plugins/Rejuvenator/bin/Rejuvenator.dll");

        string list = Regex.Replace(Workspace.Pavement("plugins", "list", workspace.Scenario($"\"plugins\": [\"{plugin}\"]")).Out, @"\s+", " ");

        Assert.Contains($"From {Path.GetFullPath(plugin)} 1.0.0, outside the program", list);
        Assert.Contains("fade 0.5 at least 0 and at most 1 The strength", list);
        Assert.Contains("lossPerYear required above 0 and at most 100", list);
        Assert.Contains("recovery linear linear, rewind", list);
    }

    [Theory]
    [InlineData("treatment", "FogSeal", "FogSealTreatment", "fog-seal")]
    [InlineData("treatment", "2-coat seal", "My2CoatSealTreatment", "2-coat-seal")]
    [InlineData("model", "Acme.ClayModel", "AcmeClayModel", "acme-clay-model")]
    [InlineData("model", "linear", "LinearModel", "local-linear")]
    [InlineData("Solver", "I", "MyISolver", "i")]
    public void A_new_project_gets_a_legal_class_and_a_free_type_name(string kind, string name, string className, string type)
    {
        Assert.Equal(0, Workspace.Pavement("plugins", "new", kind, name, "--out", workspace.Out).Code);

        Assert.Matches($"\\[Plugin\\(\"{type}\".*\npublic sealed \\w+ {className}\\(", File.ReadAllText(Path.Combine(workspace.Out, className + ".cs")));
        Assert.Contains($"\"bin/{name}.dll\"", File.ReadAllText(Path.Combine(workspace.Out, "scenario.json")));
        Assert.True(File.Exists(Path.Combine(workspace.Out, name + ".csproj")));
    }

    [Theory]
    [InlineData("treatmnet", "Seal", "Did you mean 'treatment'?")]
    [InlineData("treatment", "../Seal", "cannot name a plugin")]
    [InlineData("treatment", "a;b", "cannot name a plugin")]
    [InlineData("treatment", "Aux", "cannot name a plugin")]
    public void A_bad_kind_or_name_writes_nothing(string kind, string name, string message)
    {
        var outcome = Workspace.Pavement("plugins", "new", kind, name, "--out", workspace.Out);

        Assert.Contains(message, outcome.Error);
        Assert.Equal((2, false), (outcome.Code, Directory.Exists(workspace.Out)));
    }

    [Theory]
    [InlineData("plugins", "new", "model", "Clay")]
    [InlineData("examples", "wux")]
    public void The_users_own_files_are_never_replaced(params string[] command)
    {
        string mine = workspace.Write("out/scenario.json", "mine");

        var outcome = Workspace.Pavement([.. command, "--out", workspace.Out]);

        Assert.Equal((2, "mine"), (outcome.Code, File.ReadAllText(mine)));
        Assert.Single(Directory.GetFiles(workspace.Out));
    }

    [Fact]
    public void Every_example_is_listed_with_a_summary_and_its_copy_is_valid()
    {
        string list = Workspace.Pavement("examples").Out;
        foreach (string name in Directory.GetDirectories(Repository.PathOf("config/examples")).Select(Path.GetFileName))
        {
            Workspace.Pavement("examples", name, "--out", workspace.PathOf(name));

            Assert.Matches($"\n{name} +\\S", list);
            Assert.Equal(0, Workspace.Pavement("validate", workspace.PathOf($"{name}/scenario.json")).Code);
        }
    }
}
