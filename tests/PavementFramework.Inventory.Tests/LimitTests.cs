using System.Buffers.Binary;
using System.IO.Compression;
using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Tests;

public sealed class LimitTests : Sample
{
    [Fact]
    public void Too_large_a_file_is_refused_unread()
    {
        var spec = Save("");
        using (var file = File.OpenWrite(spec.File))
            file.SetLength(TableLimits.FileBytes + 1);

        Assert.Contains("limit of 1,000,000,000 bytes", Refusal(spec));
    }

    [Fact]
    public void Too_large_an_archive_is_refused_unpacked()
    {
        Save("id,area,pci\nA,500,70\n");
        using var stream = new MemoryStream();
        ZipFile.CreateFromDirectory(Folder, stream);
        byte[] zip = stream.ToArray();
        Assert.Equal(["A"], Load(Save(zip, "small.zip")).Sections.Ids);

        // The directory's entry gives the unpacked size at its 24th byte.
        BinaryPrimitives.WriteUInt32LittleEndian(zip.AsSpan(zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24), 2_000_000_000);
        Assert.Contains("bytes when unpacked", Refusal(Save(zip, "large.zip")));
    }

    [Fact]
    public void Too_many_columns_are_refused() => Assert.Contains("limit of 2,000 columns", Refusal(Save($"id,area,pci{string.Concat(Enumerable.Repeat(",x", 2000))}\nA,500,70\n")));

    [Fact]
    public void Too_long_a_cell_is_refused() => Assert.Contains("line 2: a cell is longer", Refusal(Save($"id,area,pci\n{new string('x', 1_100_000)},500,70\n")));

    [Fact]
    public void Too_deep_a_nesting_is_refused() => Assert.Contains("depth of 64", Refusal(Save(new string('[', 100), "deep.json")));
}
