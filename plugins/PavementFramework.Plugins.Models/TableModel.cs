using System.ComponentModel;

namespace PavementFramework.Plugins.Models;

public sealed record TableSettings
{
    [Description("Pairs of [age, pci] by rising age, such as [[0, 100], [12, 70], [30, 0]].")]
    public required IReadOnlyList<IReadOnlyList<double>> Points { get; init; }
}

[Plugin("table", "Straight lines between points of age and PCI, level beyond the first and the last.")]
public sealed class TableModel : IDeteriorationModel
{
    private readonly double[] ages;
    private readonly double[] pcis;

    public TableModel(TableSettings settings)
    {
        if (settings.Points.Count < 2 || settings.Points.Any(p => p is not [>= 0, >= 0 and <= 100]))
            throw new SettingException("points", "give at least two pairs of [age, pci], with ages from 0 and PCIs from 0 to 100.");
        ages = [.. settings.Points.Select(p => p[0])];
        pcis = [.. settings.Points.Select(p => p[1])];
        for (int i = 1; i < ages.Length; i++)
        {
            if (ages[i] <= ages[i - 1] || pcis[i] > pcis[i - 1])
                throw new SettingException("points", $"[{ages[i]}, {pcis[i]}] follows [{ages[i - 1]}, {pcis[i - 1]}]. Ages must rise, and the PCI must not.");
        }
    }

    public double PciAt(double age)
    {
        int found = Array.BinarySearch(ages, age), next = ~found;
        if (found >= 0)
            return pcis[found];
        if (next == 0 || next == ages.Length)
            return pcis[Math.Max(0, next - 1)];
        return pcis[next - 1] + (pcis[next] - pcis[next - 1]) * (age - ages[next - 1]) / (ages[next] - ages[next - 1]);
    }
}
