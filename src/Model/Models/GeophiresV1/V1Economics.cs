using Geotherm.Model.Costs;
using Geotherm.Model.Finance;
using Geotherm.Model.Numerics;
using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.GeophiresV1;

/// <summary>Costs in 2012 M$, and the levelized cost of each product.</summary>
internal sealed class V1Economics(InputReader inputs, Outcome outcome)
{
    private const int HeatAsIncome = 1, ElectricityAsIncome = 2;

    // From M$/kWh.
    private const double ToUsdPerMmbtu = 1e9 / 3.412142;

    private readonly Levelizer _levelizer = new(), _discounting = new();
    private readonly Ledger _ledger = new(outcome);

    // All capital but the plant, the part of the plant that makes power, and all yearly costs.
    private double _fieldCapital, _powerPlant, _yearly;

    public void Run(V1Subsurface wells, V1Plant plant)
    {
        int years = inputs.Whole(V1Parameters.Lifetime);
        Price(wells, plant).Report();
        SetUpLevelizer(years);

        // Each product bears its own part of the plant, not its share of the whole, so the plant is levelized apart.
        double plantCost = _ledger.TakeOut(V1Outputs.PlantCost);
        (_fieldCapital, _yearly) = (_ledger.Capital, _ledger.Yearly);
        outcome.Set(V1Outputs.CapitalCost, _fieldCapital + plantCost);

        double Worth(Series kwh, Parameter price) => inputs[price] * _levelizer.Weigh(kwh) / 1e6;
        int costing = plant.MakesPower && plant.MakesHeat ? inputs.Whole(V1Parameters.ChpCosting) : 0;
        if (!plant.MakesHeat || costing == HeatAsIncome)
        {
            double trade = plant.MakesHeat ? -Worth(plant.HeatKwh, V1Parameters.HeatSale) : 0;
            Levelize(V1Outputs.Lcoe, CentsPerMillionUsd, plant.NetKwh, 1, plantCost, trade);
        }
        else if (!plant.MakesPower || costing == ElectricityAsIncome)
        {
            double trade = plant.MakesPower
                ? -Worth(plant.NetKwh, V1Parameters.ElectricitySale)
                : Worth(plant.PumpingKwh, V1Parameters.ElectricityPrice);
            Levelize(V1Outputs.Lcoh, ToUsdPerMmbtu, plant.HeatKwh, 1, plantCost, trade);
        }
        else
        {
            Levelize(V1Outputs.Lcoe, CentsPerMillionUsd, plant.NetKwh, plant.PowerShare, _powerPlant, 0);
            Levelize(V1Outputs.Lcoh, ToUsdPerMmbtu, plant.HeatKwh, 1 - plant.PowerShare, plantCost - _powerPlant, 0);
        }

        double bought = plant.MakesPower ? 0 : inputs[V1Parameters.ElectricityPrice] * plant.PumpingKwh.Summarize().Mean / 1e6;
        outcome.Set(V1Outputs.OmCost, _yearly + bought);
        if (outcome.Detail >= Detail.CashFlow)
        {
            SetNpv(plant, plantCost, years);
        }
    }

    /// <summary>Books every cost.</summary>
    public Ledger Price(V1Subsurface wells, V1Plant plant)
    {
        _ledger.Clear();
        PriceCapital(wells, plant);
        PriceOperation(wells, plant, inputs.Whole(V1Parameters.Lifetime));
        return _ledger;
    }

    private void PriceCapital(V1Subsurface wells, V1Plant plant)
    {
        double count = inputs[V1Parameters.ProductionWells] + inputs[V1Parameters.InjectionWells];
        double oneWell = V1Parameters.WellCost.Of(inputs, Beckers2013Costs.Well(wells.MeasuredDepthM));
        double power = plant.MakesPower ? Beckers2013Costs.PowerPlant(plant.InletC, plant.InitialGrossMw) : 0;
        double both = power + (Beckers2013Costs.HeatPlantPerMw * plant.InitialHeatMw);
        _ledger.Book(V1Outputs.ExplorationCost, V1Parameters.ExplorationCost.Of(inputs, Beckers2013Costs.Exploration(oneWell)));
        _ledger.Book(V1Outputs.WellCost, count * oneWell);
        _ledger.Book(
            V1Outputs.StimulationCost, V1Parameters.StimulationCost.Of(inputs, count * Beckers2013Costs.StimulationPerWell));
        _ledger.Book(
            V1Outputs.GatheringCost,
            V1Parameters.GatheringCost.Of(inputs, Beckers2013Costs.GatheringPerMwHeat * plant.InitialExtractedMw));
        _ledger.Book(V1Outputs.PlantCost, V1Parameters.PlantCost.Of(inputs, both));
        _powerPlant = _ledger[V1Outputs.PlantCost] * power / both;

        bool isPricedAsBinary =
            plant.MakesPower && plant.InletC < Beckers2013Costs.FlashFromC && !inputs.Has(V1Parameters.PlantCost.Fixed);
        outcome.Check(V1Findings.BinarySize, isPricedAsBinary ? plant.InitialGrossMw : double.NaN);
        outcome.Check(V1Findings.WellLength, inputs.Has(V1Parameters.WellCost.Fixed) ? double.NaN : wells.MeasuredDepthM);
        outcome.Set(V1Outputs.OneWellCost, oneWell);
    }

