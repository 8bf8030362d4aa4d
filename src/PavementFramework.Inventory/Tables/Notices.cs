namespace PavementFramework.Inventory.Tables;

/// <summary>What a user should know about how a file was read, each said once. Safe to add to from several threads.</summary>
internal sealed class Notices
{
    private readonly List<string> said = [];

    public void Add(string place, string message)
    {
        string notice = $"{place}: {message}";
        lock (said)
        {
            if (!said.Contains(notice))
                said.Add(notice);
        }
    }

    public List<string> ToList()
    {
        lock (said)
            return [.. said];
    }
}
