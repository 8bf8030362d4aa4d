using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Results;

namespace PavementFramework.Engine.Explaining;

/// <summary>Why one section got the work that it got.</summary>
/// <param name="Run">The plan.</param>
/// <param name="Section">The section's index.</param>
/// <param name="Members">The sections of its project, or itself alone.</param>
/// <param name="Years">Its years.</param>
/// <param name="Alternatives">The plan's own schedule, then the others.</param>
internal sealed record Explanation(Run Run, int Section, int[] Members, IReadOnlyList<ExplainedYear> Years, IReadOnlyList<Alternative> Alternatives);

/// <param name="OpeningPci">At the start of the year.</param>
/// <param name="Work">Its work, or null.</param>
/// <param name="Reason">What speaks for the work, or null.</param>
/// <param name="Options">Each treatment, given the plan's earlier work.</param>
internal sealed record ExplainedYear(double OpeningPci, WorkItem? Work, WorkReason? Reason, IReadOnlyList<TreatmentOption> Options)
{
    /// <summary>The indices that reports show, by name, at the start of the year.</summary>
    public required IReadOnlyList<(string Name, double Value)> OpeningIndices { get; init; }
}

/// <param name="Treatment">The treatment's index.</param>
/// <param name="Rule">The setting that forbids it, or null if it is allowed.</param>
/// <param name="Reason">Why, as a clause; or null.</param>
internal sealed record TreatmentOption(int Treatment, string? Rule, string? Reason);

/// <summary>A schedule for the section or its project, replayed with the rest of the plan unchanged.</summary>
/// <param name="Label">Why it is shown.</param>
/// <param name="Schedule">The decision of each year.</param>
/// <param name="Cost">For the whole project, in each year's own money.</param>
/// <param name="AveragePci">The section's, over the year ends.</param>
/// <param name="FinalPci">The section's.</param>
/// <param name="Verdict">The whole plan's, with this schedule in it.</param>
internal sealed record Alternative(string Label, short[] Schedule, double Cost, double AveragePci, double FinalPci, Verdict Verdict)
{
    /// <summary>The whole plan's, with this schedule in it.</summary>
    public required double Upkeep { get; init; }
}
