namespace PavementFramework.Inventory.Tables;

/// <summary>Sizes past which a file is refused. docs/inventory.md lists them.</summary>
internal static class TableLimits
{
    public const long FileBytes = 1_000_000_000;
    public const long UnpackedBytes = 1_000_000_000;
    public const int Rows = 5_000_000;
    public const int Columns = 2_000;
    public const long Cells = 100_000_000;
    public const int CellLength = 1_000_000;
    public const int Nesting = 64;

    public static InputException Exceeded(string place, long limit, string what) =>
        new(place, $"it holds more than the limit of {Wording.Count(limit)} {what}. Export only the rows and columns that the plan needs.");
}
