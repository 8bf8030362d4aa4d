using PavementFramework.Testing;

namespace PavementFramework.Tests.Authoring;

/// <summary>Each check is shown a plugin with the very fault that it is there to find.</summary>
public sealed class PluginChecksTests
{
    [Fact]
    public void A_curve_that_leaves_the_scale_fails() => Fails("results stay within 0-100", PluginChecks.Model(new Model(age => 100 - 2 * age)));

    [Fact]
    public void A_curve_that_is_no_number_at_age_0_fails() => Fails("results stay within 0-100", PluginChecks.Model(new Model(age => 50 * Math.Sqrt(age) / Math.Sqrt(age))));

    [Fact]
    public void A_curve_that_turns_upward_late_fails() => Fails("curves do not rise", PluginChecks.Model(new Model(age => Math.Min(100, Math.Abs(70 - age)))));

    [Fact]
    public void A_model_with_a_counter_fails()
    {
        int calls = 0;
        Fails("results repeat", PluginChecks.Model(new Model(_ => 100.0 / ++calls)));
    }

    [Fact]
    public void A_model_with_a_scratch_field_fails_only_across_threads()
    {
        double scratch = 0;
        var report = PluginChecks.Model(new Model(age =>
        {
            Volatile.Write(ref scratch, age);
            Thread.SpinWait(1);
            return 100 / (1 + Volatile.Read(ref scratch));
        }));

        Assert.Equal(["safe across threads"], Failures(report));
    }

    [Fact]
    public void A_model_whose_equality_overlooks_a_field_fails() =>
        Assert.Equal(["sections that it calls alike behave alike"], Failures(PluginChecks.Model(new Careless(0, 0))));

    [Fact]
    public void A_treatment_that_binds_by_changing_itself_fails() => Fails("sections that it calls alike behave alike", PluginChecks.Treatment(new SelfChanging()));

    [Fact]
    public void A_treatment_that_passes_100_only_at_its_third_use_fails() =>
        Fails("results stay within 0-100", PluginChecks.Treatment(new Treatment(before => new(90 + 6 * before.Memory, 0) { Memory = before.Memory + 1 })));

    [Fact]
    public void A_slowdown_that_gains_fails() =>
        Fails("results stay within 0-100", PluginChecks.Treatment(new Treatment(before => new(before.Pci, before.Age) { Slowdown = new Gain() })));

    [Fact]
    public void A_treatment_that_throws_fails() => Fails("answers without throwing", PluginChecks.Treatment(new Treatment(before => new(100 / (int)before.Pci, 0))));

    [Fact]
    public void A_plugin_that_refuses_every_made_up_section_is_not_passed_until_it_gets_real_ones()
    {
        Assert.Contains("refuses every section", Assert.Throws<PluginException>(PluginChecks.Model(new Choosy()).EnsurePassed).Message);
        PluginChecks.Model(new Choosy(), Fakes.Section("A", 100, ("Binder_Grade", "PG 64-22"))).EnsurePassed();
    }

    [Fact]
    public void A_solver_that_overspends_fails() => Fails("plans pass the audit", PluginChecks.Solver(new Solver((problem, _) =>
    {
        var plan = problem.NewPlan();
        plan[0, 0] = plan[1, 0] = 1;
        return new Solution(plan);
    })));

    [Fact]
    public void A_solver_that_forgets_the_commitments_fails() =>
        Fails("plans pass the audit", PluginChecks.Solver(new Solver((problem, _) => new Solution(new Plan(problem.Units.Count, problem.Years)))));

    [Fact]
    public void A_solver_that_calls_doing_nothing_optimal_fails() =>
        Fails("its proofs hold", PluginChecks.Solver(new Solver((problem, _) => new Solution(problem.NewPlan()) { Bound = problem.Score(problem.NewPlan()).Objective })));

    [Fact]
    public void A_solver_that_gives_up_on_a_reachable_target_fails() => Fails("its proofs hold", PluginChecks.Solver(new Solver((problem, _) =>
        new Solution(problem.NewPlan()) { TargetsUnreachable = problem.Score(problem.NewPlan()).Shortfall > 0 })));

