namespace PavementFramework.Plugins.Optimal;

/// <summary>A unit in doubt, with the schedules that the local search may give it.</summary>
internal sealed record CoreUnit(int Unit, Column[] Choices);

/// <summary>Picks the doubtful units and schedules: those whose regret at the relaxation's prices is least for what they move.</summary>
internal static class Core
{
    /// <summary>A group of many offers only this many units, spread over their sizes, for each schedule that it holds.</summary>
    private const int UnitsPerSchedule = 4;

    /// <param name="goal">What is minimised.</param>
    /// <param name="groups">The groups.</param>
    /// <param name="pool">Their columns.</param>
    /// <param name="rowPrices">The relaxation's prices.</param>
    /// <param name="plans">The plan to start from, then others whose schedules stay open to the units picked.</param>
    /// <param name="mostRegret">A choice dearer than this cannot be in a better plan.</param>
    /// <param name="size">About how many choices to pick.</param>
    /// <param name="stopping">Stops the work.</param>
    public static CoreUnit[] Pick(Goal goal, Group[] groups, ColumnPool pool, double[] rowPrices, Assignment[] plans, double mostRegret, int size, CancellationToken stopping)
    {
        var form = goal.Form;
        double[] prices = form.Prices(goal.ObjectiveWeight, rowPrices);
        int perGroup = Math.Clamp(8 * size / groups.Length, 3, 600);
        var found = Work.Map(groups.Length, g =>
        {
            var group = groups[g];
            using var shortest = new ShortestPaths(group, prices);
            var paths = shortest.Cheapest(form.Years, perGroup, mostRegret / form.Units[group.Units[^1]].Size)
                .ConvertAll(path => (path.Regret, Column: pool.OfPath(group.Kind, group.Graph, path.Arcs)));
            List<(double Rank, int Unit, Column Column)> choices = [];
            foreach (int unit in Sample(group, plans[0]))
            {
                var (area, held) = (form.Units[unit].Size, plans[0].Columns[unit]);
                choices.AddRange(paths.Where(p => p.Regret * area <= mostRegret && p.Column != held).Select(p => (Rank(p.Regret, held, p.Column, area, rowPrices), unit, p.Column)));
            }

            return choices;
        }, stopping);

        return [.. found.SelectMany(f => f).OrderBy(f => f.Rank).Take(size).GroupBy(f => f.Unit).OrderBy(u => u.Key).Select(u => new CoreUnit(u.Key,
        [
            .. plans.Select(p => p.Columns[u.Key])
                .Concat(u.Select(f => f.Column))
                .Append(pool.Idle(form.Units[u.Key].Kind))
                .Distinct(),
        ]))];
    }

    /// <summary>A plan with the core's units given other columns.</summary>
    public static Assignment Apply(LinearForm form, CoreUnit[] core, Assignment plan, IEnumerable<Column> chosen)
    {
        Column[] columns = [.. plan.Columns];
        foreach (var (unit, column) in core.Zip(chosen))
            columns[unit.Unit] = column;
        return Assignment.Of(form, columns);
    }

    /// <summary>Some of a list of units, evenly spaced from its last, the smallest.</summary>
    public static IEnumerable<int> Spread(List<int> units, int count) =>
        units.Count <= count ? units : Enumerable.Range(0, count).Select(i => units[units.Count - 1 - (int)((long)i * units.Count / count)]);

    /// <summary>
    /// Regret alone would fill the core with the smallest jobs, which together cannot make up for one large section in the wrong
    /// year. Regret per unit moved would leave none to fill the last of a budget. The square root keeps some of each.
    /// </summary>
    private static double Rank(double regret, Column from, Column to, double area, double[] rowPrices)
    {
        double moved = 1e-30;
        for (int r = 0; r < rowPrices.Length; r++)
            moved += rowPrices[r] * Math.Abs(to.Use[r] - from.Use[r]);
        return regret * area / Math.Sqrt(moved * area);
    }

    private static IEnumerable<int> Sample(Group group, Assignment plan) => group.Units.Length <= UnitsPerSchedule
        ? group.Units
        : group.Units.GroupBy(unit => plan.Columns[unit]).SelectMany(same => Spread([.. same], UnitsPerSchedule));
}
