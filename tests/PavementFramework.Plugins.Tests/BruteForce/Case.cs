using System.Text.Json;
using System.Text.Json.Serialization;

namespace PavementFramework.Plugins.Tests.BruteForce;

[Flags]
public enum Rules
{
    None = 0,
    MeanTarget = 1 << 0,
    GroupMean = 1 << 1,
    Floor = 1 << 2,
    Share = 1 << 3,
    CarryOver = 1 << 4,
    Total = 1 << 5,
    Category = 1 << 6,
    Resource = 1 << 7,
    Committed = 1 << 8,
    Closed = 1 << 9,
    Projects = 1 << 10,
    MaxRepeats = 1 << 11,
    FixedCost = 1 << 12,
    PriceTable = 1 << 13,
    UserCost = 1 << 14,
    Tail = 1 << 15,
    When = 1 << 16,
    ModelChange = 1 << 17,
    LastTreatment = 1 << 18,
    Slowdown = 1 << 19,
    Match = 1 << 20,
}

internal sealed record Section(string Id, double Area, double Pci, bool IsMain, double Weight, string Project, bool WasTreated);

internal sealed record Treatment(string Name, string Type, double Effect, double Price, double MinPci, double MaxPci, int Lock);

/// <summary>A small random scenario: a seal, a slurry and an overlay on a few sections, under the rules asked for.</summary>
internal sealed class Case
{
    public const int FirstYear = 2030;

    public Case(int seed, Rules rules, int? sections = null)
    {
        var random = new Random(seed);
        (Rules, Years, MinCost) = (rules, random.Next(2, 5), random.Next(2) == 0 && (rules & Rules.Tail) == 0);
        Sections = [.. Enumerable.Range(0, sections ?? (Years == 4 ? 3 : 4)).Select(i => new Section(
            $"S{i}",
            100 * random.Next(1, 5),
            5 * random.Next(8, 19),
            i == 0 || random.Next(2) == 0,
            random.Next(1, 3),
            Has(Rules.Projects) && i < 2 ? "P" : "",
            Has(Rules.LastTreatment) && random.Next(2) == 0))];
        Treatments =
        [
            new("seal", "jump", random.Next(2, 9), random.Next(1, 4), 5 * random.Next(8, 13), 5 * random.Next(17, 21), random.Next(1, 3)),
            new("slurry", "life-extension", random.Next(2, 6), random.Next(4, 9), 50, 80, random.Next(1, 4)),
            new("overlay", "reset", 5 * random.Next(17, 21), random.Next(15, 30), 0, 5 * random.Next(12, 16), random.Next(2, 4)),
        ];

        // Every budget must be able to pay for the committed seal, on a whole project too.
        if (Has(Rules.Committed))
            Treatments[0] = Treatments[0] with { Price = 1.5 };
        Budget = [.. Enumerable.Range(0, Years).Select(_ => 100.0 * random.Next(15, 80))];
        Level = Math.Round(Sections.Sum(s => s.Area * s.Weight * s.Pci) / Sections.Sum(s => s.Area * s.Weight)) + random.Next(-8, 6);
        (ClosedYear, CommittedYear) = (random.Next(Years), random.Next(Years));
        if (MinCost && (rules & (Rules.GroupMean | Rules.Floor | Rules.Share | Rules.UserCost)) == 0)
            Rules |= Rules.MeanTarget;
    }

    public Rules Rules { get; }

    public int Years { get; }

    public bool MinCost { get; }

    public Section[] Sections { get; }

    public Treatment[] Treatments { get; }

    public double[] Budget { get; }

    /// <summary>The PCI around which the targets are set.</summary>
    public double Level { get; }

    /// <summary>The year in which the second section is closed.</summary>
    public int ClosedYear { get; }

    /// <summary>The year in which the first section is committed to a seal.</summary>
    public int CommittedYear { get; }

    public bool Has(Rules rule) => (Rules & rule) != 0;