    [Fact]
    public void A_solver_that_changes_its_mind_fails()
    {
        int runs = 0;
        Fails("results repeat", PluginChecks.Solver(new Solver((problem, _) =>
        {
            var plan = problem.NewPlan();
            plan[2, 0] = runs++ == 0 ? 0 : Plan.NoWork;
            return new Solution(plan);
        })));
    }

    [Fact]
    public void A_solver_that_drops_its_plan_when_stopped_fails() => Assert.Equal(
        ["gives a valid plan when stopped"],
        Failures(PluginChecks.Solver(new Solver((problem, context) => context.Stopping.IsCancellationRequested ? null : new Solution(problem.NewPlan())))));

    [Fact]
    public void Faults_in_settings_are_found_in_an_assembly()
    {
        var failed = PluginChecks.Assembly(Fixture.Plugin("Unsound")).Results.Where(r => r.Outcome == CheckOutcome.Failed).ToDictionary(r => r.Plugin, r => r.Message);

        Assert.Contains("the default of 'coats' must be at least 1", failed["treatment bad-default"]);
        Assert.Contains("keeps the name 'unitCost'", failed["treatment taken-key"]);
        Assert.Contains("cannot fill 'curing'", failed["treatment unfillable"]);
    }

    [Fact]
    public void The_fakes_behave_as_the_host_does()
    {
        var section = Fakes.Section("A", 250, ("Trucks Per Day", 40));

        Assert.Equal(12.5, Fakes.Curve(age => Math.Max(0, 100 - 2 * age)).AgeOf(75), 9);
        Assert.Equal(297, Fakes.Formula("pci + area + trucksPerDay", "pci").BindTo(section).Evaluate(7));
        Assert.Null(section.Number("absent"));
    }

    private static string[] Failures(CheckReport report) => [.. report.Results.Where(r => r.Outcome == CheckOutcome.Failed).Select(r => r.Check)];

    private static void Fails(string check, CheckReport report)
    {
        Assert.Contains(check, Failures(report));
        Assert.Contains(check, Assert.Throws<PluginException>(report.EnsurePassed).Message);
    }

    private sealed class Model(Func<double, double> pciAt) : IDeteriorationModel
    {
        public double PciAt(double age) => pciAt(age);
    }

    private sealed class Treatment(Func<TreatmentContext, TreatmentEffect> apply) : ITreatment
    {
        public TreatmentEffect Apply(TreatmentContext before) => apply(before);
    }

    private sealed class Solver(Func<IProblem, ISolveContext, Solution> solve) : ISolver
    {
        public Solution Solve(IProblem problem, ISolveContext context) => solve(problem, context);
    }

    private sealed record Careless(double Traffic, double Rain) : IDeteriorationModel
    {
        public IDeteriorationModel BindTo(ISection section) => new Careless(section.Number("traffic") ?? 0, section.Number("rain") ?? 0);

        public double PciAt(double age) => 100 / (1 + age * (Traffic + Rain));

        public bool Equals(Careless other) => Traffic == other.Traffic;

        public override int GetHashCode() => Traffic.GetHashCode();
    }

    private sealed class SelfChanging : ITreatment
    {
        private double area;

        public ITreatment BindTo(ISection section)
        {
            area = section.Area;
            return this;
        }

        public TreatmentEffect Apply(TreatmentContext before) => new(area > 1000 ? 90 : 95, 0);
    }

    private sealed class Choosy : IDeteriorationModel
    {
        public IDeteriorationModel BindTo(ISection section) => section.Text("binderGrade") == "PG 64-22" ? this : throw new SettingException("binderGrade", "it is unknown.");

        public double PciAt(double age) => 100 / (1 + age);
    }

    private sealed record Gain : ISlowdown
    {
        public ISlowdown NextYear => null;

        public double Loss(double untreatedLoss, double age, ICurve curve) => -1;
    }
}
