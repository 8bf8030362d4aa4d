using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using ClosedXML.Excel;
using CsCheck;
using PavementFramework.Engine;
using PavementFramework.Reporting.Writing;

namespace PavementFramework.Reporting.Tests;

public sealed class HostileTextTests : IDisposable
{
    private const string Attack = "</script><img src=x onerror=alert(1)>\"'";

    private static readonly string[] Ids =
        ["<script>", "=1+1", "A|B", "{{ x }}", "跑道一号", "007", "'007", "1-2", "*a*_b_`c`", "[x](y)", "a,\"b\";c", "$1 and $2", "@SUM(1)", "_x0041_", "a\\|b", "&amp;", Attack, "Total"];

    // CsCheck seeds only its first iteration, so a test draws all its cases in that one.
    private static readonly Gen<string> Awkward = Gen.Char["ab1 0-+=#*_`~|\\[]()<>&$!.:'\"{}跑"].Array[1, 8].Select(c => new string(c));

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("report.html")]
    [InlineData("report.md")]
    public void Names_stay_text_in_a_report(string file)
    {
        workspace.Report(Scenario());
        var page = workspace.Page(file);

        string[] cells = [.. page.QuerySelectorAll("td").Select(Outputs.Words)];
        Assert.All(Ids, id => Assert.Contains(id, cells));
        Assert.Equal(Attack, page.QuerySelector("h1")!.Words());
        Assert.Empty(page.QuerySelectorAll("[onerror], script:not([id^=map-]), td > em, td > a, td > code"));
        Assert.All(Directory.GetFiles(workspace.Out, "*.svg"), svg => Assert.DoesNotContain(XDocument.Load(svg).Descendants(), e => e.Name.LocalName is "img" or "script"));
    }

    [Fact]
    public void Names_stay_text_in_the_exports()
    {
        workspace.Report(Scenario());

        using var book = new XLWorkbook(Path.Combine(workspace.Out, "plan.xlsx"));

        // Excel undoes the _xHHHH_ escapes of an inline string, but this reader does not.
        Assert.Equal(Ids, book.Worksheet("Programme").Column(1).CellsUsed().Skip(1).Select(c => System.Xml.XmlConvert.DecodeName(c.GetText())));
        Assert.DoesNotContain(book.Worksheets.SelectMany(s => s.CellsUsed()), cell => cell.HasFormula);
        Assert.Equal(Ids, JsonNode.Parse(workspace.Text("plan.geojson"))!["features"]!.AsArray().Select(f => (string)f["properties"]["section"]));
        Assert.Equal(Ids, workspace.Result["work"]!.AsArray().Select(w => (string)w["section"]));
        Assert.DoesNotContain(workspace.Text("plan.csv").Split("\r\n"), line => line.TrimStart('"') is ['=' or '@' or '0', ..]);
        Assert.Equal([0xEF, 0xBB, 0xBF], File.ReadAllBytes(Path.Combine(workspace.Out, "plan.csv"))[..3]);
    }

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("plan.xlsx")]
    public void An_exported_plan_goes_back_into_evaluate_unchanged(string file)
    {
        string scenario = Scenario();
        workspace.Report(scenario);
        string work = workspace.Result["work"]!.ToJsonString();

        workspace.Report(scenario, 0, "evaluate", "--plan", Path.Combine(workspace.Out, file));

        Assert.Equal(work, workspace.Result["work"]!.ToJsonString());
        Assert.Contains("made by hand", workspace.Page().Chapter("summary"));
    }

    [Theory]
    [InlineData("# X")]
    [InlineData("X")]
    [InlineData("- X")]
    [InlineData("| h |\n| --- |\n| X |")]
    public void Any_text_survives_Markdown(string place) => Awkward.Where(text => text.Trim().Length > 0).Array[1500].Sample(
        texts => Assert.All([.. texts, "++)[++]#", "a ==b== c", "== a"], text =>
            Assert.Equal(text.Trim(), Outputs.FromMarkdown(place.Replace("X", Escape.Markdown(text), StringComparison.Ordinal)).QuerySelectorAll("h1, p, li, td").Single().Words())),
        seed: "0N0XIzNsQ0O2", iter: 1, threads: 1);

    [Fact]
    public void A_spreadsheet_escape_is_always_undone_and_never_starts_a_formula() => Awkward.Array[5000].Sample(
        texts => Assert.All(texts, text =>
            Assert.True(SpreadsheetText.Escape(text) is var cell && SpreadsheetText.Unescape(cell) == text && cell.TrimStart() is not ['=' or '+' or '-' or '@', ..])),
        seed: "0N0XIzNsQ0O2", iter: 1, threads: 1);

    [Theory]
    [InlineData("007", true)]
    [InlineData("415.10", true)]
    [InlineData("1E5", true)]
    [InlineData("3/4", true)]
    [InlineData("MAR-1", true)]
    [InlineData("123456789012", true)]
    [InlineData("TRUE", true)]
    [InlineData("42", false)]
    [InlineData("8#", false)]
    [InlineData("E1", false)]
    [InlineData("RW09-27", false)]
    [InlineData("'tis", false)]
    public void Only_text_that_a_spreadsheet_would_change_is_escaped(string id, bool escaped) => Assert.Equal(escaped ? "'" + id : id, SpreadsheetText.Escape(id));

    private string Scenario()
    {
        string name = JsonSerializer.Serialize(Attack);
        return Town.Write(workspace, Ids.Select(id => (id, 50.0)), $$"""
            "name": {{name}}, "economics": { "currency": "$<b>" }, "report": { "title": {{name}}, "agency": {{name}}, "date": {{name}} },
            "treatments": { "overlay": null, "=2|<img src=x onerror=alert(1)>": { "type": "reset", "unitCost": 30, "maxPci": 62, "assumed": {{name}} } },
            "targets": { "<img src=x onerror=alert(1)>": { "minSectionPci": 40 } }
            """);
    }
}
