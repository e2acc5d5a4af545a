using Geotherm.Model.Pricing;

namespace Geotherm.Model.Geophires;

/// <summary>The steps that a priced run puts between the stages of a field's chain.</summary>
internal sealed class PricedStage(InputSet given, InputReader inputs, Outcome outcome, Departure departure)
{
    private const double MostUnsold = 0.01;

    private readonly FieldPricing _field = new(inputs, outcome, departure);
    private FixedCostPricing? _fixedCosts;

    public LoopPricing Loops { get; } = new(inputs, outcome, departure);

    public void BeforeReservoir(in Project project) => _field.PriceCooling(project);

    public void BeforePumping(ReservoirStage reservoir) => _field.PriceResistance(reservoir.Field);

    /// <summary>
    /// Where the flow is held, nothing can make up for the little more heat that a narrower well brings up, and the market would
    /// forbid that well. So such a surplus is left unsold. True if the plant must be run again for that.
    /// </summary>
    public bool TrimHeat(in Project project, ReservoirStage reservoir)
    {
        if (!project.MakesHeat || project.HeatUse == HeatUse.District || reservoir.Loop is not null
            || ReservoirStage.ModelOf(inputs) is not (ReservoirModels.Cylinder or ReservoirModels.UserProfile))
        {
            return false;
        }

        double soldMw = OutputLimits.SoldMw(outcome, project.HeatUse);
        double marketMw = inputs.Or(PricedEntries.Limits.HeatMarket, departure.Own(Fact.HeatSold, soldMw));
        if (!(soldMw > marketMw && soldMw < (1 + MostUnsold) * marketMw))
        {
            return false;
        }

        departure.Scale(GeophiresParameters.HeatEfficiency, (1 - DesignLimits.Rounding) * marketMw / soldMw);
        return true;
    }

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
