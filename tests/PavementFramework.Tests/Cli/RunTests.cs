using System.Globalization;
using System.Text.Json.Nodes;
using PavementFramework.Cli;

namespace PavementFramework.Tests.Cli;

public sealed class RunTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void The_example_is_planned_quietly_in_any_culture_and_the_report_is_named()
    {
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("de-DE");

        var outcome = Workspace.Pavement("run", Workspace.Example("wux"), "--out", workspace.Out);

        Assert.Equal((0, ""), (outcome.Code, outcome.Error));
        Assert.Contains("Total cost 77,425.59 USD", outcome.Out);
        Assert.Contains($"Report: {Path.Combine(workspace.Out, "report.html")}", outcome.Out);
        Assert.All(["result.json", "report.html", "report.md", "plan.csv"], file => Assert.True(File.Exists(Path.Combine(workspace.Out, file))));
    }

    [Fact]
    public void Compare_gives_one_row_for_each_solver_with_the_reason_where_one_does_not_apply()
    {
        var outcome = workspace.Run("compare", Workspace.Example("rules"), "--solvers", "optimal,worst-first,idp-pruned");

        string[] rows = outcome.Out.Split('\n');
        Assert.Equal(0, outcome.Code);
        Assert.Matches(@"^optimal .* 59\.335 .* met +0\.0000%", rows[3]);
        Assert.Matches("^idp-pruned +does not apply: IDP cannot honour budget.carryOver", rows[5]);
    }

    [Fact]
    public void Validate_prints_the_inventory_and_warnings_alone_as_json()
    {
        var summary = JsonNode.Parse(Workspace.Pavement("validate", workspace.Scenario(), "--json").Out).AsObject();

        Assert.Equal(["inventory", "warnings"], summary.Select(member => member.Key));
        Assert.Equal((3, 600, 53.333), ((int)summary["inventory"]["sections"], (double)summary["inventory"]["area"], Math.Round((double)summary["inventory"]["meanPci"], 3)));
    }

    [Fact]
    public void An_interrupt_before_there_is_a_plan_writes_nothing()
    {
        var outcome = Workspace.Interruptible(["run", workspace.Scenario(), "--out", workspace.Out], new CancellationToken(canceled: true));

        Assert.Equal((130, false), (outcome.Code, Directory.Exists(workspace.Out)));
    }

    [Fact]
    public void A_name_cannot_steer_the_terminal()
    {
        var outcome = workspace.Run("run", workspace.Scenario(""" "name": "a\u001b[2Jb [red]" """));

        Assert.StartsWith("a\uFFFD[2Jb [red]", outcome.Out);
    }

    [Fact]
    public void Progress_is_drawn_on_a_terminal_and_erased_before_output()
    {
        using StringWriter output = new(), error = new();
        using var terminal = new Terminal(output, error, showsProgress: true);

        terminal.Progress("pricing", 0.0123);
        Assert.True(SpinWait.SpinUntil(() => error.GetStringBuilder().Length > 0, TimeSpan.FromMinutes(1)));
        terminal.Line("done");

        Assert.Matches(@"pricing, gap 1\.23% *\r +\r$", error.ToString());
        Assert.Equal("done", output.ToString().Trim());
    }
}
