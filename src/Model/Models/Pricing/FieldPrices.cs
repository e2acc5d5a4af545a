using Geotherm.Model.Costs;

namespace Geotherm.Model.Pricing;

/// <summary>What a change to a field costs and gains, as ratios to the case as given. These rules are our own.</summary>
internal readonly struct FieldPrices(Departure departure)
{
    /// <summary>For one face, before markups: 4 M$ for 150 fractures of 305 by 100 m, in a case study of Cape Station.</summary>
    private const double StimulationUsdPerM2 = 0.875;

    /// <summary>The pair of a field whose own cost of wells is on no curve.</summary>
    public static BorePair UsualPair(in FieldLayout field) => field.IsFractured ? BorePair.Deviated : BorePair.Vertical;

    public double Producer(BorePair pair, double depthM, double stimulatedM, double diameterIn) =>
        Well(pair, Fact.ProducerDepth, depthM, stimulatedM, Fact.ProducerBore, diameterIn);

    public double Injector(BorePair pair, double depthM, double stimulatedM, double diameterIn) =>
        Well(pair, Fact.InjectorDepth, depthM, stimulatedM, Fact.InjectorBore, diameterIn);

    /// <summary>The cost of all stimulation, in M$.</summary>
    /// <param name="field">A fractured field.</param>
    /// <param name="charged">What the model charges for its wells.</param>
    /// <param name="chargedAsGiven">What it charges for as many wells as the case as given has.</param>
    /// <param name="markup">What it adds to a bare cost of stimulation.</param>
    public double Stimulation(in FieldLayout field, double charged, double chargedAsGiven, double markup)
    {
        double areaM2 = field.Fractures * field.FractureAreaM2, ownM2 = departure.Own(Fact.FractureArea, areaM2);
        double ownPrice = chargedAsGiven / ownM2;
        double price = areaM2 > ownM2 ? Math.Max(ownPrice, markup * StimulationUsdPerM2 / 1e6) : ownPrice;

        // Further wells into the same fractures still need their own stimulation.
        return Math.Max(chargedAsGiven + (price * (areaM2 - ownM2)), charged * Math.Min(1, areaM2 / ownM2));
    }

    /// <summary>How much more easily water flows through the whole reservoir, into a producer and out of an injector.</summary>
    public (double Reservoir, double Producer, double Injector) Conductance(in FieldLayout field)
    {
        double whole = departure.Ratio(Fact.Fractures, field.Fractures);
        double producer = departure.Ratio(Fact.FracturesPerProducer, field.FracturesPerWell ?? field.Fractures / field.Producers);
        double injector = departure.Ratio(Fact.FracturesPerInjector, field.FracturesPerWell ?? field.Fractures / field.Injectors);

        // An injector is priced at the producers' length, so fewer injectors do not reach more fractures each.
        return (whole, producer, Math.Min(injector, Math.Max(whole, producer)));
    }

    private double Well(BorePair pair, Fact depth, double depthM, double stimulatedM, Fact bore, double diameterIn) =>
        pair.Cost(depthM + stimulatedM, diameterIn) / pair.Cost(
            departure.Own(depth, depthM) + departure.Own(Fact.StimulatedLength, stimulatedM), departure.Own(bore, diameterIn));
}
