namespace Geotherm.Optimizer.Methods;

/// <summary>
/// BFGS-B on central differences. A gradient says nothing at a step, on a plateau or against a constraint, so wherever it ends
/// without having levelled out, a simplex takes over.
/// </summary>
internal sealed class Bfgs(Run run, Subspace space)
{
    private const double Difference = 1e-6;
    private const double FirstStep = 0.1;
    private const double LevelShareOfFirstSlope = 1e-6;
    private const int MostDescents = 20;
    private const int MostIdlePoints = 35;

    private readonly int n = space.Dimension;
    private readonly Score first = run.Best.Score;
    private double firstSlope = double.NaN;
    private double lastSlope = double.NaN;

    /// <summary>Replaying takes time that grows as the square of this.</summary>
    private int MostPoints => Math.Min(60 + 10 * n, 200);

    /// <summary>Improves the continuous variables of the run's best point, afresh while the gain exceeds the tolerance.</summary>
    public static IEnumerable<Batch> Minimize(Run run, Subspace box, double tolerance)
    {
        double firstSlope = double.NaN, lastSlope = double.NaN;
        for (int descent = 0; descent < MostDescents && !run.IsSpent && run.Best.Score.IsFeasible; descent++)
        {
            Candidate before = run.Best;
            var method = new Bfgs(run, box.Through(before.Point, variable => !variable.IsDiscrete));
            foreach (Batch batch in method.Descend())
            {
                yield return batch;
            }

            (firstSlope, lastSlope) = (descent == 0 ? method.firstSlope : firstSlope, method.lastSlope);
            if (!run.Best.Score.IsClearlyBetterThan(before.Score, tolerance) || double.IsNaN(lastSlope))
            {
                break;
            }
        }

        bool level = lastSlope < LevelShareOfFirstSlope * firstSlope;
        foreach (Batch batch in level ? [] : NelderMead.Minimize(run, box, FirstStep, tolerance))
        {
            yield return batch;
        }
    }

    private static bool IsUsable(Score score) => score.IsFeasible && double.IsFinite(score.Objective);

    private IEnumerable<Batch> Descend()
    {
        double[]? at = n > 0 ? space.AnchorFractions() : null;
        var replay = new BfgsReplay(at ?? []);
        (Score here, Score least, double scale) = (first, first, 0);
        for (int idle = 0; at is not null && !run.IsSpent && replay.Answers < MostPoints && idle < MostIdlePoints; idle++)
        {
            if (replay.Answers > 0)
            {
                Batch centre = run.Evaluate(space.PointAt(at));
                yield return centre;
                here = centre.Scores[0];
            }

            // The line search rejects a point that gains nothing without reading its gradient.
            var gradient = new double[n];
            if (IsUsable(here) && (replay.Answers == 0 || here.IsBetterThan(least)))
            {
                Batch stencil = run.Evaluate([.. space.Axes.SelectMany(axis => Beside(at, axis))]);
                yield return stencil;
                gradient = [.. space.Axes.Select(axis => Slope(at[axis], here, stencil.Scores.AsSpan(2 * axis, 2)))];
                lastSlope = Array.TrueForAll(stencil.Scores, IsUsable) ? FreeSlope(at, gradient) : double.NaN;
                (least, idle) = (here, 0);
            }

            if (replay.Answers == 0)
            {
                // The minimizer's first step is minus the gradient, so the scale of the objective sets its length.
                (firstSlope, scale) = (lastSlope, FirstStep / FreeSlope(at, gradient));
                if (!double.IsNormal(scale))
                {
                    yield break;
                }
            }

            // An unusable point is reported as higher than the start, from which the line search backs away.
            double value = IsUsable(here) ? scale * (here.Objective - first.Objective) : 1;
            replay.Answer(value, Array.ConvertAll(gradient, slope => scale * slope));
            at = replay.NextPoint();
        }
    }

    private double[][] Beside(double[] at, int axis)
    {
        double[] point = space.PointAt(at);
        return
        [
            space.With(point, axis, space[axis].At(at[axis] - Difference)),
            space.With(point, axis, space[axis].At(at[axis] + Difference)),
        ];
    }

    /// <summary>One-sided beside a bound or an unusable point.</summary>
    private static double Slope(double fraction, Score here, ReadOnlySpan<Score> beside)
    {
        (double back, Score below) = IsUsable(beside[0]) ? (Math.Min(Difference, fraction), beside[0]) : (0, here);
        (double forth, Score above) = IsUsable(beside[1]) ? (Math.Min(Difference, 1 - fraction), beside[1]) : (0, here);
        return back + forth > 0 ? (above.Objective - below.Objective) / (back + forth) : 0;
    }

    /// <summary>The length of the gradient, without the parts that press on a bound.</summary>
    private static double FreeSlope(double[] at, double[] gradient) =>
        Math.Sqrt(gradient.Where((slope, i) => slope > 0 ? at[i] > Difference : at[i] < 1 - Difference).Sum(s => s * s));
}
