using System.Text;
using System.Text.Json;

namespace PavementFramework.Hosting.Settings;

/// <summary>Reads JSON, with comments and trailing commas, into settings that know their lines.</summary>
internal sealed class SettingParser
{
    public const int MaxDepth = 32;

    private readonly byte[] json;
    private readonly SettingSource source;
    private int line = 1;
    private int counted;

    private SettingParser(string text, SettingSource source) => (json, this.source) = (Encoding.UTF8.GetBytes(text), source);

    /// <param name="text">The JSON.</param>
    /// <param name="source">Where it came from.</param>
    /// <param name="path">The path of its outermost value.</param>
    public static Setting Parse(string text, SettingSource source, string path = "")
    {
        text = text.ReplaceLineEndings("\n");
        var parser = new SettingParser(text, source);
        var reader = new Utf8JsonReader(parser.json, new JsonReaderOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });
        try
        {
            reader.Read();
            var root = parser.Value(ref reader, path);
            reader.Read();
            return root;
        }
        catch (JsonException fault)
        {
            throw Broken(text, source, (int)(fault.LineNumber ?? 0), (int)(fault.BytePositionInLine ?? 0));
        }
        catch (InvalidOperationException)
        {
            throw new InputException($"{source.Name}, line {parser.line}", "a \\u escape here is half of a character. Type the character itself.");
        }
    }

    private Setting Value(ref Utf8JsonReader reader, string path)
    {
        var value = new Setting(KindOf(reader.TokenType), source, LineAt(reader), path);
        if (reader.CurrentDepth > MaxDepth)
            throw value.Error($"settings may nest at most {MaxDepth} deep. Look for brackets that are never closed.");
        switch (value.Kind)
        {
            case JsonValueKind.Object:
                while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
                {
                    var (key, keyLine) = (reader.GetString()!, LineAt(reader));
                    reader.Read();
                    var member = Value(ref reader, Setting.Join(path, key)) with { Line = keyLine };
                    if (!value.Members.TryAdd(key, member))
                        throw member.Error($"'{key}' is already given on line {value.Members[key].Line}. Keep one of them.");
                }
                return value;
            case JsonValueKind.Array:
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                    value.Items.Add(Value(ref reader, $"{path}[{value.Items.Count}]"));
                return value;
            default:
                return value with { Text = value.Kind == JsonValueKind.String ? reader.GetString()! : Encoding.UTF8.GetString(reader.ValueSpan) };
        }
    }

    private int LineAt(in Utf8JsonReader reader)
    {
        int position = (int)reader.TokenStartIndex;
        line += json.AsSpan(counted..position).Count((byte)'\n');
        counted = position;
        return line;
    }

    private static JsonValueKind KindOf(JsonTokenType token) => token switch
    {
        JsonTokenType.StartObject => JsonValueKind.Object,
        JsonTokenType.StartArray => JsonValueKind.Array,
        JsonTokenType.String => JsonValueKind.String,
        JsonTokenType.Number => JsonValueKind.Number,
        JsonTokenType.True => JsonValueKind.True,
        JsonTokenType.False => JsonValueKind.False,
        _ => JsonValueKind.Null,
    };

    /// <summary>Says what usually lies behind the character at which the reader gave up.</summary>
    private static InputException Broken(string text, SettingSource source, int lineIndex, int byteIndex)
    {
        string[] lines = text.Split('\n');
        string line = lines[Math.Min(lineIndex, lines.Length - 1)];
        byte[] bytes = Encoding.UTF8.GetBytes(line);
        int column = Encoding.UTF8.GetCharCount(bytes, 0, Math.Min(byteIndex, bytes.Length));
        bool atEnd = lines.Skip(lineIndex + 1).All(string.IsNullOrWhiteSpace) && column >= line.TrimEnd().Length;
        char at = column < line.Length ? line[column] : '\n';
        string hint = at switch
        {
            _ when string.IsNullOrWhiteSpace(text) => "the file is empty. A scenario starts with { and ends with }",
            _ when Path.GetExtension(source.Name).ToUpperInvariant() is ".CSV" or ".TSV" or ".XLSX" or ".XLS" or ".SHP" or ".ZIP" => "it looks like an inventory. Make a scenario for it with pavement init",
            _ when atEnd => "the text ends too soon. A closing }, ] or \" is missing",
            _ when column > 0 && line[column - 1] == '\\' => "a single backslash starts an escape. Write folders with / or \\\\",
            '“' or '”' or '‘' or '’' or '\'' => "text goes in straight double quotes, \"like this\"",
            '\u00A0' => "there is a non-breaking space, perhaps pasted from a document. Type a plain space",
            '\n' => "a closing \" is missing",
            '"' or '{' or '[' => "a comma or colon is missing before this, perhaps at the end of the line above",
            '%' => "write a percentage as a fraction: 3% is 0.03",
            _ when char.IsDigit(at) => "write numbers with a decimal point and no thousands separators, and put years used as keys in quotes",
            _ => $"'{at}' is not expected. Check the quotes, commas and brackets here",
        };
        string excerpt = line[Math.Max(0, column - 60)..Math.Min(line.Length, column + 60)].Trim();
        return new InputException($"{source.Name}, line {lineIndex + 1}, column {column + 1}", $"this is not valid JSON: {hint}.{(excerpt.Length > 0 ? "\n    " + excerpt : "")}");
    }
}
