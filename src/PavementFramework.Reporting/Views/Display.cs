using System.Globalization;
using PavementFramework.Engine;
using PavementFramework.Engine.Scenarios;

namespace PavementFramework.Reporting.Views;

/// <summary>How reports write numbers, money and measures. Nothing here depends on the machine's culture.</summary>
internal sealed class Display
{
    private const char NoBreak = '\u00A0';
    private static readonly string[] UsUnits = ["ft2", "yd2", "acre", "ft", "yd", "mi"];

    private readonly NumberFormatInfo format;
    private readonly string areaUnit;
    private readonly string lengthUnit;

    public Display(ReportSettings settings, Scenario scenario)
        : this(settings, scenario.Economics.Currency, [.. scenario.Treatments.Select(t => t.Unit.ToLowerInvariant())])
    {
    }

    /// <param name="settings">The number format and units.</param>
    /// <param name="currency">A code or symbol, or empty.</param>
    /// <param name="pricedUnits">The units that prices are per, which decide what the settings leave open.</param>
    public Display(ReportSettings settings, string currency = "", params IReadOnlyList<string> pricedUnits)
    {
        Currency = currency;
        IsMetric = settings.Units is { } units ? units == DisplayUnits.Metric : !pricedUnits.Any(UsUnits.Contains);
        (areaUnit, lengthUnit) = IsMetric ? ("m2", "m") : (pricedUnits.Contains("yd2") ? "yd2" : "ft2", "ft");
        format = new NumberFormatInfo
        {
            NumberGroupSeparator = settings.NumberFormat[1..2].Replace(' ', NoBreak),
            NumberDecimalSeparator = settings.NumberFormat[5..6],
            NegativeSign = "\u2212",
        };
    }

    public string Currency { get; }

    public bool IsMetric { get; }

    public string AreaUnit => UnitName(areaUnit);

    public static string UnitName(string unit) => Measures.SquareMetresPer.ContainsKey(unit) ? unit.Replace('2', '²') : unit;

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static string List(IEnumerable<string> items) =>
        items.ToArray() is { Length: > 1 } all ? $"{string.Join(", ", all[..^1])} and {all[^1]}" : string.Concat(items);

    public static string Year(int year) => year.ToString(CultureInfo.InvariantCulture);

    public static string Years(int from, int to) => from == to ? Year(from) : $"{Year(from)}–{Year(to)}";

    /// <summary>Rising years with each run shortened, such as "2027–2029 and 2031".</summary>
    public static string Years(IEnumerable<int> years) => List(years.Select((year, i) => (year, run: year - i)).GroupBy(y => y.run).Select(run => Years(run.First().year, run.Last().year)));

    /// <summary>Halves round away from zero, as they do in a spreadsheet. Adding 0 turns a negative zero into zero.</summary>
    public string Number(double value, int decimals = 0) => (Math.Round(value, decimals, MidpointRounding.AwayFromZero) + 0).ToString($"N{decimals}", format);

    /// <summary>With no more decimals than it needs.</summary>
    public string Plain(double value, int mostDecimals = 4) => (Math.Round(value, mostDecimals) + 0).ToString("#,0." + new string('#', mostDecimals), format);

    /// <summary>With enough decimals to show this many digits, so that a small amount never reads as 0.</summary>
    public string Significant(double value, int digits) =>
        Number(value, value == 0 ? 0 : Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value))), 0, 12));

    public string Signed(double value, int decimals) => (Math.Round(value, decimals) > 0 ? "+" : "") + Number(value, decimals);

    public string Pci(double pci) => Number(pci, 1);

    public string Percent(double share, int decimals = 1) => Number(100 * share, decimals) + "%";

    /// <summary>A proven gap, rounded up so that it never claims too much.</summary>
    public string Gap(double gap)
    {
        int decimals = gap < 1e-4 ? 4 : gap < 1e-2 ? 3 : 1;
        double scale = Math.Pow(10, decimals + 2);
        return Plain(100 * Math.Ceiling(gap * scale - 1e-6) / scale, decimals) + "%";
    }

    public string Count(long count, string one, string? many = null) => $"{Number(count)} {(count == 1 ? one : many ?? one + "s")}";

    public string Money(double amount, int decimals = 0) => WithCurrency(Number(amount, decimals));

    /// <summary>To three figures from a million up, for headlines.</summary>
    public string RoundMoney(double amount) => WithCurrency(Math.Abs(amount) switch
    {
        >= 999.5e6 => $"{Significant(amount / 1e9, 3)} billion",
        >= 1e6 => $"{Significant(amount / 1e6, 3)} million",
        _ => Number(amount),
    });

    public string WithCurrency(string number) =>
        Currency.Length > 0 && char.IsLetter(Currency[^1]) ? $"{Currency}{NoBreak}{number}" : Currency + number;

    /// <summary>A heading for amounts of money, such as "Cost (USD)".</summary>
    public string InMoney(string heading) => Currency.Length == 0 ? heading : $"{heading} ({Currency})";

    /// <summary>An area in <see cref="AreaUnit"/>.</summary>
    public double Area(double squareMetres) => squareMetres / Measures.SquareMetresPer[areaUnit];

    public string AreaWithUnit(double squareMetres) => $"{Number(Area(squareMetres))}{NoBreak}{AreaUnit}";

    /// <summary>The unit that a treatment's quantities are shown in, and how many of it make one priced unit.</summary>
    public (string Unit, double PerPricedUnit) QuantityOf(TreatmentRule treatment) =>
        Measures.SquareMetresPer.TryGetValue(treatment.Unit, out double area) ? (AreaUnit, Area(area))
        : Measures.MetresPer.TryGetValue(treatment.Unit, out double length) ? (lengthUnit, length / Measures.MetresPer[lengthUnit])
        : (treatment.Unit.Length > 0 ? treatment.Unit : treatment.Per, 1);
}
