using System.Text;
using PavementFramework.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var interrupt = new CancellationTokenSource();

// The first Ctrl+C asks for the best plan so far; a second ends the program at once.
Console.CancelKeyPress += (_, press) =>
{
    press.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
};
using var terminal = new Terminal(Console.Out, Console.Error, showsProgress: !Console.IsErrorRedirected);
return App.Run(args, terminal, AppContext.BaseDirectory, interrupt.Token);
