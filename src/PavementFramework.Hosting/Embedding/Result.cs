using System.Text.Json;
using PavementFramework.Reporting;

namespace PavementFramework.Hosting;

/// <summary>What a command found. Nothing is on disk until you write it.</summary>
public class Result
{
    private readonly Lazy<JsonElement> json;
    private readonly Func<OutputFormats, string, IReadOnlyList<string>> write;

    internal Result(IReadOnlyList<string> warnings, Action<Stream> writeJson, Func<OutputFormats, string, IReadOnlyList<string>> write)
    {
        (Warnings, this.write) = (warnings, write);
        json = new(() => Invariant.Run(() =>
        {
            using var stream = new MemoryStream();
            writeJson(stream);
            return JsonElement.Parse(stream.GetBuffer().AsSpan(0, (int)stream.Length));
        }));
    }

    /// <summary>What the user should know, a sentence each.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Every figure, as in the command's JSON file.</summary>
    public JsonElement Json => json.Value;

    /// <summary>Writes the command's files, whole or not at all.</summary>
    /// <param name="folder">Where. It is made if need be.</param>
    /// <param name="formats">Any of json, html, md, csv, xlsx and geojson; with none, the first four. Those that do not apply are passed over.</param>
    /// <returns>The full paths written.</returns>
    public IReadOnlyList<string> Write(string folder, params IReadOnlyList<string> formats) =>
        Invariant.Run(() => write(Formats.Parse(formats.Count > 0 ? formats : Formats.Usual), UserPath.Full(folder)));
}
