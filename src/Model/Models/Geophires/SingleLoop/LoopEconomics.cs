using Geotherm.Model.Finance;
using Geotherm.Model.Loops;
using Geotherm.Model.Numerics;
using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.Geophires.SingleLoop;

/// <summary>Economic model 4: drilling by the metre, a plant by the kW, and nothing else. The loop runs all year.</summary>
internal sealed class LoopEconomics(InputReader inputs, Outcome outcome)
{
    private const double PowerPlantUsdPerKw = 3000;

    private readonly Ledger _ledger = new(outcome);
    private readonly Levelizer _levelizer = new();
    private readonly Series _soldKwh = new(), _pumpKwh = new(), _otherKwh = new();
    private double _wellCost, _plantCostPerMw, _omShare, _pricePerKwh;

    /// <summary>Comes before the loop is run, so that the inputs in use are known whatever its verdict. Money is in M$.</summary>
    public void Read(in LoopDesign design, bool makesPower, int years)
    {
        _wellCost = ((inputs[GeophiresParameters.CostPerMetre] * (design.IsCoaxial ? 1 : 2) * design.DepthM)
            + (inputs[LateralEntries.CostPerMetre] * design.HorizontalM)) / 1e6;
        double plantUsdPerKw = makesPower
            ? inputs.Or(GeophiresParameters.PlantCostPerKw, PowerPlantUsdPerKw)
            : inputs[SingleLoopEntries.HeatPlantCostPerKw];
        _plantCostPerMw = plantUsdPerKw / 1000;
        _omShare = inputs[SingleLoopEntries.PlantOmShare];
        _pricePerKwh = makesPower ? 0 : inputs[GeophiresParameters.ElectricityPrice] / 1e6;
        _levelizer.UseDiscounting(years, CashFlowStage.DiscountRate(inputs), markup: 1);
    }

    public void Run(LoopPlant plant)
    {
        double plantCost = _plantCostPerMw * (plant.MakesPower ? plant.GrossMw : plant.HeatMw).Summarize().Max;
        double weighedKwh = _levelizer.Weigh(Yearly(plant.MakesPower ? plant.NetMw : plant.HeatMw, _soldKwh));
        if (!(weighedKwh > 0))
        {
            outcome.Refuse(GeophiresFindings.NoDiscountedEnergy, shortfall: 0.01);
            return;
        }

        _ledger.Clear();
        _ledger.Book(GeophiresLedger.Wells, _wellCost);
        _ledger.Book(GeophiresLedger.Plant, plantCost);
        _ledger.Book(GeophiresLedger.WholeUpkeep, _omShare * plantCost);

        var whole = plant.MakesPower ? GeophiresOutputs.Lcoe : GeophiresOutputs.Lcoh;
        double perCapital = (plant.MakesPower ? CentsPerMillionUsd : LevelizedStage.ToUsdPerMmbtu) / weighedKwh;
        double pumping = _pricePerKwh * _levelizer.Weigh(Yearly(plant.PumpMw, _pumpKwh));
        outcome.Set(whole, perCapital * (_ledger.Capital + (_levelizer.YearsWeight * _ledger.Yearly) + pumping));
        outcome.Set(GeophiresOutputs.CapitalCost, _ledger.Capital);
        outcome.Set(GeophiresOutputs.OmCost, _ledger.Yearly + (_pricePerKwh * _pumpKwh.Summarize().Mean));
        _ledger.Report();
        if (outcome.Detail >= Detail.AllOutputs)
        {
            _ledger.Split(whole, perCapital, perCapital * _levelizer.YearsWeight);
            _ledger.AddToPart(whole, GeophiresOutputs.ByElectricity, perCapital * pumping);
            SetEnergy(plant);
        }
    }

    /// <summary>As in GEOPHIRES-X, a year takes the plain mean of its five points.</summary>
    private static Series Yearly(Series powerMw, Series energyKwh)
    {
        const int Points = LoopHistory.PointsPerYear + 1;
        energyKwh.Fill(powerMw.Length / LoopHistory.PointsPerYear, 0);
        for (int year = 0; year < energyKwh.Length; year++)
        {
            foreach (double power in powerMw.Values.Slice(year * LoopHistory.PointsPerYear, Points))
            {
                energyKwh.Values[year] += power * (KwhPerMwYear / Points);
            }
        }

        return energyKwh;
    }

    private void SetEnergy(LoopPlant plant)
    {
        outcome.Set(SingleLoopEntries.FirstHeat, Yearly(plant.HeatMw, _otherKwh)[0] / KwhPerGwh);
        if (plant.MakesPower)
        {
            outcome.Set(SingleLoopEntries.FirstElectricity, Yearly(plant.GrossMw, _otherKwh)[0] / KwhPerGwh);
            SetYearly(GeophiresOutputs.AnnualGross, GeophiresSeries.AnnualGrossElectricity, _otherKwh);
            SetYearly(GeophiresOutputs.AnnualNet, GeophiresSeries.AnnualNetElectricity, _soldKwh);
        }
        else
        {
            SetYearly(GeophiresOutputs.AnnualHeat, GeophiresSeries.AnnualHeat, _soldKwh);
        }
    }

    private void SetYearly(Output mean, SeriesOutput series, Series energyKwh)
    {
        outcome.Set(mean, energyKwh.Summarize().Mean / KwhPerGwh);
        if (outcome.KeepsSeries)
        {
            var energyGwh = outcome.Series.Yearly(series, energyKwh.Length);
            for (int year = 0; year < energyGwh.Length; year++)
            {
                energyGwh[year] = energyKwh[year] / KwhPerGwh;
            }
        }
    }
}
