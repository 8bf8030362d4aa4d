using System.Runtime.ExceptionServices;

namespace PavementFramework.Engine;

/// <summary>Parallel work whose result does not depend on the number of threads.</summary>
internal static class Chunks
{
    /// <summary>Maps each run of <paramref name="size"/> indexes (first, end) in parallel. Of several faults, the earliest is thrown.</summary>
    public static T[] Map<T>(int count, int size, Func<int, int, T> map)
    {
        var results = new T[(count + size - 1) / size];
        if (results.Length == 1)
            return [map(0, count)];
        var faults = new Exception?[results.Length];
        Parallel.For(0, results.Length, (chunk, loop) =>
        {
            try
            {
                results[chunk] = map(chunk * size, Math.Min(count, (chunk + 1) * size));
            }
            catch (Exception fault)
            {
                faults[chunk] = fault;
                loop.Break();
            }
        });
        if (faults.FirstOrDefault(f => f is not null) is { } first)
            ExceptionDispatchInfo.Throw(first);
        return results;
    }

    /// <summary>Maps each item, in parallel runs of <paramref name="size"/>.</summary>
    public static IEnumerable<TResult> Select<T, TResult>(T[] items, int size, Converter<T, TResult> map) =>
        Map(items.Length, size, (first, end) => Array.ConvertAll(items[first..end], map)).SelectMany(chunk => chunk);
}
