using System.CommandLine;
using PavementFramework.Hosting;

namespace PavementFramework.Cli.Commands;

internal static class WhereCommand
{
    public static Command Create(Terminal terminal, string programFolder)
    {
        var command = new Command("where", "Prints the folder that holds the program's libraries, plugins, templates and catalogs.");

        // Builds call this, and must not fail for a slip in the agency's defaults.
        command.SetAction(_ => terminal.Line(new ProgramFolder(programFolder).Path));
        return command;
    }
}
