using System.CommandLine;
using PavementFramework.Hosting;

namespace PavementFramework.Cli.Commands;

internal static class WhereCommand
{
    public static Command Create(CommandContext context)
    {
        var command = new Command("where", "Prints the folder that holds the program's libraries, plugins, templates and catalogs.");
        command.SetAction(_ => context.Terminal.Line(context.Service<ProgramFolder>().Path));
        return command;
    }
}
