using System.Text.Json;

namespace PavementFramework.TestKit;

/// <summary>
/// A row of square sections, 1,000 m2 each, whose figures can be worked out by hand: each loses 4 points a year, a seal adds 6
/// between PCI 70 and 85, and an overlay renews a section at 62 or below.
/// </summary>
public static class Town
{
    /// <summary>Each square's side in degrees, about 33 m on the equator.</summary>
    private const double Side = 0.0003;

    /// <summary>Writes the inventory and the scenario, and returns the scenario's path.</summary>
    /// <param name="workspace">Where.</param>
    /// <param name="sections">Their ids and PCIs.</param>
    /// <param name="settings">Further members of the scenario, which are laid over the usual ones.</param>
    public static string Write(Workspace workspace, IEnumerable<(string Id, double Pci)> sections, string settings = "")
    {
        static double[][][] Square(double x) => [[[x, 0], [x, Side], [x + Side, Side], [x + Side, 0], [x, 0]]];
        var features = sections.Select((s, i) => new
        {
            type = "Feature",
            properties = new { id = s.Id, pci = s.Pci, area = 1000, use = i % 2 == 0 ? "street" : s.Id },
            geometry = new { type = "Polygon", coordinates = Square(i * Side) },
        });
        workspace.Write("town.geojson", JsonSerializer.Serialize(new { type = "FeatureCollection", features }));
        workspace.Write("town.json", """
            {
              "name": "Town",
              "horizon": { "firstYear": 2030, "years": 4 },
              "economics": { "currency": "USD" },
              "inventory": { "file": "town.geojson" },
              "models": { "all": { "type": "linear", "lossPerYear": 4 } },
              "treatments": {
                "seal": { "type": "jump", "b": 6, "age": "match", "unitCost": 2, "minPci": 70, "maxPci": 85, "lockYears": 4 },
                "overlay": { "type": "reset", "unitCost": 30, "maxPci": 62, "lockYears": 4 }
              },
              "objective": "max-condition",
              "solver": "benefit-cost"
            }
            """);
        return workspace.Write("scenario.json", $$"""{ "formatVersion": 1, "extends": ["town.json"], {{settings}} }""");
    }
}
