using System.Globalization;
using PavementFramework.Engine.Sections;
using PavementFramework.Inventory.Guessing;

namespace PavementFramework.Inventory.Tests;

/// <summary>Files whose headings mislead, and whose other values show it. In each, section n is 100 n m long and 7 m wide, with a PCI of 10 n.</summary>
public sealed class EvidenceTests : Sample
{
    private const int Count = 8;

    [Theory]
    [InlineData("id,Length (m),Width (m),Driveway Area,PCI", "{n},{length},7,{noise},{pci}")]
    [InlineData("id,Route Length,From (m),To (m),Width (m),PCI", "{n},3600,50,{end},7,{pci}")]
    [InlineData("id,Guardrail Length (m),From (m),To (m),Width (m),PCI", "{n},{noise},50,{end},7,{pci}")]
    [InlineData("id,From,To,Metres,Width (m),PCI", "{n},1001,{noise},{length},7,{pci}")]
    [InlineData("id,Length (m),Gutter Width,Lanes,Lane Width,PCI", "{n},{length},0.6,2,3.5,{pci}")]
    [InlineData("id,Length (m),Curb to Sidewalk,Lanes,Lane Width,PCI Left", "{n},{length},3,2,3.5,{pci}")]
    [InlineData("id,Length (m),Width Left (m),Width Right (m),PCI", "{n},{length},3,4,{pci}")]
    [InlineData("id,From (km),To (km),Width (m),PCI", "{n},0+000,0+{length},7,{pci}")]
    [InlineData("id,Length (m),Curb to Curb (m),PCI", "{n},{length},7,{pci}")]
    [InlineData("id,Length (m),Width (m),PCI", "{n},{length},7,{pci} - Fair")]
    public void Other_columns_overrule_a_heading(string header, string row) => AssertRight(Read(Rows(header, row)));

    [Theory]
    [InlineData("Citywide,,3600,,")]
    [InlineData("All streets,0,3600,7,45")]
    public void A_last_row_that_sums_the_others_is_no_section(string total) => AssertRight(Read(Rows("id,ward,Length (m),Width (m),PCI", "{n},1,{length},7,{pci}") + total));

    [Theory]
    [InlineData("Ash,100,70,,x\nElm,200,70,,y\nOak,300,70,,", 3)]
    [InlineData("S1,100,70,,\nS2,200,70,,\nS3,300,70,,\nS4,400,70,,\nS5,500,70,,\nS6,1500,70,,", 6)]
    [InlineData("Ash,500,70,1,x\nBay,500,70,1,\nElm,500,70,1,\nFir,500,70,1,\nOak,500,70,1,\nYew,500,70,5,", 6)]
    public void A_last_section_that_sums_the_others_by_chance_is_kept(string rows, int count) =>
        Assert.Equal(count, Read($"id,Area (m2),PCI,potholes,note\n{rows}\n").Sections.Count);

    [Fact]
    public void Words_about_something_else_do_not_reverse_a_scale() =>
        Assert.Equal([20, 80, 100, 60], Numbers(Read("id,Area (m2),Rating,Footway\nA,500,1,Good\nB,500,4,Good\nC,500,5,Poor\nD,500,3,Poor\n"), "pci"));

    [Theory]
    [InlineData("Dir", "NB", "SB")]
    [InlineData("Lane", "1", "2")]
    [InlineData("RDBD", "L", "R")]
    public void Sides_surveyed_on_different_days_are_different_sections(string heading, string first, string second)
    {
        var inventory = Read($"Route,Section,{heading},Area (m2),PCI,Survey Date\nA1,1,{first},500,60,2024-05-14\nA1,1,{second},500,80,2024-05-15\nA1,1,{first},500,90,2019-05-14\nA1,2,{first},500,70,2024-05-14\n");

        Assert.Equal([60, 80, 70], Numbers(inventory, "pci"));
    }

    [Theory]
    [InlineData("CNTY,Section,Area (m2),Survey Year,PCI", "10,1,500,2020,50\n10,2,500,2020,60\n20,1,500,2023,70\n20,2,500,2023,80", new[] { 50.0, 60, 70, 80 })]
    [InlineData("Section,Area (m2),Crew,Survey Year,PCI", "1,500,x,2020,50\n2,500,x,2020,60\n1,500,y,2023,70\n2,500,y,2023,80", new[] { 70.0, 80 })]
    [InlineData("Rater,Section,Area (m2),Survey Year,PCI", "x,1,500,2020,50\nx,2,900,2020,60\ny,1,500,2023,70\ny,2,900,2023,80", new[] { 70.0, 80 })]
    [InlineData("Section,Direction,Area (m2),Survey Year,PCI", "1,N,500,2020,50\n2,N,900,2020,60\n1,S,500,2023,70\n2,S,900,2023,80", new[] { 70.0, 80 })]
    [InlineData("USRN,Section,Area (m2),Survey Year,PCI", "10,1,500,2020,50\n10,1,500,2023,60\n20,1,900,2020,70\n20,1,900,2023,80", new[] { 60.0, 80 })]
    [InlineData("CNN,Area (m2),PCI_Change_Date,PCI", "10,500,2020-05-14,50\n10,500,2023-05-14,60\n20,900,2020-05-14,70\n20,900,2023-05-14,80", new[] { 60.0, 80 })]
    public void Surveys_are_told_from_sections_under_headings_that_are_not_known(string header, string rows, double[] pcis) =>
        Assert.Equal(pcis, Numbers(Read($"{header}\n{rows}\n"), "pci").Cast<double>());

