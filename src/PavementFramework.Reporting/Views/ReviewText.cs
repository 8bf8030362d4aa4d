using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Results;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Reporting.Writing;

namespace PavementFramework.Reporting.Views;

/// <summary>Objections to a plan, and the causes of its missed targets, each as a few sentences.</summary>
internal sealed class ReviewText(Scenario scenario, Display display)
{
    public string Heading(Objection objection) => display.Say($"objection.{objection.Kind.Word()}");

    public string Of(Objection objection) => display.Say($"objection.{objection.Kind.Word()}.text", new
    {
        objection.Setting,
        Total = objection.Count,
        Share = display.Percent(objection.Share, objection.Share < 0.1 ? 1 : 0),
        Amount = display.RoundMoney(objection.Amount),
        Yearly = objection.Yearly is { } cut ? display.Money(Math.Floor(cut)) : null,
        Pci = display.Plain(objection.Pci),
        Points = display.Pci(objection.Points.Average),
        FinalPoints = objection.Points.Final > objection.Points.Average ? display.Pci(objection.Points.Final) : null,
        Reached = objection.Reached.Select(Reached).ToArray(),
        Treatment = objection.Treatment is { } t ? scenario.Treatments[t].Title : null,
        Year = scenario.FirstYear + objection.Year,
        objection.Examples,
    });

    /// <summary>The remark on a funding case, with its causes; null if it has none.</summary>
    public string? Of(FundingCase funding) =>
        funding.Remark is { } remark ? string.Join(' ', [display.Say($"case.remark.{remark.Word()}"), .. InOneParagraph(funding.Causes)]) : null;

    public string Of(Cause cause) => Of(cause, leads: true);

    /// <summary>Only a target's first cause says when that target is missed.</summary>
    public IEnumerable<string> InOneParagraph(IReadOnlyList<Cause> causes) =>
        causes.Select((cause, place) => Of(cause, leads: place == 0 || (causes[place - 1].Target, causes[place - 1].Year) != (cause.Target, cause.Year)));

    private string Reached(TargetYear check) => display.Say("objection.reached", new
    {
        Target = check.Target.Name,
        Year = scenario.FirstYear + check.Year,
        Share = check.Target.Kind == TargetKind.MaxShareBelow ? display.Percent(check.Value, 2) : null,
        IsMean = check.Target.Kind == TargetKind.MinMeanPci,
        Pci = check.Target.Kind == TargetKind.MaxShareBelow ? display.Plain(check.Target.Threshold) : display.Pci(check.Value),
    });

    private string Of(Cause cause, bool leads)
    {
        // Rounded up, so that the amount printed is enough.
        string Amount(double more) => cause.Kind == CauseKind.Resource ? display.Plain(Math.Ceiling(100 * more - 1e-6) / 100) : display.Money(Math.Ceiling(more - 1e-6));
        var years = cause.More.Select(more => display.Say("cause.more", new { Amount = Amount(more.Amount), Year = scenario.FirstYear + more.Year }));
        return display.Say($"cause.{cause.Kind.Word()}", new
        {
            cause.Setting,
            cause.Target,
            Leads = leads,
            Year = scenario.FirstYear + cause.Year,
            Section = cause.Section is { } section ? scenario.Sections.Ids[section] : null,
            Treatment = cause.Remedy is { } remedy ? scenario.Treatments[remedy.Treatment].Title : null,
            WorkYear = scenario.FirstYear + cause.Remedy?.Year,
            Pci = display.Pci(cause.Pci),
            ProjectPci = cause.ProjectPci is { } mean ? display.Pci(mean) : null,
            Total = Amount(cause.More.Sum(more => more.Amount)),
            Level = cause.Level is { } level ? display.Money(level) : null,
            Years = cause.Setting.EndsWith(".total", StringComparison.Ordinal) ? [] : years.ToArray(),
        });
    }
}
