using Geotherm.Model.Costs;
using Geotherm.Model.Finance;
using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.DistrictHeating;

/// <summary>
/// From a town's demand to its wells, its network and the levelized cost of what is delivered. Costs are in M$.
/// </summary>
internal sealed class DistrictChain : Evaluator
{
    private const double CoolsFromC = 90, FloorM2PerPerson = 70.9, NetworkPumpingShare = 0.02, MmbtuPerKwh = 3.412142e-3;

    private readonly Ledger _ledger;
    private double _rate = double.NaN, _annuity;
    private int _years;

    public DistrictChain(InputSet inputs)
        : base(inputs) => _ledger = new(Outcome);

    private protected override void Run()
    {
        // The one option changes nothing, but giving it is no mistake.
        _ = Reader[DistrictParameters.EndUse];
        var kind = (ResourceKind)Reader.Whole(DistrictParameters.Resource);
        bool isTown = kind == ResourceKind.TownEgs;
        bool isFitted = Reader[DistrictParameters.Preset] == 2, isBare = isFitted && !isTown;
        bool cools =
            !isTown && Reader.Or(DistrictParameters.Cooling, Reader[DistrictParameters.Temperature] >= CoolsFromC ? 1 : 0) == 1;
        if (isFitted)
        {
            Outcome.Note(DistrictFindings.Calibration);
        }

        var demand = Demand.Of(Reader, isTown ? CensusDivision.MiddleAtlantic : CensusDivision.Mountain, cools);
        var source = isTown
            ? HeatSource.BelowTown(Reader, Outcome, demand)
            : HeatSource.AtSpring(Reader, Outcome, demand, kind, isFitted ? 2.5 : 1.5);
        double networkKm =
            Reader.Has(DistrictParameters.NetworkLength) ? Reader[DistrictParameters.NetworkLength] : NetworkKm(demand, isTown);
        double buildingsUsd = BuildingsUsd(demand, isTown, cools, isBare);
        Outcome.Set(DistrictOutputs.NetworkLength, networkKm);
        Report(demand, source);

        double scale = Reader[DistrictParameters.CapitalFactor], wells = scale * source.Wells;
        double network = scale * networkKm * Reader.Or(DistrictParameters.PipeCost, isBare ? 100 : 500) / 1000;
        double facilities = scale * Reader[DistrictParameters.FacilityCostFactor] * (source.CentralPlant + (buildingsUsd / 1e6));
        _ledger.Clear();
        _ledger.Book(DistrictOutputs.WellCost, wells);
        _ledger.Book(DistrictOutputs.ReservoirCost, scale * source.Reservoir);
        _ledger.Book(DistrictOutputs.NetworkCost, network);
        _ledger.Book(DistrictOutputs.FacilityCost, facilities);
        BookOperation(demand, source, wells, network, facilities);
        Levelize(demand, Reader.Or(DistrictParameters.DiscountRate, !isFitted ? 0.07 : isTown ? 0.03 : 0.05));
    }

    /// <summary>
    /// Case Study 2 follows three quarters of the roads where they are known, and lays at most 7.5 km in a km².
    /// </summary>
    private double NetworkKm(in Demand demand, bool isTown)
    {
        double landKm2 = Reader[DistrictParameters.LandArea];
        bool followsRoads = isTown && Reader.Has(DistrictParameters.RoadLength);
        double lengthKm = followsRoads ? 0.75 * Reader[DistrictParameters.RoadLength] : demand.NetworkKm(landKm2);
        return isTown ? Math.Min(7.5 * landKm2, lengthKm) : lengthKm;
    }

