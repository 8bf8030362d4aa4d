using System.Runtime.InteropServices;
using PavementFramework.Engine.Scenarios;

namespace PavementFramework.Engine.Simulation;

/// <summary>Groups sections into decision units, and gives each unit its commitments and closures.</summary>
internal static class UnitGrouper
{
    /// <returns>The sections unit by unit, where each unit starts in that list (and then its length), and each unit's rules.</returns>
    public static (int[] Members, int[] FirstMember, UnitRules[] Units) Group(Scenario scenario, BoundSection[] sections)
    {
        var (members, first) = Order(scenario);
        var closures = scenario.Closed.Select(c => (Selects: c.Selector.Test(scenario.Sections), Years: Bits(c.Years))).ToArray();
        var commitments = scenario.Committed.ToLookup(c => c.Section);
        var shared = new Dictionary<Member, UnitRules>();
        var units = new UnitRules[first.Length - 1];

        Member MemberOf(int section, double share)
        {
            UInt128 closed = 0;
            foreach (var (selects, years) in closures)
                closed |= selects(section) ? years : 0;
            var committed = commitments.Contains(section) ? Bits(commitments[section].Select(c => c.Year)) : 0;
            if ((closed & committed) != 0)
            {
                var clash = commitments[section].First(c => (closed >> c.Year & 1) != 0);
                throw new InputException(clash.Place, $"section {scenario.Sections.Ids[section]} is closed to work in {scenario.FirstYear + clash.Year}. Move the commitment, or change 'closed'.");
            }
            return new Member(sections[section].Simulator, sections[section].Start, share, closed, committed);
        }

        UnitRules RulesOf(int[] own)
        {
            double area = own.Sum(s => scenario.Sections.Areas[s]);
            short freeFrom = own.Max(s => sections[s].Start.FreeFrom);
            var list = own.Select(s => MemberOf(s, scenario.Sections.Areas[s] / area) with { Start = sections[s].Start with { FreeFrom = freeFrom } });
            return new UnitRules([.. list], Schedule(scenario, own.SelectMany(s => commitments[s])));
        }

        for (int unit = 0; unit < units.Length; unit++)
        {
            int section = members[first[unit]];
            if (first[unit + 1] - first[unit] > 1 || commitments.Contains(section))
            {
                units[unit] = RulesOf(members[first[unit]..first[unit + 1]]);
                continue;
            }
            var member = MemberOf(section, 1);
            units[unit] = CollectionsMarshal.GetValueRefOrAddDefault(shared, member, out _) ??= new UnitRules([member], null);
        }
        return (members, first, units);
    }

    private static (int[] Members, int[] First) Order(Scenario scenario)
    {
        int count = scenario.Sections.Count;
        if (scenario.ProjectField is not { } field)
            return ([.. Enumerable.Range(0, count)], [.. Enumerable.Range(0, count + 1)]);
        var groups = Enumerable.Range(0, count).GroupBy(s => field.Text(s) is { } project ? (project.ToUpperInvariant(), 0) : ("", s)).ToList();
        int[] first = new int[groups.Count + 1];
        for (int g = 0; g < groups.Count; g++)
            first[g + 1] = first[g] + groups[g].Count();
        return ([.. groups.SelectMany(g => g)], first);
    }

    private static short[]? Schedule(Scenario scenario, IEnumerable<Commitment> commitments)
    {
        short[]? schedule = null;
        foreach (var commitment in commitments)
        {
            schedule ??= [.. Enumerable.Repeat((short)Plan.NoWork, scenario.Years)];
            int other = schedule[commitment.Year];
            if (other != Plan.NoWork && other != commitment.Treatment)
                throw new InputException(commitment.Place, $"section {scenario.Sections.Ids[commitment.Section]}, or its project, is already committed to '{scenario.Treatments[other].Name}' in {scenario.FirstYear + commitment.Year}. It can take one treatment a year: remove one.");
            schedule[commitment.Year] = (short)commitment.Treatment;
        }
        return schedule;
    }

    private static UInt128 Bits(IEnumerable<int> years) => years.Aggregate(UInt128.Zero, (bits, year) => bits | UInt128.One << year);
}
