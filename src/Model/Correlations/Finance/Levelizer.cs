using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Finance;

/// <summary>The rates of the BICYCLE model (Hardie 1981), all as fractions.</summary>
internal readonly record struct BicycleTerms(
    double BondShare, double BondRate, double EquityRate, double Inflation,
    double IncomeTax, double RevenueTax, double PropertyTax, double InvestmentCredit);

/// <summary>
/// Three ways to levelize a cost, in one form: (capital × <see cref="CapitalWeight"/> + weighed yearly costs) over
/// (<see cref="RevenueKept"/> × weighed yearly energy). The form is linear, so a cost splits exactly by contributor.
/// </summary>
internal sealed class Levelizer
{
    private readonly Series _weights = new();
    private double _firstWeight = double.NaN, _ratio = double.NaN;

    public double CapitalWeight { get; private set; }

    /// <summary>The weight of a cost that is the same in every year.</summary>
    public double YearsWeight { get; private set; }

    /// <summary>The share of revenue that is left after the tax on it.</summary>
    public double RevenueKept { get; private set; }

    /// <param name="years">The life of the project.</param>
    /// <param name="rate">The yearly charge per capital.</param>
    /// <param name="markup">One plus the inflation during construction.</param>
    public void UseFixedChargeRate(int years, double rate, double markup)
    {
        SetWeights(years, 1.0 / years, 1);
        (CapitalWeight, RevenueKept) = (rate * markup, 1);
    }

    /// <summary>The standard levelized cost. As in GEOPHIRES, the first year is not discounted.</summary>
    public void UseDiscounting(int years, double rate, double markup)
    {
        SetWeights(years, 1, 1 / (1 + rate));
        (CapitalWeight, RevenueKept) = (markup, 1);
    }

    /// <summary>With income tax, straight-line depreciation, and costs and prices that follow inflation.</summary>
    public void UseBicycle(int years, in BicycleTerms terms, double markup)
    {
        double rate = (terms.BondShare * terms.BondRate * (1 - terms.IncomeTax)) + ((1 - terms.BondShare) * terms.EquityRate);
        double annuity = CashFlow.Annuity(rate, years);
        double growth = (1 + terms.Inflation) / (1 + rate);
        SetWeights(years, growth, growth);
        double incomeTax =
            ((terms.IncomeTax * (markup - (annuity / years))) - (terms.InvestmentCredit * markup)) / (1 - terms.IncomeTax);
        CapitalWeight = (markup * (1 + (terms.PropertyTax * YearsWeight))) + incomeTax;
        RevenueKept = 1 - terms.RevenueTax;
    }

    [MethodImpl(Lanes.Loop)]
    public double Weigh(Series yearly)
    {
        Span<Lanes> values = yearly.Blocks, weights = _weights.Blocks;
        Lanes sum = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            sum = Lanes.MulAdd(values[i], weights[i], sum);
        }

        return Lanes.Sum(sum);
    }

    private void SetWeights(int years, double first, double ratio)
    {
        if (years == _weights.Length && first == _firstWeight && ratio == _ratio)
        {
            return;
        }

        // The padding stays zero, so that whole blocks can be multiplied.
        _weights.Fill(years, 0);
        (_firstWeight, _ratio) = (first, ratio);
        double weight = first, sum = 0;
        foreach (ref double slot in _weights.Values)
        {
            sum += slot = weight;
            weight *= ratio;
        }

        YearsWeight = sum;
    }
}
