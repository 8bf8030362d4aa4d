using System.Reflection;
using System.Text.RegularExpressions;
using PavementFramework.Reporting.Views;
using Scriban.Runtime;

namespace PavementFramework.Reporting.Tests;

public sealed class TemplateTests : IDisposable
{
    private const string Own = """ "report": { "templates": "own" } """;

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void One_part_is_replaced_and_the_rest_stay()
    {
        workspace.Write("own/cover.html", "<h1>Ours: {{ cover.subject }} {{ include 'motto.html' }}</h1>");
        workspace.Write("own/motto.html", "<em>onward</em>");

        workspace.Report(Scenario(Own));

        Assert.Equal("Ours: Town <em>onward</em>", workspace.Page().QuerySelector("h1")!.InnerHtml);
        Assert.Contains("What to do", workspace.Page().Chapter("summary"));
    }

    [Fact]
    public void The_documented_report_of_ones_own_works()
    {
        string manual = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "templates.md"));
        workspace.Write("board.md", Regex.Match(manual, "```liquid\n(.*?)```", RegexOptions.Singleline).Groups[1].Value);

        workspace.Report(Scenario(""" "report": { "extra": ["board.md"] } """));

        Assert.Equal("2030: overlay on A|B, 1,000 m², USD 30,000", workspace.Page("board.md").QuerySelector("li")!.Words());
        Assert.True(File.Exists(Path.Combine(workspace.Out, "board-pci.svg")));
    }

    [Theory]
    [InlineData("summary.html", "\n\n{{ sumary.tiles }}", "summary.html, line 3: there is no variable 'sumary'. Did you mean 'summary'?")]
    [InlineData("cover.md", "\n{{ cover.titel }}", "cover.md, line 2: there is no member 'titel'. Did you mean 'title'?")]
    [InlineData("cover.md", "{{ for w in work }}\n{{ w.cots }}{{ end }}", "cover.md, line 2: there is no member 'cots'. Did you mean 'cost'?")]
    [InlineData("cover.html", "\n{{ if cover.title }}", "cover.html, line 2")]
    [InlineData("cover.html", "{{ include '../secret.html' }}", "cover.html, line 1: There is no template '../secret.html'.")]
    [InlineData("cover.html", "{{ include 'cover.html' }}", "does 'cover.html' include itself?")]
    [InlineData("covr.html", "", "replaces no part of the reports, and no template includes it. Did you mean 'cover.html'?")]
    public void A_fault_in_a_template_names_its_place_and_writes_nothing(string file, string text, string message)
    {
        workspace.Write($"own/{file}", text);

        Assert.Contains(message, workspace.Report(Scenario(Own), code: 2).Error);
        Assert.False(Directory.Exists(workspace.Out));
    }

    [Fact]
    public void Validate_finds_a_typo_but_blames_no_template_for_needing_a_plan()
    {
        workspace.Write("own/cover.md", "{{ programme.by_treatment.caption }}");
        Assert.Equal(0, Workspace.Pavement("validate", Scenario(Own)).Code);

        workspace.Write("own/cover.md", "{{ cover.titel }}");
        Assert.Equal(2, Workspace.Pavement("validate", Scenario(Own)).Code);
    }

    [Theory]
    [InlineData(""" "logo": "town.json" """, "not a PNG, JPEG, GIF or SVG")]
    [InlineData(""" "logo": "absent.png" """, "absent.png")]
    [InlineData(""" "templates": "absent" """, "absent")]
    [InlineData(""" "extra": ["absent.md"] """, "absent.md")]
    public void A_bad_file_setting_is_refused(string setting, string message) =>
        Assert.Contains(message, workspace.Report(Scenario($$""" "report": { {{setting}} } """), code: 2).Error);

    [Fact]
    public void Every_variable_and_every_part_is_documented()
    {
        string manual = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "templates.md"));
        var reached = new HashSet<Type>();
        IEnumerable<string> Names(Type type) =>
            type.IsArray ? Names(type.GetElementType())
            : type.IsGenericType ? type.GetGenericArguments().SelectMany(Names)
            : type.Assembly != typeof(PlanPage).Assembly || !reached.Add(type) ? []
            : type.GetProperties(BindingFlags.Public | BindingFlags.Instance).SelectMany(p => Names(p.PropertyType).Append(StandardMemberRenamer.Rename(p)));

        string[] variables = [.. typeof(PlanPage).Assembly.GetTypes().Where(type => type.Name.EndsWith("Page", StringComparison.Ordinal)).SelectMany(Names)];
        Assert.Contains("is_number", variables);
        Assert.All(variables, name => Assert.Contains($"`{name}`", manual));
        Assert.All(Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "templates", "html")), part => Assert.Contains($"`{Path.GetFileNameWithoutExtension(part)}", manual));
    }

    private string Scenario(string settings) => Town.Write(workspace, [("A|B", 50)], settings);
}
