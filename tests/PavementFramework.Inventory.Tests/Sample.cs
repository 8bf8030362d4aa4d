using System.Text;
using PavementFramework.Engine.Formulas;
using PavementFramework.Engine.Sections;

namespace PavementFramework.Inventory.Tests;

/// <summary>A scratch folder for a test's files, with short ways to load them.</summary>
public abstract class Sample : IDisposable
{
    protected string Folder { get; } = Directory.CreateTempSubdirectory("pavement-").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Maps fields from "field: column", "id: a + b", "field: =formula" or "field: #constant".</summary>
    internal static Dictionary<string, ColumnSource> Map(params string[] entries) => entries
        .Select(entry => entry.Split(": ", 2))
        .ToDictionary(entry => entry[0], entry => entry[1] switch
        {
            ['=', .. var formula] => new ColumnSource { Formula = Formula.Parse(formula, entry[0]) },
            ['#', .. var value] => new ColumnSource { Value = value },
            var names => new ColumnSource { Columns = names.Split(" + ") },
        });

    internal static LoadedInventory Load(InventorySpec spec) => InventoryLoader.Load(spec, TestContext.Current.CancellationToken);

    internal static string Refusal(InventorySpec spec) => Assert.Throws<InputException>(() => Load(spec)).Message;

    internal static double?[] Numbers(LoadedInventory inventory, string field) =>
        [.. Enumerable.Range(0, inventory.Sections.Count).Select(inventory.Sections.Find(field)!.Number)];

    internal static string?[] Texts(LoadedInventory inventory, string field) =>
        [.. Enumerable.Range(0, inventory.Sections.Count).Select(inventory.Sections.Find(field)!.Text)];

    internal InventorySpec Save(string text, string name = "sections.csv") => Save(Encoding.UTF8.GetBytes(text), name);

    internal InventorySpec Save(byte[] bytes, string name = "sections.csv")
    {
        string path = Path.Combine(Folder, name);
        File.WriteAllBytes(path, bytes);
        return new InventorySpec { File = path };
    }
}
