using System.ComponentModel;

namespace PavementFramework.Plugins.Models;

public sealed record MarkovSettings
{
    [Description("The PCI that stands for each band, best first, such as [100, 85, 70, 55, 30]. New pavement is in the first.")]
    public required IReadOnlyList<double> Bands { get; init; }

    [Description("A row for each band: the chances of being in each band a year later.")]
    public required IReadOnlyList<IReadOnlyList<double>> Transitions { get; init; }
}

[Plugin("markov", "The expected PCI by age of a chain of condition bands.")]
public sealed class MarkovModel : IDeteriorationModel
{
    private const int LastAge = 400;

    /// <summary>How far from 1 a row may add up, as one does when its chances are rounded. It is then scaled.</summary>
    private const double RowTolerance = 0.0101;

    private readonly double[] expected = new double[LastAge + 1];

    public MarkovModel(MarkovSettings settings)
    {
        Check(settings);
        var (bands, matrix) = (settings.Bands, settings.Transitions);
        double[] totals = [.. matrix.Select(row => row.Sum())];
        double[] chances = new double[bands.Count];
        chances[0] = 1;
        for (int age = 0; age <= LastAge; age++)
        {
            expected[age] = chances.Zip(bands, (chance, pci) => chance * pci).Sum();
            double[] before = chances;
            chances = [.. bands.Select((_, to) => before.Select((chance, from) => chance * matrix[from][to] / totals[from]).Sum())];
        }
    }

    public double PciAt(double age) => age >= LastAge ? expected[LastAge] : double.Lerp(expected[(int)age], expected[(int)age + 1], age - (int)age);

    private static void Check(MarkovSettings settings)
    {
        var (bands, matrix) = (settings.Bands, settings.Transitions);
        if (bands.Count is < 2 or > 101 || bands.Any(pci => pci is < 0 or > 100) || bands.Zip(bands.Skip(1)).Any(pair => pair.Second >= pair.First))
            throw new SettingException("bands", "give 2 to 101 PCIs from 0 to 100, each below the one before.");
        if (matrix.Count != bands.Count || matrix.Any(row => row.Count != bands.Count))
            throw new SettingException("transitions", $"there are {bands.Count} bands, so give {bands.Count} rows of {bands.Count} chances.");
        foreach (var (band, row) in matrix.Index())
        {
            if (row.Any(chance => chance < 0) || Math.Abs(row.Sum() - 1) > RowTolerance)
                throw new SettingException("transitions", $"row {band + 1} adds up to {row.Sum():0.###}. Give chances from 0 to 1 that add up to 1.");
            if (row.Take(band).Any(chance => chance > 0))
                throw new SettingException("transitions", $"row {band + 1} lets untreated pavement move to a better band. Set those chances to 0.");
        }
    }
}
