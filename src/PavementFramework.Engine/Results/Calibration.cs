using System.Text.Json.Nodes;
using PavementFramework.Engine.Sections;

namespace PavementFramework.Engine.Results;

/// <summary>What any calibration gives, and what it rests on.</summary>
internal abstract record CalibrationResult
{
    /// <summary>The surveys' file.</summary>
    public required string Name { get; init; }

    public required int Surveys { get; init; }

    public required int Sections { get; init; }

    /// <summary>The groups or treatments that could not be fitted.</summary>
    public required IReadOnlyList<(string Name, string Reason)> NotFitted { get; init; }

    /// <summary>The measured value of one of the <c>risk</c> key's spreads; null if the surveys do not show it.</summary>
    public required double? Spread { get; init; }

    /// <summary>The part of a scenario that holds the fitted settings.</summary>
    public required JsonObject Layer { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    public required IReadOnlyList<SkippedRow> Skipped { get; init; }

    public Provenance Inputs { get; init; } = new("", [], []);
}

/// <summary>The program, files and <c>--set</c> options that made a calibration.</summary>
internal sealed record Provenance(string ProgramVersion, IReadOnlyList<FileStamp> Files, IReadOnlyList<string> Overrides);

/// <summary>Deterioration curves fitted to surveys.</summary>
internal sealed record CurveCalibration : CalibrationResult
{
    public const string LayerFile = "models.json";

    public required IReadOnlyList<FittedCurve> Curves { get; init; }

    /// <summary>Empty if too few sections have two surveys.</summary>
    public required IReadOnlyList<ForecastError> Forecasts { get; init; }
}

/// <summary>One model, and how well it fits.</summary>
internal sealed record FittedCurve
{
    /// <summary>Its key in <c>models</c>.</summary>
    public required string Name { get; init; }

    public required string Type { get; init; }

    /// <summary>The plugin's own settings.</summary>
    public required JsonObject Settings { get; init; }

    /// <summary>By age. For <c>sun-composite</c>, that of a middling structure.</summary>
    public required Func<double, double> PciAt { get; init; }

    public required int Sections { get; init; }

    /// <summary>The surveys that it was fitted to.</summary>
    public required IReadOnlyList<FittedPoint> Points { get; init; }

    /// <summary>The surveys that follow a rise in PCI too large to be noise.</summary>
    public required IReadOnlyList<(string Section, string Place, double Before, double After)> Rises { get; init; }

    /// <summary>For <c>best</c>, each type's mean absolute error on held-out sections; null for one that could not be fitted.</summary>
    public required IReadOnlyList<(string Type, double? Error)> Candidates { get; init; }

    /// <summary>For <c>sun-composite</c>, the paper's 13.</summary>
    public required IReadOnlyList<Coefficient> Coefficients { get; init; }

    public double FromAge => Covering.Min(p => p.Age);

    public double ToAge => Covering.Max(p => p.Age);

    /// <summary>The root mean square of the residuals, outliers aside.</summary>
    public double Rmse => Math.Sqrt(Points.Where(p => !p.IsOutlier).Average(p => p.Residual * p.Residual));

    /// <summary>Where most ages are known, those that the fit chose do not widen the range. Elsewhere the last 2% at each end do not, being often strays.</summary>
    private IEnumerable<FittedPoint> Covering => Points.Count(p => p.IsAgeKnown) * 2 > Points.Count
        ? Points.Where(p => p.IsAgeKnown)
        : Points.OrderBy(p => p.Age).Skip(Points.Count / 50).SkipLast(Points.Count / 50);
}

/// <summary>A survey beside its curve. Where no age is known, it has the one at which its section's surveys fit best.</summary>
internal sealed record FittedPoint(string Section, string Place, double Age, bool IsAgeKnown, double Pci, double Fitted, bool IsOutlier)
{
    public double Residual => Pci - Fitted;
}

/// <summary>A coefficient with its 95% interval; null if the surveys do not determine it.</summary>
internal sealed record Coefficient(string Name, (double Value, double Low, double High)? Estimate);

/// <summary>How far one way of forecasting missed each section's last survey, in PCI points.</summary>
/// <param name="Method"><c>fitted</c>, <c>straight-line</c> or <c>no-change</c>.</param>
/// <param name="WithRises">Whether sections whose last survey shows unrecorded work are counted.</param>
/// <param name="Sections">How many were forecast.</param>
/// <param name="Mae">The mean absolute error.</param>
/// <param name="Rmse">The root mean square error.</param>
/// <param name="Bias">The mean of forecast less survey.</param>
internal sealed record ForecastError(string Method, bool WithRises, int Sections, double Mae, double Rmse, double Bias);

/// <summary>Treatments' effects fitted to surveys and a work history.</summary>
internal sealed record EffectCalibration : CalibrationResult
{
    public const string LayerFile = "treatments.json";

    public required IReadOnlyList<FittedEffect> Effects { get; init; }
}

/// <summary>One treatment's jump (the paper's equation 9) and its deterioration rate reduction.</summary>
internal sealed record FittedEffect
{
    public required string Name { get; init; }

    public required double A { get; init; }

    public required double B { get; init; }

    /// <summary>Null where the jump was fitted as a constant.</summary>
    public required double? RSquared { get; init; }

    /// <summary>0 if the surveys show no slowing, and null if they could not have shown it.</summary>
    public required double? Drr { get; init; }

    /// <summary>Null without a reduction.</summary>
    public required int? DrrYears { get; init; }

    /// <summary>The jobs with a survey on each side. One that is not used is an outlier, or was cut short at PCI 100.</summary>
    public required IReadOnlyList<(string Section, string Place, double Before, double Jump, bool IsUsed)> Jobs { get; init; }

    public double FromPci => Jobs.Where(j => j.IsUsed).Min(j => j.Before);

    public double ToPci => Jobs.Where(j => j.IsUsed).Max(j => j.Before);
}
