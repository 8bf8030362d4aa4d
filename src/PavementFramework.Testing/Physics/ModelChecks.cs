using PavementFramework.Engine;

namespace PavementFramework.Testing.Physics;

/// <summary>Checks a deterioration model's curves, in the plan's first year and two later ones.</summary>
internal static class ModelChecks
{
    private static readonly int[] Years = [0, 5, 30];

    // Close together where plans live, then on past the age at which the host stops looking for an inverse.
    private static readonly double[] Ages = [0, 1e-6, .. Enumerable.Range(1, 240).Select(step => step / 4.0), .. Enumerable.Range(61, 190)];

    public static List<CheckResult> Run(string name, IReadOnlyList<Trial<IDeteriorationModel>> trials) =>
        new PurityChecks<IDeteriorationModel>(name, (model, section) => model.BindTo(section), Answers)
            .Run(trials, ("results stay within 0-100", OutOfRange), ("curves do not rise", Rise));

    private static double[] Answers(IDeteriorationModel model) => [model.LowestReliablePci, model.Warnings().Count(), .. Years.SelectMany(year => Curve(model, year))];

    private static double[] Curve(IDeteriorationModel model, int year) =>
        Array.ConvertAll(Ages, (model.InYear(year) ?? throw new PluginException("InYear returned null. Return this if the year makes no difference.")).PciAt);

    private static string? OutOfRange(IDeteriorationModel model) => Years
        .SelectMany(year => Ages.Zip(Curve(model, year)))
        .Where(point => !Pci.IsValid(point.Second))
        .Select(point => $"the PCI at age {point.First} is {point.Second:0.###}. Keep it within 0-100 with Math.Clamp, and mind age 0.")
        .FirstOrDefault();

    private static string? Rise(IDeteriorationModel model) => Years
        .Select(year => Curve(model, year))
        .SelectMany(pci => Enumerable.Range(1, Ages.Length - 1)
            .Where(i => pci[i] > pci[i - 1] + Pci.Tolerance)
            .Select(i => $"the curve rises from PCI {pci[i - 1]:0.######} at age {Ages[i - 1]} to {pci[i]:0.######} at age {Ages[i]}. Hold it level from its lowest point."))
        .FirstOrDefault();
}
