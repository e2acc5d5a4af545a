using Geotherm.Model.Reservoirs;

namespace Geotherm.Model.Tests.Reservoirs;

public class SingleFractureTests
{
    // From mpmath's erf at 30 digits.
    [Theory]
    [InlineData(1e-06, 1.1283791670951364e-06)]
    [InlineData(0.05, 0.05637197779701663)]
    [InlineData(0.5, 0.5204998778130465)]
    [InlineData(1, 0.8427007929497149)]
    [InlineData(1.5, 0.9661051464753108)]
    [InlineData(2.5, 0.999593047982555)]
    [InlineData(4, 0.9999999845827421)]
    [InlineData(5.5, 0.9999999999999927)]
    [InlineData(0, 0)]
    [InlineData(double.PositiveInfinity, 1)]
    public void Theta_is_the_error_function_of_the_argument_over_root_time(double z, double erf)
    {
        double[] history = Histories.Of(19, 0.5, (grid, theta) => SingleFracture.Fill(3 * z, grid, theta));
        Close.To(erf, history[18], 0, 1e-12);
    }
}
