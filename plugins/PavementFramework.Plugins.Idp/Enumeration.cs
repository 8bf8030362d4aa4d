namespace PavementFramework.Plugins.Idp;

/// <summary>Finds a stage's dots as the original IDP does, by visiting every combination.</summary>
internal sealed class Enumeration
{
    private readonly List<Offer[]> offers;
    private readonly double budget;
    private readonly CancellationToken stopping;
    private readonly Offer?[] taken;
    private readonly List<Combination> dots = [];
    private long visited;
    private long fitting;

    private Enumeration(List<Offer[]> offers, double budget, CancellationToken stopping) =>
        (this.offers, this.budget, this.stopping, taken) = (offers, budget, stopping, new Offer?[offers.Count]);

    public static Frontier Of(List<Offer[]> offers, double budget, CancellationToken stopping)
    {
        var enumeration = new Enumeration(offers, budget, stopping);
        enumeration.Visit(0, 0, 0);
        return new Frontier(enumeration.dots, enumeration.visited, enumeration.fitting);
    }

    // Work on earlier units comes first, so of equal dots the one kept follows the inventory's order.
    private void Visit(int unit, double cost, double gain)
    {
        if (unit == offers.Count)
        {
            Consider(cost, gain);
            return;
        }
        stopping.ThrowIfCancellationRequested();
        foreach (var offer in offers[unit])
        {
            taken[unit] = offer;
            Visit(unit + 1, cost + offer.Cost, gain + offer.Gain);
        }
        taken[unit] = null;
        Visit(unit + 1, cost, gain);
    }

    private void Consider(double cost, double gain)
    {
        visited++;
        if (cost > budget)
            return;
        fitting++;

        // The first dot that costs more than this one.
        int dearer = 0;
        for (int end = dots.Count; dearer < end;)
        {
            int middle = (dearer + end) / 2;
            (dearer, end) = Ties.Above(dots[middle].Cost, cost) ? (dearer, middle) : (middle + 1, end);
        }
        if (dearer > 0 && !Ties.Above(gain, dots[dearer - 1].Gain))
            return;
        int first = dearer > 0 && !Ties.Above(cost, dots[dearer - 1].Cost) ? dearer - 1 : dearer;
        while (dearer < dots.Count && !Ties.Above(dots[dearer].Gain, gain))
            dearer++;
        dots.RemoveRange(first, dearer - first);
        dots.Insert(first, new Combination(cost, gain, taken.OfType<Offer>().Reverse().Aggregate((Link?)null, (rest, offer) => new Link(offer, rest))));
    }
}