    [Fact]
    public void A_stray_code_does_not_hide_a_short_scale()
    {
        var guess = InventoryGuesser.Guess(Save(Rows("id,Length (m),Width (m),Rating", "{n},{length},7,{n}") + "9,900,7,99\n"), 2027, stop: TestContext.Current.CancellationToken);

        AssertRight(Load(guess.Spec with { SkipBadRows = true }));
    }

    [Theory]
    [InlineData("Concreto asfáltico", false)]
    [InlineData("Overlaid Concrete", false)]
    [InlineData("P.C.C.", true)]
    [InlineData("Conc.Slab", true)]
    public void A_surface_is_known_by_its_top_layer(string name, bool isConcrete) =>
        Assert.Equal(isConcrete ? SurfaceKind.Concrete : SurfaceKind.Asphalt, SurfaceNames.OfName(name));

    [Theory]
    [InlineData("Condition,Note", "Good (70-100),x", "Poor (0-49),x", 85, 24.5)]
    [InlineData("Condition,Note", "Excellent,x", "V. Poor,x", 92.5, 17.5)]
    [InlineData("Condition,Note", "Good,x", "Poor (0-49),x", 92.5, 47.5)]
    [InlineData("PASER,Note", "2,x", "5,x", 20, 50)]
    [InlineData("Condition Grade,Description", "1,Very Good", "5,Very Poor", 100, 10)]
    [InlineData("Condition Grade,Description", "5,Very Good", "1,Very Poor", 100, 20)]
    public void A_short_scale_gets_its_top_and_its_direction(string headings, string first, string second, double one, double other) =>
        Assert.Equal([one, other], Numbers(Read($"id,Area (m2),{headings}\nA,500,{first}\nB,500,{second}\n"), "pci"));

    [Theory]
    [InlineData(true, "\"area\": {mercatorArea}")]
    [InlineData(true, "\"LENGTH\": {perimeter}, \"WIDTH_M\": 7")]
    [InlineData(false, "\"LENGTH\": {mercator}, \"WIDTH_M\": 7")]
    [InlineData(false, "\"SW_LENGTH\": {noise}, \"WIDTH_M\": 7")]
    [InlineData(false, "\"AREA\": 2, \"WIDTH_M\": 7")]
    public void The_shapes_overrule_a_column(bool polygons, string properties) => AssertRight(Read(Layer(polygons, properties)));

    [Fact]
    public void Grads_are_not_taken_for_degrees()
    {
        var file = Save("""
            { "crs": { "properties": { "name": "GEOGCS[\"NTF (Paris)\",UNIT[\"grad\",0.0157]]" } },
              "features": [{ "properties": { "id": 1, "pci": 70 }, "geometry": { "type": "Polygon", "coordinates": [[[0, 54], [0.001, 54], [0.001, 54.001]]] } }] }
            """);

        Assert.Contains("known system", Refusal(file));
    }

    [Fact]
    public void An_area_in_a_named_unit_stands_but_is_held_against_the_polygons()
    {
        var inventory = Read(Layer(polygons: true, "\"area_m2\": {mercatorArea}"));

        Assert.Equal(700 * 2.25, inventory.Sections.Areas[0], 1e-6);
        Assert.Contains(inventory.Warnings, warning => warning.Contains("typically 2.25 times those of the polygons"));
    }

    private static void AssertRight(LoadedInventory inventory)
    {
        Assert.Equal(Count, inventory.Sections.Count);
        Assert.All(Enumerable.Range(1, Count), n => Assert.Equal(700 * n, inventory.Sections.Areas[n - 1], 3.5 * n));
        Assert.Equal(Enumerable.Range(1, Count).Select(n => (double?)10 * n), Numbers(inventory, "pci"));
    }

    private static string Fill(string pattern, int n)
    {
        (string Name, double Value)[] values =
        [
            ("n", n), ("pci", 10 * n), ("length", 100 * n), ("end", 50 + 100 * n), ("noise", 2000 + 7919 * n * n % 900),
            ("perimeter", 200 * n + 14), ("mercator", 150 * n), ("mercatorArea", 700 * n * 2.25), ("x", 500_000 + 100 * n),
        ];
        return values.Aggregate(pattern, (text, x) => text.Replace($"{{{x.Name}}}", x.Value.ToString(CultureInfo.InvariantCulture)));
    }

    private static string Rows(string header, string row) => $"{header}\n{string.Concat(Enumerable.Range(1, Count).Select(n => Fill(row, n) + "\n"))}";

    /// <summary>On the central meridian of a UTM zone, where the grid is true to 0.04%.</summary>
    private static string Layer(bool polygons, string properties)
    {
        string shape = polygons
            ? """{ "type": "Polygon", "coordinates": [[[500000, 5000000], [{x}, 5000000], [{x}, 5000007], [500000, 5000007], [500000, 5000000]]] }"""
            : """{ "type": "LineString", "coordinates": [[500000, 5000000], [{x}, 5000000]] }""";
        var features = Enumerable.Range(1, Count).Select(n => Fill($$"""{ "type": "Feature", "properties": { "id": {n}, "PCI": {pci}, {{properties}} }, "geometry": {{shape}} }""", n));
        return $$"""{ "type": "FeatureCollection", "crs": { "properties": { "name": "EPSG:32632" } }, "features": [{{string.Join(",", features)}}] }""";
    }

    private LoadedInventory Read(string text)
    {
        var guess = InventoryGuesser.Guess(Save(text), 2027, stop: TestContext.Current.CancellationToken);
        return Load(guess.Spec);
    }
}
