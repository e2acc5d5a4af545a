using Peer = MathNet.Numerics.Distributions;

namespace Geotherm.Sensitivity.Tests;

public class DistributionTests
{
    private const double Infinity = double.PositiveInfinity;

    // Each with its distribution function and mean, from MathNet's own classes or in closed form.
    private static readonly Dictionary<string, (Distribution Ours, Func<double, double> Cumulative, double Mean)> Cases = new()
    {
        ["uniform"] = (Distribution.Uniform(2, 6), x => (x - 2) / 4, 4),
        ["normal"] = (Distribution.Normal(50, 5), x => Peer.Normal.CDF(50, 5, x), 50),
        ["lognormal"] = (Distribution.LogNormal(1, 0.5), x => Peer.LogNormal.CDF(1, 0.5, x), Math.Exp(1.125)),
        ["triangular"] = (Distribution.Triangular(45, 55, 80), x => Peer.Triangular.CDF(45, 80, 55, x), 60),
        ["falling ramp"] = (Distribution.Triangular(0, 0, 1), x => 1 - ((1 - x) * (1 - x)), 1.0 / 3),
        ["rising ramp"] = (Distribution.Triangular(0, 1, 1), x => x * x, 2.0 / 3),
        ["pert"] = (Distribution.Pert(0, 1, 4), x => Peer.Beta.CDF(2, 4, x / 4), 8.0 / 6),
        ["arcsine"] = (Distribution.Beta(0.5, 0.5, 1, 3), x => 2 / Math.PI * Math.Asin(Math.Sqrt((x - 1) / 2)), 2),
        ["half normal"] = (
            Distribution.Normal(0, 1).Truncate(0, Infinity), x => (2 * Peer.Normal.CDF(0, 1, x)) - 1, Math.Sqrt(2 / Math.PI)),
        ["cut ramp"] = (Distribution.Triangular(0, 3, 3).Truncate(1, 9).Truncate(0, 2), x => ((x * x) - 1) / 3, 14.0 / 9),
        ["cut beta"] = (Distribution.Beta(3, 1, 0, 2).Truncate(-Infinity, 1), x => x * x * x, 0.75),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory, MemberData(nameof(Names))]
    public void Draws_pass_the_Kolmogorov_Smirnov_test(string name)
    {
        double[] draws = [.. Draw(Cases[name].Ours, 50_000).Order()];
        double gap = draws.Select((x, i) => Math.Abs(Cases[name].Cumulative(x) - ((i + 0.5) / draws.Length))).Max();

        // The critical value at the 0.1% level.
        Assert.InRange(gap + (0.5 / draws.Length), 0, 1.95 / Math.Sqrt(draws.Length));
    }

    [Theory, MemberData(nameof(Names))]
    public void Quantile_cumulative_and_mean_match_the_closed_forms(string name)
    {
        var (ours, cumulative, mean) = Cases[name];
        Close.To(mean, ours.Mean, 1e-7);
        foreach (double p in new[] { 0.001, 0.1, 0.5, 0.77, 0.999 })
        {
            Close.To(p, cumulative(ours.Quantile(p)), 1e-6);
            Close.To(p, ours.Cumulative(ours.Quantile(p)), 1e-6);
        }

        Assert.True(double.IsFinite(ours.Quantile(Math.BitDecrement(1)) - ours.Quantile(1e-300)));
    }

    [Fact]
    public void Tabulated_beta_quantile_is_accurate_for_every_allowed_shape()
    {
        double[] shapes = [0.1, 0.4, 1, 2.5, 30, 1e4];
        foreach (var (alpha, beta) in shapes.SelectMany(alpha => shapes.Select(beta => (alpha, beta))))
        {
            var ours = Distribution.Beta(alpha, beta, 0, 1);
            Assert.InRange(ours.Quantile(1e-16), 0, ours.Quantile(1 - 1e-16));
            for (double p = 0.0005; p < 1; p += 0.009)
            {
                // Next to 1, neighbouring doubles differ in probability.
                double x = ours.Quantile(p);
                double below = Peer.Beta.CDF(alpha, beta, Math.BitDecrement(x));
                Assert.InRange(p, below - 1e-6, Peer.Beta.CDF(alpha, beta, Math.BitIncrement(x)) + 1e-6);
            }
        }
    }

