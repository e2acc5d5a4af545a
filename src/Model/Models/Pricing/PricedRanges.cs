namespace Geotherm.Model.Pricing;

/// <summary>
/// The ranges of a priced search for one case. They reach past its limits and its own values, so that a named limit stops a
/// variable, and not the end of a range.
/// </summary>
internal readonly struct PricedRanges(InputSet inputs, DesignLimits limits)
{
    public const string SetByRock = "the rock sets it";
    public const string SetByOutlet = "the customer or the plant's outlet sets it";

    private const double Margin = 1.25;

    /// <summary>Over twice as many as fit on the longest lateral at the closest spacing that has been built.</summary>
    private const int MostFracturesPerWell = 600;

    public DesignRange Depth(Parameter depth) => Around(depth, 0.3, 8);

    public DesignRange Flow(Parameter flow) => Around(flow, 4, Margin * (inputs[limits.MaxFlow] ?? DesignLimits.PumpedKgS));

    public DesignRange Diameter(Parameter diameter) => Around(diameter, 4.5, 16);

    public DesignRange Separation(Parameter separation) => Around(separation, 1, 500);

    /// <summary>From two, as one fracture encloses no rock, and takes up no length whatever its spacing.</summary>
    public DesignRange Fractures(Parameter count, double wells) =>
        new(count, 2, Math.Min(count.Max, double.MaxNumber(MostFracturesPerWell * wells, 3 * ValueOf(count))));

    /// <summary>From redrilling at once to never.</summary>
    public static DesignRange Drawdown(Parameter maxDrawdown, Output redrillings) =>
        new(maxDrawdown, 0, 1) { Decides = redrillings };

    public DesignRange Around(Parameter parameter, double low, double high)
    {
        double value = ValueOf(parameter);
        (low, high) = (double.MinNumber(low, value / Margin), double.MaxNumber(high, value * Margin));
        (low, high) = parameter.Kind == ParameterKind.Count ? (Math.Floor(low), Math.Ceiling(high)) : (low, high);
        return new(parameter, Math.Max(parameter.Min, low), Math.Min(parameter.Max, high));
    }

    private double ValueOf(Parameter parameter) => inputs[parameter] ?? parameter.DefaultOrNaN;
}
