using PavementFramework.Engine.Results;
using PavementFramework.Reporting.Charts;

namespace PavementFramework.Reporting.Views;

/// <summary>One fitted model's part of the report.</summary>
internal sealed record CurveView(string Name, string Text, Figure Chart, Figure Residuals, Table? Candidates, Table? Coefficients, Table? Outliers, Table? Rises);

/// <summary>The variables of curves.html and curves.md.</summary>
internal sealed class CurvesPage : CalibrationPage
{
    private const int MostCharted = 30, MostListed = 20;

    private readonly Display display;

    public CurvesPage(CurveCalibration result, ReportSettings settings, Display display)
        : base(result, "Pavement Deterioration Curves", settings, display)
    {
        this.display = display;
        Models = Table.Of("Fitted models", result.Curves)
            .Text("Model", c => c.Name).Text("Type", c => c.Type)
            .Number("Sections", c => display.Number(c.Sections)).Number("Surveys", c => display.Number(c.Points.Count))
            .Number("Ages covered", c => Ages(c)).Number("RMS error", c => display.Pci(c.Rmse)).Number("Outliers", c => display.Number(c.Points.Count(p => p.IsOutlier)))
            .Build($"The error is in PCI points, outliers aside.{(result.Curves.Count > MostCharted ? $" The first {MostCharted} models are charted." : "")}")!;
        Curves = [.. result.Curves.Take(MostCharted).Select(View)];
        Forecasts = Table.Of("Error in each section's last survey (PCI points)", result.Forecasts)
            .Text("Sections", f => f.WithRises ? "All" : "With no rise").Text("Forecast", f => Method(f.Method)).Number("Count", f => display.Number(f.Sections))
            .Number("Mean absolute error", f => display.Number(f.Mae, 2)).Number("RMS error", f => display.Number(f.Rmse, 2)).Number("Bias", f => display.Signed(f.Bias, 2))
            .Build("A positive bias is a forecast that was too high.");

        var points = result.Curves.SelectMany(c => c.Points).ToList();
        Tile[] tiles =
        [
            new("Models", display.Number(result.Curves.Count), Display.List(result.Curves.Select(c => c.Type).Distinct())),
            new("Surveys fitted", display.Number(points.Count), $"with {display.Count(points.Count(p => p.IsOutlier), "outlier")}"),
            new("Unrecorded work", display.Number(result.Curves.Sum(c => c.Rises.Count)), "rises in PCI"),
            SpreadTile(result, "Spread of sections' rates", "deterioration", display),
        ];
        var all = result.Forecasts.Where(f => f.WithRises).Select(f => $"{display.Pci(f.Mae)} points for {Method(f.Method).ToLowerInvariant()}").ToList();
        Finding[] findings =
        [
            new("Forecasts", all.Count == 0 ? "Too few sections have repeat surveys to test a forecast." : $"With each section's last survey held out, the mean error is {Display.List(all)}."),
            new("Use", $"Add {CurveCalibration.LayerFile} to a scenario's extends. Beyond the ages that its surveys cover, a curve is a guess."),
        ];
        Summary = new SummaryView(Alerts(result), tiles, findings, null);
    }

    public SummaryView Summary { get; }

    public Table Models { get; }

    public IReadOnlyList<CurveView> Curves { get; }

    public Table? Forecasts { get; }

    private static string Method(string method) => method switch { "fitted" => "The fitted curve", "no-change" => "No change", _ => "A straight line" };

    private static string? Rest(int count, string where) => count > MostListed ? $"These are the largest {MostListed}. {where} lists all." : null;

    private string Ages(FittedCurve curve) => $"{display.Plain(curve.FromAge, 1)}–{display.Plain(curve.ToAge, 1)}";