    [Fact]
    public void Discrete_draws_pass_the_chi_squared_test()
    {
        AssertShares(Distribution.Binomial(3, 0.2), [0, 1, 2, 3], [0.512, 0.384, 0.096, 0.008]);
        AssertShares(Distribution.Binomial(4, 0.5).Truncate(1, 3), [1, 2, 3], [4.0 / 14, 6.0 / 14, 4.0 / 14]);
        AssertShares(Distribution.Discrete([(7, 2), (-1, 3), (4, 0), (7, 5)]), [-1, 7], [0.3, 0.7]);
    }

    [Fact]
    public void Two_percentiles_or_two_moments_fix_a_distribution()
    {
        Close.To(55, Distribution.NormalThrough((0.975, 59.79982), (0.5, 50)).Quantile(0.8413447), 1e-6);
        Close.To(Math.Sqrt(18), Distribution.LogNormalThrough((0.1, 2), (0.9, 9)).Median, 1e-12);
        Close.To(9, Distribution.LogNormalThrough((0.1, 2), (0.9, 9)).Quantile(0.9), 1e-12);
        Close.To(4, Distribution.LogNormalWithMean(4, 3).Mean, 1e-12);
        Close.To(16.0 / 5, Distribution.LogNormalWithMean(4, 3).Median, 1e-12);
    }

    [Fact]
    public void Impossible_arguments_are_refused_with_the_cause()
    {
        (string Cause, Func<Distribution> Build)[] refusals =
        [
            ("below the maximum", () => Distribution.Uniform(3, 3)),
            ("finite", () => Distribution.Normal(double.NaN, 1)),
            ("above 0", () => Distribution.Normal(1, -1)),
            ("too large", () => Distribution.LogNormal(3000, 200)),
            ("most likely value (9)", () => Distribution.Pert(1, 9, 5)),
            ("shapes", () => Distribution.Beta(0, 1, 0, 1)),
            ("probability is 30", () => Distribution.Binomial(4, 30)),
            ("negative", () => Distribution.Discrete([(1, -1), (2, 3)])),
            ("weight above 0", () => Distribution.Discrete([])),
            ("p10 is the low end", () => Distribution.LogNormalThrough((0.1, 9), (0.9, 2))),
            ("cut off", () => Distribution.Normal(0, 1).Truncate(50, 60)),
            ("cut off", () => Distribution.Binomial(4, 0.5).Truncate(1.2, 1.8)),
        ];
        Assert.All(refusals, refusal => Assert.Contains(refusal.Cause, Assert.Throws<ArgumentException>(refusal.Build).Message));
    }

    private static void AssertShares(Distribution distribution, double[] values, double[] shares)
    {
        Assert.Equal(values, distribution.Outcomes);
        Close.To(values.Zip(shares, (value, share) => value * share).Sum(), distribution.Mean, 1e-12);
        double[] draws = Draw(distribution, 50_000);
        double chiSquared = values
            .Zip(shares, (value, share) => (Seen: draws.Count(value.Equals), Expected: share * draws.Length))
            .Sum(cell => Math.Pow(cell.Seen - cell.Expected, 2) / cell.Expected);
        Assert.InRange(Peer.ChiSquared.CDF(values.Length - 1, chiSquared), 0, 0.999);
    }

    private static double[] Draw(Distribution distribution, int count)
    {
        var sampler = new Sampler([distribution], seed: 1);
        var draws = new double[count];
        for (int i = 0; i < count; i++)
        {
            sampler.Fill(i, draws.AsSpan(i, 1));
        }

        return draws;
    }
}
