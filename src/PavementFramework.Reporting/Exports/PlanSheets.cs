using PavementFramework.Engine.Results;
using static PavementFramework.Reporting.Exports.SheetColumn;

namespace PavementFramework.Reporting.Exports;

/// <summary>The tables of plan.csv and plan.xlsx.</summary>
internal static class PlanSheets
{
    /// <summary>A row for each item of work. <c>evaluate</c> reads the first three columns.</summary>
    public static Sheet Programme(Run run)
    {
        var (scenario, work) = (run.Scenario, run.Replay.Work);
        return new Sheet("Programme", work.Length,
        [
            Of("section", "Section", i => scenario.Sections.Ids[work[i].Section]),
            Of("year", "Year", null, i => scenario.FirstYear + work[i].Year),
            Of("treatment", "Treatment", i => scenario.Treatments[work[i].Treatment].Name),
            Of("quantity", "Quantity", 2, i => work[i].Quantity),
            Of("unit", "Unit", i => scenario.Treatments[work[i].Treatment] is { Unit: not "" } priced ? priced.Unit : scenario.Treatments[work[i].Treatment].Per),
            Of("cost", "Cost", 2, i => work[i].Cost),
            Of("pciBefore", "PCI before", 2, i => work[i].PciBefore),
            Of("pciAfter", "PCI after", 2, i => work[i].PciAfter),
        ]);
    }
}
