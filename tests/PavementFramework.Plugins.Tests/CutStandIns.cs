namespace PavementFramework.Plugins.Optimal;

// The knapsack's source is compiled into these tests. It only hands these three on, and making cuts never reads them.
internal sealed record LinearForm;

internal sealed record Column;

internal sealed record Assignment(LinearForm Form, Column[] Columns)
{
    public static Assignment Of(LinearForm form, Column[] columns) => new(form, columns);
}
