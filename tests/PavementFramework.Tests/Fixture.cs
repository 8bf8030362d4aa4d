namespace PavementFramework.Tests;

internal static class Fixture
{
    /// <summary>A fixture plugin's assembly, built beside the tests in the same configuration.</summary>
    public static string Plugin(string name)
    {
        var own = new DirectoryInfo(AppContext.BaseDirectory);
        return Path.Combine(own.Parent.Parent.FullName, name, own.Name, name + ".dll").Replace('\\', '/');
    }

    /// <summary>Writes a small valid scenario, then one that extends it with the given members from its line 2 on.</summary>
    public static string Scenario(this Workspace workspace, string members = "", string sections = "id,area,pci,class\nA,100,80,main\nB,200,60,side\nC,300,40,side\n")
    {
        workspace.Write("sections.csv", sections);
        workspace.Write("base.json", """
            {
              "horizon": { "firstYear": 2030, "years": 3 },
              "inventory": { "file": "sections.csv" },
              "models": { "all": { "type": "linear", "lossPerYear": 2 } },
              "treatments": { "overlay": { "type": "reset", "unitCost": 10, "lockYears": 2 } },
              "budget": { "annual": 3000 },
              "solver": "benefit-cost"
            }
            """);
        return workspace.Write("scenario.json", $"{{ \"extends\": [\"base.json\"],\n{members}\n}}");
    }
}
