using Geotherm.Model.Geophires.ClosedLoop;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires;

/// <summary>Which of GEOPHIRES-X's unrelated calculations a case selects.</summary>
internal enum CaseKind
{
    /// <summary>Water flows through the rock: reservoir models 0 to 6.</summary>
    OpenLoop,

    /// <summary>The closed loop of reservoir model 8.</summary>
    SlenderBody,

    /// <summary>The analytical model of a closed loop with several laterals.</summary>
    Multilateral,

    /// <summary>One U-loop or coaxial well, with a plant and an economic model of its own.</summary>
    SingleLoop,

    /// <summary>Seasonal storage, from the results of a SUTRA run.</summary>
    Storage,
}

/// <summary>The one rule that picks the calculation.</summary>
internal static class CaseKinds
{
    /// <summary>Above this rock temperature a single loop, too, goes to the analytical model.</summary>
    private const double HottestSingleLoopC = 375;

    public static CaseKind Of(InputSet inputs) => Of(new InputReader(inputs));

    public static CaseKind Of(InputReader inputs)
    {
        if (inputs.Is(P.ReservoirModel, ReservoirModels.Sutra) || inputs.Is(P.PlantType, PlantTypes.Storage))
        {
            return CaseKind.Storage;
        }

        // Read first, so that the flag counts as used by reservoir model 8 too.
        bool isClosed = inputs.Has(LoopEntries.IsClosed) && inputs.IsOn(LoopEntries.IsClosed);
        if (inputs.Has(P.ReservoirModel) && inputs[P.ReservoirModel] == ReservoirModels.SlenderBody)
        {
            return CaseKind.SlenderBody;
        }

        return !isClosed ? CaseKind.OpenLoop
            : LoopEntries.Laterals(inputs) > 1 || CylinderRockC(inputs) > HottestSingleLoopC ? CaseKind.Multilateral
            : CaseKind.SingleLoop;
    }

    private static double CylinderRockC(InputReader inputs) =>
        inputs[P.SurfaceTemperature] + (1000 * Resource.TopGradientCPerM(inputs) * inputs[CylinderEntries.InputDepth]);
}
