using Geotherm.Model.Finance;
using Geotherm.Model.Numerics;
using A = Geotherm.Model.Geophires.AddOnEntries;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using S = Geotherm.Model.Geophires.SalesEntries;

namespace Geotherm.Model.Geophires;

/// <summary>The money of add-ons, in M$ and M$ a year.</summary>
internal readonly record struct AddOnMoney(double Capital, double Operating, double Profit);

/// <summary>Sums the add-ons and adds their energy to the plant's. Later it works out the returns that include them.</summary>
internal sealed class AddOnStage(InputReader inputs, Outcome outcome)
{
    private readonly Series _own = new(), _adjusted = new(), _prices = new();
    private double _electricityKwh, _heatKwh;
    private bool _isInProject;

    public bool IsActive { get; private set; }

    public AddOnMoney Money { get; private set; }

    /// <summary>What the project's own costs and cash flow include of it.</summary>
    public AddOnMoney InProject => _isInProject ? Money : default;

    public bool GainsEnergy => _electricityKwh != 0 || _heatKwh != 0;

    public void Run(in Project project, PlantStage plant, bool isAlwaysInProject)
    {
        IsActive = inputs.HasAny(A.Capital[0], A.Profit[^1]) && inputs.IsOn(A.Enabled);
        (Money, _electricityKwh, _heatKwh, _isInProject) = (default, 0, 0, false);
        if (!IsActive)
        {
            return;
        }

        Money = new(Total(A.Capital, A.TotalCapital), Total(A.Operating, A.TotalOperating), Total(A.Profit, A.TotalProfit));
        if (project.MakesPower)
        {
            _electricityKwh = Total(A.Electricity, A.TotalElectricity);
            Gain(_electricityKwh, plant.Power.NetKwh, O.AnnualNet);
            outcome.Values[O.AnnualGross.Slot] += _electricityKwh / UnitFactors.KwhPerGwh;
        }

        if (project.MakesHeat)
        {
            _heatKwh = Total(A.Heat, A.TotalHeat);
            Gain(_heatKwh, plant.Heat.Kwh, O.AnnualHeat);
        }

        if (Money != default || GainsEnergy)
        {
            _isInProject = isAlwaysInProject || project.Corrections;
            if (!_isInProject)
            {
                outcome.Note(A.CostsLeftOut, Money.Capital, Money.Operating);
            }
        }
    }

    /// <summary>The add-ons' own flow, and the project's with them. The latter is given where it includes them already.</summary>
    public void SetReturns(in Project project, PlantStage plant, CostStage costs, ReadOnlySpan<double> projectFlow)
    {
        int constructionYears = projectFlow.Length - project.Years;
        double capital = costs.Capital.Total + Money.Capital, operating = costs.Operating.Total + Money.Operating;
        _own.Fill(projectFlow.Length, Money.Profit - Money.Operating);
        _adjusted.Fill(projectFlow.Length, Money.Profit - operating);
        Span<double> own = _own.Values, adjusted = _adjusted.Values;
        own[..constructionYears].Fill(-Money.Capital / constructionYears);
        adjusted[..constructionYears].Fill(-capital / constructionYears);
        if (project.MakesPower)
        {
            Sell(S.Electricity, _electricityKwh, plant.Power.NetKwh);
        }

        if (project.MakesHeat)
        {
            Sell(S.Heat, _heatKwh, plant.Heat.Kwh);
        }

        if (_isInProject)
        {
            projectFlow.CopyTo(adjusted);
        }

        A.Returns.Set(inputs, outcome, adjusted, capital, project.Years * operating);
        outcome.Set(A.AdjustedCapital, capital);
        outcome.Set(A.AdjustedOperating, operating);
        if (CashFlow.PaybackYears(own) is double years)
        {
            outcome.Set(A.Payback, years);
        }

        outcome.CashFlow?.AddFlow("addon_cash_flow", "Cash flow of the add-ons", own);
        outcome.CashFlow?.AddFlow("cash_flow_with_addons", "Cash flow with add-ons", adjusted);
    }

    private double Total(Parameter[] numbered, Output total)
    {
        double sum = 0;
        foreach (var parameter in numbered)
        {
            sum += inputs.Has(parameter) ? inputs[parameter] : 0;
        }

        outcome.Set(total, sum);
        return sum;
    }

    private void Gain(double kwh, Series yearlyKwh, Output meanGwh)
    {
        yearlyKwh.SetToLine(1, yearlyKwh, kwh);
        outcome.Values[meanGwh.Slot] += kwh / UnitFactors.KwhPerGwh;
    }

    /// <summary>The plant's energy includes the gain, so the adjusted flow has it twice, as in GEOPHIRES-X.</summary>
    private void Sell(Product product, double gainKwh, Series plantKwh)
    {
        _prices.Reset(plantKwh.Length);
        Span<double> kwh = plantKwh.Values, prices = _prices.Values;
        Span<double> own = _own.Values[^kwh.Length..], adjusted = _adjusted.Values[^kwh.Length..];
        product.FillPrices(inputs, outcome, prices);
        for (int year = 0; year < kwh.Length; year++)
        {
            own[year] += gainKwh * prices[year] / 1e6;
            adjusted[year] += (gainKwh + kwh[year]) * prices[year] / 1e6;
        }

        if (outcome.CashFlow is { } table)
        {
            _prices.SetToLine(gainKwh / 1e6, _prices, 0);
            table.Add($"addon_{product.Key}_revenue", $"{product.Name} revenue of the add-ons", "M$", 1, prices);
        }
    }
}
