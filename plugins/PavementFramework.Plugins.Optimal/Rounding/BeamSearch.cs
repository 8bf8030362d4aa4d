using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PavementFramework.Plugins.Optimal;

/// <summary>
/// Settles the doubtful units one at a time, largest first, keeping the most promising partial plans. A partial plan's score
/// is its regret so far plus half the squared distance, in standard deviations of the <see cref="Ensemble"/>, that the
/// remaining units must make up to fill the rows.
/// </summary>
internal sealed class BeamSearch
{
    /// <summary>Choices with more regret than this many temperatures are left out.</summary>
    private const double MostRegret = 9;

    private const int MostOptions = 40;

    private readonly Ensemble ensemble;
    private readonly int rows;
    private readonly (int Unit, Option[] Options)[] steps;
    private readonly int width;

    // By row and then partial plan: how far it has strayed from the ensemble's mean.
    private float[][] strays;
    private float[][] spareStrays;
    private float[] regrets;
    private float[] spareRegrets;
    private readonly float[][] whitened;
    private readonly float[] common;
    private readonly float[] scores;
    private int count = 1;

    // By step and partial plan: the option taken times the width, plus the partial plan that it extends.
    private readonly List<int[]> history = [];

    /// <param name="ensemble">The core's choices with their chances.</param>
    /// <param name="effort">About how many multiplications to spend.</param>
    public BeamSearch(Ensemble ensemble, double effort)
    {
        (this.ensemble, rows) = (ensemble, ensemble.Prices.Length);
        steps = [.. ensemble.Units
            .Select((options, unit) => (unit, Options: options.Where(o => o.Regret <= MostRegret).OrderBy(o => o.Regret).Take(MostOptions).ToArray()))
            .OrderByDescending(s => s.Options.Length == 1 ? double.PositiveInfinity : Bulk(s.Options))];
        double perPlan = steps.Where(s => s.Options.Length > 1).Sum(s => rows * rows / 2.0 + s.Options.Length * (rows + 60) + 25 * rows);
        width = (int)Math.Clamp(effort / Math.Max(1, perPlan), 16, 200_000) / 16 * 16;
        float[][] Table() => [.. Enumerable.Range(0, rows).Select(_ => new float[width])];
        (strays, spareStrays, whitened) = (Table(), Table(), Table());
        (regrets, spareRegrets, common) = (new float[width], new float[width], new float[width]);
        scores = new float[width * steps.Max(s => s.Options.Length)];
    }

    /// <summary>By core unit, its column in the best plan found, which keeps the rows if any in the beam does; or null.</summary>
    /// <param name="roomShare">The share of the room's variance that a partial plan may count on. Less aims more surely inside the rows.</param>
    /// <param name="stopping">Stops the work.</param>
    public Column[]? Run(double roomShare, CancellationToken stopping)
    {
        // Each step is judged by the spread of all that comes after it.
        var factors = new Cholesky?[steps.Length];
        double[][] deviations = new double[steps.Length][];
        double[,] spread = ensemble.RoomSpread(roomShare), room = ensemble.RoomSpread(roomShare);
        for (int i = steps.Length - 1; i >= 0 && steps[i].Options.Length > 1; i--)
        {
            factors[i] = new Cholesky(spread);
            deviations[i] = [.. Enumerable.Range(0, rows).Select(r => Math.Sqrt(spread[r, r] - 0.999 * room[r, r]))];
            Ensemble.AddSpread(ensemble.Units[steps[i].Unit], spread);
        }

        double[] settled = [.. ensemble.Excess];
        foreach (var (i, (unit, options)) in steps.Index())
        {
            if (stopping.IsCancellationRequested || count == 0)
                return null;
            double[] mean = Ensemble.Mean(ensemble.Units[unit]);
            double[][] shifts = Array.ConvertAll(options, o => o.Use.Zip(mean, (use, m) => use - m).ToArray());
            for (int r = 0; r < rows; r++)
                settled[r] += mean[r];
            if (factors[i] is { } factor)
                Score(options, shifts, factor, deviations[i]);
            Extend(options, shifts, options.Length == 1 ? [0] : Select(options.Length));
        }

        if (count == 0)
            return null;
        var columns = new Column[steps.Length];
        for (int i = steps.Length - 1, plan = Best(settled); i >= 0; plan = history[i--][plan] % width)
            columns[steps[i].Unit] = steps[i].Options[history[i][plan] / width].Column;
        return columns;
    }

