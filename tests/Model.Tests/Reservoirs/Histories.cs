using Geotherm.Model.Numerics;

namespace Geotherm.Model.Tests.Reservoirs;

/// <summary>Runs a reservoir model on a fresh grid.</summary>
internal static class Histories
{
    /// <summary>θ at each point, after checking what every model promises: a start at 1, finite values and padding.</summary>
    public static double[] Of(int length, double stepYears, Action<TimeGrid, Series> fill)
    {
        TimeGrid grid = new();
        Series theta = new();
        grid.Reset(length, stepYears);
        theta.Fill(length + 9, double.NaN);
        fill(grid, theta);

        Assert.Equal(length, theta.Length);
        Assert.Equal(1, theta[0]);
        Assert.Equal(theta[length - 1], theta.Blocks[^1][Lanes.Count - 1]);
        double[] values = theta.Values.ToArray();
        Assert.True(values.All(double.IsFinite));
        return values;
    }

    public static double LogUniform(this Random random, double low, double high) =>
        low * Math.Pow(high / low, random.NextDouble());
}
