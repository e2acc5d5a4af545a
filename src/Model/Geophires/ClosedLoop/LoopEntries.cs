using Geotherm.Model.Reservoirs;
using static Geotherm.Model.Catalogue;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires.ClosedLoop;

/// <summary>Which of GEOPHIRES-X's three unrelated closed-loop calculations a case selects, if any.</summary>
internal enum LoopKind
{
    Open,

    /// <summary>Reservoir model 8.</summary>
    SlenderBody,

    /// <summary>The analytical model of several laterals.</summary>
    Multilateral,

    /// <summary>One U-loop or coaxial well, with a plant and an economic model of its own.</summary>
    SingleLoop,
}

/// <summary>What the closed-loop calculations share, and the rule that picks one.</summary>
internal static class LoopEntries
{
    public const int SlenderBodyModel = 8, Water = 1, CarbonDioxide = 2;

    /// <summary>Above this rock temperature a single loop, too, goes to the analytical model.</summary>
    public const double HottestSingleLoopC = 375;

    private static readonly Catalogue C = P.Catalogue.After(typeof(CaseReportEntries));

    public static readonly Parameter IsClosed = C.Add(
        "closed loop",
        Switch("closed_loop", "Is AGS", false, "The fluid stays in sealed wells, and heat reaches it by conduction"));
    public static readonly Parameter Fluid = C.Add(
        "closed loop",
        OneOf("loop_fluid", "Heat Transfer Fluid", Water, "What circulates; only a single loop can carry CO2",
            new(Water, "water"), new(CarbonDioxide, "co2")),
        new("in closed loops", IsClosed));

    /// <summary>The laterals of a closed loop, of which there is one unless more are given.</summary>
    public static int Laterals(InputReader inputs) => (int)inputs.Or(LateralEntries.Sections, 1);

    public static LoopKind KindOf(InputReader inputs)
    {
        bool isClosed = inputs.Has(IsClosed) && inputs.IsOn(IsClosed);
        if (inputs.Has(P.ReservoirModel) && inputs[P.ReservoirModel] == SlenderBodyModel)
        {
            return LoopKind.SlenderBody;
        }

        return !isClosed ? LoopKind.Open
            : Laterals(inputs) > 1 || CylinderRockC(inputs) > HottestSingleLoopC ? LoopKind.Multilateral
            : LoopKind.SingleLoop;
    }

    private static double CylinderRockC(InputReader inputs)
    {
        Span<Stratum> strata = stackalloc Stratum[1];
        Geotherms.Read(inputs, P.Gradients, P.Thicknesses, strata);
        return inputs[P.SurfaceTemperature] + (1000 * strata[0].GradientCPerM * inputs[CylinderEntries.InputDepth]);
    }
}
