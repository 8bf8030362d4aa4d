namespace PavementFramework.Plugins.Optimal;

/// <summary>
/// A search as a multiple-choice knapsack: take one choice for each chooser, within the rows. Rows that cannot be broken, choices that
/// another beats and units with one choice are left out. Values and rows are changes from each chooser's first choice, and are near 1.
/// </summary>
internal sealed class Knapsack
{
    /// <summary>Each choice is held against this many of the best before it, which finds nearly all that are beaten.</summary>
    private const int MostRivals = 300;

    private readonly LinearForm form;
    private readonly Column[] firsts;
    private readonly Chooser[] choosers;
    private readonly double baseValue;
    private readonly double valueScale;

    public Knapsack(LinearForm form, List<Chooser> all, double[] limits)
    {
        this.form = form;
        int[] rows = [.. Enumerable.Range(0, limits.Length).Where(row => all.Sum(chooser => chooser.Choices.Max(choice => choice.Use[row])) > limits[row])];
        var unbeaten = all.Select(chooser => chooser.Choices).Distinct().ToDictionary(choices => choices, choices => Unbeaten(choices, rows));
        all = all.ConvertAll(chooser => chooser with { Choices = unbeaten[chooser.Choices] });
        firsts = [.. all.Where(chooser => chooser.Unit != Chooser.Continuous).OrderBy(chooser => chooser.Unit).Select(chooser => chooser.Choices[0].Column!)];
        choosers = [.. all.Where(chooser => chooser.Choices.Length > 1)];
        (baseValue, valueScale) = (all.Sum(chooser => chooser.Choices[0].Value), Spread(choice => choice.Value));
        double[] rowScale = Array.ConvertAll(rows, row => Spread(choice => choice.Use[row]));
        Limits = [.. rows.Select((row, r) => (limits[row] - all.Sum(chooser => chooser.Choices[0].Use[row])) / rowScale[r])];
        OwnRows = rows.Length;
        First = new int[choosers.Length + 1];
        for (int c = 0; c < choosers.Length; c++)
            First[c + 1] = First[c] + choosers[c].Choices.Length;
        (Values, Uses) = (new double[First[^1]], new double[First[^1] * rows.Length]);
        foreach (var (c, (_, choices)) in choosers.Index())
        {
            for (int j = First[c]; j < First[c + 1]; j++)
            {
                Values[j] = (choices[j - First[c]].Value - choices[0].Value) / valueScale;
                for (int r = 0; r < rows.Length; r++)
                    Uses[j * rows.Length + r] = (choices[j - First[c]].Use[rows[r]] - choices[0].Use[rows[r]]) / rowScale[r];
            }
        }

        Ceiling = 1 + choosers.Sum(chooser => chooser.Choices.Max(choice => choice.Value) - chooser.Choices[0].Value) / valueScale;
    }

    public int Choosers => choosers.Length;

    public int Rows => Limits.Length;

    /// <summary>The rows that are not cuts, which come first.</summary>
    public int OwnRows { get; }

    public double[] Limits { get; private set; }

    /// <summary>By chooser, its first choice; then the number of choices.</summary>
    public int[] First { get; }

    public double[] Values { get; }

    /// <summary>At <c>choice * Rows + row</c>.</summary>
    public double[] Uses { get; private set; }

    /// <summary>More than any plan's value, so that a bound this high shows that there is none.</summary>
    public double Ceiling { get; }

    /// <summary>The same choices under further rows.</summary>
    public Knapsack With(List<Cut> cuts)
    {
        var wider = (Knapsack)MemberwiseClone();
        wider.Limits = [.. Limits, .. cuts.Select(cut => cut.Limit)];
        wider.Uses = new double[Values.Length * wider.Rows];
        for (int j = 0; j < Values.Length; j++)
        {
            Array.Copy(Uses, j * Rows, wider.Uses, j * wider.Rows, Rows);
            for (int c = 0; c < cuts.Count; c++)
                wider.Uses[j * wider.Rows + Rows + c] = cuts[c].Uses[j];
        }

        return wider;
    }

    public bool IsContinuous(int chooser) => choosers[chooser].Unit == Chooser.Continuous;

    /// <summary>Whether a chooser is the twin of the one before it.</summary>
    public bool IsTwin(int chooser) => chooser > 0 && choosers[chooser].Choices == choosers[chooser - 1].Choices;

    public double Scaled(double value) => Math.Min(Ceiling, (value - baseValue) / valueScale);

    public double Unscaled(double value) => value >= Ceiling ? double.PositiveInfinity : baseValue + value * valueScale;

    public Assignment PlanOf(ReadOnlySpan<int> choices)
    {
        Column[] columns = [.. firsts];
        foreach (var (c, chooser) in choosers.Index().Where(chooser => !IsContinuous(chooser.Index)))
            columns[chooser.Unit] = chooser.Choices[choices[c] - First[c]].Column!;
        return Assignment.Of(form, columns);
    }

    private static Choice[] Unbeaten(Choice[] choices, int[] rows)
    {
        var kept = new List<Choice>();
        foreach (var choice in choices)
        {
            if (!kept.Take(MostRivals).Any(rival => Beats(rival, choice, rows)))
                kept.Add(choice);
        }

        return [.. kept];
    }

    private static bool Beats(Choice rival, Choice choice, int[] rows)
    {
        if (rival.Value > choice.Value)
            return false;
        foreach (int row in rows)
        {
            if (rival.Use[row] > choice.Use[row])
                return false;
        }

        return true;
    }

    /// <summary>The most that one unit can change something by, or 1.</summary>
    private double Spread(Func<Choice, double> amount)
    {
        double Range(Chooser chooser) => chooser.Choices.Max(amount) - chooser.Choices.Min(amount);
        double widest = choosers.Where(chooser => chooser.Unit != Chooser.Continuous).Select(Range).DefaultIfEmpty().Max();
        return widest > 0 ? widest : choosers.Select(Range).FirstOrDefault(range => range > 0, 1);
    }
}
