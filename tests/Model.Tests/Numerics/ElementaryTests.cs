using Geotherm.Model.Numerics;

namespace Geotherm.Model.Tests.Numerics;

public class ElementaryTests
{
    [Fact]
    public void Exp_and_Log_match_the_runtime()
    {
        var random = new Random(1);
        for (int i = 0; i < 20_000; i++)
        {
            double x = (i % 2 == 0 ? 690 : 1) * ((2 * random.NextDouble()) - 1), y = Math.Exp(x);
            Close.To(y, Elementary.Exp(x).First, 1e-13);
            Close.To(Math.Log(y), Elementary.Log(y).First, 1e-13);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    public void Log_of_what_is_not_positive_is_NaN(double x) => Assert.True(double.IsNaN(Elementary.Log(x).First));
}
