using System.CommandLine;
using PavementFramework.Engine.Results;
using PavementFramework.Hosting.Planning;

namespace PavementFramework.Cli.Commands;

internal static class RiskCommand
{
    private const int MostSectionsShown = 5;

    public static Command Create(CommandContext context)
    {
        var options = new ScenarioOptions(context);
        var plan = new Option<string?>("--plan") { Description = "A plan to test in place of the solver's: a CSV file or workbook with the columns section, year and treatment.", HelpName = "FILE" };
        var draws = new Option<int>("--draws") { Description = "How many futures to draw.", HelpName = "N", DefaultValueFactory = _ => RiskAssessor.DefaultDraws };
        var seed = new Option<long>("--seed") { Description = "The same seed gives the same draws.", HelpName = "N", DefaultValueFactory = _ => RiskAssessor.DefaultSeed };
        var command = options.NewCommand("risk", "Tests the plan against uncertain deterioration, treatment effects and prices.");
        foreach (var option in new Option[] { plan, draws, seed })
            command.Add(option);
        command.SetAction(parsed =>
        {
            var (output, solving) = (options.Output(parsed), options.Solving(parsed));
            var study = options.Load(parsed);
            var risk = study.AssessRisk(parsed.GetValue(plan), parsed.GetValue(draws), parsed.GetValue(seed), solving);
            context.Terminal.Progress("writing the reports");
            var files = study.Reports.Write(risk, output.Formats, output.Folder);
            context.Terminal.Warn(risk.Run.Warnings.Except(study.Inputs.Warnings));
            Print(context.Terminal, risk);
            RunSummary.PrintFiles(context.Terminal, files);
            return ExitCode.Of(risk.Run);
        });
        return command;
    }

    private static void Print(Terminal terminal, RiskAnalysis risk)
    {
        static string Chance(double chance) => $"{100 * chance:0.#}%";

        var scenario = risk.Run.Scenario;
        RunSummary.PrintHeading(terminal, risk.Run);
        terminal.Line($"{Figures.Count(risk.Draws, "draw")}, seed {risk.Seed}. Spreads: {string.Join(", ", scenario.Risk.All.Select(s => $"{s.Setting} {s.Value}{(s.IsAssumed ? " (assumed)" : "")}"))}.");
        terminal.Line();
        terminal.Table(
            ["Year", "Planned PCI", "5%", "95%", "Planned cost", "5%", "95%"],
            risk.MeanPci.Zip(risk.Cost).Select((x, year) => new[]
            {
                $"{scenario.FirstYear + year}", $"{x.First.Planned:0.00}", $"{x.First.P5:0.00}", $"{x.First.P95:0.00}", $"{x.Second.Planned:N0}", $"{x.Second.P5:N0}", $"{x.Second.P95:N0}",
            }));
        terminal.Line();
        terminal.Line($"Total cost {risk.TotalCost.P5:N0} to {risk.TotalCost.P95:N0}, and average PCI {risk.AveragePci.P5:0.00} to {risk.AveragePci.P95:0.00}, in nine draws of ten.");
        if (risk.Budgets.Count > 0)
            terminal.Line($"Chance of keeping every budget: {Chance(risk.ChanceOfAllBudgets)}.");
        foreach (var (name, chance) in risk.Targets)
            terminal.Line($"Chance of meeting the target {name}: {Chance(chance)}.");
        if (risk.Sections.Where(s => s.ChanceBelowCritical > 0).Take(MostSectionsShown).ToList() is { Count: > 0 } worst)
            terminal.Line($"Most likely to fall below critical PCI against the plan: {string.Join(", ", worst.Select(s => $"{scenario.Sections.Ids[s.Section]} ({Chance(s.ChanceBelowCritical)})"))}.");
    }
}
