namespace Geotherm.Model.Reservoirs.SlenderBody;

/// <summary>
/// Two wells side by side, each vertical and then inclined down to a junction, and laterals that fan out from one junction, run
/// down at the same angle, and come back to the other two element lengths higher.
/// </summary>
/// <param name="VerticalM">The depth to which the wells are vertical.</param>
/// <param name="JunctionM">The depth at which the laterals branch off.</param>
/// <param name="EndM">The depth of their far end.</param>
/// <param name="AngleRad">The inclination from the vertical.</param>
/// <param name="WellSpacingM">The distance between the two wells.</param>
/// <param name="LateralSpacingM">The distance from one lateral to the next.</param>
/// <param name="Laterals">How many there are.</param>
/// <param name="ElementM">The rough length of an element. The laterals fan out over three of them.</param>
internal readonly record struct LoopShape(
    double VerticalM, double JunctionM, double EndM, double AngleRad, double WellSpacingM, double LateralSpacingM, int Laterals,
    double ElementM)
{
    public Point Direction => new(Math.Sin(AngleRad), 0, Math.Cos(AngleRad));

    public double InclinedM => (JunctionM - VerticalM) / Math.Cos(AngleRad);

    // Counts are doubles, as they are checked against a limit only afterwards.
    public double InclinedElements => Math.Max(0, Math.Round(InclinedM / ElementM) - 1);

    /// <summary>The outlet temperature is extrapolated from two elements, so a well has at least as many.</summary>
    public double VerticalElements => Math.Max(InclinedElements > 0 ? 1 : 2, Math.Round(VerticalM / ElementM) - 1);

    /// <summary>The foot of the injector. An inclined part too short for an element is left out.</summary>
    public Point Junction => new Point(0, 0, VerticalM) + ((InclinedElements > 0 ? InclinedM : 0) * Direction);

    /// <summary>The depth at which the laterals have fanned out and run straight.</summary>
    public double StraightFromM => Junction.Depth + (3 * ElementM * Math.Cos(AngleRad));

    public double StraightM => (EndM - StraightFromM) / Math.Cos(AngleRad);

    public double StraightElements => Math.Max(1, Math.Round(StraightM / ElementM) - 1);

    public double Elements => (2 * (VerticalElements + InclinedElements)) + (Laterals * ((2 * StraightElements) + 5));
}
