using D = Geotherm.Model.Geophires.DistrictEntries;
using H = Geotherm.Model.Geophires.HeatPlantEntries;

namespace Geotherm.Model.Geophires;

/// <summary>What a heat pump, a chiller or a district adds to the capital cost of direct use, in M$.</summary>
internal static class HeatPlantCosts
{
    private const double ChillerPerMw = 2.5 / 3.517, HeatPumpPerMw = 0.15, BoilerReserve = 1.2, PeoplePerHome = 2.6;

    /// <summary>The equipment that counts as part of the plant.</summary>
    public static double Equipment(InputReader inputs, Outcome outcome, HeatUse use, HeatPlant plant, double markup)
    {
        var (output, cost) = use switch
        {
            HeatUse.Chiller => (H.ChillerCost, inputs.Or(H.FixedChillerCost, markup * ChillerPerMw * plant.PeakCoolingMw)),
            HeatUse.HeatPump => (H.HeatPumpCost, inputs.Or(H.FixedHeatPumpCost, markup * HeatPumpPerMw * plant.PeakMw)),
            _ => (D.BoilerCost, inputs[D.BoilerPrice] * BoilerReserve * plant.District.BoilerMw.Max / 1000),
        };
        outcome.Set(output, cost);
        return cost;
    }

    public static double Network(InputReader inputs, Outcome outcome)
    {
        double cost =
            inputs.Has(D.FixedNetworkCost) ? inputs[D.FixedNetworkCost] : inputs[D.PipePrice] * NetworkKm(inputs) / 1000;
        outcome.Set(D.NetworkCost, cost);
        return cost;
    }

    private static double NetworkKm(InputReader inputs)
    {
        if (inputs.Has(D.PipeLength) || inputs.Has(D.RoadLength))
        {
            return inputs.Has(D.PipeLength) ? inputs[D.PipeLength] : inputs.Replace(D.PipeLength, 0.75 * inputs[D.RoadLength]);
        }

        double areaKm2 = inputs[D.LandArea];
        double people = inputs.Has(D.Population) || !inputs.Has(D.Homes)
            ? inputs.Or(D.Population, 200)
            : inputs.Replace(D.Population, PeoplePerHome * inputs[D.Homes]);
        return inputs.Replace(D.PipeLength, Math.Clamp(0.0075 * people, areaKm2, 7.5 * areaKm2));
    }
}
