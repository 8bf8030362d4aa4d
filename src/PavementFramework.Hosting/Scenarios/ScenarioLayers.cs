using System.Text;
using System.Text.Json;
using PavementFramework.Engine;
using PavementFramework.Hosting.Settings;

namespace PavementFramework.Hosting.Scenarios;

/// <summary>Reads a scenario, the files that it extends and the <c>--set</c> options, and merges them into one tree.</summary>
internal sealed class ScenarioLayers(ProgramFolder program, string scenarioFolder)
{
    public const int FormatVersion = 1;
    public const int MaxBytes = 20_000_000;
    public const int MaxFiles = 100;

    /// <summary>The one key of an object that adds to one of <see cref="Lists"/>.</summary>
    public const string Add = "add";

    /// <summary>The lists of decisions, which a layer may add to and does not replace without a word.</summary>
    public static readonly string[] Lists = ["committed", "closed"];

    private const int MostDroppedShown = 3;

    private readonly List<string> open = [];

    /// <summary>The full path of each file read, lowest layer first.</summary>
    public List<string> Files { get; } = [];

    public List<string> Warnings { get; } = [];

    public Setting? Root { get; private set; }

    /// <summary>Lays a file, after those that it extends, over what has been read. A file reached twice counts once.</summary>
    public void AddFile(string path, Setting? reference = null)
    {
        if (open.Contains(path))
            throw reference!.Error($"the files extend each other in a cycle: {string.Join(" → ", open.SkipWhile(p => p != path).Append(path).Select(NameOf))}. Remove one of these from 'extends'.");
        if (Files.Contains(path))
            return;
        if (Files.Count + open.Count >= MaxFiles)
            throw reference!.Error($"a scenario may be made of at most {MaxFiles} files. Join some of them.");

        var layer = SettingParser.Parse(Read(path, reference), new SettingSource(NameOf(path), Path.GetDirectoryName(path)!));
        if (layer.Kind != JsonValueKind.Object)
            throw layer.Error($"a scenario is an object {{ … }}, not {layer.Describe()}.");
        CheckVersion(layer);
        open.Add(path);
        if (layer.Members.Remove("extends", out var extends) && extends.Kind != JsonValueKind.Null)
        {
            foreach (var parent in extends.Kind == JsonValueKind.Array ? extends.Items : [extends])
                AddFile(Resolve(parent), parent);
        }
        open.Remove(path);
        Files.Add(path);

        // Faults of the scenario as a whole point at the user's own file, which is the last.
        Root = Lay(layer) with { Source = layer.Source, Line = layer.Line };
    }

    /// <summary>Lays <c>path.to.key=value</c> over the files. A value that is not JSON is text.</summary>
    public void AddOverride(string option)
    {
        var source = new SettingSource($"--set {option}", Environment.CurrentDirectory, HasLines: false);
        string[] halves = option.Split('=', 2);
        string[] keys = halves[0].Trim().Split('.');
        if (halves.Length < 2 || keys.Any(k => k.Length == 0) || keys.Length > SettingParser.MaxDepth)
            throw new InputException(source.Name, "write it as path.to.key=value, such as --set budget.annual=500000.");
        if (keys[0] == "extends")
            throw new InputException(source.Name, "'extends' can be given only in a file.");

        Setting value;
        try
        {
            value = SettingParser.Parse(halves[1], source, string.Join('.', keys));
        }
        catch (InputException) when (halves[1].Trim() is ['[', .. var items, ']'] && !items.AsSpan().ContainsAny("\"[]{}"))
        {
            // Windows PowerShell drops the double quotes inside an argument, so a list of names needs none.
            var quoted = items.Split(',', StringSplitOptions.TrimEntries).Select(item => $"\"{JsonEncodedText.Encode(item)}\"");
            value = SettingParser.Parse($"[{string.Join(',', quoted)}]", source, string.Join('.', keys));
        }
        catch (InputException) when (!halves[1].TrimStart().StartsWith('{') && !halves[1].TrimStart().StartsWith('['))
        {
            value = new Setting(JsonValueKind.String, source, 1, string.Join('.', keys)) { Text = halves[1] };
        }
        for (int depth = keys.Length - 1; depth >= 0; depth--)
            value = new Setting(JsonValueKind.Object, source, 1, string.Join('.', keys[..depth])) { Members = { [keys[depth]] = value } };
        CheckVersion(value);
        Root = Lay(value);
    }

