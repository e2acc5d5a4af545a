namespace Geotherm.Model.Tests.Own;

public class OwnModelTests
{
    private readonly Doublet _doublet = new();

    [Fact]
    public void The_outputs_are_those_worked_by_hand()
    {
        // 50 kg/s cooled from 80 to 40 degC give 8 MW, and 8 M$ are spread over 800 GWh.
        var evaluator = _doublet.At();

        Assert.Equal(Status.Ok, evaluator.Evaluate());
        Assert.Equal(8, evaluator[_doublet.Heat].Value, 1e-12);
        Assert.Equal(10, evaluator[_doublet.Cost].Value, 1e-12);
    }

    [Fact]
    public void The_model_describes_itself_as_declared()
    {
        var model = _doublet.Model;

        Assert.Same(_doublet.Cost, model.LevelizedCostOf(new InputSet(model)));
        Assert.Same(_doublet.Depth, model.FindParameter("WELL DEPTH"));
        Assert.Equal([(_doublet.Depth, 1.0, 5.0)], model.DesignRanges.Select(range => (range.Parameter, range.Low, range.High)));
        Assert.Equal([(60.0, 150.0)], model.Guards.Select(guard => (guard.Low, guard.High)));
        Assert.Equal((1, 2), (_doublet.Rig.Min, _doublet.Rig.Max));
    }

    [Fact]
    public void A_refused_design_has_its_reason_and_no_outputs()
    {
        var evaluator = _doublet.At((_doublet.Gradient, 10));

        Assert.Equal(Status.Infeasible, evaluator.Evaluate());
        Assert.Equal("the water is too cold (30 against 40 degC)", evaluator.Reason);
        Assert.Equal(0.25, evaluator.Outcome.Shortfall, 1e-12);
        Assert.Null(evaluator[_doublet.Cost]);
    }

    [Fact]
    public void An_input_with_no_default_must_be_given()
    {
        var evaluator = _doublet.Model.CreateEvaluator(new InputSet(_doublet.Model));

        Assert.Equal(Status.Error, evaluator.Evaluate());
        Assert.Equal("Flow is not given, and it has no default", evaluator.Reason);
    }

    [Fact]
    public void A_derived_default_serves_until_a_value_is_given()
    {
        var catalogue = new Catalogue();
        var price = catalogue.Number("price", "Price", "$/MWh", byDefault: null, limits: new(0, 100));
        var (cost, isGiven) = (catalogue.LevelizedCost("lcoh", "LCOH", "$/MWh"), catalogue.Output("given", "Given", ""));
        var model = catalogue.ToModel("derived", (inputs, outcome) =>
        {
            outcome.Set(cost, inputs.Or(price, 7));
            outcome.Set(isGiven, inputs.IsGiven(price) ? 1 : 0);
        });
        var evaluator = model.CreateEvaluator(new InputSet(model));

        evaluator.Evaluate();
        Assert.Equal((7, 0), (evaluator[cost], evaluator[isGiven]));
        evaluator.Inputs[price] = 9;
        evaluator.Evaluate();
        Assert.Equal((9, 1), (evaluator[cost], evaluator[isGiven]));
    }

    [Fact]
    public void An_optional_output_is_missing_where_it_is_not_set_whatever_came_before()
    {
        var evaluator = _doublet.At((_doublet.Flow, 100));
        evaluator.Evaluate();
        Assert.Equal(6, evaluator[_doublet.Surplus].Value, 1e-12);

        evaluator.Inputs[_doublet.Flow] = 50;
        Assert.Equal(Status.Ok, evaluator.Evaluate());
        Assert.Null(evaluator[_doublet.Surplus]);
    }

    [Fact]
    public void A_caution_leaves_the_result_standing()
    {
        var evaluator = _doublet.At((_doublet.Depth, 4));

        Assert.Equal(Status.Ok, evaluator.Evaluate());
        Assert.Equal("a small rig is slow at this depth (4 km)", Assert.Single(evaluator.Outcome.Notices.ToArray()).Text);
    }

    [Fact]
    public void A_guard_spans_all_the_values_checked_and_a_series_is_kept_only_on_request()
    {
        var evaluator = _doublet.At((_doublet.Cools, 1), (_doublet.Lifetime, 3));
        evaluator.Evaluate();
        Assert.Equal(new Extent(78, 80), evaluator.Outcome.ExtentOf(_doublet.Fitted));
        Assert.Empty(evaluator.Outcome.Profiles);

        evaluator.Outcome.Detail = Detail.Profiles;
        evaluator.Evaluate();
        Assert.Equal([80, 79, 78], Assert.Single(evaluator.Outcome.Profiles).Values);
    }

    [Fact]
    public void An_evaluation_allocates_nothing()
    {
        foreach (var evaluator in new[] { _doublet.At((_doublet.Depth, 4)), _doublet.At((_doublet.Gradient, 10)) })
        {
            evaluator.Evaluate();
            AnyModel.AssertNoAllocation(evaluator);
        }
    }

    [Fact]
    public void Each_evaluator_has_scratch_space_of_its_own()
    {
        var catalogue = new Catalogue();
        var calls = catalogue.LevelizedCost("calls", "Calls", "");
        var model = catalogue.ToModel("counter", () =>
        {
            int count = 0;
            return (_, outcome) => outcome.Set(calls, ++count);
        });
        Evaluator first = model.CreateEvaluator(new InputSet(model)), second = model.CreateEvaluator(new InputSet(model));

        Array.ForEach([first, first, second], evaluator => evaluator.Evaluate());

        Assert.Equal((2, 1), (first[calls], second[calls]));
    }
}
