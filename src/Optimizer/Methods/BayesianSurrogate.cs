using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Geotherm.Optimizer.Methods;

/// <summary>An evaluated point, as fractions of the box.</summary>
internal sealed record Observation(double[] Fractions, Score Score);

/// <summary>
/// What a point promises: its expected improvement (Jones, Schonlau and Welch 1998) times its probability of being feasible
/// (Gardner et al. 2014). Until a point is feasible, the violation stands in for the objective.
/// </summary>
/// <param name="space">The variables that move.</param>
/// <param name="caution">The power to which the probability is raised.</param>
internal sealed class BayesianSurrogate(Subspace space, double caution)
{
    private const double Largest = 1e300;
    private const int FirstFitRounds = 10;
    private const int LaterFitRounds = 3;

    private readonly GaussianProcessKernel violationKernel = new(space);
    private GaussianProcess? objective, violation;
    private double incumbent;

    public GaussianProcessKernel Kernel { get; } = new(space);

    private GaussianProcess Objective => objective ?? throw new InvalidOperationException("The surrogate has not been fitted.");

    /// <summary>Fits observations, oldest first, that spread over the given share of each axis.</summary>
    public void Fit(IReadOnlyList<Observation> data, double[] extents)
    {
        Observation[] feasible = [.. data.Where(seen => seen.Score.IsFeasible)];
        Observation[] infeasible = [.. data.Where(seen => !seen.Score.IsFeasible)];
        double[] values = Warp(feasible.Length > 0 ? feasible.Select(seen => seen.Score.Objective) : data.Select(ViolationOf));
        objective = Regress(Kernel, feasible.Length > 0 ? feasible : infeasible, values, extents, objective is null);
        incumbent = 0;
        if (feasible.Length == 0 || infeasible.Length == 0)
        {
            violation = null;
            return;
        }

        // The objective of an infeasible point may be nonsense, but its place should no longer look unexplored.
        Array.ForEach(infeasible, seen => objective.Believe(seen.Fractions));
        violation = FitViolation(feasible, infeasible, extents);
    }

    /// <summary>Counts a point that awaits its score, so that the rest of its batch goes elsewhere (kriging believer).</summary>
    public void Expect(double[] fractions)
    {
        if (violation is null || violation.Predict(fractions).Mean < 0)
        {
            incumbent = Math.Min(incumbent, Objective.Predict(fractions).Mean);
        }

        Objective.Believe(fractions);
    }

    /// <summary>In logarithms, so that it has a slope even where the promise itself underflows (Ament et al. 2023).</summary>
    public double LogPromise(double[] fractions)
    {
        (double mean, double deviation) = Objective.Predict(fractions);
        double z = (incumbent - mean) / deviation;
        double log = Math.Log(deviation)
            + (z > -20 ? Math.Log(z * Normal.CDF(0, 1, z) + Normal.PDF(0, 1, z)) : Normal.PDFLn(0, 1, z) - 2 * Math.Log(-z));
        if (violation is null)
        {
            return log;
        }

        (mean, deviation) = violation.Predict(fractions);
        z = -mean / deviation;
        return log + caution * (z > -20 ? Math.Log(Normal.CDF(0, 1, z)) : Normal.PDFLn(0, 1, z) - Math.Log(-z));
    }

    private static double ViolationOf(Observation seen) => seen.Score.Violation > 0 ? seen.Score.Violation : Largest;

    /// <summary>Maps the least value to zero, ordinary values nearly linearly, and outliers to their logarithm.</summary>
    private static double[] Warp(IEnumerable<double> raw)
    {
        double[] values = [.. raw.Select(value => Math.Clamp(value, -Largest, Largest))];
        double least = values.Min();
        double[] ordinary = [.. values.Where(value => value > least && value < Largest).Select(value => value - least)];

        // The later points crowd around the best one, so the earlier half says better what is ordinary.
        double scale = ordinary.Length > 0 ? 2 * ordinary[..((ordinary.Length + 1) / 2)].Median() : 1;
        double ceiling = Math.Clamp(ordinary.DefaultIfEmpty().Max() / scale, 1, 100);
        return Array.ConvertAll(values, value => Math.Asinh(Math.Min((value - least) / scale, ceiling)));
    }

    private static GaussianProcess Regress(
        GaussianProcessKernel kernel, Observation[] data, double[] values, double[] extents, bool isFirst)
    {
        double[][] points = Array.ConvertAll(data, seen => seen.Fractions);
        kernel.Fit(points, values, extents, isFirst ? FirstFitRounds : LaterFitRounds);
        return GaussianProcess.Through(kernel, points, values);
    }

    /// <summary>A process that is below zero where points are feasible.</summary>
    private GaussianProcess FitViolation(Observation[] feasible, Observation[] infeasible, double[] extents)
    {
        double[] sizes = [.. infeasible.Select(ViolationOf).Where(size => size < Largest).Distinct()];
        if (sizes.Length < 3 || 2 * sizes.Length <= infeasible.Length)
        {
            // Failures and constant violations tell only which side of the edge a point is on.
            double[] sides = [.. feasible.Select(_ => -1.0), .. infeasible.Select(_ => 1.0)];
            return Regress(violationKernel, [.. feasible, .. infeasible], sides, extents, violation is null);
        }

        // A graded violation falls to zero at the edge. Feasible points bound it there, and their zeros would put a kink in it.
        double scale = sizes.Max();
        double[] values = [.. infeasible.Select(seen => Math.Min(ViolationOf(seen) / scale, 1))];
        GaussianProcess process = Regress(violationKernel, infeasible, values, extents, violation is null);
        Array.ForEach(feasible, seen => process.ObserveNegative(seen.Fractions));
        return process;
    }
}
