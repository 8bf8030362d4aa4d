using PavementFramework.Engine.Auditing;

namespace PavementFramework.Engine.Results;

/// <summary>How a plan fares when deterioration, effects and prices are uncertain. Chances run from 0 to 1.</summary>
internal sealed record RiskAnalysis
{
    public const int MostSections = 100;

    public required Run Run { get; init; }

    public required int Draws { get; init; }

    public required long Seed { get; init; }

    /// <summary>By year, at its end.</summary>
    public required IReadOnlyList<Interval> MeanPci { get; init; }

    /// <summary>By year.</summary>
    public required IReadOnlyList<Interval> Cost { get; init; }

    public required Interval TotalCost { get; init; }

    public required Interval PresentCost { get; init; }

    public required Interval AveragePci { get; init; }

    /// <summary>Each cap on spending, with the chance of keeping it.</summary>
    public required IReadOnlyList<(CapUse Planned, double Chance)> Budgets { get; init; }

    /// <summary>Each target, with the chance of meeting it in all its years.</summary>
    public required IReadOnlyList<(string Name, double Chance)> Targets { get; init; }

    public required IReadOnlyList<(TargetYear Planned, double Chance)> TargetYears { get; init; }

    public required double ChanceOfAllBudgets { get; init; }

    public required double ChanceOfAllTargets { get; init; }

    /// <summary>How many sections, in a mean draw, get some work outside its PCI window.</summary>
    public required double SectionsOutsideWindow { get; init; }

    /// <summary>The sections most at risk, worst first.</summary>
    public required IReadOnlyList<SectionRisk> Sections { get; init; }
}

/// <summary>A figure of the plan, with its mean and percentiles over the draws.</summary>
internal sealed record Interval(double Planned, double Mean, double P5, double P25, double P50, double P75, double P95)
{
    public static Interval Of(double planned, IEnumerable<double> draws)
    {
        double[] sorted = [.. draws.Order()];

        // As a spreadsheet's PERCENTILE.
        double At(double share)
        {
            double rank = share * (sorted.Length - 1);
            return sorted[(int)rank] + (rank - (int)rank) * (sorted[(int)Math.Ceiling(rank)] - sorted[(int)rank]);
        }

        return new Interval(planned, sorted[0] + sorted.Average(value => value - sorted[0]), At(0.05), At(0.25), At(0.5), At(0.75), At(0.95));
    }
}

/// <summary>What may go wrong for one section.</summary>
/// <param name="Section">Its index.</param>
/// <param name="ChanceBelowCritical">That it ends some year below its critical PCI, where the plan has it at or above.</param>
/// <param name="ChanceOutsideWindow">That some of its work meets a PCI outside the treatment's window.</param>
/// <param name="MeanLowestPci">Its lowest year-end PCI, averaged over the draws.</param>
internal sealed record SectionRisk(int Section, double ChanceBelowCritical, double ChanceOutsideWindow, double MeanLowestPci);
