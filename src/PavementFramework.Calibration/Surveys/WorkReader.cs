using PavementFramework.Engine.Sections;
using PavementFramework.Inventory;

namespace PavementFramework.Calibration.Surveys;

/// <summary>Reads a work history: a row for each treatment of each section. An earlier plan's plan.csv is one.</summary>
internal static class WorkReader
{
    private const string Section = "section", Date = "date", Year = "year", Treatment = "treatment";

    public static (List<Work> Work, Records Records) Read(InventorySpec spec, CancellationToken stop)
    {
        var records = new Records(spec, [FieldNames.Id, Section, Date, Year, Treatment], "work.", stop);
        var map = records.Map;
        var ids = map.Find(FieldNames.Id) ?? map.Find(Section) ?? throw records.Missing(FieldNames.Id, "the sections' ids");
        var dated = map.Find(Date) ?? map.Find(Year) ?? throw records.Missing(Date, "the date or year of the work");
        var treatments = records.Require(Treatment, "the treatment");
        double[] dates = map.Dates(dated);
        records.Check(dated, row => double.IsNaN(dates[row]), "has no value", "Say when the work was done.");
        records.Check(treatments, row => treatments[row].IsEmpty, "has no value", "Name the treatment.");
        var work = records.Choose(ids).ConvertAll(row =>
        {
            // The year's last day, so that a survey of 1 January belongs to the next.
            var (from, to) = Records.IsYearAlone(dated, row) ? (Math.Floor(dates[row]), Math.Floor(dates[row]) + 0.999) : (dates[row], dates[row]);
            return new Work(ids.Text(row)!, records.Table.Place(row), treatments.Text(row)!, from, to);
        });
        return (work, records);
    }
}
