using System.Globalization;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using PavementFramework.Reporting.Views;

namespace PavementFramework.Reporting.Tests;

public sealed class ReportTests : IDisposable
{
    private const string Uneven = """
        "economics": { "inflation": 0.0317 }, "budget": { "annual": 100000 },
        "treatments": { "seal": { "unitCost": 2.33337, "category": "upkeep" }, "overlay": { "unitCost": 30.12345, "category": "capital" } }
        """;

    private readonly Workspace workspace = new();

    private static IEnumerable<(string, double)> Many => Enumerable.Range(0, 60).Select(i => ($"S{i}", 20.0 + i * 37 % 75));

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData(100, "Good")]
    [InlineData(85.5, "Good")]
    [InlineData(85.49, "Satisfactory")]
    [InlineData(70.5, "Satisfactory")]
    [InlineData(70.49, "Fair")]
    [InlineData(55.5, "Fair")]
    [InlineData(55.49, "Poor")]
    [InlineData(40.5, "Poor")]
    [InlineData(40.49, "Very Poor")]
    [InlineData(25.5, "Very Poor")]
    [InlineData(25.49, "Serious")]
    [InlineData(10.5, "Serious")]
    [InlineData(10.49, "Failed")]
    [InlineData(0, "Failed")]
    public void A_rating_goes_by_the_rounded_PCI(double pci, string rating) => Assert.Equal(rating, Band.Of(pci).Name(Outputs.Display()));

    [Theory]
    [InlineData(1500)]
    [InlineData(10)]
    public void Every_total_adds_up_as_printed_and_is_the_true_one(int maxRows)
    {
        workspace.Report(Town.Write(workspace, Many, $$"""{{Uneven}}, "report": { "maxRows": {{maxRows}} }"""));
        var page = workspace.Page();

        static decimal? Number(string cell) => decimal.TryParse(cell.TrimEnd('%').Replace('−', '-'), NumberStyles.Number, CultureInfo.InvariantCulture, out decimal value) ? value : null;
        var columns = page.QuerySelectorAll<IHtmlTableElement>("table:has(tr.total)").Select(t => t.Cells())
            .SelectMany(rows => rows[0].Select((heading, c) => (heading, Total: Number(rows[^1][c]), Sum: rows[1..^1].Sum(row => Number(row[c])))))
            .Where(column => column.Total is not null && column.heading != "Mean PCI").ToList();
        Assert.True(columns.Count > 25);
        Assert.All(columns, column => Assert.Equal(column.Total, column.Sum));
        Assert.Equal(Math.Round((decimal)workspace.Result["totalCost"]), Number(page.Table("Work by treatment, 2030–2033")[^1][4]));
        Assert.Equal(maxRows == 10, page.Chapter("programme").Contains("plan.csv and plan.xlsx list every one", StringComparison.Ordinal));
        Assert.Equal(maxRows == 10, page.Chapter("paths").Contains("60 sections, too many to print", StringComparison.Ordinal));
    }

    [Fact]
    public void Each_item_says_why_it_is_there()
    {
        workspace.Report(Town.Write(workspace, [("poor", 50), ("slipping", 62), ("sealable", 72), ("promised", 96)], """
            "committed": [{ "section": "promised", "year": 2030, "treatment": "overlay" }],
            "targets": { "floor": { "minSectionPci": 57 } }
            """));

        // Over four year ends, a jump of n points on a straight line is worth 4n PCI-years.
        Assert.Equal(
            [
                ["poor", "6.7", "Needed for target 'floor' in 2030. Below critical PCI 60. Adds 200 PCI-years."],
                ["slipping", "5.1", "Needed for target 'floor' in 2031. Untreated, falls below critical PCI 60 in 2030. Adds 152 PCI-years."],
                ["promised", "0.53", "Committed. Adds 16 PCI-years."],
                ["sealable", "12", "Needed for target 'floor' in 2033. Last year in its window. Untreated, falls below critical PCI 60 in 2033. Adds 24 PCI-years."],
            ],
            workspace.Page().Table("Work in 2030")[1..^1].Select(row => new[] { row[0], row[^2], row[^1] }));
    }

    [Fact]
    public void A_project_has_one_row_with_its_own_reason()
    {
        workspace.Report(Town.Write(workspace, [("a", 40), ("b", 100), ("c", 70)], """ "projects": { "groupBy": "use" } """));

        Assert.Equal(["2030", "street", "overlay", "2", "60,000", "55 → 100", "1 of 2 below critical PCI. Adds 180 PCI-years."], workspace.Page().Table("Work by project, 2030–2033")[1]);
        Assert.Contains("Start in 2030 with overlay on street, for USD 60,000.", workspace.Page().Chapter("summary"));
    }

    [Fact]
    public void A_missed_target_is_not_called_impossible_without_proof()
    {
        workspace.Report(Town.Write(workspace, [("a", 50)], """ "budget": { "annual": 10 }, "targets": { "all": { "minMeanPci": 40 } } """), code: 3);
        var page = workspace.Page();

        Assert.Contains("The targets are not met.", page.Chapter("summary"));
        Assert.DoesNotContain("cannot be met", page.Body!.Words(), StringComparison.OrdinalIgnoreCase);
        Assert.Equal([["all", "2032", "Mean PCI", "40.00", "38.00", "2.00"], ["all", "2033", "Mean PCI", "40.00", "34.00", "6.00"]], page.Table("Shortfalls")[1..]);
        Assert.Equal(["a", "1,000", "34.0", "60", "2030", "overlay", "30,000"], page.Table("Sections below their critical PCI at the end of 2033")[1]);
    }

    [Fact]
    public void The_summary_counts_the_failed_sections_at_the_start_and_the_end()
    {
        workspace.Report(Town.Write(workspace, [("a", 20), ("b", 40), ("c", 41), ("d", 90)], """ "budget": { "annual": 0 } """));

        Assert.Contains("below PCI 25, goes from 1 section (25.0% of the area) to 2 (50.0%).", workspace.Page().Chapter("summary"));
    }

    [Fact]
    public void The_first_year_names_sections_that_their_project_carries_outside_the_window()
    {
        workspace.Report(Town.Write(workspace, [("a", 40), ("b", 100), ("c", 68)], """ "projects": { "groupBy": "use" } """));

        Assert.Contains("outside the treatment's window: c (PCI 68).", workspace.Page().Body!.Words());
    }

    [Fact]
    public void Units_and_number_format_follow_the_settings()
    {
        workspace.Report(Town.Write(workspace, [("a", 50)], """ "economics": { "currency": "€" }, "report": { "units": "us", "numberFormat": "1.234,5" } """));
        var page = workspace.Page();

        Assert.Equal(["a", "overlay", "10.764 ft²", "30.000"], page.Table("Work in 2030")[1][..4]);
        Assert.Contains("€30.000 over 4 years", page.Chapter("summary"));
        Assert.Contains("from 50,0 to 84,0", page.Chapter("summary"));
    }

    [Fact]
    public void The_papers_airport_shows_its_table_6()
    {
        workspace.Report(Workspace.Example("wux"), 0, "run", "--solver", "idp-exhaustive");

        string[][] rates = workspace.Page().Table("Benefit–cost rates in 2013, forward pass")[1..];
        Assert.Equal(["24,409", "27,460", "33,285", "48,818", "51,869", "54,920", "57,694", "60,745"], rates.Select(row => row[1]));
        Assert.Equal(["0.975", "1.107", "1.279", "1.950", "2.082", "2.214", "2.254", "2.386"], rates.Select(row => row[2]));
        Assert.Equal("27,460", rates.Single(row => row[^1] == "Chosen")[1]);
        Assert.Contains("reconstructed", workspace.Page().Chapter("method"));
    }

    [Theory]
    [InlineData("run", "report")]
    [InlineData("compare", "compare", "--solvers", "worst-first,benefit-cost,idp-exhaustive")]
    [InlineData("sweep", "sweep")]
    public void A_report_needs_nothing_from_outside_and_its_links_lead_somewhere(string command, string name, params string[] options)
    {
        workspace.Write("logo.svg", """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>""");
        workspace.Report(Town.Write(workspace, Many, $$"""{{Uneven}}, "report": { "logo": "logo.svg" }"""), 0, command, options);

        var (html, markdown) = (workspace.Page($"{name}.html"), workspace.Page($"{name}.md"));
        Assert.All(html.QuerySelectorAll("[src], link"), e => Assert.StartsWith("data:", e.GetAttribute("src") ?? e.GetAttribute("href")));
        Assert.Equal(html.QuerySelectorAll("table").Length + 1, markdown.QuerySelectorAll("table").Length);
        Assert.True(markdown.Images.Length > 3);
        Assert.All(markdown.Images, image => Assert.True(File.Exists(Path.Combine(workspace.Out, image.GetAttribute("src")))));
        foreach (var page in new[] { html, markdown })
        {
            Assert.True(page.Links.Length >= 5);
            Assert.All(page.Links, link => Assert.NotNull(page.GetElementById(link.GetAttribute("href")[1..])));
            Assert.DoesNotMatch("NaN|∞|Infinity", string.Concat(page.QuerySelectorAll("p, dd, td, svg").Select(e => e.OuterHtml)));
        }
    }

    [Fact]
    public void The_same_inputs_give_the_same_report()
    {
        string scenario = Town.Write(workspace, Many, $$"""{{Uneven}}, "report": { "date": "Draft" }""");
        workspace.Report(scenario);
        string first = workspace.Text("report.html");

        workspace.Report(scenario);

        Assert.Equal(first, workspace.Text("report.html"));
    }
}
