using PavementFramework.Engine;

namespace PavementFramework.Testing.Physics;

/// <summary>Checks a treatment's effects from a spread of states, used three times running, with the years that follow each use.</summary>
internal static class TreatmentChecks
{
    private const int Uses = 3;
    private const int YearsFollowed = 12;

    private static readonly ICurve Curve = Fakes.Curve(age => 100 * Math.Exp(-Math.Pow(age / 28, 1.6)));

    // A surveyed section need not lie on its curve, so the ages are not matched to the PCIs.
    private static readonly (double Pci, double Age)[] States =
        [.. new[] { 0, 0.5, 10, 25, 40, 55, 70, 85, 95, 99.5, 100 }.SelectMany(pci => new[] { 0, 7.5, 40 }, (pci, age) => (pci, age))];

    public static List<CheckResult> Run(string name, IReadOnlyList<Trial<ITreatment>> trials) =>
        new PurityChecks<ITreatment>(name, (treatment, section) => treatment.BindTo(section), Answers).Run(trials, ("results stay within 0-100", OutOfRange));

    private static double[] Answers(ITreatment treatment) =>
        [treatment.Renews ? 1 : 0, .. Effects(treatment).SelectMany(use => Losses(use.After).Concat([use.After.Pci, use.After.Age, use.After.Memory]))];

    private static IEnumerable<(TreatmentContext Before, TreatmentEffect After)> Effects(ITreatment treatment)
    {
        foreach (var (pci, age) in States)
        {
            double memory = 0;
            for (int use = 0; use < Uses; use++)
            {
                var before = new TreatmentContext { Pci = pci, Age = age, Curve = Curve, Year = 2030 + 4 * use, Memory = memory };
                var after = treatment.Apply(before);
                memory = after.Memory;
                yield return (before, after);
            }
        }
    }

    private static IEnumerable<double> Losses(TreatmentEffect effect)
    {
        var slowdown = effect.Slowdown;
        for (int year = 0; year < YearsFollowed && slowdown is not null && effect.Age >= 0; year++, slowdown = slowdown.NextYear)
            yield return slowdown.Loss(Curve.PciAt(effect.Age + year) - Curve.PciAt(effect.Age + year + 1), effect.Age + year, Curve);
    }

    private static string? OutOfRange(ITreatment treatment) => Effects(treatment)
        .Select(use => Fault(use.After) is { } fault ? $"from PCI {use.Before.Pci} at age {use.Before.Age} it gives {fault}" : null)
        .FirstOrDefault(fault => fault is not null);

    private static string? Fault(TreatmentEffect effect) =>
        !Pci.IsValid(effect.Pci) ? $"PCI {effect.Pci:0.###}. Keep it within 0-100 with Math.Clamp."
        : !(effect.Age >= 0) || !double.IsFinite(effect.Age + effect.Memory) ? $"age {effect.Age:0.###} and memory {effect.Memory:0.###}. Both must be numbers, and the age 0 or more."
        : Losses(effect).Where(loss => loss < -Pci.Tolerance || !double.IsFinite(loss)).Select(loss => $"a slowdown with the loss {loss:0.###}. A loss must be a number, 0 or more.").FirstOrDefault();
}
