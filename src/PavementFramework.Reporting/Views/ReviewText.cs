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
        Pci = display.Plain(Math.Round(objection.Pci, 1)),
        Points = display.Pci(objection.Points),
        Treatment = objection.Treatment is { } t ? scenario.Treatments[t].Title : null,
        Year = scenario.FirstYear + objection.Year,
        objection.Examples,
    });

    /// <summary>The remark on a funding case, with its causes; null if it has none.</summary>
    public string? Of(FundingCase funding) =>
        funding.Remark is { } remark ? string.Join(' ', [display.Say($"case.remark.{remark.Word()}"), .. funding.Causes.Select(Of)]) : null;

    public string Of(Cause cause)
    {
        // Rounded up, so that the amount printed is enough.
        string Amount(double more) => cause.Kind == CauseKind.Resource ? display.Plain(Math.Ceiling(100 * more - 1e-6) / 100) : display.Money(Math.Ceiling(more - 1e-6));
        var years = cause.More.Select(more => display.Say("cause.more", new { Amount = Amount(more.Amount), Year = scenario.FirstYear + more.Year }));
        return display.Say($"cause.{cause.Kind.Word()}", new
        {
            cause.Setting,
            cause.Target,
            Year = scenario.FirstYear + cause.Year,
            Section = cause.Section is { } section ? scenario.Sections.Ids[section] : null,
            Treatment = cause.Remedy is { } remedy ? scenario.Treatments[remedy.Treatment].Title : null,
            WorkYear = scenario.FirstYear + cause.Remedy?.Year,
            Pci = display.Pci(cause.Pci),
            ProjectPci = cause.ProjectPci is { } mean ? display.Pci(mean) : null,
            Total = Amount(cause.More.Sum(more => more.Amount)),
            Years = cause.Setting.EndsWith(".total", StringComparison.Ordinal) ? [] : years.ToArray(),
        });
    }
}
