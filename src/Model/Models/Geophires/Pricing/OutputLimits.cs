using Geotherm.Model.Pricing;

namespace Geotherm.Model.Geophires;

/// <summary>Checks what the wells deliver against what a well can carry and a customer takes.</summary>
internal readonly struct OutputLimits(InputReader inputs, Outcome outcome)
{
    public static double SoldMw(Outcome outcome, HeatUse use) =>
        outcome.Values[(use == HeatUse.Chiller ? HeatPlantEntries.Cooling : GeophiresOutputs.HeatOutput).Slot];

    public void Check(bool isPumped, HeatUse use, bool sellsHeat)
    {
        var limits = PricedEntries.Limits;
        if (use == HeatUse.District && (inputs.Departure is not null || inputs.Has(PricedEntries.LeastShare)))
        {
            // A district's demand is its market.
            double share = outcome.Values[DistrictEntries.GeothermalShare.Slot];
            double own = (inputs.Departure?.Own(Fact.GeothermalShare, share) ?? 0) * (1 - DesignLimits.Rounding);
            outcome.CheckAgainst(PricedEntries.ShareOfDistrict, share, inputs.Or(PricedEntries.LeastShare, own));
        }

        if (!limits.Apply(inputs))
        {
            return;
        }

        limits.CheckFlow(inputs, outcome, inputs[GeophiresParameters.Flow], isPumped);
        if (sellsHeat && use != HeatUse.District)
        {
            limits.CheckMarket(inputs, outcome, SoldMw(outcome, use));
        }
    }
}
