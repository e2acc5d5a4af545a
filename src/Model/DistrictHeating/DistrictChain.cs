using Geotherm.Model.Costs;
using Geotherm.Model.Finance;
using static Geotherm.Model.UnitFactors;
using O = Geotherm.Model.DistrictHeating.DistrictOutputs;
using P = Geotherm.Model.DistrictHeating.DistrictParameters;

namespace Geotherm.Model.DistrictHeating;

/// <summary>
/// From a town's demand to its wells, its network and the levelized cost of what is delivered. Costs are in M$.
/// </summary>
internal sealed class DistrictChain(InputSet inputs) : Evaluator(inputs)
{
    private const double CoolsFromC = 90, FloorM2PerPerson = 70.9, NetworkPumpingShare = 0.02, MmbtuPerKwh = 3.412142e-3;

    private protected override void Run()
    {
        // The one option changes nothing, but giving it is no mistake.
        _ = Reader[P.EndUse];
        var kind = (ResourceKind)Reader.Whole(P.Resource);
        bool isTown = kind == ResourceKind.TownEgs, isFitted = Reader[P.Preset] == 2, isBare = isFitted && !isTown;
        bool cools = !isTown && Reader.Or(P.Cooling, Reader[P.Temperature] >= CoolsFromC ? 1 : 0) == 1;
        if (isFitted)
        {
            Outcome.Note(DistrictFindings.Calibration);
        }

        var demand = Demand.Of(Reader, isTown ? CensusDivision.MiddleAtlantic : CensusDivision.Mountain, cools);
        var source = isTown
            ? HeatSource.BelowTown(Reader, Outcome, demand)
            : HeatSource.AtSpring(Reader, Outcome, demand, kind, isFitted ? 2.5 : 1.5);
        double networkKm = Reader.Has(P.NetworkLength) ? Reader[P.NetworkLength] : NetworkKm(demand, isTown);
        double buildingsUsd = (demand.Connections * Reader.Or(P.ConnectionCost, isBare ? 0 : 2000))
            + (isTown ? 0 : Reader[P.Population] * FloorM2PerPerson * Reader.Or(P.RadiatorCost, isBare ? 0 : 18.84))
            + (cools ? demand.CoolingKw * Reader.Or(P.ChillerCost, isBare ? 0 : 711) : 0);

        double scale = Reader[P.CapitalFactor];
        double network = scale * networkKm * Reader.Or(P.PipeCost, isBare ? 100 : 500) / 1000;
        double facilities = scale * Reader[P.FacilityCostFactor] * (source.CentralPlant + (buildingsUsd / 1e6));
        Outcome.Set(O.NetworkLength, networkKm);
        Report(demand, source);
        Levelize(demand, source, scale, network, facilities, Reader.Or(P.DiscountRate, !isFitted ? 0.07 : isTown ? 0.03 : 0.05));
    }

    /// <summary>
    /// Case Study 2 follows three quarters of the roads where they are known, and lays at most 7.5 km in a km².
    /// </summary>
    private double NetworkKm(in Demand demand, bool isTown)
    {
        double landKm2 = Reader[P.LandArea];
        return !isTown ? demand.NetworkKm(landKm2)
            : Math.Min(7.5 * landKm2, Reader.Has(P.RoadLength) ? 0.75 * Reader[P.RoadLength] : demand.NetworkKm(landKm2));
    }

    private void Report(in Demand demand, in HeatSource source)
    {
        Outcome.Set(O.HeatCapacity, source.CapacityKw / 1000);
        Outcome.Set(O.PeakDemand, source.PeakKw / 1000);
        Outcome.Set(O.HeatOutput, (demand.HeatingKwh + demand.CoolingKwh) / HoursPerYear / 1000);
        Outcome.Set(O.HeatDemand, demand.HeatingKwh / 1e6);
        Outcome.Set(O.CoolingDemand, demand.CoolingKwh / 1e6);
        Outcome.Set(O.CapacityFactor, source.ExtractedKwh / (HoursPerYear * source.CapacityKw));
        Outcome.Set(O.Doublets, source.Doublets);
        Outcome.Set(O.WellDepth, source.DepthM / 1000);
        Outcome.Set(O.Connections, demand.Connections);
    }

    /// <summary>He and Anderson's equation 10, with level flows.</summary>
    private void Levelize(in Demand demand, in HeatSource source, double scale, double network, double facilities, double rate)
    {
        double wells = scale * source.Wells,
            reservoir = scale * source.Reservoir,
            capital = wells + reservoir + network + facilities;
        double deliveredKwh = demand.HeatingKwh + demand.CoolingKwh, annuity = CashFlow.Annuity(rate, Reader.Whole(P.Lifetime));
        double upkeep = Beckers2013Costs.Labour(source.StaffedKw / 1000 / Beckers2013Costs.HeatPerPowerForLabour) + source.Water
            + (Beckers2013Costs.WellUpkeepShare * (wells + network)) + (Beckers2013Costs.PlantUpkeepShare * facilities);
        double electricity = Reader[P.ElectricityPrice] * (source.PumpingKwh + (NetworkPumpingShare * deliveredKwh)) / 1e6;
        double perYearly = 1e6 / (deliveredKwh * MmbtuPerKwh), perCapital = perYearly / annuity;

        Outcome.Set(O.Lcoh, (perCapital * capital) + (perYearly * (upkeep + electricity)));
        Outcome.Set(O.CapitalCost, capital);
        Outcome.Set(O.WellCost, wells);
        Outcome.Set(O.NetworkCost, network);
        Outcome.Set(O.FacilityCost, facilities);
        Outcome.Set(O.OmCost, upkeep + electricity);
        Outcome.Set(O.Npv, (annuity * ((Reader[P.HeatSale] * deliveredKwh / 1e6) - upkeep - electricity)) - capital);
        Outcome.Set(O.ByWells, perCapital * wells);
        Outcome.Set(O.ByReservoir, perCapital * reservoir);
        Outcome.Set(O.ByNetwork, perCapital * network);
        Outcome.Set(O.ByFacilities, perCapital * facilities);
        Outcome.Set(O.ByOm, perYearly * upkeep);
        Outcome.Set(O.ByElectricity, perYearly * electricity);
    }
}
