using System.Globalization;
using PavementFramework.TestKit;

namespace PavementFramework.Tests.Cli;

/// <summary>The worked examples are those of ASTM D6433.</summary>
public sealed class PciTests : IDisposable
{
    private const string Header = "id,sample,size,distress,severity,quantity\n";
    private const string Asphalt = "1 L 13;1 H 14;7 L 130;8 M 143;11 H 22;13 L 1;15 L 21;19 L 250";

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("road_asphalt", 2500, Asphalt, 49)]
    [InlineData("road_concrete", 20, "26 H 20;22 L 3;22 M 1;23 M 3;30 M 4;34 M 2;38 L 6;39 H 1", 49)]
    public void A_published_sample_unit_comes_out_within_a_point_and_a_half(string family, double size, string findings, double published)
    {
        Assert.Equal(0, Pci(Header + Unit("A", 1, size, findings), "--family", family).Code);
        Assert.Equal(published, Number("samples.csv", "pci"), 1.5);
    }

    [Fact]
    public void A_survey_in_metres_gives_the_pci_of_the_same_survey_in_feet()
    {
        Pci(Header + Unit("A", 1, 2500, "1 M 100;10 M 200;13 L 2"));
        double inFeet = Number("samples.csv", "pci");

        Pci(Header + Unit("A", 1, 232.2576, "1 M 9.290304;10 M 60.96;13 L 2"), "--units", "m");
        Assert.Equal(inFeet, Number("samples.csv", "pci"), 0.011);
        Pci("id,sample,size,distress,severity,quantity,unit\nA,1,232.2576,1,M,9.290304,SqM\nA,1,,10,M,60.96,m\nA,1,,13,L,2,Count\n");
        Assert.Equal(inFeet, Number("samples.csv", "pci"), 0.011);
        Assert.Contains("ft or m", Pci(Header + Unit("A", 1, 232.2576, "1 M 9.290304")).Error);
    }

    [Fact]
    public void A_survey_that_takes_two_days_is_one_survey()
    {
        Pci("id,sample,size,distress,severity,quantity,surveyDate\nA,1,2500,1,H,500,2024-05-01\nA,2,2500,,,,2024-05-02\nA,1,2500,,,,2020-05-01\n");
        Assert.Equal((2, 1), (Number("sections.csv", "randomUnits"), Number("sections.csv", "randomUnits", row: 2)));
    }

    [Fact]
    public void An_additional_unit_counts_for_its_own_area_alone()
    {
        Pci("id,sample,size,distress,severity,quantity,additional,area\nA,1,2500,,,,no,25000\nA,2,2500,1,H,2000,yes,25000\n");
        Assert.Equal(0.9 * 100 + 0.1 * Number("samples.csv", "pci", row: 2), Number("sections.csv", "pci"), 0.011);
        Assert.Equal(8, Number("sections.csv", "alligatorCracking"), 1e-3);
        Assert.Equal(1, Number("sections.csv", "loadShare"), 1e-3);
    }

    [Fact]
    public void A_section_of_twenty_units_needs_ten()
    {
        var outcome = Pci("id,sample,size,distress,severity,quantity,area\nA,1,2500,10,L,20,50000\n");
        Assert.Equal(10, Number("sections.csv", "unitsNeeded"));
        Assert.Contains("too few sample units", outcome.Error);
        Assert.Contains("digitised", outcome.Error);
    }

    [Fact]
    public void Merging_a_trace_into_a_higher_severity_raises_the_pci()
    {
        string survey = Header + Unit("A", 1, 2500, "1 L 10;1 H 1000");
        Pci(survey);
        double apart = Number("samples.csv", "pci");

        Pci(survey, "--merge-severities");
        Assert.True(Number("samples.csv", "pci") > apart);
    }

    [Fact]
    public void The_working_ends_at_the_pci_that_is_written()
    {
        var outcome = Pci(Header + Unit("A", 7, 2500, Asphalt), "--section", "A", "--sample", "7");
        Assert.Contains("Alligator cracking", outcome.Out);
        Assert.Contains(FormattableString.Invariant($"corrected deduct = {Number("samples.csv", "pci"):0.00}."), outcome.Out);
    }

    [Fact]
    public void An_agency_can_replace_the_curves()
    {
        var shipped = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "config", "pci", "deducts.csv"));
        var halved = shipped.Skip(1).Select(line => line.Split(',')).Select(cells => string.Join(',', [.. cells[..^1], Half(cells[^1])]));
        workspace.Write("own/deducts.csv", string.Join('\n', halved.Prepend(shipped[0])));
        string survey = Header + Unit("A", 1, 2500, "1 M 100");
        Pci(survey);
        double deduct = 100 - Number("samples.csv", "pci");

        Pci(survey, "--tables", workspace.PathOf("own"));
        Assert.Equal(deduct / 2, 100 - Number("samples.csv", "pci"), 0.011);
    }

    [Theory]
    [InlineData("A,1,2500,moss,L,10", "the distress is not one of")]
    [InlineData("A,1,2500,5 by 8 ft hole,L,10", "the distress is not one of")]
    [InlineData("A,1,2500,76,L,10", "the distress is not one of")]
    [InlineData("A,1,2500,Aligator cracking,L,10", "perhaps Alligator cracking")]
    [InlineData("B,2,2500,41,L,10", "both roads and airfields")]
    [InlineData("A,1,2500,1,X,10", "the severity is not known")]
    [InlineData("A,1,2500,1,,10", "the severity is not known")]
    [InlineData("A,1,2500,3 Alligator cracking,L,20", "different distresses")]
    [InlineData("A,1,2500,22,L,2", "over 200 slabs")]
    [InlineData("A,1,2500,1,L,", "blank or negative")]
    [InlineData("A,1,2500,1,L,2501", "larger than its sample unit")]
    [InlineData("A,1,2500,,,10", "no distress")]
    [InlineData("A,1,,1,L,10", "no size")]
    public void A_bad_row_is_refused_with_its_place(string row, string cause)
    {
        var outcome = Pci($"{Header}B,1,2500,1,L,10\n{row}\n");
        Assert.Equal(2, outcome.Code);
        Assert.Contains(cause, outcome.Error);
        Assert.Contains("line 3", outcome.Error);
        Assert.False(Directory.Exists(workspace.Out));
    }

    [Theory]
    [InlineData("A,1,25000,1,L,10,4800", "larger in all than their section in 'A'")]
    [InlineData("A,1,2500,1,L,10,20000\nA,2,2500,1,L,10,2000", "different areas")]
    [InlineData("RW 09/27,1,5000,Rutting,L,10,90000", "scored on the curves for roads")]
    public void A_slip_that_no_one_row_shows_gets_a_warning(string rows, string warning) =>
        Assert.Contains(warning, Pci($"id,sample,size,distress,severity,quantity,area\n{rows}\n").Error);

    [Fact]
    public void Every_skipped_row_is_listed()
    {
        var outcome = Pci(Header + "A,0,2500,1,L,10\n" + string.Concat(Enumerable.Range(1, 20).Select(n => $"A,{n},2500,moss,L,10\n")), "--set", "onBadRows=skip");

        Assert.Matches("line 3 \\(section A: .*'moss'", outcome.Error);
        Assert.Equal(21, File.ReadAllLines(Path.Combine(workspace.Out, "skipped.csv")).Length);
    }

    [Fact]
    public void Init_joins_a_survey_of_its_own_file_and_takes_the_surfaces_from_it()
    {
        string inventory = workspace.Write("field.csv", "id,area\nRunway 9,90000\nMain Apron,8000\n");
        string survey = workspace.Write("survey.csv", "id,sample,size,distress,severity,quantity,unit\nRunway 9,1,5000,Rutting,L,90,SqFt\nMain Apron,1,20,Corner break,M,9,Slabs\n");
        string[] init = ["init", inventory, "--out", workspace.PathOf("plan"), "--set", $"inventory.distresses.file={survey}"];

        Assert.Equal(0, Workspace.Pavement(init).Code);

        var network = Workspace.Load(workspace.PathOf("plan/scenario.json")).Network;
        Assert.Equal(["asphalt", "concrete"], network.Sections.Select(section => network.Scenario.Models[section.Start.Model].Name));
        Assert.Contains("\"file\": \"../survey.csv\", \"family\": \"airfield_asphalt\"", File.ReadAllText(workspace.PathOf("plan/scenario.json")));
    }

    [Fact]
    public void A_percentage_is_not_taken_for_an_area() => Assert.Contains("a percentage", Pci(Header + "A,1,2500,1,L,20%\n").Error);

    [Fact]
    public void An_unknown_unit_is_a_bad_row() =>
        Assert.Contains("the unit is not known", Pci("id,sample,size,distress,severity,quantity,unit\nA,1,2500,1,L,10,furlongs\n").Error);

    [Fact]
    public void An_inventory_takes_missing_pcis_from_distresses_and_keeps_its_own()
    {
        Pci(Header + Unit("A", 1, 2500, Asphalt) + Unit("B", 1, 2500, Asphalt));
        double worked = Number("samples.csv", "pci");
        string scenario = workspace.Scenario("""
            "inventory": { "distresses": { "file": "survey.csv" } }, "budget": { "annual": 0 }
            """, "id,area,pci\nA,100,\nB,100,90\n");

        var outcome = workspace.Run("run", scenario, "--format", "json,md");
        Assert.Equal((worked + 90) / 2 - 2, (double)workspace.Result["years"][0]["meanPci"], 0.01);
        Assert.Contains("'B' (90 against 50)", outcome.Error);
        Assert.Contains("digitised", File.ReadAllText(Path.Combine(workspace.Out, "report.md")));
    }

    [Fact]
    public void From_init_no_thin_work_goes_over_structural_distress()
    {
        var sections = Enumerable.Range(0, 30).Select(n => n % 2 == 0 ? $"Cracked{n},1,2500,1,M,{30 + n},20000\n" : $"Worn{n},1,2500,3,M,{300 + 20 * n},20000\n");
        workspace.Write("survey.csv", "id,sample,size,distress,severity,quantity,area\n" + string.Concat(sections));
        Assert.Equal(0, Workspace.Pavement("init", workspace.PathOf("survey.csv"), "--out", workspace.PathOf("plan")).Code);

        workspace.Run("run", workspace.PathOf("plan/scenario.json"), "--format", "csv", "--set", "budget.annual=900000");
        var first = File.ReadLines(Path.Combine(workspace.Out, "plan.csv")).Skip(1).DistinctBy(line => line.Split(',').First(cell => cell.Contains("Cracked") || cell.Contains("Worn")));
        var thin = first.Where(line => line.Contains("seal") || line.Contains("thin-overlay")).ToList();
        Assert.NotEmpty(thin);
        Assert.All(thin, line => Assert.Contains("Worn", line));
    }

    private static string Half(string number) => (double.Parse(number, CultureInfo.InvariantCulture) / 2).ToString(CultureInfo.InvariantCulture);

    private static string Unit(string id, int sample, double size, string findings) =>
        string.Concat(findings.Split(';').Select(finding => FormattableString.Invariant($"{id},{sample},{size},{finding.Replace(' ', ',')}\n")));

    [Theory]
    [InlineData("samples.csv")]
    [InlineData("sections.csv")]
    [InlineData("skipped.csv")]
    public void A_locked_output_is_found_before_the_survey_is_read(string name)
    {
        using var excel = new FileStream(workspace.Write($"out/{name}", "old"), FileMode.Open, FileAccess.ReadWrite, FileShare.None);

        Assert.Contains("open in Excel", Pci("").Error);
    }

    private Outcome Pci(string survey, params string[] options) => Workspace.Pavement(["pci", workspace.Write("survey.csv", survey), "--out", workspace.Out, .. options]);

    private double Number(string file, string column, int row = 1)
    {
        var lines = File.ReadAllLines(Path.Combine(workspace.Out, file));
        return double.Parse(lines[row].Split(',')[Array.IndexOf(lines[0].Split(','), column)], CultureInfo.InvariantCulture);
    }
}
