using System.Globalization;
using CsCheck;

namespace PavementFramework.Inventory.Tests;

public sealed class CellTests : Sample
{
    [Theory]
    [InlineData("id;area;pci\nA;1,250;70\nB;800,5;70\n", 1.25)]
    [InlineData("id;area;pci\nA;1,250;70\nB;1,000,000;70\n", 1250)]
    [InlineData("id;area;pci\nA;1.250;70\nB;800,5;70\n", 1250)]
    [InlineData("id;area;pci\nA;1.250;70,5\n", 1250)]
    [InlineData("id,area,pci\nA,1.250,70\n", 1.25)]
    [InlineData("id,area,pci\nA,\"1,250\",70\n", 1250)]
    [InlineData("id;area;pci\nA;0,250;70\n", 0.25)]
    [InlineData("id,area,pci\nA,\"1,23,456\",70\n", 123456)]
    public void The_column_settles_a_separator(string text, double area) => Assert.Equal(area, Load(Save(text)).Sections.Areas[0]);

    [Fact]
    public void A_separator_settled_from_outside_its_column_is_announced() =>
        Assert.Contains("decimalSeparator", Assert.Single(Load(Save("id,area,pci\nA,\"1,250\",70\n")).Warnings));

    [Theory]
    [InlineData("1,250", ".", 1250)]
    [InlineData("1,250", ",", 1.25)]
    [InlineData("1.250", ",", 1250)]
    public void An_unsettled_separator_is_refused_until_it_is_set(string cell, string separator, double area)
    {
        var spec = Save($"id;area;pci\nA;{cell};70\nB;800;70\n");

        Assert.Matches("line 2: .* could be .*decimalSeparator", Refusal(spec));
        Assert.Equal(area, Load(spec with { DecimalSeparator = separator }).Sections.Areas[0]);
    }

    [Theory]
    [InlineData("NaN")]
    [InlineData("Infinity")]
    [InlineData("1e999")]
    [InlineData("#DIV/0!")]
    [InlineData("about 12")]
    [InlineData("12 34")]
    [InlineData("1.2.3")]
    [InlineData("10-12")]
    public void Text_is_not_taken_for_a_number(string cell) => Assert.Contains("'area' is not a number", Refusal(Save($"id,area,pci\nA,{cell},70\n")));

    [Theory]
    [InlineData("500 m2", "80 ft2")]
    [InlineData("500", "80 ft2")]
    public void A_cell_in_another_unit_than_its_column_is_a_bad_row(string usual, string odd) =>
        Assert.Contains("line 4", Refusal(Save($"id,area,pci\nA,{usual},70\nB,{usual},70\nC,{odd},70\n")));

    [Fact]
    public void A_unit_in_the_cells_is_held_against_the_stated_one() =>
        Assert.Contains("suggests the unit ft2", Assert.Single(Load(Save("id,area,pci\nA,500 sq ft,70\n")).Warnings));

    [Theory]
    [InlineData("12/30/1899")]
    [InlineData("1899-12-30 00:00:00")]
    [InlineData("1/1/1900")]
    [InlineData("1/0/1900")]
    [InlineData("0001-01-01T00:00:00")]
    public void A_databases_day_zero_is_no_date(string zero)
    {
        var inventory = Load(Save($"id,area,pci,surveyDate\nA,500,70,{zero}\nB,500,70,20/06/2020\n"));

        Assert.Equal(new[] { null, "2020-06-20" }, Texts(inventory, "surveyDate"));
        Assert.Contains("count as blank", Assert.Single(inventory.Warnings));
    }

    [Fact]
    public void Numbers_come_back_as_the_framework_formats_them()
    {
        (string Mark, string Group)[] known = [(".", ","), (",", "."), (",", " "), (".", "'"), (",", "")];
        var styles = Gen.Int[0, known.Length - 1].Select(i => known[i]);

        // CsCheck seeds only its first iteration, so all the cases are drawn in that one.
        Gen.Select(Gen.Int[1, int.MaxValue].Array[1, 5], styles).Array[100].Sample(
            cases => Assert.All(cases, drawn =>
            {
                var (cents, style) = drawn;
                var format = new NumberFormatInfo { NumberDecimalSeparator = style.Mark, NumberGroupSeparator = style.Group };
                double[] areas = [.. cents.Select(c => c / 100.0)];

                Assert.Equal(areas, Load(Save("area;pci\n" + string.Concat(areas.Select(area => $"{area.ToString("N2", format)};70\n")))).Sections.Areas);
            }),
            seed: "0000000000001",
            iter: 1,
            threads: 1);
    }

    [Theory]
    [InlineData("2020-03-04", "2021-11-23T23:30:00-05:00")]
    [InlineData("04/03/2020 0:00", "23/11/2021 0:00")]
    [InlineData("3/4/2020 1:05:00 PM", "11/23/2021")]
    [InlineData("04.03.20", "23.11.21")]
    [InlineData("2020/3/4", "2021年11月23日")]
    [InlineData("4 Mar 2020", "23-NOV-21")]
    [InlineData("March 4th, 2020", "Tuesday, November 23, 2021")]
    [InlineData("20200304", "20211123")]
    [InlineData("43894", "44523.75")]
    [InlineData("1583280000000", "1637625600000")]
    public void Every_spelling_gives_the_same_dates(string first, string second) =>
        Assert.Equal(["2020-03-04", "2021-11-23"], Texts(Load(Dated(first, second)), "surveyDate").AsEnumerable());

    [Fact]
    public void A_year_or_month_alone_is_its_middle()
    {
        var inventory = Load(Dated("2021", "3/2020", "", "00000000"));

        Assert.Equal(["2021-07-01", "2020-03-15", null, null], Texts(inventory, "surveyDate").AsEnumerable());
        Assert.Equal(2021 + (181 / 365.0), Numbers(inventory, "surveyDate")[0]);
    }

    [Fact]
    public void An_unsettled_date_order_is_refused_until_it_is_set()
    {
        var spec = Dated("03/04/2020", "05/05/2020");

        Assert.Matches("line 2: '03/04/2020'.*dateOrder", Refusal(spec));
        Assert.Equal("2020-04-03", Texts(Load(spec with { DateOrder = "dmy" }), "surveyDate")[0]);
        Assert.Equal("2020-03-04", Texts(Load(spec with { DateOrder = "mdy" }), "surveyDate")[0]);
        Assert.Equal("2020-03-04", Texts(Load(Dated("20/03/04") with { DateOrder = "ymd" }), "surveyDate")[0]);
        Assert.Contains("dateOrder", Refusal(Dated("03/04/2020", "13/04/2020", "04/13/2020")));
    }

    [Theory]
    [InlineData("31/02/2020")]
    [InlineData("4/15")]
    [InlineData("spring 2020")]
    [InlineData("7")]
    public void What_is_no_date_makes_a_bad_row(string cell) => Assert.Contains("is not a date", Refusal(Dated(cell)));

    [Fact]
    public void A_year_is_taken_from_a_date_in_either_order() =>
        Assert.Equal([2010, 1998], Numbers(Load(Save("id,area,constructionYear\nA,500,03/04/2010\nB,500,1998.0\n")), "constructionYear"));

    private InventorySpec Dated(params string[] dates) => Save("area;pci;surveyDate\n" + string.Concat(dates.Select(date => $"500;70;{date}\n")));
}
