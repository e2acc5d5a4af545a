using CsCheck;
using Geotherm.Model;
using static Geotherm.Studies.Tests.Toy;

namespace Geotherm.Studies.Tests.Problems;

public class ObjectiveFunctionTests
{
    private readonly ObjectiveFunction _function = new(Toy.Study().Case, [X, A], [Cost], [Growth]);

    public static TheoryData<string> Cases =>
    [
        "tests/data/bench/drawdown.txt", "tests/data/bench/fractures.txt", "tests/data/bench/single-loop.txt",
        "studies/egs-ppa.toml", "studies/geophires-v1/case1-heat.toml", "getem", "geophires-v1", "district-heating",
    ];

    [Fact]
    public void Gives_the_closed_form_whatever_came_before() =>
        Gen.Select(Gen.Double[0.1, 10], Gen.Double[1, 1000]).Sample((x, a) =>
        {
            Assert.Equal(x > 9 ? Status.Infeasible : Status.Ok, _function.Evaluate(x, a));
            Assert.Equal(x > 9 ? double.NaN : (a / x) + (2 * x) + 5, _function[Cost]);
            Assert.Equal(x > 9 ? [] : [0, x, 2 * x], _function.ValuesOf(Growth).ToArray());
        }, seed: "0000000000aa", threads: 1);

    [Fact]
    public void Failure_has_a_cause_that_can_be_counted_and_a_reason_with_its_numbers()
    {
        _function.Evaluate(9.25, 18);
        var (cause, reason) = (_function.Cause, _function.Reason);
        _function.Evaluate(9.5, 18);

        Assert.Equal((CauseKind.Infeasible, TooBig, "it does not fit (9.25 m)"), (cause.Kind, cause.Finding, reason));
        Assert.Equal(cause, _function.Cause);
        _function.Evaluate(3, 18);
        Assert.Equal((CauseKind.None, null), (_function.Cause.Kind, _function.Reason));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void Value_that_the_input_does_not_allow_leaves_nothing_of_the_last_result(double a)
    {
        _function.Evaluate(3, 18);

        Assert.Equal(Status.Infeasible, _function.Evaluate(3, a));
        Assert.Equal((CauseKind.OutsideLimits, A), (_function.Cause.Kind, _function.Cause.Input));
        Assert.Equal((double.NaN, double.NaN, 0),
            (_function[Cost], _function.ExcessOver(Tested), _function.YearsOf(Growth).Length));
    }

    [Theory]
    [InlineData(8.5, 0.5)]
    [InlineData(0.25, 0.25)]
    [InlineData(7, -1)]
    public void Guard_is_a_number(double x, double excess)
    {
        _function.Evaluate(x, 18);

        Assert.Equal(excess, _function.ExcessOver(Tested));
    }

    [Fact]
    public void Ties_follow_the_values()
    {
        var start = Builder().With("ties", "b", "a/2").Build().Case;
        var function = new ObjectiveFunction(start, [A], [Cost]);
        function.Evaluate(10);

        Assert.Equal(10 + 5 + 5, function[Cost]);
        Assert.Contains("is tied", Assert.Throws<InputException>(() => new ObjectiveFunction(start, [B], [Cost])).Message);
    }

    [Fact]
    public void Misuse_is_refused_by_name()
    {
        var egs = Study.Load(Repository.Data("bench/drawdown.txt"));
        var lcoeOnly = new ObjectiveFunction(egs.Case, [], [egs.Output("lcoe")]);

        Assert.Contains("2 values (x, a)", Assert.Throws<ArgumentException>(() => _function.Evaluate(1)).Message);
        Assert.Contains("irr", Assert.Throws<ArgumentException>(() => lcoeOnly[egs.Output("irr")]).Message);
        Assert.Contains("cost", Assert.Throws<ArgumentException>(() => lcoeOnly[Cost]).Message);
        Assert.Throws<ArgumentException>(() => lcoeOnly.ExcessOver(Tested));
        Assert.Throws<ArgumentException>(() => lcoeOnly.ValuesOf(egs.Model.Series[0]).Length);
        Assert.Throws<ArgumentException>(() => new ObjectiveFunction(egs.Case, [X], []));
        Assert.Throws<ArgumentException>(() => new ObjectiveFunction(egs.Case, [], [], [Growth]));
        Assert.Throws<InputException>(() => new ObjectiveFunction(Toy.Study().Case, [X, X], []));
        Assert.Contains("Did you mean \"depth\"", Assert.Throws<InputException>(() => egs.Input("depht")).Message);
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Gives_what_a_simulation_gives_and_allocates_nothing(string name)
    {
        var study = GeothermalModel.Find(name) is { } model
            ? StudyBuilder.For(model).Build()
            : Study.Load(Path.Combine(Repository.Root, name));
        var (flow, whole) = (study.Input("flow"), study.Simulate());
        var function = new ObjectiveFunction(study.Case, [flow], study.Model.Outputs, study.Model.Series);
        double own = whole.ValueOf(flow).Value;
        function.Evaluate(1.01 * own);

        long before = GC.GetAllocatedBytesForCurrentThread();
        function.Evaluate(own);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        Assert.All(study.Model.Outputs, output => Assert.Equal(whole[output] ?? double.NaN, function[output]));
        Assert.Equal(whole.Profiles.Count, study.Model.Series.Count(series => !function.ValuesOf(series).IsEmpty));
        Assert.All(whole.Profiles, profile =>
        {
            Assert.Equal(profile.Values, function.ValuesOf(study.Model.FindSeries(profile.Key)).ToArray());
            Assert.Equal(profile.Years, function.YearsOf(study.Model.FindSeries(profile.Key)).ToArray());
        });
    }
}
