namespace PavementFramework;

/// <summary>A plugin failed to load, threw, or returned something invalid. The message names it and is fit to show a user.</summary>
public sealed class PluginException : Exception
{
    internal PluginException(string message, Exception? inner = null)
        : base(message, inner)
    {
    }
}
