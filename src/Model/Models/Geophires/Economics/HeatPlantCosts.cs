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
            HeatUse.Chiller => (
                HeatPlantEntries.ChillerCost,
                inputs.Or(HeatPlantEntries.FixedChillerCost, markup * ChillerPerMw * plant.PeakCoolingMw)),
            HeatUse.HeatPump => (
                HeatPlantEntries.HeatPumpCost,
                inputs.Or(HeatPlantEntries.FixedHeatPumpCost, markup * HeatPumpPerMw * plant.PeakMw)),
            _ => (
                DistrictEntries.BoilerCost,
                inputs[DistrictEntries.BoilerPrice] * BoilerReserve * plant.District.BoilerMw.Max / 1000),
        };
        outcome.Set(output, cost);
        return cost;
    }

    public static double Network(InputReader inputs) => inputs.Has(DistrictEntries.FixedNetworkCost)
        ? inputs[DistrictEntries.FixedNetworkCost]
        : inputs[DistrictEntries.PipePrice] * NetworkKm(inputs) / 1000;

    private static double NetworkKm(InputReader inputs)
    {
        if (inputs.Has(DistrictEntries.PipeLength) || inputs.Has(DistrictEntries.RoadLength))
        {
            return inputs.Has(DistrictEntries.PipeLength)
                ? inputs[DistrictEntries.PipeLength]
                : inputs.Replace(DistrictEntries.PipeLength, 0.75 * inputs[DistrictEntries.RoadLength]);
        }

        double areaKm2 = inputs[DistrictEntries.LandArea];
        double people = inputs.Has(DistrictEntries.Population) || !inputs.Has(DistrictEntries.Homes)
            ? inputs.Or(DistrictEntries.Population, 200)
            : inputs.Replace(DistrictEntries.Population, PeoplePerHome * inputs[DistrictEntries.Homes]);
        return inputs.Replace(DistrictEntries.PipeLength, Math.Clamp(0.0075 * people, areaKm2, 7.5 * areaKm2));
    }
}