    private void PriceOperation(V1Subsurface wells, V1Plant plant, int years)
    {
        double labour = Beckers2013Costs.Labour(
            plant.MakesHeat ? plant.InitialExtractedMw / Beckers2013Costs.HeatPerPowerForLabour : plant.InitialGrossMw);
        outcome.Set(V1Limits.Labour, labour);
        double lostKg =
            wells.FlowKgS * inputs[V1Parameters.WaterLoss] * inputs[V1Parameters.Utilization] * TimeGrid.SecondsPerYear;
        double wellCost = _ledger[V1Outputs.WellCost], plantCost = _ledger[V1Outputs.PlantCost];
        _ledger.Book(
            V1Outputs.PlantOm,
            V1Parameters.PlantOm.Of(inputs, (0.75 * labour) + (Beckers2013Costs.PlantUpkeepShare * plantCost)));
        _ledger.Book(
            V1Outputs.WellfieldOm,
            V1Parameters.WellfieldOm.Of(inputs, (0.25 * labour) + (Beckers2013Costs.WellUpkeepShare * wellCost)));
        _ledger.Book(V1Outputs.WaterCost, V1Parameters.WaterOm.Of(inputs, Beckers2013Costs.WaterPerKg * lostKg));
        _ledger.Book(V1Outputs.ReworkCost, wells.Reworks * (wellCost + _ledger[V1Outputs.StimulationCost]) / years);
    }

    private void SetUpLevelizer(int years)
    {
        switch (inputs.Whole(V1Parameters.EconomicModel))
        {
            case 1:
                _levelizer.UseFixedChargeRate(years, inputs[V1Parameters.FixedChargeRate], markup: 1);
                break;
            case 2:
                _levelizer.UseDiscounting(years, inputs[V1Parameters.DiscountRate], markup: 1);
                break;
            default:
                var terms = new BicycleTerms(
                    inputs[V1Parameters.BondShare], inputs[V1Parameters.BondRate], inputs[V1Parameters.EquityRate],
                    inputs[V1Parameters.Inflation], inputs[V1Parameters.IncomeTax], inputs[V1Parameters.RevenueTax],
                    inputs[V1Parameters.PropertyTax], InvestmentCredit: 0);
                _levelizer.UseBicycle(years, terms, markup: 1);
                break;
        }
    }

    /// <summary>
    /// A product bears its share of the field and the operation, its own plant, and the weighed energy that is traded.
    /// </summary>
    private void Levelize(Output whole, double toUnit, Series energyKwh, double share, double plant, double trade)
    {
        double perWeighed = toUnit / (_levelizer.RevenueKept * Math.Max(0, _levelizer.Weigh(energyKwh)));
        double perCapital = _levelizer.CapitalWeight * perWeighed, perYearly = _levelizer.YearsWeight * perWeighed * share;
        outcome.Set(whole, (perCapital * ((share * _fieldCapital) + plant)) + (perYearly * _yearly) + (perWeighed * trade));
        if (outcome.Detail >= Detail.AllOutputs)
        {
            _ledger.Split(whole, perCapital * share, perYearly);
            _ledger.AddToPart(whole, V1Outputs.ByPlant, perCapital * plant);
            _ledger.AddToPart(whole, V1Outputs.ByTrade, perWeighed * trade);
        }
    }

    /// <summary>Before tax, discounted as economic model 2 does, so that it is zero at that model's levelized cost.</summary>
    private void SetNpv(V1Plant plant, double plantCost, int years)
    {
        _discounting.UseDiscounting(years, inputs[V1Parameters.DiscountRate], markup: 1);
        double Worth(Series kwh, Parameter price) => inputs[price] * _discounting.Weigh(kwh) / 1e6;
        double electricity = plant.MakesPower
            ? Worth(plant.NetKwh, V1Parameters.ElectricitySale)
            : -Worth(plant.PumpingKwh, V1Parameters.ElectricityPrice);
        double sales = electricity + (plant.MakesHeat ? Worth(plant.HeatKwh, V1Parameters.HeatSale) : 0);
        outcome.Set(V1Outputs.Npv, sales - _fieldCapital - plantCost - (_discounting.YearsWeight * _yearly));
    }
}
