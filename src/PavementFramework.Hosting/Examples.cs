using PavementFramework.Engine;

namespace PavementFramework.Hosting;

/// <summary>The runnable examples that ship with the program: each a folder whose <c>scenario.json</c> starts with a comment.</summary>
internal sealed class Examples(ProgramFolder program)
{
    public const string Scenario = "scenario.json";

    public IReadOnlyList<(string Name, string Summary)> List() =>
    [
        .. Directory.GetDirectories(program.Examples)
            .Where(folder => File.Exists(Path.Combine(folder, Scenario)))
            .Order(StringComparer.Ordinal)
            .Select(folder => (Path.GetFileName(folder), SummaryOf(folder))),
    ];

    /// <returns>The full paths of the copies.</returns>
    public IReadOnlyList<string> Copy(string name, string folder)
    {
        var names = List().Select(example => example.Name).ToList();
        string found = names.Find(known => known.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"there is no example '{name}'. {Names.Suggest(name, names, "examples")}");
        var files = Directory.GetFiles(Path.Combine(program.Examples, found)).Order(StringComparer.Ordinal);
        return NewFiles.Write(folder, files.ToDictionary(file => Path.GetFileName(file), File.ReadAllBytes));
    }

    private static string SummaryOf(string folder) =>
        File.ReadLines(Path.Combine(folder, Scenario)).FirstOrDefault() is ['/', '/', .. var comment] ? comment.Trim() : "";
}
