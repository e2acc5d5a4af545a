namespace Geotherm.Sensitivity.Tests;

public class MorrisAnalyzerTests
{
    private static readonly Distribution[] Cube = [.. Enumerable.Repeat(Distribution.Uniform(0, 1), 3)];

    [Fact]
    public void Straight_line_has_its_slope_times_the_span_and_no_spread_even_for_unbounded_inputs()
    {
        var known = KnownFunction.Linear();
        var found = Analyze(new MorrisDesign(known.Inputs, 1), known.Of, 64);
        double normalSpan = 4 * Math.Sqrt(2 / Math.PI);

        foreach (var (i, effect) in ((double[])[normalSpan, -2 * Math.Sqrt(12), 3 * normalSpan]).Index())
        {
            Close.To(effect, found.Effects(i).Mu.Value.Value, 1e-3);
            Close.To(Math.Abs(effect), found.Effects(i).MuStar.Value, 1e-3);
            Assert.Equal(0, found.Effects(i).Sigma.Value.Value, 1e-5);
        }
    }

    [Fact]
    public void Intervals_of_a_product_cover_the_closed_form_about_95_times_in_100()
    {
        // The effects of x0 are uniform from -1 to 1.
        var covered = new List<bool>();
        for (int seed = 0; seed < 300; seed++)
        {
            var effects = Analyze(new MorrisDesign(Cube, seed), x => x[0] * ((2 * x[1]) - 1), 256).Effects(0);
            (Estimate Found, double Truth)[] checks =
                [(effects.MuStar, 0.5), (effects.Mu.Value, 0), (effects.Sigma.Value, Math.Sqrt(1 / 3.0))];
            covered.AddRange(checks.Select(check => check.Found.Low <= check.Truth && check.Truth <= check.Found.High));
        }

        Assert.InRange(covered.Average(hit => hit ? 1.0 : 0), 0.925, 0.975);
    }

    [Fact]
    public void Second_input_of_Ishigami_is_not_taken_for_negligible()
    {
        // Its term, 7 sin²(x2), repeats after half of the range. Its total index is 0.44, and that of x1 is 0.56.
        var design = new MorrisDesign(Enumerable.Repeat(Distribution.Uniform(-Math.PI, Math.PI), 3), 1);

        var found = Analyze(
            design, x => Math.Sin(x[0]) + (7 * Math.Pow(Math.Sin(x[1]), 2)) + (0.1 * Math.Pow(x[2], 4) * Math.Sin(x[0])), 4096);

        Assert.InRange(found.Effects(1).MuStar.Value, 0.5 * found.Effects(0).MuStar.Value, 2 * found.Effects(0).MuStar.Value);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(12)]
    public void Wave_of_any_length_is_seen(int periods)
    {
        // Over jumps that cover whole periods, a unit wave changes by 8 / pi² on average, and no step is longer than 3/4.
        var found = Analyze(new MorrisDesign(Cube, 1), x => Math.Sin(2 * Math.PI * periods * x[0]), 1024);

        Assert.True(found.Effects(0).MuStar.Value > 8 / (Math.PI * Math.PI) / 0.75);
    }

    [Fact]
    public void Group_has_a_size_but_no_direction()
    {
        // A move of x2 is as likely to add to that of 3 x0 as to take from it, and is never the larger.
        var found = Analyze(new MorrisDesign(Cube, 1, [[0, 2], [1]]), x => (3 * x[0]) - x[2], 256);

        Assert.Equal(3, found.Effects(0).MuStar.Value, 0.02);
        Assert.Null(found.Effects(0).Mu);
        Assert.Equal(new Estimate(0, 0, 0), found.Effects(1).MuStar);
    }

    [Fact]
    public void Rare_outcome_of_a_discrete_input_is_seen()
    {
        // The slope is 1, and the span four times the mean distance from the median, which is 0.05.
        var found = Analyze(new MorrisDesign([Distribution.Discrete([(0, 0.95), (1, 0.05)])], 1), x => x[0], 4096);

        Assert.Equal(0.2, found.Effects(0).Mu.Value.Value, 0.01);
    }

    [Fact]
    public void Moves_to_or_from_a_failed_run_are_left_out()
    {
        var found = Analyze(new MorrisDesign(Cube, 1), x => x[0] < 0.25 ? 2 * x[1] : double.NaN, 256);

        // No jump is as short as the quarter in which there is a result.
        Assert.Null(found.Effects(0));
        Assert.Equal(64, found.Effects(1).Moves);
        Assert.Equal(2, found.Effects(1).MuStar.Value, 1e-9);
    }

    private static MorrisAnalyzer Analyze(MorrisDesign design, Func<double[], double> function, int samples)
    {
        var analyzer = new MorrisAnalyzer(design);
        var runs = new double[design.RunsPerSample * design.Dimensions];
        for (int sample = 0; sample < samples; sample++)
        {
            design.Fill(sample, runs);
            analyzer.Add(sample, [.. runs.Chunk(design.Dimensions).Select(function)]);
        }

        return analyzer;
    }
}
