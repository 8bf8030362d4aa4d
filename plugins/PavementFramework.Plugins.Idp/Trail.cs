using System.Runtime.CompilerServices;

namespace PavementFramework.Plugins.Idp;

/// <summary>Lists of offers that share their tails, held as numbers so that millions of them cost the garbage collector nothing.</summary>
internal sealed class Trail
{
    /// <summary>The list with no offers.</summary>
    public const int Empty = 0;

    private readonly List<Offer> offers = [];
    private (int Earlier, int Offer)[] steps = new (int, int)[1 << 10];
    private int count = 1;

    /// <summary>Numbers some offers, and returns the first one's number.</summary>
    public int Register(Offer[] own)
    {
        offers.AddRange(own);
        return offers.Count - own.Length;
    }

    public bool IsFull(int wanted) => count + wanted >= steps.Length;

    /// <summary>The list with one more offer if that is wanted, or else the same list. It takes no jump, since either is as likely.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Extend(int list, int offer, bool isWanted)
    {
        int wanted = isWanted ? 1 : 0, added = count;
        steps[added] = (list, offer);
        count += wanted;
        return list + ((added - list) & -wanted);
    }

    /// <summary>Drops all but these lists, makes room, and returns their new numbers.</summary>
    public int[] KeepOnly(int[] lists)
    {
        const int Wanted = -1;
        int[] renumbered = new int[count];
        foreach (int list in lists)
        {
            for (int step = list; step != Empty && renumbered[step] != Wanted; step = steps[step].Earlier)
                renumbered[step] = Wanted;
        }

        count = 1;
        for (int step = 1; step < renumbered.Length; step++)
        {
            if (renumbered[step] == Wanted)
                (steps[count], renumbered[step]) = ((renumbered[steps[step].Earlier], steps[step].Offer), count++);
        }

        // Spare room makes this rare.
        Array.Resize(ref steps, Math.Max(steps.Length, 8 * (count + lists.Length)));
        return Array.ConvertAll(lists, list => renumbered[list]);
    }

    public Link?[] Links(int[] lists)
    {
        lists = KeepOnly(lists);
        var links = new Link?[count];
        for (int step = 1; step < count; step++)
            links[step] = new Link(offers[steps[step].Offer], links[steps[step].Earlier]);
        return Array.ConvertAll(lists, list => links[list]);
    }
}
