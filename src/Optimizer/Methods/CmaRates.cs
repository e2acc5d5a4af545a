namespace Geotherm.Optimizer.Methods;

/// <summary>The weights and learning rates of active CMA-ES (Hansen 2016, The CMA Evolution Strategy: A Tutorial).</summary>
internal sealed class CmaRates
{
    public CmaRates(int n, int population)
    {
        Parents = population / 2;
        double[] raw = [.. Enumerable.Range(1, population).Select(rank => Math.Log((population + 1) / 2.0 / rank))];
        double[] good = raw[..Parents], bad = raw[Parents..];
        double mu = EffectiveParents = EffectiveCount(good);

        StepPath = (mu + 2) / (n + mu + 3);
        StepDamping = 1 + 2 * Math.Max(0, Math.Sqrt((mu - 1) / (n + 1)) - 1) + StepPath;
        ShapePath = (4 + mu / n) / (n + 4 + 2 * mu / n);
        RankOne = 2 / ((n + 1.3) * (n + 1.3) + mu);
        RankMu = Math.Min(1 - RankOne, 2 * (0.25 + mu + 1 / mu - 2) / ((n + 2) * (n + 2) + mu));
        ExpectedLength = Math.Sqrt(n) * (1 - 1.0 / (4 * n) + 1.0 / (21 * n * n));

        // The last limit keeps the covariance positive definite.
        double badTotal = Math.Min(
            Math.Min(1 + RankOne / RankMu, 1 + 2 * EffectiveCount(bad) / (mu + 2)), (1 - RankOne - RankMu) / (n * RankMu));
        double goodScale = 1 / good.Sum(), badScale = -badTotal / bad.Sum();
        Weights = [.. raw.Select(weight => weight * (weight > 0 ? goodScale : badScale))];
        WeightSum = 1 - badTotal;
    }

    /// <summary>By rank: positive for the parents, adding up to 1, and negative for the rest.</summary>
    public double[] Weights { get; }

    public double WeightSum { get; }

    public int Parents { get; }

    public double EffectiveParents { get; }

    public double StepPath { get; }

    public double StepDamping { get; }

    public double ShapePath { get; }

    public double RankOne { get; }

    public double RankMu { get; }

    /// <summary>The mean length of a standard normal vector.</summary>
    public double ExpectedLength { get; }

    public static int DefaultPopulation(int n) => Math.Max(6, 4 + (int)(3 * Math.Log(Math.Max(n, 1))));

    private static double EffectiveCount(double[] weights) => Math.Pow(weights.Sum(), 2) / weights.Sum(w => w * w);
}
