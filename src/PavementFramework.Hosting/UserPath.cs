namespace PavementFramework.Hosting;

/// <summary>Paths typed on the command line.</summary>
internal static class UserPath
{
    /// <summary>The full path. Either kind of slash separates folders, on every system.</summary>
    public static string Full(string path) => string.IsNullOrWhiteSpace(path) || path.Contains('\0', StringComparison.Ordinal)
        ? throw new InputException("a path is empty. Give the name of a file or folder.")
        : Path.GetFullPath(path.Replace('\\', '/'));
}
