using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace Geotherm.Optimizer.Methods;

/// <summary>
/// Turns MathNet's BFGS-B, which calls its function, into a source of points in the unit cube. It is run from the start on the
/// answers so far, and interrupted at the first question that has none. That needs no thread, so there is nothing to dispose of.
/// </summary>
internal sealed class BfgsReplay(double[] start)
{
    private readonly List<(double Value, Vector<double> Gradient)> answers = [];

    public int Answers => answers.Count;

    public void Answer(double value, double[] gradient) => answers.Add((value, Vector<double>.Build.Dense(gradient)));

    /// <summary>The next point whose value and gradient are wanted, or null when the minimizer has ended or failed.</summary>
    public double[]? NextPoint()
    {
        double[]? wanted = null;
        int asked = 0;
        IObjectiveFunction function = ObjectiveFunction.Gradient(point =>
        {
            if (asked < answers.Count)
            {
                return answers[asked++];
            }

            wanted = point.ToArray();
            throw new OperationCanceledException();
        });

        try
        {
            VectorBuilder<double> build = Vector<double>.Build;
            new BfgsBMinimizer(gradientTolerance: 1e-12, parameterTolerance: 1e-12, functionProgressTolerance: 1e-14)
                .FindMinimum(function, build.Dense(start.Length, 0), build.Dense(start.Length, 1), build.DenseOfArray(start));
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // Either the interruption, or a failed line search or factorization, for which MathNet throws many types.
        }

        return wanted is not null && Array.TrueForAll(wanted, double.IsFinite)
            ? Array.ConvertAll(wanted, fraction => Math.Clamp(fraction, 0, 1))
            : null;
    }
}
