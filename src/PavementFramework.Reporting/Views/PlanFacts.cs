using PavementFramework.Engine.Auditing;
using PavementFramework.Engine.Explaining;
using PavementFramework.Engine.Results;
using PavementFramework.Engine.Scenarios;
using PavementFramework.Reporting.Charts;

namespace PavementFramework.Reporting.Views;

/// <summary>What the chapters of a plan's report share. Templates do not see it.</summary>
internal sealed class PlanFacts
{
    private readonly int maxRows;

    public PlanFacts(Run run, ReportSettings settings)
    {
        (Run, maxRows, Display) = (run, settings.MaxRows, new Display(settings, run.Scenario));
        Trace = new PlanTrace(run.Network, run.Replay);
        Costs = new PrintedCosts(run.Replay.Totals);
        OpeningPci = run.Network.OpeningMeanPci;
        OpeningNeeds = Backlog.Opening(run.Network);
        Codes = CodesOf(Scenario.Treatments.Select(t => t.Name));
        Used = [.. run.Replay.Work.Select(w => (int)w.Treatment).Distinct().Order()];
        WorkByYear = new ArraySegment<WorkItem>[Scenario.Years];
        for (int year = 0, end = 0; year < Scenario.Years; year++)
        {
            int first = end;
            while (end < run.Replay.Work.Length && run.Replay.Work[end].Year == year)
                end++;
            WorkByYear[year] = new(run.Replay.Work, first, end - first);
        }
    }

    public Run Run { get; }

    public Scenario Scenario => Run.Scenario;

    public string[] Ids => Scenario.Sections.Ids;

    public Display Display { get; }

    public PlanTrace Trace { get; }

    public PrintedCosts Costs { get; }

    public double OpeningPci { get; }

    public List<Need> OpeningNeeds { get; }

    /// <summary>By treatment, the initials of its last two words, for maps and narrow tables.</summary>
    public string[] Codes { get; }

    /// <summary>The treatments that the plan uses.</summary>
    public int[] Used { get; }

    public ArraySegment<WorkItem>[] WorkByYear { get; }

    public string Span => Display.Years(Scenario.FirstYear, Scenario.FirstYear + Scenario.Years - 1);

    public string LastYear => YearOf(Scenario.Years - 1);

    /// <summary>A slot for each year.</summary>
    public Axis YearAxis => Axis.Slots([.. Enumerable.Range(0, Scenario.Years).Select(YearOf)]);

    public string YearOf(int year) => Display.Year(Scenario.FirstYear + year);

    public string NameOf(int treatment) => Scenario.Treatments[treatment].Name;

    public Paint PaintOf(int treatment) => Paint.Area(Array.IndexOf(Used, treatment));

    /// <summary>Money in a table, whose heading names the currency.</summary>
    public string Amount(double money) => Display.Number(money, Costs.Decimals);

    /// <summary>How many rows of a list are printed: all that the limit allows, or else a few pages of them, since nobody reads pages of a sample.</summary>
    public int Listed(int rows) => rows <= maxRows ? rows : Math.Max(10, maxRows / 15);

    private static string[] CodesOf(IEnumerable<string> names)
    {
        var taken = new HashSet<string>();
        return [.. names.Select(name =>
        {
            string[] words = [.. name.Split('-', '_', ' ').Select(w => string.Concat(w.Where(char.IsLetterOrDigit))).Where(w => w is not ("" or "and" or "of" or "with"))];
            string initials = (words is [var only] ? string.Concat(only.Take(2)) : string.Concat(words.TakeLast(2).Select(w => w[0]))).ToUpperInvariant();
            string stem = initials.Any(char.IsLetter) ? initials : "T" + initials;
            return Enumerable.Range(1, int.MaxValue).Select(n => n == 1 ? stem : $"{stem}{n}").First(taken.Add);
        })];
    }
}
