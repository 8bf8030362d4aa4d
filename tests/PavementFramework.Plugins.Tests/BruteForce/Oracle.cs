namespace PavementFramework.Plugins.Tests.BruteForce;

/// <summary>What one unit's schedule gives. Arrays are by year; PCIs by member and then year, with any tail years.</summary>
internal sealed record Course(int[] Members, double[][] Pci, double[] Cost, double[] Light, double[] Nights, List<(int Section, int Year, int Treatment)> Work, bool IsValid);

internal readonly record struct Score(bool IsValid, double Shortfall, double Objective);

/// <summary>The rules of docs/scenario.md written out again, sharing no code with the product, and a search of every plan.</summary>
internal sealed class Oracle(Case c)
{
    private const int Seal = 0, Slurry = 1, Overlay = 2;

    public int[][] Units { get; } = [.. Enumerable.Range(0, c.Sections.Length).GroupBy(i => c.Sections[i].Project is "" ? $"{i}" : "P").Select(g => g.ToArray())];

    /// <summary>Every schedule of a unit, valid or not.</summary>
    public IEnumerable<Course> Courses(int[] unit) => Enumerable.Range(0, 1 << 2 * c.Years)
        .Select(code => Play(unit, [.. Enumerable.Range(0, c.Years).Select(year => (code >> 2 * year & 3) - 1)]));

    /// <summary>The least shortfall, then the best objective.</summary>
    public Score Best()
    {
        var options = Units.Select(u => Courses(u).Where(course => course.IsValid).ToList()).ToList();
        var scores = options.Aggregate(new[] { Array.Empty<Course>() }.AsEnumerable(), (plans, unit) => plans.SelectMany(p => unit.Select(course => (Course[])[.. p, course])).Where(Fits))
            .Select(Judge).ToList();
        double least = scores.Min(s => s.Shortfall);
        return scores.Where(s => s.Shortfall <= least + 1e-9).MinBy(s => c.MinCost ? s.Objective : -s.Objective);
    }

    public Score Judge(Course[] plan)
    {
        var paths = plan.SelectMany(p => p.Members.Select((s, m) => (Section: c.Sections[s], Pci: p.Pci[m]))).ToArray();
        var main = Array.FindAll(paths, p => p.Section.IsMain);
        static double Mean((Section Section, double[] Pci)[] group, int y) => group.Sum(p => p.Section.Area * p.Section.Weight * p.Pci[y]) / group.Sum(p => p.Section.Area * p.Section.Weight);
        static double Miss(double by) => by > 1e-9 ? by : 0;

        double shortfall = 0, cost = 0;
        for (int y = 0; y < c.Years; y++)
        {
            bool last = y == c.Years - 1;
            shortfall += c.Has(Rules.MeanTarget) ? Miss(c.Level - Mean(paths, y)) : 0;
            shortfall += c.Has(Rules.GroupMean) && last ? Miss(c.Level - Mean(main, y)) : 0;
            shortfall += c.Has(Rules.Floor) ? main.Sum(p => p.Section.Area * Miss(c.Level - 15 - p.Pci[y])) / main.Sum(p => p.Section.Area) : 0;
            shortfall += c.Has(Rules.Share) && last ? Miss(100 * paths.Where(p => p.Pci[y] < c.Level - 3 - 1e-9).Sum(p => p.Section.Area) / paths.Sum(p => p.Section.Area) - 30) : 0;
            double users = c.Has(Rules.UserCost) ? paths.Sum(p => p.Section.Area * 0.004 * Math.Pow(100 - p.Pci[y], 2)) * Math.Pow(1.05, y) : 0;
            cost += (plan.Sum(p => p.Cost[y]) + users) / Math.Pow(1.08, y);
        }
        return new Score(plan.All(p => p.IsValid) && Fits(plan), shortfall, c.MinCost ? cost : Enumerable.Range(0, paths[0].Pci.Length).Average(y => Mean(paths, y)));
    }

    private bool Fits(Course[] plan)
    {
        double spent = 0, given = 0, light = 0;
        for (int y = 0; y < c.Years; y++)
        {
            double cost = plan.Sum(p => p.Cost[y]), lightCost = plan.Sum(p => p.Light[y]);
            (spent, given, light) = (spent + cost, given + c.Budget[y], light + lightCost);
            if (c.Has(Rules.CarryOver) ? spent > given + 0.005 : cost > c.Budget[y] + 0.005)
                return false;
            if (c.Has(Rules.Category) && (c.Years % 2 == 0 ? light > 1500 * (y + 1) + 0.005 : lightCost > 1500.005))
                return false;
            if (c.Has(Rules.Resource) && plan.Sum(p => p.Nights[y]) > 4.005)
                return false;
        }
        return !c.Has(Rules.Total) || spent <= 0.6 * given + 0.005;
    }

