namespace PavementFramework.Plugins.Ranking;

/// <summary>What the plan so far leaves of each row. Later years count only their committed work.</summary>
internal sealed class Headroom
{
    private readonly IProblem problem;
    private readonly double[] room;

    // By year and quantity: the rows that have such a term.
    private readonly List<(int Row, double Coefficient)>[] terms;

    // The rows that this year's choices can change, and each row's place among them.
    private readonly int[] place;
    private int[] watched = [];
    private int firstTarget;

    public Headroom(IProblem problem)
    {
        this.problem = problem;

        // Half the tolerance leaves the other half for rounding in the audit's own sums.
        room = [.. problem.Rows.Select(row => row.Limit + row.Tolerance / 2)];
        place = new int[room.Length];
        terms = [.. Enumerable.Range(0, problem.Years * problem.Quantities).Select(_ => new List<(int, double)>())];
        foreach (var (r, row) in problem.Rows.Index())
        {
            foreach (var term in row.Terms)
                terms[term.Year * problem.Quantities + term.Quantity].Add((r, term.Coefficient));
        }
    }

    public int Width => watched.Length;

    public bool TargetsHold
    {
        get
        {
            for (int i = firstTarget; i < watched.Length; i++)
            {
                if (IsMissed(i))
                    return false;
            }
            return true;
        }
    }

    /// <summary>Watches the year's targets and the limits that can still be touched: later ones only through carry-over or commitments.</summary>
    public void Open(int year, bool hasCommitments)
    {
        var rows = problem.Rows.Index().Where(r => r.Item.Year >= year).OrderBy(r => r.Item.Year).ToList();
        int[] limits = [.. rows.Where(r => !r.Item.IsTarget && (hasCommitments || r.Item.Terms.Any(t => t.Year == year))).Select(r => r.Index)];
        watched = [.. limits, .. rows.Where(r => r.Item.IsTarget && r.Item.Year == year).Select(r => r.Index)];
        firstTarget = limits.Length;
        Array.Fill(place, -1);
        for (int i = 0; i < watched.Length; i++)
            place[watched[i]] = i;
    }

    /// <summary>Books one year's amounts for good, against the targets or else the limits.</summary>
    public void Book(int year, ReadOnlySpan<double> amounts, double size, bool targets)
    {
        for (int q = 0; q < amounts.Length; q++)
        {
            foreach (var (row, coefficient) in terms[year * amounts.Length + q])
                room[row] -= problem.Rows[row].IsTarget == targets ? coefficient * amounts[q] * size : 0;
        }
    }

    /// <summary>Adds one year's amounts to a use of the watched rows.</summary>
    public void Add(int year, ReadOnlySpan<double> amounts, double[] use)
    {
        for (int q = 0; q < amounts.Length; q++)
        {
            foreach (var (row, coefficient) in terms[year * amounts.Length + q])
            {
                if (place[row] >= 0)
                    use[place[row]] += coefficient * amounts[q];
            }
        }
    }

    /// <summary>Whether a change brings a missed target nearer.</summary>
    public bool Helps(Choice from, Choice to)
    {
        for (int i = firstTarget; i < watched.Length; i++)
        {
            if (to.Use[i] < from.Use[i] && IsMissed(i))
                return true;
        }
        return false;
    }

    /// <summary>Makes a change, unless it would take any row past its limit or further past.</summary>
    public bool TryChange(Choice from, Choice to, double size)
    {
        for (int i = 0; i < watched.Length; i++)
        {
            double more = (to.Use[i] - from.Use[i]) * size;
            if (more > 0 && more > room[watched[i]])
                return false;
        }
        for (int i = 0; i < watched.Length; i++)
            room[watched[i]] -= (to.Use[i] - from.Use[i]) * size;
        return true;
    }

    // A row with no tolerance is a sum that comes back to 0 only within rounding.
    private bool IsMissed(int i) => room[watched[i]] < -1e-12;
}
