using PavementFramework.Inventory.Tables;

namespace PavementFramework.Inventory.Readers;

/// <summary>Reads a file's bytes, within the limit.</summary>
internal static class InputFile
{
    public static byte[] Read(string path)
    {
        try
        {
            if (Directory.Exists(path))
                throw new InputException(path, "this is a folder. Name the file inside it.");

            // Excel keeps a file open for writing while it shows it.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            if (!stream.CanSeek)
                throw new InputException(path, "this is not a saved file. Save the table to a file first.");
            if (stream.Length > TableLimits.FileBytes)
                throw TableLimits.Exceeded(Path.GetFileName(path), TableLimits.FileBytes, "bytes");
            byte[] bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException(path, "there is no such file. Check its name and folder.");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(path, $"the file cannot be read. {e.Message}");
        }
    }
}
