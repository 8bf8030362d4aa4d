namespace PavementFramework;

/// <summary>The sort of rule behind a <see cref="Row"/>. Later releases may add sorts.</summary>
public enum RowKind
{
    /// <summary>A cap on all spending in one year.</summary>
    AnnualBudget,

    /// <summary>A cap on spending over several years, or in one category.</summary>
    OtherBudget,

    /// <summary>A cap on a resource in one year.</summary>
    Resource,

    /// <summary>A least mean PCI for the whole network in one year.</summary>
    NetworkMean,

    /// <summary>A target on a group's mean, on the lowest section or on a share of area, in one year.</summary>
    OtherTarget,
}
