namespace PavementFramework.Plugins.Optimal;

/// <summary>Turns the relaxation's mix into whole units. The result may break rows by a little, for the searches to mend.</summary>
internal static class Dealer
{
    /// <summary>A group of this many units can match its shares closely by itself.</summary>
    private const int Many = 8;

    /// <summary>Swaps are tried among this many units, in as many rounds. Their sums are then dense enough to match any share.</summary>
    private const int MostSwapped = 60, SwapRounds = 8;

    /// <summary>Each try widens the margins by this part. After a dozen, the network is too lumpy for margins.</summary>
    private const double Widening = 0.3;
    private const int MostTries = 12;

    /// <summary>
    /// A deal that keeps the rows, or null. Each try holds the mix inside the rows by as much as the deals so far have strayed.
    /// On a large network such margins cost next to nothing.
    /// </summary>
    public static Assignment? DealWithin(Goal goal, Relaxation relaxation, Assignment dealt, CancellationToken stopping)
    {
        double[] margins = new double[goal.Limits.Length];
        for (int attempt = 0; attempt < MostTries && double.IsInfinity(goal.ValueOf(dealt.Totals)); attempt++)
        {
            stopping.ThrowIfCancellationRequested();
            if (attempt > 0)
                dealt = Deal(goal.Form, relaxation, relaxation.Mix(margins));
            for (int r = 0; r < margins.Length; r++)
                margins[r] = goal.MayMiss(r) ? 0 : Math.Max(margins[r], (1 + Widening * attempt) * Math.Abs(dealt.Totals.Load[r] - relaxation.LoadOfMix(r)));
        }
        return double.IsFinite(goal.ValueOf(dealt.Totals)) ? dealt : null;
    }

    public static Assignment Deal(LinearForm form, Relaxation relaxation, List<(Column Column, double Share)>[] mixes)
    {
        var columns = new Column[form.Units.Length];
        var lumps = new List<(int Unit, Column[] Choices, double[] Mean)>();
        foreach (var (group, mix) in relaxation.Groups.Zip(mixes))
        {
            var shares = mix.Count == 1 ? mix : mix.GroupBy(m => m.Column, m => m.Share).Select(same => (Column: same.Key, Share: same.Sum())).OrderByDescending(m => m.Share).ToList();
            foreach (int unit in group.Units)
                columns[unit] = shares[0].Column;
            if (shares.Count > 1 && group.Units.Length >= Many)
                MatchShares(form, group, shares, columns);
            else if (shares.Count > 1)
                lumps.AddRange(group.Units.Select(unit => (unit, shares.Select(s => s.Column).ToArray(), Assignment.Sum(form, shares).Load)));
        }

        // How far the deal so far is from the mix, row by row and at the rows' prices. Each lump goes where it leaves least.
        double[] drift = new double[form.Rows.Length];
        double floor = 0.01 * relaxation.RowPrices.Zip(form.Rows, (price, row) => price * Scale(row)).DefaultIfEmpty().Max();
        double[] weights = [.. relaxation.RowPrices.Zip(form.Rows, (price, row) => Math.Max(price, floor / Scale(row)))];
        foreach (var (unit, choices, mean) in lumps.OrderByDescending(s => form.Units[s.Unit].Size))
        {
            double[] Drift(Column column) => [.. drift.Select((before, r) => before + weights[r] * form.Units[unit].Size * (column.Use[r] - mean[r]))];

            columns[unit] = choices.MinBy(column => Drift(column).Sum(d => d * d))!;
            drift = Drift(columns[unit]);
        }
        return Assignment.Of(form, columns);
    }

    /// <summary>A large change in a row: its whole limit, or ten points of a target.</summary>
    public static double Scale(Row row) => LinearForm.IsInPoints(row) ? 10 : Math.Max(1, row.Limit);

    /// <summary>Gives each schedule but the first the area that its share asks for, as nearly as a few swaps can.</summary>
    private static void MatchShares(LinearForm form, Group group, List<(Column Column, double Share)> shares, Column[] columns)
    {
        const int Nobody = -1;
        double Size(int unit) => unit == Nobody ? 0 : form.Units[unit].Size;

        var rest = shares[0].Column;
        foreach (var (column, share) in shares.Skip(1))
        {
            double wanted = share * group.Size;
            foreach (int unit in group.Units.Where(unit => columns[unit] == rest && Size(unit) <= wanted))
                (columns[unit], wanted) = (column, wanted - Size(unit));

            for (int round = 0; round < SwapRounds; round++)
            {
                int[] Holders(Column held) => [Nobody, .. Core.Spread([.. group.Units.Where(unit => columns[unit] == held)], MostSwapped)];

                // One unit out, and up to two in.
                int[] outside = Holders(rest);
                var (miss, leaving, first, second) = (Math.Abs(wanted), Nobody, Nobody, Nobody);
                foreach (int unit in Holders(column))
                {
                    for (int i = 0; i < outside.Length; i++)
                    {
                        for (int j = 0; j < Math.Max(1, i); j++)
                        {
                            if (Math.Abs(wanted + Size(unit) - Size(outside[i]) - Size(outside[j])) is var left && left < miss)
                                (miss, leaving, first, second) = (left, unit, outside[i], outside[j]);
                        }
                    }
                }
                if (miss == Math.Abs(wanted))
                    break;
                wanted += Size(leaving) - Size(first) - Size(second);
                foreach (var (unit, to) in new[] { (leaving, rest), (first, column), (second, column) }.Where(x => x.Item1 != Nobody))
                    columns[unit] = to;
            }
        }
    }
}
