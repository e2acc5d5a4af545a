using Geotherm.Model;

namespace Geotherm.Studies.Tests.Analyses;

/// <summary>A user's own model may do what no built-in one does.</summary>
public class OddModelTests
{
    private readonly Catalogue _catalogue = new();
    private readonly Parameter _x;
    private readonly Output _cost;

    public OddModelTests() =>
        (_x, _cost) = (_catalogue.Number("x", "X", "", 2, new(0, 6)), _catalogue.LevelizedCost("cost", "Cost", "$"));

    [Fact]
    public void Series_with_a_gap_is_left_out_and_the_result_stands()
    {
        var series = _catalogue.Series("rise", "Rise", "");

        var result = StudyOf(outcome => outcome.Record(series, [1, 2], [double.NaN, 2])).Simulate();

        Assert.Equal(3, result[_cost]);
        Assert.Contains("the series rise is left out", Assert.Single(result.Warnings));
    }

    [Fact]
    public void More_limits_than_a_search_can_tell_apart_are_refused()
    {
        Guard[] guards = [.. Enumerable.Range(0, 70).Select(i => _catalogue.Guard($"g{i}", "", new(0, 9), "why"))];
        var study = StudyOf(outcome => Array.ForEach(guards, guard => outcome.Check(guard, 1)));

        var fault = Assert.Throws<InputException>(() => new DesignProblem(study.Case, [DesignVariable.Between(_x, 1, 2)], []));

        Assert.Equal(DiagnosticCode.TooLarge, Assert.Single(fault.Diagnostics).Code);
    }

    private Study StudyOf(Action<ModelOutcome> more) => StudyBuilder.For(_catalogue.ToModel("odd", (inputs, outcome) =>
    {
        outcome.Set(_cost, 1 + inputs[_x]);
        more(outcome);
    })).Build();
}
