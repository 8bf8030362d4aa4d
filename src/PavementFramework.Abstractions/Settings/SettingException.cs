namespace PavementFramework;

/// <summary>
/// Thrown by a plugin's constructor or <c>BindTo</c> when the user's settings or fields are wrong.
/// The host adds the file and line, and reports bad input instead of a plugin fault.
/// </summary>
/// <param name="setting">The setting or field at fault, as the user spells it.</param>
/// <param name="message">The cause and the remedy.</param>
public sealed class SettingException(string setting, string message) : Exception(message)
{
    /// <summary>The setting or field at fault.</summary>
    public string Setting { get; } = setting;
}
