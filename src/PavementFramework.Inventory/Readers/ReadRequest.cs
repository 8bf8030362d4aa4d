using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Readers;

/// <summary>What every format's reader is handed.</summary>
internal sealed record ReadRequest(TableSpec Spec, HeaderFinder Headers, Notices Notices, CancellationToken Stop);
