using System.CommandLine;
using PavementFramework.Hosting;

namespace PavementFramework.Cli.Commands;

internal static class ExamplesCommand
{
    public static Command Create(CommandContext context)
    {
        var name = new Argument<string?>("name") { Description = "The example to copy. With none, they are listed.", Arity = ArgumentArity.ZeroOrOne };
        var folder = new Option<string?>("--out") { Description = "The folder for the copy. The default is the example's name.", HelpName = "DIR" };
        var command = new Command("examples", "Lists the examples that ship with the program, or copies one for you to run and edit.") { name, folder };
        command.SetAction(parsed =>
        {
            var (examples, terminal) = (context.Service<Examples>(), context.Terminal);
            if (parsed.GetValue(name) is { } chosen)
            {
                string target = UserPath.Full(parsed.GetValue(folder) ?? chosen);
                foreach (string file in examples.Copy(chosen, target))
                    terminal.Line($"Wrote {file}");
                terminal.Line($"Next: pavement run \"{Path.Combine(target, Examples.Scenario)}\"");
                return ExitCode.Done;
            }
            terminal.Table(["Example", "What it is"], examples.List().Select(example => new[] { example.Name, example.Summary }));
            terminal.Line();
            terminal.Line($"Catalogs that \"extends\" takes by name: {string.Join(", ", context.Service<ProgramFolder>().Catalogs().Keys)}.");
            terminal.Line("Copy an example with: pavement examples NAME");
            return ExitCode.Done;
        });
        return command;
    }
}
