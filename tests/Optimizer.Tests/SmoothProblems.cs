namespace Geotherm.Optimizer.Tests;

/// <summary>The functions of the benchmark.</summary>
internal static class SmoothProblems
{
    public static Problem Ellipsoid(int seed) => Of(OptimizerFunction.Ellipsoid(seed));

    public static Problem Rastrigin(int seed) => Of(OptimizerFunction.Rastrigin(seed));

    private static Problem Of(OptimizerFunction function) => new(function.Variables, function.Score);
}
