using Geotherm.Model.Finance;
using Geotherm.Model.Numerics;
using static Geotherm.Model.Geophires.EconomicModels;
using static Geotherm.Model.UnitFactors;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using S = Geotherm.Model.Geophires.SalesEntries;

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
        int model = inputs.Whole(P.EconomicModel);
        double electricShare = costs.Capital.ElectricShare;
        SetUp(model, project);
        if (project.MakesPower)
        {
            Levelize(O.LcoeParts, CentsPerMillionUsd, plant.Power.NetKwh, costs, electricShare, pumping: 0);
        }

        double reportedOm = costs.Operating.Total + addOns.Operating;
        if (project.MakesHeat)
        {
            // Which cases pay for pumping is irregular in GEOPHIRES-X, and too small a matter to depart from it.
            bool isDirectUse = project.Cycle is null;
            bool paysPumping = model == Standard || (!project.MakesPower && (isDirectUse || model != FixedCharge));
            double pumping = paysPumping ? inputs[P.ElectricityPrice] * _levelizer.Weigh(plant.Heat.BoughtKwh) / 1e6 : 0;
            double? fuel = project.HeatUse == HeatUse.District
                ? costs.Operating.LevelizedFuelShare * _levelizer.Weigh(costs.Operating.Fuel)
                : null;
            var parts = project.HeatUse == HeatUse.Chiller ? O.LcocParts : O.LcohParts;
            Levelize(parts, ToUsdPerMmbtu, plant.Heat.ProductKwh, costs, 1 - electricShare, pumping, fuel);
            if (!project.MakesPower && !inputs.Has(P.TotalOm) && (isDirectUse || model == Standard))
            {
                reportedOm += inputs[P.ElectricityPrice] * plant.Heat.BoughtKwh.Summarize().Mean / 1e6;
            }
        }

        outcome.Set(O.OmCost, reportedOm);
        outcome.Set(O.CapitalCost, costs.Capital.Total + addOns.Capital);
        if (outcome.Detail >= Detail.AllOutputs)
        {
            SetCapitalFigures(model, costs.Capital.Total + addOns.Capital, costs.Capital.BeforeIncentives);
        }
    }

    /// <summary>
    /// Sets the contributors that are plain costs, given what 1 M$ of capital and 1 M$ a year add to the whole.
    /// </summary>
    public static void SplitCosts(
        InputReader inputs, Outcome outcome, ContributorOutputs parts, CostStage costs, double perCapital, double perYearly)
    {
        if (inputs.Has(P.TotalCapital))
        {
            outcome.Set(parts.FixedCapital, perCapital * costs.Capital.BeforeIncentives);
        }
        else
        {
            outcome.Set(parts.Exploration, perCapital * costs.Capital.Exploration);
            outcome.Set(parts.Wells, perCapital * costs.Capital.Wells);
            outcome.Set(parts.Stimulation, perCapital * costs.Capital.Stimulation);
            outcome.Set(parts.Gathering, perCapital * (costs.Capital.Gathering + costs.Capital.Pipeline));
            outcome.Set(parts.Plant, perCapital * costs.Capital.Plant);
        }

        outcome.Set(parts.Om, perYearly * costs.Operating.Upkeep);
        outcome.Set(parts.Redrilling, perYearly * costs.Operating.Redrilling);
    }

    private void SetCapitalFigures(int model, double capital, double beforeIncentives)
    {
        outcome.Set(S.InvestmentCredit, inputs[P.TaxCredit] * beforeIncentives);
        outcome.Set(S.InflationCost, inputs[P.ConstructionInflation] * capital);
        if (model == FixedCharge)
        {
            outcome.Set(S.AnnualizedCapital, _levelizer.CapitalWeight * capital);
        }
    }

    private void SetUp(int model, in Project project)
    {
        double markup = 1 + inputs[P.ConstructionInflation];
        if (model == FixedCharge)
        {
            _levelizer.UseFixedChargeRate(project.Years, inputs[P.FixedChargeRate], markup);
            return;
        }

        if (model == Standard)
        {
            _levelizer.UseDiscounting(project.Years, CashFlowStage.DiscountRate(inputs), markup);
            return;
        }

        // The capital cost already has the credit taken off.
        double secondCredit = project.Corrections ? 0 : inputs[P.TaxCredit];
        if (secondCredit > 0)
        {
            outcome.Note(F.CreditTwice);
        }

        var terms = new BicycleTerms(
            inputs[P.BondShare], inputs[P.BondRate], inputs[P.EquityRate], inputs[P.Inflation],
            inputs[P.IncomeTax], inputs[P.RevenueTax], inputs[P.PropertyTax], secondCredit);
        if (terms.IncomeTax == 1 || terms.RevenueTax == 1)
        {
            outcome.Refuse(F.AllTaxed);
        }

        _levelizer.UseBicycle(project.Years, terms, markup);
    }

    private void Levelize(
        ContributorOutputs parts, double toUnit, Series energyKwh, CostStage costs, double share, double pumping,
        double? fuel = null)
    {
        double weighedKwh = _levelizer.Weigh(energyKwh);
        if (!(weighedKwh > 0))
        {
            outcome.Refuse(F.NoDiscountedEnergy, shortfall: 0.01);
        }

        double perWeighed = toUnit / (_levelizer.RevenueKept * weighedKwh);
        double perCapital = share * _levelizer.CapitalWeight * perWeighed;
        double perYearly = share * _levelizer.YearsWeight * perWeighed;
        double addOns = (perCapital * _addOns.Capital) + (perYearly * _addOns.Operating);
        double bought = pumping + (fuel ?? 0);
        double own = (perCapital * costs.Capital.Total) + (perYearly * costs.Operating.Total);
        outcome.Set(parts.Whole, own + (perWeighed * bought) + addOns);
        if (outcome.Detail < Detail.AllOutputs)
        {
            return;
        }

        SplitCosts(inputs, outcome, parts, costs, perCapital, perYearly);
        if (fuel is not null)
        {
            outcome.Set(DistrictEntries.NetworkPart, perCapital * costs.Capital.Network);
            outcome.Set(DistrictEntries.FuelPart, perWeighed * fuel.Value);
        }

        outcome.Set(parts.Electricity, perWeighed * pumping);
        outcome.Set(parts.AddOns, addOns);
        outcome.Set(parts.Incentives, (perCapital * (costs.Capital.Total - costs.Capital.BeforeIncentives))
            + (perYearly * (inputs[P.AnnualFees] - inputs[P.TaxRelief])));
    }
}
