using System.Text.Json;
using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Results;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Reporting.Views;
using PavementFramework.Reporting.Writing;

namespace PavementFramework.Reporting.Exports;

/// <summary>result.json. Numbers are unrounded, and areas are in m2.</summary>
internal static class ResultJson
{
    /// <summary>Indenting a longer plan would make the file half as big again, and nobody reads that by eye.</summary>
    private const int MostIndented = 20_000;

    public static void Write(Stream stream, Run run, Display display) => Json.Document(stream, run.Replay.Work.Length <= MostIndented, json =>
    {
        CommonJson.Heading(json, run.Scenario);
        Outcome(json, run);
        CommonJson.Inventory(json, run.Inputs);
        json.Objects("years", Enumerable.Range(0, run.Scenario.Years), year => Year(json, run, year));
        json.Objects("targets", run.Verdict.Targets, target => Target(json, target, run.Scenario.FirstYear));
        json.Objects("limits", run.Verdict.Caps, use =>
        {
            json.WriteString("name", use.Cap.Name);
            json.WriteNumber("fromYear", run.Scenario.FirstYear + use.Cap.FromYear);
            json.WriteNumber("toYear", run.Scenario.FirstYear + use.Cap.ToYear);
            json.Number("limit", use.Cap.Limit);
            json.Number("used", use.Used);
        });
        json.Objects("violations", run.Verdict.Violations, violation =>
        {
            json.WriteString("rule", violation.Rule);
            json.WriteNumber("year", violation.Year);
            json.WriteString("section", violation.Section);
            json.WriteString("message", violation.Message);
        });
        Review(json, run, new ReviewText(run.Scenario, display));
        json.Objects("stages", run.Solver?.Solution.Stages ?? [], stage => Stage(json, stage));
        CommonJson.Provenance(json, run.Scenario, run.Inputs, run.Warnings);
        Work(json, run);
    });

    /// <summary>The members that compare.json repeats for each solver.</summary>
    public static void Outcome(Utf8JsonWriter json, Run run)
    {
        json.WriteString("status", run.Status.Word());
        json.WriteString("stoppedBy", run.StoppedBy?.Word());
        json.WriteBoolean("targetsUnreachable", run.TargetsUnreachable);
        json.Object("solver", () =>
        {
            json.WriteString("name", run.Solver?.Name ?? "evaluate");
            json.WriteString("type", run.Solver?.Origin.Type ?? "evaluate");
            json.WriteNumber("seconds", run.Solver?.Seconds ?? 0);
            json.WriteNumber("evaluations", run.Solver?.Solution.Evaluations ?? 0);
        });
        json.Object("objective", () =>
        {
            json.WriteString("kind", run.Scenario.Objective.Word());
            json.Number("value", run.Verdict.Objective);
            json.Number("bound", run.Bound);
            json.Number("gap", run.Gap);
            if (run is { Bound: not null, Solver.IsOutside: true })
                json.WriteString("claimedBy", run.Solver.Origin.Type);
        });
        CommonJson.Totals(json, run.Verdict);
    }

    private static void Year(Utf8JsonWriter json, Run run, int year)
    {
        var (scenario, totals) = (run.Scenario, run.Replay.Totals[year]);
        CommonJson.Year(json, scenario.FirstYear + year, totals);
        json.Number("budget", scenario.OverallBudget?.Annual?[year]);
        json.Number("estimatedBudgetPrice", run.BudgetPrice(year));
        json.Number("doNothingMeanPci", run.DoNothing.Totals[year].MeanPci);
        json.Number("doNothingBacklog", run.DoNothing.Totals[year].Backlog);
        json.Number("userCost", totals.UserCost);
        if (run.Network.ShownIndices.Any())
            json.Numbers("indices", run.Network.ShownIndices.Select(index => (index.Item.Name, run.Replay.MeanIndex(run.Network, index.Index, year))));
        double Under(Budget category) => totals.WorkUnder(category, scenario) + totals.UpkeepUnder(category, scenario);
        (string, double)[] outside = scenario.Committed.Any(work => work.IsOutside) ? [("outside", totals.Outside)] : [];
        json.Number("extraMoney", run.Verdict.ExtraMoney[year]);
        json.Numbers("costByTreatment", scenario.Treatments.Select(t => t.Name).Zip(totals.CostByTreatment));
        json.Numbers("costByCategory", scenario.Treatments.Select(t => t.Category).Append(scenario.Upkeep?.Category).OfType<string>().Distinct().Select(c => (c, Under(new Budget(c, null)))));
        json.Numbers("costBySource", [("own", totals.OwnCost), .. scenario.Sources.Zip(totals.BySource), .. outside]);
        json.Numbers("resources", scenario.Resources.Select(r => r.Name).Zip(totals.Used));
    }

