namespace PavementFramework.Testing;

/// <summary>Runs single checks.</summary>
internal static class Check
{
    public const string Settings = "settings validate";
    public const string Repeats = "results repeat";
    public const string Threads = "safe across threads";

    private const int ThreadCount = 4;

    /// <summary>The check fails if <paramref name="findFault"/> describes a fault, or if the plugin throws.</summary>
    public static CheckResult Run(string plugin, string check, Func<string?> findFault)
    {
        try
        {
            return findFault() is { } fault ? new(plugin, check, CheckOutcome.Failed, fault) : new(plugin, check, CheckOutcome.Passed);
        }
        catch (Exception thrown) when (thrown is not OutOfMemoryException)
        {
            return new(plugin, check, CheckOutcome.Failed, Describe(thrown));
        }
    }

    public static string Describe(Exception thrown) => thrown switch
    {
        AggregateException or System.Reflection.TargetInvocationException when thrown.InnerException is { } inner => Describe(inner),
        InputException or PluginException => thrown.Message,
        _ => $"it threw {thrown.GetType().Name}: {thrown.Message}",
    };

    /// <summary>Does the work on several threads that start together, even on one core, and gives the first fault that any finds.</summary>
    public static string? Together(Func<int, string?> findFault)
    {
        using var start = new Barrier(ThreadCount);
        var threads = Enumerable.Range(0, ThreadCount).Select(thread => Task.Factory.StartNew(
            () =>
            {
                start.SignalAndWait();
                return findFault(thread);
            },
            CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        return Task.WhenAll(threads).GetAwaiter().GetResult().FirstOrDefault(fault => fault is not null);
    }
}
