using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace PavementFramework.Tests.Authoring;

/// <summary>Makes docs/api.md from the XML comments of every public member.</summary>
public sealed class ApiPageTests
{
    private static readonly string[] Libraries = ["Abstractions", "Testing", "Hosting", "Engine"];

    private static readonly SymbolDisplayFormat Signature = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        memberOptions: SymbolDisplayMemberOptions.IncludeType | SymbolDisplayMemberOptions.IncludeParameters | SymbolDisplayMemberOptions.IncludeConstantValue,
        parameterOptions: SymbolDisplayParameterOptions.IncludeType | SymbolDisplayParameterOptions.IncludeName | SymbolDisplayParameterOptions.IncludeDefaultValue | SymbolDisplayParameterOptions.IncludeModifiers,
        propertyStyle: SymbolDisplayPropertyStyle.ShowReadWriteDescriptor,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes | SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier | SymbolDisplayMiscellaneousOptions.AllowDefaultLiteral);

    [Fact]
    public void The_api_page_is_current()
    {
        string path = Repository.PathOf("docs/api.md"), page = Page();
        if (Environment.GetEnvironmentVariable("PAVEMENT_UPDATE_DOCS") == "1")
            File.WriteAllText(path, page);

        Assert.True(page == File.ReadAllText(path), "A public member or its comment has changed. Run: dotnet test tests/PavementFramework.Tests --filter ApiPage -e PAVEMENT_UPDATE_DOCS=1");
    }

    private static string Page()
    {
        var ours = Libraries.Select(name => Path.Combine(AppContext.BaseDirectory, $"PavementFramework.{name}.dll"))
            .Select(file => MetadataReference.CreateFromFile(file)).ToList();
        var framework = Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "System.*.dll").Select(file => MetadataReference.CreateFromFile(file));
        var compilation = CSharpCompilation.Create("api", references: [.. ours, .. framework]);
        var page = new StringBuilder("""
            # The public API

            Every public type and member, made from the code's XML comments. All of it is kept in later releases.
            See [plugins.md](plugins.md) and [embedding.md](embedding.md) for examples. A member of an interface marked `optional` has a default body.

            """.ReplaceLineEndings("\n"));
        foreach (var reference in ours)
        {
            var library = (IAssemblySymbol)compilation.GetAssemblyOrModuleSymbol(reference);
            var comments = XDocument.Load(Path.ChangeExtension(reference.FilePath, ".xml")).Descendants("member").ToDictionary(member => (string)member.Attribute("name"));
            var types = PublicTypes(library.GlobalNamespace).OrderBy(type => type.Name, StringComparer.Ordinal).ToList();
            page.Append(CultureInfo.InvariantCulture, $"\n## {library.Name}\n\nIn the namespace `{types.Select(type => type.ContainingNamespace.ToString()).Distinct().Single()}`.\n");
            foreach (var type in types)
                Describe(page, type, symbol => comments.GetValueOrDefault(symbol.GetDocumentationCommentId()));
        }
        return page.ToString();
    }

    private static IEnumerable<INamedTypeSymbol> PublicTypes(INamespaceSymbol space) =>
        space.GetTypeMembers().Where(type => type.DeclaredAccessibility == Accessibility.Public).Concat(space.GetNamespaceMembers().SelectMany(PublicTypes));

    private static void Describe(StringBuilder page, INamedTypeSymbol type, Func<ISymbol, XElement> commentOf)
    {
        string kind = (type.IsStatic ? "static " : "") + type.TypeKind.ToString().ToLowerInvariant().Replace("structure", "struct");
        string parent = type is { TypeKind: TypeKind.Class, BaseType.SpecialType: not SpecialType.System_Object } ? $" : {type.BaseType.Name}" : "";
        page.Append(CultureInfo.InvariantCulture, $"\n### {type.Name}\n\n`{kind} {type.Name}{parent}`. {Prose(commentOf(type), "summary", "remarks")}\n");

        // Members that the compiler writes, such as a record's Equals, have no comment.
        var members = type.GetMembers().Where(member => member.DeclaredAccessibility == Accessibility.Public && commentOf(member) is not null).ToList();
        if (members.Count > 0)
            page.Append("\n| Member | What it is |\n|---|---|\n");
        foreach (var member in members)
        {
            var comment = commentOf(member);
            string lead = member switch
            {
                IMethodSymbol { MethodKind: MethodKind.Constructor } => "new ",
                IPropertySymbol { IsRequired: true } => "required ",
                { IsVirtual: true } when type.TypeKind == TypeKind.Interface => "optional ",
                _ => "",
            };

            // A primary constructor repeats its type's summary.
            string summary = Prose(comment, "summary") == Prose(commentOf(type), "summary") ? "" : Prose(comment, "summary");
            page.Append(CultureInfo.InvariantCulture, $"| `{lead}{member.ToDisplayString(Signature)}` | {$"{summary} {Prose(comment, "param", "returns", "exception")}".Trim()} |\n");
        }
    }

    private static string Prose(XElement comment, params string[] tags) =>
        Regex.Replace(string.Join(" ", tags.SelectMany(tag => comment.Elements(tag)).Select(Text)), @"\s+", " ").Trim();

    private static string Text(XNode node)
    {
        if (node is not XElement element)
            return ((XText)node).Value;
        string inner = string.Concat(element.Nodes().Select(Text));
        string target = ((string)element.Attribute("cref") ?? "").Split('(')[0].Split('.')[^1];
        return element.Name.LocalName switch
        {
            "c" => $"`{inner}`",
            "see" => inner.Length > 0 ? inner : $"`{target}`",
            "param" => $"`{element.Attribute("name").Value}`: {inner}",
            "returns" => $"Returns: {inner}",
            "exception" => $"Throws `{target}`: {inner}",
            _ => inner,
        };
    }
}
