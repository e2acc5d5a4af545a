using MathNet.Numerics.LinearAlgebra;

namespace Geotherm.Sensitivity.GivenData;

/// <summary>A least-squares plane through a sample whose variables are all scaled to a standard deviation of 1.</summary>
/// <param name="Coefficients">One for each input; 0 for a constant one.</param>
/// <param name="Errors">Their standard errors.</param>
/// <param name="Inflations">The factor by which the other inputs inflate the variance of each coefficient.</param>
/// <param name="RSquared">The share of the output's variance that the plane explains.</param>
internal sealed record StandardizedRegression(double[] Coefficients, double[] Errors, double[] Inflations, double RSquared)
{
    /// <summary>Differences below this, relatively, are rounding.</summary>
    private const double Rounding = 1e-12;

    /// <summary>Keeps the equations solvable when inputs are exactly collinear. They then share their coefficient.</summary>
    private const double Ridge = 1e-9;

    public static StandardizedRegression Of(UsableSample sample)
    {
        int count = sample.Inputs.Length;
        if (count == 0)
        {
            return new([], [], [], 0);
        }

        double[][] inputs = Array.ConvertAll(sample.Inputs, Normalized);
        double[] output = Normalized(sample.Output);
        var correlations = Matrix<double>.Build.DenseIdentity(count) * (1 + Ridge);
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j < i; j++)
            {
                correlations[i, j] = correlations[j, i] = Dot(inputs[i], inputs[j]);
            }
        }

        var withOutput = Vector<double>.Build.Dense(count, i => Dot(inputs[i], output));
        var coefficients = correlations.Solve(withOutput);
        double[] inflations = correlations.Inverse().Diagonal().ToArray();
        double explained = Math.Clamp(coefficients * withOutput, 0, 1);
        int freedom = output.Length - count - 1;
        double residual = freedom > 0 ? Math.Max(1 - explained, Ridge) / freedom : 1;
        return new(
            coefficients.ToArray(), Array.ConvertAll(inflations, each => Math.Sqrt(each * residual)), inflations, explained);
    }

    public static bool IsConstant(double[] values) =>
        values.Length == 0 || values.Max() - values.Min() <= Rounding * Math.Abs(values[0]);

    /// <summary>Pearson's correlation; 0 if either is constant.</summary>
    public static double Correlation(double[] first, double[] second) =>
        Math.Clamp(Dot(Normalized(first), Normalized(second)), -1, 1);

    /// <summary>Centred and of length 1, or all zero.</summary>
    private static double[] Normalized(double[] values)
    {
        if (IsConstant(values))
        {
            return new double[values.Length];
        }

        // Scaling first keeps the squares from overflowing.
        double largest = Math.Max(values.Max(), -values.Min());
        double mean = values.Sum(value => value / largest) / values.Length;
        double[] centred = Array.ConvertAll(values, value => (value / largest) - mean);
        double length = Math.Sqrt(Dot(centred, centred));
        return Array.ConvertAll(centred, value => value / length);
    }

    private static double Dot(double[] first, double[] second)
    {
        double sum = 0;
        for (int i = 0; i < first.Length; i++)
        {
            sum += first[i] * second[i];
        }

        return sum;
    }
}
