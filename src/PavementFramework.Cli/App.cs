using System.CommandLine;
using System.Globalization;
using PavementFramework.Cli.Commands;

namespace PavementFramework.Cli;

/// <summary>Arguments in, an exit code out.</summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal, string programFolder, string? ownDefaults, CancellationToken interrupt = default)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        using var context = new CommandContext(terminal, programFolder, ownDefaults, interrupt);
        var root = new RootCommand("Plans which pavement gets which treatment in which year, and says how near the best the plan is.")
        {
            OpenCommand.Create(context, fault => Explain(fault, interrupt).Message),
            InitCommand.Create(context),
            RunCommand.Create(context),
            CompareCommand.Create(context),
            EvaluateCommand.Create(context),
            SweepCommand.Create(context),
            ExplainCommand.Create(context),
            RiskCommand.Create(context),
            AdvanceCommand.Create(context),
            DiffCommand.Create(context),
            PciCommand.Create(context),
            CalibrateCommand.Create(context),
            ValidateCommand.Create(context),
            PluginsCommand.Create(context),
            ExamplesCommand.Create(context),
            SchemaCommand.Create(context),
            WhereCommand.Create(terminal, programFolder),
        };
        try
        {
            // A file's name may start with @.
            var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
                throw new InputException($"{string.Join(" ", parsed.Errors.Select(e => e.Message).Distinct())} See 'pavement {(parsed.CommandResult.Command == root ? "" : args[0] + " ")}--help'.");
            return parsed.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (Exception fault)
        {
            var (code, message) = Explain(fault, interrupt);
            terminal.Fail(message);
            if (Environment.GetEnvironmentVariable("PAVEMENT_DEBUG") == "1")
                terminal.Error.WriteLine(fault);
            return code;
        }
    }

    private static (int Code, string Message) Explain(Exception fault, CancellationToken interrupt) => fault switch
    {
        AggregateException several => Explain(several.Flatten().InnerExceptions[0], interrupt),
        InputException => (ExitCode.BadInput, fault.Message),
        PluginException => (ExitCode.PluginFault, $"{fault.Message} For a full trace, set PAVEMENT_DEBUG=1 and run it again."),
        OperationCanceledException when interrupt.IsCancellationRequested => (ExitCode.Interrupted, "interrupted before there was a result. Nothing was written."),
        IOException or UnauthorizedAccessException => (ExitCode.BadInput, $"{fault.Message} Check the path, your rights to it, and that no other program holds the file."),
        OutOfMemoryException => (ExitCode.OurFault, "the program ran out of memory. Shorten the horizon, or plan the network in parts."),
        _ => (ExitCode.OurFault, $"a fault in Pavement Framework itself: {fault.GetType().Name}: {fault.Message} Please report it, with the output of a run under PAVEMENT_DEBUG=1."),
    };
}
