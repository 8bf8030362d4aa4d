using System.Text;
using PavementFramework.Engine;
using Scriban;

namespace PavementFramework.Reporting.Rendering;

/// <summary>The templates by file name: the shipped ones, with the user's laid over them.</summary>
internal sealed class TemplateLibrary
{
    private static readonly string[] Extensions = [".html", ".md", ".css", ".js"];

    private readonly Dictionary<string, string> paths;
    private readonly Dictionary<string, Template> parsed = [];

    /// <summary>Parses the user's templates at once, and the shipped ones when they are first used.</summary>
    public TemplateLibrary(string shippedFolder, ReportSettings settings)
    {
        if (!Directory.Exists(shippedFolder))
            throw new InputException(shippedFolder, "the program's templates folder is missing. Install the program again, or ask for --format json,csv.");
        paths = Index(shippedFolder);
        string[] shipped = [.. paths.Keys];
        if (settings.Templates is { Exists: false })
            throw new InputException(settings.Templates.FullName, "report.templates names this folder, which does not exist. Correct the path.");
        var own = settings.Templates is null ? [] : Index(settings.Templates.FullName);
        string[] extra = [.. settings.Extra.Select(file => file.FullName)];
        string[] users = [.. own.Values.Union(extra)];
        foreach (string path in users)
            Parse(path);
        foreach (var (name, path) in own.Where(part => !extra.Contains(part.Value)))
        {
            // A misspelt name would otherwise leave the shipped part in place without a word.
            if (!paths.ContainsKey(name) && !users.Any(other => other != path && Read(other).Contains(name, StringComparison.OrdinalIgnoreCase)))
                throw new InputException(path, $"this file replaces no part of the reports, and no template includes it. {Names.Suggest(name, shipped.Where(s => Path.GetExtension(s) == Path.GetExtension(name)), "parts")}");
            paths[name] = path;
        }
    }

    public IEnumerable<string> PartNames => paths.Keys;

    public string? PathOf(string name) => paths.GetValueOrDefault(name);

    public Template Parse(string path)
    {
        if (parsed.TryGetValue(path, out var template))
            return template;
        template = Template.Parse(Read(path), path);
        if (template.Messages.FirstOrDefault(m => m.Type == Scriban.Parsing.ParserMessageType.Error) is { } error)
            throw new InputException($"{path}, line {error.Span.Start.Line + 1}", $"{error.Message.TrimEnd('.')}. Correct the template.");
        return parsed[path] = template;
    }

    private static Dictionary<string, string> Index(string folder)
    {
        var found = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        var files = Directory.EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 1 });
        foreach (string path in files.Where(f => Extensions.Contains(Path.GetExtension(f), StringComparer.OrdinalIgnoreCase)).Order(StringComparer.Ordinal))
        {
            if (!found.TryAdd(Path.GetFileName(path), path))
                throw new InputException(path, $"{found[Path.GetFileName(path)]} has the same name. Keep one of them.");
        }
        return found;
    }

    private static string Read(string path)
    {
        try
        {
            return File.ReadAllText(path, new UTF8Encoding(true, throwOnInvalidBytes: true)).ReplaceLineEndings("\n");
        }
        catch (DecoderFallbackException)
        {
            throw new InputException(path, "the template is not in UTF-8. Save it again with the encoding UTF-8.");
        }
        catch (Exception thrown) when (thrown is IOException or UnauthorizedAccessException)
        {
            throw new InputException(path, $"the template cannot be read ({(File.Exists(path) ? thrown.Message.TrimEnd('.') : "there is no such file")}). Check the path under 'report'.");
        }
    }
}
