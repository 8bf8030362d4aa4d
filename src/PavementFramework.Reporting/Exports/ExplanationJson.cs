using PavementFramework.Engine.Explaining;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Reporting.Views;
using PavementFramework.Reporting.Writing;

namespace PavementFramework.Reporting.Exports;

/// <summary>explain.json.</summary>
internal static class ExplanationJson
{
    public static void Write(Stream stream, Explanation explanation, Display display) => Json.Document(stream, indented: true, json =>
    {
        var (run, scenario, text) = (explanation.Run, explanation.Run.Scenario, new ExplanationText(explanation, display));
        CommonJson.Heading(json, scenario);
        ResultJson.Outcome(json, run);
        json.WriteString("section", scenario.Sections.Ids[explanation.Section]);
        json.Strings("decidedWith", explanation.Members.Where(s => s != explanation.Section).Select(s => scenario.Sections.Ids[s]));
        json.Objects("years", explanation.Years.Index(), entry =>
        {
            var (year, explained) = entry;
            json.WriteNumber("year", scenario.FirstYear + year);
            json.Number("openingPci", explained.OpeningPci);
            if (explained.OpeningIndices.Count > 0)
                json.Numbers("openingIndices", explained.OpeningIndices);
            json.WriteString("treatment", explained.Work is { } work ? scenario.Treatments[work.Treatment].Name : null);
            CommonJson.Grant(json, scenario, explained.Work?.Grant ?? Scenario.NoGrant);
            json.Number("cost", explained.Work?.Cost ?? 0);
            json.Number("endPci", run.Replay.PathOf(explanation.Section)[year]);
            json.WriteString("why", text.Why(explained));
            json.Strings("allowed", explained.Options.Where(o => o.Rule is null).Select(o => scenario.Treatments[o.Treatment].Name));
            json.Objects("refused", explained.Options.Where(o => o.Rule is not null), option =>
            {
                json.WriteString("treatment", scenario.Treatments[option.Treatment].Name);
                json.WriteString("rule", option.Rule);
                json.WriteString("reason", option.Reason);
            });
        });
        json.Objects("alternatives", explanation.Alternatives, alternative =>
        {
            json.WriteString("label", alternative.Label);
            json.Objects("work", alternative.Schedule.Index().Where(d => d.Item != Plan.NoWork), decision =>
            {
                json.WriteNumber("year", scenario.FirstYear + decision.Index);
                json.WriteString("treatment", scenario.Treatments[scenario.TreatmentOf(decision.Item)].Name);
                CommonJson.Grant(json, scenario, scenario.GrantOf(decision.Item));
            });
            json.Number("cost", alternative.Cost);
            json.Number("averagePci", alternative.AveragePci);
            json.Number("finalPci", alternative.FinalPci);
            json.Number("objective", alternative.Verdict.Objective);
            json.Number("shortfall", alternative.Verdict.Shortfall);
            json.WriteBoolean("keepsLimits", alternative.Verdict.Violations.Count == 0);
        });
    });
}
