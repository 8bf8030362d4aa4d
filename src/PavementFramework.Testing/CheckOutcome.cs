namespace PavementFramework.Testing;

/// <summary>How one check came out.</summary>
public enum CheckOutcome
{
    /// <summary>No fault was found.</summary>
    Passed,

    /// <summary>The plugin breaks a promise of its contract.</summary>
    Failed,

    /// <summary>The check needs settings, sections or a problem that the plugin accepts, and had none.</summary>
    NotTried,
}
