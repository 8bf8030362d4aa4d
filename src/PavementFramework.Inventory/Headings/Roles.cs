namespace PavementFramework.Inventory.Headings;

/// <summary>What the columns of an inventory may hold. A heading only proposes a role: the column's values must bear it out.</summary>
internal static class Roles
{
    private const string Lengths = "ft yd mi km m unit size ", Areas = Lengths + "square ft2 yd2 m2 ha acre ";
    private const string Subject = "section pavement street surface ";
    private const string Scores = "pci | oci | condition index | condition | psi | overall rating | overall | rating";
    private const string OfScore = Subject + "pci oci psi condition index rating value overall current survey average fiscal side left right ";
    private const string OfDate = Subject + "current survey pci oci psi condition index rating date year ";
    private const string OfEnd = "street name place text section ";

    public static Role Score { get; } = new(Scores, OfScore);

    /// <summary>A score that another program has already aged from its survey.</summary>
    public static Role AgedScore { get; } = new(Scores, OfScore + "forecast");

    public static Role Rating { get; } = new(Scores, OfScore + "band text class");

    public static Role Area { get; } = new("area | square ft | square yd | square m | ft2 | yd2 | m2", Subject + Areas + "true total paved");

    public static Role Length { get; } = new("length | mi | km | distance | m | ft", Subject + Lengths + "true total paved centreline cl");

    public static Role Width { get; } = new("paved width | seal width | width | total width | curb other to width | curb other to", Subject + Lengths + "average small");

    public static Role LeftWidth { get; } = new("left width", Subject + Lengths);

    public static Role RightWidth { get; } = new("right width", Subject + Lengths);

    /// <summary>A GIS's own measure, in the unit of its projection.</summary>
    public static Role ShapeArea { get; } = new("shape area", "street");

    public static Role ShapeLength { get; } = new("shape length", "street");

    public static Role Lanes { get; } = new("lane", Subject + "number total");

    public static Role LaneWidth { get; } = new("lane width", Lengths + "average");

    public static Role LaneLength { get; } = new("lane mi | lane km | lane ft | lane m", Subject + "total length");

    public static Role Start { get; } = new("from", Lengths + "street section distance milepost");

    public static Role End { get; } = new("to", Lengths + "street section distance milepost");

    public static Role From { get; } = new("from", OfEnd);

    public static Role To { get; } = new("to", OfEnd);

    public static Role SectionId { get; } = new("section id | section number | section", "pavement street");

    /// <summary>A direction or a lane that is surveyed on its own.</summary>
    public static Role Side { get; } = new("side | lane", "street survey id number name");

    public static Role Branch { get; } = new("branch | branch id | street id | street number | branch name");

    public static Role Name { get; } = new("street name | branch name | full name | name | street", "full place");

    public static Role Network { get; } = new("network", "id name");

    /// <summary>Something larger than a street, within which ids may start again.</summary>
    public static Role Region { get; } = new("network | region", "id name number");

    public static Role OtherId { get; } = new("id | link number | link", "link pavement street centreline cl");

    public static Role RowId { get; } = new("serial | number | name");

    public static Role SurveyDate { get; } = new(
        "survey date | pci date | oci date | psi date | rating date | condition date | survey year | pci year | oci year | psi year | rating year | condition year | survey",
        OfDate);

    /// <summary>A date with nothing to say what of, or that of another measure, which the same van will have taken.</summary>
    public static Role BareDate { get; } = new("date | measure date | measure year");

    /// <summary>Any date or year. It is the survey's only if it tells a section's rows apart.</summary>
    public static Role AnyDate { get; } = new("date | year | fiscal", OfDate + "measure");

    public static Role ConstructionYear { get; } = new("built year | built date | paved year | paved date | built", Subject + "current major");

    public static Role Use { get; } = new("use", Subject + "branch");

    public static Role Surface { get; } = new("surface | pavement type | pavement class | pavement cl | material", Subject + "type material current id text course");

    /// <summary>Headings that may mean the surface, if the values do.</summary>
    public static Role MaybeSurface { get; } = new("type | pavement");

    public static Role Class { get; } = new("functional | class | street cl | rank", "class cl street section");

    /// <summary>Whether a heading marks a header row. One with an unknown word does not, as titles and data would fit.</summary>
    public static bool IsEssential(string text)
    {
        var heading = new Heading(text);
        Role[] roles = [Score, Area, Length, Width, LaneLength, SectionId, Branch, SurveyDate, ConstructionYear];
        return !heading.Has(Lexicon.Unknown) && heading.Words is not (["m"] or ["ft"]) && (heading.Words is ["id"] || Array.Exists(roles, role => role.Distance(heading) is not null));
    }
}
