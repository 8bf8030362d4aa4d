using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Sections;

namespace PavementFramework.Engine.Simulation;

/// <summary>Works out how a section opens the first year from what the inventory says of it.</summary>
internal sealed class OpeningState(Scenario scenario, bool keepsLastYear)
{
    private readonly Field? pci = scenario.Sections.Find(FieldNames.Pci);
    private readonly Field? surveyDate = scenario.Sections.Find(FieldNames.SurveyDate);
    private readonly Field? constructionYear = scenario.Sections.Find(FieldNames.ConstructionYear);
    private readonly Field? lastTreatment = scenario.Sections.Find(FieldNames.LastTreatment);
    private readonly Field? lastTreatmentYear = scenario.Sections.Find(FieldNames.LastTreatmentYear);
    private readonly Dictionary<string, int> locks = scenario.Treatments
        .DistinctBy(t => t.Name, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(t => t.Name, t => t.LockYears, StringComparer.OrdinalIgnoreCase);

    public SectionState Of(int section, Curve curve)
    {
        var state = pci?.Number(section) is { } surveyed ? FromSurvey(section, surveyed, curve) : FromConstruction(section, curve);
        if (lastTreatmentYear?.Number(section) is not { } year)
            return state;
        int lockYears = lastTreatment?.Text(section) is { } name ? locks.GetValueOrDefault(name) : 0;
        return state with
        {
            FreeFrom = (short)(lockYears == 0 ? 0 : Math.Clamp((int)year + lockYears - scenario.FirstYear, 0, scenario.Years)),
            LastYear = (short)(keepsLastYear ? year : 0),
        };
    }

    private SectionState FromSurvey(int section, double surveyed, Curve curve)
    {
        double age = curve.AgeOf(surveyed);
        double elapsed = Math.Max(0, scenario.FirstYear - surveyDate?.Number(section) ?? 0);
        return new SectionState(Math.Max(0, surveyed - curve.Loss(age, elapsed)), age + elapsed);
    }

    private SectionState FromConstruction(int section, Curve curve)
    {
        double built = constructionYear?.Number(section)
            ?? throw scenario.Sections.Error(section, "there is neither a pci nor a constructionYear. Give one of them.");
        double age = scenario.FirstYear - built;
        return age >= 0
            ? new SectionState(curve.PciAt(age), age)
            : throw scenario.Sections.Error(section, $"constructionYear {built} is after the plan's first year, {scenario.FirstYear}. Correct it, give a pci, or start the horizon later.");
    }
}
