using System.Globalization;
using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies;

namespace Geotherm.Reports.Tests;

/// <summary>Uses only what is public, as a program that references the packages does.</summary>
public class MonteCarloSampleTests
{
    private static readonly Study Egs = Study.Load(Path.Combine(Repository.Root, "studies", "egs.txt"));
    private static readonly Parameter Gradient = Egs.Input("gradient"), Flow = Egs.Input("flow");
    private static readonly Model.Output Lcoe = Egs.Output("lcoe");

    [Theory]
    [InlineData(Sampling.Random)]
    [InlineData(Sampling.LatinHypercube)]
    [InlineData(Sampling.Sobol)]
    public void Each_sample_is_what_its_inputs_give(Sampling sampling)
    {
        var result = Run(sampling);
        var (gradients, flows, costs) = (result.SamplesOf(Gradient), result.SamplesOf(Flow), result.SamplesOf(Lcoe));
        var function = new ObjectiveFunction(Egs.Case, [Gradient, Flow], [Lcoe]);

        Assert.All(Enumerable.Range(0, result.Samples), sample =>
        {
            function.Evaluate([gradients[sample], flows[sample]]);
            Assert.Equal((function[Lcoe], function.Cause), (costs[sample], result.Causes[sample]));
            Assert.Equal([gradients[sample], flows[sample]], result.InputsAt(sample));
        });
        Assert.Equal(
            [CauseKind.None, CauseKind.OutsideLimits, CauseKind.Infeasible],
            result.Causes.Select(cause => cause.Kind).Distinct().Order());
    }

    [Fact]
    public void Samples_reproduce_the_statistics()
    {
        var result = Run();
        double[] costs = [.. result.SamplesOf(Lcoe).Where(double.IsFinite)];
        var summary = result[Lcoe].Summary;

        Assert.Equal((costs.Length, costs.Min(), costs.Max()), (summary.Count, summary.Min, summary.Max));
        Assert.Equal(costs.Average(), summary.Mean, 1e-9);
        Assert.Equal((double)costs.Count(cost => cost <= 12) / result.Samples, result.Chances[0].Chance);
        Assert.All(result.Failures, failure =>
            Assert.Equal(failure.Samples, result.Causes.Count(cause => cause.Summary == failure.Reason)));
    }

    [Fact]
    public void Samples_are_those_of_the_run_folder()
    {
        using var folder = new ScratchFolder();
        var result = Run();
        ResultWriter.WriteFolder(folder.PathOf("run"), result);
        string[][] rows = [.. File.ReadLines(folder.PathOf("run/samples.csv")).Skip(1).Select(line => line.Split(',', 6))];

        Assert.Equal(result.SamplesOf(Gradient), Column(1));
        Assert.Equal(result.SamplesOf(Flow), Column(2));
        Assert.Equal(result.SamplesOf(Lcoe), Column(3));
        Assert.Equal(result.Causes.Select(cause => cause.Summary), rows.Select(row => row[5].Trim('"')));

        IEnumerable<double> Column(int i) =>
            rows.Select(row => row[i] == "" ? double.NaN : double.Parse(row[i], CultureInfo.InvariantCulture));
    }

    [Fact]
    public void Outputs_and_causes_are_not_copied()
    {
        var result = Run(samples: 20_000);
        long before = GC.GetAllocatedBytesForCurrentThread();

        int count = result.SamplesOf(Lcoe).Count + result.Causes.Count;

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, count);
    }

    [Fact]
    public void What_was_not_sampled_is_refused()
    {
        var result = Run();

        Assert.Contains("npv", Assert.Throws<KeyNotFoundException>(() => result[Egs.Output("npv")]).Message);
        Assert.Throws<KeyNotFoundException>(() => result.SamplesOf(Egs.Output("npv")));
        Assert.Throws<KeyNotFoundException>(() => result.SamplesOf(Egs.Input("depth")));
        Assert.Throws<ArgumentOutOfRangeException>(() => result.InputsAt(result.Samples));
        Assert.Throws<ArgumentException>(() => result.Base.UsedValue(GeothermalModel.Find("getem").Parameters[0]));
    }

    private static MonteCarloResult Run(Sampling sampling = Sampling.Random, int samples = 400) => Egs.Run(new MonteCarloRequest
    {
        Uncertain = [new(Gradient, Distribution.Normal(45, 15)), new(Flow, Distribution.Normal(60, 40))],
        Correlations = [new(Gradient, Flow, 0.3)],
        Targets = [Target.AtMost(Lcoe, 12)],
        Sampling = sampling,
        Samples = samples,
    });
}
