namespace PavementFramework;

/// <summary>Bad input or usage. The message gives the place, the cause and the remedy, and is fit to show a user.</summary>
public sealed class InputException : Exception
{
    internal InputException(string message)
        : base(message)
    {
    }

    /// <param name="place">The file with its line or cell, such as <c>sections.csv, line 7</c>.</param>
    /// <param name="message">The cause and the remedy.</param>
    internal InputException(string place, string message)
        : base($"{place}: {message}")
    {
    }
}
