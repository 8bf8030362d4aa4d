using System.Runtime.InteropServices;

namespace PavementFramework.Plugins.Optimal;

/// <summary>Makes each schedule's column once. Safe from several threads.</summary>
internal sealed class ColumnPool(LinearForm form)
{
    private readonly Dictionary<short[], Column>[] byKind = [.. form.UnitsOfKind.Select(_ => new Dictionary<short[], Column>(ScheduleComparer.Instance))];

    /// <summary>The column of a path, given as an arc for each year.</summary>
    public Column OfPath(int kind, IScheduleGraph graph, ReadOnlySpan<int> arcs)
    {
        Span<short> schedule = stackalloc short[arcs.Length];
        for (int year = 0; year < arcs.Length; year++)
            schedule[year] = graph.Treatment[arcs[year]];
        if (!graph.IsExact)
            return OfSchedule(kind, schedule);
        if (Find(kind, schedule) is { } known)
            return known;

        double objective = 0;
        double[] use = new double[form.Rows.Length];
        Span<double> amounts = stackalloc double[form.Quantities];
        for (int year = 0; year < arcs.Length; year++)
        {
            graph.GetAmounts(arcs[year], year, amounts);
            objective += form.Add(year, amounts, use);
        }
        return Keep(kind, schedule, new Column(schedule.ToArray(), objective, use));
    }

    /// <summary>The column of a schedule as the simulator plays it, less any work that a rule forbids.</summary>
    public Column OfSchedule(int kind, ReadOnlySpan<short> schedule)
    {
        if (Find(kind, schedule) is { } known)
            return known;
        var rules = form.Problem.Kinds[kind];
        var state = rules.Start;
        short[] played = schedule.ToArray();
        double objective = 0;
        double[] use = new double[form.Rows.Length];
        Span<double> amounts = stackalloc double[form.Quantities];
        for (int year = 0; year < played.Length; year++)
        {
            state = rules.Advance(state, year, played[year], amounts) ?? rules.Advance(state, year, played[year] = (short)rules.Committed(year), amounts)!;
            objective += form.Add(year, amounts, use);
        }
        return Keep(kind, schedule, Keep(kind, played, new Column(played, objective, use)));
    }

    /// <summary>The column with committed work only.</summary>
    public Column Idle(int kind) => OfSchedule(kind, [.. Enumerable.Repeat((short)Plan.NoWork, form.Years)]);

    public Assignment OfPlan(Plan plan)
    {
        var columns = new Column[plan.Units];
        for (int unit = 0; unit < columns.Length; unit++)
            columns[unit] = OfSchedule(form.Units[unit].Kind, plan.Schedule(unit));
        return Assignment.Of(form, columns);
    }

    private Column? Find(int kind, ReadOnlySpan<short> schedule)
    {
        lock (byKind[kind])
            return byKind[kind].GetAlternateLookup<ReadOnlySpan<short>>().TryGetValue(schedule, out var column) ? column : null;
    }

    private Column Keep(int kind, ReadOnlySpan<short> schedule, Column column)
    {
        short[] key = schedule.SequenceEqual(column.Schedule) ? column.Schedule : schedule.ToArray();
        lock (byKind[kind])
            return byKind[kind].TryAdd(key, column) ? column : byKind[kind][key];
    }

    private sealed class ScheduleComparer : IEqualityComparer<short[]>, IAlternateEqualityComparer<ReadOnlySpan<short>, short[]>
    {
        public static ScheduleComparer Instance { get; } = new();

        public bool Equals(short[]? x, short[]? y) => x.AsSpan().SequenceEqual(y);

        public bool Equals(ReadOnlySpan<short> alternate, short[] other) => alternate.SequenceEqual(other);

        public int GetHashCode(short[] obj) => GetHashCode(obj.AsSpan());

        public int GetHashCode(ReadOnlySpan<short> alternate)
        {
            var hash = new HashCode();
            hash.AddBytes(MemoryMarshal.AsBytes(alternate));
            return hash.ToHashCode();
        }

        public short[] Create(ReadOnlySpan<short> alternate) => alternate.ToArray();
    }
}
