using PavementFramework.Engine.Simulation;

namespace PavementFramework.Engine.Solving;

/// <summary>The distinct states of one year of a graph, numbered in the order that they were found. Reused between years and graphs.</summary>
internal sealed class StateSet
{
    private SectionState[] states = new SectionState[256];

    // Open addressing: a state's number plus 1, or 0 for a free slot.
    private int[] slots = new int[64];
    private int mask;
    private int stride;
    private StateKey key;

    public int Count { get; private set; }

    public ReadOnlySpan<SectionState> this[int index] => states.AsSpan(index * stride, stride);

    /// <summary>Empties the set, for about <paramref name="expected"/> states of <paramref name="members"/> sections each.</summary>
    public void Reset(int members, StateKey sameness, int expected)
    {
        (stride, key, Count) = (members, sameness, 0);
        Rehash((int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)Math.Max(16, expected * 3)));
    }

    /// <summary>The state's number, which is a new one if no state like it is in the set.</summary>
    public int Add(ReadOnlySpan<SectionState> state)
    {
        int slot = key.Hash(state) & mask;
        for (; slots[slot] != 0; slot = slot + 1 & mask)
        {
            if (key.Same(this[slots[slot] - 1], state))
                return slots[slot] - 1;
        }
        if ((Count + 1) * stride > states.Length)
            Array.Resize(ref states, 2 * (Count + 1) * stride);
        for (int m = 0; m < stride; m++)
            states[Count * stride + m] = state[m];
        slots[slot] = ++Count;
        if (Count * 2 > mask)
            Rehash(2 * (mask + 1));
        return Count - 1;
    }

    private void Rehash(int size)
    {
        if (size > slots.Length)
            slots = new int[size];
        else
            Array.Clear(slots, 0, size);
        mask = size - 1;
        for (int index = 0; index < Count; index++)
        {
            int slot = key.Hash(this[index]) & mask;
            while (slots[slot] != 0)
                slot = slot + 1 & mask;
            slots[slot] = index + 1;
        }
    }
}
