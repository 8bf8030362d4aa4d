using System.CommandLine;
using PavementFramework.Engine;
using PavementFramework.Hosting;
using PavementFramework.Hosting.Planning;
using PavementFramework.Hosting.Starting;
using PavementFramework.Inventory.Distresses;
using PavementFramework.Reporting;

namespace PavementFramework.Cli.Commands;

internal static class PciCommand
{
    public static Command Create(CommandContext context)
    {
        var file = new Argument<string>("file") { Description = "A table with a row for each distress: id, sample, size, distress, severity and quantity." };
        var family = new Option<string?>("--family") { Description = $"One of {string.Join(", ", Family.Names)}. The default is the first.", HelpName = "NAME" };
        var units = new Option<string?>("--units") { Description = "ft or m, for sizes and quantities that name no unit. The default is ft.", HelpName = "UNIT" };
        var merge = new Option<bool>("--merge-severities") { Description = "Counts lower severities with higher ones, where that gives a better PCI." };
        var tables = new Option<string?>("--tables") { Description = "A folder of your own curves.", HelpName = "DIR" };
        var section = new Option<string?>("--section") { Description = "Shows the working for this section's sample units.", HelpName = "ID" };
        var sample = new Option<string?>("--sample") { Description = "Shows it for this sample unit alone.", HelpName = "ID" };
        var set = new Option<string[]>("--set") { Description = "Any setting of inventory.distresses, such as columns.size=UnitArea. Repeatable.", HelpName = "key=value" };
        var folder = new Option<string>("--out") { Description = "The folder for samples.csv and sections.csv.", HelpName = "DIR", DefaultValueFactory = _ => "out" };
        var command = new Command("pci", "Works out PCIs from a survey's distresses.") { file, family, units, merge, tables, section, sample, set, folder };
        command.SetAction(parsed =>
        {
            var (terminal, output) = (context.Terminal, UserPath.Full(parsed.GetRequiredValue(folder)));
            (string Key, string? Value)[] given = [("family", parsed.GetValue(family)), ("units", parsed.GetValue(units)), ("tables", parsed.GetValue(tables))];
            var settings = given.Where(x => x.Value is not null).Select(x => $"{x.Key}={JsonText.Of(x.Value!)}").Concat(parsed.GetValue(merge) ? ["mergeSeverities=true"] : []);
            OutputSet.CheckFree(PciCalculator.Files.Select(name => Path.Combine(output, name)));
            terminal.Progress("reading the distresses");
            var (survey, spec) = context.Service<PciCalculator>().Read(UserPath.Full(parsed.GetRequiredValue(file)), [.. settings, .. parsed.GetValue(set) ?? []], context.Interrupt);
            var shown = Chosen(survey, parsed.GetValue(section), parsed.GetValue(sample));
            var files = PciCalculator.Write(survey, output);
            terminal.Warn(survey.Warnings);
            PrintSummary(terminal, survey);
            foreach (var (score, unit) in shown)
                PrintWorking(terminal, score, unit, UnitScore.Of(unit.Family!, unit.Size, unit.Findings, spec.MergesSeverities));
            RunSummary.PrintFiles(terminal, files);
            return ExitCode.Done;
        });
        return command;
    }

    private static List<(SectionScore Section, SampleUnit Unit)> Chosen(DistressSurvey survey, string? id, string? sample)
    {
        if (id is null && sample is null)
            return [];
        var sections = survey.Sections.Where(section => id is null || section.Inspection.Id == id).ToList();
        if (sections.Count == 0)
            throw new InputException("--section", $"there is no section '{id}'. {Names.Suggest(id!, survey.Sections.Select(section => section.Inspection.Id), "sections")}");
        var units = sections.SelectMany(section => section.Inspection.Units.Select(unit => (section, unit))).ToList();
        return units.FindAll(x => sample is null || x.unit.Id == sample) is [_, ..] chosen
            ? chosen
            : throw new InputException("--sample", $"there is no sample unit '{sample}'. {Names.Suggest(sample!, units.Select(x => x.unit.Id), "sample units")}");
    }

    private static void PrintSummary(Terminal terminal, DistressSurvey survey)
    {
        terminal.Line($"Columns: {string.Join("; ", survey.Columns.Select(column => $"{column.Key} = {JsonText.Of(column.Value)}"))}.");
        terminal.Line();
        terminal.Table(["Family", "Sections", "Sample units", "Mean PCI", "Enough units", "Too few", "Area not given"], survey.Sections.GroupBy(section => section.Family).Select(alike => new[]
        {
            alike.Key.Name,
            $"{alike.Count():N0}",
            $"{alike.Sum(section => section.Inspection.Units.Count):N0}",
            $"{alike.Average(section => section.Pci):0.0}",
            $"{alike.Count(section => section.RandomUnits >= section.UnitsNeeded):N0}",
            $"{alike.Count(section => section.RandomUnits < section.UnitsNeeded):N0}",
            $"{alike.Count(section => section.UnitsNeeded is null):N0}",
        }));
    }

    private static void PrintWorking(Terminal terminal, SectionScore section, SampleUnit unit, UnitScore score)
    {
        var family = unit.Family!;
        terminal.Line($"\nSection {section.Inspection.Id}, sample unit {unit.Id}: {unit.Size:N0} {(family.IsConcrete ? "slabs" : "ft2")}, {family.Name}. The curves take feet.\n");
        terminal.Table(["Distress", "Severity", "Quantity", "Density %", "Deduct"], score.Deductions.Select(line => new[]
        {
            $"{line.Finding.Distress.Code} {line.Finding.Distress.Name}", $"{line.Finding.Severity}", $"{line.Finding.Quantity:0.##}", $"{line.Density:0.00}", $"{line.Deduct:0.0}",
        }));
        if (score.Corrections.Count == 0)
        {
            terminal.Line($"\nAt most one deduct is above {family.Slight}, so the PCI is 100 less their sum: {score.Pci:0.00}.");
            return;
        }

        terminal.Line($"\nDeducts allowed: m = 1 + 9 x (100 - {score.Corrections[0].Deducts[0]:0.0}) / {100 - family.Slight} = {score.Allowed:0.00}, at most 10.\n");
        terminal.Table(["Deducts", "Total", "q", "Corrected"], score.Corrections.Select(line => new[]
        {
            string.Join(" ", line.Deducts.Select(deduct => $"{deduct,4:0.0}")), $"{line.Deducts.Sum():0.0}", $"{line.Q}", $"{line.Corrected:0.0}",
        }));
        terminal.Line($"\nPCI = 100 - the largest corrected deduct = {score.Pci:0.00}.");
    }
}
