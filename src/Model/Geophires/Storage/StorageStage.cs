using Geotherm.Model.Costs;
using static Geotherm.Model.UnitFactors;
using D = Geotherm.Model.Geophires.DistrictEntries;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using S = Geotherm.Model.Geophires.Storage.StorageEntries;

namespace Geotherm.Model.Geophires.Storage;

/// <summary>Prices a finished SUTRA run of a storage doublet with a boiler. It takes the place of the whole chain.</summary>
internal sealed class StorageStage(InputReader inputs, Outcome outcome)
{
    /// <summary>From M$ per GWh, with GEOPHIRES-X's rounded factor.</summary>
    public const double ToUsdPerMmbtu = 293.1;

    private const double StepHours = 12;

    private StoragePumping? _pumping;

    public void Run()
    {
        int years = inputs.Whole(P.Lifetime);
        if (!IsComplete(years) || !Resource.TryDrill(inputs, outcome, inputs[P.SurfaceTemperature], out var resource))
        {
            return;
        }

        var (pumping, history) = (_pumping!, _pumping!.History);
        pumping.Run(
            resource.DepthM, (inputs[P.ProductionDiameter] * MetresPerInch, inputs[P.InjectionDiameter] * MetresPerInch),
            inputs.Or(P.Impedance, 1), inputs[P.PumpEfficiency]);
        outcome.Note(S.SmallImpedance, pumping.MeanKw, pumping.MeanKw + (999 * pumping.MeanReservoirKw));
        outcome.Set(O.WellDepth, resource.DepthM / 1000);
        outcome.Set(O.HeatOutput, history.StorageMw + history.BoilerMw);
        outcome.Set(O.PumpingPower, pumping.MeanKw / 1000);
        Price(years, resource.DepthM, pumping);
        if (outcome.Detail >= Detail.AllOutputs)
        {
            Describe(pumping);
        }

        if (outcome.Detail == Detail.Profiles)
        {
            double[] ends = [.. Enumerable.Range(1, Math.Min(years, history.StorageGwh.Length)).Select(year => (double)year)];
            outcome.Profiles.Add(new(S.AnnualStorage.Key, "From storage", "GWh", ends, history.StorageGwh[..ends.Length]));
            outcome.Profiles.Add(new(S.AnnualBoiler.Key, "From the boiler", "GWh", ends, history.BoilerGwh[..ends.Length]));
        }
    }

    private bool IsComplete(int years)
    {
        var (annual, budget, wells) = (inputs.Table(S.AnnualFile), inputs.Table(S.BudgetFile), inputs.Table(S.WellFile));
        if (inputs[P.ReservoirModel] != ReservoirModels.Sutra || inputs[P.PlantType] != PlantTypes.Storage
            || inputs[P.EndUse] != EndUses.Heat)
        {
            return Refuse(S.Mismatched);
        }

        if (annual is null || budget is null || wells is null)
        {
            return Refuse(S.NoFiles);
        }

        if (budget.Columns[0].Length != wells.Columns[0].Length)
        {
            return Refuse(S.UnequalFiles, budget.Columns[0].Length, wells.Columns[0].Length);
        }

        if (_pumping?.History.IsOf(annual, budget, wells) != true)
        {
            _pumping = new(new StorageHistory(annual, budget, wells));
        }

        var history = _pumping!.History;
        return Math.Abs((history.StepHours / StepHours) - 1) > 0.01 ? Refuse(S.OtherStep, history.StepHours)
            : history.Years != years ? Refuse(S.OtherLifetime, years, history.Years)
            : inputs[D.BoilerEfficiency] > 0 || Refuse(D.NoBoilerHeat);
    }

