using PavementFramework.Engine.Scenarios;
using PavementFramework.Engine.Sections;
using PavementFramework.Engine.Simulation;

namespace PavementFramework.Engine.Projects;

/// <summary>How far neighbouring sections are joined.</summary>
/// <param name="MaxSpread">The most by which the opening PCIs of a project's sections may differ.</param>
/// <param name="MaxArea">In m2. A section that is larger by itself stands alone.</param>
/// <param name="Place">Where the scenario states it.</param>
internal sealed record Forming(double MaxSpread, double MaxArea, string Place);

/// <summary>
/// Joins touching sections of one branch into projects, the most alike first. The result depends only on the inventory and
/// the scenario's rules, not on budgets or commitments, so a project keeps its name from run to run.
/// </summary>
internal sealed class ProjectFormer
{
    private readonly Scenario scenario;
    private readonly Forming forming;
    private readonly BoundSection[] sections;

    // Each root holds its project's area and range of PCI.
    private readonly Forest projects;
    private readonly (double Area, double Lowest, double Highest)[] extent;

    private ProjectFormer(Scenario scenario, Forming forming)
    {
        (this.scenario, this.forming, sections) = (scenario, forming, new SectionBinder(scenario, []).BindAll());
        projects = new Forest(sections.Length);
        extent = [.. sections.Select((section, s) => (scenario.Sections.Areas[s], section.Start.Pci, section.Start.Pci))];
    }

    /// <summary>Whether the inventory says enough of its sections' branches and ends.</summary>
    public static bool CanForm(SectionTable table) => BranchOf(table) is not null && Neighbours.CanTell(table);

    /// <summary>Every section's project.</summary>
    /// <param name="scenario">The sections and rules.</param>
    /// <param name="forming">The limits.</param>
    /// <param name="given">By section, the project that the user has named, or null to form one.</param>
    public static string[] Form(Scenario scenario, Forming forming, string?[] given)
    {
        var table = scenario.Sections;
        if (!CanForm(table))
        {
            throw new InputException(
                forming.Place,
                "projects are formed from touching sections of one branch, and the inventory has "
                + (BranchOf(table) is null ? "no 'branch' or 'name'. " : "neither shapes nor 'from' and 'to'. ")
                + "Name those columns under \"inventory\", \"columns\", or name the projects yourself with \"groupBy\" or \"file\".");
        }

        var former = new ProjectFormer(scenario, forming);
        int[] free = [.. Enumerable.Range(0, table.Count).Where(section => given[section] is null)];
        var neighbours = new Neighbours(table, section => former.sections[section].Start.Pci);
        foreach (var touching in Chunks.Select([.. former.Alike(free).Where(alike => alike.Length > 1)], 256, alike => neighbours.Among(alike).ToList()))
            former.Join(touching);
        return new ProjectNames(table).Of([.. free.GroupBy(former.projects.Root).Select(project => project.ToArray())], given);
    }

    /// <summary>The field that says which sections are one street.</summary>
    public static Field? BranchOf(SectionTable table) => table.Find(FieldNames.Branch) ?? table.Find(FieldNames.Name);

    /// <summary>The sections of one branch that have one model and one lock, and that every rule takes or leaves together.</summary>
    private IEnumerable<int[]> Alike(int[] free)
    {
        var branch = BranchOf(scenario.Sections)!;
        Func<int, bool>[] rules =
        [
            .. Enumerable.Range(0, scenario.Treatments.Count).Select(t => (Func<int, bool>)(s => sections[s].Simulator.Treatments[t] is not null)),
            .. scenario.Targets.Select(target => target.Selector)
                .Concat(scenario.Closed.Select(closure => closure.Selector))
                .Concat(scenario.Grants.Select(grant => grant.Selector))
                .Where(selector => !selector.SelectsAll)
                .Select(selector => selector.Test(scenario.Sections)),
        ];
        string Selected(int section) => new(Array.ConvertAll(rules, selects => selects(section) ? '1' : '0'));

        return free
            .Where(s => branch.Text(s) is not null)
            .GroupBy(s => (branch.Text(s)!.ToUpperInvariant(), sections[s].Start.Model, sections[s].Start.FreeFrom, Selected(s)))
            .Select(group => group.ToArray());
    }

    private void Join(IEnumerable<(int A, int B)> touching)
    {
        double Difference((int A, int B) pair) => Math.Abs(sections[pair.A].Start.Pci - sections[pair.B].Start.Pci);
        foreach (var pair in touching.OrderBy(Difference).ThenBy(pair => pair))
        {
            var (a, b) = (projects.Root(pair.A), projects.Root(pair.B));
            double area = extent[a].Area + extent[b].Area;
            double lowest = Math.Min(extent[a].Lowest, extent[b].Lowest), highest = Math.Max(extent[a].Highest, extent[b].Highest);
            if (a == b || area > forming.MaxArea * (1 + 1e-12) || highest - lowest > forming.MaxSpread + Pci.Tolerance)
                continue;
            projects.Join(a, b);
            extent[a] = (area, lowest, highest);
        }
    }
}
