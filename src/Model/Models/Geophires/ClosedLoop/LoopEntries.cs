using static Geotherm.Model.NewParameter;

namespace Geotherm.Model.Geophires.ClosedLoop;

/// <summary>What the closed-loop calculations share.</summary>
internal static class LoopEntries
{
    public const int Water = 1, CarbonDioxide = 2;

    public static readonly Catalogue Catalogue = new();

    public static readonly Parameter IsClosed = Catalogue.Add("closed loop", Switch(
        "closed_loop", "Is AGS", byDefault: false, "The fluid stays in sealed wells, and heat reaches it by conduction"));
    public static readonly Parameter Fluid = Catalogue.Add(
        "closed loop",
        OneOf("loop_fluid", "Heat Transfer Fluid", byDefault: Water, "What circulates; only a single loop can carry CO2",
            new(Water, "water"), new(CarbonDioxide, "co2")),
        new("in closed loops", IsClosed));

    /// <summary>The laterals of a closed loop, of which there is one unless more are given.</summary>
    public static int Laterals(InputReader inputs) => (int)inputs.Or(LateralEntries.Sections, 1);
}
