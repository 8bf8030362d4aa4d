namespace PavementFramework.Inventory.Tables;

/// <summary>Why a row cannot be used.</summary>
/// <param name="Cause">The same for every row with this trouble, so that they can be counted together.</param>
/// <param name="Remedy">What to do about all of them.</param>
/// <param name="Detail">What this row holds.</param>
internal sealed record RowFault(string Cause, string Remedy, string? Detail = null)
{
    public override string ToString() => Detail is null ? Cause : $"{Cause}: {Detail}";
}
