namespace Geotherm.Optimizer.Methods;

/// <summary>
/// The Matérn 5/2 correlation with a length scale for each axis, and a nugget that absorbs steps in the function (Rasmussen and
/// Williams 2006, eq. 4.17). Any two categories are the same distance apart.
/// </summary>
internal sealed class GaussianProcessKernel(Subspace space)
{
    private const double LogLengthPriorDeviation = 1.2;
    private const double LeastLogNugget = -25;
    private const double FirstLogNugget = -12;

    private readonly bool[] unordered = [.. space.Axes.Select(axis => space[axis].Kind == VariableKind.Categorical)];
    private readonly double[] inverseLengths = new double[space.Dimension];

    // The log of each length over the extent of the data, then the log of the nugget. Each fit resumes from the last.
    private readonly double[] logs = [.. new double[space.Dimension], FirstLogNugget];

    /// <summary>The variance of the noise, as a share of that of the signal.</summary>
    public double Nugget { get; private set; }

    public double Length(int axis) => 1 / inverseLengths[axis];

    public double SquaredDistance(double[] a, double[] b)
    {
        double sum = 0;
        for (int axis = 0; axis < a.Length; axis++)
        {
            sum += SquaredGap(a, b, axis);
        }

        return sum;
    }

    public double Correlation(double[] a, double[] b)
    {
        double r = Math.Sqrt(5 * SquaredDistance(a, b));
        return (1 + r + r * r * (1.0 / 3)) * Math.Exp(-r);
    }

    /// <summary>
    /// Climbs the marginal likelihood, with a log-normal prior on the lengths around the extent of the data. The steps follow
    /// only the signs of the gradient (Rprop; Riedmiller and Braun 1993), which survive a nearly singular matrix.
    /// </summary>
    public void Fit(double[][] points, double[] values, double[] extents, int rounds)
    {
        double[] steps = [.. space.Axes.Select(_ => 0.2), 1], previous = new double[logs.Length];
        Apply(extents);
        for (int round = 0; round < rounds; round++)
        {
            double[] gradient = Gradient(points, values);
            for (int i = 0; i < logs.Length; i++)
            {
                steps[i] *= gradient[i] * previous[i] < 0 ? 0.5 : 1.2;
                double moved = logs[i] + (gradient[i] > 0 ? steps[i] : -steps[i]);
                logs[i] = i < space.Dimension ? Math.Clamp(moved, -4, 5) : Math.Clamp(moved, LeastLogNugget, -2);
            }

            previous = gradient;
            Apply(extents);
        }
    }

    private double SquaredGap(double[] a, double[] b, int axis)
    {
        double gap = a[axis] - b[axis];
        gap = (unordered[axis] && gap != 0 ? 1 : gap) * inverseLengths[axis];
        return gap * gap;
    }

    private void Apply(double[] extents)
    {
        Nugget = Math.Exp(logs[^1]);
        for (int axis = 0; axis < extents.Length; axis++)
        {
            inverseLengths[axis] = Math.Exp(-logs[axis]) / extents[axis];
        }
    }

    /// <summary>Rasmussen and Williams' eq. 5.9, with the mean and the signal variance at their most likely values.</summary>
    private double[] Gradient(double[][] points, double[] values)
    {
        var process = GaussianProcess.Through(this, points, values);
        double[][] columns = process.Factor.InverseColumns();
        double[] weights = Array.ConvertAll(columns, column => GrowingCholesky.Dot(column, process.Residuals));
        double[] gradient = [.. logs[..^1].Select(log => -log / (LogLengthPriorDeviation * LogLengthPriorDeviation)), 0];
        for (int i = 0; i < points.Length; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double inverse = GrowingCholesky.Dot(columns[i].AsSpan(i), columns[j].AsSpan(i));
                double pull = weights[i] * weights[j] / process.SignalVariance - inverse;
                if (i == j)
                {
                    gradient[^1] += pull * Nugget / 2;
                    continue;
                }

                double r = Math.Sqrt(5 * SquaredDistance(points[i], points[j]));
                double slope = pull * (5.0 / 3) * (1 + r) * Math.Exp(-r);
                for (int axis = 0; axis < inverseLengths.Length; axis++)
                {
                    gradient[axis] += slope * SquaredGap(points[i], points[j], axis);
                }
            }
        }

        return gradient;
    }
}
