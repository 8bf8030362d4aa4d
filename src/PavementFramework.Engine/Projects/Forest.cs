namespace PavementFramework.Engine.Projects;

/// <summary>Sets of the numbers from 0, which start apart and can be joined. Each set is known by one member, its root.</summary>
internal sealed class Forest(int count)
{
    private readonly int[] parent = [.. Enumerable.Range(0, count)];

    /// <summary>The first one's root stays the root.</summary>
    public void Join(int first, int second) => parent[Root(second)] = Root(first);

    public int Root(int member)
    {
        while (parent[member] != member)
            member = parent[member] = parent[parent[member]];
        return member;
    }
}
