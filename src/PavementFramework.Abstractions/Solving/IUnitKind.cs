namespace PavementFramework;

/// <summary>The futures shared by units that differ only in size. All amounts are for a size of 1.</summary>
/// <remarks>
/// Windows, locks, selectors, repeat limits, commitments and closures are all applied here. Every state has a way on:
/// the year's <see cref="Committed">commitment</see>, which is <see cref="Plan.NoWork"/> where there is none.
/// </remarks>
public interface IUnitKind
{
    /// <summary>The state at the start of year 0.</summary>
    IUnitState Start { get; }

    /// <summary>The treatment that must be done in a year, or <see cref="Plan.NoWork"/> if the choice is free.</summary>
    /// <param name="year">The year, from 0.</param>
    int Committed(int year);

    /// <summary>Takes one decision and ages the unit through the year.</summary>
    /// <param name="state">The state at the start of the year.</param>
    /// <param name="year">The year, from 0.</param>
    /// <param name="treatment">An index into <see cref="IProblem.Treatments"/>, or <see cref="Plan.NoWork"/>.</param>
    /// <param name="amounts">Receives the year's amount of each of the <see cref="IProblem.Quantities"/>.</param>
    /// <returns>The state at the end of the year, or null if a rule forbids the decision.</returns>
    IUnitState? Advance(IUnitState state, int year, int treatment, Span<double> amounts);

    /// <summary>The unit's <see cref="Quantity.Condition"/> at successive year ends with no work at all, past the horizon if asked.</summary>
    /// <param name="state">The state at the start of the year.</param>
    /// <param name="year">The year, from 0, whose end is the first value.</param>
    /// <param name="condition">Receives one value a year.</param>
    void Forecast(IUnitState state, int year, Span<double> condition);

    /// <summary>The graph of the unit's schedules. It is built on the first call, and kept.</summary>
    IScheduleGraph Graph();
}
