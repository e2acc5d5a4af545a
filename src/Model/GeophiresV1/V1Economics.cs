using Geotherm.Model.Costs;
using Geotherm.Model.Finance;
using Geotherm.Model.Numerics;
using static Geotherm.Model.UnitFactors;
using F = Geotherm.Model.GeophiresV1.V1Findings;
using O = Geotherm.Model.GeophiresV1.V1Outputs;
using P = Geotherm.Model.GeophiresV1.V1Parameters;

namespace Geotherm.Model.GeophiresV1;

/// <summary>Costs in 2012 M$, and the levelized cost of each product.</summary>
internal sealed class V1Economics(InputReader inputs, Outcome outcome)
{
    private const int HeatAsIncome = 1, ElectricityAsIncome = 2;

    // From M$/kWh.
    private const double ToUsdPerMmbtu = 1e9 / 3.412142;

    private readonly Levelizer _levelizer = new(), _discounting = new();
    private double _exploration, _wells, _stimulation, _gathering, _plant, _powerPlant, _upkeep, _rework;

    private double FieldCapital => _exploration + _wells + _stimulation + _gathering;

    public void Run(V1Subsurface wells, V1Plant plant)
    {
        int years = inputs.Whole(P.Lifetime);
        PriceCapital(wells, plant);
        PriceOperation(wells, plant, years);
        SetUpLevelizer(years);

        double Worth(Series kwh, Parameter price) => inputs[price] * _levelizer.Weigh(kwh) / 1e6;
        int costing = plant.MakesPower && plant.MakesHeat ? inputs.Whole(P.ChpCosting) : 0;
        if (!plant.MakesHeat || costing == HeatAsIncome)
        {
            Levelize(
                O.LcoeParts,
                CentsPerMillionUsd,
                plant.NetKwh,
                1,
                _plant,
                plant.MakesHeat ? -Worth(plant.HeatKwh, P.HeatSale) : 0);
        }
        else if (!plant.MakesPower || costing == ElectricityAsIncome)
        {
            double trade = plant.MakesPower
                ? -Worth(plant.NetKwh, P.ElectricitySale)
                : Worth(plant.PumpingKwh, P.ElectricityPrice);
            Levelize(O.LcohParts, ToUsdPerMmbtu, plant.HeatKwh, 1, _plant, trade);
        }
        else
        {
            Levelize(O.LcoeParts, CentsPerMillionUsd, plant.NetKwh, plant.PowerShare, _powerPlant, 0);
            Levelize(O.LcohParts, ToUsdPerMmbtu, plant.HeatKwh, 1 - plant.PowerShare, _plant - _powerPlant, 0);
        }

        double bought = plant.MakesPower ? 0 : inputs[P.ElectricityPrice] * plant.PumpingKwh.Summarize().Mean / 1e6;
        outcome.Set(O.OmCost, _upkeep + _rework + bought);
        if (outcome.Detail >= Detail.CashFlow)
        {
            SetNpv(plant, years);
        }
    }

    private void PriceCapital(V1Subsurface wells, V1Plant plant)
    {
        double count = inputs[P.ProductionWells] + inputs[P.InjectionWells];
        double oneWell = P.WellCost.Of(inputs, Beckers2013Costs.Well(wells.MeasuredDepthM));
        double power = plant.MakesPower ? Beckers2013Costs.PowerPlant(plant.InletC, plant.InitialGrossMw) : 0;
        double both = power + (Beckers2013Costs.HeatPlantPerMw * plant.InitialHeatMw);
        _wells = count * oneWell;
        _stimulation = P.StimulationCost.Of(inputs, count * Beckers2013Costs.StimulationPerWell);
        _exploration = P.ExplorationCost.Of(inputs, Beckers2013Costs.Exploration(oneWell));
        _gathering = P.GatheringCost.Of(inputs, Beckers2013Costs.GatheringPerMwHeat * plant.InitialExtractedMw);
        _plant = P.PlantCost.Of(inputs, both);
        _powerPlant = _plant * power / both;

        bool isPricedAsBinary = plant.MakesPower && plant.InletC < Beckers2013Costs.FlashFromC && !inputs.Has(P.PlantCost.Fixed);
        outcome.Check(F.BinarySize, isPricedAsBinary ? plant.InitialGrossMw : double.NaN);
        outcome.Check(F.WellLength, inputs.Has(P.WellCost.Fixed) ? double.NaN : wells.MeasuredDepthM);
        outcome.Set(O.CapitalCost, FieldCapital + _plant);
        outcome.Set(O.ExplorationCost, _exploration);
        outcome.Set(O.WellCost, _wells);
        outcome.Set(O.OneWellCost, oneWell);
        outcome.Set(O.StimulationCost, _stimulation);
        outcome.Set(O.GatheringCost, _gathering);
        outcome.Set(O.PlantCost, _plant);
    }

