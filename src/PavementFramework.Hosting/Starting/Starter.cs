using PavementFramework.Engine;
using PavementFramework.Engine.Sections;
using PavementFramework.Hosting.Planning;
using PavementFramework.Hosting.Scenarios;
using PavementFramework.Hosting.Settings;
using PavementFramework.Inventory;
using PavementFramework.Inventory.Guessing;
using PavementFramework.Reporting;

namespace PavementFramework.Hosting.Starting;

/// <summary>How an inventory would be read.</summary>
/// <param name="Guess">The settings, and why.</param>
/// <param name="Given">The <c>inventory</c> settings that the user gave.</param>
/// <param name="Inventory">What that reading gives; null while the guess has questions.</param>
/// <param name="Map">Gives the sections under other settings, without reading the file again.</param>
internal sealed record Reading(InventoryGuess Guess, Setting Given, LoadedInventory? Inventory, Func<InventorySpec, LoadedInventory> Map);

/// <summary>A first scenario for an inventory, as written.</summary>
/// <param name="Policy">What the scenario asks for; null in a draft.</param>
/// <param name="Scenario">The scenario's full path.</param>
/// <param name="Catalog">The full path of its copy of the starter catalog.</param>
/// <param name="Unfinished">For a draft, the error that says which lines to complete.</param>
internal sealed record Start(StarterPolicy? Policy, string Scenario, string Catalog, InputException? Unfinished);

/// <summary>Writes a scenario for a user's own file, with a catalog beside it that is theirs to edit.</summary>
internal sealed class Starter(ProgramFolder program, ScenarioLoader loader)
{
    public const string ScenarioFile = "scenario.json";

    private const string CatalogFile = "catalog.json", Inventory = "inventory";

    public static string[] SheetSetting(string? sheet) => sheet is null ? [] : [$"{Inventory}.sheet={JsonText.Of(sheet)}"];

    /// <summary>Guesses how to read a file, and reads it so.</summary>
    /// <param name="file">The inventory's full path.</param>
    /// <param name="overrides">Settings under <c>inventory</c>, as for <c>--set</c>. The rest are guessed around them.</param>
    /// <param name="firstYear">The year in which the plan starts.</param>
    /// <param name="stop">Ends the reading early.</param>
    public Reading Read(string file, IReadOnlyList<string> overrides, int firstYear, CancellationToken stop = default)
    {
        if (!Path.Exists(file))
            throw new InputException(file, "there is no such file. Check its name and folder.");
        var layers = new ScenarioLayers(program, Environment.CurrentDirectory);
        foreach (string option in overrides.Append($"{Inventory}.file={JsonText.Of(file)}"))
            layers.AddOverride(option);
        if (layers.Root!.Members.FirstOrDefault(member => member.Key != Inventory).Value is { } other)
            throw other.Error("init takes only settings under inventory, such as inventory.columns.pci=Rating. Change the others in the scenario that it writes.");
        var given = layers.Root[Inventory]!;
        var guess = InventoryGuesser.Guess(new SettingsBinder().Bind<InventorySettings>(given).ToSpec(given, [], program) with { File = file }, firstYear, program.PciTables, stop);
        var map = InventoryLoader.Mapper(guess.Table, stop);
        if (guess.Questions.Count > 0)
            return new Reading(guess, given, null, map);
        var inventory = map(guess.Spec with { SkipBadRows = true });
        if (inventory.Skipped.Count > 0 && given["onBadRows"] is null)
        {
            guess.Spec = guess.Spec with { SkipBadRows = true };
            guess.Explain("onBadRows", $"leaves out {Wording.Count(inventory.Skipped.Count, "bad row")}, which the reports list. With \"refuse\", they stop the run instead");
        }

        return new Reading(guess, given, inventory, map);
    }

    /// <summary>Writes a scenario that runs, or else a draft with a line to complete for each question.</summary>
    public Start Write(Reading reading, string folder, CancellationToken stop = default)
    {
        using var output = new OutputSet(folder);
        string scenarioPath = output.PathOf(ScenarioFile), catalogPath = output.PathOf(CatalogFile);
        string shipped = reading.Guess.IsAirport ? "starter-airfield" : "starter-streets", catalog = File.ReadAllText(program.Catalogs()[shipped]);
        RefuseToReplace(scenarioPath, DraftSeal.IsUnbroken);
        RefuseToReplace(catalogPath, text => text == catalog);

        var text = new StarterText(reading, SettingParser.Parse(catalog, new SettingSource(CatalogFile, folder)), statesLanguage: program.Defaults.Report.Language is null);
        Study Trial(StarterPolicy policy, string[] overrides) => Load(text.Write(null, shipped, policy), overrides, reading, stop);
        var policy = reading.Inventory is { } inventory
            ? new PolicyChooser(inventory.Sections, reading.Guess.IsAirport, Trial, stop).Choose(reading.Guess.FirstYear)
            : null;
        string scenario = text.Write(folder, CatalogFile, policy);
        scenario = policy is null ? DraftSeal.Seal(scenario) : scenario;
        output.Add(CatalogFile, catalog);
        output.Add(ScenarioFile, scenario);
        output.Commit();
        return new Start(policy, scenarioPath, catalogPath, policy is null ? Unfinished(reading.Guess.Questions, scenarioPath, scenario) : null);
    }

    private static InputException Unfinished(IReadOnlyList<Question> questions, string path, string draft)
    {
        var inventory = SettingParser.Parse(draft, new SettingSource(path, ""))[Inventory]!;
        var lines = questions.Select(question => $"\n  line {inventory.Nearest(question.Setting).Line} ({question.Setting}): {question}");
        var options = questions.Select(question => $"--set {Inventory}.{question.Setting}=...");
        return new InputException(
            path,
            $"this is only a draft. Complete these lines, and run it:{string.Concat(lines)}\nOr run init again with {string.Join(" ", options)}, and it will choose targets and a budget too.");
    }

    private static void RefuseToReplace(string path, Func<string, bool> isUnedited)
    {
        if (Path.Exists(path) && !(File.Exists(path) && isUnedited(File.ReadAllText(path))))
            throw new InputException(path, "this file is already there and may hold your edits, so nothing was written. Delete it, or choose another folder with --out.");
    }

    private Study Load(string scenario, string[] overrides, Reading reading, CancellationToken stop)
    {
        var scratch = Directory.CreateTempSubdirectory("pavement-");
        try
        {
            string path = Path.Combine(scratch.FullName, ScenarioFile);
            File.WriteAllText(path, scenario);
            return loader.Load(path, overrides, reading.Map, stop);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }
}
