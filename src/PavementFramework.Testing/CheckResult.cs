namespace PavementFramework.Testing;

/// <summary>One check of one plugin.</summary>
public sealed class CheckResult
{
    internal CheckResult(string plugin, string check, CheckOutcome outcome, string message = "") =>
        (Plugin, Check, Outcome, Message) = (plugin, check, outcome, message);

    /// <summary>What was checked, such as <c>treatment fog-seal</c>.</summary>
    public string Plugin { get; }

    /// <summary>The promise that was checked, such as <c>curves do not rise</c>.</summary>
    public string Check { get; }

    /// <summary>How it came out.</summary>
    public CheckOutcome Outcome { get; }

    /// <summary>The case that failed and the remedy, or a remark; empty if there is nothing to say.</summary>
    public string Message { get; }

    /// <summary>The plugin, the check and the message, on one line.</summary>
    public override string ToString() => $"{Plugin}, '{Check}': {(Message.Length > 0 ? Message : "passed.")}";
}