    private void PriceOperation(V1Subsurface wells, V1Plant plant, int years)
    {
        double labour = Beckers2013Costs.Labour(
            plant.MakesHeat ? plant.InitialExtractedMw / Beckers2013Costs.HeatPerPowerForLabour : plant.InitialGrossMw);
        double lostKg = wells.FlowKgS * inputs[P.WaterLoss] * inputs[P.Utilization] * TimeGrid.SecondsPerYear;
        _upkeep = P.PlantOm.Of(inputs, (0.75 * labour) + (Beckers2013Costs.PlantUpkeepShare * _plant))
            + P.WellfieldOm.Of(inputs, (0.25 * labour) + (Beckers2013Costs.WellUpkeepShare * _wells))
            + P.WaterOm.Of(inputs, Beckers2013Costs.WaterPerKg * lostKg);
        _rework = wells.Reworks * (_wells + _stimulation) / years;
    }

    private void SetUpLevelizer(int years)
    {
        switch (inputs.Whole(P.EconomicModel))
        {
            case 1:
                _levelizer.UseFixedChargeRate(years, inputs[P.FixedChargeRate], markup: 1);
                break;
            case 2:
                _levelizer.UseDiscounting(years, inputs[P.DiscountRate], markup: 1);
                break;
            default:
                var terms = new BicycleTerms(
                    inputs[P.BondShare], inputs[P.BondRate], inputs[P.EquityRate], inputs[P.Inflation], inputs[P.IncomeTax],
                    inputs[P.RevenueTax], inputs[P.PropertyTax], InvestmentCredit: 0);
                _levelizer.UseBicycle(years, terms, markup: 1);
                break;
        }
    }

    /// <summary>
    /// A product bears its share of the field and the operation, its own plant, and the weighed energy that is traded.
    /// </summary>
    private void Levelize(V1Contributors parts, double toUnit, Series energyKwh, double share, double plant, double trade)
    {
        double perWeighed = toUnit / (_levelizer.RevenueKept * Math.Max(0, _levelizer.Weigh(energyKwh)));
        double perCapital = _levelizer.CapitalWeight * perWeighed, perYearly = _levelizer.YearsWeight * perWeighed * share;
        outcome.Set(
            parts.Whole,
            (perCapital * ((share * FieldCapital) + plant)) + (perYearly * (_upkeep + _rework)) + (perWeighed * trade));
        if (outcome.Detail >= Detail.AllOutputs)
        {
            outcome.Set(parts.Exploration, perCapital * share * _exploration);
            outcome.Set(parts.Wells, perCapital * share * _wells);
            outcome.Set(parts.Stimulation, perCapital * share * _stimulation);
            outcome.Set(parts.Gathering, perCapital * share * _gathering);
            outcome.Set(parts.Plant, perCapital * plant);
            outcome.Set(parts.Om, perYearly * _upkeep);
            outcome.Set(parts.Rework, perYearly * _rework);
            outcome.Set(parts.Trade, perWeighed * trade);
        }
    }

    /// <summary>Before tax, discounted as economic model 2 does, so that it is zero at that model's levelized cost.</summary>
    private void SetNpv(V1Plant plant, int years)
    {
        _discounting.UseDiscounting(years, inputs[P.DiscountRate], markup: 1);
        double Worth(Series kwh, Parameter price) => inputs[price] * _discounting.Weigh(kwh) / 1e6;
        double sales = (plant.MakesPower ? Worth(plant.NetKwh, P.ElectricitySale) : -Worth(plant.PumpingKwh, P.ElectricityPrice))
            + (plant.MakesHeat ? Worth(plant.HeatKwh, P.HeatSale) : 0);
        outcome.Set(O.Npv, sales - FieldCapital - _plant - (_discounting.YearsWeight * (_upkeep + _rework)));
    }
}
