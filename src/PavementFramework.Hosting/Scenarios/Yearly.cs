using System.Globalization;
using System.Text.Json;
using PavementFramework.Hosting.Settings;

namespace PavementFramework.Hosting.Scenarios;

/// <summary>An amount that is one number, or a number for each year: <c>{ "2027": …, "2028": … }</c>.</summary>
internal sealed class Yearly
{
    public const string Schema = """
        { "oneOf": [{ "type": "number" }, { "type": "object", "propertyNames": { "pattern": "^[0-9]{4}$" }, "additionalProperties": { "type": ["number", "null"] } }] }
        """;

    private readonly Setting setting;
    private readonly double? everyYear;
    private readonly Dictionary<int, double> byYear = [];

    public Yearly(Setting setting, double least, double most = double.PositiveInfinity, string hint = "")
    {
        this.setting = setting;
        if (setting.Kind == JsonValueKind.Array)
            throw setting.Error("give one number, or a number for each year as { \"2027\": …, \"2028\": … }, not a list.");
        if (setting.Kind != JsonValueKind.Object)
            everyYear = SettingsBinder.Number(setting, least, most, hint);
        foreach (var (key, value) in setting.Members)
        {
            if (key.Length != 4 || !int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out int year))
                throw value.Error($"'{key}' is not a year. Give one number, or a number for each year as {{ \"2027\": …, \"2028\": … }}.");
            byYear[year] = SettingsBinder.Number(value, least, most, hint);
        }
    }

    /// <summary>The years named one by one.</summary>
    public IEnumerable<int> Years => byYear.Keys;

    public double? In(int year) => everyYear ?? (byYear.TryGetValue(year, out double value) ? value : null);

    public double Needed(int year) => In(year) ?? throw setting.Error($"there is no value for {year}, which the plan needs. Add \"{year}\": …, or give one number for all years.");

    public double[] Needed(HorizonSettings horizon) => [.. Enumerable.Range(horizon.FirstYear, horizon.Years).Select(Needed)];
}
