using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Sections;
using PavementFramework.Engine.Simulation;
using PavementFramework.Engine.Solving;

namespace PavementFramework.Testing.Solving;

/// <summary>Small invented problems, made without any plugin. The budgets bind in all of them.</summary>
internal static class SampleProblems
{
    private const int Overlay = 1;

    /// <summary>Problems with few enough plans to try them all.</summary>
    public static Problem[] Tiny() => Problems(
        Streets("3 sections under an annual budget", 3, 2),
        Streets("3 sections at least cost for a mean PCI", 3, 2) with { Objective = ObjectiveKind.MinCost, Targets = [Target(TargetKind.MinMeanPci, double.NaN, 72)] });

    public static Problem[] Small() => Problems(
        Streets("8 sections under an annual budget", 8, 4),
        Streets("6 sections with a target out of reach", 6, 3) with { Objective = ObjectiveKind.MinCost, Targets = [Target(TargetKind.MinMeanPci, 99, 99, 99)] },
        Streets("6 sections under every kind of rule", 6, 4) with
        {
            Budgets = [new Budget(null, [15000, 15000, 15000, 15000], CarryOver: true, Total: 52000), new Budget("preventive", [4000, 4000, 4000, 4000])],
            Resources = [new Resource("nights", [1, 1, 1, 1])],
            Targets = [Target(TargetKind.MinSectionPci, double.NaN, double.NaN, double.NaN, 45)],
            Committed = [new Commitment(0, 1, Overlay, "committed")],
            Closed = [new Closure(Selector.All, [2], "closed")],
        });

    private static Problem[] Problems(params Scenario[] scenarios) => Array.ConvertAll(scenarios, scenario => new Problem(new Network(scenario with
    {
        Treatments = [.. scenario.Treatments.Select((rule, t) => t == Overlay && scenario.Resources.Count > 0 ? rule with { Uses = [new ResourceUse(0, 1, null)] } : rule)],
    })));

    private static Target Target(TargetKind kind, params double[] level) => new("target", kind, Selector.All, level, "targets");

    private static Scenario Streets(string name, int count, int years)
    {
        double[] areas = [.. Enumerable.Range(0, count).Select(s => 400.0 + s * 370 % 900)];
        var model = new FunctionModel(age => 100 * Math.Exp(-age / 25));
        return new Scenario
        {
            Name = name,
            FirstYear = 2030,
            Years = years,
            Economics = new Economics { PriceYear = 2030, PriceIndex = [.. Enumerable.Range(0, years).Select(year => Math.Pow(1.03, year))], DiscountRate = 0.04 },
            Sections = new SectionTable
            {
                Ids = [.. Enumerable.Range(1, count).Select(s => $"S{s}")],
                Areas = areas,
                Fields = [new NumberField(FieldNames.Area, areas), new NumberField(FieldNames.Pci, [.. Enumerable.Range(0, count).Select(s => 48.0 + s * 17 % 43)])],
                Locate = s => $"row {s + 1}",
            },
            Models = [new ModelRule("all", Fakes.OriginOf("all"), _ => model)],
            Treatments =
            [
                new TreatmentRule("seal", Fakes.OriginOf("seal"), new Lift(6)) { UnitCost = new UnitCost(4), MinPci = 60, LockYears = 2, Category = "preventive" },
                new TreatmentRule("overlay", Fakes.OriginOf("overlay"), new Lift(35)) { UnitCost = new UnitCost(20), MaxPci = 70, LockYears = 3 },
            ],
            Budgets = [new Budget(null, [.. Enumerable.Repeat(17000.0, years)])],
        };
    }

    private sealed class Lift(double points) : ITreatment
    {
        public TreatmentEffect Apply(TreatmentContext before)
        {
            double pci = Math.Min(100, before.Pci + points);
            return new(pci, before.Curve.AgeOf(pci));
        }
    }
}
