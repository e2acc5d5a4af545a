using Geotherm.Model.Finance;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires;

/// <summary>The measures of return of one cash flow.</summary>
internal sealed record ReturnOutputs(Output Npv, Output Irr, Output Vir, Output Moic, Finding NoIrr)
{
    /// <summary>
    /// As economic models 1 to 3 define them, for a flow before tax with that capital and lifetime operating cost.
    /// </summary>
    public void Set(InputReader inputs, Outcome outcome, ReadOnlySpan<double> flow, double capital, double operating)
    {
        double rate = inputs.Has(P.NpvRate) ? inputs[P.NpvRate] / 100 : inputs[P.DiscountRate];
        double npv = CashFlow.PresentValue(flow, rate) / (inputs.IsOn(P.DiscountFirstYear) ? 1 + rate : 1);
        outcome.Set(Npv, npv);
        if (outcome.Detail < Detail.AllOutputs || outcome.Verdict is not null)
        {
            return;
        }

        SetIrr(outcome, flow);
        if (capital > 0 && capital + operating != 0)
        {
            outcome.Set(Vir, 1 + (npv / capital));
            outcome.Set(Moic, CashFlow.PresentValue(flow, rate: 0) / (capital + operating));
        }
    }

    public void SetIrr(Outcome outcome, ReadOnlySpan<double> flow) =>
        outcome.SetOrMiss(Irr, 100 * CashFlow.InternalRate(flow), NoIrr);
}
