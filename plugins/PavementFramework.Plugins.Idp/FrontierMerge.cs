using System.Runtime.InteropServices;

namespace PavementFramework.Plugins.Idp;

/// <summary>
/// Finds a stage's dots one unit at a time. Gains add over units, so a combination that is over budget, repeated or beaten
/// stays so whatever is added to it, and can be dropped at once.
/// </summary>
internal static class FrontierMerge
{
    public static Frontier Of(List<Offer[]> offers, double budget, int maxDots, CancellationToken stopping)
    {
        List<Combination> dots = [default], merged = [], spare = [];
        long enumerated = 1;
        bool thinned = false;

        // Last unit and last treatment first, with ties going to the newcomer, leaves the inventory's order in charge.
        for (int unit = offers.Count - 1; unit >= 0; unit--)
        {
            stopping.ThrowIfCancellationRequested();
            merged.Clear();
            merged.AddRange(dots);
            foreach (var offer in offers[unit].Reverse())
            {
                enumerated += Merge(CollectionsMarshal.AsSpan(merged), CollectionsMarshal.AsSpan(dots), offer, budget, spare);
                (merged, spare) = (spare, merged);
            }
            (dots, merged) = (merged, dots);
            if (dots.Count <= maxDots)
                continue;
            Thin(dots, maxDots / 2, spare);
            (dots, spare, thinned) = (spare, dots, true);
        }
        return new Frontier(dots, enumerated, IsThinned: thinned);
    }

    /// <summary>Merges the kept dots with the earlier ones plus an offer. Returns how many new combinations it formed.</summary>
    private static int Merge(ReadOnlySpan<Combination> kept, ReadOnlySpan<Combination> earlier, Offer offer, double budget, List<Combination> merged)
    {
        merged.Clear();
        int k = 0, e = 0;
        double highest = 0;
        while (true)
        {
            bool hasNew = e < earlier.Length && earlier[e].Cost + offer.Cost <= budget;
            if (!hasNew && k == kept.Length)
                return e;
            bool takeNew = hasNew;
            double cost = hasNew ? earlier[e].Cost + offer.Cost : 0, gain = hasNew ? earlier[e].Gain + offer.Gain : 0;
            if (hasNew && k < kept.Length)
                takeNew = Ties.Above(kept[k].Cost, cost) || (!Ties.Above(cost, kept[k].Cost) && !Ties.Above(kept[k].Gain, gain));
            if (merged.Count == 0 || Ties.Above(takeNew ? gain : kept[k].Gain, highest))
            {
                merged.Add(takeNew ? new Combination(cost, gain, new Link(offer, earlier[e].Work)) : kept[k]);
                highest = merged[^1].Gain;
            }
            (k, e) = takeNew ? (k, e + 1) : (k + 1, e);
        }
    }

    /// <summary>
    /// Keeps both ends, the dot with the best gain per cost, and from each band of cost the dot that stands highest above the
    /// frontier's slope there. Keeping the highest dot instead would fill every band with poor buys.
    /// </summary>
    private static void Thin(List<Combination> dots, int bands, List<Combination> kept)
    {
        int steepest = 1;
        for (int i = 2; i < dots.Count; i++)
            steepest = dots[i].Gain * dots[steepest].Cost > dots[steepest].Gain * dots[i].Cost ? i : steepest;
        double width = dots[^1].Cost / bands;
        kept.Clear();
        for (int first = 0, end; first < dots.Count; first = end)
        {
            double edge = (Math.Floor(dots[first].Cost / width) + 1) * width;
            for (end = first + 1; end < dots.Count && dots[end].Cost < edge;)
                end++;
            var (left, right) = (dots[Math.Max(0, first - 8)], dots[Math.Min(dots.Count - 1, end + 7)]);
            double slope = (right.Gain - left.Gain) / (right.Cost - left.Cost);
            int best = first;
            for (int i = first + 1; i < end; i++)
                best = dots[i].Gain - dots[best].Gain > slope * (dots[i].Cost - dots[best].Cost) ? i : best;
            for (int i = first; i < end; i++)
            {
                if (i == best || i == 0 || i == steepest || i == dots.Count - 1)
                    kept.Add(dots[i]);
            }
        }
    }
}
