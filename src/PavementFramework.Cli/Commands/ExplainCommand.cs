using System.CommandLine;
using PavementFramework.Engine.Explaining;
using PavementFramework.Hosting.Planning;
using PavementFramework.Reporting;
using PavementFramework.Reporting.Views;

namespace PavementFramework.Cli.Commands;

internal static class ExplainCommand
{
    public static Command Create(CommandContext context)
    {
        var options = new ScenarioOptions(context);
        var section = new Option<string>("--section") { Description = "The section's id.", HelpName = "ID", Required = true };
        (options.Out.Description, options.Format.Description) = ("The folder for explain.json, which is written only if this or --format is given.", "Only json applies.");
        options.Format.DefaultValueFactory = _ => "json";
        var command = options.NewCommand("explain", "Says why a section got its work, and what the alternatives would give.");
        command.Options.Insert(0, section);
        command.SetAction(parsed =>
        {
            var (output, solving) = (options.Output(parsed), options.Solving(parsed));
            bool writes = parsed.GetResult(options.Out) is { Implicit: false } || parsed.GetResult(options.Format) is { Implicit: false };
            if (!output.Formats.HasFlag(OutputFormats.Json))
                throw new InputException("--format", "explain prints its answer, and can also write it as json. Ask for that, or leave --format out.");
            var study = options.Load(parsed);
            var explanation = study.Explain(parsed.GetRequiredValue(section), solving);
            var files = writes ? study.Reports.Write(explanation, output.Folder) : [];
            context.Terminal.Warn(explanation.Run.Warnings.Except(study.Inputs.Warnings));
            Print(context.Terminal, explanation, new ExplanationText(explanation, study.Reports.Plain(explanation.Run.Scenario)));
            if (writes)
                RunSummary.PrintFiles(context.Terminal, files);
            return ExitCode.Of(explanation.Run);
        });
        return command;
    }

    private static void Print(Terminal terminal, Explanation explanation, ExplanationText text)
    {
        var (run, scenario) = (explanation.Run, explanation.Run.Scenario);
        string Name(int treatment) => scenario.Treatments[treatment].Name;
        void Heading(string heading) => terminal.Line($"\n{heading}");

        RunSummary.PrintHeading(terminal, run);
        foreach (string line in text.Introduction())
            terminal.Line(line);

        Heading("Its schedule");
        var indices = explanation.Years[0].OpeningIndices.Select(index => $"Opening {index.Name}");
        terminal.Table(["Year", "Opening PCI", .. indices, "Work", "Cost", "PCI after", "Closing PCI"], explanation.Years.Select((year, y) => (string[])
        [
            $"{scenario.FirstYear + y}", $"{year.OpeningPci:0.0}", .. year.OpeningIndices.Select(index => $"{index.Value:0.00}"),
            year.Work is { } work ? scenario.NameOf(scenario.DecisionOf(work.Treatment, work.Grant)) : "-",
            year.Work is null ? "-" : $"{year.Work?.Cost:N0}", year.Work is null ? "-" : $"{year.Work?.PciAfter:0.0}", $"{run.Replay.PathOf(explanation.Section)[y]:0.0}",
        ]), "  ");
        foreach (var (y, year) in explanation.Years.Index().Where(y => y.Item.Work is not null))
            terminal.Line($"  Why {Name(year.Work!.Value.Treatment)} in {scenario.FirstYear + y}: {text.Why(year)}");

        Heading("What the rules allowed, after the plan's earlier work");
        var never = explanation.Years[0].Options.Where(option => option.Rule is not null && explanation.Years.All(year => year.Options.Contains(option))).ToList();
        void Refused(IEnumerable<TreatmentOption> refused, string lead)
        {
            foreach (var group in refused.GroupBy(o => o.Reason))
                terminal.Line($"{lead} {string.Join(", ", group.Select(o => Name(o.Treatment)))}: {group.Key}.");
        }

        Refused(never, "  Never");
        for (int first = 0, alike; first < explanation.Years.Count; first += alike)
        {
            var choices = explanation.Years[first].Options;
            alike = explanation.Years.Skip(first).TakeWhile(year => year.Options.SequenceEqual(choices)).Count();
            string years = $"{scenario.FirstYear + first}{(alike > 1 ? $"-{scenario.FirstYear + first + alike - 1}" : "")}";
            terminal.Line($"  {years}: {string.Join(", ", choices.Where(o => o.Rule is null).Select(o => Name(o.Treatment)).DefaultIfEmpty("no treatment"))}");
            Refused(choices.Where(o => o.Rule is not null).Except(never), "    Not");
        }

        Heading($"Alternatives, each with the rest of the plan unchanged{(explanation.Members.Length > 1 ? " (costs are the whole project's)" : "")}");
        foreach (var (i, alternative) in explanation.Alternatives.Index())
        {
            terminal.Line($"  {alternative.Label}{(i == 0 || alternative.Schedule.Any(t => t != Plan.NoWork) ? $": {text.Schedule(alternative)}" : "")}");
            terminal.Line($"    Costs {Figures.Money(alternative.Cost, scenario.Economics.Currency)}. The section averages PCI {alternative.AveragePci:0.0} and ends at {alternative.FinalPci:0.0}.");
            if (i > 0)
                terminal.Line($"    {text.Consequence(alternative)}");
        }
        if (explanation.Alternatives.Count == 1)
            terminal.Line("  The rules leave it no other schedule.");
    }
}
