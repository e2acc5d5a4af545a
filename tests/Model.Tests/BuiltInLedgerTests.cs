using Geotherm.Model.Geophires;

namespace Geotherm.Model.Tests;

public class BuiltInLedgerTests
{
    private const int Cases = 200;

    [Theory]
    [InlineData("geophires", "")]
    [InlineData("geophires", "end_use=31")]
    [InlineData("geophires", "end_use=2 plant=5")]
    [InlineData("geophires", "economic_model=5 grants=3 annual_fees=0.1 addon_capex_1=2")]
    [InlineData("geophires", "fixed_capital_cost=40 fixed_om_cost=1 tax_relief=0.2 investment_tax_credit=0.3")]
    [InlineData("geophires-v1", "")]
    [InlineData("geophires-v1", "end_use=51")]
    [InlineData("getem", "")]
    [InlineData("district-heating", "")]
    [InlineData("district-heating", "resource=2")]
    public void The_parts_add_up_to_each_levelized_cost(string model, string inputs) =>
        Assert.InRange(Near(model, inputs).Count(each => AnyModel.AssertSound(each, $"{model} {inputs}")), Cases / 2, Cases);

    [Theory]
    [InlineData("geophires")]
    [InlineData("geophires-v1")]
    [InlineData("district-heating")]
    public void The_capital_items_add_up_to_the_capital_cost(string name)
    {
        var model = GeothermalModel.Find(name);
        var shown = model.Catalogue.CostItems.Where(item => item is { Kind: CostKind.Capital, ShownAs: not null }).ToList();

        Assert.All(
            Near(name, "").Where(evaluator => evaluator.Evaluate() == Status.Ok),
            evaluator => Close.To(
                evaluator[model.FindOutput("capital_cost")].Value, shown.Sum(item => evaluator[item.Output] ?? 0), 1e-14));
    }

    [Fact]
    public void An_item_added_to_a_copy_of_a_catalogue_gets_its_parts_and_moves_no_slot()
    {
        var (plain, copy) = (GeophiresModel.Instance, GeophiresModel.Instance.Catalogue.Copy());
        copy.YearlyCost("insurance", "Insurance");

        var extended = GeophiresModel.With(copy);

        Assert.Equal(plain.Outputs, extended.Outputs.Take(plain.Outputs.Count));
        Assert.Equal(
            ["insurance", "lcoe_insurance", "lcoh_insurance", "lcoc_insurance", "corrected_lcoh_insurance"],
            extended.Outputs.Skip(plain.Outputs.Count).Select(output => output.Key));
        Assert.True(AnyModel.AssertSound(extended.CreateEvaluator(new InputSet(extended)), "with nothing booked"));
    }

    /// <summary>One evaluator, with a fifth of the numbers moved by up to a fifth from their defaults in each case.</summary>
    private static IEnumerable<Evaluator> Near(string name, string given)
    {
        var (model, random) = (GeothermalModel.Find(name), new Random(1));
        var evaluator = model.CreateEvaluator(new InputSet(model));
        var numbers = model.Parameters.Where(each => each is { Kind: ParameterKind.Number, IsSetting: false, Default: > 0 });
        for (int i = 0; i < Cases; i++)
        {
            foreach (var parameter in numbers)
            {
                double value = parameter.DefaultOrNaN * (0.8 + (0.4 * random.NextDouble()));
                evaluator.Inputs[parameter] = random.Next(5) == 0 && parameter.Allows(value) ? value : null;
            }

            foreach (string[] pair in given.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(text => text.Split('=')))
            {
                evaluator.Inputs[model.FindParameter(pair[0])] = double.Parse(pair[1]);
            }

            yield return evaluator;
        }
    }
}