    private static void Review(Utf8JsonWriter json, Run run, ReviewText text)
    {
        json.Objects("causes", run.Causes, cause =>
        {
            json.WriteString("kind", cause.Kind.Word());
            json.WriteString("setting", cause.Setting);
            json.WriteString("target", cause.Target);
            json.WriteString("section", cause.Section is { } section ? run.Scenario.Sections.Ids[section] : null);
            json.Objects("more", cause.More, more =>
            {
                json.WriteNumber("year", run.Scenario.FirstYear + more.Year);
                json.WriteNumber("amount", more.Amount);
            });
            json.WriteString("message", text.Of(cause));
        });
        json.Objects("objections", run.Objections, objection =>
        {
            json.WriteString("kind", objection.Kind.Word());
            json.WriteString("setting", objection.Setting);
            json.WriteString("message", text.Of(objection));
        });
        if (run.Choices is { } choices)
        {
            json.Object("decision", () =>
            {
                json.Objects("cases", choices.Cases, funding => StudyJson.Case(json, funding, run.Scenario.FirstYear, text));
                json.Number("gainInPoints", choices.Gain?.Points);
                json.Number("gainInMoney", choices.Gain?.RankingCost - choices.Gain?.MatchingCost);
            });
        }

        if (run.Continuity is { } continuity)
        {
            json.Object("previous", () =>
            {
                json.Number("keptShare", continuity.KeptShare);
                json.Number("bestObjective", continuity.BestObjective);
                ChangeExport.Changes(json, continuity.Changes);
            });
        }

        if (run.Firmness is not { } firmness)
            return;

        json.Object("firmness", () =>
        {
            json.WriteString("estimatedFrom", firmness.UsesSolverPrices ? "solver-prices" : "weakest-jobs");
            json.WriteNumber("marginalShare", firmness.MarginalShare);
        });
    }

    private static void Target(Utf8JsonWriter json, TargetYear target, int firstYear)
    {
        json.WriteString("name", target.Target.Name);
        json.WriteString("kind", target.Target.Setting);
        json.WriteNumber("year", firstYear + target.Year);
        json.Number("required", target.Target.Level[target.Year]);
        json.Number("value", target.Value);
        json.Number("shortfall", target.Shortfall);
        json.WriteBoolean("met", target.IsMet);
    }

    private static void Stage(Utf8JsonWriter json, Stage stage)
    {
        json.WriteString("pass", stage.Pass);
        json.WriteNumber("year", stage.Year);
        json.WriteNumber("enumerated", stage.Enumerated);
        json.WriteNumber("measured", stage.Measured);
        json.WriteNumber("dotCount", stage.DotCount);
        json.Number("splitLineSlope", stage.SplitLineSlope);
        json.WriteNumber("chosen", stage.Chosen);
        json.Objects("dots", stage.Dots, dot =>
        {
            json.Number("cost", dot.Cost);
            json.Number("finalMeanPci", dot.FinalMeanPci);
            json.WriteString("work", dot.Work);
        });
    }

    // Millions of items may pass through here, so the names are UTF-8 already.
    private static void Work(Utf8JsonWriter json, Run run)
    {
        var (ids, firstYear) = (run.Scenario.Sections.Ids, run.Scenario.FirstYear);
        JsonEncodedText[] treatments = [.. run.Scenario.Treatments.Select(t => JsonEncodedText.Encode(t.Name, Json.Encoder))];
        json.Objects("work", run.Replay.Work, item =>
        {
            json.WriteString("section"u8, ids[item.Section]);
            json.WriteNumber("year"u8, firstYear + item.Year);
            json.WriteString("treatment"u8, treatments[item.Treatment]);
            json.WriteNumber("cost"u8, item.Cost);
            json.WriteNumber("pciBefore"u8, item.PciBefore);
            json.WriteNumber("pciAfter"u8, item.PciAfter);
            json.WriteString("project"u8, run.Scenario.ProjectOf(item.Section));
            CommonJson.Grant(json, run.Scenario, item.Grant);
            if (run.StandingOf(item.Section, item.Year) is { } standing)
            {
                json.WriteString("standing"u8, standing.Word);
                json.Number("estimatedLoss", standing.Loss);
            }
        });
    }
}
