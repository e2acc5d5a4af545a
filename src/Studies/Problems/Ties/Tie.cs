using Geotherm.Model;

namespace Geotherm.Studies.Problems;

/// <summary>An input that follows others by a formula.</summary>
internal sealed class Tie(Parameter target, Formula formula, string text, Location at)
{
    public Parameter Target => target;

    public IReadOnlyList<Parameter> Sources => formula.Sources;

    /// <summary>The formula as it was written.</summary>
    public string Text => text;

    public Location At => at;

    /// <summary>The verdict on a value that the target does not allow. It is in no catalogue, so it has no slot.</summary>
    public Finding OutsideLimits { get; } =
        new(
            FindingKind.Infeasible,
            $"the tie takes {target.Name} outside its limits of {Figures.Round(target.Min)} to "
                + $"{Figures.Round(target.Max, target.Unit)}",
            " (it comes to {0})",
            slot: -3)
        {
            About = target,
        };

    /// <summary>
    /// The target's value, which may be outside its limits. A count is rounded up, as GEOPHIRES rounds its well ratio.
    /// </summary>
    public double ValueFor(ReadOnlySpan<double> slots)
    {
        double value = formula.Evaluate(slots);
        value = target.Kind == ParameterKind.Count ? Formula.Ceil(value) : value;
        double allowed = Math.Clamp(value, target.Min, target.Max);
        return (Math.Abs(value - allowed) <= Formula.Noise(allowed) ? allowed : value) + 0.0;
    }

    /// <summary>How far a value is outside the limits, from 0 to 1, so that a search can find its way back.</summary>
    public double Shortfall(double value)
    {
        double limit = Math.Clamp(value, target.Min, target.Max), excess = Math.Abs(value - limit);
        return double.IsFinite(excess) ? excess / (excess + Math.Max(1, Math.Abs(limit))) : 1;
    }
}
