using System.Text.Json;
using PavementFramework.Engine.Results;
using PavementFramework.Hosting.Plugins;
using PavementFramework.Hosting.Scenarios;
using PavementFramework.Hosting.Settings;

namespace PavementFramework.Cli;

/// <summary>What <c>plugins list</c> prints.</summary>
internal static class PluginList
{
    public static void Print(Terminal terminal, PluginCatalog plugins)
    {
        foreach (var (kind, shared) in ScenarioSchema.SharedSettings)
        {
            foreach (var type in plugins.NamesOf(kind).Select(name => plugins.Find(kind, name)!))
            {
                terminal.Line($"{kind.Word()} {type.Name}: {type.Description}");
                terminal.Line($"  From {(type.File.IsShipped ? $"{type.File.Name} {type.File.Version}, which ships with the program" : $"{type.File.Path} {type.File.Version}, outside the program")}.");
                PrintSettings(terminal, type.Ask(() => type.Properties.Select(Row).ToList()));
            }
            if (SettingProperty.Of(shared) is [_, ..] keys)
            {
                terminal.Line($"Every {kind.Word()} also takes:");
                PrintSettings(terminal, [.. keys.Select(Row)]);
            }
        }
    }

    private static void PrintSettings(Terminal terminal, List<string[]> rows)
    {
        if (rows.Count > 0)
            terminal.Table(["Setting", "Default", "Values", "Meaning"], rows, indent: "  ");
        terminal.Line();
    }

    private static string[] Row(SettingProperty setting) =>
        [setting.Key, setting.IsRequired ? "required" : setting.Default?.ToString() ?? (setting.HasDefaultItems ? "built in" : "none"), Values(setting), setting.Description ?? ""];

    private static string Values(SettingProperty setting) => setting switch
    {
        { Choices.Count: > 0 } => string.Join(", ", setting.Choices),
        { Range: { } range } => SettingProperty.Describe(range),
        { Type: var type } when type == typeof(Setting) || type == typeof(JsonElement) => "",
        { Type: var type } when type == typeof(IFormula) => "a formula",
        { Type: var type } when type == typeof(bool) => "true, false",
        { Type: var type } when type == typeof(string) => "text",
        { Type: var type } when type.IsSubclassOf(typeof(FileSystemInfo)) => "a path",
        { Type.IsValueType: true } => "a number",
        _ => SettingsBinder.ElementOf(setting.Type) is null ? "an object" : "a list",
    };
}
