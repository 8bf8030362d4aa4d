namespace PavementFramework.Testing;

/// <summary>The results of checking a plugin.</summary>
public sealed class CheckReport
{
    internal CheckReport(IEnumerable<CheckResult> results) => Results = [.. results];

    /// <summary>Each check, in the order run.</summary>
    public IReadOnlyList<CheckResult> Results { get; }

    /// <summary>Fails the calling test, under any test framework, unless every check was tried and passed.</summary>
    /// <exception cref="PluginException">Lists the checks that failed or were not tried.</exception>
    public void EnsurePassed()
    {
        if (Results.Where(result => result.Outcome != CheckOutcome.Passed).ToList() is [_, ..] others)
            throw new PluginException(string.Join(Environment.NewLine, others));
    }
}
