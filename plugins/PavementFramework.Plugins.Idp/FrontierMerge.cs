namespace PavementFramework.Plugins.Idp;

/// <summary>
/// Finds a stage's dots one unit at a time. Gains add over units, so a combination that is over budget, repeated or beaten
/// stays so whatever is added to it, and can be dropped at once.
/// </summary>
internal sealed class FrontierMerge
{
    private const int NoOffer = -1;

    private readonly Trail trail;
    private readonly double budget;

    // The dots before the present unit, those with some of its offers, and room for the next merge.
    private Point[] dots, merged, spare;
    private int count = 1;

    private FrontierMerge(List<Offer[]> offers, double budget, int maxDots)
    {
        // A merge holds the dots so far, their shifted copies and an end mark for each.
        int room = maxDots * (offers.Select(own => own.Length).DefaultIfEmpty().Max() + 2) + 2;
        (dots, merged, spare) = (new Point[room], new Point[room], new Point[room]);
        (trail, this.budget, dots[0]) = (new Trail(), budget, new Point(0, 0, Trail.Empty, NoOffer));
    }

    public static Frontier Of(List<Offer[]> offers, double budget, int maxDots, CancellationToken stopping)
    {
        var merge = new FrontierMerge(offers, budget, maxDots);
        long enumerated = 1;
        bool thinned = false;

        // Last unit and last treatment first, with ties going to the newcomer, leaves the inventory's order in charge.
        for (int unit = offers.Count - 1; unit >= 0; unit--)
        {
            stopping.ThrowIfCancellationRequested();
            enumerated += merge.Add(offers[unit]);
            if (merge.count > maxDots)
                (merge.count, thinned) = (Thin(merge.dots.AsSpan(0, merge.count), maxDots / 2, merge.spare), true);
            merge.Record(offers[unit]);
        }

        return new Frontier(merge.Combinations(), enumerated, IsThinned: thinned);
    }

    /// <summary>Returns how many new combinations it formed.</summary>
    private int Add(Offer[] offers)
    {
        int kept = count, formed = 0;
        dots.AsSpan(0, count).CopyTo(merged);
        for (int offer = offers.Length - 1; offer >= 0; offer--)
        {
            int shifted = Shift(offers[offer], offer, merged.AsSpan(kept + 1));
            kept = Merge(merged, kept, shifted, spare);
            (merged, spare, formed) = (spare, merged, formed + shifted);
        }

        (dots, merged, count) = (merged, dots, kept);
        return formed;
    }

    /// <summary>Writes each earlier dot plus an offer, as far as the budget goes.</summary>
    private int Shift(Offer offer, int index, Span<Point> to)
    {
        var (cost, gain, most, i) = (offer.Cost, offer.Gain, budget, 0);
        for (ReadOnlySpan<Point> from = dots.AsSpan(0, count); i < from.Length && from[i].Cost + cost <= most; i++)
            to[i] = new Point(from[i].Cost + cost, from[i].Gain + gain, from[i].Trail, index);
        return i;
    }

    /// <summary>
    /// Merges the kept dots with the shifted ones, which follow them after a gap. Which comes next cannot be foretold, so it is
    /// chosen by arithmetic and not by a jump.
    /// </summary>
    private static int Merge(Point[] both, int kept, int shifted, Point[] to)
    {
        both[kept] = both[kept + 1 + shifted] = new Point(double.MaxValue / 2, 0, Trail.Empty, NoOffer);
        int k = 0, e = kept + 1, taken = 0;
        double highest = double.MinValue / 2;
        for (int left = kept + shifted; left > 0; left--)
        {
            double old = both[k].Cost, fresh = both[e].Cost;
            int isNew = old > fresh ? 1 : 0;
            if (Math.Abs(old - fresh) <= Ties.Margin(old + fresh))
                isNew = Ties.Above(old, fresh) || (!Ties.Above(fresh, old) && !Ties.Above(both[k].Gain, both[e].Gain)) ? 1 : 0;
            ref readonly var next = ref both[k + ((e - k) & -isNew)];
            (k, e) = (k + 1 - isNew, e + isNew);
            to[taken] = next;
            int rises = next.Gain > highest ? 1 : 0;
            if (Math.Abs(next.Gain - highest) <= Ties.Margin(highest))
                rises = 0;
            else
                highest = double.MaxNative(highest, next.Gain);
            taken += rises;
        }

        return taken;
    }

    /// <summary>
    /// Keeps both ends, the dot with the best gain per cost, and from each band of cost the dot that stands highest above the
    /// frontier's slope there. Keeping the highest dot instead would fill every band with poor buys.
    /// </summary>
    private static int Thin(Span<Point> dots, int bands, Span<Point> kept)
    {
        int steepest = 1, taken = 0;
        for (int i = 2; i < dots.Length; i++)
            steepest = dots[i].Gain * dots[steepest].Cost > dots[steepest].Gain * dots[i].Cost ? i : steepest;
        double width = dots[^1].Cost / bands;
        for (int first = 0, end; first < dots.Length; first = end)
        {
            double edge = (Math.Floor(dots[first].Cost / width) + 1) * width;
            for (end = first + 1; end < dots.Length && dots[end].Cost < edge;)
                end++;
            var (left, right) = (dots[Math.Max(0, first - 8)], dots[Math.Min(dots.Length - 1, end + 7)]);
            double slope = (right.Gain - left.Gain) / (right.Cost - left.Cost);
            int best = first;
            for (int i = first + 1; i < end; i++)
                best += (i - best) & -(dots[i].Gain - dots[best].Gain > slope * (dots[i].Cost - dots[best].Cost) ? 1 : 0);
            bool isPlain = first > 0 && end < dots.Length && (uint)(steepest - first) >= (uint)(end - first);
            for (int i = isPlain ? best : first; i < (isPlain ? best + 1 : end); i++)
            {
                if (i == best || i == 0 || i == steepest || i == dots.Length - 1)
                    kept[taken++] = dots[i];
            }
        }

        kept[..taken].CopyTo(dots);
        return taken;
    }

    /// <summary>Most new dots are beaten at once, so only those that outlast a unit get a place in the trail.</summary>
    private void Record(Offer[] offers)
    {
        var live = dots.AsSpan(0, count);
        if (trail.IsFull(count))
        {
            int[] renumbered = trail.KeepOnly([.. dots.Take(count).Select(dot => dot.Trail)]);
            for (int i = 0; i < live.Length; i++)
                live[i] = live[i] with { Trail = renumbered[i] };
        }

        int first = trail.Register(offers);
        foreach (ref var dot in live)
            dot = dot with { Trail = trail.Extend(dot.Trail, first + dot.Offer, dot.Offer != NoOffer), Offer = NoOffer };
    }

    private List<Combination> Combinations() =>
        [.. dots.Take(count).Zip(trail.Links([.. dots.Take(count).Select(dot => dot.Trail)]), (dot, work) => new Combination(dot.Cost, dot.Gain, work))];

    /// <summary>A dot in the making: its earlier offers as a place in the trail, and the present unit's as an index.</summary>
    private readonly record struct Point(double Cost, double Gain, int Trail, int Offer);
}
