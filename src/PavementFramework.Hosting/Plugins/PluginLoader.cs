using System.Collections.Concurrent;

namespace PavementFramework.Hosting.Plugins;

/// <summary>Loads plugin assemblies, each into a context of its own that shares only the contracts with the host.</summary>
/// <param name="program">Tells the shipped plugins from others; null where there is no installed program.</param>
internal sealed class PluginLoader(ProgramFolder? program)
{
    // An assembly cannot be unloaded, so a process loads each file once.
    private static readonly ConcurrentDictionary<(string Path, bool IsShipped), Lazy<PluginType[]>> Loaded = new();

    private static readonly (Type Contract, PluginKind Kind)[] Contracts =
        [(typeof(IDeteriorationModel), PluginKind.Model), (typeof(ITreatment), PluginKind.Treatment), (typeof(ISolver), PluginKind.Solver)];

    /// <summary>The plugin types in an assembly, or in the plugin assemblies of a folder and its subfolders one level down.</summary>
    public IEnumerable<PluginType> Load(string path)
    {
        if (File.Exists(path))
            return LoadAssembly(path);
        if (!Directory.Exists(path))
            throw new PluginException($"the plugin {path} does not exist. Build it with 'dotnet build', or correct the path; it is relative to the file that states it.");
        var assemblies = Directory.GetDirectories(path).Prepend(path).Order(StringComparer.Ordinal).SelectMany(AssembliesIn).ToList();
        return assemblies.Count > 0
            ? assemblies.SelectMany(LoadAssembly).ToList()
            : throw new PluginException($"the folder {path} holds no plugin. Build the plugin with 'dotnet build', and name its .dll or the folder that holds it.");
    }

    /// <summary>The assembly named as its folder is or, failing that, each one that is built against the contracts.</summary>
    private static IEnumerable<string> AssembliesIn(string folder)
    {
        string main = Path.Combine(folder, Path.GetFileName(Path.TrimEndingDirectorySeparator(folder)) + ".dll");
        return File.Exists(main) ? [main] : Directory.GetFiles(folder, "*.dll").Order(StringComparer.Ordinal).Where(PluginManifest.UsesContracts);
    }

    private PluginType[] LoadAssembly(string path)
    {
        var key = (Path: path, IsShipped: program?.Holds(path) == true);
        try
        {
            return Loaded.GetOrAdd(key, static k => new(() => Inspect(k.Path, k.IsShipped))).Value;
        }
        catch (PluginException)
        {
            Loaded.TryRemove(key, out _);
            throw;
        }
    }

    private static PluginType[] Inspect(string path, bool isShipped)
    {
        PluginManifest.Check(path);
        try
        {
            var assembly = McMaster.NETCore.Plugins.PluginLoader
                .CreateFromAssemblyFile(path, sharedTypes: [typeof(PluginAttribute)])
                .LoadDefaultAssembly();
            var file = new PluginFile(path, assembly.GetName().Version?.ToString(3) ?? "", isShipped);
            PluginType[] types = [.. assembly.GetExportedTypes().Where(t => t.IsDefined(typeof(PluginAttribute), inherit: false)).Select(t => Describe(t, file))];
            return types.Length > 0
                ? types
                : throw new PluginException($"{path} has no plugin types. A plugin is a public class with [Plugin(\"name\", \"description\")] that implements IDeteriorationModel, ITreatment or ISolver.");
        }
        catch (Exception fault) when (fault is not PluginException)
        {
            throw new PluginException($"the plugin {path} could not be loaded: {fault.Message.Trim()} Build it again, and keep it with the other files of its build folder.", fault);
        }
    }

    private static PluginType Describe(Type type, PluginFile file) => Contracts.Where(c => c.Contract.IsAssignableFrom(type)).ToList() is [var only]
        ? new PluginType(type, only.Kind, file)
        : throw new PluginException($"{file.Path}: {type.Name} is marked [Plugin], so it must implement exactly one of IDeteriorationModel, ITreatment and ISolver. Send this message to the plugin's author.");
}
