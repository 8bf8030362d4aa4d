using System.Text.Json.Nodes;
using PavementFramework.Calibration.Curves;
using PavementFramework.Calibration.Fitting;
using PavementFramework.Calibration.Surveys;
using PavementFramework.Engine;
using PavementFramework.Engine.Results;
using PavementFramework.Inventory;

namespace PavementFramework.Calibration;

/// <summary>From surveys to models: one for all, or one for each value of a field.</summary>
internal sealed class CurveCalibrator(string type, string? by, CancellationToken stop)
{
    private const int MostGroups = 500;

    private readonly Fitter fitter = new(stop);
    private readonly List<string> warnings = [];
    private readonly JsonObject models = [];

    /// <summary>The calibration, and the files that were read.</summary>
    public (CurveCalibration Result, IEnumerable<string> Files) Run(InventorySpec spec)
    {
        if (!Fitter.Types.Contains(type))
            throw new InputException("--type", $"'{type}' cannot be fitted. {Names.Suggest(type, Fitter.Types, "types")}");
        var (surveys, records) = SurveyReader.Read(spec, by, withStructure: type == Composite.Type, stop);
        var groups = surveys.GroupBy(s => s.Group, StringComparer.OrdinalIgnoreCase).Select(g => (Value: g.Key, Histories: Histories.Of(g))).ToList();
        if (groups.Count > MostGroups)
            throw new InputException("--by", $"'{by}' has {Wording.Count(groups.Count)} values, and the limit is {MostGroups}. Name a field that sorts the sections into families, such as their surface.");
        int count = groups.Sum(g => g.Histories.Sections.Sum(section => section.Length));
        if (count < surveys.Count)
            warnings.Add($"{Wording.Count(surveys.Count - count, "row")} repeat a section and date, and were averaged into one survey each.");

        var fitted = new List<(Fit Fit, FittedCurve Curve, Histories Histories)>();
        var failed = new List<(string Name, string Reason)>();
        foreach (var (value, histories) in groups)
        {
            try
            {
                var (fit, candidates) = fitter.Fit(type, histories.Spells());
                fitted.Add((fit, Add(value, fit, candidates, histories), histories));
            }
            catch (FitException fault)
            {
                failed.Add((by is null ? "the surveys" : $"{by} {Wording.Quote(value)}", fault.Message));
            }
        }
        if (fitted.Count == 0)
            throw new InputException(records.Table.Name, by is null ? $"no model: {failed[0].Reason}" : $"no group gives a model.{string.Concat(failed.Take(10).Select(f => $"\n  {f.Name}: {f.Reason}"))}");
        warnings.AddRange(failed.Select(f => $"No model for {f.Name}, so the scenario needs its own: {f.Reason}"));

        double? spread = RateSpread.Of(fitted.Select(f => f.Fit));
        var result = new CurveCalibration
        {
            Name = records.Table.Name,
            Surveys = count,
            Sections = surveys.DistinctBy(s => s.Section).Count(),
            Curves = fitted.ConvertAll(f => f.Curve),
            NotFitted = failed,
            Forecasts = ForecastCheck.Run(fitter, type, fitted.Select(f => f.Histories)),
            Spread = spread,
            Layer = Layer.Of("models", models, "deterioration", spread),
            Warnings = [.. records.Table.Notices.ToList(), .. warnings],
            Skipped = records.Skipped,
        };
        return (result, records.Files);
    }

    private FittedCurve Add(string value, Fit fit, (string, double?)[] candidates, Histories histories)
    {
        var composite = type == Composite.Type ? new Composite(fit.Spells) : null;
        var curve = new FittedCurve
        {
            Name = by is null ? "fitted" : $"fitted-{(value.Length == 0 ? "(blank)" : value)}",
            Type = fit.Form.Type,
            Settings = fit.Form.Settings(fit.Values),
            PciAt = fit.Curves(composite?.Middle ?? default),
            Sections = fit.Spells.DistinctBy(s => s.Surveys[0].Section).Count(),
            Points = [.. fit.Spells.SelectMany((spell, s) => spell.Surveys.Zip(fit.Residuals(s)).Select((x, i) => new FittedPoint(
                x.First.Section, x.First.Place, spell.AgeAt(i, fit.Starts[s]), spell.IsAged, x.First.Pci, x.First.Pci - x.Second, Math.Abs(x.Second) > Robust.Outlier * fit.Scale)))],
            Rises = [.. histories.Rises().Select(r => (r.After.Section, r.After.Place, r.Before.Pci, r.After.Pci))],
            Candidates = candidates,
            Coefficients = composite?.Coefficients(fit) ?? [],
        };

        // The priority puts it before a catalog's models, which then take only the sections that are left.
        var model = new JsonObject { ["type"] = curve.Type, ["priority"] = 1 };
        if (by is not null)
            model["match"] = new JsonObject { [by] = new JsonArray(value) };
        foreach (var (key, setting) in curve.Settings)
            model[key] = setting!.DeepClone();
        model["description"] = $"Fitted to {Wording.Count(curve.Points.Count, "survey")} of {Wording.Count(curve.Sections, "section")}, at ages {curve.FromAge:0.#} to {curve.ToAge:0.#}{(composite is null ? "" : $", with {composite.Range}")}";
        if (string.Join(", ", curve.Coefficients.Where(c => c.Estimate is null).Select(c => c.Name)) is { Length: > 0 } open)
        {
            model["assumed"] = $"The surveys do not determine {open}. Use the 13 only together, and within {composite!.Range}.";
            warnings.Add($"{curve.Name}: {model["assumed"]}");
        }
        models[curve.Name] = model;
        warnings.AddRange(Doubts(curve, histories).Select(doubt => $"{curve.Name}: {doubt}"));
        return curve;
    }

    private static IEnumerable<string> Doubts(FittedCurve curve, Histories histories)
    {
        if (histories.Sections.Sum(section => section.Length) - curve.Points.Count is > 0 and var unused)
            yield return $"{Wording.Count(unused, "survey")} could not be used, being alone between works with no known age, or at age 0.";
        var kept = curve.Points.Where(p => !p.IsOutlier).ToList();
        if (curve.Rmse >= 0.95 * MathNet.Numerics.Statistics.Statistics.PopulationStandardDeviation(kept.Select(p => p.Pci)))
            yield return "the curve fits the surveys hardly better than their mean does. Check the ages, split the sections with --by, or try another --type.";
        double last = curve.PciAt(Engine.Simulation.Curve.MaxAge);
        if (curve.Type == Forms.Polynomial && last > 0 && last == curve.PciAt(Engine.Simulation.Curve.MaxAge / 2))
            yield return $"past the surveys' ages the polynomial would turn upward, so a plan holds it level at PCI {last:0.#}. Use another --type if sections may get worse than that.";
    }
}
