using System.Security.Cryptography;
using System.Text;
using PavementFramework.Hosting;
using PavementFramework.Reporting;

namespace PavementFramework.Workbench.Steering;

/// <summary>
/// All that the workbench writes for one scenario. Each step and each variant is a whole scenario layer, one folder down, so
/// that the same text serves as either.
/// </summary>
internal sealed class WorkFolder(string path)
{
    private const string StepsFolder = "steps", VariantsFolder = "variants", PlansFolder = "plans", OpenedFile = "opened.txt";

    public string Path => path;

    /// <summary>The layer of each change so far. The last is the current plan's.</summary>
    public List<string> Steps => [.. Layers(StepsFolder).Where(file => int.TryParse(NameOf(file), out _))];

    public List<string> Variants => Layers(VariantsFolder);

    public static string NameOf(string layer) => System.IO.Path.GetFileNameWithoutExtension(layer);

    /// <summary>A file's path as a layer states it.</summary>
    public string FromLayer(string file) => UserPath.From(Under(StepsFolder), file);

    public string Under(string name) => System.IO.Path.Combine(path, name);

    /// <summary>Notes which file the folder is for, so that it never shows one file's work under another's name.</summary>
    public void Claim(string file)
    {
        string note = Under(OpenedFile), relative = UserPath.From(path, file);
        if (Steps.Count == 0)
            Save("", OpenedFile, Encoding.UTF8.GetBytes(relative));
        else if (!File.Exists(note) || !File.ReadAllText(note).Equals(relative, StringComparison.OrdinalIgnoreCase))
            throw new InputException("--out", $"{path} holds work on another file. Choose another folder, or open that file.");
    }

    public string AddStep(string text)
    {
        int last = Steps is [.., var step] ? int.Parse(NameOf(step), null) : -1;
        return Save(StepsFolder, $"{last + 1:0000}.json", Encoding.UTF8.GetBytes(text));
    }

    public string AddVariant(string name, string text) => Variants.Exists(file => NameOf(file).Equals(name, StringComparison.OrdinalIgnoreCase))
        ? throw new InputException($"there is already a variant '{name}'. Give this one another name.")
        : Save(VariantsFolder, FileName.Checked($"{name}.json"), Encoding.UTF8.GetBytes(text));

    public string Variant(string name) => Variants.Find(file => NameOf(file) == name) ?? throw new InputException($"there is no variant '{name}'. Reload the page.");

    /// <summary>A plan is named by its content, so no layer's earlier plan is ever replaced.</summary>
    public string AddPlan(byte[] table) => Save(PlansFolder, $"{Convert.ToHexStringLower(SHA256.HashData(table))[..12]}.csv", table);

    private List<string> Layers(string folder) =>
        Directory.Exists(Under(folder)) ? [.. Directory.GetFiles(Under(folder), "*.json").Order(StringComparer.OrdinalIgnoreCase)] : [];

    private string Save(string folder, string name, byte[] content)
    {
        using var files = new OutputSet(Under(folder));
        files.Add(name, stream => stream.Write(content));
        return files.Commit()[0];
    }
}
