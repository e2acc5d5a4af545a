using Geotherm.Model.Costs;
using Geotherm.Model.Pricing;

namespace Geotherm.Model.Geophires;

/// <summary>Restates the inputs of an open field, each before the stage that reads it.</summary>
internal readonly struct FieldPricing(InputReader inputs, Outcome outcome, Departure departure)
{
    private readonly FieldPrices _prices = new(departure);

    /// <summary>The pair of the case's own curve, if it has one.</summary>
    public static BorePair? OwnPair(InputReader inputs) =>
        inputs.Has(GeophiresParameters.WellCurve) || !inputs.Has(GeophiresParameters.WellCost.Fixed)
            ? BorePair.Of(inputs.Whole(GeophiresParameters.WellCurve))
            : null;

    public void PriceCooling(in Project project)
    {
        double ratio = departure.Ratio(Fact.TotalFlow, project.FlowKgS);
        if (ReservoirStage.ModelOf(inputs) is ReservoirModels.OneFracture or ReservoirModels.LinearDrawdown)
        {
            departure.Scale(GeophiresParameters.Drawdown, ratio);
        }
    }

    public void PriceResistance(in FieldLayout field)
    {
        if (!field.IsFractured)
        {
            return;
        }

        var (reservoir, producer, injector) = _prices.Conductance(field);
        if (inputs.Has(GeophiresParameters.Impedance))
        {
            departure.Scale(GeophiresParameters.Impedance, 1 / reservoir);
            return;
        }

        departure.Scale(GeophiresParameters.ProductivityIndex, producer);
        departure.Scale(GeophiresParameters.InjectivityIndex, injector);
    }

    public void PriceWells(in FieldLayout field, double depthM, double injectorDepthM)
    {
        var pair = OwnPair(inputs) ?? FieldPrices.UsualPair(field);
        double stimulatedM = field.StimulatedM;
        double producerIn = inputs[GeophiresParameters.ProductionDiameter];
        double injectorIn = inputs[GeophiresParameters.InjectionDiameter];
        double producer = _prices.Producer(pair, depthM, stimulatedM, producerIn);
        double injector = _prices.Injector(pair, injectorDepthM, stimulatedM, injectorIn);
        PricedEntries.Limits.CheckWells(
            departure, outcome, pair, Math.Max(depthM, injectorDepthM) + stimulatedM, producerIn, injectorIn);
        if (inputs.Has(GeophiresParameters.WellCost.Fixed))
        {
            ScaleBoth(GeophiresParameters.WellCost.Fixed, producer, GeophiresParameters.FixedInjectorCost, injector);
            return;
        }

        // The ratios hold the change of depth, which the model's own curve would charge again.
        var costs = new WellCosts(inputs, outcome);
        bool hasLaterals = KeepLaterals();
        double producerDeeper = Deeper(costs, Fact.ProducerDepth, depthM);
        double injectorDeeper = hasLaterals ? producerDeeper : Deeper(costs, Fact.InjectorDepth, injectorDepthM);
        ScaleBoth(
            GeophiresParameters.WellCost.Factor, producer / producerDeeper,
            GeophiresParameters.InjectorCostFactor, injector / injectorDeeper);
        if (hasLaterals && producerDeeper != 1)
        {
            // Laterals share the producers' factor, but not their curve of depth.
            double lengthM = inputs[LateralEntries.Length];
            double cased = costs.CasedLateral(inputs.Whole(GeophiresParameters.WellCurve), lengthM);
            departure.Restate(LateralEntries.CostPerMetre, producerDeeper * 1e6 * cased / lengthM);
        }
    }

    public void PriceStimulation(in FieldLayout field)
    {
        if (!field.IsFractured)
        {
            return;
        }

        var (costs, item) = (new StimulationCosts(inputs), GeophiresParameters.StimulationCost);
        double charged = costs.Of(field.Producers, field.Injectors);
        double asGiven = costs.Of(departure.Own(Fact.Producers, field.Producers), departure.Own(Fact.Injectors, field.Injectors));
        double priced = _prices.Stimulation(field, charged, asGiven, costs.Markup);
        if (priced == charged)
        {
            return;
        }

        // The factor is kept where it can say so much, as a large field's cost is more than the fixed one allows.
        if (!inputs.Has(item.Fixed) && inputs[item.Factor] * priced / charged <= item.Factor.Max)
        {
            departure.Scale(item.Factor, priced / charged);
        }
        else
        {
            departure.Restate(item.Fixed, priced);
        }
    }

    /// <summary>
    /// The wells are priced with the case's own laterals in them, so those cannot be given up. False without any.
    /// </summary>
    private bool KeepLaterals()
    {
        double count = inputs[LateralEntries.Sections], ownCount = departure.Own(Fact.Laterals, count);
        if (ownCount > count)
        {
            departure.Restate(LateralEntries.Sections, ownCount);
        }

        if (ownCount > 0 && inputs[LateralEntries.Length] is var lengthM && departure.Own(Fact.LateralLength, lengthM) > lengthM)
        {
            departure.Restate(LateralEntries.Length, departure.Own(Fact.LateralLength, lengthM));
        }

        return count + ownCount > 0;
    }

    private double Deeper(in WellCosts costs, Fact depth, double depthM)
    {
        int curve = inputs.Whole(GeophiresParameters.WellCurve);
        return Departure.Ratio(costs.Vertical(curve, depthM), costs.Vertical(curve, departure.Own(depth, depthM)));
    }

    /// <summary>The injectors' input follows the producers' unless it is given.</summary>
    private void ScaleBoth(Parameter ofProducer, double producer, Parameter ofInjector, double injector)
    {
        if (producer != 1 || injector != 1)
        {
            departure.Restate(ofInjector, injector * inputs.Or(ofInjector, inputs[ofProducer]));
            departure.Scale(ofProducer, producer);
        }
    }
}
