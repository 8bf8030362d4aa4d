namespace PavementFramework.Plugins.Optimal;

/// <summary>Lists each unit's schedules that could be in a better plan than the best known, and the goal's continuous amounts.</summary>
internal static class ChoiceTable
{
    /// <summary>Null if there would be more than <paramref name="most"/>. A group's are listed once, for its smallest unit.</summary>
    public static List<Chooser>? OfUnits(Goal goal, Group[] groups, ColumnPool pool, double[] prices, double mostRegret, int most, CancellationToken stopping)
    {
        var (form, choosers) = (goal.Form, new List<Chooser>());
        foreach (var group in groups)
        {
            stopping.ThrowIfCancellationRequested();
            using var shortest = new ShortestPaths(group, prices);
            var paths = shortest.Cheapest(form.Years, most + 1, mostRegret / form.Units[group.Units[^1]].Size);
            if (paths.Count > most)
                return null;
            var columns = paths.ConvertAll(path => (path.Regret, Column: pool.OfPath(group.Kind, group.Graph, path.Arcs)));
            foreach (var twins in group.Units.GroupBy(unit => form.Units[unit].Size))
            {
                Choice[] choices = [.. columns.TakeWhile(path => path.Regret * twins.Key <= mostRegret).Select(path => Scaled(goal, path.Column, twins.Key))];
                choosers.AddRange(twins.Select(unit => new Chooser(unit, choices)));
                if ((most -= (choices.Length - 1) * twins.Count()) < 0)
                    return null;
            }
        }

        return choosers;
    }

    /// <summary>Each row's limit, and last that of a cap on the continuous amounts.</summary>
    public static double[] Limits(Goal goal, double? mostShortfall) =>
        [.. goal.Limits.Select((_, row) => goal.ExactLimit(row)), mostShortfall ?? double.PositiveInfinity, goal.Elastic == Elastic.Money ? double.PositiveInfinity : goal.SpareMoney];

    /// <summary>The targets' shortfalls and the sums of extra money, each from none to the most that any plan could need.</summary>
    public static IEnumerable<Chooser> OfAmounts(Goal goal, List<Chooser> units, double? mostShortfall)
    {
        int rows = goal.Limits.Length;
        double Worst(int row) => Math.Max(0, units.Sum(unit => unit.Choices.Max(choice => choice.Use[row])) - goal.ExactLimit(row));
        Chooser Amount(int[] loosened, int cap, double price)
        {
            double most = loosened.Select(Worst).DefaultIfEmpty().Max();
            double[] use = new double[rows + 2];
            Array.ForEach(loosened, row => use[row] = -most);
            use[cap] = most;
            return new Chooser(Chooser.Continuous, [new(null, 0, new double[rows + 2]), new(null, price * most, use)]);
        }

        var shortfalls = Enumerable.Range(0, rows).Where(row => goal.Elastic == Elastic.Targets && goal.MayMiss(row));
        var credits = goal.UsesCredits ? goal.Form.Credits.Rows : [];
        return shortfalls.Select(row => Amount([row], rows, mostShortfall is null ? 1 : 0))
            .Concat(credits.Select(loosened => Amount(loosened, rows + 1, goal.Elastic == Elastic.Money ? 1 / goal.MoneyPerPoint : 0)));
    }

    private static Choice Scaled(Goal goal, Column column, double size)
    {
        double[] use = new double[column.Use.Length + 2];
        for (int row = 0; row < column.Use.Length; row++)
            use[row] = column.Use[row] * size;
        return new Choice(column, goal.ObjectiveWeight * column.Objective * size, use);
    }
}
