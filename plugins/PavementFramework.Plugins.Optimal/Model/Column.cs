using System.Runtime.InteropServices;

namespace PavementFramework.Plugins.Optimal;

/// <summary>One schedule of a kind, with what it adds per m2 to the objective and to each row.</summary>
internal sealed class Column(short[] schedule, double objective, double[] use)
{
    public short[] Schedule => schedule;

    public double Objective => objective;

    public double[] Use => use;

    /// <summary>Whether a path, given as an arc for each year, is this schedule.</summary>
    public bool Follows(IScheduleGraph graph, ReadOnlySpan<int> arcs)
    {
        var treatment = graph.Treatment;
        for (int year = 0; year < arcs.Length; year++)
        {
            if (treatment[arcs[year]] != schedule[year])
                return false;
        }
        return true;
    }

    public double Price(double objectiveWeight, double[] rowPrices)
    {
        double price = objectiveWeight * objective;
        for (int r = 0; r < use.Length; r++)
            price += rowPrices[r] * use[r];
        return price;
    }
}

/// <summary>A plan as a column for each unit.</summary>
internal sealed record Assignment(Column[] Columns, Totals Totals)
{
    public static Assignment Of(LinearForm form, Column[] columns)
    {
        var sizes = new Dictionary<Column, double>();
        for (int unit = 0; unit < columns.Length; unit++)
            CollectionsMarshal.GetValueRefOrAddDefault(sizes, columns[unit], out _) += form.Units[unit].Size;
        return new Assignment(columns, Sum(form, sizes.Select(pair => (pair.Key, pair.Value))));
    }

    public static Totals Sum(LinearForm form, IEnumerable<(Column Column, double Size)> parts)
    {
        double objective = 0;
        double[] load = new double[form.Rows.Length];
        foreach (var (column, size) in parts)
        {
            objective += size * column.Objective;
            for (int r = 0; r < load.Length; r++)
                load[r] += size * column.Use[r];
        }
        return new Totals(objective, load);
    }

    /// <summary>The plan. Identical units can trade schedules freely, so the earliest in the inventory gets the earliest work.</summary>
    public Plan ToPlan(LinearForm form)
    {
        var plan = new Plan(Columns.Length, form.Years);
        Work.InParallel(form.UnitsOfKind.Length, kind =>
        {
            foreach (var twins in form.UnitsOfKind[kind].GroupBy(unit => form.Units[unit].Size))
            {
                foreach (var (unit, schedule) in twins.Zip(twins.Select(unit => Columns[unit].Schedule).Order(EarliestWork)))
                    schedule.CopyTo(plan.Schedule(unit));
            }
        }, CancellationToken.None);
        return plan;
    }

    // Read without its sign, no work comes after every treatment.
    private static Comparer<short[]> EarliestWork { get; } =
        Comparer<short[]>.Create((a, b) => MemoryMarshal.Cast<short, ushort>(a.AsSpan()).SequenceCompareTo(MemoryMarshal.Cast<short, ushort>(b.AsSpan())));
}
