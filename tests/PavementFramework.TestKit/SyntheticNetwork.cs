using System.Text;
using static System.FormattableString;

namespace PavementFramework.TestKit;

/// <summary>
/// The road networks behind the reference values in docs/benchmarks.md. Sections have whole-number PCIs and one of three curves,
/// as agencies' inventories do; in a distinct network, each has its own curve and PCI.
/// </summary>
public static class SyntheticNetwork
{
    private static readonly (string Name, double Alpha, double Beta, double Weight)[] Classes =
        [("arterial", 14, 1.2, 2), ("collector", 17, 1.1, 1.5), ("local", 21, 1, 1), ("local", 21, 1, 1), ("local", 21, 1, 1)];

    /// <summary>Writes sections.csv and scenario.json, and returns the scenario's path.</summary>
    public static string Write(string folder, int sections, int years, string objective, bool distinct = false, uint seed = 1)
    {
        var random = new Twister(seed);
        var rows = new StringBuilder(distinct ? "id,class,area,weight,pci,alpha,beta\n" : "id,class,area,weight,pci\n");
        double total = 0, points = 0, weights = 0;
        for (int n = 1; n <= sections; n++)
        {
            var (name, alpha, beta, weight) = Classes[(int)(random.Next() * 5)];
            double area = Math.Round(400 * Math.Pow(25, random.Next() * random.Next()));
            double pci = Math.Round(100 - 85 * Math.Pow(random.Next(), 1.4), distinct ? 2 : 0);
            string own = distinct ? Invariant($",{alpha * (0.8 + 0.4 * random.Next()):F3},{beta * (0.9 + 0.2 * random.Next()):F3}") : "";
            rows.Append(Invariant($"S{n},{name},{area},{weight},{pci}{own}\n"));
            (total, points, weights) = (total + area, points + area * weight * pci, weights + area * weight);
        }

        bool minCost = objective == "min-cost";
        string targets = minCost ? Invariant($$""", "targets": { "network": { "minMeanPci": {{(int)(points / weights) - 1}} } }""") : "";
        Directory.CreateDirectory(folder);
        File.WriteAllText(Path.Combine(folder, "sections.csv"), rows.ToString());
        File.WriteAllText(Path.Combine(folder, "scenario.json"), Invariant($$"""
            {
              "name": "Synthetic network: {{sections}} sections, {{years}} years, {{objective}}",
              "extends": ["road"],
              "horizon": { "firstYear": 2027, "years": {{years}} },
              "inventory": { "file": "sections.csv" },
              "budget": { "annual": {{Math.Round(total * (minCost ? 3.5 : 1.6) / 1000) * 1000}} },
              "objective": "{{objective}}"{{targets}}
            }
            """));
        return Path.Combine(folder, "scenario.json");
    }

    /// <summary>The Mersenne Twister, seeded as Python's is, since the reference networks were drawn with that.</summary>
    private sealed class Twister
    {
        private const int Size = 624;

        private readonly uint[] state = new uint[Size];
        private int next;

        public Twister(uint seed)
        {
            uint Spread(int i) => state[i - 1] ^ state[i - 1] >> 30;

            state[0] = 19650218;
            for (int i = 1; i < Size; i++)
                state[i] = 1812433253 * Spread(i) + (uint)i;
            for (int step = 0, i = 1; step < 2 * Size - 1; step++)
            {
                state[i] = step < Size ? (state[i] ^ Spread(i) * 1664525) + seed : (state[i] ^ Spread(i) * 1566083941) - (uint)i;
                if (++i == Size)
                    (state[0], i) = (state[Size - 1], 1);
            }
            state[0] = 0x80000000;
        }

        public double Next() => ((Word() >> 5) * 67108864.0 + (Word() >> 6)) / 9007199254740992.0;

        private uint Word()
        {
            uint joined = state[next] & 0x80000000 | state[(next + 1) % Size] & 0x7FFFFFFF;
            uint word = state[next] = state[(next + 397) % Size] ^ joined >> 1 ^ (joined & 1) * 0x9908B0DF;
            next = (next + 1) % Size;
            word ^= word >> 11;
            word ^= word << 7 & 0x9D2C5680;
            word ^= word << 15 & 0xEFC60000;
            return word ^ word >> 18;
        }
    }
}
