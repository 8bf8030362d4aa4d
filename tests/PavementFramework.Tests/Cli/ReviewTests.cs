using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PavementFramework.Engine.Results;
using PavementFramework.Hosting;

namespace PavementFramework.Tests.Cli;

/// <summary>What a result says beside its plan: objections, the causes of a missed target, and how firm the first jobs are.</summary>
public sealed class ReviewTests : IDisposable
{
    private const string Floor = """ "targets": { "t": { "match": { "id": "C" }, "minSectionPci": { "2031": 90 } } } """;

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("lock", """ "inventory": { "columns": { "lastTreatment": { "value": "overlay" }, "lastTreatmentYear": { "value": 2029 } } }, "treatments": { "overlay": { "lockYears": 5 } } """)]
    [InlineData("window", """ "treatments": { "overlay": { "minPci": 50 } } """)]
    [InlineData("closure", """ "closed": [{ "years": [2030, 2031] }] """)]
    [InlineData("no-treatment", """ "treatments": { "overlay": { "pci": 80 } } """)]
    [InlineData("rule", """ "treatments": { "overlay": { "when": "year > 2031" } } """)]
    [InlineData("resource", """ "resources": { "nights": { "annual": 1 } }, "treatments": { "overlay": { "uses": { "nights": 3 } } } """)]
    [InlineData("commitment", """
        "treatments": { "patch": { "type": "jump", "b": 1, "unitCost": 1, "lockYears": 1 } },
        "committed": [{ "section": "C", "year": 2031, "treatment": "patch" }]
        """)]
    public void A_target_that_no_money_meets_names_the_rule_in_its_way(string kind, string rule)
    {
        var outcome = Run($"{Floor}, {rule}, \"budget\": {{ \"annual\": 1e6 }}");

        Assert.Equal(3, outcome.Code);
        Assert.Equal([kind], Each("causes", "kind"));
        Assert.DoesNotContain("budget.annual", outcome.Out);
    }

    [Theory]
    [InlineData("budget.annual", 1000, """ "budget": { "annual": { "2030": 500, "2031": 2000, "2032": 9000 } } """)]
    [InlineData("budget.categories.heavy.annual", 2600, """
        "budget": { "categories": { "heavy": { "annual": { "2030": 0, "2031": 400, "2032": 0 } } } }, "treatments": { "overlay": { "category": "heavy" } }
        """)]
    [InlineData("sources.state.annual", 500, """
        "sources": { "state": { "annual": { "2030": 0, "2031": 1000, "2032": 0 } } }, "grants": { "aid": { "shares": { "state": 0.5 }, "required": true } }
        """)]
    public void A_target_short_of_money_names_the_cap_the_year_and_the_amount(string cap, double more, string money)
    {
        Run($"{Floor}, {money}");

        var cause = Assert.Single(workspace.Result["causes"].AsArray());
        var needed = Assert.Single(cause["more"].AsArray());
        Assert.Equal(("money", cap, 2031, more), ((string)cause["kind"], (string)cause["setting"], (int)needed["year"], Math.Round((double)needed["amount"], 2)));
    }

    /// <summary>A patch would meet the first year, and then lock the section while it falls short.</summary>
    [Theory]
    [InlineData(""" "overlay": { "maxPci": 10 } """, "treatments.overlay.maxPci")]
    [InlineData(""" "overlay": { "match": { "id": "A" } } """, "treatments")]
    public void A_cure_that_would_not_last_is_not_offered(string overlay, string setting)
    {
        string scenario = workspace.Scenario($$"""
            "treatments": { {{overlay}}, "patch": { "type": "reset", "pci": 60, "unitCost": 1, "minPci": 56, "lockYears": 3 } },
            "targets": { "t": { "minSectionPci": 57 } }, "budget": { "annual": 1e6 }
            """, "id,area,pci\nA,100,90\nB,100,55\n");

        workspace.Run("run", scenario);

        Assert.Equal([setting], Each("causes", "setting"));
    }

    [Fact]
    public void A_commitment_that_rules_out_even_a_brief_cure_is_named()
    {
        string scenario = workspace.Scenario("""
            "treatments": {
              "overlay": { "match": { "id": "A" } },
              "patch": { "type": "reset", "pci": 60, "unitCost": 1, "lockYears": 3 },
              "seal": { "type": "jump", "b": 1, "unitCost": 1, "lockYears": 1 }
            },
            "committed": [{ "section": "B", "year": 2030, "treatment": "seal" }], "targets": { "t": { "minSectionPci": 57 } }
            """, "id,area,pci\nA,100,90\nB,100,55\n");

        workspace.Run("run", scenario);

        Assert.Equal(["commitment"], Each("causes", "kind"));
    }

    /// <summary>In 2031 the section is at 28, and the mean of its project at 82.</summary>
    [Theory]
    [InlineData(50, "projects.file")]
    [InlineData(20, "treatments.overlay.maxPci")]
    public void A_window_that_shuts_out_a_project_gives_its_mean(int maxPci, string setting)
    {
        string scenario = workspace.Scenario($$"""
            {{Floor}}, "treatments": { "overlay": { "maxPci": {{maxPci}} } }, "projects": { "groupBy": "street" }, "budget": { "annual": 1e6 }
            """, "id,area,pci,street\nA,900,90,Oak\nC,100,30,Oak\n");

        workspace.Run("run", scenario);

        Assert.Equal([setting], Each("causes", "setting"));
        Assert.Contains("its project's mean PCI of 82.0 lies outside", Each("causes", "message").Single());
    }

    /// <summary>The money renews one section. Renewing A, for the target, gives an average of 56; renewing B gives 86.</summary>
    [Theory]
    [InlineData(97, true)]
    [InlineData(90, false)]
    public void Condition_given_up_is_an_objection_if_the_target_is_still_missed(int floor, bool objects)
    {
        string scenario = workspace.Scenario($$"""
            "solver": "optimal", "budget": { "annual": { "2030": 3000, "2031": 0, "2032": 0 } }, "targets": { "t": { "match": { "id": "A" }, "minSectionPci": {{floor}} } }
            """, "id,area,pci\nA,300,80\nB,300,20\n");

        workspace.Run("run", scenario);

        Assert.Equal(56, (double)workspace.Result["averagePci"], 9);
        Assert.Equal(objects, Each("objections", "message").Any(text => text.Contains("30.0 points more of average PCI. That plan falls short with a lowest PCI of 78.0 for 't' in 2030")));
    }

    [Theory]
    [InlineData("A", 25, 1, "targets", "Cap the failed area")]
    [InlineData("B", 60, 1, "targets", "Cap the failed area")]
    [InlineData("B", 25, 1, "targets.t.maxShareBelow", "allows this")]
    [InlineData("B", 25, 0, "targets.t.maxShareBelow", "is missed from 2030")]
    public void Abandoned_sections_name_the_cap_that_covers_them(string covered, int pci, int share, string setting, string advice)
    {
        string scenario = workspace.Scenario($$"""
            "upkeep": { "unitCost": 0.1 }, "budget": { "annual": 500 },
            "targets": { "t": { "match": { "id": "{{covered}}" }, "maxShareBelow": { "pci": {{pci}}, "share": {{share}} } } }
            """, "id,area,pci\nA,300,80\nB,300,20\n");

        workspace.Run("run", scenario);

        Assert.Equal([setting], Each("objections", "setting"));
        Assert.Contains(advice, Each("objections", "message").Single());
    }

    [Fact]
    public void A_lock_that_a_commitment_starts_names_the_commitment_too()
    {
        Run($$"""
            {{Floor}}, "treatments": { "patch": { "type": "jump", "b": 1, "unitCost": 1, "lockYears": 3 } },
            "committed": [{ "section": "C", "year": 2030, "treatment": "patch" }], "budget": { "annual": 1e6 }
            """);

        Assert.Equal(["commitment", "lock"], Each("causes", "kind"));
        Assert.Equal(["committed", "treatments.patch.lockYears"], Each("causes", "setting"));
    }

    [Fact]
    public void A_lock_from_before_the_plan_names_its_treatment()
    {
        Run($$"""
            {{Floor}}, "treatments": { "patch": { "type": "jump", "b": 1, "unitCost": 1, "lockYears": 5 } }, "budget": { "annual": 1e6 },
            "inventory": { "columns": { "lastTreatment": { "value": "patch" }, "lastTreatmentYear": { "value": 2029 } } }
            """);

        Assert.Equal(["treatments.patch.lockYears"], Each("causes", "setting"));
    }

    [Fact]
    public void A_window_is_not_named_twice_as_the_member_tolerance()
    {
        string scenario = workspace.Scenario($$"""
            {{Floor}}, "treatments": { "overlay": { "minPci": 60 } }, "projects": { "groupBy": "street", "memberTolerance": 5 }, "budget": { "annual": 1e6 }
            """, "id,area,pci,street\nA,100,30,Oak\nC,100,30,Oak\n");

        workspace.Run("run", scenario);

        Assert.Equal(["treatments.overlay.minPci"], Each("causes", "setting"));
    }

    [Fact]
    public void A_plan_that_misses_its_targets_has_no_firm_jobs_nor_marginal_ones()
    {
        Run($$"""{{Floor}}, "budget": { "annual": 1000 }, "review": { "firmness": true }""");

        Assert.NotEmpty(workspace.Result["work"].AsArray());
        Assert.All(workspace.Result["work"].AsArray(), item => Assert.Null(item["standing"]));
    }

    [Fact]
    public void Upkeep_that_no_plan_can_pay_is_reported_apart_from_the_shortfall()
    {
        var outcome = Run(""" "upkeep": { "unitCost": 1 }, "budget": { "annual": 500 } """);

        Assert.Equal((3, 300.0, 0.0), (outcome.Code, (double)workspace.Result["extraMoney"], (double)workspace.Result["shortfall"]));
        Assert.Equal(["upkeep"], Each("causes", "kind"));
    }

    /// <summary>Each scenario has one gap that draws the objection, and the setting that the objection names closes it.</summary>
    [Theory]
    [InlineData("low-edge", """
        "objective": "min-cost", "economics": { "discountRate": 0.04 }, "treatments": { "overlay": { "minPci": 40 } }, "targets": { "t": { "minSectionPci": 39 } }
        """, "treatments.overlay.unitCost=[[40,30],[60,5]]")]
    [InlineData("high-edge", """ "treatments": { "overlay": { "maxPci": 70, "lockYears": 20 } }, "inventory": { "columns": { "pci": { "value": 76 } } } """, "treatments.overlay.maxPci=60")]
    [InlineData("abandoned", """ "inventory": { "columns": { "pci": { "value": 20 } } }, "objective": "min-cost" """, "targets.t.maxShareBelow={\"pci\":25,\"share\":0}")]
    [InlineData("tiny-jobs", """ "treatments": { "overlay": { "lockYears": 20 } } """, "projects.form={}")]
    [InlineData("repeated-work", """ "treatments": { "overlay": { "lockYears": 1 } } """, "treatments.overlay.lockYears=5")]
    [InlineData("repeated-street", """ "treatments": { "overlay": { "lockYears": 20 } }, "budget": { "annual": 4000, "carryOver": true } """, "projects.form={}")]
    [InlineData("money-piled", """ "objective": "min-cost", "economics": { "discountRate": 0.04 }, "targets": { "t": { "minMeanPci": { "2039": 90 } } } """, "targets.t.minMeanPci=80")]
    [InlineData("money-left", """ "treatments": { "overlay": { "lockYears": 20 } }, "budget": { "annual": 2000 } """, "budget.annual=1000")]
    public void A_gap_in_the_scenario_draws_an_objection_that_its_setting_cures(string kind, string gap, string cure)
    {
        string street = "id,area,pci,name,from,to\n" + string.Concat(Enumerable.Range(0, 6).Select(n => $"S{n},200,{50 + n},Oak,{n},{n + 1}\n"));
        workspace.Write("long.json", """{ "horizon": { "years": 10 }, "budget": { "annual": 1e6 }, "solver": "optimal" }""");
        workspace.Scenario("", street);
        string scenario = workspace.Write("gap.json", $$"""{ "extends": ["base.json", "long.json"], {{gap}} }""");

        workspace.Run("run", scenario);
        Assert.Contains(kind, Each("objections", "kind"));
        Assert.NotEqual(2, workspace.Run("run", scenario, "--set", cure).Code);
        Assert.DoesNotContain(kind, Each("objections", "kind"));
    }

    /// <summary>Five large pieces of a runway, end to end or side by side. The jobs are on the three given, in successive years.</summary>
    [Theory]
    [InlineData(2, 1, 3, 1, true)]
    [InlineData(0, 2, 4, 1, false)]
    [InlineData(0, 2, 4, 0, true)]
    public void On_a_large_branch_only_adjoining_work_is_repeated(int first, int second, int third, int offset, bool objects)
    {
        string runway = "id,area,pci,name,from,to\n" + string.Concat(Enumerable.Range(0, 5).Select(n => $"R{n},20000,60,09-27,{n * offset},{n * offset + 1}\n"));
        string plan = workspace.Write("hand.csv", $"section,year,treatment\nR{first},2030,overlay\nR{second},2031,overlay\nR{third},2032,overlay\n");

        workspace.Run("evaluate", workspace.Scenario(""" "budget": { "annual": 1e6 } """, runway), "--plan", plan);

        Assert.Equal(objects, Each("objections", "message").Any(text => text.Contains("09-27 (2030-2032)")));
    }

    [Fact]
    public void A_large_branch_whose_sections_have_no_ends_or_shapes_is_one_place()
    {
        string runway = "id,area,pci,branch\n" + string.Concat(Enumerable.Range(0, 3).Select(n => $"R{n},20000,60,09-27\n"));
        string plan = workspace.Write("hand.csv", "section,year,treatment\nR0,2030,overlay\nR1,2031,overlay\nR2,2032,overlay\n");

        workspace.Run("evaluate", workspace.Scenario(""" "budget": { "annual": 1e6 } """, runway), "--plan", plan);

        Assert.Contains(Each("objections", "message"), text => text.Contains("09-27 (2030-2032)"));
    }

    /// <summary>The three overlays take all of the first six years' money.</summary>
    [Fact]
    public void Money_left_under_carry_over_is_cut_only_from_years_that_can_spare_it()
    {
        string scenario = workspace.Scenario("""
            "horizon": { "years": 10, "tailYears": 5 }, "budget": { "annual": 1000, "carryOver": true }, "treatments": { "overlay": { "lockYears": 20 } }
            """);

        workspace.Run("run", scenario, "--solver", "optimal");
        Assert.Contains(Each("objections", "message"), text => text.Contains("by up to 1,000 a year from 2036"));
        double before = (double)workspace.Result["averagePci"];
        string cut = string.Join(", ", Enumerable.Range(2030, 10).Select(year => $"\"{year}\": {(year < 2036 ? 1000 : 0)}"));
        workspace.Run("run", scenario, "--solver", "optimal", "--set", $"budget.annual={{ {cut} }}");
        Assert.Equal(before, (double)workspace.Result["averagePci"]);
        Assert.DoesNotContain("money-left", Each("objections", "kind"));
    }

    [Fact]
    public void A_year_given_over_to_a_target_draws_an_objection_that_a_category_cures()
    {
        string sections = "id,area,pci\n" + string.Concat(Enumerable.Range(0, 40).Select(n => $"S{n},100,{(n < 6 ? 20 : 60)}\n"));
        string scenario = workspace.Scenario("""
            "solver": "optimal", "budget": { "annual": 12000 }, "targets": { "t": { "minSectionPci": { "2032": 30 } } },
            "treatments": { "overlay": { "minPci": 40, "lockYears": 3 }, "rebuild": { "type": "reset", "maxPci": 30, "unitCost": 20, "lockYears": 3, "pci": 40 } }
            """, sections);

        workspace.Run("run", scenario);
        Assert.Contains("rebuild takes 100% of the money for work in 2032", Assert.Single(Each("objections", "message"), text => text.Contains("falls due")));
        Assert.Equal(0, workspace.Run("run", scenario, "--set", "treatments.rebuild.category=heavy", "--set", "budget.categories.heavy.annual=6000").Code);
        Assert.DoesNotContain("one-treatment", Each("objections", "kind"));
    }

    [Fact]
    public void On_the_example_airport_a_small_cut_moves_the_marginal_jobs_and_no_firm_one()
    {
        IEnumerable<JsonNode> FirstYear(params string[] options)
        {
            workspace.Run("run", Workspace.Example("airport"), ["--set", "review.firmness=true", .. options]);
            return workspace.Result["work"].AsArray().Where(item => (int)item["year"] == 2027);
        }

        var planned = FirstYear().ToList();
        Assert.Contains("near-tie", Each("objections", "kind"));
        var kept = FirstYear("--set", "budget.annual=2646000").Select(item => (string)item["section"]).ToHashSet();

        var moved = planned.FindAll(item => !kept.Contains((string)item["section"]));
        Assert.True(moved.Sum(item => (double)item["cost"]) > planned.Sum(item => (double)item["cost"]) / 2);
        Assert.All(moved, item => Assert.Equal("marginal", (string)item["standing"]));
        Assert.Contains(planned, item => (string)item["standing"] == "firm");
    }

    [Fact]
    public void A_plan_has_the_same_firm_jobs_when_it_is_evaluated()
    {
        string[] options = ["--set", "review.firmness=true", "--format", "json,csv"];
        workspace.Run("run", Workspace.Example("airport"), options);
        var planned = Each("work", "standing").ToList();
        string plan = workspace.Write("hand.csv", File.ReadAllText(workspace.PathOf("out/plan.csv")));

        workspace.Run("evaluate", Workspace.Example("airport"), ["--plan", plan, .. options]);

        Assert.Equal(planned, Each("work", "standing"));
        Assert.Equal("solver-prices", (string)workspace.Result["firmness"]["estimatedFrom"]);
    }

    [Fact]
    public void A_rule_broken_later_does_not_make_a_job_marginal()
    {
        string plan = workspace.Write("hand.csv", "section,year,treatment\nC,2030,overlay\nC,2032,overlay\n");

        workspace.Run("evaluate", workspace.Scenario(""" "treatments": { "overlay": { "lockYears": 5 } }, "review": { "firmness": true } """), "--plan", plan);

        Assert.Equal("firm", Each("work", "standing").First());
    }

    [Fact]
    public void An_interrupt_during_the_review_marks_a_solved_plan_and_ends_an_evaluation()
    {
        var study = Workspace.Load(workspace.Scenario(""" "review": { "firmness": true } """));
        var stopped = new SolveOptions { Interrupt = new CancellationToken(canceled: true) };

        var run = study.Review(study.Run(new SolveOptions()), stopped);

        Assert.Equal((StopReason.Interrupt, null), (run.StoppedBy, run.Firmness));
        Assert.Throws<OperationCanceledException>(() => study.Review(study.WithoutWork(), stopped));
    }

    /// <summary>With 1,000 no plan meets the floor, so no solver has prices. With more, this plan is far from the best.</summary>
    [Theory]
    [InlineData(1000)]
    [InlineData(9000)]
    public void With_no_prices_that_suit_a_job_that_a_target_needs_is_still_firm(int budget)
    {
        string plan = workspace.Write("hand.csv", "section,year,treatment\nC,2031,overlay\n");

        workspace.Run("evaluate", workspace.Scenario($$"""{{Floor}}, "budget": { "annual": {{budget}} }, "review": { "firmness": true }"""), "--plan", plan);

        Assert.Equal("weakest-jobs", (string)workspace.Result["firmness"]["estimatedFrom"]);
        Assert.Equal(["firm"], Each("work", "standing"));
    }

    [Fact]
    public void Where_money_is_short_the_cause_and_the_decision_give_the_same_level_budget()
    {
        string scenario = workspace.Scenario($$"""{{Floor}}, "solver": "optimal", "budget": { "annual": 1000 }""");

        Assert.Matches(@"A budget of \S* ?3,000 in every year", workspace.Run("run", scenario).Out);
        Assert.Matches("Meet the targets +3,000 ", workspace.Run("run", scenario, "--decision").Out);
    }

    /// <summary>Six jobs of 1,000 must be done by the third year. With inflation the least extra money does them all in the first.</summary>
    [Theory]
    [InlineData(false, 100, 2_420)]
    [InlineData(true, 100, 2_210)]
    [InlineData(false, 900_000, 2_420)]
    public void The_level_budget_spreads_the_work_and_is_enough(bool carryOver, int fourthYear, double least)
    {
        string scenario = workspace.Scenario($$"""
            "solver": "optimal", "economics": { "inflation": 0.1 }, "targets": { "t": { "minSectionPci": { "2032": 80 } } },
            "horizon": { "years": 4 }, "budget": { "annual": { "2030": 100, "2031": 100, "2032": 100, "2033": {{fourthYear}} }, "carryOver": {{(carryOver ? "true" : "false")}} }
            """, "id,area,pci\n" + string.Concat(Enumerable.Range(0, 6).Select(n => $"S{n},100,50\n")));

        workspace.Run("run", scenario);
        string level = Regex.Match(Assert.Single(Each("causes", "message")), @"([\d,]+) in every year").Groups[1].Value.Replace(",", "");

        Assert.InRange(double.Parse(level, CultureInfo.InvariantCulture), least, 1.04 * least);
        Assert.Equal(0, workspace.Run("run", scenario, "--set", $"budget.annual={level}").Code);
    }

    [Fact]
    public void No_level_budget_is_offered_where_another_cap_would_still_be_short()
    {
        Run($$"""{{Floor}}, "budget": { "annual": 1000, "categories": { "heavy": { "annual": 1000 } } }, "treatments": { "overlay": { "category": "heavy" } }""");

        Assert.Equal([false, false], Each("causes", "message").Select(text => text.Contains("in every year")));
    }

    [Fact]
    public void The_decision_gives_each_goal_s_cost_and_the_gain_over_worst_first()
    {
        string scenario = workspace.Scenario(""" "solver": "optimal", "targets": { "t": { "match": { "id": "B" }, "minSectionPci": { "2032": 90 } } } """);
        workspace.Run("run", scenario, "--solver", "worst-first");
        double ranking = (double)workspace.Result["averagePci"];

        Assert.Equal(0, workspace.Run("run", scenario, "--decision", "--format", "json,md").Code);

        // Overlaying B meets the target, and C, which costs 3,000 in one year, must be overlaid to clear the backlog.
        var cases = workspace.Result["decision"]["cases"].AsArray().ToDictionary(c => (string)c["kind"]);
        Assert.Equal(["current", "hold-pci", "meet-targets", "clear-backlog"], cases.Keys);
        Assert.Equal((2000.0, 3000.0), ((double)cases["meet-targets"]["totalCost"], (double)cases["clear-backlog"]["annualBudget"]));
        Assert.Equal((double)workspace.Result["averagePci"] - ranking, (double)workspace.Result["decision"]["gainInPoints"], 9);
        Assert.Contains("A plan of 2,000 would meet every target", File.ReadAllText(workspace.PathOf("out/report.md")));
    }

    private Outcome Run(string members) => workspace.Run("run", workspace.Scenario(members), "--solver", "optimal");

    private IEnumerable<string> Each(string list, string member) => workspace.Result[list].AsArray().Select(item => (string)item[member]);
}
