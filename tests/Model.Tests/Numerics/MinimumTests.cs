using Geotherm.Model.Numerics;

namespace Geotherm.Model.Tests.Numerics;

public class MinimumTests
{
    [Theory]
    [InlineData("smooth")]
    [InlineData("kink")]
    [InlineData("wall")]
    public void The_minimum_is_found_anywhere_in_the_range_or_at_an_end(string shape)
    {
        for (double at = -0.1; at < 1.1; at += 0.013)
        {
            double Function(double x) => shape switch
            {
                "smooth" => Math.Exp(3 * (x - at)) - (3 * (x - at)),
                "kink" => Math.Max(x - at, 0.2 * (at - x)) + Math.Pow(x - at, 2),
                _ => x < Math.Min(at, 1) ? double.PositiveInfinity : x,
            };
            Close.To(Math.Clamp(at, 0, 1), Minimum.Refine(Function, Minimum.Scan(Function, 0, 1, 5), 1e-5).X, 0, 1e-4, shape);
        }
    }
}
