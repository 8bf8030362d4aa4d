using PavementFramework.Engine.Auditing;
using PavementFramework.Hosting.Planning;

namespace PavementFramework.Plugins.Tests;

/// <summary>One section under one model and treatment, loaded as a user's would be.</summary>
internal static class OneSection
{
    public const string Linear = """ "type": "linear", "lossPerYear": 4 """;

    public static string Scenario(this Workspace workspace, string model, string treatment = """ "type": "reset" """, string sections = "id,area,pci\nA,1,60\n")
    {
        workspace.Write("sections.csv", sections);
        return workspace.Write("scenario.json", $$"""
            {
              "horizon": { "firstYear": 2030, "years": 4 },
              "inventory": { "file": "sections.csv" },
              "models": { "only": { {{model}} } },
              "treatments": { "work": { "unitCost": 1, {{treatment}} } }
            }
            """);
    }

    public static ICurve Curve(this Workspace workspace, string model, string sections = "id,area,pci\nA,1,60\n") =>
        Workspace.Load(workspace.Scenario(model, sections: sections)).Network.Sections[0].Simulator.Models[0].InYear(0);

    /// <summary>The year-end PCIs, to six decimals, with the treatment in the first year.</summary>
    public static double[] Treated(this Workspace workspace, string model, string treatment, string sections = "id,area,pci\nA,1,60\n")
    {
        var plan = new Plan(1, 4) { [0, 0] = 0 };
        return [.. Replayer.Replay(Workspace.Load(workspace.Scenario(model, treatment, sections)).Network, plan).EndPci.Select(pci => Math.Round(pci, 6))];
    }

    public static Study Study(this Workspace workspace, string model, string sections) => Workspace.Load(workspace.Scenario(model, sections: sections));
}
