using Geotherm.Model;
using Geotherm.Sensitivity;

namespace Geotherm.Studies.Problems;

/// <summary>An input that nature or markets choose.</summary>
/// <param name="Input">The input.</param>
/// <param name="Distribution">In the parameter's unit. A draw must pass through <see cref="ToValue"/>.</param>
/// <param name="Text">The distribution as a study would give it.</param>
internal sealed record UncertainInput(StudyInput Input, Distribution Distribution, string Text)
{
    /// <summary>How the text of a distribution starts if it <see cref="Truncates"/>.</summary>
    public const string Truncation = "trunc(";

    public Parameter Parameter => Input.Parameter;

    /// <summary>Whether a count drops the fraction of a draw, as in GEOPHIRES-X, instead of rounding it.</summary>
    public bool Truncates { get; init; }

    /// <summary>The probability that a draw is within the parameter's limits.</summary>
    public double ShareWithinLimits
    {
        get
        {
            var (below, above) = Truncates ? (0, 1) : Parameter.Kind == ParameterKind.Count ? (0.5, 0.5) : (0, 0);
            return Distribution.Cumulative(Parameter.Max + above)
                - Distribution.Cumulative(Math.BitDecrement(Parameter.Min - below));
        }
    }

    /// <summary>The value that the model gets for a draw: a count is rounded, and never to minus zero.</summary>
    public double ToValue(double draw) =>
        Truncates ? Math.Truncate(draw) + 0.0 : Parameter.Kind == ParameterKind.Count ? Math.Floor(draw + 0.5) : draw;

    public double Quantile(double probability) => ToValue(Distribution.Quantile(probability));
}
