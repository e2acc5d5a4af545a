namespace Geotherm.Sensitivity.Tests;

public class SummaryTests
{
    [Fact]
    public void Statistics_leave_out_samples_with_no_result()
    {
        var summary = Summary.Of([9, 2, double.NaN, 4, 4, 5, 4, 7, 5]);

        Assert.Equal((8, 2, 9), (summary.Count, summary.Min, summary.Max));
        Close.To(5, summary.Mean, 1e-14);
        Close.To(Math.Sqrt(32.0 / 7), summary.StandardDeviation, 1e-14);
        Close.To(3.4, summary.Quantile(0.1), 1e-14);
        Assert.Equal(0.5, summary.ShareAbove(4));
        Assert.Null(Summary.Of([double.NaN]));
    }

    [Fact]
    public void Spread_survives_a_large_offset() => Close.To(1, Summary.Of([1e12 - 1, 1e12, 1e12 + 1]).StandardDeviation, 1e-12);

    [Fact]
    public void Standard_errors_match_those_of_a_uniform_sample()
    {
        var summary = Summary.Of([.. Enumerable.Range(0, 10_000).Select(i => i / 9_999.0)]);

        Close.To(Math.Sqrt(1 / 12e4), summary.MeanError, 1e-3);
        Close.To(0.003, summary.QuantileError(0.9), 1e-3);
    }

    [Fact]
    public void Histogram_counts_every_value_once()
    {
        var histogram = Summary.Of([-1, 0, 1, 1, 1.5, 2, 3, 4]).Histogram(0, 2, 2);

        Assert.Equal([0, 1, 2], histogram.Edges);
        Assert.Equal([1, 4], histogram.Counts);
        Assert.Equal((1, 2), (histogram.Below, histogram.Above));
    }

    [Fact]
    public void Outlier_does_not_squeeze_the_histogram()
    {
        var histogram = Summary.Of([.. Enumerable.Range(0, 1000), 1e9]).Histogram();

        Assert.InRange(histogram.Edges[^1], 999, 2500);
        Assert.Equal((1000, 1), (histogram.Counts.Sum(), histogram.Above));
    }

    [Fact]
    public void Constant_sample_has_no_spread_and_one_bin()
    {
        var summary = Summary.Of([0.1, 0.1, 0.1]);

        Assert.Equal((0.1, 0), (summary.Mean, summary.StandardDeviation));
        Assert.Equal([3], summary.Histogram().Counts);
    }
}
