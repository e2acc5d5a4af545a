namespace Geotherm.Model.Tests.Own;

/// <summary>The examples of the page on writing a model. The page is written from the lines between the marks.</summary>
public class ManualExampleTests
{
    [Fact]
    public void The_first_example_gives_the_cost_worked_by_hand()
    {
        // begin own-model
        var catalogue = new Catalogue();
        var depth = catalogue.Number("depth", "Well depth", "km", byDefault: 2, limits: new(0.5, 6));
        var gradient = catalogue.Number("gradient", "Gradient", "degC/km", byDefault: 35, limits: new(15, 100));
        var flow = catalogue.Number("flow", "Flow", "kg/s", byDefault: 50, limits: new(5, 150));
        var lcoh = catalogue.LevelizedCost("lcoh", "LCOH", "$/MWh");
        var heat = catalogue.Output("heat_output", "Heat output", "MW");
        catalogue.DesignVariable(depth, usually: new(1, 5));
        var model = catalogue.ToModel("doublet", (inputs, outcome) =>
        {
            double heatMw = inputs[flow] * 0.004 * ((inputs[gradient] * inputs[depth]) - 30);
            double capitalUsd = 4e6 + (1e6 * inputs[depth] * inputs[depth]);
            outcome.Set(heat, heatMw);
            outcome.Set(lcoh, 0.1 * capitalUsd / (5000 * heatMw));
        });

        var evaluator = model.CreateEvaluator(new InputSet(model) { [depth] = 2 });
        evaluator.Evaluate();
        double? cost = evaluator[lcoh]; // 20 $/MWh
        // end own-model

        // A tenth of 8 M$ a year, for 8 MW over 5000 hours.
        Assert.Equal(20, cost.Value, 1e-12);
    }

    [Fact]
    public void The_ledger_example_gives_the_split_worked_by_hand()
    {
        // begin own-ledger
        var catalogue = new Catalogue();
        var depth = catalogue.Number("depth", "Well depth", "km", byDefault: 2, limits: new(0.5, 6));
        var lcoh = catalogue.LevelizedCost("lcoh", "LCOH", "$/MWh");
        var wells = catalogue.Contributor("wells", "Wells");
        var drilling = catalogue.CapitalCost("drilling", "Drilling", under: wells);
        var workovers = catalogue.YearlyCost("workovers", "Workovers", under: wells);
        var plant = catalogue.CapitalCost("plant", "Heat plant");
        var model = catalogue.ToModel("doublet", (inputs, outcome) =>
        {
            outcome.Book(drilling, 3 * inputs[depth]);
            outcome.Book(workovers, 0.1 * inputs[depth]);
            outcome.Book(plant, 2);

            double perYearly = 1e6 / 40_000; // 1 M$ a year over 40,000 MWh a year
            outcome.Levelize(lcoh, perCapital: 0.1 * perYearly, perYearly);
        });
        // end own-ledger

        var evaluator = model.CreateEvaluator(new InputSet(model));
        evaluator.Evaluate();
        Assert.Equal(
            [("lcoh", 25), ("capital_cost", 8), ("om_cost", 0.2), ("lcoh_wells", 20), ("lcoh_plant", 5)],
            model.Outputs.Except([drilling.Output, workovers.Output, plant.Output])
                .Select(output => (output.Key, Math.Round(evaluator[output].Value, 9))));
    }

    [Fact]
    public void The_scratch_example_records_its_series()
    {
        // begin own-series
        var catalogue = new Catalogue();
        var lifetime = catalogue.Count("lifetime", "Lifetime", "yr", byDefault: 3, limits: new(1, 50));
        var lcoh = catalogue.LevelizedCost("lcoh", "LCOH", "$/MWh");
        var heat = catalogue.Series("annual_heat", "Heat sold", "GWh");
        var model = catalogue.ToModel("cooling-doublet", () =>
        {
            double[] years = new double[50], heatGwh = new double[50];
            return (inputs, outcome) =>
            {
                int life = inputs.Whole(lifetime);
                double totalGwh = 0;
                for (int i = 0; i < life; i++)
                {
                    (years[i], heatGwh[i]) = (i + 1, 40.5 - (0.5 * i));
                    totalGwh += heatGwh[i];
                }

                outcome.Record(heat, years.AsSpan(0, life), heatGwh.AsSpan(0, life));
                outcome.Set(lcoh, 6e6 / (1000 * totalGwh));
            };
        });
        // end own-series

        var evaluator = model.CreateEvaluator(new InputSet(model));
        evaluator.Outcome.Detail = Detail.Profiles;
        evaluator.Evaluate();
        Assert.Equal(50, evaluator[lcoh]);
        Assert.Equal([40.5, 40, 39.5], Assert.Single(evaluator.Outcome.Profiles).Values);
    }

    [Theory]
    [InlineData("own-model")]
    [InlineData("own-ledger")]
    [InlineData("own-series")]
    public void The_page_shows_the_example(string name)
    {
        const int Indent = 8;
        var lines = File.ReadLines(Path.Combine(Repository.Root, "tests/Model.Tests/Own/ManualExampleTests.cs"))
            .Select(line => line.Length > Indent ? line[Indent..] : "")
            .SkipWhile(line => line != $"// begin {name}")
            .TakeWhile(line => line != $"// end {name}");

        GeneratedSection.Holds("own-model.md", name, ["```csharp", .. lines.Skip(1), "```"]);
    }
}
