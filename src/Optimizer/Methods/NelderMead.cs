namespace Geotherm.Optimizer.Methods;

/// <summary>
/// The simplex method of Nelder and Mead (1965), with the coefficients of Gao and Han (2012). Trial points are clipped to the
/// box, so an optimum on a bound is met exactly.
/// </summary>
internal sealed class NelderMead
{
    private const double SmallestSize = 1e-10;

    private readonly Subspace space;
    private readonly int n;
    private readonly double[][] vertices;
    private readonly Score[] scores;
    private readonly double[] centroid;

    private NelderMead(Subspace space)
    {
        (this.space, n) = (space, space.Dimension);
        vertices = [.. Enumerable.Range(0, n + 1).Select(_ => space.AnchorFractions())];
        (scores, centroid) = (new Score[n + 1], new double[n]);
    }

    /// <summary>
    /// Improves the continuous variables of the run's best point. A simplex can flatten against a bound, a step or a
    /// constraint, so a new one is built for as long as that gains more than the relative tolerance.
    /// </summary>
    public static IEnumerable<Batch> Minimize(Run run, Subspace box, double step, double tolerance)
    {
        for (; !run.IsSpent; step *= -0.5)
        {
            Candidate before = run.Best;
            Subspace space = box.Through(before.Point, variable => !variable.IsDiscrete);
            if (space.Dimension == 0)
            {
                yield break;
            }

            foreach (Batch batch in new NelderMead(space).Descend(run, step, tolerance))
            {
                yield return batch;
            }

            if (!run.Best.Score.IsClearlyBetterThan(before.Score, tolerance) || Math.Abs(step) < SmallestSize)
            {
                yield break;
            }
        }
    }

    private IEnumerable<Batch> Descend(Run run, double step, double tolerance)
    {
        double size = Math.Max(n, 2);
        double expansion = 1 + 2 / size, contraction = 0.75 - 0.5 / size, shrinkage = 1 - 1 / size;

        scores[0] = run.Best.Score;
        for (int i = 0; i < n; i++)
        {
            vertices[i + 1][i] += vertices[0][i] + step is >= 0 and <= 1 ? step : -step;
        }

        bool rebuilt = true;
        while (!run.IsSpent)
        {
            if (rebuilt)
            {
                Batch others = run.Evaluate([.. vertices.Skip(1).Select(vertex => space.PointAt(vertex))]);
                yield return others;
                others.Scores.CopyTo(scores, 1);
                rebuilt = false;
            }

            Sort();
            if (scores[0].IsNear(scores[n], tolerance) || HasCollapsed())
            {
                yield break;
            }

            FindCentroid();
            double[] reflected = AwayFromWorst(1);
            Batch first = run.Evaluate(space.PointAt(reflected));
            yield return first;

            Score reflection = first.Scores[0];
            bool leads = reflection.IsBetterThan(scores[0]);
            if (reflection.IsBetterThan(scores[n]))
            {
                bool suffices = !leads && reflection.IsBetterThan(scores[n - 1]);
                double[]? further = suffices ? null : AwayFromWorst(leads ? expansion : contraction);
                (vertices[n], scores[n]) = (reflected, reflection);
                if (further is not null)
                {
                    Batch second = run.Evaluate(space.PointAt(further));
                    yield return second;
                    rebuilt = !ReplaceWorstIfBetter(further, second.Scores[0]) && !leads;
                }
            }
            else
            {
                double[] inside = AwayFromWorst(-contraction);
                Batch second = run.Evaluate(space.PointAt(inside));
                yield return second;
                rebuilt = !ReplaceWorstIfBetter(inside, second.Scores[0]);
            }

            if (rebuilt)
            {
                Shrink(shrinkage);
            }
        }
    }

    private bool ReplaceWorstIfBetter(double[] vertex, Score score)
    {
        bool better = score.IsBetterThan(scores[n]);
        if (better)
        {
            (vertices[n], scores[n]) = (vertex, score);
        }

        return better;
    }

    private void Sort()
    {
        for (int next = 1; next <= n; next++)
        {
            for (int i = next; i > 0 && scores[i].IsBetterThan(scores[i - 1]); i--)
            {
                (scores[i], scores[i - 1]) = (scores[i - 1], scores[i]);
                (vertices[i], vertices[i - 1]) = (vertices[i - 1], vertices[i]);
            }
        }
    }

    private bool HasCollapsed()
    {
        foreach (double[] vertex in vertices.AsSpan(1))
        {
            for (int i = 0; i < n; i++)
            {
                if (Math.Abs(vertex[i] - vertices[0][i]) > SmallestSize)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private void FindCentroid()
    {
        Array.Clear(centroid);
        foreach (double[] vertex in vertices.AsSpan(0, n))
        {
            for (int i = 0; i < n; i++)
            {
                centroid[i] += vertex[i];
            }
        }

        for (int i = 0; i < n; i++)
        {
            centroid[i] /= n;
        }
    }

    private double[] AwayFromWorst(double multiple)
    {
        var vertex = new double[n];
        for (int i = 0; i < n; i++)
        {
            vertex[i] = Math.Clamp(centroid[i] + multiple * (centroid[i] - vertices[n][i]), 0, 1);
        }

        return vertex;
    }

    private void Shrink(double shrinkage)
    {
        foreach (double[] vertex in vertices.AsSpan(1))
        {
            for (int i = 0; i < n; i++)
            {
                vertex[i] = vertices[0][i] + shrinkage * (vertex[i] - vertices[0][i]);
            }
        }
    }
}
