using System.Buffers;

namespace PavementFramework.Plugins.Optimal;

/// <summary>Units of one kind that have the same arcs open to them.</summary>
/// <param name="Kind">The kind's index.</param>
/// <param name="Graph">Its graph.</param>
/// <param name="Units">The units, largest first.</param>
/// <param name="Size">Their total area.</param>
/// <param name="Barred">The arcs that alone would break a row, such as work dearer than a year's budget.</param>
internal sealed record Group(int Kind, IScheduleGraph Graph, int[] Units, double Size, int[] Barred)
{
    /// <summary>
    /// Builds the graphs and groups the units. Barring arcs is what stops the relaxation from paying for a runway with slices of
    /// several years' budgets, so it tightens the bound most where sections are few and large.
    /// </summary>
    public static Group[] Of(Goal goal, CancellationToken stopping)
    {
        var form = goal.Form;
        double[][] pressures = [.. Pressures(goal)];
        var groups = Work.Map(form.UnitsOfKind.Length, kind => Split(form, kind, pressures), stopping);
        return [.. groups.SelectMany(g => g)];
    }

    /// <summary>For each capped quantity, prices that give an arc's share of the tightest cap on it.</summary>
    private static IEnumerable<double[]> Pressures(Goal goal)
    {
        var form = goal.Form;
        var caps = form.Rows.Index().Where(r => !goal.MayMiss(r.Index) && !goal.IsCredited(r.Index) && r.Item.Terms.All(t => t.Coefficient > 0));
        foreach (var quantity in caps.SelectMany(r => r.Item.Terms.Select(term => (term, Limit: goal.Utmost(r.Index)))).GroupBy(x => x.term.Quantity))
        {
            double[] prices = new double[form.Years * form.Quantities];
            foreach (var (term, limit) in quantity)
            {
                ref double price = ref prices[term.Year * form.Quantities + term.Quantity];
                price = Math.Max(price, term.Coefficient / Math.Max(limit, 1e-100));
            }
            yield return prices;
        }
    }

    private static List<Group> Split(LinearForm form, int kind, double[][] pressures)
    {
        var graph = form.Problem.Kinds[kind].Graph();
        int[] units = [.. form.UnitsOfKind[kind]];
        Array.Sort(Array.ConvertAll(units, u => (-form.Units[u].Size, u)), units);

        // The arcs that are too much for the largest unit, by falling pressure. A smaller unit is barred from the first few.
        var heavy = new Dictionary<int, double>();
        int arcs = graph.Head.Length;
        double[] share = ArrayPool<double>.Shared.Rent(arcs);
        double bearable = 1 / form.Units[units[0]].Size;
        foreach (double[] prices in pressures)
        {
            graph.Price(prices, share);
            for (int arc = 0; arc < arcs; arc++)
            {
                if (share[arc] > bearable)
                    heavy[arc] = Math.Max(heavy.GetValueOrDefault(arc), share[arc]);
            }
        }
        ArrayPool<double>.Shared.Return(share);

        int[] barred = [.. heavy.Keys];
        double[] lightness = Array.ConvertAll(barred, arc => -heavy[arc]);
        Array.Sort(lightness, barred);
        var groups = new List<Group>();
        for (int first = 0, end, count = barred.Length; first < units.Length; first = end)
        {
            bool Bears(int unit) => count > 0 && -lightness[count - 1] <= 1 / form.Units[unit].Size;

            while (Bears(units[first]))
                count--;
            double size = 0;
            for (end = first; end < units.Length && !Bears(units[end]); end++)
                size += form.Units[units[end]].Size;
            groups.Add(new Group(kind, graph, units[first..end], size, barred[..count]));
        }
        return groups;
    }
}
