using System.Text;
using System.Text.Json;
using Microsoft.Extensions.Configuration;
using PavementFramework.Hosting.Settings;
using PavementFramework.Reporting;

namespace PavementFramework.Hosting;

/// <summary>What applies where a scenario is silent: the shipped <c>defaults.json</c>, with the agency's own laid over it.</summary>
internal sealed class HostDefaults
{
    private const string Variable = "PAVEMENT_DEFAULTS";

    /// <summary>With <c>plugins</c>. The other keys choose solvers, and would change the plans of scenarios that already run.</summary>
    private static readonly string[] OwnKeys = ["report:agency", "report:logo", "report:templates", "report:language"];

    /// <summary>The agency's file, if it has one.</summary>
    public string? OwnFile { get; private set; }

    /// <summary>Solvers are named in a file, so that the host's code names no plugin.</summary>
    public string Solver { get; set; } = "";

    /// <summary>The solver behind <see cref="ISolveContext.StartingPlan"/>.</summary>
    public string StartingSolver { get; set; } = "";

    /// <summary>The solver that a plan's gain is measured against.</summary>
    public string? CustomarySolver { get; set; }

    public List<string> Compare { get; } = [];

    public ReportDefaults Report { get; } = new();

    /// <summary>Where to look for a type that neither the program nor the scenario's own plugins have.</summary>
    public List<string> Plugins { get; } = [];

    /// <summary>The file that the environment names, or else the one among the user's settings; null if there is none.</summary>
    public static string? FindOwnFile()
    {
        if (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } named)
            return named;
        string settings = Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData);
        string usual = Path.Combine(settings, "PavementFramework", "defaults.json");
        return settings.Length > 0 && File.Exists(usual) ? usual : null;
    }

    public static HostDefaults Read(string shipped, string? own)
    {
        var defaults = new HostDefaults { OwnFile = own is null ? null : UserPath.Full(own) };
        var agencys = defaults.OwnFile is { } file ? Checked(file) : null;
        try
        {
            using var json = File.OpenRead(shipped);
            var layers = new ConfigurationBuilder().AddConfiguration(Parse(json));
            if (agencys is not null)
                layers.AddConfiguration(agencys);
            layers.Build().Bind(defaults, options => options.ErrorOnUnknownConfiguration = true);
        }
        catch (Exception fault) when (fault is JsonException or FormatException or InvalidOperationException)
        {
            throw new InputException(shipped, $"{fault.Message} Correct the file, or install the program again.");
        }

        return defaults;
    }

    /// <summary>A scenario's report settings, with the agency's wherever it states none.</summary>
    /// <param name="settings">The scenario's.</param>
    /// <param name="statesLanguage">Whether their language was stated.</param>
    public ReportSettings Under(ReportSettings settings, bool statesLanguage) => settings with
    {
        Agency = settings.Agency ?? Report.Agency,
        Logo = settings.Logo ?? (Report.Logo is { } logo ? new FileInfo(Found(logo)) : null),
        Templates = settings.Templates ?? (Report.Templates is { } templates ? new DirectoryInfo(Found(templates)) : null),
        Language = statesLanguage ? settings.Language : Report.Language ?? settings.Language,
    };

    /// <summary>The full path of something that the agency's file names.</summary>
    public string Found(string path)
    {
        string full = Path.GetFullPath(path.Replace('\\', '/'), Path.GetDirectoryName(OwnFile)!);
        return Path.Exists(full) ? full : throw new InputException(OwnFile!, $"{full} does not exist. Correct the path; it is relative to this file.");
    }

    private static IConfiguration Parse(Stream json) => new ConfigurationBuilder().AddJsonStream(json).Build();

    /// <summary>The scenario's parser reads it first, since its errors have a line and a remedy.</summary>
    private static IConfiguration ParseOwn(string file)
    {
        if (!File.Exists(file))
            throw new InputException($"{Variable} names {file}, which {(Directory.Exists(file) ? "is a folder" : "does not exist")}. Make it name the file, or remove it.");
        string text = File.ReadAllText(file);
        if (text.Contains('\uFFFD', StringComparison.Ordinal))
            throw new InputException(file, "some of its letters cannot be read. Save it as UTF-8.");
        var root = SettingParser.Parse(text, new SettingSource(file, ""));
        if (root["plugins"] is { Kind: JsonValueKind.String } lone)
            throw lone.Error($"this is a list, even of one. Write [{lone.ToJson()}].");
        try
        {
            return Parse(new MemoryStream(Encoding.UTF8.GetBytes(text)));
        }
        catch (FormatException fault)
        {
            throw new InputException(file, $"{fault.Message} Correct it.");
        }
    }

    private static IConfiguration Checked(string file)
    {
        var own = ParseOwn(file);
        foreach (var (key, _) in own.AsEnumerable().Where(entry => entry.Value is { Length: > 0 }))
        {
            bool isListed = key.Split(':') is [var list, var place] && list.Equals("plugins", StringComparison.OrdinalIgnoreCase) && int.TryParse(place, out _);
            if (!isListed && !OwnKeys.Contains(key, StringComparer.OrdinalIgnoreCase))
            {
                string known = string.Join(", ", OwnKeys).Replace(':', '.');
                throw new InputException(file, $"'{key.Replace(':', '.')}' cannot be set here. This file takes only {known} and a list of plugins. Whatever changes a plan belongs in the scenario.");
            }
        }

        return own;
    }
}

/// <summary>The agency's choices for every report. Paths are relative to its file.</summary>
internal sealed class ReportDefaults
{
    public string? Agency { get; set; }

    public string? Logo { get; set; }

    public string? Templates { get; set; }

    public string? Language { get; set; }
}
