using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using PavementFramework.Engine.Results;

namespace PavementFramework.Hosting.Plugins;

/// <summary>Writes a small working plugin project, with a scenario that uses it.</summary>
internal sealed partial class PluginScaffold(ProgramFolder program, PluginLoader loader)
{
    /// <returns>The name that scenarios give as the plugin's <c>type</c>.</returns>
    public string Write(PluginKind kind, string name, string folder)
    {
        if (!FitName().IsMatch(name) || TakenName().IsMatch(name))
            throw new InputException($"'{name}' cannot name a plugin. Use up to 60 letters, digits, spaces, dots, hyphens and underscores, such as FogSeal, and no name that Windows, .NET or this program keeps for itself.");

        string identifier = Identifier(name, kind);
        string type = string.Join('-', Words(name).Select(JsonNamingPolicy.KebabCaseLower.ConvertName));
        if (new PluginCatalog(loader, program, []).Find(kind, type) is not null)
            type = $"local-{type}";
        byte[] Fill(string template) => Encoding.UTF8.GetBytes(File.ReadAllText(Path.Combine(program.Templates, "plugin", template + ".txt"))
            .Replace("$name$", name, StringComparison.Ordinal)
            .Replace("$identifier$", identifier, StringComparison.Ordinal)
            .Replace("$type$", type, StringComparison.Ordinal));

        // The project gets its own copy of the contract, so that it still builds after an update and on another machine.
        string contract = typeof(PluginAttribute).Assembly.Location;
        var files = new[] { contract, Path.ChangeExtension(contract, ".xml") }.Where(File.Exists).ToDictionary(file => Path.GetFileName(file), File.ReadAllBytes);
        files[$"{name}.csproj"] = Fill("project");
        files[$"{identifier}{kind}.cs"] = Fill(kind.Word());
        files["scenario.json"] = Fill($"{kind.Word()}-scenario");
        files["sections.csv"] = Fill("sections");
        NewFiles.Write(folder, files);
        return type;
    }

    private static string[] Words(string name) => name.Split([' ', '.', '-', '_'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The stem of the class names: <c>fog-seal treatment</c> gives <c>FogSeal</c>.</summary>
    private static string Identifier(string name, PluginKind kind)
    {
        string stem = string.Concat(Words(name).Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        if (stem.EndsWith(kind.ToString(), StringComparison.Ordinal))
            stem = stem[..^kind.ToString().Length];

        // "I" and "IDeterioration" would give the class the name of the interface that it implements.
        return stem is "" or "I" or "IDeterioration" || char.IsDigit(stem[0]) ? $"My{stem}" : stem;
    }

    [GeneratedRegex(@"^[\p{L}\p{Nd}]([\p{L}\p{Mn}\p{Nd} ._-]{0,58}[\p{L}\p{Mn}\p{Nd}])?\z")]
    private static partial Regex FitName();

    [GeneratedRegex(@"^(con|prn|aux|nul|com\d|lpt\d|system|mscorlib|netstandard|PavementFramework\.Abstractions)(\.|\z)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TakenName();
}
