namespace Geotherm.Optimizer.Methods;

/// <summary>
/// One run of active CMA-ES (Hansen 2016, The CMA Evolution Strategy: A Tutorial) from the anchor of a subspace. It uses only the
/// ranking of the scores, so steps and constraints need nothing special.
/// </summary>
internal sealed class CmaEs
{
    private const double SmallestDeviation = 1e-11;

    // Wider than this, samples fold over the box several times and the ranking says nothing about the step.
    private const double LargestDeviation = 0.4;

    private readonly Subspace space;
    private readonly SplitMix random;
    private readonly CmaRates rates;
    private readonly Covariance covariance;
    private readonly int n;
    private readonly int population;
    private readonly double[] mean, stretch, stepPath, shapePath, normals, steps, fractions;
    private readonly int[] order;
    private double sigma;
    private int generation;

    public CmaEs(Subspace space, double sigma, int population, SplitMix random)
    {
        (this.space, this.sigma, this.population, this.random, n) = (space, sigma, population, random, space.Dimension);
        (rates, covariance, order) = (new CmaRates(n, population), new Covariance(n), new int[population]);
        mean = [.. space.AnchorFractions().Select(BoxFold.Unfold)];
        stretch = [.. mean.Select(_ => 1.0)];
        (stepPath, shapePath, fractions) = (new double[n], new double[n], new double[n]);
        (normals, steps) = (new double[population * n], new double[population * n]);
    }

    /// <summary>Runs until the scores settle within a relative tolerance, the steps vanish, or the run is spent.</summary>
    public IEnumerable<Batch> Minimize(Run run, double tolerance)
    {
        var watch = new StallWatch(8 + 15 * n / population, tolerance);
        while (!run.IsSpent && LimitDeviations() && covariance.TryFactor())
        {
            Batch batch = run.Evaluate(Sample());
            yield return batch;

            Score.Rank(batch.Scores, order);
            if (watch.HasStalled(batch.Scores[order[0]]))
            {
                yield break;
            }

            bool pathIsSteady = MoveMean();
            AdaptCovariance(pathIsSteady);
            AdaptStepSize(onPlateau: !batch.Scores[order[0]].IsBetterThan(batch.Scores[order[^1]]));
        }
    }

    private double[][] Sample()
    {
        var points = new double[population][];
        for (int k = 0; k < population; k++)
        {
            Span<double> normal = normals.AsSpan(k * n, n), step = steps.AsSpan(k * n, n);
            for (int i = 0; i < n; i++)
            {
                normal[i] = random.Normal();
            }

            covariance.Correlate(normal, step);
            for (int i = 0; i < n; i++)
            {
                fractions[i] = BoxFold.Fold(mean[i] + sigma * stretch[i] * step[i]);
            }

            points[k] = space.PointAt(fractions);
        }

        return points;
    }

    /// <summary>Moves the mean and both paths. False while the step size grows fast, when the shape path must wait.</summary>
    private bool MoveMean()
    {
        double cs = rates.StepPath, cc = rates.ShapePath;
        double stepGain = Math.Sqrt(cs * (2 - cs) * rates.EffectiveParents);
        for (int i = 0; i < n; i++)
        {
            stepPath[i] = (1 - cs) * stepPath[i] + stepGain * MeanOfParents(normals, i);
        }

        double warmedUp = 1 - Math.Pow(1 - cs, 2 * ++generation);
        bool steady = Math.Sqrt(Covariance.Dot(stepPath, stepPath) / warmedUp) < (1.4 + 2.0 / (n + 1)) * rates.ExpectedLength;
        double shapeGain = steady ? Math.Sqrt(cc * (2 - cc) * rates.EffectiveParents) : 0;
        for (int i = 0; i < n; i++)
        {
            double step = MeanOfParents(steps, i);
            mean[i] += sigma * stretch[i] * step;
            shapePath[i] = (1 - cc) * shapePath[i] + shapeGain * step;
        }

        return steady;
    }

    private double MeanOfParents(double[] vectors, int axis)
    {
        double sum = 0;
        for (int rank = 0; rank < rates.Parents; rank++)
        {
            sum += rates.Weights[rank] * vectors[order[rank] * n + axis];
        }

        return sum;
    }

    private void AdaptCovariance(bool pathIsSteady)
    {
        double lostVariance = pathIsSteady ? 0 : rates.ShapePath * (2 - rates.ShapePath);
        covariance.Scale(1 + rates.RankOne * (lostVariance - 1) - rates.RankMu * rates.WeightSum);
        covariance.AddOuterProduct(rates.RankOne, shapePath);
        for (int rank = 0; rank < population; rank++)
        {
            ReadOnlySpan<double> normal = normals.AsSpan(order[rank] * n, n);
            double weight = rates.Weights[rank] * (rank < rates.Parents ? 1 : n / Covariance.Dot(normal, normal));
            covariance.AddOuterProduct(rates.RankMu * weight, steps.AsSpan(order[rank] * n, n));
        }
    }

    private void AdaptStepSize(bool onPlateau)
    {
        double excess = Math.Sqrt(Covariance.Dot(stepPath, stepPath)) / rates.ExpectedLength - 1;
        sigma *= Math.Exp(Math.Min(1, rates.StepPath / rates.StepDamping * excess) + (onPlateau ? 0.2 : 0));
    }

    /// <summary>
    /// Keeps each axis narrower than the box, and each integer wide enough to reach its neighbours now and then: once rounding
    /// hid its spread, it would freeze wherever it was. False when no axis has any spread left.
    /// </summary>
    private bool LimitDeviations()
    {
        double integerDeviation = Math.Min(0.2, rates.EffectiveParents / n);
        bool moving = false;
        for (int i = 0; i < n; i++)
        {
            double deviation = sigma * stretch[i] * covariance.Deviation(i);
            double limited = Math.Clamp(deviation, space[i].IsDiscrete ? integerDeviation / space[i].Width : 0, LargestDeviation);
            stretch[i] *= limited / deviation;
            moving |= limited > SmallestDeviation;
        }

        return moving;
    }
}
