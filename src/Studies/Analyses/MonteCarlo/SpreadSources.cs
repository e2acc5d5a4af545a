using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>What the spread of one output comes from.</summary>
/// <param name="Output">The output.</param>
/// <param name="Importance">
/// The measures of the uncertain inputs, in their order; null if too few samples have the output.
/// </param>
internal sealed record SpreadSources(Output Output, Importance? Importance)
{
    /// <summary>Enough for a rank correlation within 0.01, and quick beside a long run.</summary>
    private const int MaxSamples = 20_000;

    private const double LowRSquared = 0.7;

    public static SpreadSources[] Of(SampleSet set, IReadOnlyList<Output> outputs, Location? file, Diagnostics found)
    {
        SpreadSources[] all =
        [
            .. outputs.Select((output, i) =>
            {
                var sample = SampleColumns.Take(set, i, MaxSamples, (_, result) => double.IsFinite(result));
                return new SpreadSources(output, Importance.Of(sample.Inputs, sample.Output));
            }),
        ];
        foreach (var (output, importance) in all)
        {
            if (importance is { IsConstant: false, RSquared: < LowRSquared })
            {
                found.Warn(UnreliableStatistic, file,
                    $"a linear regression explains only {Math.Floor(100 * importance.RSquared)}% of the variance of "
                    + $"{output}, so its coefficients may mislead. Rank the inputs by delta or PAWN.");
            }
        }

        var collinear = set.Draws.Inputs.Where((_, i) => all.Any(each => each.Importance?.Inputs[i].IsCollinear == true))
            .ToList();
        if (collinear.Count > 0)
        {
            found.Warn(UnreliableStatistic, file,
                $"the regression cannot tell the effects of {string.Join(", ", collinear.Select(each => each.Input.Label))} "
                + "from those of other inputs, because they are nearly collinear in the samples.");
        }

        return all;
    }
}
