namespace PavementFramework;

/// <summary>A solver's refusal of a problem that it cannot honour.</summary>
/// <param name="message">Names the rule or the size, and what to use instead.</param>
public sealed class UnsupportedProblemException(string message) : Exception(message);
