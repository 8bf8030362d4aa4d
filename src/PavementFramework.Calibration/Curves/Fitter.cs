using PavementFramework.Calibration.Fitting;
using PavementFramework.Calibration.Surveys;
using PavementFramework.Engine;

namespace PavementFramework.Calibration.Curves;

/// <summary>Fits one type of curve to some spells, or chooses the type.</summary>
internal sealed class Fitter(CancellationToken stop)
{
    public const string Best = "best";

    private const int Folds = 5;

    /// <summary>Beyond this, more sections hardly change which type wins.</summary>
    private const int MostSectionsCompared = 2000;

    /// <summary>A simpler type wins if its error is within this share of the lowest.</summary>
    private const double Tie = 0.005;

    /// <summary>What a further parameter must take off the loss: two standard errors' worth.</summary>
    private const double ParameterPrice = 4;

    public static IReadOnlyList<string> Types { get; } = [.. Forms.Types, Composite.Type, Best];

    /// <summary>The fit, and for <see cref="Best"/> each type's error.</summary>
    /// <exception cref="FitException">The spells give no such curve.</exception>
    public (Fit Fit, (string Type, double? Error)[] Candidates) Fit(string type, Spell[] spells)
    {
        var extent = new Extent(spells);
        if (type != Best)
            return (FitType(type, spells, extent), []);

        var sections = spells.GroupBy(s => s.Surveys[0].Section).ToList();
        int every = (sections.Count + MostSectionsCompared - 1) / MostSectionsCompared;
        Spell[][] sample = [.. sections.Where((_, i) => i % every == 0).Select(section => section.ToArray())];
        var tried = Chunks.Map(Forms.Types.Count, 1, (t, _) =>
        {
            var fit = Try(() => FitType(Forms.Types[t], spells, extent));
            return (Type: Forms.Types[t], Fit: fit, Error: fit is null ? null : HeldOutError(Forms.Types[t], sample));
        });
        double lowest = tried.Min(t => t.Error) ?? throw new FitException("too few sections to choose a type: with some held out, the rest give no curve. Name a --type, or add sections.");
        return (tried.First(t => t.Error <= lowest * (1 + Tie) + 1e-3).Fit!, [.. tried.Select(t => (t.Type, t.Error))]);
    }

    /// <summary>The fit, or null where there is none.</summary>
    public Fit? TryFit(string type, Spell[] spells) => Try(() => Fit(type, spells).Fit);

    /// <summary>The smooth curve that lies closest to the spells for its number of parameters, or null where there is none.</summary>
    public Fit? Closest(Spell[] spells) => Forms.Types.Where(type => type != Forms.Markov).Select(type => TryFit(type, spells)).OfType<Fit>().ToList() is { Count: > 0 } fits ? fits.Aggregate(Closer) : null;

    private static Fit Closer(Fit first, Fit? second)
    {
        if (second is null)
            return first;
        double Cost(Fit fit) => fit.Loss(Math.Min(first.Scale, second.Scale)) + ParameterPrice * fit.Values.Length;
        return Cost(second) < Cost(first) ? second : first;
    }

    private static Fit? Try(Func<Fit> fit)
    {
        try
        {
            return fit();
        }
        catch (FitException)
        {
            return null;
        }
    }

    private Fit FitType(string type, Spell[] spells, Extent extent)
    {
        if (type == Composite.Type)
            return new Composite(spells).Fit(FitType(Forms.Sun, spells, extent), stop);
        var forms = Forms.Of(type, extent).ToList();
        var best = new Fit(forms[0], spells, stop);
        foreach (var form in forms.Skip(1).TakeWhile(form => form.Parameters.Length <= best.Values.Length + 2))
            best = Closer(best, Try(() => new Fit(form, spells, stop)));
        return best;
    }

    /// <summary>The mean absolute error on each fifth of the sections, of the type fitted to the rest.</summary>
    private double? HeldOutError(string type, Spell[][] sections)
    {
        var errors = new List<double>();
        for (int fold = 0; fold < Math.Min(Folds, sections.Length); fold++)
        {
            Spell[] rest = [.. sections.Where((_, i) => i % Folds != fold).SelectMany(spells => spells)];
            if (Try(() => FitType(type, rest, new Extent(rest, isPart: true))) is not { } fit)
                return null;
            foreach (var spell in sections.Where((_, i) => i % Folds == fold).SelectMany(spells => spells))
            {
                var curve = fit.CurveOf(spell);
                errors.AddRange(spell.IsAged ? spell.Surveys.Select(s => curve(s.Age) - s.Pci) : PlacedErrors(curve, spell));
            }
        }
        return errors.Average(Math.Abs);
    }

    /// <summary>
    /// The errors of a spell of unknown age where it fits the curve best, which is through one of its surveys. Forecasts from its
    /// first survey would favour whichever curve most damps that survey's noise, and not the true one.
    /// </summary>
    private static double[] PlacedErrors(Func<double, double> curve, Spell spell) =>
        curve.StartsOf(spell).Select(start => curve.Residuals(spell, Math.Max(0, start))).MinBy(errors => errors.Sum(Math.Abs))!;
}
