using Geotherm.Model.Finance;
using Geotherm.Model.Numerics;
using static Geotherm.Model.Geophires.EconomicModels;
using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.Geophires;

/// <summary>The levelized cost of each product, and its split by contributor.</summary>
internal sealed class LevelizedStage(InputReader inputs, Outcome outcome)
{
    /// <summary>From M$/kWh, with GEOPHIRES' rounding of 293.07 kWh per MMBtu.</summary>
    public const double ToUsdPerMmbtu = 2.931e8;

    private readonly Levelizer _levelizer = new();
    private AddOnMoney _addOns;

    public void Run(in Project project, PlantStage plant, CostStage costs, AddOnMoney addOns)
    {
        _addOns = addOns;
        int model = inputs.Whole(GeophiresParameters.EconomicModel);
        double electricShare = costs.Capital.ElectricShare;
        SetUp(model, project);
        if (project.MakesPower)
        {
            Levelize(GeophiresOutputs.Lcoe, CentsPerMillionUsd, plant.Power.NetKwh, costs, electricShare, pumping: 0);
        }

        double reportedOm = costs.Operating.Total + addOns.Operating;
        if (project.MakesHeat)
        {
            // Which cases pay for pumping is irregular in GEOPHIRES-X, and too small a matter to depart from it.
            bool isDirectUse = project.Cycle is null;
            bool paysPumping = model == Standard || (!project.MakesPower && (isDirectUse || model != FixedCharge));
            double pumping =
                paysPumping ? inputs[GeophiresParameters.ElectricityPrice] * _levelizer.Weigh(plant.Heat.BoughtKwh) / 1e6 : 0;
            double? fuel = project.HeatUse == HeatUse.District
                ? costs.Operating.LevelizedFuelShare * _levelizer.Weigh(costs.Operating.Fuel)
                : null;
            var whole = project.HeatUse == HeatUse.Chiller ? GeophiresOutputs.Lcoc : GeophiresOutputs.Lcoh;
            Levelize(whole, ToUsdPerMmbtu, plant.Heat.ProductKwh, costs, 1 - electricShare, pumping, fuel);
            if (!project.MakesPower && !inputs.Has(GeophiresParameters.TotalOm) && (isDirectUse || model == Standard))
            {
                reportedOm += inputs[GeophiresParameters.ElectricityPrice] * plant.Heat.BoughtKwh.Summarize().Mean / 1e6;
            }
        }

        outcome.Set(GeophiresOutputs.OmCost, reportedOm);
        outcome.Set(GeophiresOutputs.CapitalCost, costs.Capital.Total + addOns.Capital);
        if (outcome.Detail >= Detail.AllOutputs)
        {
            SetCapitalFigures(model, costs.Capital.Total + addOns.Capital, costs.Capital.BeforeIncentives);
        }
    }

    private void SetCapitalFigures(int model, double capital, double beforeIncentives)
    {
        outcome.Set(SalesEntries.InvestmentCredit, inputs[GeophiresParameters.TaxCredit] * beforeIncentives);
        outcome.Set(SalesEntries.InflationCost, inputs[GeophiresParameters.ConstructionInflation] * capital);
        if (model == FixedCharge)
        {
            outcome.Set(SalesEntries.AnnualizedCapital, _levelizer.CapitalWeight * capital);
        }
    }

    private void SetUp(int model, in Project project)
    {
        double markup = 1 + inputs[GeophiresParameters.ConstructionInflation];
        if (model == FixedCharge)
        {
            _levelizer.UseFixedChargeRate(project.Years, inputs[GeophiresParameters.FixedChargeRate], markup);
            return;
        }

        if (model == Standard)
        {
            _levelizer.UseDiscounting(project.Years, CashFlowStage.DiscountRate(inputs), markup);
            return;
        }

        // The capital cost already has the credit taken off.
        double secondCredit = project.Corrections ? 0 : inputs[GeophiresParameters.TaxCredit];
        if (secondCredit > 0)
        {
            outcome.Note(GeophiresFindings.CreditTwice);
        }

        var terms = new BicycleTerms(
            inputs[GeophiresParameters.BondShare], inputs[GeophiresParameters.BondRate], inputs[GeophiresParameters.EquityRate],
            inputs[GeophiresParameters.Inflation], inputs[GeophiresParameters.IncomeTax], inputs[GeophiresParameters.RevenueTax],
            inputs[GeophiresParameters.PropertyTax], secondCredit);
        if (terms.IncomeTax == 1 || terms.RevenueTax == 1)
        {
            outcome.Refuse(GeophiresFindings.AllTaxed);
        }

        _levelizer.UseBicycle(project.Years, terms, markup);
    }

    private void Levelize(
        Output whole, double toUnit, Series energyKwh, CostStage costs, double share, double pumping, double? fuel = null)
    {
        double weighedKwh = _levelizer.Weigh(energyKwh);
        if (!(weighedKwh > 0))
        {
            outcome.Refuse(GeophiresFindings.NoDiscountedEnergy, shortfall: 0.01);
        }

        double perWeighed = toUnit / (_levelizer.RevenueKept * weighedKwh);
        double perCapital = share * _levelizer.CapitalWeight * perWeighed;
        double perYearly = share * _levelizer.YearsWeight * perWeighed;
        double addOns = (perCapital * _addOns.Capital) + (perYearly * _addOns.Operating);
        double bought = pumping + (fuel ?? 0);
        double own = (perCapital * costs.Capital.Total) + (perYearly * costs.Operating.Total);
        outcome.Set(whole, own + (perWeighed * bought) + addOns);
        if (outcome.Detail < Detail.AllOutputs)
        {
            return;
        }

        var ledger = costs.Ledger;
        ledger.Split(whole, perCapital, perYearly);
        if (fuel is not null)
        {
            // A district shows its network even as 0, within a fixed capital cost.
            ledger.AddToPart(whole, DistrictEntries.ByNetwork, 0);
            ledger.AddToPart(whole, DistrictEntries.ByFuel, perWeighed * fuel.Value);
        }

        ledger.AddToPart(whole, GeophiresOutputs.ByElectricity, perWeighed * pumping);
        ledger.AddToPart(whole, GeophiresOutputs.ByAddOns, addOns);
        ledger.AddToPart(
            whole, GeophiresOutputs.ByIncentives, perCapital * (costs.Capital.Total - costs.Capital.BeforeIncentives));
    }
}
