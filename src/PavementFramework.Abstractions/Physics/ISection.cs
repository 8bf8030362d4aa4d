namespace PavementFramework;

/// <summary>One row of the inventory. Field names ignore case, spaces and underscores.</summary>
public interface ISection
{
    /// <summary>The section's id.</summary>
    string Id { get; }

    /// <summary>The section's area in m2.</summary>
    double Area { get; }

    /// <summary>A field as a number, or null if it is blank or absent. Other text is reported to the user as bad input.</summary>
    /// <param name="field">The field's name.</param>
    double? Number(string field);

    /// <summary>A field as text, or null if it is blank or absent.</summary>
    /// <param name="field">The field's name.</param>
    string? Text(string field);
}