    public string Write(Workspace workspace)
    {
        workspace.Write("sections.csv", "id,area,pci,class,weight,project,lastTreatment,lastTreatmentYear\n" + string.Concat(Sections.Select(s =>
            FormattableString.Invariant($"{s.Id},{s.Area},{s.Pci},{(s.IsMain ? "main" : "side")},{s.Weight},{s.Project},{(s.WasTreated ? $"overlay,{FirstYear - 1}" : ",")}\n"))));
        var main = new { @class = "main" };
        var scenario = new
        {
            horizon = new { firstYear = FirstYear, years = Years, tailYears = If(Rules.Tail, 3) },
            economics = new { inflation = 0.05, discountRate = 0.08, userCost = If(Rules.UserCost, "area * 0.004 * (100 - pci)^2") },
            inventory = new { file = "sections.csv" },
            models = new
            {
                main = new { type = "sun", match = main, alpha = 12, beta = 1.1 },
                side = new { type = "linear", lossPerYear = 2.5 },
                overlaid = If(Rules.ModelChange, new { type = "linear", lossPerYear = 4 }),
            },
            treatments = Treatments.ToDictionary(t => t.Name, Settings),
            budget = new
            {
                annual = Budget.Index().ToDictionary(b => $"{FirstYear + b.Index}", b => b.Item),
                carryOver = Has(Rules.CarryOver),
                total = If(Rules.Total, 0.6 * Budget.Sum()),
                categories = If(Rules.Category, new { light = new { annual = 1500, carryOver = Years % 2 == 0 } }),
            },
            resources = If(Rules.Resource, new { nights = new { annual = 4 } }),
            objective = MinCost ? "min-cost" : "max-condition",
            targets = new
            {
                all = If(Rules.MeanTarget, new { minMeanPci = Level }),
                group = If(Rules.GroupMean, new { match = main, minMeanPci = Last(Level) }),
                floor = If(Rules.Floor, new { when = "class = 'main'", minSectionPci = Level - 15 }),
                share = If(Rules.Share, new { maxShareBelow = new { pci = Level - 3, share = Last(0.3) } }),
            },
            committed = If(Rules.Committed, new[] { new { section = "S0", year = FirstYear + CommittedYear, treatment = "seal" } }),
            closed = If(Rules.Closed, new[] { new { match = new { id = "S1" }, years = new[] { FirstYear + ClosedYear } } }),
            projects = If(Rules.Projects, new { groupBy = "project" }),
            solvers = new { scan = new { type = "idp-pruned", search = "scan" } },
        };
        return workspace.Write("scenario.json", JsonSerializer.Serialize(scenario, WithoutNulls));
    }

    private static JsonSerializerOptions WithoutNulls { get; } = new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    private object If(Rules rule, object value) => Has(rule) ? value : null;

    private Dictionary<string, double> Last(double value) => new() { [$"{FirstYear + Years - 1}"] = value };

    private Dictionary<string, object> Settings(Treatment t)
    {
        var settings = new Dictionary<string, object>
        {
            ["type"] = t.Type,
            [t.Type switch { "jump" => "b", "reset" => "pci", _ => "years" }] = t.Effect,
            ["unitCost"] = t.Price,
            ["minPci"] = t.MinPci,
            ["maxPci"] = t.MaxPci,
            ["lockYears"] = t.Lock,
        };
        (string Treatment, Rules Rule, string Key, object Value)[] extras =
        [
            ("seal", Rules.Slowdown, "drr", 0.6),
            ("seal", Rules.Slowdown, "drrYears", 2),
            ("seal", Rules.Slowdown, "recovery", Years % 2 == 0 ? "rewind" : "linear"),
            ("seal", Rules.MaxRepeats, "maxRepeats", 1),
            ("seal", Rules.Category, "category", "light"),
            ("seal", Rules.PriceTable, "unitCost", FormattableString.Invariant($"{t.Price} * pci / 100")),
            ("slurry", Rules.Category, "category", "light"),
            ("slurry", Rules.Match, "match", new { @class = "side" }),
            ("slurry", Rules.When, "when", "lastTreatment <> 'seal' and yearsSinceTreatment >= 2 and area * pci >= 10000"),
            ("slurry", Rules.Resource, "uses", new { nights = "area / 100" }),
            ("slurry", Rules.FixedCost, "fixedCost", 400),
            ("overlay", Rules.Resource, "uses", new { nights = 3 }),
            ("overlay", Rules.FixedCost, "fixedCost", 700),
            ("overlay", Rules.ModelChange, "model", "overlaid"),
            ("overlay", Rules.PriceTable, "unitCost", new[] { new[] { 40, t.Price + 10 }, [70, t.Price - 5] }),
        ];
        foreach (var extra in extras.Where(e => e.Treatment == t.Name && Has(e.Rule)))
            settings[extra.Key] = extra.Value;
        return settings;
    }
}
