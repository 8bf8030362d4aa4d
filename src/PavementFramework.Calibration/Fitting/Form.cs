using System.Text.Json.Nodes;
using PavementFramework.Calibration.Surveys;

namespace PavementFramework.Calibration.Fitting;

/// <summary>A number to be fitted. <paramref name="Pull"/> is one over the standard deviation of a prior belief in its start.</summary>
internal readonly record struct Parameter(double Start, double Least, double Most, double Pull = 0);

/// <summary>The PCI by age of a structure.</summary>
internal delegate Func<double, double> CurveFamily(Structure structure);

/// <summary>A model plugin's formula, in terms of the numbers to be fitted.</summary>
/// <param name="Type">The plugin's type.</param>
/// <param name="Parameters">What is fitted.</param>
/// <param name="Curves">The curves that the plugin gives for some values.</param>
/// <param name="Settings">The plugin's settings for them.</param>
internal sealed record Form(string Type, Parameter[] Parameters, Func<double[], CurveFamily> Curves, Func<double[], JsonObject> Settings)
{
    /// <summary>Whether a value at the end of its range is an answer, and not a fit that ran away.</summary>
    public bool MayRestOnBounds { get; init; }

    /// <summary>A number as it is written in settings.</summary>
    public static double Short(double value, int digits = 6) =>
        double.Parse(value.ToString($"G{digits}", System.Globalization.CultureInfo.InvariantCulture), System.Globalization.CultureInfo.InvariantCulture);

    public static JsonArray List(IEnumerable<double> values) => [.. values.Select(value => (JsonNode)value)];
}
