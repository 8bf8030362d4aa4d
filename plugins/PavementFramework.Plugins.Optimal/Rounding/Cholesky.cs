namespace PavementFramework.Plugins.Optimal;

/// <summary>The Cholesky factor L of a symmetric positive definite matrix A = L·Lᵀ.</summary>
internal sealed class Cholesky
{
    private readonly double[,] lower;
    private readonly int size;

    /// <param name="matrix">Only its lower triangle is read.</param>
    public Cholesky(double[,] matrix)
    {
        size = matrix.GetLength(0);
        lower = new double[size, size];
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double sum = matrix[i, j];
                for (int k = 0; k < j; k++)
                    sum -= lower[i, k] * lower[j, k];
                lower[i, j] = i == j ? Math.Sqrt(Math.Max(sum, 1e-14 * matrix[i, i] + 1e-200)) : sum / lower[j, j];
            }
        }
    }

    /// <summary>L⁻¹·b, whose squared length is bᵀ·A⁻¹·b.</summary>
    public double[] Whiten(double[] b)
    {
        double[] x = [.. b];
        for (int i = 0; i < size; i++)
        {
            for (int k = 0; k < i; k++)
                x[i] -= lower[i, k] * x[k];
            x[i] /= lower[i, i];
        }
        return x;
    }

    /// <summary>A⁻¹·b.</summary>
    public double[] Solve(double[] b)
    {
        double[] x = Whiten(b);
        for (int i = size - 1; i >= 0; i--)
        {
            for (int k = i + 1; k < size; k++)
                x[i] -= lower[k, i] * x[k];
            x[i] /= lower[i, i];
        }
        return x;
    }
}
