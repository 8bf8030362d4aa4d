using PavementFramework.Engine.Formulas;

namespace PavementFramework.Engine.Simulation;

/// <summary>By index, a formula for its new value, or null to keep it. All read the state from before any of them.</summary>
internal sealed class IndexMoves : IEquatable<IndexMoves>
{
    private readonly Formula?[] formulas;

    private IndexMoves(Formula?[] formulas) => this.formulas = formulas;

    /// <summary>Null if there are no formulas.</summary>
    public static IndexMoves? Of(IEnumerable<Formula?> formulas) => formulas.Any(formula => formula is not null) ? new([.. formulas]) : null;

    /// <summary>The formulas with a section's fields filled in.</summary>
    public IndexMoves Bind(ISection section) =>
        Array.Exists(formulas, formula => formula?.ReadsFields == true) ? new(Array.ConvertAll(formulas, formula => formula?.Bind(section))) : this;

    public IndexValues Apply(IndexValues before, ReadOnlySpan<double> variables, string? lastTreatment = null)
    {
        Span<double> after = stackalloc double[formulas.Length];
        for (int i = 0; i < after.Length; i++)
            after[i] = formulas[i]?.Evaluate(variables, lastTreatment) ?? before[i];
        return after.SequenceEqual(before.Span) ? before : new IndexValues(after.ToArray());
    }

    public bool Equals(IndexMoves? other) => other == this || (other is not null && Enumerable.SequenceEqual(formulas, other.formulas));

    public override bool Equals(object? obj) => Equals(obj as IndexMoves);

    public override int GetHashCode() => formulas.Aggregate(0, (hash, formula) => HashCode.Combine(hash, formula));
}
