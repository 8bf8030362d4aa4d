using System.Text;
using PavementFramework.Engine.Sections;

namespace PavementFramework.Inventory.Tests;

public sealed class TextFileTests : Sample
{
    private const string Plain = "id,name,area,pci\n007,Café,1250.5,70.5\n415.10,Elm,800,55\n";

    [Theory]
    [InlineData(Plain)]
    [InlineData("id,name,area,pci\n007,Cafe\u0301,1250.5,70.5\n415.10,Elm,800,55\nAverage,,1025.25,62.75\n")]
    [InlineData("id,name,area,pci\r\n007,Café,1250.5,70.5\r415.10,Elm,800,55")]
    [InlineData(" ID , Name,AREA ,P C I\n007, \"Café\" , 1250.5 ,70.5\n\n   \n415.10,Elm,800,55\n,,,\n")]
    [InlineData("id;name;area;pci\n007;Café;1.250,5;70,5\n415.10;Elm;800;55\n")]
    [InlineData("id;name;area;pci\n007;Café;1\u00A0250,5;70,5\n415.10;Elm;800;55\n")]
    [InlineData("id\tname\tarea\tpci\n007\tCafé\t1,250.5\t70.5\n415.10\tElm\t8e2\t55\n")]
    [InlineData("id|name|area|pci\n007|Café|1'250.5|70.5\n415.10|Elm|８００|55\n")]
    [InlineData("sep=;\nid;name;area;pci\n007;Café;1250.5;70.5\n415.10;Elm;800;55\n")]
    [InlineData("Streets, 2024\nExported:,today\n\n" + Plain)]
    [InlineData("Section,Section,Size,Condition\n" + Plain)]
    [InlineData("id,name,area,pci\n,,(m2),0-100\n007,Café,1250.5,70.5\n415.10,Elm,800,55\n")]
    [InlineData(Plain + "Total,,2050.5,64.5\n\nSource: the 2024 survey\n")]
    [InlineData(Plain + ",,2050.5,\n")]
    [InlineData("```csv\n" + Plain + "```\n")]
    [InlineData("id,name,area,pci\n007,Café,1250.5,70.5\nNorth Total,,1250.5,\nid,name,area,pci\n415.10,Elm,800,55\n")]
    [InlineData("id,name,area,pci,\n=\"007\",Café\0,1250.5,70.5,\n415.10,Elm,800,55,\n\u001A")]
    [InlineData("id,name,work,area,pci\n007,Café,2\" overlay,1250.5,70.5\n415.10,Elm,\"3\"\" mill,\nthen pave\",800,55\n")]
    public void Every_spelling_gives_the_same_sections(string text) => AssertPlain(Load(Save(text)));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void Unicode_is_read_without_a_word(string name, bool mark)
    {
        var encoding = Encoding.GetEncoding(name);
        var inventory = Load(Save([.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Plain)]));

        AssertPlain(inventory);
        Assert.Empty(inventory.Warnings);
    }

    [Fact]
    public void A_code_page_is_assumed_aloud_and_can_be_stated()
    {
        var western = Load(Save(Encoding.Latin1.GetBytes(Plain)));
        AssertPlain(western);
        Assert.Contains("\"encoding\"", Assert.Single(western.Warnings));

        byte[] cyrillic = CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes("id,area,pci\nУлица,500,70\n");
        Assert.Equal(["Улица"], Load(Save(cyrillic) with { Encoding = "windows-1251" }).Sections.Ids);
        Assert.Contains("not an encoding", Refusal(Save(cyrillic) with { Encoding = "russian" }));
    }

    [Fact]
    public void Places_count_blank_lines_and_line_breaks_in_cells()
    {
        var sections = Load(Save("Title\n\nid,note,area,pci\nA,\"two\nlines\",500,70\n\nB,,500,70\n")).Sections;

        Assert.Equal(["sections.csv, line 4", "sections.csv, line 7"], [sections.Locate(0), sections.Locate(1)]);
    }

    [Theory]
    [InlineData("id,area,pci,note\nA,500,70,\"open\nB,500,70,x\nC,500,70,y\n", "line 2: a quote")]
    [InlineData("id,area,pci,note\nA,500,70,\"\nB,500,70,\"\nC,500,70,y\n", "line 2: a quote")]
    [InlineData("id,note,area,pci\nA,\"open,500,70\nB,x,500,70\n", "line 2: a quote")]
    [InlineData("id,area,pci\nA,1,25,70\nB,500,70\n", "more cells than column names")]
    [InlineData("id,area,pci,pci\nA,500,70,60\n", "2 columns are named 'pci'")]
    [InlineData("id,area,pci\n", "no rows of data")]
    [InlineData("", "it is empty")]
    public void A_broken_file_is_refused_with_its_cause(string text, string expected) => Assert.Contains(expected, Refusal(Save(text)));

    [Fact]
    public void A_street_named_like_a_total_is_a_section() =>
        Assert.Equal(["Sum", "Total Rd", "B"], Load(Save("id,area,pci\nSum,500,70\nTotal Rd,500,70\nB,500,70\n")).Sections.Ids);

    [Theory]
    [InlineData("id,area,pci,condition,note\n1,500,70,Average,\n2,500,70,Average,\n")]
    [InlineData("condition,id,area,pci\nAverage,1,500,70\nAverage,2,500,70\n")]
    public void A_condition_named_like_a_total_is_a_section(string text) => Assert.Equal(["1", "2"], Load(Save(text)).Sections.Ids);

    [Fact]
    public void A_long_file_keeps_every_cell_in_its_row()
    {
        var rows = Enumerable.Range(1, 70_000).ToList();
        var sections = Load(Save("id,area,pci\n" + string.Concat(rows.Select(n => $"S{n},{n},70\n")))).Sections;

        Assert.True(sections.Ids.SequenceEqual(rows.Select(n => $"S{n}")) && sections.Areas.SequenceEqual(rows.Select(n => (double)n)));
    }

    [Fact]
    public void The_header_row_and_delimiter_can_be_stated()
    {
        var spec = Save("id~area~pci\nid~area~pci~x\nA~500~70~1\n") with { HeaderRow = 2, Delimiter = "~" };

        Assert.Equal([1], Numbers(Load(spec), "x"));
    }

    [Fact]
    public void A_file_that_a_spreadsheet_holds_open_is_read()
    {
        var spec = Save(Plain);
        using var open = new FileStream(spec.File, FileMode.Open, FileAccess.ReadWrite, FileShare.Read);

        AssertPlain(Load(spec));
    }

    private static void AssertPlain(LoadedInventory inventory)
    {
        Assert.Equal(["007", "415.10"], inventory.Sections.Ids);
        Assert.Equal([1250.5, 800], inventory.Sections.Areas);
        Assert.Equal([70.5, 55], Numbers(inventory, "pci"));
        Assert.Equal("Café", inventory.Sections[0].Text("name"));
    }
}
