using System.CommandLine;
using System.Globalization;
using PavementFramework.Engine.Results;
using PavementFramework.Hosting;
using PavementFramework.Hosting.Planning;
using PavementFramework.Reporting.Views;

namespace PavementFramework.Cli.Commands;

internal static class SweepCommand
{
    public static Command Create(CommandContext context)
    {
        var options = new ScenarioOptions(context);
        var budgets = new Option<string?>("--budgets") { Description = "The level annual budgets to try, without thousands separators.", HelpName = "a,b,c" };
        var points = new Option<int?>("--points") { Description = "How many budgets to try, from 0 to about twice the scenario's. The default is 10.", HelpName = "N" };
        var customary = new Option<bool>("--customary") { Description = "Runs no funding, the current budget, hold PCI and unlimited." };
        var hold = new Option<bool>("--hold-pci") { Description = "Finds the least level budget that holds today's mean PCI in every year." };
        var reach = new Option<double?>("--reach-pci") { Description = "Finds the least level budget that reaches this mean PCI.", HelpName = "PCI" };
        var clear = new Option<bool>("--clear-backlog") { Description = "Finds the least level budget that leaves no section below its critical PCI." };
        var by = new Option<int?>("--by") { Description = "The year from which --reach-pci and --clear-backlog must hold. The default is the last.", HelpName = "YEAR" };
        var command = options.NewCommand("sweep", "Shows condition and backlog against funding, and finds the least budget for a goal.");
        foreach (var option in new Option[] { budgets, points, customary, hold, reach, clear, by })
            command.Add(option);
        command.SetAction(parsed =>
        {
            var (output, solving) = (options.Output(parsed), options.Solving(parsed));
            var request = new SweepRequest
            {
                Budgets = Array.ConvertAll(ScenarioOptions.Split(parsed.GetValue(budgets)), Amount),
                Points = parsed.GetValue(points),
                Customary = parsed.GetValue(customary),
                HoldPci = parsed.GetValue(hold),
                ReachPci = parsed.GetValue(reach),
                ClearBacklog = parsed.GetValue(clear),
                ByYear = parsed.GetValue(by),
            };
            var study = options.Load(parsed);
            var sweep = Sweeper.Sweep(study, request, solving);
            context.Terminal.Progress("writing the reports");
            var files = study.Reports.Write(sweep, output.Formats, output.Folder);

            context.Terminal.Warn(sweep.Warnings.Except(study.Inputs.Warnings));
            context.Terminal.Line(study.Network.Scenario.Name);
            context.Terminal.Line();
            FundingSummary.Print(context.Terminal, [.. sweep.Points, .. sweep.Cases], new ReviewText(study.Network.Scenario, study.Reports.Plain(study.Network.Scenario)));
            foreach (string note in Notes(sweep))
                context.Terminal.Line(note);
            RunSummary.PrintFiles(context.Terminal, files);
            return sweep.StoppedBy == StopReason.Interrupt ? ExitCode.Interrupted : sweep.Cases.Any(c => c.Verdict is null) ? ExitCode.Missed : ExitCode.Done;
        });
        return command;
    }

    // A piece such as 000 shows that 1,000,000 was meant as one amount.
    private static double Amount(string text) => text is not ['0', >= '0' and <= '9', ..] && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double amount)
        ? amount
        : throw new InputException("--budgets", $"'{text}' is not an amount. Commas part the budgets, so write them as 500000,1000000.");

    private static IEnumerable<string> Notes(Sweep sweep)
    {
        if (sweep.Points.Any(point => point.Verdict?.Shortfall > 0))
            yield return "A level that misses the targets comes as near to them as it can, which may lower its PCI.";
        if (sweep.Points.Count > 0 && sweep.Network.Scenario.Budgets.Where(budget => budget.CapsAPart).Select(budget => budget.Path).ToList() is [_, ..] caps)
            yield return $"These stay as they are at each level, so a higher one may leave money unspent: {string.Join(", ", caps)}.";
    }
}
