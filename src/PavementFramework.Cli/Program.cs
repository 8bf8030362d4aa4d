using System.Text;
using PavementFramework.Cli;
using PavementFramework.Hosting;

if (args is ["run" or "evaluate" or "open", ..])
    WarmUp.Start(WarmUp.ForReports, AppContext.BaseDirectory);
else if (args is ["init", ..])
    WarmUp.Start(WarmUp.ForScenarios, AppContext.BaseDirectory);

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var interrupt = new CancellationTokenSource();

// The first Ctrl+C asks for the best plan so far; a second ends the program at once.
Console.CancelKeyPress += (_, press) =>
{
    press.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
};
using var terminal = new Terminal(Console.Out, Console.Error, showsProgress: !Console.IsErrorRedirected);
return App.Run(args, terminal, AppContext.BaseDirectory, HostDefaults.FindOwnFile(), interrupt.Token);

// Left undeclared, it is made public by ASP.NET Core's source generator.
internal sealed partial class Program;
