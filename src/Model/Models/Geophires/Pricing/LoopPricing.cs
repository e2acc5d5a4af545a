using Geotherm.Model.Costs;
using Geotherm.Model.Geophires.ClosedLoop;

namespace Geotherm.Model.Geophires;

/// <summary>
/// Restates the cost of drilling a closed loop or a store. Their models charge for length but not for diameter, and under a fixed
/// cost for neither.
/// </summary>
internal readonly struct LoopPricing(InputReader inputs, Outcome outcome, Departure departure)
{
    public void PriceSingleLoop()
    {
        double depthM = 1000 * inputs[CylinderEntries.InputDepth], diameterIn = inputs[GeophiresParameters.ProductionDiameter];
        var (cost, atOwnBore) = Drilling(BorePair.Vertical, 1, depthM, Fact.ProducerBore, diameterIn);
        PricedEntries.Limits.CheckWells(departure, outcome, BorePair.Vertical, depthM, diameterIn, injectorIn: null);
        departure.Scale(GeophiresParameters.CostPerMetre, cost / atOwnBore);
        departure.Scale(LateralEntries.CostPerMetre, cost / atOwnBore);
    }

    public void PriceStorage() => Price(
        inputs.Or(GeophiresParameters.ProductionWells, 1), inputs.Or(GeophiresParameters.InjectionWells, 1),
        1000 * inputs[GeophiresParameters.Depth], laterals: default);

    public void PriceLaterals(in Project project, in Circuit circuit)
    {
        double count = project.FlowKgS / circuit.LateralKgS * new WellCosts(inputs, outcome).ShareOfCased;
        double diameterIn = circuit.LateralDiameterM / UnitFactors.MetresPerInch;
        Price(
            project.Producers, Math.Max(1, project.Injectors), circuit.WellM,
            Drilling(BorePair.Deviated, count, circuit.LateralM, Fact.LateralBore, diameterIn));
    }

    /// <summary>One ratio moves the whole cost of drilling: that of the sums over all bores.</summary>
    private void Price(double producers, double injectors, double wellM, (double Cost, double AtOwnBore) laterals)
    {
        var pair = FieldPricing.OwnPair(inputs) ?? BorePair.Vertical;
        double producerIn = inputs[GeophiresParameters.ProductionDiameter];
        double injectorIn = inputs[GeophiresParameters.InjectionDiameter];
        PricedEntries.Limits.CheckWells(departure, outcome, pair, wellM, producerIn, injectorIn);
        var up = Drilling(pair, producers, wellM, Fact.ProducerBore, producerIn);
        var down = Drilling(pair, injectors, wellM, Fact.InjectorBore, injectorIn);
        double cost = up.Cost + down.Cost + laterals.Cost;
        double perWell = departure.Ratio(Fact.DrillingPerWell, cost / (producers + injectors));
        var (ofProducer, ofInjector, ratio) = inputs.Has(GeophiresParameters.WellCost.Fixed)
            ? (GeophiresParameters.WellCost.Fixed, GeophiresParameters.FixedInjectorCost, perWell)
            : (GeophiresParameters.WellCost.Factor, GeophiresParameters.InjectorCostFactor,
                cost / (up.AtOwnBore + down.AtOwnBore + laterals.AtOwnBore));
        departure.Scale(ofProducer, ratio);
        departure.Scale(ofInjector, inputs.Has(ofInjector) ? ratio : 1);
    }

    private (double Cost, double AtOwnBore) Drilling(BorePair pair, double count, double lengthM, Fact bore, double diameterIn) =>
        (count * pair.Cost(lengthM, diameterIn), count * pair.Cost(lengthM, departure.Own(bore, diameterIn)));
}
