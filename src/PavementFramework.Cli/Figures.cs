namespace PavementFramework.Cli;

/// <summary>How the terminal shows numbers.</summary>
internal static class Figures
{
    /// <summary>A fraction as a percentage, with enough decimals to tell small gaps apart.</summary>
    public static string Percent(double fraction) => fraction >= 0.01 ? $"{100 * fraction:0.00}%" : $"{100 * fraction:0.0000}%";

    public static string Money(double amount, string currency) => $"{amount:N2} {currency}".TrimEnd();

    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";
}