    /// <summary>How much a unit moves the rows when it leaves its cheapest choice.</summary>
    private double Bulk(Option[] options) =>
        options.Skip(1).Sum(o => o.Chance * Enumerable.Range(0, rows).Sum(r => Math.Pow(ensemble.Prices[r] * (o.Use[r] - options[0].Use[r]), 2)))
        / options.Skip(1).Sum(o => o.Chance);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Score(Option[] options, double[][] shifts, Cholesky factor, double[] deviations)
    {
        regrets.CopyTo(common, 0);
        foreach (float[] row in whitened)
            Array.Clear(row);
        double[] axis = new double[rows];
        for (int s = 0; s < rows; s++)
        {
            axis[s] = 1;
            double[] column = factor.Whiten(axis);
            axis[s] = 0;
            for (int r = s; r < rows; r++)
                AddTimes(whitened[r], strays[s], column[r]);
            for (int plan = 0; plan < count; plan += Vector<float>.Count)
                (new Vector<float>(common, plan) + 0.5f * new Vector<float>(whitened[s], plan) * new Vector<float>(whitened[s], plan)).CopyTo(common, plan);
        }
        foreach (var (j, option) in options.Index())
        {
            double[] shift = factor.Whiten(shifts[j]);
            var own = scores.AsSpan(j * width, width);
            own.Fill((float)(option.Regret + 0.5 * shift.Sum(x => x * x)));
            AddTimes(own, common, 1);
            for (int r = 0; r < rows; r++)
            {
                AddTimes(own, whitened[r], shift[r]);
                AddOverrun(own, strays[r], 1 / ensemble.Prices[r] - shifts[j][r], 1 / (deviations[r] * deviations[r]));
            }
        }
    }

    /// <summary>Adds the square of whatever strays past a row's room, which the remaining units would have to win back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddOverrun(Span<float> sum, float[] values, double room, double times)
    {
        var to = MemoryMarshal.Cast<float, Vector<float>>(sum)[..((count + Vector<float>.Count - 1) / Vector<float>.Count)];
        var from = MemoryMarshal.Cast<float, Vector<float>>(values.AsSpan())[..to.Length];
        var (limit, factor) = (new Vector<float>((float)room), new Vector<float>((float)times));
        for (int i = 0; i < to.Length; i++)
        {
            var overrun = Vector.MaxNative(from[i] - limit, Vector<float>.Zero);
            to[i] += factor * overrun * overrun;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddTimes(Span<float> sum, float[] values, double times)
    {
        var to = MemoryMarshal.Cast<float, Vector<float>>(sum)[..((count + Vector<float>.Count - 1) / Vector<float>.Count)];
        var from = MemoryMarshal.Cast<float, Vector<float>>(values.AsSpan())[..to.Length];
        var factor = new Vector<float>((float)times);
        for (int i = 0; i < to.Length; i++)
            to[i] += factor * from[i];
    }

    /// <summary>The places in the scores of the best extensions, found by a histogram in place of a sort.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Select(int options)
    {
        const int Bins = 4096;
        const float BinsPerTemperature = 64;
        float least = float.PositiveInfinity;
        for (int j = 0; j < options; j++)
        {
            foreach (float score in scores.AsSpan(j * width, count))
                least = score < least ? score : least;
        }

        // A nearly singular spread can overflow every score, and the search then ends with nothing.
        if (!float.IsFinite(least))
            return [];
        Span<int> histogram = stackalloc int[Bins];
        float most = least + (Bins - 2) / BinsPerTemperature;
        for (int j = 0; j < options; j++)
        {
            foreach (float score in scores.AsSpan(j * width, count))
            {
                if (score <= most)
                    histogram[Math.Min(Bins - 1, float.ConvertToIntegerNative<int>((score - least) * BinsPerTemperature))]++;
            }
        }
        int lastBin = 0, total = histogram[0];
        while (lastBin < Bins - 1 && total + histogram[lastBin + 1] <= width)
            total += histogram[++lastBin];

        int[] kept = new int[Math.Min(total, width)];
        int taken = 0;
        for (int j = 0; j < options; j++)
        {
            for (int at = j * width, end = at + count; at < end && taken < kept.Length; at++)
            {
                if (scores[at] <= most && (scores[at] - least) * BinsPerTemperature < lastBin + 1)
                    kept[taken++] = at;
            }
        }
        return taken == kept.Length ? kept : kept[..taken];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Extend(Option[] options, double[][] shifts, int[] kept)
    {
        for (int j = 0, first = 0, end; j < options.Length; j++, first = end)
        {
            for (end = first; end < kept.Length && kept[end] < (j + 1) * width;)
                end++;
            for (int r = 0; r <= rows; r++)
            {
                var (from, to, shift) = r < rows ? (strays[r], spareStrays[r], (float)shifts[j][r]) : (regrets, spareRegrets, (float)options[j].Regret);
                for (int plan = first, offset = j * width; plan < end; plan++)
                    to[plan] = from[kept[plan] - offset] + shift;
            }
        }
        (strays, spareStrays, regrets, spareRegrets, count) = (spareStrays, strays, spareRegrets, regrets, kept.Length);
        history.Add(kept);
    }

    /// <summary>The finished plan with the least value, a broken row counting heavily.</summary>
    private int Best(double[] meanExcess) => Enumerable.Range(0, count).MinBy(plan =>
    {
        double value = regrets[plan];
        for (int r = 0; r < rows; r++)
        {
            double excess = ensemble.Prices[r] * (meanExcess[r] + strays[r][plan]);
            value += excess <= 0 ? -excess : 1e3 + 10 * excess;
        }
        return value;
    });
}
