using MathNet.Numerics.Distributions;

namespace Geotherm.Sensitivity.Tests;

public class ValueOfInformationTests
{
    // The normal loss integral, where learning moves the expected payoff with this standard deviation.
    private static double Exact(double mean, double spread) =>
        (spread * Normal.PDF(0, 1, mean / spread)) - (Math.Abs(mean) * Normal.CDF(0, 1, -Math.Abs(mean) / spread));

    private static ValueOfInformation Linear(double mean, int count, int seed)
    {
        double[][] x = ImportanceTests.Normals(3, count, seed);
        return ValueOfInformation.Of(x, [.. x[0].Zip(x[1], (a, b) => mean + (4 * a) - (3 * b))]);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(0)]
    [InlineData(-1)]
    public void Gains_match_the_normal_loss_integral(double mean)
    {
        var found = Linear(mean, 50_000, 1);
        Close.To(Exact(mean, 5), found.Everything.Value, 0.03);
        Close.To(Exact(mean, 4), found.Inputs[0].Value, 0.04);
        Close.To(Exact(mean, 3), found.Inputs[1].Value, 0.06);
        Close.To(Normal.CDF(0, 1, -Math.Abs(mean) / 4), found.Inputs[0].ChanceOfChange, 0.03);
        Assert.Equal([false, false, true], found.Inputs.Select(gain => gain.IsNoise));
    }

    [Fact]
    public void Two_standard_errors_cover_the_truth_about_19_times_in_20() => Assert.InRange(
        Enumerable.Range(0, 200).Select(seed => Linear(1, 1000, seed).Inputs[1])
            .Count(gain => Math.Abs(gain.Value - Exact(1, 3)) < 2 * gain.Error),
        180, 198);

    [Fact]
    public void A_curved_effect_and_unordered_options_are_valued()
    {
        double[][] x = ImportanceTests.Normals(2, 30_000, 2);
        Close.To(2 * Normal.PDF(0, 1, 1), ValueOfInformation.Of(x, [.. x[0].Zip(x[1], (a, b) => (a * a) - 1 + b)])
            .Inputs[0].Value, 0.05);

        double[] option = [.. x[0].Select((_, i) => (double)(i % 3))];
        Close.To(1, ValueOfInformation.Of([option], [.. option.Zip(x[1], (code, b) => (code == 1 ? -3 : 4) + b)]).Inputs[0].Value,
            0.02);
    }

    [Fact]
    public void Nothing_is_worth_learning_if_every_payoff_is_positive()
    {
        var found = Linear(100, 1000, 3);
        Assert.All(found.Inputs.Append(found.Everything), gain => Assert.Equal(default, gain));
    }

    [Fact]
    public void A_failure_must_be_given_its_loss() =>
        Assert.Throws<ArgumentException>(() => ValueOfInformation.Of([[1, 2]], [1, double.NaN]));
}
