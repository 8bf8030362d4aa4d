namespace PavementFramework.Reporting.Charts;

/// <summary>How a series is drawn. Hatching and dashes tell series apart in grey print and for colour-blind readers.</summary>
internal sealed record Paint(string Colour)
{
    private static readonly string[] Palette = ["#7fbfe8", "#1f5f9f", "#e9a23b", "#7a4fa3", "#3b3b47", "#2a9d8f", "#d178b0", "#9c6233"];
    private static readonly string[] LinePalette = ["#1f5f9f", "#c96a00", "#1d8a7c", "#7a4fa3", "#b3261e", "#3b3b47", "#b8558f", "#6b7a1e"];
    private static readonly string?[] Dashes = [null, "8 4", "2 4", "10 3 2 3", "4 3"];

    // Each fits a tile of 8 by 8, and joins up with its neighbours.
    private static readonly string[] Hatches =
        ["", "M1.5 2h1M5.5 6h1", "M-1 1l2-2M0 8l8-8M7 9l2-2", "M-1 7l2 2M0 0l8 8M7-1l2 2", "M0 8l8-8M0 0l8 8", "M0 2h8M0 6h8", "M2 0v8M6 0v8"];

    public static Paint Plan { get; } = new("#1f5f9f");

    public static Paint DoNothing { get; } = new("#6b7280") { Dash = "7 4" };

    public static Paint Limit { get; } = new("#b3261e") { Dash = "3 3" };

    /// <summary>0 for none, to 6.</summary>
    public int Hatch { get; init; }

    /// <summary>An SVG dash array, or null for a solid line.</summary>
    public string? Dash { get; init; }

    /// <summary>Whether text on this colour should be white.</summary>
    public bool IsDark => Convert.FromHexString(Colour[1..]) is var rgb && 0.299 * rgb[0] + 0.587 * rgb[1] + 0.114 * rgb[2] < 125;

    /// <summary>The fill of the n-th series of areas.</summary>
    public static Paint Area(int n) => new(Palette[n % Palette.Length]) { Hatch = n % Hatches.Length };

    /// <summary>The stroke of the n-th series of lines.</summary>
    public static Paint Line(int n) => new(LinePalette[n % LinePalette.Length]) { Dash = Dashes[n % Dashes.Length] };

    /// <summary>The value of a <c>fill</c> attribute. Figures share a page, so each has its own patterns.</summary>
    public string Fill(string figure) => Hatch == 0 ? Colour : $"url(#{Id(figure)})";

    public string Pattern(string figure) => Hatch == 0 ? ""
        : $"""<pattern id="{Id(figure)}" width="8" height="8" patternUnits="userSpaceOnUse"><rect width="8" height="8" fill="{Colour}"/><path d="{Hatches[Hatch]}" stroke="{(IsDark ? "#fff" : "#000")}" stroke-opacity="0.32" stroke-width="0.8"/></pattern>""";

    public string Stroke(double width) => $"""fill="none" stroke="{Colour}" stroke-width="{Svg.N(width)}"{(Dash is null ? "" : $" stroke-dasharray=\"{Dash}\"")}""";

    private string Id(string figure) => $"{figure}-{Colour[1..]}-{Hatch}";
}