    private void Price(int years, double depthM, StoragePumping pumping)
    {
        var history = pumping.History;
        double boilerEfficiency = inputs[D.BoilerEfficiency], discount = 1 + inputs[P.DiscountRate];
        double fuelMusdPerGwh = inputs[D.FuelPrice] / boilerEfficiency, pumpingMusdPerKwh = inputs[P.ElectricityPrice] / 1e6;
        double storageGwh = 0, boilerGwh = 0, largestBoilerGwh = 0, pumpingKwh = 0, presentOm = 0, presentGwh = 0, weight = 1;
        for (int year = 0; year < Math.Min(years, history.StorageGwh.Length); year++, weight /= discount)
        {
            var (stored, burnt, pumped) = (history.StorageGwh[year], history.BoilerGwh[year], pumping.YearlyKwh[year]);
            (storageGwh, boilerGwh, pumpingKwh) = (storageGwh + stored, boilerGwh + burnt, pumpingKwh + pumped);
            largestBoilerGwh = Math.Max(largestBoilerGwh, burnt);
            presentOm += weight * ((fuelMusdPerGwh * burnt) + (pumpingMusdPerKwh * pumped));
            presentGwh += weight * (stored + burnt);
        }

        double wells = WellsMusd(depthM), pumps = PumpCost.Surface(pumping.PeakKw / 1000);
        double boiler = inputs[D.BoilerPrice] * largestBoilerGwh / (1000 * boilerEfficiency), capital = wells + boiler + pumps;
        double financed = (1 + inputs[P.ConstructionInflation]) * capital, omWeight = inputs.IsOn(P.Corrections) ? 1 : 1000;
        if (omWeight > 1 && presentOm > 0)
        {
            outcome.Note(S.ThousandfoldOm, largestBoilerGwh, history.PeakBoilerMw);
        }

        if (presentGwh == 0)
        {
            outcome.Refuse(F.NoHeat);
        }

        double fuel = fuelMusdPerGwh * boilerGwh / years, electricity = pumpingMusdPerKwh * pumpingKwh / years;
        outcome.Set(O.Lcoh, ToUsdPerMmbtu * (financed + (omWeight * presentOm)) / presentGwh);
        outcome.Set(S.CorrectedLcoh, ToUsdPerMmbtu * (financed + presentOm) / presentGwh);
        outcome.Set(O.CapitalCost, capital);
        outcome.Set(O.WellCost, wells);
        outcome.Set(O.OmCost, fuel + electricity);
        outcome.Set(S.BoilerCost, boiler);
        outcome.Set(S.PumpCost, pumps);
        outcome.Set(S.FuelCost, fuel);
        outcome.Set(S.PumpingCost, electricity);
        outcome.Set(O.AnnualHeat, (storageGwh + boilerGwh) / years);
        outcome.Set(S.AnnualStorage, storageGwh / years);
        outcome.Set(S.AnnualBoiler, boilerGwh / years);
        outcome.Set(S.AnnualPumping, pumpingKwh / years);
    }

    /// <summary>With no indirect cost, and on the curve however shallow they are.</summary>
    private double WellsMusd(double depthM)
    {
        double producers = inputs.Or(P.ProductionWells, 1), injectors = inputs.Or(P.InjectionWells, 1);
        if (producers + injectors > 2)
        {
            outcome.Note(S.IdleWells);
        }

        if (inputs.Has(P.WellCost.Fixed))
        {
            double each = inputs[P.WellCost.Fixed];
            return (producers * each) + (injectors * inputs.Or(P.FixedInjectorCost, each));
        }

        int curve = inputs.Whole(P.WellCurve);
        new WellCosts(inputs, outcome).CheckDepths(curve, depthM, depthM);
        return (producers + injectors) * inputs[P.WellCost.Factor]
            * (curve == WellCostCurves.PerMetre ? depthM * inputs[P.CostPerMetre] / 1e6 : WellCostCurves.Of(curve, depthM));
    }

    private void Describe(StoragePumping pumping)
    {
        var history = pumping.History;
        outcome.Set(S.StoragePower, history.StorageMw);
        outcome.Set(S.BoilerPower, history.BoilerMw);
        outcome.Set(S.RoundTrip, history.RoundTripPercent);
        outcome.Set(S.Flow, pumping.MeanFlowKgS);
        outcome.Set(S.PressureDrop, pumping.MeanDropKPa);
        S.StorageWellC.Set(outcome, history.StorageWellC);
        S.BalanceWellC.Set(outcome, history.BalanceWellC);
        S.Stored.Set(outcome, history.StoredGwh);
        S.Supplied.Set(outcome, history.SuppliedGwh);
    }

    private bool Refuse(Finding fault, double first = 0, double second = 0)
    {
        outcome.Refuse(fault, first, second);
        return false;
    }
}
