using Geotherm.Model.Numerics;
using Geotherm.Model.Plants;

namespace Geotherm.Model.Tests.Numerics;

public class SeriesTests
{
    [Fact]
    public void Summary_ignores_the_padding_at_every_length()
    {
        var random = new Random(1);
        var series = new Series();
        for (int length = 1; length < 50; length++)
        {
            double[] values = [.. Enumerable.Range(0, length).Select(_ => 1 + random.NextDouble())];
            series.Fill(length, double.NaN);
            values.CopyTo(series.Values);
            var summary = series.Summarize();
            Assert.Equal((values.Min(), values.Max()), (summary.Min, summary.Max));
            Close.To(values.Average(), summary.Mean, 1e-14);
        }
    }

    [Theory]
    [InlineData(1, 4.5)]
    [InlineData(2, 8.5)]
    [InlineData(6, 26.5)]
    public void Yearly_means_of_a_ramp_are_its_midpoints(int stepsPerYear, double lastYear)
    {
        Series ramp = new(), annual = new();
        ramp.Reset(5 * stepsPerYear);
        Enumerable.Range(0, ramp.Length).Select(i => (double)i).ToArray().CopyTo(ramp.Values);
        double[] expected = [.. Enumerable.Range(0, 4).Select(year => (year + 0.5) * stepsPerYear), lastYear];
        Close.To(expected.Sum(), AnnualEnergy.Fill(ramp, stepsPerYear, 1, annual), 1e-14);
        Assert.All(expected.Zip(annual.Values.ToArray()), pair => Close.To(pair.First, pair.Second, 1e-14));
        Close.To(expected.Average(), AnnualEnergy.LifetimeMean(ramp, ramp.Summarize().Mean, stepsPerYear), 1e-14);
    }
}
