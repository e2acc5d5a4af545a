using Geotherm.Model.Numerics;
using Geotherm.Model.Reservoirs;

namespace Geotherm.Model.Tests.Reservoirs;

public class GringartenTests
{
    // From mpmath: 1 - invertlaplace(F, tau, method="stehfest") with mp.dps set to the precision.
    [Theory]
    [InlineData(8, 1e-09, 1.3e-09, -0.06071678415)]
    [InlineData(8, 0.003, 0.002, 0.99511841871)]
    [InlineData(8, 0.016, 0.03, 0.00964993690)]
    [InlineData(8, 0.94, 2, 0.09321767173)]
    [InlineData(9, 0.01, 0.008, 1.02630176768)]
    [InlineData(10, 0.001, 0.0016, 0.01994946203)]
    [InlineData(11, 0.05, 0.06, 0.13907980619)]
    [InlineData(12, 1e-05, 7e-06, 0.96195261582)]
    [InlineData(13, 0.02, 0.05, 0.00023767239)]
    [InlineData(14, 0.005, 0.004, 1.01378422342)]
    [InlineData(15, 1e-09, 8e-10, 0.99339845582)]
    [InlineData(15, 0.001, 0.0013, 0.01390404842)]
    [InlineData(15, 0.0034, 0.0025, 0.98027851722)]
    [InlineData(15, 0.016, 0.02, 0.00651318640)]
    [InlineData(15, 0.1, 0.15, 0.03762514951)]
    [InlineData(15, 0.94, 0.3, 0.80124290450)]
    [InlineData(15, 30, 500, 0.01740474802)]
    [InlineData(15, 1e9, 2, 0.38292492255)]
    public void Matches_Stehfest_sum_in_extended_precision(int precision, double a, double tau, double expected)
    {
        Close.To(expected, new GringartenInversion(precision).Theta(a, tau), 0, 1e-8);
        Close.To(expected, History(a, tau, precision, 2, 1)[1], 0, 1e-7);
    }

    [Theory]
    [InlineData(1e3)]
    [InlineData(1e9)]
    [InlineData(double.PositiveInfinity)]
    public void Widely_spaced_fractures_behave_as_a_single_one(double a)
    {
        const double TauPerYear = 0.2;
        double[] single = Histories.Of(180, 0.25, (grid, theta) => SingleFracture.Fill(0.5 / Math.Sqrt(TauPerYear), grid, theta));
        double[] parallel = History(a, TauPerYear, 15, 180, 0.25);
        Assert.All(single.Zip(parallel), pair => Close.To(pair.First, pair.Second, 0, 1e-7));
    }

    [Theory]
    [MemberData(nameof(Precisions))]
    public void Table_matches_direct_inversion_everywhere(int precision)
    {
        Random random = new(precision);
        GringartenInversion direct = new(precision);
        for (int trial = 0; trial < 60; trial++)
        {
            double a = trial % 2 == 0 ? random.LogUniform(1e-4, 10) : random.LogUniform(1e-12, 1e12);
            double tauPerYear = a * (trial % 5 == 0 ? random.LogUniform(1e-18, 1e18) : random.LogUniform(1e-2, 10));
            double stepYears = random.LogUniform(0.01, 1);
            double[] theta = History(a, tauPerYear, precision, random.Next(1, 200), stepYears);
            for (int i = 1; i < theta.Length; i++)
            {
                double tau = i * stepYears * tauPerYear;
                Close.To(direct.Theta(a, tau), theta[i], 0, 1e-7, $"a = {a}, tau = {tau}");
            }
        }
    }

    public static TheoryData<int> Precisions() => [.. Enumerable.Range(8, 8)];

    [Fact]
    public void Times_on_the_edges_of_patches_are_filled()
    {
        GringartenInversion direct = new(15);
        for (int column = -34; column <= 34; column++)
        {
            Close.To(direct.Theta(1, Math.Exp(column)), History(1, Math.Exp(column), 15, 2, 1)[1], 0, 1e-7);
        }
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(double.PositiveInfinity, 0)]
    public void No_flow_keeps_the_heat_and_endless_flow_spends_it(double tauPerYear, double expected) =>
        Assert.All(History(0.1, tauPerYear, 15, 11, 1)[1..], theta => Assert.Equal(expected, theta));

    [Fact]
    public void Threads_that_race_to_fit_patches_get_the_same_bits()
    {
        var histories = new double[8][];
        Parallel.For(0, histories.Length, i => histories[i] = History(4321, 77, 11, 180, 0.25));
        Assert.All(histories, history => Assert.Equal(histories[0], history));
    }

    [Fact]
    public void A_repeated_run_allocates_nothing()
    {
        TimeGrid grid = new();
        Series theta = new();
        grid.Reset(180, 1 / 6.0);
        Gringarten.Fill(0.2, 0.03, 15, grid, theta);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Gringarten.Fill(0.2, 0.03, 15, grid, theta);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static double[] History(double a, double tauPerYear, int precision, int length, double stepYears) =>
        Histories.Of(length, stepYears, (grid, theta) => Gringarten.Fill(a, tauPerYear, precision, grid, theta));
}
