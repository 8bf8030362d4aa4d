using System.Globalization;

namespace PavementFramework.Engine.Sections;

/// <summary>A field already read as numbers, with NaN for a blank.</summary>
internal sealed class NumberField(string name, double[] values) : Field(name)
{
    public override string? Text(int section) => Number(section)?.ToString(CultureInfo.InvariantCulture);

    public override double? Number(int section) => double.IsNaN(values[section]) ? null : values[section];
}
