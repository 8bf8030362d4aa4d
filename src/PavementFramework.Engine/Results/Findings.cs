using PavementFramework.Engine.Auditing;

namespace PavementFramework.Engine.Results;

internal enum ObjectionKind
{
    LowEdge,
    HighEdge,
    Abandoned,
    TinyJobs,
    RepeatedWork,
    RepeatedStreet,
    MoneyPiled,
    MoneyLeft,
    OneTreatment,
    NearTie,
    CostlyTargets,
}

/// <summary>Something in a plan that an experienced engineer would object to. Each kind fills the facts that it has.</summary>
/// <param name="Kind">What is wrong.</param>
/// <param name="Setting">The path of the setting that cures it.</param>
internal sealed record Objection(ObjectionKind Kind, string Setting)
{
    /// <summary>How many jobs, sections, projects, streets or years.</summary>
    public int Count { get; init; }

    /// <summary>Their share of the cost, the area or the jobs, from 0 to 1.</summary>
    public double Share { get; init; }

    public double Amount { get; init; }

    /// <summary>The money that could be taken from each year, from <see cref="Year"/> on.</summary>
    public double? Yearly { get; init; }

    public double Pci { get; init; }

    /// <summary>The points of PCI that the plan gives up: on average, and in the last year.</summary>
    public (double Average, double Final) Points { get; init; }

    /// <summary>How a plan that sought no targets would stand against some of them.</summary>
    public IReadOnlyList<TargetYear> Reached { get; init; } = [];

    public int? Treatment { get; init; }

    /// <summary>From 0.</summary>
    public int? Year { get; init; }

    /// <summary>The names of the first few.</summary>
    public IReadOnlyList<string> Examples { get; init; } = [];
}

internal enum CauseKind
{
    /// <summary>Another solver finds a plan that meets the targets.</summary>
    Solver,
    Money,
    Upkeep,
    Resource,
    Lock,
    Window,
    Closure,
    Commitment,
    Repeats,

    /// <summary>A treatment's <c>when</c>, its payments or the member tolerance.</summary>
    Rule,

    /// <summary>The work that would meet it rules out work that another year or target needs.</summary>
    Conflict,
    NoTreatment,

    /// <summary>The rules allow too little work to spend a floor on.</summary>
    NoWork,

    /// <summary>The work that the rules allow moves an index too little.</summary>
    Index,

    /// <summary>Beside a rule that no money cures, the caps cost some more of the targets.</summary>
    LimitsToo,
}

/// <summary>Why a target is missed. Each kind fills the facts that it has. Years count from 0.</summary>
/// <param name="Kind">The cause.</param>
/// <param name="Setting">The path of the setting behind it.</param>
internal sealed record Cause(CauseKind Kind, string Setting)
{
    /// <summary>Null for the goal of a sweep, which the scenario does not name.</summary>
    public string? Target { get; init; }

    /// <summary>The first year in which the target is missed.</summary>
    public int? Year { get; init; }

    /// <summary>A section that the rule holds back.</summary>
    public int? Section { get; init; }

    /// <summary>The work that would have served it, and its year.</summary>
    public (int Treatment, int Year)? Remedy { get; init; }

    /// <summary>The section's PCI at the start of the remedy's year or, with no remedy, at the end of the year missed.</summary>
    public double Pci { get; init; }

    /// <summary>The mean of its project at the start of the remedy's year, which the window tests; null if it is planned alone.</summary>
    public double? ProjectPci { get; init; }

    /// <summary>How much more a cap would need, in each year that it needs any.</summary>
    public IReadOnlyList<(int Year, double Amount)> More { get; init; } = [];

    /// <summary>For the overall budget, an amount that would do in every year, with the other caps as they are.</summary>
    public double? Level { get; init; }
}

/// <summary>How surely one job belongs in the plan.</summary>
/// <param name="IsFirm">False if putting it off would lose next to nothing.</param>
/// <param name="Loss">An estimate of what the objective would lose, with the money spent elsewhere; null if a rule needs the job.</param>
internal readonly record struct Standing(bool IsFirm, double? Loss)
{
    /// <summary>For the data files.</summary>
    public string Word => IsFirm ? "firm" : "marginal";
}

/// <summary>The standing of the first years' jobs, by unit and year.</summary>
/// <param name="Jobs">Every job of those years.</param>
/// <param name="UsesSolverPrices">False where the solver gave no prices, so that money is valued at each year's weakest job.</param>
/// <param name="MarginalShare">The part of the first year's cost that is in marginal jobs.</param>
internal sealed record Firmness(IReadOnlyDictionary<(int Unit, int Year), Standing> Jobs, bool UsesSolverPrices, double MarginalShare)
{
    public const int Years = 2;
}
