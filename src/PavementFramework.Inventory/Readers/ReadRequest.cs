using System.Globalization;
using PavementFramework.Engine;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Readers;

/// <summary>What every format's reader is handed.</summary>
internal sealed record ReadRequest(TableSpec Spec, HeaderFinder Headers, Notices Notices, CancellationToken Stop)
{
    /// <summary>The index of the sheet or layer that the <c>sheet</c> setting means, or null if it is not set.</summary>
    public int? StatedSheet(List<string> names, string plural)
    {
        if (Spec.Sheet is not { } sheet)
            return null;
        int named = names.FindIndex(name => name.Trim().Equals(sheet.Trim(), StringComparison.OrdinalIgnoreCase));
        if (named >= 0)
            return named;
        return int.TryParse(sheet, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= names.Count
            ? number - 1
            : throw new InputException(Spec.PlaceOf("sheet"), $"{Spec.FileName} has no {Wording.Quote(sheet)}. {Names.Suggest(sheet, names.Select(name => Wording.Plain(name)), plural)}");
    }

    /// <summary>Runs a reader of a binary format. A damaged file makes these throw all kinds of exception.</summary>
    public T Guard<T>(string format, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is not (InputException or OperationCanceledException))
        {
            throw new InputException(Spec.FileName, $"this {format} is damaged or locked ({Wording.Plain(e.Message.TrimEnd('.'))}). Save or export it again, with no password.");
        }
    }
}
