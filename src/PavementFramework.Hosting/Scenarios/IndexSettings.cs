using System.ComponentModel;
using PavementFramework.Engine;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Hosting.Settings;
using PavementFramework.Inventory.Sections;

namespace PavementFramework.Hosting.Scenarios;

internal sealed record IndexSettings
{
    [Description("What reports call it, with its unit, such as \"Roughness (IRI, m/km)\".")]
    public string? Title { get; init; }

    [Description("Its value at the end of a year, as a formula of pci, age, year, the indices and the section's fields. The default is no change.")]
    [Schema("""{ "type": ["string", "number"] }""")]
    public Setting? Next { get; init; }

    [Description("Its opening value for a section whose field of this name is blank or absent.")]
    public double? Default { get; init; }

    [Description("Marks figures here as assumed in reports: true, or a sentence that says which.")]
    [Schema(Note.Schema)]
    public Setting? Assumed { get; init; }

    /// <summary>Refuses a name that a formula could not read, or would read as something else.</summary>
    public static void CheckNames(Setting? indices)
    {
        var taken = TreatmentRule.Variables.Concat(RowFields.Own).Append("matchedAge").Select(Names.Fold).ToHashSet();
        foreach (var (name, index) in indices?.Members ?? [])
        {
            if (name.Length == 0 || !char.IsLetter(name[0]) || !name.All(letter => char.IsLetterOrDigit(letter) || letter == '_'))
                throw index.Error("formulas read an index by its name, so that must start with a letter, and hold only letters, digits and underscores.");
            if (!taken.Add(Names.Fold(name)))
                throw index.Error($"the name '{name}' already means something else in formulas. Give the index another.");
        }
    }

    public IndexRule ToRule(string name, SettingsBinder binder) =>
        new(name, Next is null ? null : binder.Formula(Next, binder.WithIndices(Economics.UserCostVariables)), Default) { Title = Title, Assumed = Note.Read(Assumed) };
}