    private CurveView View(FittedCurve curve, int number)
    {
        var ages = Axis.Spanning("Age (years)", 0, Math.Max(curve.ToAge * 1.15, curve.Points.Max(p => p.Age)), display, steps: 7);
        var outliers = curve.Points.Where(p => p.IsOutlier).ToList();
        double largest = Math.Max(1, curve.Points.Max(p => Math.Abs(p.Residual)));
        IEnumerable<(double, double)> Line(double from, double to) => Enumerable.Range(0, 81).Select(i => double.Lerp(from, to, i / 80.0)).Select(age => (age, curve.PciAt(age)));
        Plot Dots(string name, Axis y, Func<FittedPoint, double> value)
        {
            var plot = new Plot($"{name}-{number + 1}", ages, y);
            foreach (var kind in curve.Points.GroupBy(p => p.IsOutlier ? ("Outlier", "#b3261e", 3) : p.IsAgeKnown ? ("Survey", "#7fb2dd", 2) : ("Survey, at its fitted age", "#a9b0bb", 2)).OrderBy(kind => kind.Key.Item3))
                plot.Dots(kind.Key.Item1, new Paint(kind.Key.Item2), Thin([.. kind]).Select(p => (p.Age, value(p), (string?)p.Section)), kind.Key.Item3);
            return plot;
        }

        string settings = curve.Type is "markov" or "sun-composite" ? "" : $" ({string.Join("; ", curve.Settings.Select(s => $"{s.Key} {s.Value!.ToJsonString().Replace(",", ", ", StringComparison.Ordinal)}"))})";
        return new CurveView(
            curve.Name,
            $"A {curve.Type} curve{settings}, fitted to {display.Count(curve.Points.Count, "survey")} at ages {Ages(curve)}.{(curve.Coefficients.Count > 0 ? " Each structure has its own curve; the chart shows a middling one." : "")}",
            Dots("curve", Axis.Spanning("PCI", 0, 100, display), p => p.Pci)
                .Line("Fitted curve", Paint.Plan, Line(0, curve.ToAge), dotted: false).Line("Beyond the surveys", Paint.DoNothing, Line(curve.ToAge, ages.Max), dotted: false)
                .Finish($"{curve.Name}: surveys and curve"),
            Dots("residuals", Axis.Spanning("Survey less curve", -largest, largest, display), p => p.Residual).Finish($"{curve.Name}: residuals"),
            Table.Of("Mean absolute error on held-out sections", curve.Candidates)
                .Text("Type", c => c.Type + (c.Type == curve.Type ? " (chosen)" : "")).Number("PCI points", c => c.Error is { } error ? display.Number(error, 2) : "no fit")
                .Build("The simplest type within half a percent of the lowest error is chosen."),
            Table.Of("The 13 coefficients", curve.Coefficients)
                .Text("Coefficient", c => c.Name)
                .Number("Value", c => c.Estimate is { } e ? display.Significant(e.Value, 3) : "not determined")
                .Number("95% interval", c => c.Estimate is { } e ? $"{display.Significant(e.Low, 3)} to {display.Significant(e.High, 3)}" : null)
                .Build($"Other values of those not determined fit the surveys as well. {CurveCalibration.LayerFile} holds one such set, which is good only as a whole."),
            Table.Of("Outliers", outliers.OrderByDescending(p => Math.Abs(p.Residual)).Take(MostListed))
                .Text("Section", p => p.Section).Text("Place", p => p.Place).Number("Age", p => display.Number(p.Age, 1)).Number("Survey", p => display.Pci(p.Pci)).Number("Curve", p => display.Pci(p.Fitted))
                .Build(Rest(outliers.Count, "curves.csv")),
            Table.Of("Rises taken as unrecorded work", curve.Rises.OrderByDescending(r => r.After - r.Before).Take(MostListed))
                .Text("Section", r => r.Section).Text("Place", r => r.Place).Number("PCI before", r => display.Pci(r.Before)).Number("PCI after", r => display.Pci(r.After))
                .Build(Rest(curve.Rises.Count, "curves.json")));
    }
}
