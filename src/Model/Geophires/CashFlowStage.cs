using Geotherm.Model.Finance;
using Geotherm.Model.Numerics;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires;

/// <summary>The yearly cash flow before tax, and the measures of return that follow from it.</summary>
internal sealed class CashFlowStage(InputReader inputs, Outcome outcome)
{
    private readonly Series _flow = new();

    /// <summary>Where only one of the two rates is given, the other follows it.</summary>
    public static double DiscountRate(InputReader inputs) =>
        inputs.Has(P.NpvRate) && !inputs.Has(P.DiscountRate) ? inputs[P.NpvRate] / 100 : inputs[P.DiscountRate];

    public void Run(in Project project, PlantStage plant, CostStage costs)
    {
        int constructionYears = inputs.Whole(P.ConstructionYears);
        _flow.Fill(constructionYears + project.Years, -costs.Operating);
        var flow = _flow.Values;
        flow[..constructionYears].Fill(-costs.Capital / constructionYears);
        AddSales(project, plant, flow[constructionYears..]);
        if (!project.MakesPower)
        {
            PayForPumping(project, plant.PumpingKwh, flow[constructionYears..]);
        }

        double rate = inputs.Has(P.NpvRate) ? inputs[P.NpvRate] / 100 : inputs[P.DiscountRate];
        double npv = CashFlow.PresentValue(flow, rate) / (inputs.IsOn(P.DiscountFirstYear) ? 1 + rate : 1);
        outcome.Set(O.Npv, npv);
        if (outcome.Detail >= Detail.AllOutputs && outcome.Verdict is null)
        {
            SetReturns(flow, npv, costs.Capital, costs.Capital + (project.Years * costs.Operating));
        }
    }

    private void AddSales(in Project project, PlantStage plant, Span<double> flow)
    {
        bool earnsCredits = inputs.IsOn(P.CarbonCredits);
        if (project.MakesPower)
        {
            Sell(plant.NetKwh, 1, P.ElectricitySale, flow);
            if (earnsCredits)
            {
                Sell(plant.NetKwh, inputs[P.GridCo2], P.CarbonSale, flow);
            }
        }

        if (project.MakesHeat)
        {
            Sell(plant.HeatKwh, 1, P.HeatSale, flow);
            if (earnsCredits)
            {
                Sell(plant.HeatKwh, inputs[P.GasCo2], P.CarbonSale, flow);
            }
        }
    }

    private void Sell(Series energyKwh, double unitsPerKwh, PriceInputs terms, Span<double> flow)
    {
        var price =
            new EscalatingPrice(inputs[terms.Start], inputs[terms.Cap], inputs[terms.EscalationStart], inputs[terms.Escalation]);
        if (price.Cap < price.Start)
        {
            outcome.Note(F.PriceCapped, price.Start, price.Cap);
        }

        var kwh = energyKwh.Values;
        for (int year = 0; year < flow.Length; year++)
        {
            flow[year] += kwh[year] * unitsPerKwh * price.In(year) / 1e6;
        }
    }

    private void PayForPumping(in Project project, Series pumpingKwh, Span<double> flow)
    {
        double pricePerKwh = inputs[P.ElectricityPrice] / 1e6;
        if (project.Corrections)
        {
            for (int year = 0; year < flow.Length; year++)
            {
                flow[year] -= pricePerKwh * pumpingKwh[year];
            }
        }
        else if (pricePerKwh * pumpingKwh.Summarize().Mean is > 0 and double yearly)
        {
            outcome.Note(F.CashFlowWithoutPumping, yearly);
        }
    }

    private void SetReturns(ReadOnlySpan<double> flow, double npv, double capital, double spent)
    {
        double? irr = CashFlow.InternalRate(flow);
        outcome.Set(O.Irr, 100 * (irr ?? 0));
        if (irr is null)
        {
            outcome.Note(F.NoIrr);
        }

        if (CashFlow.PaybackYears(flow) is double years)
        {
            outcome.Set(O.Payback, years);
        }

        if (capital > 0 && spent != 0)
        {
            outcome.Set(O.Vir, 1 + (npv / capital));
            outcome.Set(O.Moic, CashFlow.PresentValue(flow, rate: 0) / spent);
        }
    }
}
