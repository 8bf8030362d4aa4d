using System.Text.RegularExpressions;
using PavementFramework.Engine;
using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;

namespace PavementFramework.Reporting.Rendering;

/// <summary>Puts a fault in a running template into words, with the nearest known name for a typo.</summary>
internal static partial class TemplateFaults
{
    public static string Describe(ScriptRuntimeException thrown, TemplateContext context, ScriptObject globals)
    {
        if (thrown is ScriptAbortException)
            return "the template ran for minutes and was stopped. Look for a loop that never ends.";
        if (UnknownVariable().Match(thrown.OriginalMessage) is { Success: true } variable)
            return $"there is no variable '{variable.Groups[1].Value}'. {Names.Suggest(variable.Groups[1].Value, globals.Keys, "variables and functions")}";
        if (UnknownMember().Match(thrown.OriginalMessage) is { Success: true } member)
        {
            var (owner, name) = (member.Groups[1].Value, member.Groups[2].Value);
            return $"'{owner}' has no member '{name}'. {Hint(context, owner, name)}";
        }
        string message = thrown.InnerException is null ? thrown.OriginalMessage : thrown.GetBaseException().Message;
        return $"{message.TrimEnd('.')}{(message.EndsWith('?') ? "" : ".")}";
    }

    public static bool IsUnknownName(ScriptRuntimeException thrown) => UnknownVariable().IsMatch(thrown.OriginalMessage) || UnknownMember().IsMatch(thrown.OriginalMessage);

    private static string Hint(TemplateContext context, string owner, string name)
    {
        try
        {
            if (Template.Parse(owner, lexerOptions: new() { Mode = Scriban.Parsing.ScriptMode.ScriptOnly }).Evaluate(context) is { } target)
                return Names.Suggest(name, context.GetMemberAccessor(target).GetMembers(context, default, target), "members");
        }
        catch (ScriptRuntimeException)
        {
            // The owner was a loop's variable, which is gone by now.
        }
        return "docs/templates.md lists the members.";
    }

    [GeneratedRegex("^The variable or function `(.+)` was not found")]
    private static partial Regex UnknownVariable();

    [GeneratedRegex(@"^Cannot get member with name (?:(.+)\.)?(\w+)")]
    private static partial Regex UnknownMember();
}
