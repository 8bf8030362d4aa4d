using System.Text.RegularExpressions;

namespace PavementFramework.Engine.Formulas;

internal enum TokenKind
{
    Number,
    Text,
    Name,
    BracketedName,
    Symbol,
    End,
}

internal readonly record struct Token(TokenKind Kind, string Value, int Position);

/// <summary>Splits a formula into tokens, and gives each operator's several spellings one name.</summary>
internal static partial class Tokenizer
{
    public static List<Token> Split(string text, string place)
    {
        var tokens = new List<Token>();
        for (int at = 0; at < text.Length;)
        {
            if (char.IsWhiteSpace(text[at]))
            {
                at++;
                continue;
            }
            var match = Pattern().Match(text, at);
            if (!match.Success)
                throw Parser.Fault(text, place, at, text[at] is '"' or '\'' or '[' ? $"this {text[at]} is never closed." : $"'{text[at]}' has no meaning in a formula. Put a column name that holds it in [square brackets].");
            tokens.Add(Classify(match, at));
            at += match.Length;
        }
        tokens.Add(new Token(TokenKind.End, "", text.Length));
        return tokens;
    }

    private static Token Classify(Match match, int at)
    {
        string value = match.Value;
        if (match.Groups["number"].Success)
            return new(TokenKind.Number, value, at);
        if (value[0] is '"' or '\'' or '[')
            return new(value[0] == '[' ? TokenKind.BracketedName : TokenKind.Text, value[1..^1].Trim(), at);
        string? symbol = value.ToLowerInvariant() switch
        {
            "&&" or "and" => "and",
            "||" or "or" => "or",
            "!" or "not" => "not",
            "==" => "=",
            "!=" => "<>",
            "**" => "^",
            _ => match.Groups["name"].Success ? null : value,
        };
        return new(symbol is null ? TokenKind.Name : TokenKind.Symbol, symbol ?? value, at);
    }

    [GeneratedRegex("""\G(?:(?<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?<name>[\p{L}_]\w*)|"[^"]*"|'[^']*'|\[[^\]]*\]|&&|\|\||==|!=|<>|<=|>=|\*\*|[-+*/%^()<>=!,?:])""")]
    private static partial Regex Pattern();
}
