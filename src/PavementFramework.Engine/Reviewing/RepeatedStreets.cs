using PavementFramework.Engine.Projects;
using PavementFramework.Engine.Sections;
using PavementFramework.Engine.Simulation;

namespace PavementFramework.Engine.Reviewing;

/// <summary>Finds the streets and runways that have work in one place three years running.</summary>
internal static class RepeatedStreets
{
    /// <summary>A branch up to this size, in m2, is one place. It is about 2 km of street. On a larger one, only work that adjoins counts, if that is known.</summary>
    private const double ShortStreet = 20_000;

    /// <summary>Each with the first of its three years, from 0.</summary>
    /// <param name="network">The sections and their projects.</param>
    /// <param name="worked">By project, a bit for each year in which it has work.</param>
    public static List<(string Name, int Year)> In(Network network, UInt128[] worked)
    {
        var table = network.Scenario.Sections;
        var names = table.Find(FieldNames.Name);
        if (ProjectFormer.BranchOf(table) is not { } branch)
            return [];

        var (neighbours, canTell) = (new Neighbours(table, _ => 0), Neighbours.CanTell(table));
        UInt128 Repeats(int[] street)
        {
            var anywhere = ThreeRunning(Either(street.Select(section => worked[network.UnitOf(section)])));
            return anywhere == 0 || !canTell || street.Sum(section => table.Areas[section]) <= ShortStreet
                ? anywhere
                : Adjoining(neighbours.Meetings(street).Select(place => place.Select(network.UnitOf).ToArray()), worked);
        }

        return
        [
            .. from street in Enumerable.Range(0, table.Count).GroupBy(branch.Text, StringComparer.OrdinalIgnoreCase)
               where street.Key is not null
               let years = Repeats([.. street])
               where years != 0
               select (names?.Text(street.First()) ?? street.Key, (int)UInt128.TrailingZeroCount(years)),
        ];
    }

    /// <summary>The runs of three years on a project and those that touch it.</summary>
    private static UInt128 Adjoining(IEnumerable<int[]> meetings, UInt128[] worked) => Either(
        from projects in meetings
        let years = Either(projects.Select(project => worked[project]))
        from project in projects
        group years by project into around
        select ThreeRunning(Either(around)));

    private static UInt128 Either(IEnumerable<UInt128> years) => years.Aggregate(UInt128.Zero, (all, some) => all | some);

    /// <summary>A bit for each year that is the first of three running with work.</summary>
    private static UInt128 ThreeRunning(UInt128 years) => years & years >> 1 & years >> 2;
}
