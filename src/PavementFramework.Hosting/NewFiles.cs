using PavementFramework.Reporting;

namespace PavementFramework.Hosting;

/// <summary>Writes files that the user will go on to edit, so never over ones that exist.</summary>
internal static class NewFiles
{
    /// <returns>The full paths.</returns>
    public static IReadOnlyList<string> Write(string folder, IReadOnlyDictionary<string, byte[]> contents)
    {
        using var files = new OutputSet(folder);
        if (contents.Keys.Select(files.PathOf).FirstOrDefault(Path.Exists) is { } taken)
            throw new InputException(taken, "this file exists, so nothing was written. Choose another folder with --out, or remove the file.");
        foreach (var (name, bytes) in contents)
            files.Add(name, stream => stream.Write(bytes));
        return files.Commit();
    }
}
