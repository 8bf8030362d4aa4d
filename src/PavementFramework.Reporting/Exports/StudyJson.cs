using System.Text.Json;
using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Results;
using PavementFramework.Reporting.Views;
using PavementFramework.Reporting.Writing;

namespace PavementFramework.Reporting.Exports;

/// <summary>compare.json and sweep.json.</summary>
internal static class StudyJson
{
    public static void Write(Stream stream, Comparison comparison) => Json.Document(stream, indented: true, json =>
    {
        var first = comparison.Solvers.First(s => s.Run is not null).Run!;
        CommonJson.Heading(json, first.Scenario);
        CommonJson.Inventory(json, first.Inputs);
        json.Objects("solvers", comparison.Solvers, solver =>
        {
            json.WriteString("name", solver.Name);
            json.WriteString("type", solver.Type);
            json.WriteString("refusal", solver.Refusal);
            if (solver.Run is not { } run)
                return;
            ResultJson.Outcome(json, run);
            Years(json, run.Replay.Totals, run.Scenario.FirstYear);
            json.Strings("warnings", run.Warnings.Except(run.Inputs.Warnings));
        });
        CommonJson.Provenance(json, first.Scenario, first.Inputs, first.Inputs.Warnings);
    });

    public static void Write(Stream stream, ScenarioComparison comparison) => Json.Document(stream, indented: true, json =>
    {
        CommonJson.Heading(json, comparison.Plans[0].Run.Scenario);
        json.Objects("scenarios", comparison.Plans, plan =>
        {
            json.WriteString("name", plan.Name);
            ResultJson.Outcome(json, plan.Run);
            CommonJson.Inventory(json, plan.Run.Inputs);
            Years(json, plan.Run.Replay.Totals, plan.Run.Scenario.FirstYear);
            CommonJson.Provenance(json, plan.Run.Scenario, plan.Run.Inputs, plan.Run.Warnings);
        });
    });

    public static void Write(Stream stream, Sweep sweep, Display display) => Json.Document(stream, indented: true, json =>
    {
        var scenario = sweep.Network.Scenario;
        void Each(FundingCase funding) => Case(json, funding, scenario.FirstYear, new ReviewText(scenario, display));

        CommonJson.Heading(json, scenario);
        json.WriteString("solver", sweep.Solver);
        json.WriteString("stoppedBy", sweep.StoppedBy?.Word());
        CommonJson.Inventory(json, sweep.Inputs);
        json.Number("openingMeanPci", sweep.Network.OpeningMeanPci);
        json.Objects("points", sweep.Points, Each);
        json.Objects("cases", sweep.Cases, Each);
        CommonJson.Provenance(json, scenario, sweep.Inputs, sweep.Warnings);
    });

    public static void Case(Utf8JsonWriter json, FundingCase funding, int firstYear, ReviewText text)
    {
        json.WriteString("kind", funding.Kind);
        json.WriteString("title", funding.Title);
        json.Number("annualBudget", funding.AnnualBudget);
        CommonJson.Totals(json, funding.Verdict);
        json.Number("finalMeanPci", funding.Totals?[^1].MeanPci);
        json.Number("finalBacklog", funding.Totals?[^1].Backlog);
        json.Number("gap", funding.Gap);
        json.WriteString("note", text.Of(funding));
        Years(json, funding.Totals ?? [], firstYear);
    }

    private static void Years(Utf8JsonWriter json, YearTotals[] totals, int firstYear) =>
        json.Objects("years", totals.Index(), year => CommonJson.Year(json, firstYear + year.Index, year.Item));
}
