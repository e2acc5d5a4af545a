using Geotherm.Model.Geophires.ClosedLoop;
using Geotherm.Model.Pricing;
using static Geotherm.Model.Geophires.ReservoirModels;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires;

/// <summary>The cases in which a design variable gains something without its usual price.</summary>
internal static class MissingTradeOffs
{
    public const string FreeDiameter = "the well cost curves ignore the diameter";
    public const string FreeFractures = "the stimulation cost ignores the number and size of the fractures";

    /// <summary>Whether the reservoir cools as it is told to, whatever its flow and its fractures.</summary>
    public static bool HasPrescribedCooling(InputSet inputs) =>
        inputs.Simulator is null && ModelOf(inputs) is Cylinder or OneFracture or LinearDrawdown or UserProfile;

    public static bool FollowsProfile(InputSet inputs) => inputs.Simulator is null && ModelOf(inputs) == UserProfile;

    public static bool NeverCools(InputSet inputs) => inputs.Simulator is null && ModelOf(inputs) == Cylinder;

    public static string? Of(Parameter variable, InputSet inputs)
    {
        var kind = CaseKinds.Of(inputs);
        if (kind == CaseKind.SingleLoop)
        {
            return null;
        }

        if (variable == P.Lifetime)
        {
            return inputs[P.EconomicModel] == EconomicModels.SingleOwner && inputs[OwnerEntries.SalvageShare] != 0
                ? "economic model 5 pays the same salvage value after any life, which favours a short one"
                : null;
        }

        if (inputs.Baseline is not null)
        {
            bool isOfFractures =
                variable == P.FractureCount || variable == P.FracturesPerWell || variable == P.FractureSeparation;
            return variable == P.FractureWidth ? PricedRanges.SetByRock
                : isOfFractures && HasPrescribedCooling(inputs)
                    ? $"reservoir model {Figures.Exact(ModelOf(inputs))} does not cool faster with closer fractures"
                : null;
        }

        if (variable == P.FracturesPerWell || variable == P.FractureWidth || variable == SlenderEntries.LateralDiameter)
        {
            return variable == SlenderEntries.LateralDiameter ? FreeDiameter : FreeFractures;
        }

        bool isLength = variable == P.Depth || variable == CylinderEntries.InputDepth || variable == SlenderEntries.EndpointDepth
            || variable == SlenderEntries.LegLength || variable == LateralEntries.Length || variable == LateralEntries.Sections;
        bool isFlow = variable == P.Flow || variable == P.ProductionWells || variable == P.Doublets;
        return !isLength && !isFlow ? null
            : variable == P.Depth && FollowsProfile(inputs) ? "reservoir model 5 gives the same temperatures at any depth"
            : inputs.IsGiven(P.TotalCapital) ? $"{P.TotalCapital.Name} is fixed, so a larger design costs no more to build"
            : isLength && inputs.IsGiven(P.WellCost.Fixed) ? $"{P.WellCost.Fixed.Name} is fixed, so longer wells cost no more"
            : isFlow && kind == CaseKind.OpenLoop && HasPrescribedCooling(inputs)
                ? $"reservoir model {Figures.Exact(ModelOf(inputs))} does not cool faster with more flow"
            : inputs.IsGiven(P.PlantCost.Fixed) ? $"{P.PlantCost.Fixed.Name} is fixed, so a larger plant costs no more"
            : null;
    }

    private static double ModelOf(InputSet inputs) => inputs[P.ReservoirModel] ?? P.ReservoirModel.DefaultOrNaN;
}
