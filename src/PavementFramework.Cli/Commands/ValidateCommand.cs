using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using PavementFramework.Engine.Sections;
using PavementFramework.Engine.Simulation;
using PavementFramework.Hosting;
using PavementFramework.Hosting.Planning;

namespace PavementFramework.Cli.Commands;

internal static class ValidateCommand
{
    private const int MostGroups = 30;

    public static Command Create(CommandContext context)
    {
        var options = new ScenarioOptions(context);
        var json = new Option<bool>("--json") { Description = "Prints the inventory's figures and the warnings as JSON." };
        var command = new Command("validate", "Reads everything, solves nothing, and says what was understood.") { options.Scenario, json, options.Set, options.Solver };
        command.SetAction(parsed =>
        {
            var study = options.Load(parsed);
            var solver = study.Solvers.Find(parsed.GetValue(options.Solver), "--solver");
            string[] outside = [.. study.Plugins.Outside.Select(file => $"This scenario runs code from outside the program, with your rights: {file.Path}")];
            if (parsed.GetValue(json))
                PrintJson(context.Terminal, study, outside);
            else
                Print(context.Terminal, study, solver, context.Service<ProgramFolder>().Defaults.OwnFile is { } own ? [$"Your agency's defaults are read from {own}", .. outside] : outside);
            return ExitCode.Done;
        });
        return command;
    }

    private static void PrintJson(Terminal terminal, Study study, string[] outside)
    {
        var inventory = study.Inputs.Inventory;
        var rows = new JsonObject { ["total"] = study.Inputs.Rows.Total };
        foreach (var (fate, count) in study.Inputs.Rows.ByFate)
            rows[fate] = count;
        var summary = new JsonObject
        {
            ["inventory"] = new JsonObject
            {
                ["sections"] = inventory.Sections,
                ["skipped"] = inventory.Skipped,
                ["area"] = inventory.Area,
                ["meanPci"] = inventory.MeanPci,
                ["fromAge"] = study.Inputs.Rows.FromAge,
                ["rows"] = rows,
            },
            ["warnings"] = new JsonArray([.. study.Inputs.Warnings.Concat(outside).Select(w => JsonValue.Create(w))]),
        };
        terminal.Line(summary.ToJsonString(new JsonSerializerOptions { WriteIndented = true }));
    }

    private static void Print(Terminal terminal, Study study, NamedSolver solver, string[] notes)
    {
        var (network, scenario, inventory) = (study.Network, study.Network.Scenario, study.Inputs.Inventory);
        terminal.Line(scenario.Name);
        terminal.Line($"{Figures.Count(inventory.Sections, "section")}{(inventory.Skipped > 0 ? $" ({Figures.Count(inventory.Skipped, "row")} skipped)" : "")}, {inventory.Area:N1} m2, mean PCI {inventory.MeanPci:0.000} by area as surveyed.");
        terminal.Line(study.Inputs.Rows.ToString());
        terminal.Line($"Years {scenario.FirstYear} to {scenario.FirstYear + scenario.Years - 1}, opening at a weighted mean PCI of {network.OpeningMeanPci:0.000}. Objective {Engine.Results.Words.Word(scenario.Objective)}, solver {solver.Name}.");
        terminal.Line(scenario.OverallBudget?.Annual is { } annual ? $"Annual budgets add up to {Figures.Money(annual.Sum(), scenario.Economics.Currency)}." : "There is no annual budget.");
        terminal.Line();
        PrintGroups(terminal, network);
        terminal.Line();
        terminal.Table(["Treatment", "Type", "PCI window", "Sections", "Figures"], scenario.Treatments.Select((t, i) => new[]
        {
            t.Name,
            t.Origin.Type,
            $"{t.MinPci}-{t.MaxPci}",
            $"{network.Sections.Count(s => s.Simulator.Treatments[i] is { Matches: true }):N0}",
            t.Origin.Assumed is not null ? "assumed" : t.Origin.Reconstructed is not null ? "reconstructed" : "as given",
        }));
        terminal.Line();
        foreach (string line in notes)
            terminal.Line(line);
        terminal.Line($"The scenario is valid{(study.Inputs.Warnings.Count > 0 ? $", with {Figures.Count(study.Inputs.Warnings.Count, "warning")}" : "")}.");
    }

    /// <summary>Condition by class, use and surface, and the model that each such group got.</summary>
    private static void PrintGroups(Terminal terminal, Network network)
    {
        var (scenario, table) = (network.Scenario, network.Scenario.Sections);
        var fields = new[] { FieldNames.Class, FieldNames.Use, FieldNames.Surface }.Concat(scenario.Models.SelectMany(m => m.Selector.Match.Keys))
            .Select(table.Find).OfType<Field>().Distinct().ToList();
        var groups = Enumerable.Range(0, table.Count)
            .GroupBy(s => string.Join(", ", fields.Select(f => f.Text(s) ?? "(blank)")), StringComparer.OrdinalIgnoreCase)
            .SelectMany(named => named.GroupBy(s => (Name: named.Key, network.Sections[s].Start.Model)))
            .Select(g => (g.Key, Sections: g.ToList(), Area: g.Sum(s => table.Areas[s])))
            .OrderByDescending(g => g.Area)
            .ToList();
        terminal.Table(
            [fields.Count == 0 ? "Group" : string.Join(", ", fields.Select(f => f.Name)), "Sections", "Area (m2)", "Opening PCI", "Model"],
            groups.Take(MostGroups).Select(g => new[]
            {
                fields.Count == 0 ? "all" : g.Key.Name,
                $"{g.Sections.Count:N0}",
                $"{g.Area:N0}",
                $"{g.Sections.Sum(s => table.Areas[s] * network.Sections[s].Start.Pci) / g.Area:0.0}",
                $"{scenario.Models[g.Key.Model].Name} ({scenario.Models[g.Key.Model].Origin.Type})",
            }));
        if (groups.Count > MostGroups)
            terminal.Line($"and {Figures.Count(groups.Count - MostGroups, "smaller group")}.");
    }
}
