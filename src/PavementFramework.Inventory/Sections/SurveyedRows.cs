using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Distresses;
using PavementFramework.Inventory.Mapping;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Sections;

/// <summary>Gives each row of an inventory what its section's latest distress survey shows.</summary>
internal sealed class SurveyedRows
{
    /// <summary>The field that holds the PCI worked out from the distresses, whichever PCI is planned on.</summary>
    public const string ComputedPci = "computedPci";

    /// <summary>Two crews differ by about this much.</summary>
    private const double Disagreement = 5;

    private readonly Table table;
    private readonly DistressSurvey survey;
    private readonly Column ids;
    private readonly SectionScore?[] scores;

    public SurveyedRows(ColumnMap map, Column ids, DistressSurvey survey)
    {
        (table, this.survey, this.ids) = (map.Table, survey, ids);
        var latest = new Dictionary<string, SectionScore>();
        foreach (var section in survey.Sections.OrderBy(section => section.Inspection.Date))
            latest[section.Inspection.Id] = section;
        var byId = latest.GetAlternateLookup<ReadOnlySpan<char>>();
        scores = [.. Enumerable.Range(0, table.RowCount).Select(row => byId.TryGetValue(ids[row], out var score) ? score : null)];
        var strangers = latest.Values.Except(scores.OfType<SectionScore>()).Select(score => Wording.Quote(score.Inspection.Id)).ToList();
        string trouble = $"the distresses name {Wording.Count(strangers.Count, "section")} that the inventory lacks: {Wording.Few(strangers)}.";
        if (strangers.Count == latest.Count)
            throw new InputException(table.Spec.PlaceOf("distresses"), $"{trouble} Name the columns of their id under \"distresses\", \"columns\".");
        if (strangers.Count > 0)
            table.Notices.Add(table.Name, trouble);
        if (Enumerable.Range(0, table.RowCount).Where(row => scores[row] is null).Select(row => Wording.Quote(ids[row])).Distinct().ToList() is [_, ..] unseen)
            table.Notices.Add(table.Name, $"the distress survey leaves out {Wording.Count(unseen.Count, "section")}: {Wording.Few(unseen)}. They get no PCI or fields from it.");
    }

    public IEnumerable<RowField> Fields =>
    [
        .. survey.Fields.Prepend((ComputedPci, score => score.Pci)).Select(named => new DerivedField(named.Item1, named.Item2, scores)),
        new SurfaceField(scores),
    ];

    /// <summary>Keeps the agency's PCIs, and fills the blanks with ours and their dates.</summary>
    public (ValueField Scores, ValueField? Dates) Fill(ValueField? stated, ValueField? dated)
    {
        double[] Blank() => [.. Enumerable.Repeat(double.NaN, table.RowCount)];
        double[] pcis = stated?.Values ?? Blank(), dates = dated?.Values ?? Blank();
        if (stated is not null)
            Compare(stated);
        for (int row = 0; row < pcis.Length; row++)
        {
            if (double.IsNaN(pcis[row]) && scores[row] is { } score)
                (pcis[row], dates[row]) = (Math.Round(score.Pci, 2), double.IsNaN(score.Inspection.Date) ? dates[row] : score.Inspection.Date);
        }

        return (stated ?? new ValueField(FieldNames.Pci, pcis, null), dated ?? (Array.TrueForAll(dates, double.IsNaN) ? null : new ValueField(FieldNames.SurveyDate, dates, null)));
    }

    private void Compare(ValueField stated)
    {
        var both = Enumerable.Range(0, table.RowCount).Where(row => scores[row] is not null && !double.IsNaN(stated.Values[row])).Reverse().DistinctBy(row => scores[row]).ToList();
        double Apart(int row) => Math.Abs(stated.Values[row] - scores[row]!.Pci);
        var far = both.Where(row => Apart(row) > Disagreement).OrderByDescending(Apart)
            .Select(row => $"{Wording.Quote(ids[row])} ({Wording.Number(stated.Values[row])} against {Wording.Number(Math.Round(scores[row]!.Pci))})").ToList();
        if (far.Count > 0)
        {
            table.Notices.Add(table.Name, $"the agency's PCIs are kept. They are {Wording.Number(Math.Round(both.Average(Apart), 2))} points from those of the distresses on average, "
                + $"and over {Disagreement} on {Wording.Count(far.Count, "section")}: {Wording.Few(far, 5)}.");
        }
    }

    /// <summary>Rows with one id share one survey, so they always agree on it.</summary>
    private abstract class SurveyField(string name) : RowField(name)
    {
        public override bool Agree(int row, int other) => true;

        public override string Show(int row) => Text(row) ?? "";
    }

    private sealed class DerivedField(string name, Func<SectionScore, double> value, SectionScore?[] scores) : SurveyField(name)
    {
        public override double? Number(int section) => scores[section] is { } score ? Math.Round(value(score), 4) : null;

        public override string? Text(int section) => Number(section) is { } number ? Cell.Of(number).Text : null;
    }

    private sealed class SurfaceField(SectionScore?[] scores) : SurveyField(FieldNames.Surface)
    {
        public override double? Number(int section) => null;

        public override string? Text(int section) => scores[section] is { } score ? (score.Family.IsConcrete ? "concrete" : "asphalt") : null;
    }
}
