using Geotherm.Model.Numerics;
using D = Geotherm.Model.Geophires.DistrictEntries;
using H = Geotherm.Model.Geophires.HeatPlantEntries;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires;

/// <summary>What a heat pump, a chiller or a district adds to the cost of direct use, in M$ and M$ a year.</summary>
internal sealed class HeatPlantCosts(InputReader inputs, Outcome outcome)
{
    private const double ChillerPerMw = 2.5 / 3.517, HeatPumpPerMw = 0.15, BoilerReserve = 1.2, PeoplePerHome = 2.6;
    private const int FixedChargeRate = 1;

    /// <summary>The boiler's fuel in each year.</summary>
    public Series Fuel { get; } = new();

    /// <summary>The share of that fuel that the levelized cost bears.</summary>
    public double LevelizedFuelShare { get; private set; }

    /// <summary>The equipment that counts as part of the plant.</summary>
    public double Equipment(HeatUse use, PlantStage plant, double markup)
    {
        var (output, cost) = use switch
        {
            HeatUse.Chiller =>
                (H.ChillerCost, inputs.Or(H.FixedChillerCost, markup * ChillerPerMw * plant.HeatPlant.PeakCoolingMw)),
            HeatUse.HeatPump => (H.HeatPumpCost, inputs.Or(H.FixedHeatPumpCost, markup * HeatPumpPerMw * plant.Heat.Max)),
            _ => (D.BoilerCost, inputs[D.BoilerPrice] * BoilerReserve * plant.HeatPlant.District.BoilerMw.Max / 1000),
        };
        outcome.Set(output, cost);
        return cost;
    }

    /// <summary>
    /// The chiller within a fixed plant cost. GEOPHIRES-X computes with its -1 for "not given", which barely matters.
    /// </summary>
    public double ChillerInFixedPlant() => inputs.Has(H.FixedChillerCost) ? inputs[H.FixedChillerCost] : -1;

    public double Network()
    {
        double cost = inputs.Has(D.FixedNetworkCost) ? inputs[D.FixedNetworkCost] : inputs[D.PipePrice] * NetworkKm() / 1000;
        outcome.Set(D.NetworkCost, cost);
        return cost;
    }

    public double ChillerUpkeep(double chiller)
    {
        double cost = inputs.Or(H.FixedChillerOm, 0.02 * chiller);
        outcome.Set(H.ChillerOm, cost);
        return cost;
    }

    public double NetworkUpkeep(double network, District district)
    {
        double cost =
            inputs.Or(D.FixedNetworkOm, (0.01 * network) + (0.02 * district.DemandKwh * inputs[P.ElectricityPrice] / 1e6));
        outcome.Set(D.NetworkOm, cost);
        return cost;
    }

    public void BuyFuel(in Project project, District district)
    {
        double efficiency = inputs[D.BoilerEfficiency];
        if (efficiency == 0)
        {
            outcome.Refuse(D.NoBoilerHeat);
        }

        Fuel.SetToLine(inputs[D.FuelPrice] / efficiency / 1e6, district.BoilerKwh, 0);
        double mean = Fuel.Summarize().Mean;
        outcome.Set(D.FuelCost, mean);
        LevelizedFuelShare = 1;
        if (!project.Corrections && mean > 0 && efficiency < 1 && !inputs.Has(P.TotalOm)
            && inputs[P.EconomicModel] != FixedChargeRate)
        {
            outcome.Note(D.LosslessBoiler);
            LevelizedFuelShare = efficiency;
        }
    }

    private double NetworkKm()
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
