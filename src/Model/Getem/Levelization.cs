using static Geotherm.Model.UnitFactors;
using O = Geotherm.Model.Getem.GetemOutputs;
using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

/// <summary>The price at which a project breaks even, and its split by contributor (Mines 2016, appendix A3).</summary>
internal sealed class Levelization(Scenario scenario, Sizing sizing, CapitalCosts costs, Sales sales)
{
    private readonly InputReader _inputs = scenario.Inputs;
    private Capital _capital;
    private OperatingCosts _operating;
    private double _capitalWeight, _discountedKwh;

    // In cents/kWh, for 1 M$ of capital and for 1 M$ in every year.
    private double _perCapital, _perYearly;

    public double CentsPerKwh { get; private set; }

    /// <summary>The five-year MACRS schedule of the US tax code.</summary>
    private static ReadOnlySpan<double> Depreciation => [0.2, 0.32, 0.192, 0.1152, 0.1152, 0.0576];

    private bool IsFixedCharge => sales.Method == LcoeMethod.FixedChargeRate;

    private double Replacements => costs.Replacement * sales.ReplacementWeight;

    public void Prepare()
    {
        if (IsFixedCharge)
        {
            _capitalWeight = _inputs[P.FixedChargeRate] * sales.Annuity;
            return;
        }

        double written = 0;
        for (int year = 0; year < Depreciation.Length; year++)
        {
            written += Depreciation[year] * sales.Discount(year + 1);
        }

        _capitalWeight = (1 - (_inputs[P.IncomeTax] * written)) / (1 - _inputs[P.IncomeTax]);
    }

    public void Levelize(PowerPlant plant)
    {
        _discountedKwh = sizing.SalesKw * HoursPerYear * _inputs[P.CapacityFactor] * sales.DiscountedYears;
        (_perCapital, _perYearly) =
            (CentsPerMillionUsd * _capitalWeight / _discountedKwh, CentsPerMillionUsd * sales.Annuity / _discountedKwh);
        _capital = IsFixedCharge ? costs.AsSpent : costs.AtStartUp;
        _operating = _inputs.Has(P.PlantOmShare)
            ? new OperatingCosts { Plant = _inputs[P.PlantOmShare] / _perYearly, Field = _inputs[P.FieldOmShare] / _perYearly }
            : OperatingCosts.Of(scenario, plant, sizing, costs, paysTaxes: !IsFixedCharge);
        CentsPerKwh = ((_perCapital * (_capital.Total + Replacements)) + (_perYearly * _operating.Total)) / (1 - sales.Royalty);
    }

    public void Report()
    {
        var outcome = scenario.Outcome;
        double meanShare = 0;
        foreach (double share in sales.Shares)
        {
            meanShare += share / sales.Shares.Length;
        }

        outcome.Set(O.Lcoe, CentsPerKwh);
        outcome.Set(O.NetPower, meanShare * sizing.SalesKw / 1000);
        outcome.Set(O.OmCost, _operating.Total);
        outcome.Set(O.PvEnergy, _discountedKwh / 1000);
        outcome.Set(O.SalesDecline, 1 - sales.FinalShare);
        outcome.Set(O.FinalCapacityFactor, sales.FinalShare * _inputs[P.CapacityFactor]);
        outcome.Set(O.ReplacementYear, sales.Decline.FirstStretchYears);
        outcome.Set(O.Redrillings, sales.Decline.Replacements);
        if (_inputs.Has(P.SalePrice) && !IsFixedCharge)
        {
            double marginCents = (100 * _inputs[P.SalePrice]) - CentsPerKwh;
            outcome.Set(
                O.Npv, marginCents * _discountedKwh * (1 - sales.Royalty) * (1 - _inputs[P.IncomeTax]) / CentsPerMillionUsd);
        }

        if (outcome.Detail >= Detail.AllOutputs)
        {
            Split(outcome);
        }

        if (outcome.Detail == Detail.Profiles)
        {
            Record(outcome.Profiles);
        }
    }

    private void Split(Outcome outcome)
    {
        outcome.Set(O.ByExploration, _perCapital * _capital.Exploration);
        outcome.Set(O.ByPermits, _perCapital * _capital.Permits);
        outcome.Set(O.ByWells, _perCapital * _capital.Drilling);
        outcome.Set(O.ByStimulation, _perCapital * _capital.Stimulation);
        outcome.Set(O.ByGathering, _perCapital * _capital.Gathering);
        outcome.Set(O.ByPlant, _perCapital * _capital.Plant);
        outcome.Set(O.ByTransmission, _perCapital * _capital.Transmission);
        outcome.Set(O.ByReplacement, _perCapital * Replacements);
        outcome.Set(O.ByLabour, _perYearly * _operating.Labour);
        outcome.Set(O.ByPlantUpkeep, _perYearly * _operating.Plant);
        outcome.Set(O.ByFieldUpkeep, _perYearly * _operating.Field);
        outcome.Set(O.ByGatheringUpkeep, _perYearly * _operating.Gathering);
        outcome.Set(O.ByPumpUpkeep, _perYearly * _operating.Pumps);
        outcome.Set(O.ByWater, _perYearly * _operating.Water);
        outcome.Set(O.ByTaxes, _perYearly * _operating.Taxes);
        outcome.Set(O.ByRoyalties, CentsPerKwh * sales.Royalty);
    }

    private void Record(List<Profile> profiles)
    {
        var decline = sales.Decline;
        double[] years = [.. Enumerable.Range(1, decline.Life).Select(year => (double)year)];
        profiles.Add(new Profile("production_temperature", "Wellhead, at each year's end", "degC", years,
            [.. years.Select(year => sizing.Producer.WellheadC * decline.TemperatureShareAt(decline.AgeAt(year)))]));
        profiles.Add(new Profile(
            "net_power", "Power sales", "MW", years, [.. sales.Shares.ToArray().Select(share => share * sizing.SalesKw / 1000)]));
    }
}
