using Geotherm.Model;
using Geotherm.Optimizer;
using static Geotherm.Studies.Tests.Toy;

namespace Geotherm.Studies.Tests.Problems;

public class DesignProblemTests
{
    private static readonly Case Start = new(new InputSet(Toy.Model));

    [Fact]
    public void Scenario_makes_another_case_and_leaves_the_first()
    {
        var changed = Start.With(new Scenario("big and free", new(X, 3), new(Tariff, 2)));

        Assert.Equal((12, 25), (changed.Evaluate().Outputs["cost"], Start.Evaluate().Outputs["cost"]));
        Assert.Equal((3, null), (changed[X], Start[X]));
    }

    [Fact]
    public void Scenario_with_faults_lists_them_all()
    {
        var fault = Assert.Throws<InputException>(() => Start.With(new Scenario("odd", new(X, 30), new(Tariff, 7), new(X, 1))));

        Assert.Equal(
            [DiagnosticCode.RepeatedSetting, DiagnosticCode.BadValue, DiagnosticCode.BadValue],
            fault.Diagnostics.Select(error => error.Code));
        Assert.Contains("in odd, Size of it is 30, but must be between 0.1 and 10 m", fault.Message);
    }

    [Fact]
    public void Function_can_be_given_to_any_optimizer()
    {
        var floor = Constraint.AtLeast(Size, 4);
        var function =
            new DesignProblem(Start, [DesignVariable.Between(X, 1, 10)], [Objective.Minimize(Cost)], floor).CreateFunction();
        var search = Search.Create(Method.Brent, [Variable.Continuous(1, 10)], new SearchOptions());
        for (var points = search.Ask(); points.Count > 0; points = search.Ask())
        {
            search.Tell([.. Enumerable.Range(0, points.Count).Select(i => function.Evaluate(points[i]))]);
        }

        Close.To(4, search.Best.Point[0], 1e-4);
        function.Evaluate(3);
        Assert.Equal((17, 0.25), (function[Cost], function.ExcessOver(floor)));
    }

    [Fact]
    public void Designs_rank_from_feasible_through_broken_limits_to_no_result()
    {
        var function = Toy.Study().Pose().CreateFunction();
        Score[] scores = [function.Evaluate(3), function.Evaluate(7), function.Evaluate(8.5), function.Evaluate(9.4)];

        Assert.Equal([true, true, false, false], scores.Select(score => score.IsFeasible));
        Assert.All(scores.Zip(scores.Skip(1)), pair => Assert.True(pair.First.IsBetterThan(pair.Second)));
        Assert.Equal(TooBig, function.Cause.Finding);
    }

    [Fact]
    public void Parts_that_make_no_sense_cannot_be_made()
    {
        Action[] attempts =
        [
            () =>
                DesignVariable.Between(X, 5, 2), () => DesignVariable.Between(X, 0, 2), () => DesignVariable.Between(X, 1, 2, 3),
            () => DesignVariable.Between(X, 1, double.NaN), () => DesignVariable.Between(Tariff, 1, 2),
            () => DesignVariable.Among(X), () => DesignVariable.Among(Tariff, 3), () => Measure.Percentile(Cost, 100),
            () => Constraint.AtMost(Cost, double.NaN), () => SweepAxis.Between(X, 1, 2, 1), () => TornadoInput.Between(X, 2, 1),
            () => _ = new DesignProblem(Start, [], [Objective.Minimize(Measure.Mean(Cost))]),
        ];

        Assert.All(attempts, attempt => Assert.Throws<InputException>(attempt));
    }
}
