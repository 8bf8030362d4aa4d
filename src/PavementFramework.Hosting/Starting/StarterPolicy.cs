namespace PavementFramework.Hosting.Starting;

/// <summary>What a first scenario asks for, and the money that it assumes.</summary>
internal sealed record StarterPolicy
{
    public const int Years = 10, TailYears = 10;

    /// <summary>With the starter catalogs' windows, no seal then starts above PCI 93 or below 54.</summary>
    public const double MemberTolerance = 8;

    public const double RunwayPci = 70;

    /// <summary>The name of a treatment in the streets' catalog, and of its category.</summary>
    public const string Reconstruction = "reconstruction";

    public required int FirstYear { get; init; }

    public bool FormsProjects { get; init; }

    /// <summary>For each year; null while it is being worked out.</summary>
    public double? Budget { get; init; }

    public bool CarryOver { get; init; }

    /// <summary>Whether reconstruction gets half of a year's budget at most. Left free, it takes all of the year in which a target falls due.</summary>
    public bool CapsReconstruction { get; init; }

    /// <summary>The mean PCI that the budget was sized to hold; null if it was sized by area alone.</summary>
    public double? HeldPci { get; init; }

    /// <summary>A warning that the surveys are so old that the policy rests on a forecast; or null.</summary>
    public string? Ageing { get; init; }

    /// <summary>The share of the area that has failed at the start.</summary>
    public double Failed { get; init; }

    /// <summary>By calendar year, the most that may have failed.</summary>
    public IReadOnlyList<(int Year, double Share)> MostFailed { get; init; } = [];

    /// <summary>The inventory's names for the use of runways.</summary>
    public IReadOnlyList<string> Runways { get; init; } = [];

    /// <summary>The calendar years in which no runway may end below <see cref="RunwayPci"/>.</summary>
    public IReadOnlyList<int> RunwayYears { get; init; } = [];
}
