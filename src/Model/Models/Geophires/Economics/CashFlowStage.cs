using Geotherm.Model.Finance;
using Geotherm.Model.Numerics;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using S = Geotherm.Model.Geophires.SalesEntries;

namespace Geotherm.Model.Geophires;

/// <summary>The yearly cash flow before tax of economic models 1 to 3, and the measures of return that follow from it.</summary>
internal sealed class CashFlowStage(InputReader inputs, Outcome outcome)
{
    private readonly Series _flow = new(), _yearly = new(), _avoidedLb = new();

    /// <summary>Where only one of the two rates is given, the other follows it.</summary>
    public static double DiscountRate(InputReader inputs) =>
        inputs.Has(P.NpvRate) && !inputs.Has(P.DiscountRate) ? inputs[P.NpvRate] / 100 : inputs[P.DiscountRate];

    public void Run(in Project project, PlantStage plant, CostStage costs, AddOnStage addOns)
    {
        int constructionYears = inputs.Whole(P.ConstructionYears);
        var added = addOns.InProject;
        double capital = costs.Capital.Total + added.Capital, operating = costs.Operating.Total + added.Operating;
        _flow.Fill(constructionYears + project.Years, added.Profit - operating);
        var flow = _flow.Values;
        flow[..constructionYears].Fill(-capital / constructionYears);
        if (outcome.Detail == Detail.Profiles)
        {
            outcome.CashFlow = NewTable(constructionYears, project.Years, capital, operating, added.Profit);
        }

        AddSales(project, plant, flow[constructionYears..]);
        if (!project.MakesPower)
        {
            PayForPumping(project, plant.Heat.BoughtKwh, flow[constructionYears..]);
        }

        if (project.HeatUse == HeatUse.District)
        {
            RunBoiler(project, plant.Heat.District.BoilerKwh, costs.Operating.Fuel, flow[constructionYears..]);
        }

        S.Returns.Set(inputs, outcome, flow, capital, project.Years * operating);
        if (outcome.Detail >= Detail.AllOutputs && CashFlow.PaybackYears(flow) is double years)
        {
            outcome.Set(O.Payback, years);
        }

        outcome.CashFlow?.AddFlow(CashFlowTable.FlowKey, "Cash flow before tax", flow);
        if (addOns.IsActive)
        {
            addOns.SetReturns(project, plant, costs, flow);
        }
    }

    private static CashFlowTable NewTable(int constructionYears, int years, double capital, double operating, double profit)
    {
        var table = new CashFlowTable(constructionYears, years);
        table.AddSteady("capital_cost", "Capital cost", table.Years[0], constructionYears, capital / constructionYears);
        table.AddSteady("om_cost", "O&M cost", 1, years, operating);
        if (profit != 0)
        {
            table.AddSteady("addon_profit", "Other income of the add-ons", 1, years, profit);
        }

        return table;
    }

    private void AddSales(in Project project, PlantStage plant, Span<double> flow)
    {
        if (project.MakesPower)
        {
            Sell(S.Electricity, plant.Power.NetKwh, flow);
        }

        if (project.HeatUse == HeatUse.Chiller)
        {
            Sell(S.Cooling, plant.Heat.ProductKwh, flow);
        }
        else if (project.MakesHeat)
        {
            Sell(S.Heat, plant.Heat.Kwh, flow);
        }

        if (inputs.IsOn(P.CarbonCredits))
        {
            SellCarbon(project, plant, flow);
        }
    }

    private void SellCarbon(in Project project, PlantStage plant, Span<double> flow)
    {
        _avoidedLb.Fill(project.Years, 0);
        if (project.MakesPower)
        {
            _avoidedLb.SetToSum(inputs[P.GridCo2], plant.Power.NetKwh, _avoidedLb);
        }

        if (project.MakesHeat)
        {
            _avoidedLb.SetToSum(inputs[P.GasCo2], plant.Heat.Kwh, _avoidedLb);
        }

        outcome.Set(S.AvoidedCo2, project.Years * _avoidedLb.Summarize().Mean);
        Sell(S.Carbon, _avoidedLb, flow);
    }

    private void Sell(Product product, Series sold, Span<double> flow)
    {
        // The scratch series holds the prices, and then the revenue.
        _yearly.Reset(flow.Length);
        Span<double> units = sold.Values, yearly = _yearly.Values;
        product.FillPrices(inputs, outcome, yearly);
        outcome.CashFlow?.Add($"{product.Key}_price", $"{product.Name} price", product.Terms.Start.Unit, 1, yearly);
        for (int year = 0; year < flow.Length; year++)
        {
            flow[year] += yearly[year] *= units[year] / 1e6;
        }

        outcome.CashFlow?.Add($"{product.Key}_revenue", $"{product.Name} revenue", "M$", 1, yearly);
    }

    private void RunBoiler(in Project project, Series boilerKwh, Series fuel, Span<double> flow)
    {
        if (project.Corrections)
        {
            // Heat from fuel earns the price, but no credit.
            var price = S.Heat.Price(inputs, outcome);
            for (int year = 0; year < flow.Length; year++)
            {
                flow[year] += (_yearly.Values[year] = boilerKwh[year] * price.In(year) / 1e6) - fuel[year];
            }

            outcome.CashFlow?.Add("boiler_revenue", "Revenue of the boiler's heat", "M$", 1, _yearly.Values);
            outcome.CashFlow?.Add("boiler_fuel", "Boiler fuel", "M$", 1, fuel.Values);
        }
        else if (boilerKwh.Summarize().Max > 0)
        {
            outcome.Note(DistrictEntries.CashFlowWithoutBoiler, fuel.Summarize().Mean);
        }
    }

    private void PayForPumping(in Project project, Series pumpingKwh, Span<double> flow)
    {
        _yearly.SetToLine(inputs[P.ElectricityPrice] / 1e6, pumpingKwh, 0);
        if (project.Corrections)
        {
            for (int year = 0; year < flow.Length; year++)
            {
                flow[year] -= _yearly[year];
            }

            outcome.CashFlow?.Add("purchased_energy", "Purchased energy", "M$", 1, _yearly.Values);
        }
        else if (_yearly.Summarize().Mean is > 0 and double yearly)
        {
            outcome.Note(F.CashFlowWithoutPumping, yearly);
        }
    }
}
