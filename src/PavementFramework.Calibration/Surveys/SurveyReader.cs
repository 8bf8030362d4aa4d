using PavementFramework.Engine.Sections;
using PavementFramework.Inventory;
using PavementFramework.Inventory.Tables;
using static PavementFramework.Engine.Sections.FieldNames;

namespace PavementFramework.Calibration.Surveys;

/// <summary>Reads a table with a row for each survey of each section.</summary>
internal static class SurveyReader
{
    /// <summary>The paper's tables need this l0, and it is the <c>sun-composite</c> plugin's default.</summary>
    public const double UsualDeflection = 0.01;

    private const string Age = "age", He = "he", Esal = "esal", Deflection = "deflection";
    private const double Oldest = 200;

    /// <param name="spec">The file and how to read it.</param>
    /// <param name="by">The field that groups the surveys, or null.</param>
    /// <param name="withStructure">Whether each survey must have <c>he</c> and <c>esal</c>.</param>
    /// <param name="stop">Ends the reading early.</param>
    public static (List<Survey> Surveys, Records Records) Read(InventorySpec spec, string? by, bool withStructure, CancellationToken stop)
    {
        var records = new Records(spec, [Id, SurveyDate, FieldNames.Pci, ConstructionYear, Age, He, Esal, Deflection, .. by is null ? [] : new[] { by }], "", stop);
        var (map, table) = (records.Map, records.Table);
        var scores = records.Require(FieldNames.Pci, "the PCI");
        double[] pci = map.Numbers(scores);
        records.Check(scores, row => pci[row] is not (>= 0 and <= 100), "is not a PCI from 0 to 100", "Give a PCI, or convert another scale with a formula.");

        var dated = map.Find(SurveyDate);
        var timed = dated ?? map.Find(Age) ?? throw records.Missing(SurveyDate, "the survey's date or the pavement's age");
        double[]? dates = dated is null ? null : map.Dates(dated);
        double[] ages = Ages(records, dated, dates), times = dates ?? ages;
        records.Check(timed, row => double.IsNaN(times[row]), "has no value", "Say when the survey was made.");

        var ids = map.Find(Id) ?? (ages.Any(double.IsFinite)
            ? Column.Of(Id, table.RowCount, row => Cell.Of(row + 1))
            : throw records.Missing(Id, "the sections' ids, which surveys with no age or constructionYear need"));
        var groups = by is null ? null : records.Require(by, $"'{by}', which --by names");
        var structure = withStructure ? Structures(records) : _ => default;
        var surveys = records.Choose(ids).ConvertAll(row =>
            new Survey(ids.Text(row)!, table.Place(row), times[row], ages[row], pci[row]) { Group = groups?.Text(row) ?? "", Structure = structure(row) });
        return (surveys, records);
    }

    private static double[] Ages(Records records, Column? dated, double[]? dates)
    {
        var map = records.Map;
        double[] ages = [.. Enumerable.Repeat(double.NaN, map.Table.RowCount)];
        if (map.Find(Age) is { } stated)
        {
            ages = map.Numbers(stated);
            records.Check(stated, row => ages[row] is < 0 or > Oldest, $"is not an age from 0 to {Oldest}", "Give the age in years.");
        }
        if (map.Find(ConstructionYear) is not { } construction || dated is null || dates is null)
            return ages;

        // A plan counts age from the start of constructionYear. Two bare years are simply subtracted.
        double[] built = map.Dates(construction);
        foreach (int row in Enumerable.Range(0, ages.Length).Where(row => double.IsNaN(ages[row])))
        {
            ages[row] = !Records.IsYearAlone(construction, row) ? dates[row] - built[row]
                : (Records.IsYearAlone(dated, row) ? Math.Floor(dates[row]) : dates[row]) - Math.Floor(built[row]);
        }
        records.Check(construction, row => ages[row] is < 0 or > Oldest, $"is after the survey, or over {Oldest} years before it", "Give the year in which the surveyed surface was laid, or leave it blank.");
        return ages;
    }

    private static Func<int, Structure> Structures(Records records)
    {
        double[] Positive(Column column)
        {
            double[] values = records.Map.Numbers(column);
            records.Check(column, row => !(values[row] > 0), "is not a number above 0", "The 13 coefficients need it for every survey.");
            return values;
        }

        double[] he = Positive(records.Require(He, "the equivalent thickness")), esal = Positive(records.Require(Esal, "the daily loads"));
        double[]? deflection = records.Map.Find(Deflection) is { } column ? Positive(column) : null;
        return row => new Structure(he[row], esal[row], deflection?[row] ?? UsualDeflection);
    }
}
