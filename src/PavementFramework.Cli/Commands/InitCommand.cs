using System.CommandLine;
using PavementFramework.Hosting;
using PavementFramework.Hosting.Starting;

namespace PavementFramework.Cli.Commands;

internal static class InitCommand
{
    private const int MostSkippedShown = 5, LongestGuess = 60;

    public static Command Create(CommandContext context)
    {
        var inventory = new Argument<string>("inventory") { Description = "Your file of sections: CSV, a workbook, GeoJSON, a GeoPackage, KML or a shapefile." };
        var folder = new Option<string>("--out") { Description = "The folder for scenario.json and catalog.json.", HelpName = "DIR", DefaultValueFactory = _ => "out" };
        var sheet = new Option<string?>("--sheet") { Description = "The workbook's sheet, or the GeoPackage's or zip file's layer, by name or number.", HelpName = "NAME" };
        var set = new Option<string[]>("--set") { Description = "States how to read the file, in place of a guess. Repeatable.", HelpName = "inventory.key=value" };
        var command = new Command("init", "Writes a runnable scenario for your own inventory, and says what it guessed.") { inventory, folder, sheet, set };
        command.SetAction(parsed =>
        {
            var (terminal, starter) = (context.Terminal, context.Service<Starter>());
            terminal.Progress("reading the inventory");
            string[] named = Starter.SheetSetting(parsed.GetValue(sheet));
            var reading = starter.Read(UserPath.Full(parsed.GetRequiredValue(inventory)), [.. named, .. parsed.GetValue(set) ?? []], DateTime.UtcNow.Year + 1, context.Interrupt);
            var start = starter.Write(reading, UserPath.Full(parsed.GetRequiredValue(folder)), context.Interrupt);
            PrintReading(terminal, reading);
            PrintPolicy(terminal, start, start.Policy ?? throw start.Unfinished!);
            return ExitCode.Done;
        });
        return command;
    }

    /// <summary>A lookup may list hundreds of values.</summary>
    private static string Shorten(string json) => json.Length <= LongestGuess || !json.StartsWith("{ \"by\"", StringComparison.Ordinal) ? json : $"{json[..(LongestGuess - 1)]}…";

    private static void PrintReading(Terminal terminal, Reading reading)
    {
        var guess = reading.Guess;
        terminal.Warn(reading.Inventory?.Warnings ?? guess.Table.Notices.ToList());
        if (reading.Inventory is { Sections: var sections } inventory)
        {
            terminal.Line($"{guess.Table.Name}: {Figures.Count(sections.Count, "section")}, {sections.Areas.Sum():N1} m2, taken to be {(guess.IsAirport ? "an airport" : "roads")}.");
            terminal.Line(inventory.Rows.ToString());
            terminal.Line();
        }

        var settled = ReadingText.Settings(reading).Skip(guess.Questions.Count);
        terminal.Table(["Setting", "Guess", "Why"], settled.Select(x => new[] { x.Setting, Shorten(x.Json), x.Reason }));
        if (ReadingText.Unused(reading) is [_, ..] unused)
            terminal.Line($"\nColumns not used: {string.Join(", ", unused)}.");
        if (ReadingText.Surfaces(reading) is var surfaces and not [("", _, _)])
        {
            terminal.Line();
            terminal.Table(["Surface", "Sections", "Taken for"], surfaces.Select(x => new[] { x.Name.Length > 0 ? x.Name : "(blank)", $"{x.Sections:N0}", ReadingText.TakenFor(x.Kind) }));
        }

        if (reading.Inventory?.Skipped is [_, ..] skipped)
        {
            var shown = skipped.DistinctBy(row => row.Reason.Split(':')[0]).Union(skipped).Take(MostSkippedShown);
            terminal.Line();
            terminal.Table(["Left out", "Section", "Why"], shown.Select(row => new[] { row.Place, row.Id ?? "", row.Reason }));
            if (skipped.Count > MostSkippedShown)
                terminal.Line($"and {Figures.Count(skipped.Count - MostSkippedShown, "other row")}, which the reports list.");
        }

        terminal.Line();
    }

    private static void PrintPolicy(Terminal terminal, Start start, StarterPolicy policy)
    {
        terminal.Table(["To change", "Policy"], PolicyText.Choices(policy).Select(x => new[] { x.Setting, x.Choice }));
        terminal.Line();
        terminal.Warn(policy.Ageing is { } ageing ? [ageing] : []);
        terminal.Line($"Wrote {start.Scenario}, with an assumed budget.");
        terminal.Line($"Wrote {start.Catalog}, with assumed curves and prices. Put in your own before you rely on a plan.");
        terminal.Line($"Next: pavement run \"{start.Scenario}\"");
    }
}
