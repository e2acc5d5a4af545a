namespace Geotherm.Model.GeophiresV1;

/// <summary>The outputs and cost items of GEOPHIRES v1.0.</summary>
internal static class V1Outputs
{
    public static readonly Catalogue Catalogue = new();

    public static readonly Output Lcoe = Catalogue.LevelizedCost("lcoe", "LCOE", "cents/kWh"),
        Lcoh = Catalogue.LevelizedCost("lcoh", "LCOH", "$/MMBtu");
    public static readonly Output NetPower = Catalogue.Output("net_power", "Average net power", "MW");
    public static readonly Output GrossPower = Catalogue.Output("gross_power", "Average gross power", "MW");
    public static readonly Output HeatOutput = Catalogue.Output("heat_output", "Average heat output", "MW");
    public static readonly Output PumpingPower = Catalogue.Output("pumping_power", "Average pumping power", "MW");
    public static readonly Output ProductionTemperature =
        Catalogue.Output("production_temperature", "Average production temperature", "degC");
    public static readonly Output Redrillings =
        Catalogue.CountOutput("redrillings", "Reworks of the field", "rework of the field");

    public static readonly Contributor ByExploration = Catalogue.Contributor("exploration", "Exploration");
    public static readonly Contributor ByWells = Catalogue.Contributor("wells", "Wells");
    public static readonly Contributor ByStimulation = Catalogue.Contributor("stimulation", "Stimulation");
    public static readonly Contributor ByGathering = Catalogue.Contributor("gathering", "Gathering");
    public static readonly Contributor ByPlant = Catalogue.Contributor("plant", "Plant");
    public static readonly Contributor ByOm = Catalogue.Contributor("om", "Operation and maintenance");
    public static readonly Contributor ByRework = Catalogue.Contributor("redrilling", "Rework");
    public static readonly Contributor ByTrade = Catalogue.Contributor("trade", "Energy bought, less the other product's sales");

    public static readonly Output CapitalCost = Catalogue.Output("capital_cost", "Capital cost", "M$");
    public static readonly CostItem ExplorationCost =
        Catalogue.CapitalCost("exploration_cost", "Exploration cost", ByExploration);
    public static readonly CostItem WellCost = Catalogue.CapitalCost("well_cost", "Cost of all wells", ByWells);
    public static readonly Output OneWellCost = Catalogue.Output("production_well_cost", "Cost of one well", "M$");
    public static readonly CostItem StimulationCost =
        Catalogue.CapitalCost("stimulation_cost", "Stimulation cost", ByStimulation);
    public static readonly CostItem GatheringCost = Catalogue.CapitalCost("gathering_cost", "Gathering system cost", ByGathering);
    public static readonly CostItem PlantCost = Catalogue.CapitalCost("plant_cost", "Plant cost", ByPlant);
    public static readonly Output OmCost = Catalogue.Output("om_cost", "O&M cost", "M$/yr");
    public static readonly Output Npv = Catalogue.Output("npv", "NPV", "M$", Detail.CashFlow);

    public static readonly CostItem PlantOm = Catalogue.Item(CostKind.Operating, "plant_om_cost", "Plant upkeep", ByOm);
    public static readonly CostItem WellfieldOm = Catalogue.Item(CostKind.Operating, "wellfield_om_cost", "Field upkeep", ByOm);
    public static readonly CostItem WaterCost = Catalogue.Item(CostKind.Operating, "water_om_cost", "Make-up water", ByOm);
    public static readonly CostItem ReworkCost = Catalogue.Item(CostKind.Operating, "redrilling_cost", "Rework", ByRework);
}
