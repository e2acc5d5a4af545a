namespace Geotherm.Model.DistrictHeating;

/// <summary>The outputs and cost items of the district heating model.</summary>
internal static class DistrictOutputs
{
    public static readonly Catalogue Catalogue = new();

    public static readonly Output Lcoh = Catalogue.LevelizedCost("lcoh", "LCOH", "$/MMBtu");
    public static readonly Output HeatCapacity = Catalogue.Output("heat_capacity", "Capacity of the wells", "MW");
    public static readonly Output PeakDemand = Catalogue.Output("peak_demand", "Peak demand at the wells", "MW");
    public static readonly Output HeatOutput = Catalogue.Output("heat_output", "Average heating and cooling delivered", "MW");
    public static readonly Output HeatDemand = Catalogue.Output("heat_demand", "Heating per year", "GWh");
    public static readonly Output CoolingDemand = Catalogue.Output("cooling_demand", "Cooling per year", "GWh");
    public static readonly Output CapacityFactor = Catalogue.Output(
        "capacity_factor",
        "Share of the wells' capacity that is used",
        Catalogue.Fraction);
    public static readonly Output Doublets = Catalogue.CountOutput("doublets", "Doublets", "doublet");
    public static readonly Output WellDepth = Catalogue.Output("well_depth", "Well depth", "km");
    public static readonly Output Connections = Catalogue.Output("connections", "Connections", "");
    public static readonly Output NetworkLength = Catalogue.Output("network_length", "Network length", "km");

    public static readonly Contributor ByWells = Catalogue.Contributor("wells", "Wells");
    public static readonly Contributor ByReservoir = Catalogue.Contributor("reservoir", "Exploration, stimulation and gathering");
    public static readonly Contributor ByNetwork = Catalogue.Contributor("network", "Network");
    public static readonly Contributor ByFacilities = Catalogue.Contributor("facilities", "Facilities");
    public static readonly Contributor ByOm = Catalogue.Contributor("om", "Operation and maintenance");
    public static readonly Contributor ByElectricity = Catalogue.Contributor("electricity", "Purchased electricity");

    public static readonly Output CapitalCost = Catalogue.Output("capital_cost", "Capital cost", "M$");
    public static readonly CostItem WellCost = Catalogue.CapitalCost("well_cost", "Cost of all wells", ByWells);
    public static readonly CostItem ReservoirCost = Catalogue.Item(CostKind.Capital, "reservoir_cost", "Reservoir", ByReservoir);
    public static readonly CostItem NetworkCost = Catalogue.CapitalCost("network_cost", "Network cost", ByNetwork);
    public static readonly CostItem FacilityCost =
        Catalogue.CapitalCost("facility_cost", "Cost of exchangers, connections, radiators and chiller", ByFacilities);
    public static readonly Output OmCost = Catalogue.Output("om_cost", "O&M cost", "M$/yr");
    public static readonly Output Npv = Catalogue.Output("npv", "NPV", "M$", Detail.CashFlow);

    public static readonly CostItem UpkeepCost = Catalogue.Item(CostKind.Operating, "upkeep_cost", "Upkeep", ByOm);
    public static readonly CostItem PumpingCost = Catalogue.Item(CostKind.Operating, "pumping_cost", "Pumping", ByElectricity);
}
