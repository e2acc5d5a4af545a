using Geotherm.Model.Reservoirs;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using Y = Geotherm.Model.Geophires.CylinderEntries;

namespace Geotherm.Model.Geophires;

/// <summary>How deep the wells go, and how hot the rock is there.</summary>
/// <param name="DepthM">The depth that is paid for, and that sets the pressure of the reservoir.</param>
/// <param name="RockC">The temperature at the bottom.</param>
/// <param name="GradientCPerM">The mean gradient.</param>
/// <param name="HeadM">The length over which friction, buoyancy and pump head act.</param>
/// <param name="HeatLossM">The length over which the rising water loses heat.</param>
internal readonly record struct Resource(double DepthM, double RockC, double GradientCPerM, double HeadM, double HeatLossM)
{
    /// <summary>Down through the gradient segments, no further than the temperature limit. False if that is nowhere.</summary>
    public static bool TryDrill(InputReader inputs, Outcome outcome, double surfaceC, out Resource resource)
    {
        int segments = inputs.Whole(P.Segments);
        Span<Stratum> strata = stackalloc Stratum[4];
        Geotherms.Read(inputs, P.Gradients, P.Thicknesses, strata[..segments]);
        double askedM = 1000 * inputs[P.Depth], limitC = inputs[P.MaxTemperature];
        var (depthM, rockC) = Geotherms.Descend(strata[..segments], surfaceC, askedM, limitC);
        resource = new Resource(depthM, rockC, (rockC - surfaceC) / depthM, depthM, depthM);
        if (!(depthM > 0))
        {
            outcome.Refuse(F.SurfaceTooHot);
            return false;
        }

        outcome.CheckAgainst(PricedEntries.HottestRock, Math.Min(rockC, limitC), limitC);
        if (depthM < askedM * (1 - 1e-12))
        {
            outcome.Note(F.DepthCapped, limitC, inputs.Replace(P.Depth, depthM / 1000));
        }
        else if (!inputs.Has(P.Depth))
        {
            outcome.Note(F.DefaultDepth);
        }

        if (segments > 1 && !inputs.Has(P.Thicknesses[0]))
        {
            outcome.Note(F.NoFirstThickness);
        }
        else
        {
            NoteBlankSegment(inputs, outcome, segments);
        }

        return true;
    }

    /// <summary>The only gradient of the cylinder and of the closed loops.</summary>
    public static double TopGradientCPerM(InputReader inputs) => Geotherms.GradientCPerM(inputs[P.Gradients[0]]);

    /// <summary>The cylindrical reservoir, which has one gradient and no temperature limit.</summary>
    public static Resource OfCylinder(InputReader inputs, Outcome outcome, in Project project, double surfaceC)
    {
        double gradientCPerM = TopGradientCPerM(inputs);
        double inputKm = inputs[Y.InputDepth], meanKm = (inputKm + inputs.Or(Y.OutputDepth, inputKm)) / 2;
        double rockC = surfaceC + (1000 * gradientCPerM * inputKm), metresPerKm = 1000;
        if (rockC > Y.HottestC)
        {
            outcome.Refuse(Y.TooHot, rockC, shortfall: (rockC / Y.HottestC) - 1);
            rockC = Y.HottestC;
        }

        if (!project.Corrections)
        {
            outcome.Note(Y.KilometresAsMetres, meanKm, 1000 * meanKm);
            metresPerKm = 1;
        }

        return new Resource(1000 * meanKm, rockC, gradientCPerM, metresPerKm * meanKm, metresPerKm * inputKm);
    }

    /// <summary>The rock around the laterals, less a bore whose inches GEOPHIRES-X takes for metres.</summary>
    public static double CylinderVolumeM3(InputReader inputs, in Project project)
    {
        double radiusM = inputs[Y.Radius];
        double boreM = project.Corrections ? project.ProducerDiameterM / 2 : inputs[P.ProductionDiameter];
        return inputs[LateralEntries.Sections] * Math.PI * 1000 * inputs[Y.Length]
            * Math.Max(0, (radiusM * radiusM) - (boreM * boreM));
    }

    private static void NoteBlankSegment(InputReader inputs, Outcome outcome, int segments)
    {
        for (int i = 1; i < segments; i++)
        {
            var blank = !inputs.Has(P.Gradients[i]) ? F.NoGradient
                : i < segments - 1 && !inputs.Has(P.Thicknesses[i]) ? F.NoThickness
                : null;
            if (blank is not null)
            {
                outcome.Note(blank, i + 1);
                return;
            }
        }
    }
}
