using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PavementFramework.Plugins.Optimal;

/// <summary>
/// The core's units at one choice each, and what every other choice would change. A move is one unit's choice. The table is
/// laid out so that one vector instruction weighs several moves; single precision only proposes, and double precision decides.
/// </summary>
internal sealed class MoveTable
{
    private static readonly int Lanes = Vector<float>.Count;

    private readonly int rows;
    private readonly int[] firstMove;
    private readonly int[] unitOf;
    private readonly Column[] columns;
    private readonly double[] sizes;
    private readonly double[] values;
    private readonly double valueScale;
    private readonly double[] rowScale;

    // Lanes moves at a time: their changes in value, then in each row. Rows are scaled by rowScale.
    private readonly float[] changes;
    private readonly float[] reach;
    private readonly float[] blocked;

    /// <param name="goal">What is minimised.</param>
    /// <param name="core">The units and their choices.</param>
    /// <param name="start">Where each unit starts.</param>
    /// <param name="valueScale">A typical change in value.</param>
    public MoveTable(Goal goal, CoreUnit[] core, Assignment start, double valueScale)
    {
        (rows, this.valueScale) = (goal.Limits.Length, valueScale);
        columns = [.. core.SelectMany(u => u.Choices)];
        unitOf = [.. core.SelectMany((u, i) => u.Choices.Select(_ => i))];
        sizes = Array.ConvertAll(core, u => goal.Form.Units[u.Unit].Size);
        values = [.. columns.Select((c, move) => goal.ObjectiveWeight * c.Objective * sizes[unitOf[move]])];
        firstMove = new int[core.Length + 1];
        for (int u = 0; u < core.Length; u++)
            firstMove[u + 1] = firstMove[u] + core[u].Choices.Length;
        Held = [.. core.Select((u, i) => firstMove[i] + Array.IndexOf(u.Choices, start.Columns[u.Unit]))];
        Value = goal.ObjectiveWeight * start.Totals.Objective;
        Excess = [.. start.Totals.Load.Select((load, r) => goal.IsImplied(r) ? double.NegativeInfinity : load - goal.Ceiling(r))];
        rowScale = [.. goal.Form.Rows.Select(row => 1e3 / Dealer.Scale(row))];

        int padded = (columns.Length + Lanes - 1) / Lanes * Lanes;
        changes = new float[padded * (rows + 1)];
        blocked = new float[padded];
        Array.Fill(blocked, float.PositiveInfinity, columns.Length, padded - columns.Length);
        reach = new float[rows];
        for (int u = 0; u < core.Length; u++)
        {
            Refresh(u);
            for (int r = 0; r < rows; r++)
                reach[r] = Math.Max(reach[r], (float)((core[u].Choices.Max(c => c.Use[r]) - core[u].Choices.Min(c => c.Use[r])) * sizes[u] * rowScale[r]));
        }
    }

    public int Moves => columns.Length;

    /// <summary>By core unit, the move that it holds.</summary>
    public int[] Held { get; }

    /// <summary>The weighted objective of the whole plan.</summary>
    public double Value { get; private set; }

    /// <summary>By row, how far the whole plan is past its limit; negative where there is room.</summary>
    public double[] Excess { get; }

    /// <summary>A count of arithmetic done, by which the search is stopped.</summary>
    public long Effort { get; private set; }

    public int UnitOf(int move) => unitOf[move];

    public Column ColumnOf(int move) => columns[move];

    public double SizeOf(int move) => sizes[unitOf[move]];

    /// <summary>Keeps <see cref="Best"/> from moving a unit, or lets it again.</summary>
    public void Pin(int unit, bool isPinned) => Array.Fill(blocked, isPinned ? float.PositiveInfinity : 0, firstMove[unit], firstMove[unit + 1] - firstMove[unit]);

    /// <summary>Makes a move, and returns the one that undoes it.</summary>
    public int Make(int move)
    {
        int unit = unitOf[move], before = Held[unit];
        double[] from = columns[before].Use, to = columns[move].Use;
        for (int r = 0; r < rows; r++)
            Excess[r] += (to[r] - from[r]) * sizes[unit];
        Value += values[move] - values[before];
        Held[unit] = move;
        Refresh(unit);
        return before;
    }

    /// <summary>What a move would add to the value plus the weighted excesses.</summary>
    public double Change(int move, double[] weights)
    {
        int unit = unitOf[move], before = Held[unit];
        double[] from = columns[before].Use, to = columns[move].Use;
        double change = values[move] - values[before];
        for (int r = 0; r < rows; r++)
            change += weights[r] * (Math.Max(0, Excess[r] + (to[r] - from[r]) * sizes[unit]) - Math.Max(0, Excess[r]));
        return change;
    }

    /// <summary>The move that leaves the least value plus weighted excesses; the first, of equal ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Best(double[] weights)
    {
        // A row with more room than any move can take is left out. Each is written as weight * max(change, room) + a constant.
        Span<int> offsets = stackalloc int[rows];
        Span<Vector<float>> rooms = stackalloc Vector<float>[rows];
        Span<Vector<float>> costs = stackalloc Vector<float>[rows];
        int active = 0;
        for (int r = 0; r < rows; r++)
        {
            float room = (float)(-Excess[r] * rowScale[r]);
            if (room < reach[r])
                (offsets[active], rooms[active], costs[active++]) = (r + 1, new(Math.Max(room, -reach[r])), new((float)(weights[r] / rowScale[r] / valueScale)));
        }

        var table = MemoryMarshal.Cast<float, Vector<float>>(changes.AsSpan());
        var blocks = MemoryMarshal.Cast<float, Vector<float>>(blocked.AsSpan());
        var (least, where) = (new Vector<float>(float.PositiveInfinity), Vector<int>.Zero);
        for (int block = 0; block < blocks.Length; block++)
        {
            var entries = table.Slice(block * (rows + 1), rows + 1);
            var sum = entries[0] + blocks[block];
            for (int i = 0; i < active; i++)
                sum += costs[i] * Vector.MaxNative(entries[offsets[i]] - rooms[i], Vector<float>.Zero);
            where = Vector.ConditionalSelect(Vector.LessThan(sum, least), new Vector<int>(block), where);
            least = Vector.MinNative(sum, least);
        }
        Effort += (long)Moves * (active + 4);

        int best = 0;
        for (int lane = 1; lane < Lanes; lane++)
            best = least[lane] < least[best] || (least[lane] == least[best] && where[lane] < where[best]) ? lane : best;
        return float.IsFinite(least[best]) ? where[best] * Lanes + best : Held[0];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refresh(int unit)
    {
        int held = Held[unit];
        double[] from = columns[held].Use;
        double size = sizes[unit];
        for (int move = firstMove[unit]; move < firstMove[unit + 1]; move++)
        {
            double[] to = columns[move].Use;
            int at = move / Lanes * Lanes * (rows + 1) + move % Lanes;
            changes[at] = (float)((values[move] - values[held]) / valueScale);
            for (int r = 0; r < from.Length; r++)
                changes[at += Lanes] = (float)((to[r] - from[r]) * size * rowScale[r]);
        }
        Effort += 12L * (firstMove[unit + 1] - firstMove[unit] + 8) * (rows + 1);
    }
}
