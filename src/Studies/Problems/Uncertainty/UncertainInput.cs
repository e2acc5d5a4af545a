using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>An input that nature or markets choose.</summary>
/// <param name="Input">The input.</param>
/// <param name="Distribution">In the input's own unit. The draws of a count are rounded.</param>
public sealed record UncertainInput(StudyInput Input, Distribution Distribution)
{
    /// <summary>How the text of a distribution starts if it <see cref="Truncates"/>.</summary>
    internal const string Truncation = "trunc(";

    private readonly string? _written;

    /// <summary>The distribution in words, as the user wrote it if it was text.</summary>
    public string Text
    {
        get => _written ?? Distribution.ToString()!;
        internal init => _written = value;
    }

    internal Parameter Parameter => Input.Parameter;

    /// <summary>Whether a count drops the fraction of a draw, as in GEOPHIRES-X, instead of rounding it.</summary>
    internal bool Truncates { get; init; }

    /// <summary>The probability that a draw is within the parameter's limits.</summary>
    internal double ShareWithinLimits
    {
        get
        {
            var (below, above) = Truncates ? (0, 1) : Parameter.Kind == ParameterKind.Count ? (0.5, 0.5) : (0, 0);
            return Distribution.Cumulative(Parameter.Max + above)
                - Distribution.Cumulative(Math.BitDecrement(Parameter.Min - below));
        }
    }

    /// <summary>The value that the model gets for a draw: a count is rounded, and never to minus zero.</summary>
    internal double ToValue(double draw) =>
        Truncates ? Math.Truncate(draw) + 0.0 : Parameter.Kind == ParameterKind.Count ? Math.Floor(draw + 0.5) : draw;

    internal double Quantile(double probability) => ToValue(Distribution.Quantile(probability));

    /// <summary>False after an error.</summary>
    internal bool IsDrawable(Diagnostics found)
    {
        // Next to no usable draws means a slip in the unit, not a wide distribution.
        string? fault =
            !Parameter.IsNumeric && (Distribution.Outcomes.Count == 0 || !Distribution.Outcomes.All(Parameter.Allows))
                ? $"{Parameter.Name} takes options, not quantities. Give it a discrete distribution over their codes."
            : ShareWithinLimits < 0.001
                ? $"{Parameter.Name} must be between {Figures.Exact(Parameter.Min)} and "
                    + $"{Figures.WithUnit(Figures.Exact(Parameter.Max), Parameter.Unit)}, but {Typography.Quote(Text)} "
                    + $"lies around {Figures.Round(Quantile(0.5))}. Correct the numbers"
                    + (_written is null ? "." : ", or give their unit inside the parentheses.")
            : null;
        if (fault is not null)
        {
            found.Error(BadValue, Input.At, fault);
        }

        return fault is null;
    }
}