    private Course Play(int[] unit, int[] decisions)
    {
        int length = c.Years + (c.Has(Rules.Tail) ? 3 : 0);
        var states = Array.ConvertAll(unit, s => new Pavement(c.Sections[s]));
        var course = new Course(unit, Array.ConvertAll(unit, _ => new double[length]), new double[c.Years], new double[c.Years], new double[c.Years], [], true);
        int freeFrom = states.Any(s => s.Section.WasTreated) ? c.Treatments[Overlay].Lock - 1 : 0;
        int committedYear = c.Has(Rules.Committed) && unit[0] == 0 ? c.CommittedYear : -1;
        bool valid = true;
        for (int y = 0; y < length; y++)
        {
            int t = y < c.Years ? decisions[y] : -1;
            valid &= y != committedYear || t == Seal;
            if (t >= 0)
            {
                var rule = c.Treatments[t];
                bool committed = y == committedYear && t == Seal;
                bool IsClosed(Pavement s) => c.Has(Rules.Closed) && s.Section.Id == "S1" && y == c.ClosedYear;
                var treated = states.Where(s => Admits(s, t, y) && !(committed && IsClosed(s))).ToList();
                double mean = states.Sum(s => s.Section.Area * s.Pci) / states.Sum(s => s.Section.Area);
                valid &= committed || (treated.Count > 0 && y >= freeFrom && mean >= rule.MinPci - 1e-9 && mean <= rule.MaxPci + 1e-9 && !treated.Any(IsClosed)
                    && !(y < committedYear && committedYear < y + rule.Lock) && !(t == Seal && c.Has(Rules.MaxRepeats) && treated.Any(s => s.Seals >= 1)));
                Charge(course, y, t, treated.Count > 0 ? treated : [.. states]);
                freeFrom = y + rule.Lock;
            }
            foreach (var (m, state) in states.Index())
                course.Pci[m][y] = state.AgeOneYear(y, c);
        }
        return course with { IsValid = valid };
    }

    private bool Admits(Pavement s, int t, int y) =>
        t != Slurry || ((!c.Has(Rules.Match) || !s.Section.IsMain) && (!c.Has(Rules.When) || (s.Last != Seal && y - s.LastYear >= 2 && s.Section.Area * s.Pci >= 10000 - 1e-9)));

    private void Charge(Course course, int y, int t, List<Pavement> treated)
    {
        var rule = c.Treatments[t];
        double Price(double pci) => !c.Has(Rules.PriceTable) || t == Slurry ? rule.Price : t == Seal ? rule.Price * pci / 100 : rule.Price + 10 - 15 * Math.Clamp((pci - 40) / 30, 0, 1);

        double fixedCost = !c.Has(Rules.FixedCost) || t == Seal ? 0 : t == Slurry ? 400 : 700;
        course.Cost[y] = (treated.Sum(s => s.Section.Area * Price(s.Pci)) + fixedCost) * Math.Pow(1.05, y);
        course.Light[y] = t == Overlay ? 0 : course.Cost[y];
        course.Nights[y] = t == Seal ? 0 : t == Overlay ? 3 : treated.Sum(s => s.Section.Area / 100);
        foreach (var state in treated)
        {
            course.Work.Add((Array.IndexOf(c.Sections, state.Section), y, t));
            state.Treat(t, y, c);
        }
    }

    private sealed class Pavement
    {
        private double age;

        // 0 for Sun's curve.
        private double lossPerYear;

        public Pavement(Section section)
        {
            (Section, Pci, lossPerYear) = (section, section.Pci, section.IsMain ? 0 : 2.5);
            (Last, LastYear) = section.WasTreated ? (Overlay, -1) : (-1, -999);
            age = AgeOf(Pci);
        }

        public Section Section { get; }

        public double Pci { get; private set; }

        public int Seals { get; private set; }

        public int Last { get; private set; }

        public int LastYear { get; private set; }

        public void Treat(int t, int year, Case c)
        {
            double effect = c.Treatments[t].Effect, younger = Math.Max(0, age - effect);
            (Last, LastYear, Seals) = (t, year, t == Overlay ? 0 : Seals + (t == Seal ? 1 : 0));
            if (t == Seal)
                Pci = Math.Min(100, Pci + effect);
            if (t == Slurry)
                (Pci, age) = (Math.Min(100, Pci + Curve(younger) - Curve(age)), younger);
            if (t == Overlay && c.Has(Rules.ModelChange) && lossPerYear != 4)
            {
                lossPerYear = 4;
                age = AgeOf(Pci);
            }
            if (t == Overlay && Pci <= effect + 1e-9)
                (Pci, age) = (effect, AgeOf(effect));
        }

        public double AgeOneYear(int year, Case c)
        {
            double LossAt(double at) => Curve(at) - Curve(at + 1);

            double loss = LossAt(age);
            if (Last == Seal && c.Has(Rules.Slowdown))
                loss = year == LastYear ? 0.4 * loss : c.Years % 2 == 0 ? Math.Min(loss, LossAt(Math.Max(0, age - 2))) : year == LastYear + 1 ? 0.7 * loss : loss;
            age++;
            return Pci = Math.Max(0, Pci - loss);
        }

        private double Curve(double at) => lossPerYear > 0 ? Math.Max(0, 100 - lossPerYear * at) : 100 * (1 - Math.Exp(-Math.Pow(12 / at, 1.1)));

        private double AgeOf(double pci) => lossPerYear > 0 ? (100 - pci) / lossPerYear : 12 / Math.Pow(-Math.Log(1 - pci / 100), 1 / 1.1);
    }
}