    private double BuildingsUsd(in Demand demand, bool isTown, bool cools, bool isBare)
    {
        double connections = demand.Connections * Reader.Or(DistrictParameters.ConnectionCost, isBare ? 0 : 2000);
        double chiller = cools ? demand.CoolingKw * Reader.Or(DistrictParameters.ChillerCost, isBare ? 0 : 711) : 0;
        if (isTown)
        {
            return connections + chiller;
        }

        double floorM2 = Reader[DistrictParameters.Population] * FloorM2PerPerson;
        return connections + (floorM2 * Reader.Or(DistrictParameters.RadiatorCost, isBare ? 0 : 18.84)) + chiller;
    }

    private void Report(in Demand demand, in HeatSource source)
    {
        Outcome.Set(DistrictOutputs.HeatCapacity, source.CapacityKw / 1000);
        Outcome.Set(DistrictOutputs.PeakDemand, source.PeakKw / 1000);
        Outcome.Set(DistrictOutputs.HeatOutput, (demand.HeatingKwh + demand.CoolingKwh) / HoursPerYear / 1000);
        Outcome.Set(DistrictOutputs.HeatDemand, demand.HeatingKwh / 1e6);
        Outcome.Set(DistrictOutputs.CoolingDemand, demand.CoolingKwh / 1e6);
        Outcome.Set(DistrictOutputs.CapacityFactor, source.ExtractedKwh / (HoursPerYear * source.CapacityKw));
        Outcome.Set(DistrictOutputs.Doublets, source.Doublets);
        Outcome.Set(DistrictOutputs.WellDepth, source.DepthM / 1000);
        Outcome.Set(DistrictOutputs.Connections, demand.Connections);
    }

    private void BookOperation(in Demand demand, in HeatSource source, double wells, double network, double facilities)
    {
        double upkeep = Beckers2013Costs.Labour(source.StaffedKw / 1000 / Beckers2013Costs.HeatPerPowerForLabour) + source.Water
            + (Beckers2013Costs.WellUpkeepShare * (wells + network)) + (Beckers2013Costs.PlantUpkeepShare * facilities);
        double pumpingKwh = source.PumpingKwh + (NetworkPumpingShare * (demand.HeatingKwh + demand.CoolingKwh));
        _ledger.Book(DistrictOutputs.UpkeepCost, upkeep);
        _ledger.Book(DistrictOutputs.PumpingCost, Reader[DistrictParameters.ElectricityPrice] * pumpingKwh / 1e6);
    }

    /// <summary>Kept, since its power is a tenth of an evaluation and most analyses leave its terms alone.</summary>
    private double Annuity(double rate, int years)
    {
        if (rate != _rate || years != _years)
        {
            (_rate, _years, _annuity) = (rate, years, CashFlow.Annuity(rate, years));
        }

        return _annuity;
    }

    /// <summary>He and Anderson's equation 10, with level flows.</summary>
    private void Levelize(in Demand demand, double rate)
    {
        double deliveredKwh = demand.HeatingKwh + demand.CoolingKwh;
        double annuity = Annuity(rate, Reader.Whole(DistrictParameters.Lifetime));
        double perYearly = 1e6 / (deliveredKwh * MmbtuPerKwh), perCapital = perYearly / annuity;
        double sales = Reader[DistrictParameters.HeatSale] * deliveredKwh / 1e6;
        double capital = _ledger.Capital, yearly = _ledger.Yearly;
        Outcome.Set(DistrictOutputs.Lcoh, (perCapital * capital) + (perYearly * yearly));
        Outcome.Set(DistrictOutputs.CapitalCost, capital);
        Outcome.Set(DistrictOutputs.OmCost, yearly);
        _ledger.Report();
        if (Outcome.Detail >= Detail.AllOutputs)
        {
            _ledger.Split(DistrictOutputs.Lcoh, perCapital, perYearly);
        }

        if (Outcome.Detail >= Detail.CashFlow)
        {
            double pumping = _ledger.TakeOut(DistrictOutputs.PumpingCost);
            Outcome.Set(DistrictOutputs.Npv, (annuity * (sales - _ledger.Yearly - pumping)) - capital);
        }
    }
}
