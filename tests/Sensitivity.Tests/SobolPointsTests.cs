namespace Geotherm.Sensitivity.Tests;

public class SobolPointsTests
{
    [Fact]
    public void Directions_give_the_points_that_Joe_and_Kuo_publish()
    {
        // Points 1, 3, 7 and 15 of the Gray-code order hold one direction number each; point 8 holds the third and fourth.
        uint[] numbers = SobolDirections.For(3);
        double[] Point(params int[] bits) => [.. Enumerable.Range(0, 3)
            .Select(i => bits.Aggregate(0u, (sum, bit) => sum ^ numbers[(32 * i) + bit]) / 4294967296.0)];

        Assert.Equal([0.25, 0.75, 0.75], Point(1));
        Assert.Equal([0.125, 0.625, 0.375], Point(2));
        Assert.Equal([0.1875, 0.3125, 0.9375], Point(2, 3));
        Assert.Equal(133u, SobolDirections.For(53)[(32 * 52) + 7] >> 24);
    }

    [Fact]
    public void Every_dimension_has_one_point_in_each_stratum()
    {
        var points = Points(600, 256, seed: 3);

        Assert.All(Enumerable.Range(0, 600), i => Assert.Equal(256, points.DistinctBy(point => (int)(256 * point[i])).Count()));
        Assert.All(points, point => Assert.True(point.Min() > 0 && point.Max() < 1));
    }

    [Fact]
    public void First_two_dimensions_fill_every_dyadic_box()
    {
        var points = Points(2, 1024, seed: 4);

        Assert.All(Enumerable.Range(0, 11), k =>
            Assert.Equal(1024, points.DistinctBy(point => ((int)(point[0] * (1 << k)), (int)(point[1] * (1024 >> k)))).Count()));
    }

    [Fact]
    public void Integrals_are_unbiased_and_far_closer_than_random_ones()
    {
        // The product of five factors 0.5 + u has mean 1 and variance (13/12)^5 - 1.
        double[] errors = [.. Enumerable.Range(0, 100).Select(seed =>
            Points(5, 1024, seed).Average(point => point.Aggregate(1.0, (product, u) => product * (0.5 + u))) - 1)];
        double error = Math.Sqrt(errors.Average(each => each * each));

        Assert.InRange(error, 1e-9, Math.Sqrt((Math.Pow(13.0 / 12, 5) - 1) / 1024) / 10);
        Assert.InRange(errors.Average(), -0.3 * error, 0.3 * error);
    }

    private static double[][] Points(int dimensions, int count, long seed)
    {
        var sobol = new SobolPoints(dimensions, seed);
        double[][] points = [.. Enumerable.Range(0, count).Select(_ => new double[dimensions])];
        for (int i = 0; i < count; i++)
        {
            sobol.Fill(i, points[i]);
        }

        return points;
    }
}
