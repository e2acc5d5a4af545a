using Geotherm.Model.Pricing;

namespace Geotherm.Model.Geophires;

/// <summary>The steps that a priced run puts between the stages of a field's chain.</summary>
internal sealed class PricedStage(InputSet given, InputReader inputs, Outcome outcome, Departure departure)
{
    private readonly FieldPricing _field = new(inputs, outcome, departure);
    private FixedCostPricing? _fixedCosts;

    public LoopPricing Loops { get; } = new(inputs, outcome, departure);

    public void BeforeReservoir(in Project project) => _field.PriceCooling(project);

    public void BeforePumping(ReservoirStage reservoir) => _field.PriceResistance(reservoir.Field);

    public void BeforeCosts(in Project project, ReservoirStage reservoir, WellStage wells, PumpingStage pumping, PlantStage plant)
    {
        if (reservoir.Loop is { } loop)
        {
            Loops.PriceLaterals(project, loop.Circuit);
        }
        else
        {
            _field.PriceWells(reservoir.Field, reservoir.DepthM, pumping.InjectorDepthM);
            _field.PriceStimulation(reservoir.Field);
        }

        if (UnfixedCosts.AnyIsGiven(inputs, FixedCostPricing.FixedCosts))
        {
            (_fixedCosts ??= new(given)).Price(departure, project, reservoir, wells, pumping, plant);
        }

        if (project.HeatUse == HeatUse.HeatPump)
        {
            double sourceC = wells.Produced.Max, ownC = departure.OwnOrNone(Fact.HeatPumpSource, sourceC);
            outcome.CheckAgainst(PricedEntries.HeatPumpSource, sourceC, Math.Max(PricedEntries.HottestHeatPumpSourceC, ownC));
        }
    }
}
