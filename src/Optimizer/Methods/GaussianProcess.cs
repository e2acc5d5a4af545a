using System.Runtime.InteropServices;
using MathNet.Numerics.Distributions;

namespace Geotherm.Optimizer.Methods;

/// <summary>
/// Regression with a constant mean (Rasmussen and Williams 2006, algorithm 2.1), for values of the order of one. A further
/// observation costs as much as a prediction.
/// </summary>
internal sealed class GaussianProcess
{
    private const double LeastVariance = 1e-14;

    private readonly GaussianProcessKernel kernel;
    private readonly List<double[]> points = [];
    private readonly List<double> residuals = [];
    private double priorMean;

    private GaussianProcess(GaussianProcessKernel kernel) => this.kernel = kernel;

    public GrowingCholesky Factor { get; } = new();

    /// <summary>L⁻¹ (values - mean).</summary>
    public ReadOnlySpan<double> Residuals => CollectionsMarshal.AsSpan(residuals);

    public double SignalVariance { get; private set; } = 1;

    /// <summary>The process through at least one point, with the most likely mean and signal variance.</summary>
    public static GaussianProcess Through(GaussianProcessKernel kernel, double[][] points, double[] values)
    {
        var process = new GaussianProcess(kernel);
        for (int i = 0; i < points.Length; i++)
        {
            process.Observe(points[i], values[i]);
        }

        double[] ones = Array.ConvertAll(values, _ => 1.0);
        process.Factor.Solve(ones);
        process.priorMean = GrowingCholesky.Dot(ones, process.Residuals) / GrowingCholesky.Dot(ones, ones);
        for (int i = 0; i < ones.Length; i++)
        {
            process.residuals[i] -= process.priorMean * ones[i];
        }

        // Equal values say nothing of the scale, and a variance of zero would end all exploring.
        double variance = GrowingCholesky.Dot(process.Residuals, process.Residuals) / ones.Length;
        process.SignalVariance = variance > LeastVariance ? variance : 1;
        return process;
    }

    public (double Mean, double Deviation) Predict(double[] point)
    {
        (double mean, double share) = Condition(point, stackalloc double[points.Count]);
        return (mean, Math.Sqrt(share * SignalVariance));
    }

    /// <summary>Takes the predicted value as observed, which removes the uncertainty there and leaves the mean alone.</summary>
    public void Believe(double[] point) => Observe(point, Predict(point).Mean);

    /// <summary>
    /// Learns only that the value is below zero, as the noisy observation that gives the mean and the variance of the truncated
    /// normal (assumed density filtering; Minka 2001).
    /// </summary>
    public void ObserveNegative(double[] point)
    {
        (double mean, double deviation) = Predict(point);
        double z = -mean / deviation;
        if (z < 4)
        {
            double hazard = z > -30 ? Normal.PDF(0, 1, z) / Normal.CDF(0, 1, z) : -z - 1 / z;
            double gain = Math.Min(1, hazard * (hazard + z));
            Observe(point, mean - deviation * hazard / gain, deviation * deviation / SignalVariance * (1 / gain - 1));
        }
    }

    private void Observe(double[] point, double value, double noiseShare = 0)
    {
        Span<double> solved = stackalloc double[points.Count];
        (double mean, double share) = Condition(point, solved);
        double diagonal = Math.Sqrt(share + kernel.Nugget + noiseShare);
        Factor.Append(solved, diagonal);
        residuals.Add((value - mean) / diagonal);
        points.Add(point);
    }

    private (double Mean, double VarianceShare) Condition(double[] point, Span<double> solved)
    {
        for (int i = 0; i < solved.Length; i++)
        {
            solved[i] = kernel.Correlation(point, points[i]);
        }

        Factor.Solve(solved);
        double share = Math.Max(1 - GrowingCholesky.Dot(solved, solved), LeastVariance);
        return (priorMean + GrowingCholesky.Dot(solved, Residuals), share);
    }
}
