namespace PavementFramework.Tests;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = RootAbove(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(string name) => Path.GetFullPath(name, Root).Replace('\\', '/');

    private static string RootAbove(DirectoryInfo folder) => File.Exists(Path.Combine(folder.FullName, "PavementFramework.sln")) ? folder.FullName : RootAbove(folder.Parent);
}
