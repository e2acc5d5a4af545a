using MathNet.Numerics.Statistics;

namespace Geotherm.Sensitivity.Tests;

public class SamplingTests
{
    private static readonly Distribution Unit = Distribution.Uniform(0, 1);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(65)]
    [InlineData(1000)]
    [InlineData(4096)]
    public void Latin_hypercube_has_one_sample_in_each_stratum(int count) => Assert.All(
        Columns(new Sampler([Unit, Unit, Unit], 5, Sampling.LatinHypercube, count), count),
        column => Assert.Equal(Enumerable.Range(0, count), column.Select(value => (int)(value * count)).Order()));

    [Theory]
    [InlineData(5)]
    [InlineData(100)]
    public void Latin_hypercube_columns_are_paired_as_by_a_fair_shuffle(int count)
    {
        // Over all pairings, Spearman's coefficient has mean 0 and variance 1 / (n - 1).
        double[] scaled = [.. Enumerable.Range(0, 2000)
            .Select(seed => Columns(new Sampler([Unit, Unit], seed, Sampling.LatinHypercube, count), count))
            .Select(columns => Correlation.Spearman(columns[0], columns[1]) * Math.Sqrt(count - 1))];

        Assert.InRange(scaled.Mean(), -0.08, 0.08);
        Assert.InRange(scaled.Variance(), 0.9, 1.1);
    }

    [Theory]
    [InlineData(Sampling.Random, 0.85, 1.15)]
    [InlineData(Sampling.LatinHypercube, 0, 1)]
    [InlineData(Sampling.Sobol, 0, 1)]
    public void Standard_errors_match_or_bound_the_scatter_over_seeds(Sampling sampling, double least, double most)
    {
        Summary[] runs = [.. Enumerable.Range(0, 300)
            .Select(seed => Columns(new Sampler([Unit, Distribution.Normal(1, 1)], seed, sampling, 500), 500))
            .Select(columns => Summary.Of([.. columns[0].Zip(columns[1], (x, y) => x * y)]))];
        void Check(Func<Summary, double> value, Func<Summary, double> error) =>
            Assert.InRange(runs.Select(value).StandardDeviation() / runs.Average(error), least, most);

        Check(run => run.Mean, run => run.MeanError);
        Check(run => run.StandardDeviation, run => run.StandardDeviationError);
        Check(run => run.Quantile(0.9), run => run.QuantileError(0.9));
    }

    [Theory]
    [InlineData(Sampling.Random)]
    [InlineData(Sampling.LatinHypercube)]
    [InlineData(Sampling.Sobol)]
    public void Correlations_are_achieved_with_ties_too_and_leave_the_distributions_alone(Sampling sampling)
    {
        Distribution[] inputs =
        [
            Distribution.LogNormal(0, 1), Distribution.Pert(0, 1, 5), Distribution.Binomial(1, 0.4),
            Distribution.Binomial(3, 0.5),
        ];
        CorrelatedPair[] pairs = [new(0, 1, 0.7), new(0, 2, -0.5), new(1, 2, -0.4), new(2, 3, 0.45)];
        var copula = GaussianCopula.For(pairs, Profiles(inputs));
        var columns = Columns(new Sampler(inputs, 1, sampling, 30_000) { Copula = copula }, 30_000);

        Assert.All(pairs.Append(new(0, 3, 0)), pair =>
            Assert.Equal(pair.Spearman, Correlation.Spearman(columns[pair.First], columns[pair.Second]), 0.02));
        Assert.All(inputs.Zip(columns), each => Close.To(each.First.Mean, each.Second.Mean(), 0.03));
    }

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(-1, 0.5, -0.5)]
    [InlineData(-0.5, -0.5, -0.5)]
    public void Correlations_at_the_edge_of_the_possible_are_achieved(double ab, double ac, double bc)
    {
        CorrelatedPair[] pairs = [new(0, 1, ab), new(0, 2, ac), new(1, 2, bc)];
        var copula = GaussianCopula.For(pairs, Profiles(Unit, Unit, Unit));
        var columns = Columns(new Sampler([Unit, Unit, Unit], 1, Sampling.Sobol) { Copula = copula }, 16_384);

        Assert.All(pairs, pair =>
            Assert.Equal(pair.Spearman, Correlation.Spearman(columns[pair.First], columns[pair.Second]), 0.02));
    }

    [Fact]
    public void Conflict_is_narrowed_to_the_inputs_at_fault()
    {
        CorrelatedPair[] pairs = [new(0, 1, 0.1), new(1, 2, 0.9), new(1, 4, 0.9), new(2, 4, -0.9), new(3, 4, 0.2)];
        var inputs = Profiles(Unit, Unit, Unit, Unit, Unit);

        Assert.Null(GaussianCopula.For(pairs, inputs));
        Assert.Equal(pairs[1..4], GaussianCopula.Conflict(pairs, inputs));
    }

    [Fact]
    public void Convergence_gives_the_statistics_of_the_first_samples()
    {
        double[] values = [.. Enumerable.Range(1, 50_000).Select(i => (double)i)];

        var steps = Convergence.Of(values, Summary.Of(values));

        Assert.True(steps[0].Samples < 20 && steps[^1].Samples == 50_000);
        Assert.All(steps, step => Assert.Equal((step.Samples + 1) / 2.0, step.P50, 1e-9));
    }

    private static RankProfile[] Profiles(params Distribution[] inputs) =>
        [.. inputs.Select(each => new RankProfile(each.Quantile))];

    private static double[][] Columns(Sampler sampler, int count)
    {
        var row = new double[sampler.Dimensions];
        double[][] columns = [.. row.Select(_ => new double[count])];
        for (int sample = 0; sample < count; sample++)
        {
            sampler.Fill(sample, row);
            for (int i = 0; i < row.Length; i++)
            {
                columns[i][sample] = row[i];
            }
        }

        return columns;
    }
}
