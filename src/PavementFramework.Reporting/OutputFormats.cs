namespace PavementFramework.Reporting;

/// <summary>The values of <c>--format</c>.</summary>
[Flags]
internal enum OutputFormats
{
    Json = 1,
    Html = 2,
    Md = 4,
    Csv = 8,
    Xlsx = 16,
    Geojson = 32,
}
