namespace Geotherm.Model.Reservoirs;

/// <summary>A layer of rock with a constant temperature gradient.</summary>
internal readonly record struct Stratum(double GradientCPerM, double ThicknessM);

/// <summary>Rock temperature against depth.</summary>
internal static class Geotherms
{
    /// <summary>No rock is quite isothermal.</summary>
    public static double GradientCPerM(double gradientCPerKm) => Math.Max(gradientCPerKm / 1000, 1e-6);

    /// <summary>Fills in the strata from inputs in °C/km and km. The last has no bottom.</summary>
    public static void Read(InputReader inputs, Parameter[] gradients, Parameter[] thicknesses, Span<Stratum> strata)
    {
        for (int i = 0; i < strata.Length; i++)
        {
            double thicknessM = i < strata.Length - 1 ? 1000 * inputs[thicknesses[i]] : double.PositiveInfinity;
            strata[i] = new Stratum(GradientCPerM(inputs[gradients[i]]), thicknessM);
        }
    }

    /// <summary>Goes down to a depth, or only until the rock reaches a limit. Gradients must be positive.</summary>
    public static (double DepthM, double RockC) Descend(
        ReadOnlySpan<Stratum> strata, double surfaceC, double depthM, double limitC)
    {
        double topM = 0, topC = surfaceC;
        foreach (var (gradientCPerM, thicknessM) in strata)
        {
            double bottomM = Math.Min(depthM, topM + thicknessM), bottomC = topC + (gradientCPerM * (bottomM - topM));
            if (bottomC > limitC)
            {
                return (topM + ((limitC - topC) / gradientCPerM), limitC);
            }

            (topM, topC) = (bottomM, bottomC);
        }

        return (topM, topC);
    }
}
