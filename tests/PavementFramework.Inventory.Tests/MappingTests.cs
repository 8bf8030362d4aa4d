using PavementFramework.Engine.Formulas;
using PavementFramework.Engine.Sections;

namespace PavementFramework.Inventory.Tests;

public sealed class MappingTests : Sample
{
    [Fact]
    public void Fields_come_from_columns_constants_and_formulas()
    {
        var spec = Save("Branch ID,Section ID,FROM_km,TO_km,Score,pci\nA,01,2.5,2,7,1\n") with
        {
            Columns = Map("id: branch id + SECTION_ID", "length: =Abs(TO_km - FROM_km) * 1000", "width: #7.5", "pci: =Score / 2 * 20", "class: #local"),
        };
        var section = Load(spec).Sections[0];

        Assert.Equal(("A::01", 3750.0, 70.0, "local", 7.0), (section.Id, section.Area, section.Number("pci"), section.Text("class"), section.Number("score")));
    }

    [Fact]
    public void Sizes_are_converted_from_the_stated_units()
    {
        var byArea = Load(Save("area,length,pci\n100,50,70\n") with { AreaUnit = "yd2", LengthUnit = "ft" }).Sections[0];
        var bySides = Load(Save("length,pci\n100,70\n") with { LengthUnit = "ft", Columns = Map("width: #10") }).Sections[0];

        Assert.Equal(83.612736, byArea.Number("area")!.Value, 9);
        Assert.Equal(15.24, byArea.Number("length")!.Value, 9);
        Assert.Equal(92.90304, bySides.Area, 9);
    }

    [Fact]
    public void Rows_without_ids_are_numbered_aloud()
    {
        var inventory = Load(Save("area,pci\n500,70\n500,70\n"));

        Assert.Equal(["1", "2"], inventory.Sections.Ids);
        Assert.Contains("numbered", Assert.Single(inventory.Warnings));
    }

    [Fact]
    public void An_extra_column_is_faulted_only_when_read_as_a_number()
    {
        var sections = Load(Save("id;area;pci;esal\nA;500;70;1,5\nB;500;70;heavy\nC;500;70;NA\n")).Sections;

        Assert.Equal((1.5, "heavy", null), (sections[0].Number("esal"), sections[1].Text("esal"), sections[2].Number("esal")));
        Assert.StartsWith("sections.csv, line 3: 'esal' is not a number: 'heavy'", Assert.Throws<InputException>(() => sections[1].Number("esal")).Message);
    }

    [Fact]
    public void An_empty_constant_turns_a_field_off() =>
        Assert.Null(Load(Save("id,area,pci,weight\nA,500,70,heavy\n") with { Columns = Map("weight: #") }).Sections.Find("weight"));

    [Theory]
    [InlineData("pci: OCl", "has no column 'OCl'. Did you mean 'OCI'?")]
    [InlineData("pci: =OCl * 2", "'OCl' is not a field")]
    [InlineData("pci: =OCI / 0", "the formula for 'pci' gives no number")]
    [InlineData("pcii: OCI", "Did you mean 'pci'?")]
    [InlineData("class: OCI", "no column gives the condition")]
    public void A_wrong_mapping_is_refused(string entry, string expected) => Assert.Contains(expected, Refusal(Save("id,area,OCI\nA,500,70\n") with { Columns = Map(entry) }));

    [Fact]
    public void Bad_rows_are_counted_by_cause_or_skipped_and_listed()
    {
        var spec = Save("id,area,pci,constructionYear\nA,0,70,\nB,-1,70,\nC,0,70,\nD,0,70,\nE,500,101,\nF,500,,\n,500,70,\nG,500,NA,2010\nH,500,70,\n");
        string refusal = Refusal(spec);
        var inventory = Load(spec with { SkipBadRows = true });

        Assert.Matches(@"(?s)7 of 9 rows.*4 rows: 'area' is 0 or less.*line 3 \(section B\): '-1'.*and 1 more.*outside 0 to 100.*onBadRows", refusal);
        Assert.Equal(["G", "H"], inventory.Sections.Ids);
        Assert.Equal(["A", "B", "C", "D", "E", "F", null], inventory.Skipped.Select(row => row.Id));
        Assert.Equal(new SkippedRow("line 6", "E", "'pci' is outside 0 to 100: '101'"), inventory.Skipped[4]);
    }

