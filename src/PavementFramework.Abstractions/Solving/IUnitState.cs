namespace PavementFramework;

/// <summary>A unit between two years. States of one kind and year that are equal have the same futures.</summary>
public interface IUnitState
{
    /// <summary>The unit's area-weighted PCI.</summary>
    double Pci { get; }
}
