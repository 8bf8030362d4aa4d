using PavementFramework.Engine.Results;
using PavementFramework.Reporting.Charts;

namespace PavementFramework.Reporting.Views;

/// <summary>The variables of effects.html and effects.md.</summary>
internal sealed class EffectsPage : CalibrationPage
{
    private const int MostCharted = 30;

    public EffectsPage(EffectCalibration result, ReportSettings settings, Display display)
        : base(result, "Pavement Treatment Effects", settings, display)
    {
        Treatments = Table.Of("Fitted treatments", result.Effects)
            .Text("Treatment", e => e.Name)
            .Number("Jobs", e => display.Number(e.Jobs.Count(j => j.IsUsed)))
            .Number("PCI before", e => $"{display.Number(e.FromPci)}–{display.Number(e.ToPci)}")
            .Number("a", e => display.Number(e.A, 2))
            .Number("b", e => display.Number(e.B, 2))
            .Number("R²", e => e.RSquared is { } fit ? display.Number(fit, 2) : null)
            .Number("DRR", e => e.Drr is { } drr ? display.Number(drr, 2) : "not determined")
            .Number("Years", e => e.DrrYears is { } years ? display.Number(years) : null)
            .Build("The jump is a · ln(PCI before) + b. DRR is the share of the first year's loss that is saved; 0 means that the surveys show no slowing.")!;
        Charts = [.. result.Effects.Take(MostCharted).Select((effect, i) => Chart(effect, i, display))];
        Tile[] tiles =
        [
            new("Treatments", display.Number(result.Effects.Count), "fitted"),
            new("Jobs", display.Number(result.Effects.Sum(e => e.Jobs.Count)), "with a survey on each side"),
            SpreadTile(result, "Spread of the jumps", "effect", display),
        ];
        Finding use = new("Use", $"Add {EffectCalibration.LayerFile} to a scenario's extends, after any catalog. It has no prices or windows. Keep each treatment's minPci and maxPci near the PCIs at which it was measured.");
        Summary = new SummaryView(Alerts(result), tiles, [use], null);
    }

    public SummaryView Summary { get; }

    public Table Treatments { get; }

    public IReadOnlyList<Figure> Charts { get; }

    private static Figure Chart(FittedEffect effect, int number, Display display)
    {
        var line = Enumerable.Range(0, 41).Select(i => double.Lerp(effect.FromPci, effect.ToPci, i / 40.0)).Select(pci => (X: pci, Y: effect.A * Math.Log(Math.Max(1, pci)) + effect.B)).ToList();
        double[] jumps = [0, .. effect.Jobs.Select(j => j.Jump), .. line.Select(p => p.Y)];
        var plot = new Plot($"jump-{number + 1}", Axis.Percent("PCI before the work", effect.Jobs.Select(j => j.Before), display), Axis.Spanning("Jump (PCI points)", jumps.Min(), jumps.Max(), display));
        foreach (var kind in effect.Jobs.GroupBy(j => j.IsUsed))
            plot.Dots(kind.Key ? "Job" : "Outlier, or cut short at 100", new Paint(kind.Key ? "#7fb2dd" : "#b3261e"), Thin([.. kind]).Select(j => (j.Before, j.Jump, (string?)j.Section)), kind.Key ? 2 : 3);
        return plot.Line("Fitted jump", Paint.Plan, line, dotted: false).Finish($"{effect.Name}: jump against the PCI before");
    }
}
