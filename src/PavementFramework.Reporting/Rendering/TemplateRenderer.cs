using System.Text;
using PavementFramework.Engine;
using PavementFramework.Reporting.Views;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;

namespace PavementFramework.Reporting.Rendering;

/// <summary>Renders one document. The public properties of its page are the variables, in snake case.</summary>
internal sealed class TemplateRenderer
{
    private const int DeepestInclude = 20;
    private const int MostCharacters = 200_000_000;
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly TemplateLibrary library;
    private readonly string outputName;
    private readonly ScriptObject globals = [];
    private readonly Dictionary<string, IPicture> pictures = [];
    private CancellationToken deadline;
    private int depth;

    /// <param name="library">The templates.</param>
    /// <param name="page">The variables.</param>
    /// <param name="display">How numbers are written.</param>
    /// <param name="outputName">The document's file name, whose extension decides how values are escaped.</param>
    public TemplateRenderer(TemplateLibrary library, object page, Display display, string outputName)
    {
        (this.library, this.outputName) = (library, outputName);
        globals.Import(page);
        globals.Import("include", Include);
        globals.Import("picture", Picture);
        globals.Import("money", (double amount) => display.Money(amount));
        globals.Import("area", (double squareMetres) => display.AreaWithUnit(squareMetres));
        globals.Import("number", (double value, int decimals) => display.Number(value, Math.Clamp(decimals, 0, 12)));
    }

    /// <summary>The pictures that the document refers to, by file name.</summary>
    public IReadOnlyDictionary<string, IPicture> Pictures => pictures;

    /// <summary>Whether rendering failed on a name that does not exist, as it would whatever the figures.</summary>
    public bool MetUnknownName { get; private set; }

    public string Render(string path)
    {
        using var timer = new CancellationTokenSource(Patience);
        deadline = timer.Token;
        return Render(path, item: null);
    }

    private string Render(string path, object? item)
    {
        var context = new EscapingContext(Escape.For(outputName))
        {
            StrictVariables = true,
            EnableRelaxedMemberAccess = false,
            AutoIndent = false,
            LimitToString = 0,
            LoopLimit = 0,
            NewLine = "\n",
            CancellationToken = deadline,
            TryGetVariable = (_, span, variable, out _) =>
                throw Unknown(span, $"there is no variable '{variable.Name}'. {Names.Suggest(variable.Name, globals.Keys, "variables and functions")}"),
            TryGetMember = (context, span, target, member, out _) =>
                throw Unknown(span, $"there is no member '{member}'. {Names.Suggest(member, context.GetMemberAccessor(target).GetMembers(context, span, target), "members")}"),
        };
        var output = new BoundedOutput();
        context.PushOutput(output);
        context.PushGlobal(globals);
        context.PushGlobal(new ScriptObject { ["item"] = item });
        try
        {
            library.Parse(path).Render(context);
            return output.Text.ToString();
        }
        catch (ScriptRuntimeException thrown)
        {
            throw thrown.GetBaseException() as InputException
                ?? new InputException($"{path}, line {thrown.Span.Start.Line + 1}", Describe(thrown));
        }
    }

    private static string Describe(ScriptRuntimeException thrown) =>
        thrown is ScriptAbortException ? "the template ran for minutes and was stopped. Look for a loop that never ends."
        : thrown.InnerException is null ? thrown.OriginalMessage
        : thrown.GetBaseException().Message;

    private ScriptRuntimeException Unknown(SourceSpan span, string message)
    {
        MetUnknownName = true;
        return new ScriptRuntimeException(span, message);
    }

    private Markup Include(string name, object? item = null)
    {
        string path = library.PathOf(name)
            ?? throw new ArgumentException($"There is no template '{name}'. {Names.Suggest(name, library.PartNames.Where(p => Path.GetExtension(p) == Path.GetExtension(name)), "parts")}");
        if (++depth > DeepestInclude)
            throw new ArgumentException($"Templates include one another more than {DeepestInclude} deep; does '{name}' include itself?");
        string text = Render(path, item);
        depth--;
        return new Markup(text);
    }

    private Markup Picture(IPicture picture)
    {
        string name = $"{Path.GetFileNameWithoutExtension(outputName)}-{picture.FileName}";
        pictures[name] = picture;
        return new Markup(Uri.EscapeDataString(name));
    }

    private sealed class EscapingContext(Func<string, string> escape) : TemplateContext
    {
        public override TemplateContext Write(SourceSpan span, object? textAsObject) => textAsObject switch
        {
            null => this,
            Markup markup => Write(markup.ToString()),
            _ => Write(escape(textAsObject as string ?? ObjectToString(textAsObject) ?? "")),
        };
    }

    /// <summary>Stops an endless loop before it takes all the memory, and keeps its text, which Scriban clears from its own output.</summary>
    private sealed class BoundedOutput : IScriptOutput
    {
        public StringBuilder Text { get; } = new();

        public void Write(string text, int offset, int count)
        {
            if (Text.Append(text, offset, count).Length > MostCharacters)
                throw new InvalidOperationException($"The output is past {MostCharacters / 1_000_000} million characters; look for a loop that never ends");
        }

        public ValueTask WriteAsync(string text, int offset, int count, CancellationToken cancellationToken)
        {
            Write(text, offset, count);
            return ValueTask.CompletedTask;
        }
    }
}
