using System.Text.Json;
using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Results;
using PavementFramework.Engine.Scenarios;

namespace PavementFramework.Reporting.Exports;

/// <summary>The members that result.json, compare.json and sweep.json share.</summary>
internal static class CommonJson
{
    public static void Heading(Utf8JsonWriter json, Scenario scenario)
    {
        json.WriteNumber("formatVersion", Json.FormatVersion);
        json.WriteString("name", scenario.Name);
        json.WriteString("currency", scenario.Economics.Currency);
    }

    public static void Inventory(Utf8JsonWriter json, Inputs inputs) => json.Object("inventory", () =>
    {
        json.WriteNumber("sections", inputs.Inventory.Sections);
        json.WriteNumber("skipped", inputs.Inventory.Skipped);
        json.Number("area", inputs.Inventory.Area);
        json.Number("meanPci", inputs.Inventory.MeanPci);
    });

    public static void Totals(Utf8JsonWriter json, Verdict? verdict)
    {
        json.Number("totalCost", verdict?.TotalCost);
        json.Number("presentCost", verdict?.PresentCost);
        json.Number("presentUserCost", verdict?.PresentUserCost);
        json.Number("averagePci", verdict?.AveragePci);
        json.Number("shortfall", verdict?.Shortfall);
    }

    public static void Year(Utf8JsonWriter json, int calendarYear, YearTotals totals)
    {
        json.WriteNumber("year", calendarYear);
        json.Number("cost", totals.Cost);
        json.Number("meanPci", totals.MeanPci);
        json.Number("backlog", totals.Backlog);
        json.WriteNumber("belowCritical", totals.BelowCritical);
        json.WriteNumber("beyondTreatment", totals.BeyondTreatment);
    }

    /// <summary>What a reader needs to judge the figures and to make them again.</summary>
    public static void Provenance(Utf8JsonWriter json, Scenario scenario, Inputs inputs, IReadOnlyList<string> warnings)
    {
        void Stamp(FileStamp file)
        {
            json.WriteString("name", file.Name);
            if (file.Version is not null)
                json.WriteString("version", file.Version);
            json.WriteString("sha256", file.Sha256);
        }

        json.Strings("warnings", warnings);
        json.Objects("skippedRows", inputs.Skipped, row =>
        {
            json.WriteString("place", row.Place);
            json.WriteString("id", row.Id);
            json.WriteString("reason", row.Reason);
        });
        json.Objects("assumptions", Assumption.In(scenario), assumption =>
        {
            json.WriteString("setting", assumption.Setting);
            json.WriteString("label", assumption.Label);
            json.WriteString("note", assumption.Note);
        });
        json.Object("inputs", () =>
        {
            json.WriteString("programVersion", inputs.ProgramVersion);
            json.Objects("files", inputs.Files, Stamp);
            json.Objects("plugins", inputs.Plugins, Stamp);
            json.Strings("overrides", inputs.Overrides);
        });
    }
}
