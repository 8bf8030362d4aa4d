namespace PavementFramework.Plugins.Idp;

/// <summary>Ways to find the dot that lies farthest above the split line. Each gives its index, and how many dots it measured.</summary>
internal static class SplitLine
{
    public static (int Best, int Measured) Scan(List<Combination> dots, double slope)
    {
        int best = 0;
        for (int i = 1; i < dots.Count; i++)
            best = Beats(dots, i, best, slope) ? i : best;
        return (best, dots.Count);
    }

    /// <summary>The median approach of the paper's Figure 3. It can miss the best dot.</summary>
    public static (int Best, int Measured) Median(List<Combination> dots, double slope)
    {
        int low = 0, high = dots.Count - 1;
        var measured = new SortedSet<int> { low, high };
        while (high - low > 1)
        {
            double middle = (dots[low].Cost + dots[high].Cost) / 2;
            int median = low + 1;
            while (median + 1 < high && Ties.Above(Math.Abs(dots[median].Cost - middle), Math.Abs(dots[median + 1].Cost - middle)))
                median++;
            measured.Add(median);
            int weaker = Beats(dots, high, low, slope) ? low : high;
            if (!Beats(dots, median, weaker, slope))
                break;
            (low, high) = weaker == low ? (median, high) : (low, median);
        }
        return (measured.Aggregate((best, i) => Beats(dots, i, best, slope) ? i : best), measured.Count);
    }

    private static bool Beats(List<Combination> dots, int a, int b, double slope) =>
        Ties.Above(dots[a].Gain + slope * dots[b].Cost, dots[b].Gain + slope * dots[a].Cost);
}
