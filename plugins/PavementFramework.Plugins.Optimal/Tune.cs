namespace PavementFramework.Plugins.Optimal;

internal static class Tune
{
    private static readonly System.Diagnostics.Stopwatch Clock = System.Diagnostics.Stopwatch.StartNew();
    private static readonly bool On = Environment.GetEnvironmentVariable("LOG") is not null;

    public static long Now => Clock.ElapsedMilliseconds;

    public static int Int(string name, int value) => (int)Double(name, value);

    public static double Double(string name, double value) => Environment.GetEnvironmentVariable(name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : value;

    public static void Log(string text)
    {
        if (On)
            Console.Error.WriteLine($"{Now,6} {text}");
    }
}
