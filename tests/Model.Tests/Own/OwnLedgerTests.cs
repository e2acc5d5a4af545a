namespace Geotherm.Model.Tests.Own;

public class OwnLedgerTests
{
    private readonly Catalogue _catalogue = new();
    private readonly Output _cost;

    public OwnLedgerTests() => _cost = _catalogue.LevelizedCost("lcoh", "LCOH", "$/MWh");

    [Fact]
    public void Totals_items_and_parts_are_those_worked_by_hand()
    {
        var wells = _catalogue.Contributor("wells", "Wells");
        _catalogue.Contributor("unused", "Unused");
        CostItem drilling = _catalogue.CapitalCost("drilling", "Drilling", wells),
            plant = _catalogue.CapitalCost("plant", "Plant");
        CostItem upkeep = _catalogue.YearlyCost("upkeep", "Upkeep", wells), water = _catalogue.YearlyCost("water", "Water");
        var evaluator = Evaluate((_, outcome) =>
        {
            outcome.Book(drilling, 6);
            outcome.Book(plant, 2);
            outcome.Book(drilling, 8);
            outcome.Book(upkeep, outcome.CapitalCost / 32);
            outcome.Book(water, -0.0 * outcome.YearlyCost);
            outcome.Levelize(_cost, perCapital: 2, perYearly: 20);
        });

        Assert.Equal(
            [("lcoh", 42), ("drilling", 14), ("plant", 2), ("upkeep", 0.5), ("water", 0), ("capital_cost", 16), ("om_cost", 0.5),
                ("lcoh_wells", 38), ("lcoh_unused", null), ("lcoh_plant", 4), ("lcoh_water", 0), ],
            evaluator.Inputs.Model.Outputs.Select(output => (output.Key, evaluator[output])));
    }

    [Fact]
    public void An_author_who_declares_a_total_keeps_it()
    {
        var (total, wells) = (_catalogue.Output("capital_cost", "With fees", "M$"), _catalogue.CapitalCost("wells", "Wells"));
        var evaluator = Evaluate((_, outcome) =>
        {
            outcome.Book(wells, 6);
            outcome.Set(total, outcome.CapitalCost + 1);
            outcome.Levelize(_cost, 1, 1);
        });

        Assert.Equal(7, evaluator[total]);
        Assert.Null(evaluator.Inputs.Model.FindOutput("om_cost"));
    }

    [Fact]
    public void An_amount_that_is_no_number_is_a_verdict()
    {
        var wells = _catalogue.CapitalCost("wells", "Wells");
        var evaluator = Evaluate((_, outcome) =>
        {
            outcome.Book(wells, double.NaN);
            outcome.Set(_cost, 1);
        });

        Assert.Contains("no finite result", evaluator.Reason);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_parts_of_any_ledger_add_up_to_each_cost_with_no_allocation(int seed)
    {
        var random = new Random(seed);
        var second = _catalogue.LevelizedCost("lcoe", "LCOE", "cents/kWh");
        Contributor?[] headings = [null, _catalogue.Contributor("a", "A"), _catalogue.Contributor("b", "B")];
        CostItem[] items =
        [
            .. Enumerable.Range(0, 12).Select(i => random.Next(2) == 0
                ? _catalogue.CapitalCost($"item{i}", $"Item {i}", headings[random.Next(3)])
                : _catalogue.YearlyCost($"item{i}", $"Item {i}", headings[random.Next(3)])),
        ];
        var evaluator = Evaluate((_, outcome) =>
        {
            foreach (var item in items)
            {
                outcome.Book(item, (10 * random.NextDouble()) - 1);
            }

            outcome.Levelize(_cost, random.NextDouble(), random.NextDouble());
            outcome.Levelize(second, random.NextDouble(), random.NextDouble());
        });

        Assert.InRange(Enumerable.Range(0, 100).Count(_ => AnyModel.AssertSound(evaluator, $"seed {seed}")), 90, 100);
        AnyModel.AssertNoAllocation(evaluator);
    }

    private Evaluator Evaluate(ModelFunction function)
    {
        var model = _catalogue.ToModel("mine", function);
        var evaluator = model.CreateEvaluator(new InputSet(model));
        evaluator.Evaluate();
        return evaluator;
    }
}
