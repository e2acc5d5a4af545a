using Geotherm.Sensitivity.GivenData;

namespace Geotherm.Sensitivity;

/// <summary>What the spread of an output comes from, judged from any sample, correlated or not. No figure is ever NaN.</summary>
public sealed class Importance
{
    /// <summary>With fewer usable samples than this, nothing is measured.</summary>
    public const int MinSamples = 20;

    private const double FloorErrors = 3;

    /// <summary>The usual limit of the variance inflation factor: the other inputs explain 90% of this one.</summary>
    private const double CollinearInflation = 10;

    private Importance(int count, bool isConstant, double explained, InputImportance[] inputs) =>
        (Count, IsConstant, RSquared, Inputs) = (count, isConstant, explained, inputs);

    /// <summary>The number of samples used.</summary>
    public int Count { get; }

    /// <summary>Whether the output is the same in all of them, so that every measure is 0.</summary>
    public bool IsConstant { get; }

    /// <summary>The share of the variance that the regression explains. Below about 0.7 its coefficients mislead.</summary>
    public double RSquared { get; }

    /// <summary>The measures of each input, in the order given.</summary>
    public IReadOnlyList<InputImportance> Inputs { get; }

    /// <summary>Measures each input. Null if fewer than <see cref="MinSamples"/> are usable.</summary>
    /// <param name="inputs">For each input, its value in every sample.</param>
    /// <param name="output">The output in every sample. A sample with any value that is not finite is left out.</param>
    public static Importance? Of(IReadOnlyList<double[]> inputs, ReadOnlySpan<double> output)
    {
        var sample = UsableSample.Of(inputs, output);
        int count = sample.Output.Length;
        if (count < MinSamples)
        {
            return null;
        }

        var nothing = new InputImportance(default, default, default, default, IsCollinear: false);
        if (StandardizedRegression.IsConstant(sample.Output))
        {
            return new(count, isConstant: true, 0, [.. inputs.Select(_ => nothing)]);
        }

        var regression = StandardizedRegression.Of(sample);
        var ranks = new RankedColumn(sample.Output);
        var shift = new ConditionalShift(ranks);
        return new(count, isConstant: false, regression.RSquared, [.. sample.Inputs.Select(Measure)]);

        InputImportance Measure(double[] values, int i)
        {
            if (StandardizedRegression.IsConstant(values))
            {
                return nothing;
            }

            var input = new RankedColumn(values);
            return new(
                new(StandardizedRegression.Correlation(input.Shares, ranks.Shares), FloorErrors / Math.Sqrt(count - 1)),
                new(regression.Coefficients[i], FloorErrors * regression.Errors[i]),
                shift.Pawn(input), shift.Delta(input), regression.Inflations[i] > CollinearInflation);
        }
    }
}

/// <summary>How much an output hangs on one input.</summary>
/// <param name="Spearman">The correlation of their ranks, from -1 to 1.</param>
/// <param name="Regression">Standard deviations of the output for one of the input, with the other inputs held.</param>
/// <param name="Pawn">The median shift of the output's cumulative distribution when the input is known, from 0 to 1.</param>
/// <param name="Delta">Borgonovo's delta: the mean shift of the output's density when the input is known, from 0 to 1.</param>
/// <param name="IsCollinear">Whether other inputs nearly fix this one, so that the regression cannot tell them apart.</param>
public sealed record InputImportance(
    ImportanceMeasure Spearman, ImportanceMeasure Regression, ImportanceMeasure Pawn, ImportanceMeasure Delta, bool IsCollinear);

/// <summary>A measure, beside what chance alone would give.</summary>
/// <param name="Value">The estimate.</param>
/// <param name="NoiseFloor">The size that an input with no effect passes in less than about 1% of samples.</param>
public readonly record struct ImportanceMeasure(double Value, double NoiseFloor)
{
    /// <summary>Whether the value could well be chance.</summary>
    public bool IsNoise => Math.Abs(Value) <= NoiseFloor;
}
