using Geotherm.Model.Costs;
using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.Geophires.Storage;

/// <summary>Prices a finished SUTRA run of a storage doublet with a boiler. It takes the place of the whole chain.</summary>
internal sealed class StorageStage(InputReader inputs, Outcome outcome)
{
    /// <summary>From M$ per GWh, with GEOPHIRES-X's rounded factor.</summary>
    public const double ToUsdPerMmbtu = 293.1;

    private const double StepHours = 12;

    private readonly Ledger _ledger = new(outcome);
    private StoragePumping? _pumping;

    public void Run()
    {
        int years = inputs.Whole(GeophiresParameters.Lifetime);
        if (!IsComplete(years)
            || !Resource.TryDrill(inputs, outcome, inputs[GeophiresParameters.SurfaceTemperature], out var resource))
        {
            return;
        }

        var (pumping, history) = (_pumping!, _pumping!.History);
        pumping.Run(
            resource.DepthM,
            (inputs[GeophiresParameters.ProductionDiameter] * MetresPerInch,
                inputs[GeophiresParameters.InjectionDiameter] * MetresPerInch),
            inputs.Or(GeophiresParameters.Impedance, 1), inputs[GeophiresParameters.PumpEfficiency]);
        outcome.Note(StorageEntries.SmallImpedance, pumping.MeanKw, pumping.MeanKw + (999 * pumping.MeanReservoirKw));
        outcome.Set(GeophiresOutputs.WellDepth, resource.DepthM / 1000);
        outcome.Set(GeophiresOutputs.HeatOutput, history.StorageMw + history.BoilerMw);
        outcome.Set(GeophiresOutputs.PumpingPower, pumping.MeanKw / 1000);
        Price(years, resource.DepthM, pumping);
        if (outcome.Detail >= Detail.AllOutputs)
        {
            Describe(pumping);
        }

        if (outcome.KeepsSeries)
        {
            int known = Math.Min(years, history.StorageGwh.Length);
            history.StorageGwh.AsSpan(0, known).CopyTo(outcome.Series.Yearly(GeophiresSeries.AnnualStorageHeat, known));
            history.BoilerGwh.AsSpan(0, known).CopyTo(outcome.Series.Yearly(GeophiresSeries.AnnualAuxiliaryHeat, known));
        }
    }

    private bool IsComplete(int years)
    {
        var (annual, budget, wells) = (
            inputs.Table(StorageEntries.AnnualFile), inputs.Table(StorageEntries.BudgetFile),
            inputs.Table(StorageEntries.WellFile));
        if (inputs[GeophiresParameters.ReservoirModel] != ReservoirModels.Sutra
            || inputs[GeophiresParameters.PlantType] != PlantTypes.Storage || inputs[GeophiresParameters.EndUse] != EndUses.Heat)
        {
            return Refuse(StorageEntries.Mismatched);
        }

        if (annual is null || budget is null || wells is null)
        {
            return Refuse(StorageEntries.NoFiles);
        }

        if (budget.Columns[0].Length != wells.Columns[0].Length)
        {
            return Refuse(StorageEntries.UnequalFiles, budget.Columns[0].Length, wells.Columns[0].Length);
        }

        if (_pumping?.History.IsOf(annual, budget, wells) != true)
        {
            _pumping = new(new StorageHistory(annual, budget, wells));
        }

        var history = _pumping!.History;
        return Math.Abs((history.StepHours / StepHours) - 1) > 0.01 ? Refuse(StorageEntries.OtherStep, history.StepHours)
            : history.Years != years ? Refuse(StorageEntries.OtherLifetime, years, history.Years)
            : inputs[DistrictEntries.BoilerEfficiency] > 0 || Refuse(DistrictEntries.NoBoilerHeat);
    }

