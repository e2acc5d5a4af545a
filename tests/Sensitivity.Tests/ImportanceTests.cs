using MathNet.Numerics.Distributions;

namespace Geotherm.Sensitivity.Tests;

public class ImportanceTests
{
    internal static double[][] Normals(int inputs, int count, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, inputs).Select(_ => Normal.Samples(random, 0, 1).Take(count).ToArray())];
    }

    private static ImportanceMeasure[] All(InputImportance input) => [input.Spearman, input.Regression, input.Pawn, input.Delta];

    [Theory]
    [InlineData(0.3)]
    [InlineData(0.6)]
    [InlineData(-0.9)]
    public void Measures_match_a_linear_Gaussian_model(double rho)
    {
        double rest = Math.Sqrt(1 - (rho * rho));
        double[][] x = Normals(2, 20_000, 1);
        var found = Importance.Of(x, [.. x[0].Zip(x[1], (a, b) => (rho * a) + (rest * b))]);

        // Both by quadrature of their definitions; PAWN over ten classes of equal probability.
        double[] grid = [.. Enumerable.Range(-300, 601).Select(i => i * 0.02)];
        double[] given = [.. Enumerable.Range(0, 200).Select(i => rho * Normal.InvCDF(0, 1, (i + 0.5) / 200))];
        double delta = given.Average(mean => 0.01 * grid.Sum(y => Math.Abs(Normal.PDF(mean, rest, y) - Normal.PDF(0, 1, y))));
        double[] distances =
        [
            .. given.Chunk(20)
                .Select(means => grid.Max(y => Math.Abs(means.Average(mean => Normal.CDF(mean, rest, y)) - Normal.CDF(0, 1, y))))
                    .Order(),
        ];

        Close.To(6 / Math.PI * Math.Asin(rho / 2), found.Inputs[0].Spearman.Value, 0, 0.02);
        Close.To(rho, found.Inputs[0].Regression.Value, 0, 0.015);
        Close.To(delta, found.Inputs[0].Delta.Value, 0, 0.02);
        Close.To((distances[4] + distances[5]) / 2, found.Inputs[0].Pawn.Value, 0, 0.025);
        Close.To(1, found.RSquared, 1e-6);
        Assert.DoesNotContain(All(found.Inputs[0]), measure => measure.IsNoise);
    }

    [Theory]
    [InlineData(50)]
    [InlineData(1000)]
    public void An_idle_input_is_called_noise(int count)
    {
        int[] alarms = new int[4];
        for (int seed = 0; seed < 50; seed++)
        {
            double[][] x = Normals(11, count, seed);
            x[1] = Array.ConvertAll(x[1], Math.Round);
            foreach (var (i, measure) in Importance.Of(x[1..], x[0]).Inputs.SelectMany(input => All(input).Index()))
            {
                alarms[i] += measure.IsNoise ? 0 : 1;
            }
        }

        Assert.All(alarms, outOf500 => Assert.InRange(outOf500, 0, 10));
    }

    [Fact]
    public void Delta_and_PAWN_see_an_effect_that_is_not_monotonic()
    {
        double[][] x = Normals(2, 5000, 2);
        var found = Importance.Of(x, [.. x[0].Zip(x[1], (a, b) => (a * a) + (0.2 * b))]);
        Assert.True(found.RSquared < 0.1 && found.Inputs[0].Spearman.IsNoise);
        Assert.True(found.Inputs[0].Delta.Value > 0.5 && found.Inputs[0].Pawn.Value > 0.3);
    }

    [Fact]
    public void Regression_tells_a_cause_from_its_correlate()
    {
        double[][] x = Normals(2, 5000, 3);
        var correlate = Importance.Of([x[0], [.. x[0].Zip(x[1], (a, b) => a + b)]], x[0]).Inputs[1];
        Assert.True(correlate is { Spearman.Value: > 0.6, Regression.IsNoise: true, IsCollinear: false });
    }

    [Fact]
    public void Ties_constants_copies_and_gaps_never_give_NaN()
    {
        double[] coin = [.. Enumerable.Range(0, 1000).Select(i => (double)(i % 2))];
        var found =
            Importance.Of([coin, coin, new double[1000]], [.. coin.Select((side, i) => i < 100 ? double.NaN : side * 1e200)]);
        Assert.Equal(900, found.Count);
        Assert.All(found.Inputs.SelectMany(All), measure => Assert.True(double.IsFinite(measure.Value + measure.NoiseFloor)));
        Assert.Equal([true, true, false], found.Inputs.Select(input => input.IsCollinear));
        Close.To(1, found.Inputs[0].Spearman.Value, 1e-12);
        Close.To(0.5, found.Inputs[0].Delta.Value, 0.02);
        Assert.All(All(found.Inputs[2]), measure => Assert.True(measure.IsNoise));
        Assert.True(Importance.Of([coin], new double[1000]).IsConstant);
        Assert.Null(Importance.Of([coin[..5]], coin.AsSpan(0, 5)));
    }
}
