using Geotherm.Studies;
using Geotherm.Studies.Formats;

namespace Geotherm.Cli.Tests;

public class ProgressTests
{
    [Theory]
    [InlineData(250, 1000L, 10, "25% of 1,000 samples, about 30 s left")]
    [InlineData(100, 1000L, 60, "10% of 1,000 samples, about 9 min left")]
    [InlineData(10, 1000L, 100, "1% of 1,000 samples, about 2.8 h left")]
    [InlineData(0, 1000L, 5, "0% of 1,000 samples")]
    [InlineData(1200, null, 5, "1,200 samples in 5 s")]
    public void Time_left_follows_the_pace_so_far(long done, long? total, int seconds, string expected) =>
        Assert.Equal(expected, ProgressLine.Describe("samples", done, total, TimeSpan.FromSeconds(seconds)));

    [Theory]
    [InlineData("montecarlo", "samples", "300", 300)]
    [InlineData("sobol", "samples", "128", 128 * 3)] // A sample of one input takes 1 + 2 runs.
    [InlineData("sweep", "vary", "depth=2:4:7", 7)]
    public void Meter_counts_each_piece_once(string analysis, string key, string value, long pieces)
    {
        var study = new StudyBuilder(Command.Drawdown)
            .With("uncertain", "flow", "uniform(40, 60)")
            .With(analysis, key, value)
            .Build();
        var meter = new WorkMeter();

        study.AnalysisOf(AnalysisKind.Named(analysis)).Run(new RunOptions { Meter = meter });

        Assert.Equal((pieces, pieces), (meter.Reading.Done, meter.Reading.Total));
    }

    [Fact]
    public void Searches_within_a_point_are_not_counted_as_points()
    {
        var study = new StudyBuilder(Command.Drawdown).With("design", "flow", "30", "60")
            .With("sweep", "vary", "depth=2:4:3").With("sweep", "reoptimize", "true").Build();
        var meter = new WorkMeter();

        study.Sweep(new RunOptions { Meter = meter });

        Assert.Equal(("points", 3), (meter.Reading.Unit, meter.Reading.Done));
    }
}
