namespace PavementFramework;

/// <summary>
/// A treatment's effect on one year's loss; the next treatment ends it. Implement it as a record, so that equal futures merge.
/// </summary>
public interface ISlowdown
{
    /// <summary>The slowdown of the year after, or null once the effect is over.</summary>
    ISlowdown? NextYear { get; }

    /// <summary>The PCI points lost this year, 0 or more.</summary>
    /// <param name="untreatedLoss">The loss with no slowdown: curve(age) − curve(age + 1).</param>
    /// <param name="age">The age at the start of the year.</param>
    /// <param name="curve">This year's curve.</param>
    double Loss(double untreatedLoss, double age, ICurve curve);
}
