using System.ComponentModel;
using System.Text.Json;
using PavementFramework.Engine;
using PavementFramework.Engine.Formulas;
using PavementFramework.Hosting.Settings;
using PavementFramework.Inventory;
using PavementFramework.Inventory.Guessing;

namespace PavementFramework.Hosting.Scenarios;

internal enum BadRows
{
    Refuse,
    Skip,
}

internal sealed record InventorySettings : SelectorSettings
{
    public const string ColumnsSchema = """
        { "type": "object", "additionalProperties": { "oneOf": [
          { "type": ["string", "null"] },
          { "type": "array", "items": { "type": "string" } },
          { "type": "object", "additionalProperties": false, "properties": {
            "value": { "type": ["string", "number"] }, "formula": { "type": "string" },
            "by": { "type": "string" }, "values": { "type": "object", "additionalProperties": { "type": ["string", "number", "null"] } } } }] } }
        """;

    [Description("The file of sections: CSV, a workbook, GeoJSON, a GeoPackage, KML or a shapefile.")]
    public required FileInfo File { get; init; }

    [Description("For each of our fields, the file's column; for id, a list of columns; or { \"value\": … }, { \"formula\": … } or { \"by\": …, \"values\": { … } }.")]
    [Schema(ColumnsSchema)]
    public IReadOnlyDictionary<string, Setting> Columns { get; init; } = new Dictionary<string, Setting>();

    [Description("The file's units. The defaults are m2 and m.")]
    public UnitSettings Units { get; init; } = new();

    [Description("Whether a bad row stops the run, or is left out and listed.")]
    public BadRows OnBadRows { get; init; }

    [Description("The workbook's sheet, or the GeoPackage's or zip file's layer, by name or by number from 1.")]
    [Schema("""{ "type": ["string", "integer"] }""")]
    public string? Sheet { get; init; }

    [Description("The text's encoding, such as windows-1251, where the file does not mark it.")]
    public string? Encoding { get; init; }

    [Description("What parts the cells of a text file: one character, or tab.")]
    public string? Delimiter { get; init; }

    [Description("A point or a comma, where numbers such as 1,250 do not show which.")]
    public string? DecimalSeparator { get; init; }

    [Description("dmy, mdy or ymd, where dates such as 03/04/2020 do not show which.")]
    public string? DateOrder { get; init; }

    [Description("The line or row that names the columns, from 1.")]
    public int? HeaderRow { get; init; }

    [Description("2 where each heading is split over two rows, which are then joined with a space.")]
    public int? HeaderRows { get; init; }

    [Description("The shapes' coordinate system, such as EPSG:2230, where the file gives none or a wrong one.")]
    public string? CoordinateSystem { get; init; }

    [Description("A survey with a row for each distress. It gives fields, and the PCI of any section that has none.")]
    public DistressSettings? Distresses { get; init; }

    [Description("Marks units, widths, weights or other fields as assumed in reports: true, or a sentence that says which.")]
    [Schema(Note.Schema)]
    public Setting? Assumed { get; init; }

    /// <summary>These formulas read the file's own columns, so the reader checks their names.</summary>
    public static Dictionary<string, ColumnSource> SourcesOf(IReadOnlyDictionary<string, Setting> columns) => columns.ToDictionary(c => c.Key, c => SourceOf(c.Value, new SettingsBinder()));

    public InventorySpec ToSpec(Setting place, IReadOnlyCollection<string> fieldsInUse, ProgramFolder program)
    {
        RefuseDraft(place);
        return new InventorySpec
        {
            File = Path.Exists(File.FullName)
                ? File.FullName
                : throw place.Nearest("file").Error($"there is no file {File.FullName}. Check the name; a path is relative to the file that states it."),
            PlaceOf = setting => place.Nearest(setting).Place,
            Sheet = Sheet,
            Encoding = Encoding,
            Delimiter = Delimiter,
            DecimalSeparator = DecimalSeparator,
            DateOrder = DateOrder,
            HeaderRow = HeaderRow,
            HeaderRows = HeaderRows,
            CoordinateSystem = CoordinateSystem,
            CoordinateUnit = Known(Units.Coordinates, Measures.MetresPer, place.Nearest("units.coordinates")),
            Columns = SourcesOf(Columns),
            Distresses = Distresses?.ToSpec(place["distresses"]!, File.FullName, program),
            AreaUnit = Known(Units.Area, Measures.SquareMetresPer, place.Nearest("units.area")),
            LengthUnit = Known(Units.Length, Measures.MetresPer, place.Nearest("units.length")),
            SkipBadRows = OnBadRows == BadRows.Skip,
            Selector = ToSelector(new SettingsBinder()),
            FieldsInUse = fieldsInUse,
        };
    }

    private static void RefuseDraft(Setting setting)
    {
        if (setting.Text == Question.Blank)
            throw setting.Error($"this line is still to be completed. Put one of the choices in its comment in place of \"{Question.Blank}\".");
        foreach (var (_, member) in setting.Members.Where(member => member.Key is not ("match" or "value" or "values" or "delimiter")))
            RefuseDraft(member);
    }

    private static string? Known(string? unit, IReadOnlyDictionary<string, double> units, Setting place) =>
        unit is null || units.ContainsKey(unit) ? unit : throw place.Error($"'{unit}' is not a unit here. {Names.Suggest(unit, units.Keys, "units")}");

    private static ColumnSource SourceOf(Setting column, SettingsBinder binder)
    {
        if (column.Kind != JsonValueKind.Object)
            return new ColumnSource { Columns = binder.Bind<IReadOnlyList<string>>(column) is { Count: > 0 } names ? names : throw column.Error("name at least one column.") };
        var computed = binder.Bind<ComputedColumn>(column);
        return computed switch
        {
            { Value: { } value, Formula: null, By: null, Values: null } => new ColumnSource { Value = value },
            { Value: null, Formula: Formula formula, By: null, Values: null } => new ColumnSource { Formula = formula },
            { Value: null, Formula: null, By: { } by, Values: { } values } => new ColumnSource { Lookup = new Lookup(by, [.. values.Select(pair => (pair.Key, pair.Value))]) },
            _ => throw column.Error("give either \"value\" or \"formula\", or else \"by\" with \"values\"."),
        };
    }

    private sealed record ComputedColumn
    {
        public string? Value { get; init; }

        public IFormula? Formula { get; init; }

        public string? By { get; init; }

        public IReadOnlyDictionary<string, string>? Values { get; init; }
    }
}

internal sealed record UnitSettings
{
    [Description("The unit of area: m2, ft2, yd2, ha, km2 or acre.")]
    public string? Area { get; init; }

    [Description("The unit of length and width: m, ft, yd, km or mi.")]
    public string? Length { get; init; }

    [Description("The unit of the shapes' coordinates, where their system is not known: m or ft.")]
    public string? Coordinates { get; init; }
}
