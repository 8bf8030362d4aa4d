using System.Diagnostics;

namespace PavementFramework.Testing.Physics;

/// <summary>The checks that models and treatments share. Each compares a bound plugin's answers to a fixed list of questions.</summary>
/// <param name="name">The plugin's name in results.</param>
/// <param name="bind">Calls <c>BindTo</c>.</param>
/// <param name="answers">Asks a bound plugin every question.</param>
internal sealed class PurityChecks<T>(string name, Func<T, ISection, T?> bind, Func<T, double[]> answers)
    where T : class
{
    private const string Binds = "binds to sections";
    private const string Alike = "sections that it calls alike behave alike";

    // A race shows only when threads overlap, which on a busy machine takes several time slices.
    private static readonly TimeSpan RaceTime = TimeSpan.FromMilliseconds(120);

    /// <summary>Runs the kind's own checks, each on every bound plugin, and then the shared ones.</summary>
    public List<CheckResult> Run(IReadOnlyList<Trial<T>> trials, params (string Check, Func<T, string?> FindFault)[] own)
    {
        var cases = new List<Case>();
        string refusal = "the scenario gives it no section.";
        var bound = Check.Run(name, Binds, () =>
        {
            foreach (var trial in trials)
            {
                try
                {
                    // The answers are taken at once, so that a later BindTo that changes this plugin shows.
                    if (bind(trial.Plugin, trial.Section) is not { } plugin)
                        return "BindTo returned null. Return this if the section makes no difference.";
                    cases.Add(new Case(trial, plugin, answers(plugin)));
                }
                catch (Exception refused) when (refused is SettingException or InputException)
                {
                    refusal = $"it refuses every section tried ({refused.Message}) Give real ones with --scenario FILE, or pass them to PluginChecks.";
                }
            }
            return null;
        });
        if (bound.Outcome == CheckOutcome.Failed)
            return [new(name, "answers without throwing", CheckOutcome.Failed, bound.Message)];
        if (cases.Count == 0)
            return [new(name, Binds, CheckOutcome.NotTried, refusal)];

        return
        [
            .. own.Select(check => Check.Run(name, check.Check, () => First(cases, c => check.FindFault(c.Plugin)))),
            Check.Run(name, Check.Repeats, () => First(cases, c => Agrees(c, c.Plugin) && Agrees(c, Rebind(c)) ? null : "the same question got another answer the second time. Keep no state between calls, return a new object from BindTo, and use no clock or random numbers.")),
            Check.Run(name, Check.Threads, () => Check.Together(thread => Race(cases, thread))),
            WithRemark(Check.Run(name, Alike, () => First(cases, c => Unlike(c, cases))), cases[0]),
        ];
    }

    private static string? First(IEnumerable<Case> cases, Func<Case, string?> findFault) =>
        cases.Select(c => findFault(c) is { } fault ? $"for section {c.Trial.Section.Id}, {fault}" : null).FirstOrDefault(fault => fault is not null);

    private static string? Unlike(Case one, List<Case> cases) => cases.Find(other => one.Plugin.Equals(other.Plugin) && !one.Answers.SequenceEqual(other.Answers)) is { } twin
        ? $"BindTo gave a result equal to that for section {twin.Trial.Section.Id}, but the two answer differently. Make every value read from the section part of Equals, as a record does."
        : null;

    private T Rebind(Case c) => bind(c.Trial.Plugin, c.Trial.Section)!;

    private bool Agrees(Case c, T plugin) => answers(plugin).SequenceEqual(c.Answers);

    private string? Race(List<Case> cases, int thread)
    {
        var clock = Stopwatch.StartNew();
        for (int turn = thread; clock.Elapsed < RaceTime; turn++)
        {
            var next = cases[turn % cases.Count];
            if (!Agrees(cases[0], cases[0].Plugin) || !Agrees(next, Rebind(next)))
                return "its answers changed while other threads were using it. Keep working values in local variables, not in fields.";
        }
        return null;
    }

    private CheckResult WithRemark(CheckResult alike, Case c) => alike.Outcome == CheckOutcome.Passed && Rebind(c) is var again && !(again.Equals(c.Plugin) && again.GetHashCode() == c.Plugin.GetHashCode())
        ? new(name, Alike, CheckOutcome.Passed, "but it calls no two sections alike, so large networks will be slow. Return a record from BindTo.")
        : alike;

    private sealed record Case(Trial<T> Trial, T Plugin, double[] Answers);
}
