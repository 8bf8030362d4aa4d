using PavementFramework.Engine.Formulas;
using PavementFramework.Engine.Sections;

namespace PavementFramework.Engine.Scenarios;

/// <summary>One of the scenario's treatments: a plugin's physics and the settings that all types share.</summary>
internal sealed record TreatmentRule(string Name, Origin Origin, ITreatment Plugin)
{
    /// <summary>The value of <see cref="Per"/> for a price per section.</summary>
    public const string Each = "each";

    /// <summary>What <c>when</c> and a price formula may read beside fields.</summary>
    public static readonly string[] Variables = ["pci", "age", "year", YearsSinceTreatment, LastTreatmentYear, Formula.LastTreatment];

    private const string YearsSinceTreatment = "yearsSinceTreatment";
    private const string LastTreatmentYear = "lastTreatmentYear";

    /// <summary>What reports call it.</summary>
    public string Title { get => field ?? Name; init; }

    public Selector Selector { get; init; } = Selector.All;

    public double MinPci { get; init; }

    public double MaxPci { get; init; } = 100;

    public int LockYears { get; init; } = 1;

    /// <summary>The price of one <see cref="Unit"/>, in the price year's money.</summary>
    public required UnitCost UnitCost { get; init; }

    /// <summary>The field that the price is per, or <see cref="Each"/>.</summary>
    public string Per { get; init; } = FieldNames.Area;

    /// <summary>The unit that the price is per, such as <c>yd2</c>; empty for a count or a field of unknown unit.</summary>
    public string Unit { get; init; } = "m2";

    /// <summary>How much of the field makes one <see cref="Unit"/>: 0.836 for a price per yd2 of an area in m2.</summary>
    public double UnitSize { get; init; } = 1;

    public int? MaxRepeats { get; init; }

    public double FixedCost { get; init; }

    public string? Category { get; init; }

    public Payments Payments { get; init; } = Payments.AtOnce;

    public IReadOnlyList<ResourceUse> Uses { get; init; } = [];

    /// <summary>The index of the model that the section follows afterwards, or null for no change.</summary>
    public int? Model { get; init; }

    /// <summary>By index, its value straight after the work or null; empty if the work sets none.</summary>
    public IReadOnlyList<Formula?> Sets { get; init; } = [];

    /// <summary>Whether some formulas of <see cref="Variables"/> need to know which treatment came last, and when.</summary>
    public static (bool Treatment, bool Year) ReadsLast(IReadOnlyList<Formula> formulas) => (
        formulas.Any(formula => formula.Uses(Formula.LastTreatment)),
        formulas.Any(formula => formula.Uses(YearsSinceTreatment) || formula.Uses(LastTreatmentYear)));

    /// <summary>Whether a PCI lies within the window, or at most some points outside it.</summary>
    public bool WindowAdmits(double pci, double points = 0) => pci >= MinPci - points - Pci.Tolerance && pci <= MaxPci + points + Pci.Tolerance;

    /// <summary>How many points a PCI lies outside the window.</summary>
    public double Outside(double pci) => Math.Abs(pci - Math.Clamp(pci, MinPci, MaxPci));
}

/// <summary>How much of a resource a treatment takes.</summary>
/// <param name="Resource">The index in <see cref="Scenario.Resources"/>.</param>
/// <param name="PerProject">Taken once for each project treated.</param>
/// <param name="PerSection">A formula of fields, taken for each section treated; or null.</param>
internal sealed record ResourceUse(int Resource, double PerProject, Formula? PerSection);
