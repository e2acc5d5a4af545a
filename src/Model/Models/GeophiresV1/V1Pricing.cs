using Geotherm.Model.Costs;
using Geotherm.Model.Pricing;

namespace Geotherm.Model.GeophiresV1;

/// <summary>Restates the inputs of GEOPHIRES v1.0 in a priced run, each before the stage that reads it.</summary>
internal sealed class V1Pricing(InputSet given, InputReader inputs, Outcome outcome, Departure departure)
{
    private static readonly Parameter[] FixedCosts =
    [
        V1Parameters.PlantCost.Fixed, V1Parameters.GatheringCost.Fixed, V1Parameters.PlantOm.Fixed,
        V1Parameters.WellfieldOm.Fixed, V1Parameters.WaterOm.Fixed,
    ];

    private readonly FieldPrices _prices = new(departure);
    private UnfixedCosts? _unfixed;
    private V1Economics? _unfixedEconomics;

    public static IReadOnlyList<DesignRange> RangesFor(InputSet inputs, IReadOnlyList<DesignRange> usual)
    {
        var ranges = new PricedRanges(inputs, V1Limits.Limits);
        DesignRange Held(Parameter input, string why) => usual.First(range => range.Parameter == input).HeldBecause(why);
        return
        [
            ranges.Depth(V1Parameters.Depth),
            ranges.Flow(V1Parameters.Flow),
            Held(V1Parameters.InjectionTemperature, PricedRanges.SetByOutlet),
            PricedRanges.Drawdown(V1Parameters.MaxDrawdown, V1Outputs.Redrillings),
            Held(V1Parameters.WellSeparation, PricedRanges.SetByRock),
            ranges.Fractures(V1Parameters.FractureCount, inputs[V1Parameters.ProductionWells] ?? 1),
            ranges.Separation(V1Parameters.FractureSeparation),
            ranges.Diameter(V1Parameters.ProductionDiameter),
            ranges.Diameter(V1Parameters.InjectionDiameter),
        ];
    }

    public void BeforeSubsurface(in FieldLayout field)
    {
        double flow = departure.Ratio(Fact.TotalFlow, field.Producers * inputs[V1Parameters.Flow]);
        if (field.IsFractured)
        {
            departure.Scale(V1Parameters.Impedance, 1 / _prices.Conductance(field).Reservoir);
        }
        else
        {
            bool isOneFracture = inputs[V1Parameters.ReservoirModel] == V1Subsurface.OneFracture;
            departure.Scale(isOneFracture ? V1Parameters.FlowPerArea : V1Parameters.Drawdown, flow);
        }
    }

    public void BeforeEconomics(in FieldLayout field, V1Subsurface wells, V1Plant plant)
    {
        PriceWells(field, wells.MeasuredDepthM);
        if (field.IsFractured)
        {
            double charged = Stimulation(field.Producers + field.Injectors);
            double asGiven =
                Stimulation(departure.Own(Fact.Producers, field.Producers) + departure.Own(Fact.Injectors, field.Injectors));
            departure.Restate(V1Parameters.StimulationCost.Fixed, _prices.Stimulation(field, charged, asGiven, markup: 1));
        }

        if (UnfixedCosts.AnyIsGiven(inputs, FixedCosts))
        {
            PriceFixedCosts(wells, plant);
        }
    }

    private double Stimulation(double wells) =>
        V1Parameters.StimulationCost.Of(inputs, wells * Beckers2013Costs.StimulationPerWell);

    /// <summary>The model has one cost for every well, so that takes the mean of their ratios.</summary>
    private void PriceWells(in FieldLayout field, double lengthM)
    {
        var (pair, stimulatedM) = (FieldPrices.UsualPair(field), field.StimulatedM);
        double producerIn = inputs[V1Parameters.ProductionDiameter], injectorIn = inputs[V1Parameters.InjectionDiameter];
        double ratio = ((field.Producers * _prices.Producer(pair, lengthM, stimulatedM, producerIn))
            + (field.Injectors * _prices.Injector(pair, lengthM, stimulatedM, injectorIn))) / (field.Producers + field.Injectors);
        V1Limits.Limits.CheckWells(departure, outcome, pair, lengthM + stimulatedM, producerIn, injectorIn);
        if (inputs.Has(V1Parameters.WellCost.Fixed))
        {
            departure.Scale(V1Parameters.WellCost.Fixed, ratio);
            return;
        }

        // The ratio holds the change of depth, which the model's own curve would charge again.
        double deeper = Beckers2013Costs.Well(lengthM / departure.Own(Fact.ProducerDepth, lengthM)) / Beckers2013Costs.Well(1);
        departure.Scale(V1Parameters.WellCost.Factor, ratio / deeper);
    }

    private void PriceFixedCosts(V1Subsurface wells, V1Plant plant)
    {
        (_unfixed ??= new(given)).Load(departure, FixedCosts);
        var ledger = (_unfixedEconomics ??= new(_unfixed.Reader, _unfixed.Outcome)).Price(wells, plant);
        departure.Follow(V1Parameters.PlantCost.Fixed, ledger[V1Outputs.PlantCost]);
        departure.Follow(V1Parameters.GatheringCost.Fixed, ledger[V1Outputs.GatheringCost]);
        departure.Follow(V1Parameters.PlantOm.Fixed, ledger[V1Outputs.PlantOm]);
        departure.Follow(V1Parameters.WellfieldOm.Fixed, ledger[V1Outputs.WellfieldOm]);
        departure.Follow(V1Parameters.WaterOm.Fixed, ledger[V1Outputs.WaterCost]);
    }
}
