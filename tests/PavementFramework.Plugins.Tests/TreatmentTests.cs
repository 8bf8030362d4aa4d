namespace PavementFramework.Plugins.Tests;

public sealed class TreatmentTests : IDisposable
{
    // Loses 2 a year to age 10, then 8 a year: PCI 64 is at age 12.
    private const string Knee = """ "type": "table", "points": [[0, 100], [10, 80], [20, 0]] """;

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData(""" "type": "jump", "b": 20 """, new double[] { 76, 68, 60, 52 })]
    [InlineData(""" "type": "jump", "b": 20, "age": "match" """, new double[] { 82, 80, 72, 64 })]
    [InlineData(""" "type": "jump", "b": 60 """, new double[] { 92, 84, 76, 68 })]
    [InlineData(""" "type": "jump", "a": -10, "b": 5 """, new double[] { 56, 48, 40, 32 })]
    [InlineData(""" "type": "jump", "a": -10, "b": 51.588831 """, new double[] { 66, 58, 50, 42 })]
    [InlineData(""" "type": "jump", "b": 0, "drr": 0.5, "drrYears": 2 """, new double[] { 60, 54, 46, 38 })]
    [InlineData(""" "type": "jump", "b": 0, "drr": 0.5, "drrYears": 5, "recovery": "rewind" """, new double[] { 60, 58, 56, 48 })]
    [InlineData(""" "type": "reset" """, new double[] { 98, 96, 94, 92 })]
    [InlineData(""" "type": "reset", "pci": 84 """, new double[] { 82, 80, 72, 64 })]
    [InlineData(""" "type": "reset", "pci": 50 """, new double[] { 56, 48, 40, 32 })]
    [InlineData(""" "type": "life-extension", "years": 4 """, new double[] { 82, 80, 72, 64 })]
    [InlineData(""" "type": "life-extension", "years": 40 """, new double[] { 98, 96, 94, 92 })]
    [InlineData(""" "type": "expression", "pci": "pci + depth * 4" """, new double[] { 76, 68, 60, 52 })]
    [InlineData(""" "type": "expression", "pci": "pci + 20", "age": "matchedAge" """, new double[] { 82, 80, 72, 64 })]
    [InlineData(""" "type": "expression", "pci": "pci", "age": "age - (year - 2027)" """, new double[] { 62, 54, 46, 38 })]
    public void A_treatment_gives_the_path_worked_out_by_hand(string treatment, double[] path) =>
        Assert.Equal(path, workspace.Treated(Knee, treatment, "id,area,pci,depth\nA,1,64,5\n"));

    [Fact]
    public void Rewinding_never_loses_more_than_no_treatment_would()
    {
        // Loses 8 a year to age 5, then 2 a year: PCI 58 is at age 6.
        const string Levelling = """ "type": "table", "points": [[0, 100], [5, 60], [35, 0]] """;

        Assert.Equal([57, 55, 53, 51], workspace.Treated(Levelling, """ "type": "jump", "b": 0, "drr": 0.5, "drrYears": 5, "recovery": "rewind" """, "id,area,pci\nA,1,58\n"));
    }
}
