namespace PavementFramework.Reporting.Exports;

/// <summary>A typed table for a CSV file or a workbook. Its cells are read on demand, so millions of rows take no memory.</summary>
internal sealed record Sheet(string Name, int Rows, IReadOnlyList<SheetColumn> Columns);

/// <summary>A column of text or of numbers; null is a blank cell.</summary>
/// <param name="Key">Its header in a CSV file.</param>
/// <param name="Heading">Its header in a workbook.</param>
internal sealed record SheetColumn(string Key, string Heading)
{
    public Func<int, string?>? Text { get; private init; }

    public Func<int, double?>? Number { get; private init; }

    /// <summary>How many decimals are shown; null for a year or another plain whole number.</summary>
    public int? Decimals { get; private init; }

    public static SheetColumn Of(string key, string heading, Func<int, string?> text) => new(key, heading) { Text = text };

    public static SheetColumn Of(string key, string heading, int? decimals, Func<int, double?> number) => new(key, heading) { Number = number, Decimals = decimals };
}