    [Fact]
    public void Rows_that_are_not_selected_are_not_checked()
    {
        var selector = new Selector(new Dictionary<string, IReadOnlyList<string>> { ["surface"] = ["ac"] }, Formula.ParseCondition("pci >= 0", "when"));
        var spec = Save("id,area,pci,surface\nA,500,70,AC\nB,x,70,gravel\nC,500,-1,AC\nD,500,?,AC\n") with { Selector = selector, SkipBadRows = true };
        var inventory = Load(spec);

        Assert.Equal(["A"], inventory.Sections.Ids);
        Assert.Equal("D", Assert.Single(inventory.Skipped).Id);
        Assert.Contains("'surface' holds 'PCC'", Refusal(Save("id,area,pci,surface\nA,500,70,PCC\n") with { Selector = selector }));
    }

    [Fact]
    public void Repeated_ids_must_agree_only_on_fields_in_use()
    {
        var spec = Save("id,area,pci,distress\nA,500,70,rutting\nB,600,60,\nA,500.0,70,cracking\n");
        var inventory = Load(spec);

        Assert.Equal([500, 600], inventory.Sections.Areas);
        Assert.Contains("1 row repeated an id", Assert.Single(inventory.Warnings));
        Assert.Contains("distress is 'rutting' at line 2 but 'cracking' at line 4", Refusal(spec with { FieldsInUse = ["distress"] }));
    }

    [Fact]
    public void The_latest_survey_wins()
    {
        var inventory = Load(Save("id,area,pci,surveyDate\nA,500,80,2018-05-01\nA,510,60,2022-05-01\nA,500,70,2020-05-01\n"));

        Assert.Equal([60], Numbers(inventory, "pci"));
        Assert.Contains("2 rows held an earlier survey", Assert.Single(inventory.Warnings));
    }

    [Theory]
    [InlineData("2020-05-01")]
    [InlineData("")]
    public void A_conflict_is_refused_or_all_its_rows_are_skipped(string date)
    {
        var spec = Save($"id,area,pci,surveyDate\nA,500,80,2020-05-01\nB,500,50,\nA,500,60,{date}\n");

        Assert.Contains("pci is '80' at line 2 but '60' at line 4", Refusal(spec));
        Assert.Equal(["line 2", "line 4"], Load(spec with { SkipBadRows = true }).Skipped.Select(row => row.Place));
    }

    [Theory]
    [InlineData("id,area,pci\nA,500,7\nB,500,9\n", "0-10 scale")]
    [InlineData("id,area,pci\nA,500,2\nB,500,4.5\n", "0-5 scale")]
    [InlineData("id,area,pci\nA,500,0\nB,500,0\nC,500,0\nD,500,70\n", "3 sections have exactly 0")]
    [InlineData("id,area,pci\nA,25000,70\n", "wrong unit")]
    [InlineData("id,area,pci\nA,0.2,70\n", "wrong unit")]
    [InlineData("id,length,width,pci\nA,500,28,70\n", "28 m wide")]
    public void What_is_probably_wrong_is_warned_of(string text, string expected) => Assert.Contains(expected, Assert.Single(Load(Save(text)).Warnings));

    [Fact]
    public void A_heading_that_contradicts_the_unit_is_warned_of()
    {
        var spec = Save("id,AreaSqFt,pci\nA,5000,70\n") with { Columns = Map("area: AreaSqFt") };

        Assert.Contains("\"area\": \"ft2\"", Assert.Single(Load(spec).Warnings));
        Assert.Empty(Load(spec with { AreaUnit = "ft2" }).Warnings);
    }

    [Fact]
    public void A_cell_cannot_send_codes_to_the_terminal() => Assert.DoesNotContain('\u001B', Refusal(Save("id,area,pci\n\u001B[31mA,\u001B[0m,70\n")));
}
