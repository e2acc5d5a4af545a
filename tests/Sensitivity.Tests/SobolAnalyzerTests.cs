namespace Geotherm.Sensitivity.Tests;

public class SobolAnalyzerTests
{
    private static readonly Distribution[] Cube = [.. Enumerable.Repeat(Distribution.Uniform(0, 1), 3)];

    [Theory]
    [InlineData("ishigami", false)]
    [InlineData("ishigami", true)]
    [InlineData("g", false)]
    [InlineData("linear", false)]
    public void Indices_match_the_closed_form(string name, bool secondOrder)
    {
        var known = KnownFunction.Named(name);
        var found = Analyze(new SobolDesign(known.Inputs, 1, secondOrder), known.Of, 16_384);

        for (int i = 0; i < known.Inputs.Length; i++)
        {
            Assert.Equal(known.First[i], found.First(i).Value, 0.01);
            Assert.Equal(known.Total[i], found.Total(i).Value, 0.01);
        }
    }

    [Fact]
    public void Only_the_first_and_third_inputs_of_Ishigami_interact()
    {
        var known = KnownFunction.Ishigami();
        var found = Analyze(new SobolDesign(known.Inputs, 1, secondOrder: true), known.Of, 16_384);

        Assert.Equal(known.Total[2], found.Second(0, 2).Value, 0.01);
        Assert.Equal(found.Second(0, 2), found.Second(2, 0));
        Assert.Equal(0, found.Second(0, 1).Value, 0.01);
        Assert.Equal(0, found.Second(1, 2).Value, 0.01);
    }

    [Fact]
    public void Group_holds_the_interaction_of_its_members()
    {
        var known = KnownFunction.Ishigami();
        var found = Analyze(new SobolDesign(known.Inputs, 1, groups: [[1], [0, 2]]), known.Of, 16_384);

        Assert.Equal(known.Total[0], found.First(1).Value, 0.01);
        Assert.Equal(known.Total[0], found.Total(1).Value, 0.01);
        Assert.Throws<ArgumentException>(() => new SobolDesign(known.Inputs, 1, groups: [[0, 1], [1, 2]]));
    }

    [Theory]
    [InlineData("ishigami", 1024)]
    [InlineData("g", 128)]
    [InlineData("linear", 500)]
    public void Intervals_cover_the_truth_about_95_times_in_100(string name, int samples)
    {
        var known = KnownFunction.Named(name);
        var covered = new List<bool>();
        for (int seed = 0; seed < 150; seed++)
        {
            var found = Analyze(new SobolDesign(known.Inputs, seed), known.Of, samples);
            covered.AddRange(known.First.Select((truth, i) => Covers(found.First(i), truth)));
            covered.AddRange(known.Total.Select((truth, i) => Covers(found.Total(i), truth)));
        }

        Assert.InRange(covered.Average(hit => hit ? 1.0 : 0), 0.925, 0.975);

        static bool Covers(Estimate estimate, double truth) => estimate.Low <= truth && truth <= estimate.High;
    }

    [Fact]
    public void Failed_runs_give_the_indices_of_the_region_that_is_left()
    {
        // With x0 below a half, the variances are 1/4, 1 and 0 twelfths.
        var found = Analyze(new SobolDesign(Cube, 1, secondOrder: true), x => x[0] < 0.5 ? x[0] + x[1] : double.NaN, 16_384);

        Assert.Equal(0.2, found.First(0).Value, 0.01);
        Assert.Equal(0.8, found.Total(1).Value, 0.01);
        Assert.Equal(0, found.Second(0, 1).Value, 0.01);
        Assert.Equal(new Estimate(0, 0, 0), found.Total(2));
    }

    [Theory]
    [InlineData(0.1, 0)]
    [InlineData(double.NaN, 1)]
    [InlineData(double.PositiveInfinity, 1)]
    public void No_variance_gives_zero_and_never_NaN(double result, double high)
    {
        var found = Analyze(new SobolDesign(Cube, 1), x => result + x[0] - x[0], 64);

        Assert.Equal(new Estimate(0, 0, high), found.First(0));
        Assert.Equal(new Estimate(0, 0, high), found.Total(0));
    }

    private static SobolAnalyzer Analyze(SobolDesign design, Func<double[], double> function, int samples)
    {
        var analyzer = new SobolAnalyzer(design);
        var runs = new double[design.RunsPerSample * design.Dimensions];
        for (int sample = 0; sample < samples; sample++)
        {
            design.Fill(sample, runs);
            analyzer.Add(sample, [.. runs.Chunk(design.Dimensions).Select(function)]);
        }

        return analyzer;
    }
}
