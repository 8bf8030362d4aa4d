namespace PavementFramework.Plugins.Optimal;

// The branching's source is compiled into these tests. It only hands these three on, and never reads them.
internal sealed record LinearForm;

internal sealed record Column(double Value, double[] Use);

internal sealed record Assignment(LinearForm Form, Column[] Columns)
{
    public static Assignment Of(LinearForm form, Column[] columns) => new(form, columns);
}
