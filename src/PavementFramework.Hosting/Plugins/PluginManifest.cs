using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.Loader;

namespace PavementFramework.Hosting.Plugins;

/// <summary>
/// Checks a plugin file before any of its code is loaded. Left to the runtime, a newer contract fails with a puzzling message,
/// and a missing dependency silently gets the host's copy or fails in the middle of a run.
/// </summary>
internal static class PluginManifest
{
    private static readonly System.Reflection.AssemblyName Contracts = typeof(PluginAttribute).Assembly.GetName();

    public static bool UsesContracts(string path) => References(path)?.Any(r => r.Name == Contracts.Name) == true;

    public static void Check(string path)
    {
        var references = References(path) ?? throw Corrupt(path);
        foreach (var (name, version) in references)
        {
            if (name == Contracts.Name && version > Contracts.Version)
                throw new PluginException($"the plugin {path} was built against version {version.ToString(3)} of the plugin contract, and this program has {Contracts.Version!.ToString(3)}. Install a newer Pavement Framework, or build the plugin against this one.");
            if (name != Contracts.Name && !IsIn(Path.GetDirectoryName(path)!, name) && !IsOfDotNet(name))
                throw new PluginException($"the plugin {path} needs {name}.dll, which is not beside it. Copy the plugin's whole build folder, not its .dll alone.");
        }
    }

    private static bool IsIn(string folder, string assembly) => File.Exists(Path.Combine(folder, assembly + ".dll"));

    /// <summary>A download keeps .NET's own assemblies inside the program's file, so there is no folder to look in.</summary>
    private static bool IsOfDotNet(string assembly)
    {
        try
        {
            return !IsIn(AppContext.BaseDirectory, assembly) && AssemblyLoadContext.Default.LoadFromAssemblyName(new(assembly)) is not null;
        }
        catch (FileNotFoundException)
        {
            return false;
        }
    }

    /// <summary>The assemblies that a file refers to; null for a native library.</summary>
    private static List<Reference>? References(string path)
    {
        try
        {
            using var file = new PEReader(File.OpenRead(path));
            if (!file.HasMetadata)
                return null;
            var metadata = file.GetMetadataReader();
            var references = new List<Reference>();
            foreach (var handle in metadata.AssemblyReferences)
            {
                var reference = metadata.GetAssemblyReference(handle);
                references.Add(new(metadata.GetString(reference.Name), reference.Version));
            }

            return references;
        }
        catch (BadImageFormatException)
        {
            throw Corrupt(path);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new PluginException($"the plugin {path} cannot be read: {fault.Message} Check your rights to it.", fault);
        }
    }

    private static PluginException Corrupt(string path) => new($"the plugin {path} is corrupt, or is not a .NET assembly. Build or copy it again.");

    private sealed record Reference(string Name, Version Version);
}
