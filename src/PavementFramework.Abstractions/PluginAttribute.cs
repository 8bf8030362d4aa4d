namespace PavementFramework;

/// <summary>
/// Marks a public class that implements <see cref="IDeteriorationModel"/>, <see cref="ITreatment"/> or <see cref="ISolver"/>.
/// </summary>
/// <remarks>
/// The class has one public constructor. Its first parameter, if it has one, is its settings: a record whose public
/// properties the host fills from the scenario, honouring <c>required</c>, <c>[Range]</c>, <c>[AllowedValues]</c> and
/// <c>[Description]</c>. Further parameters come from the host's services.
/// </remarks>
/// <param name="type">The name that a scenario gives as <c>"type"</c>, such as <c>fog-seal</c>.</param>
/// <param name="description">One sentence for <c>pavement plugins list</c> and for reports.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class PluginAttribute(string type, string description) : Attribute
{
    /// <summary>The name that a scenario gives as <c>"type"</c>.</summary>
    public string Type { get; } = type;

    /// <summary>One sentence that says what the plugin does.</summary>
    public string Description { get; } = description;
}
