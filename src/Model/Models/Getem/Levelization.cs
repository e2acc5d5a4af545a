using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.Getem;

/// <summary>The price at which a project breaks even, and its split by contributor (Mines 2016, appendix A3).</summary>
internal sealed class Levelization(Scenario scenario, Sizing sizing, CapitalCosts costs, Sales sales)
{
    private readonly InputReader _inputs = scenario.Inputs;
    private readonly Ledger _ledger = new(scenario.Outcome);
    private double _capitalWeight, _discountedKwh;

    // In cents/kWh, for 1 M$ of capital and for 1 M$ in every year.
    private double _perCapital, _perYearly;

    public double CentsPerKwh { get; private set; }

    /// <summary>The five-year MACRS schedule of the US tax code.</summary>
    private static ReadOnlySpan<double> Depreciation => [0.2, 0.32, 0.192, 0.1152, 0.1152, 0.0576];

    private bool IsFixedCharge => sales.Method == LcoeMethod.FixedChargeRate;

    public void Prepare()
    {
        if (IsFixedCharge)
        {
            _capitalWeight = _inputs[GetemParameters.FixedChargeRate] * sales.Annuity;
            return;
        }

        double written = 0;
        for (int year = 0; year < Depreciation.Length; year++)
        {
            written += Depreciation[year] * sales.Discount(year + 1);
        }

        _capitalWeight = (1 - (_inputs[GetemParameters.IncomeTax] * written)) / (1 - _inputs[GetemParameters.IncomeTax]);
    }

    public void Levelize(PowerPlant plant)
    {
        _discountedKwh = sizing.SalesKw * HoursPerYear * _inputs[GetemParameters.CapacityFactor] * sales.DiscountedYears;
        (_perCapital, _perYearly) =
            (CentsPerMillionUsd * _capitalWeight / _discountedKwh, CentsPerMillionUsd * sales.Annuity / _discountedKwh);
        _ledger.Clear();
        costs.Book(_ledger, asSpent: IsFixedCharge);
        _ledger.Book(GetemLedger.Replacement, costs.Replacement * sales.ReplacementWeight);
        if (_inputs.Has(GetemParameters.PlantOmShare))
        {
            BookGivenShares();
        }
        else
        {
            OperatingCosts.Book(_ledger, scenario, plant, sizing, costs, paysTaxes: !IsFixedCharge);
        }

        CentsPerKwh = ((_perCapital * _ledger.Capital) + (_perYearly * _ledger.Yearly)) / (1 - sales.Royalty);
    }

    public void Report()
    {
        var outcome = scenario.Outcome;
        double meanShare = 0;
        foreach (double share in sales.Shares)
        {
            meanShare += share / sales.Shares.Length;
        }

        outcome.Set(GetemOutputs.Lcoe, CentsPerKwh);
        outcome.Set(GetemOutputs.NetPower, meanShare * sizing.SalesKw / 1000);
        outcome.Set(GetemOutputs.OmCost, _ledger.Yearly);
        _ledger.Report(CostKind.Operating);
        outcome.Set(GetemOutputs.PvEnergy, _discountedKwh / 1000);
        outcome.Set(GetemOutputs.SalesDecline, 1 - sales.FinalShare);
        outcome.Set(GetemOutputs.FinalCapacityFactor, sales.FinalShare * _inputs[GetemParameters.CapacityFactor]);
        outcome.Set(GetemOutputs.ReplacementYear, sales.Decline.FirstStretchYears);
        outcome.Set(GetemOutputs.Redrillings, sales.Decline.Replacements);
        if (_inputs.Has(GetemParameters.SalePrice) && !IsFixedCharge)
        {
            double marginCents = (100 * _inputs[GetemParameters.SalePrice]) - CentsPerKwh;
            outcome.Set(
                GetemOutputs.Npv,
                marginCents * _discountedKwh * (1 - sales.Royalty) * (1 - _inputs[GetemParameters.IncomeTax])
                    / CentsPerMillionUsd);
        }

        if (outcome.Detail >= Detail.AllOutputs)
        {
            _ledger.Split(GetemOutputs.Lcoe, _perCapital, _perYearly);
            _ledger.AddToPart(GetemOutputs.Lcoe, GetemLedger.ByRoyalties, CentsPerKwh * sales.Royalty);
        }

        if (outcome.KeepsSeries)
        {
            Record(outcome.Series);
        }
    }

    /// <summary>The two contributions that the user gives stand for all yearly costs, so the others show as 0.</summary>
    private void BookGivenShares()
    {
        foreach (var item in GetemLedger.Catalogue.CostItems)
        {
            _ledger.Book(item, 0);
        }

        _ledger.Book(GetemLedger.PlantUpkeep, _inputs[GetemParameters.PlantOmShare] / _perYearly);
        _ledger.Book(GetemLedger.FieldUpkeep, _inputs[GetemParameters.FieldOmShare] / _perYearly);
    }

    private void Record(SeriesStore series)
    {
        var decline = sales.Decline;
        var wellheadC = series.Yearly(GetemOutputs.WellheadSeries, decline.Life);
        var salesMw = series.Yearly(GetemOutputs.SalesSeries, decline.Life);
        for (int year = 0; year < decline.Life; year++)
        {
            wellheadC[year] = sizing.Producer.WellheadC * decline.TemperatureShareAt(decline.AgeAt(year + 1));
            salesMw[year] = sales.Shares[year] * sizing.SalesKw / 1000;
        }
    }
}
