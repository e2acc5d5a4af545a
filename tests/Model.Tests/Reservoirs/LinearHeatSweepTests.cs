using Geotherm.Model.Reservoirs;

namespace Geotherm.Model.Tests.Reservoirs;

public class LinearHeatSweepTests
{
    // From mpmath: invertlaplace(F, tau, method="talbot") with mp.dps = 15, which takes 34 nodes and 25 digits.
    [Theory]
    [InlineData(0.2, 0.06, 2, 0.93903417901)]
    [InlineData(0.2, 0.06, 18, 0.41152886088)]
    [InlineData(0.2, 0.06, 60, 0.00782653139601)]
    [InlineData(0.2, 0.06, 1.2, 0.959506664615)]
    [InlineData(5, 0.1, 11, 0.480027810377)]
    [InlineData(30, 0.6, 1.6, 0.999958564214)]
    [InlineData(30, 0.6, 3, 0.158104150393)]
    [InlineData(0.001, 0.0015, 700, 0.295821382528)]
    [InlineData(10, 0.1, 5, 0.999999872372)]
    public void Matches_Talbot_rule_in_extended_precision(double ntu, double gamma, double tau, double expected)
    {
        var (theta, resets) = History(ntu, gamma, tau, false, 2);
        Close.To(expected, theta[1], 0, 1e-9);
        Assert.Equal(0, resets);
    }

    // Here the same call to mpmath gives values below -1e5.
    [Theory]
    [InlineData(13.6, 0.1, 9)]
    [InlineData(13.6, 0.1, 14)]
    [InlineData(13.6, 0.1, 20)]
    [InlineData(0.2, 0.06, 0.5)]
    public void A_failed_inversion_is_reset_to_one_and_counted(double ntu, double gamma, double tau)
    {
        var (theta, resets) = History(ntu, gamma, tau, false, 2);
        Assert.Equal(1, theta[1]);
        Assert.Equal(1, resets);
    }

    // From mpmath at 30 digits: the integral of 2r·exp(-r² - y)·I₀(2r√y) from 0 to √B.
    [Theory]
    [InlineData(0.001, 0.5, 40, 0.0019216541161)]
    [InlineData(0.2, 0.06, 1.01, 0.9640880215557)]
    [InlineData(0.2, 0.06, 18, 0.4115288608797)]
    [InlineData(4.99, 0.1, 11, 0.4800077575625)]
    [InlineData(4.99, 0.1, 17, 0.0035627643506)]
    [InlineData(5.01, 0.1, 11, 0.4800478029179)]
    [InlineData(5.01, 0.1, 6, 0.9979645919695)]
    [InlineData(13.6, 0.1, 9, 0.9562828633729)]
    [InlineData(100000.0, 0.1, 11.01, 0.2396951406072)]
    [InlineData(0.2, 0.06, 0.99, 1)]
    public void Mended_sweep_is_the_noncentral_chi_square_distribution(double ntu, double gamma, double tau, double expected) =>
        Close.To(expected, History(ntu, gamma, tau, true, 2).Theta[1], 0, 1e-10);

    [Fact]
    public void Talbot_rule_matches_the_exact_solution_for_large_blocks_even_when_spent()
    {
        Random random = new(1);
        for (int trial = 0; trial < 1000; trial++)
        {
            double gamma = random.LogUniform(0.0015, 0.17), ntu = gamma * random.LogUniform(1e-3, 30);
            double tauPerYear = random.LogUniform(2, 1e8);
            var (talbot, resets) = History(ntu, gamma, tauPerYear, false, 61);
            double[] exact = History(ntu, gamma, tauPerYear, true, 61).Theta;
            Assert.Equal(0, resets);
            Close.To(0, talbot.Zip(exact, (t, e) => Math.Abs(t - e)).Max(), 0, 1e-9, $"{ntu}, {gamma}, {tauPerYear}");
        }
    }

    [Fact]
    public void Theta_stays_in_range_and_when_mended_never_rises()
    {
        Random random = new(2);
        for (int trial = 0; trial < 2000; trial++)
        {
            double ntu = random.LogUniform(1e-9, 1e9), gamma = random.LogUniform(1e-4, 1e2);
            double tauPerYear = random.LogUniform(1e-6, 1e6);
            int length = random.Next(1, 50);
            double[] talbot = History(ntu, gamma, tauPerYear, false, length).Theta;
            var (exact, resets) = History(ntu, gamma, tauPerYear, true, length);
            Assert.Equal(0, resets);
            Assert.True(talbot.Concat(exact).All(theta => theta is >= 0 and <= 1));
            Assert.True(exact.Zip(exact.Skip(1)).All(pair => pair.Second <= pair.First + 1e-10));
        }
    }

    private static (double[] Theta, int Resets) History(double ntu, double gamma, double tauPerYear, bool mend, int length)
    {
        int resets = 0;
        double[] history = Histories.Of(
            length, 1, (grid, theta) => resets = LinearHeatSweep.Fill(ntu, gamma, tauPerYear, mend, grid, theta));
        return (history, resets);
    }
}
