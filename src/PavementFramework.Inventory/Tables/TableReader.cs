using PavementFramework.Inventory.Readers;

namespace PavementFramework.Inventory.Tables;

/// <summary>Reads a file of any supported format as a table. Its content decides the format, not its name.</summary>
internal static class TableReader
{
    /// <param name="spec">The file and its settings.</param>
    /// <param name="expected">Column names to look for, which help to find the sheet, the delimiter and the header.</param>
    /// <param name="stop">Ends the reading early.</param>
    public static Table Read(TableSpec spec, IEnumerable<string> expected, CancellationToken stop = default)
    {
        spec.Check();
        var request = new ReadRequest(spec, new HeaderFinder(expected), new Notices(), stop);
        return DelimitedReader.Read(TextDecoder.ToUtf8(InputFile.Read(spec.File), spec, request.Notices), request);
    }
}
