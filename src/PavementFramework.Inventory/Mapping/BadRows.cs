using System.Text;
using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Mapping;

/// <summary>The first fault of each row, kept so that all are reported together.</summary>
internal sealed class BadRows
{
    private const int RowsShownPerCause = 3;

    private readonly Table table;
    private readonly RowFault?[] faults;

    public BadRows(Table table)
    {
        this.table = table;
        faults = new RowFault?[table.RowCount];
        foreach (var (row, fault) in table.Faults)
            faults[row] = fault;
    }

    public int Count => faults.Count(fault => fault is not null);

    private IEnumerable<int> Rows => Enumerable.Range(0, faults.Length).Where(Has);

    public bool Has(int row) => faults[row] is not null;

    public void Add(int row, RowFault fault) => faults[row] ??= fault;

    /// <summary>Forgets the faults of a row that is not wanted. One whose cells are shifted stays bad, since it may be wanted after all.</summary>
    public void Excuse(int row) => faults[row] = table.Faults.GetValueOrDefault(row);

    public List<SkippedRow> List(Column ids) => [.. Rows.Select(row => new SkippedRow(table.Place(row), ids.Text(row), faults[row]!.ToString()))];

    /// <summary>The causes with their counts, on one line.</summary>
    public string Summary() => string.Join("; ", ByCause().Select(cause => $"{cause.Key} ({Wording.Count(cause.Count(), "row")})"));

    /// <summary>An error that counts the rows by cause, with the first few of each and its remedy.</summary>
    public InputException Report(Column ids, string advice)
    {
        var text = new StringBuilder($"{Wording.Count(Count)} of {Wording.Count(table.RowCount, "row")} cannot be used.");
        foreach (var cause in ByCause())
        {
            int count = cause.Count();
            text.Append("\n  ").Append(Wording.Count(count, "row")).Append(": ").Append(cause.Key).Append(". ").Append(faults[cause.First()]!.Remedy);
            foreach (int row in cause.Take(RowsShownPerCause))
            {
                text.Append("\n    ").Append(table.Place(row));
                text.Append(ids[row].IsEmpty ? "" : $" (section {Wording.Plain(ids[row])})").Append(faults[row]!.Detail is { } detail ? $": {detail}" : "");
            }
            text.Append(count > RowsShownPerCause ? $"\n    and {Wording.Count(count - RowsShownPerCause)} more" : "");
        }
        return new InputException(table.Name, text.Append('\n').Append(advice).ToString());
    }

    private IEnumerable<IGrouping<string, int>> ByCause() => Rows.GroupBy(row => faults[row]!.Cause).OrderByDescending(cause => cause.Count());
}
