using PavementFramework.Engine.Scenarios;
using PavementFramework.Reporting.Charts;

namespace PavementFramework.Reporting.Views;

/// <summary>A solver's year-by-year choices: Figure 7 and Table 6 of Ling et al. 2024.</summary>
internal sealed class StagesView
{
    private const int MostStages = 24, MostDots = 200, MostRates = 16;

    private readonly PlanFacts plan;
    private readonly Display display;

    public StagesView(PlanFacts plan, IReadOnlyList<Stage> stages)
    {
        (this.plan, display) = (plan, plan.Display);
        Overview = Table.Of("The stages, in the order that they were decided", stages)
            .Text("Pass", s => s.Pass)
            .Text("Year", s => Display.Year(s.Year))
            .Number("Combinations formed", s => display.Number(s.Enumerated))
            .Number("Dots", s => display.Number(s.DotCount))
            .Number("Measured", s => display.Number(s.Measured))
            .Text("Chosen", s => s.Dots[s.Chosen].Work)
            .Number(display.InMoney("Year's cost"), s => plan.Amount(s.Dots[s.Chosen].Cost))
            .Number("Final mean PCI", s => display.Number(s.Dots[s.Chosen].FinalMeanPci, 3))
            .Build(stages.Count > MostStages ? $"The charts and tables below cover the first {MostStages} stages. result.json has the dots of them all." : null)!;
        Charts = [.. stages.Take(MostStages).Select(Chart)];

        // Where no stage chose by rate, the first year's rates still show what the paper's table shows.
        var byRate = stages.Take(MostStages).Where(s => s.SplitLineSlope is null).DefaultIfEmpty(stages.MinBy(s => s.Year)!);
        Rates = [.. byRate.Select(RatesOf).OfType<Table>()];
    }

    public Table Overview { get; }

    public IReadOnlyList<Figure> Charts { get; }

    public IReadOnlyList<Table> Rates { get; }

    private Figure Chart(Stage stage, int index)
    {
        int every = (stage.Dots.Count + MostDots - 1) / MostDots;
        Dot[] dots = [.. stage.Dots.Where((_, i) => i % every == 0)];
        var chosen = stage.Dots[stage.Chosen];
        double level = plan.Scenario.Targets.FirstOrDefault(t => t.Kind == TargetKind.MinMeanPci)?.Level[^1] ?? double.NaN;
        var x = Axis.Money("Year's cost", stage.Dots.Select(d => d.Cost), display, steps: 4);
        var y = Axis.Percent("Final mean PCI", [.. stage.Dots.Select(d => d.FinalMeanPci), level], display, leastSpan: 0.1);
        var plot = new Plot($"stage-{index + 1}", x, y, small: true);
        if (double.IsFinite(level))
        {
            double slope = Math.Max(0, stage.SplitLineSlope ?? 0), end = Math.Min(x.Max, slope > 0 ? (y.Max - level) / slope : x.Max);
            plot.Line(slope > 0 ? "Split line" : "Target", Paint.Limit, [(0, level), (end, level + slope * end)], dotted: false);
        }
        return plot
            .Dots(dots.Length < stage.DotCount ? $"{display.Number(dots.Length)} of {display.Number(stage.DotCount)} dots" : "Dot", Paint.Plan, dots.Select(d => (d.Cost, d.FinalMeanPci, (string?)d.Work)), dots.Length > 40 ? 1.5 : 3)
            .Dots("Chosen", Paint.Line(1), [(chosen.Cost, chosen.FinalMeanPci, chosen.Work)], 5.5)
            .Finish($"{stage.Year}, {stage.Pass} pass");
    }

    private Table? RatesOf(Stage stage)
    {
        var start = stage.Dots[0];
        double Gain(int d) => stage.Dots[d].FinalMeanPci - start.FinalMeanPci;
        double Added(int d) => stage.Dots[d].Cost - start.Cost;
        double Rate(int d) => Added(d) > 0 ? Gain(d) / Added(d) : 0;
        int[] shown = [.. Enumerable.Range(1, stage.Dots.Count - 1).OrderByDescending(d => d == stage.Chosen).ThenByDescending(Rate).Take(MostRates).Order()];
        double best = shown.Select(Rate).DefaultIfEmpty().Max();
        double per = best > 0 ? Math.Pow(10, Math.Max(0, -Math.Floor(Math.Log10(best)))) : 1;
        return Table.Of($"Benefit–cost rates in {stage.Year}, {stage.Pass} pass", shown)
            .Text("Work added", d => stage.Dots[d].Work)
            .Number(display.InMoney("Cost"), d => plan.Amount(Added(d)))
            .Number("Gain in final mean PCI", d => display.Number(Gain(d), 3))
            .Number($"Gain per {display.Money(per)}", d => Added(d) > 0 ? display.Number(Rate(d) * per, 2) : Cell.None)
            .Text("Choice", d => d == stage.Chosen ? Cell.Verdict("Chosen", true) : "")
            .Build(shown.Length < stage.DotCount - 1 ? $"Of {display.Number(stage.DotCount - 1)} dots that add work, these are the chosen one and the highest rates among those in result.json." : null);
    }
}
