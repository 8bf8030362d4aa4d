namespace PavementFramework;

/// <summary>A treatment or none for every unit and year. Different threads may write different units.</summary>
public sealed class Plan
{
    /// <summary>The decision to leave a unit alone for a year.</summary>
    public const int NoWork = -1;

    private readonly short[] decisions;

    /// <summary>A plan with no work, not even the committed work that <see cref="IProblem.NewPlan"/> includes.</summary>
    /// <param name="units">The number of units.</param>
    /// <param name="years">The number of years.</param>
    public Plan(int units, int years)
    {
        Units = units;
        Years = years;
        decisions = new short[checked(units * years)];
        Array.Fill(decisions, (short)NoWork);
    }

    /// <summary>The number of units.</summary>
    public int Units { get; }

    /// <summary>The number of years.</summary>
    public int Years { get; }

    /// <summary>An index into <see cref="IProblem.Treatments"/>, or <see cref="NoWork"/>.</summary>
    /// <param name="unit">The unit's index.</param>
    /// <param name="year">The year, from 0.</param>
    public int this[int unit, int year]
    {
        get => Schedule(unit)[year];
        set => Schedule(unit)[year] = checked((short)value);
    }

    /// <summary>One unit's decisions by year, to read or write in place.</summary>
    /// <param name="unit">The unit's index.</param>
    public Span<short> Schedule(int unit) => decisions.AsSpan(unit * Years, Years);

    /// <summary>A copy that can be changed apart from this plan.</summary>
    public Plan Copy()
    {
        var copy = new Plan(Units, Years);
        decisions.CopyTo(copy.decisions, 0);
        return copy;
    }
}
