namespace PavementFramework.Hosting;

/// <summary>Paths as users type and read them.</summary>
internal static class UserPath
{
    /// <summary>The full path. Either kind of slash separates folders, on every system.</summary>
    public static string Full(string path) => string.IsNullOrWhiteSpace(path) || path.Contains('\0', StringComparison.Ordinal)
        ? throw new InputException("a path is empty. Give the name of a file or folder.")
        : Path.GetFullPath(path.Replace('\\', '/'));

    /// <summary>A full path as a file in a folder names it, the same on every system.</summary>
    public static string From(string folder, string path) => Path.GetRelativePath(folder, path).Replace('\\', '/');
}
