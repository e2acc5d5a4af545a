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
    public void Group_has_a_size_but_no_direction()
    {
        // Half of the moves add up to 3 + 1, and half to 3 - 1.
        var found = Analyze(new MorrisDesign(Cube, 1, [[0, 2], [1]]), x => (3 * x[0]) - x[2], 256);

        Assert.Equal(3, found.Effects(0).MuStar.Value, 0.02);
        Assert.Null(found.Effects(0).Mu);
        Assert.Equal(new Estimate(0, 0, 0), found.Effects(1).MuStar);
    }

    [Fact]
    public void Rare_outcome_of_a_discrete_input_is_seen()
    {
        // A tenth of the moves start or end at the rare outcome, and each is half of the span.
        var found = Analyze(new MorrisDesign([Distribution.Discrete([(0, 0.95), (1, 0.05)])], 1), x => x[0], 4096);

        Assert.Equal(0.2, found.Effects(0).Mu.Value.Value, 0.01);
    }

    [Fact]
    public void Moves_to_or_from_a_failed_run_are_left_out()
    {
        var found = Analyze(new MorrisDesign(Cube, 1), x => x[0] < 0.5 ? 2 * x[1] : double.NaN, 256);

        Assert.Null(found.Effects(0));
        Assert.Equal(128, found.Effects(1).Moves);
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
