using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using PavementFramework.Hosting;
using PavementFramework.Plugins.Optimal;
using PavementFramework.TestKit;

namespace PavementFramework.Tests.Cli;

public sealed partial class PortabilityTests
{
    [Theory]
    [InlineData(Architecture.X64, "", "this computer has none")]
    [InlineData(Architecture.X64, "14.36", "14.44 or later, and this computer has 14.36")]
    [InlineData(Architecture.Arm64, "14.50", "only as x64")]
    public void Windows_is_told_what_it_lacks_and_what_works_meanwhile(Architecture process, string runtime, string expected)
    {
        string trouble = NativeSupport.TroubleOnWindows(process, runtime is "" ? null : Version.Parse(runtime));

        Assert.Contains(expected, trouble);
        Assert.Contains("--solver benefit-cost", trouble);
    }

    [Fact]
    public void A_new_enough_runtime_is_accepted() => Assert.Null(NativeSupport.TroubleOnWindows(Architecture.X64, new Version(14, 44)));

    [Fact]
    public void The_manuals_commands_mean_the_same_in_powershell()
    {
        var pages = Directory.GetFiles(Repository.PathOf("docs"), "*.md").Append(Repository.PathOf("README.md"));
        var commands = pages.SelectMany(File.ReadLines).Where(line => line.StartsWith("pavement ", StringComparison.Ordinal) || line.StartsWith("dotnet ", StringComparison.Ordinal)).ToList();

        Assert.True(commands.Count > 30);
        Assert.All(commands, command => Assert.DoesNotMatch(@"['\\{}\[\]@;&<>`$]", Quoted().Replace(command, "")));
    }

    [Fact]
    public void A_list_of_names_needs_no_quotes()
    {
        using var workspace = new Workspace();

        var study = Workspace.Load(workspace.Scenario(), "inventory.columns.id=[class, id]");

        Assert.Equal("main::A", study.Network.Scenario.Sections.Ids[0]);
    }

    [Fact]
    public void The_warm_ups_run_to_their_ends()
    {
        Assert.Null(Record.Exception(() => WarmUp.ForReports(AppContext.BaseDirectory)));
        Assert.Null(Record.Exception(() => WarmUp.ForScenarios(AppContext.BaseDirectory)));
    }

    [GeneratedRegex("""
        "([^"\\$`]*|\$\(pavement where\))"
        """)]
    private static partial Regex Quoted();
}
