namespace PavementFramework.Engine.Scenarios;

/// <summary>A cap on spending, in each year's own money.</summary>
/// <param name="Category">The category that it covers, or null for all the agency's spending, or a source's.</param>
/// <param name="Annual">By year, or null for no yearly cap.</param>
/// <param name="CarryOver">Whether each year's cap is on the running totals.</param>
/// <param name="Total">The cap on the whole horizon, or null.</param>
internal sealed record Budget(string? Category, double[]? Annual, bool CarryOver = false, double? Total = null)
{
    /// <summary>Half a cent. Resources have the same.</summary>
    public const double Tolerance = 0.005;

    /// <summary>The user's note if the budget is assumed, or null.</summary>
    public string? Assumed { get; init; }

    /// <summary>The source whose money it caps; null for the agency's own.</summary>
    public (int Index, string Name)? Source { get; init; }

    /// <summary>The money carried in, or if negative the deficit. <see cref="Annual"/> includes it.</summary>
    public double Balance { get; private init; }

    public bool IsOverall => Category is null && Source is null;

    /// <summary>Whether it limits one category or source. A source may be named and have no limit.</summary>
    public bool CapsAPart => !IsOverall && (Annual is not null || Total is not null);

    public string Path => Source is { } source ? $"sources.{source.Name}" : Category is null ? "budget" : $"budget.categories.{Category}";

    /// <summary>The name of the caps that <see cref="Annual"/> sets.</summary>
    public string YearlyCap => $"{Path}.{(CarryOver ? "carryOver" : "annual")}";

    /// <summary>Whether it caps the agency's own spending in a category, or in none for null.</summary>
    public bool Covers(string? category) => Source is null && (Category is null || Category == category);

    /// <summary>The budget with money carried in. A deficit larger than the first year's money is taken from the years after it.</summary>
    public Budget Carrying(double balance)
    {
        if (Annual is null || balance == 0)
            return this;

        double[] annual = [.. Annual];
        double carried = balance;
        for (int year = 0; year < annual.Length; year++)
            (annual[year], carried) = (Math.Max(0, annual[year] + carried), Math.Min(0, annual[year] + carried));
        return this with { Annual = annual, Balance = balance };
    }

    /// <summary>Each cap that the budget sets.</summary>
    public IEnumerable<Cap> Caps(int years)
    {
        for (int year = 0; year < years && Annual is not null; year++)
        {
            int from = CarryOver ? 0 : year;
            yield return new Cap(YearlyCap, from, year, Annual[from..(year + 1)].Sum());
        }
        if (Total is { } total)
            yield return new Cap($"{Path}.total", 0, years - 1, total);
    }
}

/// <summary>A resource, such as closure nights, with its cap by year.</summary>
internal sealed record Resource(string Name, double[] Annual)
{
    public IEnumerable<Cap> Caps() => Annual.Select((limit, year) => new Cap($"resources.{Name}.annual", year, year, limit));
}

/// <summary>A limit on the sum over some years, counted from 0 with both ends included.</summary>
internal sealed record Cap(string Name, int FromYear, int ToYear, double Limit)
{
    /// <summary>The setting that holds its amount.</summary>
    public string Setting => Name.EndsWith(".carryOver", StringComparison.Ordinal) ? $"{Name[..^".carryOver".Length]}.annual" : Name;

    public IEnumerable<int> Years => Enumerable.Range(FromYear, ToYear - FromYear + 1);

    /// <summary>1 for a year that it covers, and 0 for any other.</summary>
    public double Weight(int year) => year >= FromYear && year <= ToYear ? 1 : 0;
}
