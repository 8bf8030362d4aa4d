namespace PavementFramework.Engine.Sections;

/// <summary>One column of the inventory, by section. Safe to read from several threads.</summary>
internal abstract class Field(string name)
{
    public string Name { get; } = name;

    /// <summary>The value without outer spaces, or null if blank.</summary>
    public abstract string? Text(int section);

    /// <summary>The value as a finite number, or null if blank.</summary>
    /// <exception cref="InputException">The cell holds other text; the message names it.</exception>
    public abstract double? Number(int section);
}
