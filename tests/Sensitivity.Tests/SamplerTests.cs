using MathNet.Numerics.Distributions;

namespace Geotherm.Sensitivity.Tests;

public class SamplerTests
{
    private static readonly Distribution Unit = Distribution.Uniform(0, 1);

    [Fact]
    public void Sample_depends_only_on_the_seed_and_its_index()
    {
        Distribution[] inputs = [Unit, Distribution.Normal(0, 1), Distribution.Pert(0, 1, 3)];
        var shared = new Sampler(inputs, 7);
        var backwards = new double[1000][];
        Parallel.For(0, 1000, i => backwards[999 - i] = Sample(shared, 999 - i));

        Assert.Equal(Enumerable.Range(0, 1000).Select(i => Sample(new Sampler(inputs, 7), i)), backwards);
        Assert.Equal(backwards[5][..2], Sample(new Sampler(inputs[..2], 7), 5));
        Assert.NotEqual(backwards[5], Sample(new Sampler(inputs, 8), 5));
    }

    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(0, 1, 0)]
    [InlineData(1, 0, 0)]
    public void Neighbouring_seeds_samples_and_inputs_are_independent(int seed, int offset, int input)
    {
        var (first, second) = (new Sampler([Unit, Unit], 0), new Sampler([Unit, Unit], seed));
        var cells = new int[100];
        for (int i = 0; i < 50_000; i++)
        {
            cells[(10 * (int)(10 * Sample(first, i)[0])) + (int)(10 * Sample(second, i + offset)[input])]++;
        }

        Assert.InRange(ChiSquared.CDF(99, cells.Sum(count => Math.Pow(count - 500, 2) / 500)), 0.001, 0.999);
    }

    private static double[] Sample(Sampler sampler, long index)
    {
        var values = new double[sampler.Dimensions];
        sampler.Fill(index, values);
        return values;
    }
}
