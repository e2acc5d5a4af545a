namespace Geotherm.Model;

/// <summary>What the prices and limits of a priced run need to know of the case as given.</summary>
internal enum Fact
{
    Producers,
    Injectors,
    ProducerDepth,
    InjectorDepth,
    ProducerBore,
    InjectorBore,
    Laterals,
    LateralBore,
    LateralLength,
    StimulatedLength,
    LongestWell,
    DrillingPerWell,
    Fractures,
    FracturesPerProducer,
    FracturesPerInjector,
    FractureArea,
    FlowPerWell,
    TotalFlow,
    InjectionGradient,
    UnpumpedShortfall,
    HeatSold,
    GeothermalShare,
    HeatPumpSource,

    /// <summary>How many there are.</summary>
    Count,
}
