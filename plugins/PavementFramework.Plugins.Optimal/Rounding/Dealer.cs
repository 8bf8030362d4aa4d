namespace PavementFramework.Plugins.Optimal;

/// <summary>Turns the relaxation's mix into whole units. The result may break rows by a little, for the local search to mend.</summary>
internal static class Dealer
{
    public static Assignment Deal(LinearForm form, Group[] groups, Relaxation relaxation)
    {
        var columns = new Column[form.Units.Length];

        // How far the deal so far is from the mix, row by row and in the objective's terms. Each unit goes where it leaves least.
        double[] drift = new double[form.Rows.Length];
        var split = new List<(int Unit, Column[] Choices, double[] Mean)>();
        foreach (var (group, mix) in groups.Zip(relaxation.Mix))
        {
            Column[] choices = [.. mix.OrderByDescending(m => m.Share).Select(m => m.Column).Distinct()];
            double[] mean = choices.Length == 1 ? [] : Assignment.Sum(form, mix).Load;
            foreach (int unit in group.Units)
            {
                columns[unit] = choices[0];
                if (choices.Length > 1)
                    split.Add((unit, choices, mean));
            }
        }

        double floor = 0.01 * relaxation.RowPrices.Zip(form.Rows, (price, row) => price * Scale(row)).DefaultIfEmpty().Max();
        double[] weights = [.. relaxation.RowPrices.Zip(form.Rows, (price, row) => Math.Max(price, floor / Scale(row)))];
        foreach (var (unit, choices, mean) in split.OrderByDescending(s => form.Units[s.Unit].Size))
        {
            double size = form.Units[unit].Size;
            double Drift(Column column, int r) => drift[r] + weights[r] * size * (column.Use[r] - mean[r]);

            double least = double.PositiveInfinity;
            foreach (var column in choices)
            {
                double distance = 0;
                for (int r = 0; r < drift.Length; r++)
                    distance += Drift(column, r) * Drift(column, r);
                if (distance < least)
                    (least, columns[unit]) = (distance, column);
            }
            for (int r = 0; r < drift.Length; r++)
                drift[r] = Drift(columns[unit], r);
        }
        return Assignment.Of(form, columns);
    }

    /// <summary>A large change in a row: its whole limit, or ten points of a target.</summary>
    public static double Scale(Row row) => row.IsTarget ? 10 : Math.Max(1, row.Limit);
}
