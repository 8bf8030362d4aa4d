namespace PavementFramework.Plugins.Optimal;

internal static class Work
{
    /// <summary>Runs independent jobs on every core. Each writes only its own result, so the outcome is the same on any number.</summary>
    public static void InParallel(int count, Action<int> job, CancellationToken stopping)
    {
        int next = -1;
        Parallel.For(0, Math.Min(count, Environment.ProcessorCount), (_, loop) =>
        {
            for (int index; !stopping.IsCancellationRequested && !loop.IsExceptional && (index = Interlocked.Increment(ref next)) < count;)
                job(index);
        });
        stopping.ThrowIfCancellationRequested();
    }

    /// <summary>The same, with each job's result in order.</summary>
    public static T[] Map<T>(int count, Func<int, T> job, CancellationToken stopping)
    {
        var results = new T[count];
        InParallel(count, index => results[index] = job(index), stopping);
        return results;
    }
}