    private void Price(int years, double depthM, StoragePumping pumping)
    {
        var history = pumping.History;
        double annuity = 0;
        double boilerEfficiency = inputs[DistrictEntries.BoilerEfficiency],
            discount = 1 + inputs[GeophiresParameters.DiscountRate];
        double fuelMusdPerGwh = inputs[DistrictEntries.FuelPrice] / boilerEfficiency,
            pumpingMusdPerKwh = inputs[GeophiresParameters.ElectricityPrice] / 1e6;
        double storageGwh = 0, boilerGwh = 0, largestBoilerGwh = 0, pumpingKwh = 0, presentOm = 0, presentGwh = 0, weight = 1;
        for (int year = 0; year < Math.Min(years, history.StorageGwh.Length); year++, weight /= discount)
        {
            var (stored, burnt, pumped) = (history.StorageGwh[year], history.BoilerGwh[year], pumping.YearlyKwh[year]);
            (storageGwh, boilerGwh, pumpingKwh) = (storageGwh + stored, boilerGwh + burnt, pumpingKwh + pumped);
            largestBoilerGwh = Math.Max(largestBoilerGwh, burnt);
            presentOm += weight * ((fuelMusdPerGwh * burnt) + (pumpingMusdPerKwh * pumped));
            presentGwh += weight * (stored + burnt);
            annuity += weight;
        }

        _ledger.Clear();
        _ledger.Book(GeophiresLedger.Wells, WellsMusd(depthM));
        _ledger.Book(
            GeophiresLedger.StorageBoiler, inputs[DistrictEntries.BoilerPrice] * largestBoilerGwh / (1000 * boilerEfficiency));
        _ledger.Book(GeophiresLedger.StoragePumps, PumpCost.Surface(pumping.PeakKw / 1000));
        presentOm += annuity * _ledger.Yearly;

        double financed = (1 + inputs[GeophiresParameters.ConstructionInflation]) * _ledger.Capital;
        double omWeight = inputs.IsOn(GeophiresParameters.Corrections) ? 1 : 1000;
        if (omWeight > 1 && presentOm > 0)
        {
            outcome.Note(StorageEntries.ThousandfoldOm, largestBoilerGwh, history.PeakBoilerMw);
        }

        if (presentGwh == 0)
        {
            outcome.Refuse(GeophiresFindings.NoHeat);
        }

        double fuel = fuelMusdPerGwh * boilerGwh / years, electricity = pumpingMusdPerKwh * pumpingKwh / years;
        outcome.Set(GeophiresOutputs.Lcoh, ToUsdPerMmbtu * (financed + (omWeight * presentOm)) / presentGwh);
        outcome.Set(StorageEntries.CorrectedLcoh, ToUsdPerMmbtu * (financed + presentOm) / presentGwh);
        outcome.Set(GeophiresOutputs.CapitalCost, _ledger.Capital);
        outcome.Set(GeophiresOutputs.OmCost, _ledger.Yearly + fuel + electricity);
        _ledger.Report();
        outcome.Set(StorageEntries.FuelCost, fuel);
        outcome.Set(StorageEntries.PumpingCost, electricity);
        outcome.Set(GeophiresOutputs.AnnualHeat, (storageGwh + boilerGwh) / years);
        outcome.Set(StorageEntries.AnnualStorage, storageGwh / years);
        outcome.Set(StorageEntries.AnnualBoiler, boilerGwh / years);
        outcome.Set(StorageEntries.AnnualPumping, pumpingKwh / years);
    }

    /// <summary>With no indirect cost, and on the curve however shallow they are.</summary>
    private double WellsMusd(double depthM)
    {
        double producers = inputs.Or(GeophiresParameters.ProductionWells, 1),
            injectors = inputs.Or(GeophiresParameters.InjectionWells, 1);
        if (producers + injectors > 2)
        {
            outcome.Note(StorageEntries.IdleWells);
        }

        if (inputs.Has(GeophiresParameters.WellCost.Fixed))
        {
            double each = inputs[GeophiresParameters.WellCost.Fixed];
            return (producers * each) + (injectors * inputs.Or(GeophiresParameters.FixedInjectorCost, each));
        }

        int curve = inputs.Whole(GeophiresParameters.WellCurve);
        new WellCosts(inputs, outcome).CheckDepths(curve, depthM, depthM);
        double oneWell = curve == WellCostCurves.PerMetre
            ? depthM * inputs[GeophiresParameters.CostPerMetre] / 1e6
            : WellCostCurves.Of(curve, depthM);
        return (producers + injectors) * inputs[GeophiresParameters.WellCost.Factor] * oneWell;
    }

    private void Describe(StoragePumping pumping)
    {
        var history = pumping.History;
        outcome.Set(StorageEntries.StoragePower, history.StorageMw);
        outcome.Set(StorageEntries.BoilerPower, history.BoilerMw);
        outcome.Set(StorageEntries.RoundTrip, history.RoundTripPercent);
        outcome.Set(StorageEntries.Flow, pumping.MeanFlowKgS);
        outcome.Set(StorageEntries.PressureDrop, pumping.MeanDropKPa);
        StorageEntries.StorageWellC.Set(outcome, history.StorageWellC);
        StorageEntries.BalanceWellC.Set(outcome, history.BalanceWellC);
        StorageEntries.Stored.Set(outcome, history.StoredGwh);
        StorageEntries.Supplied.Set(outcome, history.SuppliedGwh);
    }

    private bool Refuse(Finding fault, double first = 0, double second = 0)
    {
        outcome.Refuse(fault, first, second);
        return false;
    }
}
