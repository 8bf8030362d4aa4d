using System.CommandLine;
using PavementFramework.Engine.Results;
using PavementFramework.Hosting.Scenarios;

namespace PavementFramework.Cli.Commands;

internal static class PluginsCommand
{
    public static Command Create(CommandContext context)
    {
        var scenario = new Argument<string?>("scenario") { Description = "A scenario whose own plugins are listed too.", Arity = ArgumentArity.ZeroOrOne };
        var list = new Command("list", "Lists the model, treatment and solver types.") { scenario };
        var command = new Command("plugins", "Sees, starts and tests plugins.") { list };
        list.SetAction(parsed => List(context, parsed.GetValue(scenario)));
        command.SetAction(_ => List(context, null));
        return command;
    }

    private static int List(CommandContext context, string? scenario)
    {
        var types = context.Service<ScenarioLoader>().Plugins(scenario, []).Types.OrderBy(t => t.Kind).ThenBy(t => t.Name, StringComparer.Ordinal);
        context.Terminal.Table(["Kind", "Type", "Assembly", "Description"], types.Select(t => new[] { t.Kind.Word(), t.Name, t.File.Name, t.Description }));
        return ExitCode.Done;
    }
}
