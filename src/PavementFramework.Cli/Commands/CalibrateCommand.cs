using System.CommandLine;
using PavementFramework.Calibration.Curves;
using PavementFramework.Engine.Results;
using PavementFramework.Hosting.Planning;

namespace PavementFramework.Cli.Commands;

internal static class CalibrateCommand
{
    public static Command Create(CommandContext context)
    {
        var (options, terminal) = (new ScenarioOptions(context), context.Terminal);
        var surveys = new Argument<string>("surveys") { Description = "A table with a row for each survey: id, surveyDate, pci, and constructionYear or age if known." };
        var settings = new Option<string?>("--settings") { Description = "A JSON file that says how to read the tables, with the keys of a scenario's inventory.", HelpName = "FILE" };
        var type = new Option<string>("--type") { Description = $"One of {string.Join(", ", Fitter.Types)}.", HelpName = "TYPE", DefaultValueFactory = _ => Fitter.Best };
        var by = new Option<string?>("--by") { Description = "Fits a model for each value of this field.", HelpName = "FIELD" };
        var work = new Option<string>("--work") { Description = "A table of the work done: id, date or year, and treatment.", HelpName = "FILE", Required = true };

        var curves = new Command("curves", $"Fits deterioration curves, and writes them as {CurveCalibration.LayerFile}.") { surveys, type, by, settings, options.Set, options.Out, options.Format };
        curves.SetAction(parsed => Deliver(parsed, Print, calibrator => calibrator.Curves(
            parsed.GetRequiredValue(surveys), parsed.GetRequiredValue(type), parsed.GetValue(by), parsed.GetValue(settings), parsed.GetValue(options.Set) ?? [], context.Interrupt)));
        var effects = new Command("effects", $"Fits each treatment's jump and slowing, and writes them as {EffectCalibration.LayerFile}.") { surveys, work, settings, options.Set, options.Out, options.Format };
        effects.SetAction(parsed => Deliver(parsed, Print, calibrator => calibrator.Effects(
            parsed.GetRequiredValue(surveys), parsed.GetRequiredValue(work), parsed.GetValue(settings), parsed.GetValue(options.Set) ?? [], context.Interrupt)));
        return new Command("calibrate", "Fits models and treatments to your own surveys.") { curves, effects };

        int Deliver<T>(ParseResult parsed, Action<Terminal, T> print, Func<Calibrator, Calibrated<T>> calibrate)
            where T : CalibrationResult
        {
            var (formats, folder) = options.Output(parsed);
            terminal.Progress("fitting");
            var (result, write) = calibrate(context.Service<Calibrator>());
            var files = write(formats, folder);
            terminal.Warn(result.Warnings);
            terminal.Line($"{result.Name}: {Figures.Count(result.Surveys, "survey")} of {Figures.Count(result.Sections, "section")}.");
            terminal.Line();
            print(terminal, result);
            RunSummary.PrintFiles(terminal, files);
            return ExitCode.Done;
        }
    }

    private static void Print(Terminal terminal, CurveCalibration result)
    {
        terminal.Table(
            ["Model", "Type", "Surveys", "Ages", "RMS error", "Outliers", "Rises"],
            result.Curves.Select(c => new[] { c.Name, c.Type, $"{c.Points.Count:N0}", $"{c.FromAge:0.#}-{c.ToAge:0.#}", $"{c.Rmse:0.00}", $"{c.Points.Count(p => p.IsOutlier):N0}", $"{c.Rises.Count:N0}" }));
        if (result.Forecasts.Count > 0)
        {
            terminal.Line();
            terminal.Table(
                ["Last survey held out", "Forecast", "Sections", "Mean error", "RMS error", "Bias"],
                result.Forecasts.Select(f => new[] { f.WithRises ? "all sections" : "with no rise", f.Method, $"{f.Sections:N0}", $"{f.Mae:0.00}", $"{f.Rmse:0.00}", $"{f.Bias:+0.00;-0.00;0.00}" }));
        }
        terminal.Line();
        terminal.Line($"Add {CurveCalibration.LayerFile} to a scenario's \"extends\". Its models have criticalPci 60 unless you give them another.");
    }

    private static void Print(Terminal terminal, EffectCalibration result)
    {
        terminal.Table(
            ["Treatment", "Jobs", "PCI before", "a", "b", "R2", "DRR", "Years"],
            result.Effects.Select(e => new[]
            {
                e.Name, $"{e.Jobs.Count(j => j.IsUsed):N0}", $"{e.FromPci:0}-{e.ToPci:0}", $"{e.A:0.00}", $"{e.B:0.00}",
                e.RSquared is { } fit ? $"{fit:0.00}" : "-", e.Drr is { } drr ? $"{drr:0.00}" : "-", e.DrrYears is { } years ? $"{years}" : "-",
            }));
        terminal.Line();
        terminal.Line($"Add {EffectCalibration.LayerFile} to a scenario's \"extends\", after any catalog. It has no prices: a treatment that the catalog lacks needs a unitCost.");
    }
}
