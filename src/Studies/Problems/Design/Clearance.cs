using Geotherm.Model;

namespace Geotherm.Studies.Problems;

/// <summary>Keeps a design off the edge of a cliff: moving one variable a little to one side must not cost much.</summary>
/// <param name="Input">The variable.</param>
/// <param name="Side">1 for a rise, and -1 for a fall.</param>
/// <param name="MostRise">The share by which the cost may then rise.</param>
internal sealed record Clearance(StudyInput Input, int Side, double MostRise) : SearchLimit(IsUpper: true, MostRise)
{
    /// <summary>A move of 1%, and a little more so that the rule also holds for a design that has been rounded.</summary>
    public const double Move = 0.01001;

    public const double CliffRise = 0.02;

    public override string Text =>
        $"the cost within {Figures.Round(100 * Value)}% when {Input.Label} {(Side > 0 ? "rises" : "falls")} by 1%";

    /// <summary>A value moved by a share of itself, as far as its input allows.</summary>
    public static double Moved(Parameter input, double value, double share) =>
        Math.Clamp(value + (Math.Abs(value) * share), input.Min, input.Max);

    /// <summary>A move to a design that has no result is as bad as a doubled cost.</summary>
    internal override double ExcessOf(DesignFunction design) =>
        Excess(double.MinNumber(1, design.RiseOfCost(Input.Parameter, Side * Move)));
}
