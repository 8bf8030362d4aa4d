namespace PavementFramework.Engine.Simulation;

/// <summary>For each treatment, its uses and its memory since the section's last renewal. Immutable.</summary>
internal sealed class Tally : IEquatable<Tally>
{
    private readonly (int Uses, double Memory)[] entries;
    private readonly int hash;

    private Tally((int Uses, double Memory)[] entries)
    {
        this.entries = entries;
        foreach (var entry in entries)
            hash = HashCode.Combine(hash, entry);
    }

    public static (int Uses, double Memory) Of(Tally? tally, int treatment) =>
        tally is not null && treatment < tally.entries.Length ? tally.entries[treatment] : default;

    public static Tally? With(Tally? tally, int treatment, (int Uses, double Memory) entry)
    {
        if (Of(tally, treatment) == entry)
            return tally;
        var entries = new (int Uses, double Memory)[Math.Max(treatment + 1, tally?.entries.Length ?? 0)];
        tally?.entries.CopyTo(entries, 0);
        entries[treatment] = entry;
        int length = Array.FindLastIndex(entries, e => e != default) + 1;
        return length == 0 ? null : new Tally(length == entries.Length ? entries : entries[..length]);
    }

    public bool Equals(Tally? other) => other is not null && entries.AsSpan().SequenceEqual(other.entries);

    public override bool Equals(object? obj) => Equals(obj as Tally);

    public override int GetHashCode() => hash;
}
