using System.Globalization;
using System.Text.RegularExpressions;
using Geotherm.Model;
using Xunit.Abstractions;

namespace Geotherm.Studies.Tests.Agreement;

public class GeophiresAgreementTests(ITestOutputHelper log)
{
    private const double Tolerance = 1e-3;

    // A smaller figure is judged as if it had this size, in its own unit: 10 kW, 10,000 $ or 0.01%.
    private const double NearZero = 0.01;

    private static readonly ReferenceCase[] Core = ReferenceCase.Load("geophires-core.jsonl");

    [Fact]
    public void Every_output_of_the_core_cases_agrees()
    {
        Assert.Equal(300, Core.Length);
        AssertSmall(
            from reference in Core
            let result = reference.Simulate()
            from output in reference.Outputs
            select new Error(output.Key, reference.Id, Relative(output.Value, ValueOf(result, output.Key))));
    }

    [Fact]
    public void Every_output_of_the_extended_cases_agrees()
    {
        var cases = ReferenceCase.Load("geophires-extended.jsonl");
        Assert.Equal(100, cases.Length);
        AssertSmall(
            from reference in cases
            let result = reference.Simulate()
            from output in reference.Outputs
            select new Error(output.Key, reference.Id, Relative(output.Value, ValueOf(result, output.Key))));
    }

    [Fact]
    public void Every_series_of_the_core_cases_agrees()
    {
        ReferenceCase[] withSeries = [.. Core.Where(reference => reference.Series is not null)];
        Assert.Equal(40, withSeries.Length);
        AssertSmall(
            from reference in withSeries
            let result = reference.Simulate()
            from series in reference.Series
            where series.Key != "annual_pumping_kwh" // Not an output; it enters om_cost and lcoh.
            select new Error(series.Key, reference.Id, SeriesError(result, series.Key, series.Value)));
    }

    [Theory]
    [InlineData("drawdown", 9.46805)]
    [InlineData("fractures", 8.98770)]
    public void The_benchmark_cases_agree(string name, double lcoe) =>
        Close.To(lcoe, ValueOf(ReferenceCase.Simulate(Repository.Data($"bench/{name}.txt")), "lcoe"), 1e-5);

    [SharedTheory]
    [InlineData("example1")]
    [InlineData("example2")]
    [InlineData("example3")]
    [InlineData("example4")]
    [InlineData("example5")]
    [InlineData("example8")]
    [InlineData("example9")]
    [InlineData("example_SHR-1")]
    [InlineData("example_SHR-2")]
    [InlineData("example_multiple_gradients")]
    public void An_example_of_GEOPHIRES_X_gives_the_figures_in_its_report(string name)
    {
        string stem = Repository.Shared($"reference/geophires-x-examples/{name}");
        var result = ReferenceCase.Simulate(stem + ".txt");
        var printed = Regex.Matches(File.ReadAllText(stem + ".out"), @"(?m)^ +(.* breakeven price.*|Project NPV): +(\S+)");
        Assert.InRange(printed.Count, 2, 3);
        foreach (Match line in printed)
        {
            string label = line.Groups[1].Value;
            Close.To(double.Parse(line.Groups[2].Value, CultureInfo.InvariantCulture), ValueOf(result, label), 0, 0.005, label);
        }
    }

    [Fact]
    public void No_unviable_case_yields_a_negative_or_undefined_cost()
    {
        var cases = ReferenceCase.Load("geophires-unviable.jsonl");
        Assert.Equal(25, cases.Length);
        foreach (var reference in cases)
        {
            try
            {
                var result = reference.Simulate();
                double? cost = result[result.Inputs.Model.LevelizedCostOf(result.Inputs)];
                log.WriteLine($"{reference.Id}: {cost}{result.Reason}");
                Assert.True(result.Reason is null ? cost > 0 : cost is null, reference.Id);
                Assert.False(ValueOf(result, "lcoh") <= 0, reference.Id);

                // GEOPHIRES-X fails on three sound kinds of case: an omitted depth, 600 °C after a rounding error of its own,
                // and add-ons with several construction years, whose report it cannot write.
                bool isSound = !reference.Input.Contains("Reservoir Depth")
                    || reference.Id is "unviable-009" or "unviable-013" or "unviable-022";
                Assert.True(cost is null || isSound, reference.Id);
            }
            catch (InputException refusal)
            {
                log.WriteLine($"{reference.Id}: {refusal.Message}");
            }
        }
    }

    private static double ValueOf(Evaluator result, string name) => result[result.Inputs.Model.FindOutput(name)] ?? double.NaN;

    private static double Relative(double expected, double actual) =>
        Math.Abs(actual - expected) / Math.Max(Math.Abs(expected), NearZero);

    /// <summary>The worst error of a time series against its largest value; for yearly energies, that of their mean.</summary>
    private static double SeriesError(Evaluator result, string key, double[] expected)
    {
        if (key.StartsWith("annual_", StringComparison.Ordinal))
        {
            string output = key == "annual_heat_kwh" ? "annual_heat" : key.Replace("_kwh", "_electricity");
            return Relative(expected.Average() / 1e6, ValueOf(result, output));
        }

        var profiles = result.Outcome.Profiles;
        var actual = key == "time"
            ? profiles[0].Years
            : profiles.Single(p => p.Key == key.Replace("_produced", "_output")).Values;
        Assert.Equal(expected.Length, actual.Count);
        double worst = expected.Zip(actual, (a, b) => Math.Abs(a - b)).Aggregate(Math.Max);
        return worst / Math.Max(expected.Max(Math.Abs), NearZero);
    }

    private void AssertSmall(IEnumerable<Error> found)
    {
        Error[] errors = [.. found];
        foreach (var group in errors.GroupBy(error => error.Key))
        {
            var worst = group.MaxBy(error => error.Size);
            log.WriteLine($"{worst.Key}: worst of {group.Count()} is {worst.Size:0.0e0}, in {worst.Case}");
        }

        Assert.DoesNotContain(errors, error => !(error.Size <= Tolerance));
    }

    private sealed record Error(string Key, string Case, double Size);
}
