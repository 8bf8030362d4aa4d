using System.CommandLine;
using PavementFramework.Hosting;
using PavementFramework.Hosting.Planning;

namespace PavementFramework.Cli.Commands;

internal static class EvaluateCommand
{
    public static Command Create(CommandContext context)
    {
        var options = new ScenarioOptions(context);
        var plan = new Option<string>("--plan") { Description = "A CSV file or workbook with the columns section, year and treatment.", HelpName = "FILE", Required = true };
        var command = new Command("evaluate", "Replays a plan made or edited by hand: what it costs, what it does and which rules it breaks.")
        {
            options.Scenario, plan, options.Out, options.Format, options.Set,
        };
        command.SetAction(parsed =>
        {
            string file = UserPath.Full(parsed.GetRequiredValue(plan));
            var (formats, folder) = options.Output(parsed, spared: file);
            if ((formats & Formats.Replacing(file, folder)) is not 0 and var spared)
            {
                formats &= ~spared;
                context.Terminal.Warn([$"{Path.GetFileName(file)} is the plan being evaluated, so it is left as it is. Use another --out for a copy with new costs."]);
            }
            var study = options.Load(parsed);
            return options.Deliver(study, study.Review(study.Evaluate(file, context.Interrupt), new() { Interrupt = context.Interrupt }), (formats, folder));
        });
        return command;
    }
}