    /// <summary>A file's name in messages and results, the same wherever the scenario's folder and the program lie.</summary>
    public string NameOf(string path) =>
        program.Holds(path) ? Path.GetFileName(path) : UserPath.From(scenarioFolder, path);

    private Setting Lay(Setting layer)
    {
        foreach (string key in Lists)
        {
            if (layer[key] is not { } list)
                continue;

            var earlier = Root?[key]?.Items ?? [];
            if (list.Kind == JsonValueKind.Object)
                layer.Members[key] = Added(list, earlier);
            else
                WarnOfDropped(key, list, earlier);
        }

        return layer.Over(Root);
    }

    private static Setting Added(Setting addition, List<Setting> earlier) => addition is { Members.Count: 1 } && addition[Add] is { Kind: JsonValueKind.Array } more
        ? more with { Items = [.. earlier, .. more.Items] }
        : throw addition.Error($"this must be a list [ … ], or {{ \"{Add}\": [ … ] }} to add to the list of an earlier file.");

    private void WarnOfDropped(string key, Setting list, List<Setting> earlier)
    {
        var kept = list.Items.Select(item => item.ToJson()).ToHashSet();
        var dropped = earlier.FindAll(item => !kept.Contains(item.ToJson()));
        if (dropped.Count == 0)
            return;

        string shown = string.Join("; ", dropped.Take(MostDroppedShown).Select(item => $"{item.ToJson()} of {item.Source.Name}"));
        string more = dropped.Count > MostDroppedShown ? $"; and {dropped.Count - MostDroppedShown:N0} more" : "";
        Warnings.Add($"{list.Place} replaces an earlier list, and so drops {shown}{more}. To keep them, write \"{key}\": {{ \"{Add}\": [ … ] }}.");
    }

    private string Resolve(Setting parent)
    {
        if (parent.Kind != JsonValueKind.String)
            throw parent.Error($"'extends' lists file or catalog names in quotes, not {parent.Describe()}.");
        string path = parent.FullPath();
        if (File.Exists(path) || parent.Text.IndexOfAny(['.', '/', '\\']) >= 0)
            return path;
        var catalogs = program.Catalogs();
        return catalogs.GetValueOrDefault(parent.Text)
            ?? throw parent.Error($"there is no file or catalog '{parent.Text}'. {Names.Suggest(parent.Text, catalogs.Keys, "catalogs that ship with the program")}");
    }

    private static void CheckVersion(Setting layer)
    {
        if (layer["formatVersion"] is not { } version || (double.TryParse(version.Text, System.Globalization.CultureInfo.InvariantCulture, out double number) && number == FormatVersion))
            return;
        throw version.Error(number > FormatVersion
            ? $"this file has formatVersion {version.Text}, and this program reads formatVersion {FormatVersion}. Install a newer Pavement Framework."
            : $"formatVersion must be {FormatVersion}, not {version.Describe()}.");
    }

    /// <summary>The text of a file in any encoding that Notepad saves.</summary>
    private string Read(string path, Setting? reference)
    {
        InputException Error(string message) => reference?.Error(message) ?? new InputException(message);

        if (!File.Exists(path))
            throw Error(Directory.Exists(path) ? $"{path} is a folder. Give the scenario file in it." : $"the file {path} does not exist. Check its name{(reference is null ? "" : "; a path is relative to the file that states it")}.");
        if (new FileInfo(path).Length > MaxBytes)
            throw Error($"{path} is larger than the {MaxBytes / 1_000_000} MB that a scenario file may be. If it is an inventory, start with: pavement init FILE");
        byte[] bytes;
        try
        {
            bytes = File.ReadAllBytes(path);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw Error($"{path} cannot be read: {fault.Message} Close any program that holds it, and check your rights to it.");
        }

        var encoding = bytes switch
        {
            [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] => Encoding.Unicode,
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when System.Text.Unicode.Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
        };
        if (encoding.CodePage == 1252)
            Warnings.Add($"{NameOf(path)} is not UTF-8, and was read as Windows-1252 (Western European). If its letters look wrong, save it as UTF-8.");
        using var reader = new StreamReader(new MemoryStream(bytes), encoding, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }
}
