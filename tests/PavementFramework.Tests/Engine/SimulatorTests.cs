using PavementFramework.Hosting.Planning;

namespace PavementFramework.Tests.Engine;

/// <summary>The base scenario starts in 2030, loses 2 points a year, and has an overlay at 10 per m2 with a lock of 2 years.</summary>
public sealed class SimulatorTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("pci", "80", 80, 10)]
    [InlineData("pci,surveyDate", "80,2027-01-01", 74, 13)]
    [InlineData("pci,surveyDate", "80,2028-07-02", 77, 11.5)]
    [InlineData("pci,surveyDate", "80,2030-06-01", 80, 10)]
    [InlineData("constructionYear", "2024", 88, 6)]
    [InlineData("pci,constructionYear", "80,2024", 80, 10)]
    public void A_section_opens_as_the_inventory_says(string columns, string values, double pci, double age)
    {
        var start = Workspace.Load(workspace.Scenario("", $"id,area,{columns}\nA,1,{values}\n")).Network.Sections[0].Start;

        Assert.Equal(pci, start.Pci, 1e-6);
        Assert.Equal(age, start.Age, 1e-6);
    }

    [Theory]
    [InlineData(""" "unitCost": 10 """, 1000)]
    [InlineData(""" "unitCost": 10, "unit": "yd2" """, 1195.990046)]
    [InlineData(""" "unitCost": 10, "per": "length", "unit": "ft" """, 656.167979)]
    [InlineData(""" "unitCost": 10, "per": "each", "fixedCost": 5 """, 15)]
    [InlineData(""" "unitCost": 10, "per": "Lamps" """, 30)]
    [InlineData(""" "unitCost": [[90, 4], [70, 8]] """, 600)]
    [InlineData(""" "unitCost": "lamps + age" """, 1300)]
    public void A_price_is_per_its_field_and_unit(string price, double cost)
    {
        var study = Workspace.Load(workspace.Scenario($$""" "treatments": { "overlay": { {{price}} } } """, "id,area,length,pci,lamps\nA,100,20,80,3\n"));

        Assert.Equal(cost, study.Evaluate(workspace.Write("plan.csv", "section,year,treatment\nA,2030,overlay\n"), TestContext.Current.CancellationToken).Verdict.TotalCost, 1e-6);
    }

    [Theory]
    [InlineData(2028, 1.1 * 1.2)]
    [InlineData(2030, 1)]
    [InlineData(2032, 1 / (1.3 * 1.4))]
    public void Prices_move_from_their_year_by_each_years_inflation(int priceYear, double first)
    {
        string economics = $$""" "economics": { "priceYear": {{priceYear}}, "inflation": { "2028": 0.1, "2029": 0.2, "2030": 0.3, "2031": 0.4 } } """;

        Assert.Equal([first, first * 1.3, first * 1.3 * 1.4], Workspace.Load(workspace.Scenario(economics)).Network.Scenario.Economics.PriceIndex, (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void Backlog_is_the_cheapest_treatment_that_lifts_each_section_to_its_critical_pci()
    {
        const string Catalog = """
            "economics": { "inflation": 0.1 },
            "models": { "all": { "criticalPci": 65 } },
            "treatments": { "overlay": { "minPci": 30 }, "seal": { "type": "jump", "b": 5, "unitCost": 1 } }
            """;

        // After a year: A is fine, B needs a seal, C an overlay, nothing lifts D, and E is fine by its own field.
        var totals = Workspace.Load(workspace.Scenario(Catalog, "id,area,pci,criticalPci\nA,1,67,\nB,10,63,\nC,100,50,\nD,1000,20,\nE,10000,50,40\n")).DoNothing.Totals;

        Assert.Equal((1010, 3, 1), (totals[0].Backlog, totals[0].BelowCritical, totals[0].BeyondTreatment));
        Assert.Equal((1 + 100 + 1000) * 1.1, totals[1].Backlog, 1e-9);
    }

    [Theory]
    [InlineData(""" "treatments": { "overlay": { "minPci": 50 } } """, "1 section (C): no treatment can ever reach")]
    [InlineData(""" "treatments": { "overlay": { "match": { "surface": ["AC"] } } } """, "Treatment 'overlay' selects no section. The inventory has no field 'surface'")]
    [InlineData(""" "models": { "rigid": { "type": "linear", "lossPerYear": 1, "match": { "class": "slab" } } } """, "Model 'rigid' selects no section")]
    [InlineData(""" "objective": "min-cost" """, "cheapest plan is to do nothing")]
    [InlineData(""" "targets": { "t": { "minMeanPci": { "2040": 50 } } } """, "does not cover 2040")]
    [InlineData(""" "budget": { "categories": { "capital": { "annual": 5 } } } """, "caps nothing")]
    public void What_is_legal_but_probably_wrong_gets_a_warning(string members, string warning) =>
        Assert.Contains(Workspace.Load(workspace.Scenario(members)).Inputs.Warnings, w => w.Contains(warning));

    [Theory]
    [InlineData("2024,2027", "lastTreatmentYear is after the survey")]
    [InlineData("1970,", "surveyed over 20 years before")]
    public void A_survey_that_is_out_of_date_gets_a_warning(string years, string warning) =>
        Assert.Contains(warning, Assert.Single(Workspace.Load(workspace.Scenario("", $"id,area,pci,surveyDate,lastTreatmentYear\nA,100,60,{years}\nB,9000,60,2028,2028\n")).Inputs.Warnings));

    [Theory]
    [InlineData(2027, null)]
    [InlineData(2022, "mean PCI falls from 60.0 to 44.0")]
    public void A_plan_that_opens_far_below_its_surveys_says_so(int surveyed, string? warning)
    {
        string scenario = workspace.Scenario(""" "models": { "steady": { "type": "linear", "lossPerYear": 2, "priority": 1 } } """, $"id,area,pci,surveyDate\nA,100,60,{surveyed}-01-01\n");

        Assert.Equal(warning is null ? [] : [true], Workspace.Load(scenario).Inputs.Warnings.Select(w => w.Contains(warning ?? "")));
    }
}
