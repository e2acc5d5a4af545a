namespace Geotherm.Model.Tests;

public class EvaluatorTests
{
    private static readonly GeothermalModel Geophires = GeothermalModel.Find("geophires"), Getem = GeothermalModel.Find("getem");

    [Fact]
    public void Output_of_another_model_is_refused()
    {
        var evaluator = Getem.CreateEvaluator(new InputSet(Getem));
        evaluator.Evaluate();

        Assert.All(Geophires.Outputs, output => Assert.Throws<ArgumentException>(() => evaluator[output]));
        Assert.Throws<ArgumentException>(() => evaluator.ComputeOnly([Geophires.FindOutput("lcoe")]));
    }

    [Fact]
    public void Nothing_has_a_value_before_the_first_evaluation() => Assert.All(
        GeothermalModel.Names.Select(GeothermalModel.Find),
        model => Assert.All(model.Outputs, output => Assert.Null(model.CreateEvaluator(new InputSet(model))[output])));

    [Fact]
    public void Irr_of_a_project_that_only_loses_is_shown_as_0_and_known_to_be_missing()
    {
        var evaluator =
            Geophires.CreateEvaluator(new InputSet(Geophires) { [Geophires.FindParameter("electricity_sale_price")] = 0 });

        Assert.Equal(Status.Ok, evaluator.Evaluate());
        Assert.Equal((0, true), (evaluator[Geophires.FindOutput("irr")], evaluator.IsMissing(Geophires.FindOutput("irr"))));
        Assert.False(evaluator.IsMissing(Geophires.FindOutput("npv")));
    }

    [Theory]
    [InlineData("geophires", "profile_file", "needs two columns", new[] { 180.0, 170 })]
    [InlineData("geophires", "profile_file", "equal length", new[] { 0.0, 30 }, new[] { 180.0 })]
    [InlineData("geophires", "profile_file", "years that rise", new[] { 30.0, 0 }, new[] { 180.0, 170 })]
    [InlineData("geophires", "profile_file", "finite", new[] { 0.0, 30 }, new[] { 180.0, double.NaN })]
    [InlineData("geophires", "profile", "needs one column")]
    [InlineData("geophires", "SUTRA Heat Budget File Name", "Target Heat", new[] { 1.0 })]
    [InlineData("geophires", "depth", "a single value", new[] { 1.0 })]
    [InlineData("getem", "price_index_file", "needs three columns", new[] { 1.0 })]
    public void Table_of_the_wrong_form_is_refused_as_it_is_given(
        string name, string key, string cause, params double[][] columns)
    {
        var model = GeothermalModel.Find(name);

        var refusal =
            Assert.Throws<ArgumentException>(() => new InputSet(model).SetTable(model.FindParameter(key), new(columns)));

        Assert.Contains(cause, refusal.Message);
    }
}
