using System.Globalization;

namespace PavementFramework.Hosting;

/// <summary>Keeps a calling program's culture out of numbers, messages and reports.</summary>
internal static class Invariant
{
    public static T Run<T>(Func<T> work)
    {
        var callers = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = callers;
        }
    }
}
