using static Geotherm.Model.NewParameter;

namespace Geotherm.Model.DistrictHeating;

/// <summary>The inputs of the district heating model. The default town is Weiser, Idaho.</summary>
internal static class DistrictParameters
{
    public static readonly Catalogue Catalogue = new();

    public static readonly Parameter Preset = Catalogue.Add("model", OneOf(
        "preset", "Preset", byDefault: 1,
        "The default costs: sourced ones, or a calibration to the papers' results, which is no cost estimate",
        new(1, "full_cost"), new(2, "paper_fit")).AsSetting());
    public static readonly Parameter EndUse = Catalogue.Add("model", OneOf(
        "end_use", "End-Use Option", byDefault: 2, "This model sells only heat", new Choice(2, "heat")).AsSetting());

    public static readonly Parameter Resource = Catalogue.Add("resource", OneOf(
        "resource", "Resource Type", byDefault: 1,
        "A known spring, an EGS under the town, an EGS beside a known spring, or a spring yet to be found",
        new(1, "hydrothermal"), new(2, "town_egs") { Aliases = ["egs"] }, new(3, "near_egs"), new(4, "undiscovered")));
    private static readonly When Spring = new("for a resource other than town_egs", Resource),
        Town = new("for the resource town_egs", Resource);
    public static readonly Parameter Temperature = Catalogue.Add("resource", Number(
        "temperature", "Resource Temperature", "degC", byDefault: 90, limits: new(20, 374),
        "At the wellhead. For town_egs it is chosen, and sets the depth"));
    public static readonly Parameter Depth = Catalogue.Add(
        "resource", Tabled("depth", "Reservoir Depth", "km", limits: new(0.01, 15), "By default 1.5 (paper_fit: 2.5)"), Spring);
    public static readonly Parameter Gradient = Catalogue.Add(
        "resource", Number("gradient", "Gradient 1", "degC/km", byDefault: null, limits: new(1, 500), "Below the town"), Town);
    public static readonly Parameter DefaultGradient = Catalogue.Add(
        "resource",
        Number("default_gradient", "Default Gradient", "degC/km", byDefault: 22.6, limits: new(1, 500),
            "For a town with no gradient; the median of New York and Pennsylvania"),
        new("for town_egs with no gradient", Resource, resource => resource == 2));
    public static readonly Parameter SurfaceTemperature = Catalogue.Add(
        "resource",
        Number("surface_temperature", "Surface Temperature", "degC", byDefault: 9, limits: new(-50, 50),
            "Ground temperature at the surface"),
        Town);
    public static readonly Parameter Drawdown = Catalogue.Add(
        "resource",
        Number("drawdown_rate", "Drawdown Parameter", "1/yr", byDefault: 0.005, limits: new(0, 0.2),
            "Share of the remaining temperature excess that is lost each year"),
        Town);
    public static readonly Parameter Impedance = Catalogue.Add(
        "resource",
        Number("impedance", "Reservoir Impedance", "GPa.s/m3", byDefault: 0.15, limits: new(0, 10_000), "Of each doublet"), Town);
    public static readonly Parameter Flow = Catalogue.Add("resource", Number(
        "flow", "Production Flow Rate per Well", "kg/s", byDefault: 60, limits: new(1, 500), "The most that one doublet gives"));
    public static readonly Parameter InjectionTemperature = Catalogue.Add("resource", Number(
        "injection_temperature", "Injection Temperature", "degC", byDefault: 40, limits: new(0, 200),
        "Temperature of the water sent down"));

    public static readonly Parameter Population =
        Catalogue.Add("town", Number("population", "Population", "", byDefault: 5317, limits: new(1, 5e7), "People served"));
    public static readonly Parameter LandArea = Catalogue.Add(
        "town", Number("land_area", "Land Area", "km2", byDefault: 8.75, limits: new(0.001, 100_000), "Of the town"),
        new("when Network Length is not given"));
    public static readonly Parameter HeatingDegreeDays = Catalogue.Add("town", Number(
        "hdd65", "Heating Degree Days", "", byDefault: 5744, limits: new(0, 25_000),
        "In Fahrenheit degree-days a year, below 65 degF"));
    public static readonly Parameter Cooling = Catalogue.Add(
        "town",
        Switch("cooling", "Absorption Cooling", byDefault: null, "Whether the system also cools; by default from 90 degC"),
        Spring);
    public static readonly Parameter CoolingDegreeDays = Catalogue.Add(
        "town",
        Number("cdd65", "Cooling Degree Days", "", byDefault: 881, limits: new(0, 25_000),
            "In Fahrenheit degree-days a year, above 65 degF"),
        new("with absorption cooling", Cooling));
    public static readonly Parameter Division = Catalogue.Add("town", OneOf(
        "census_division", "US Census Division", byDefault: null,
        "Sets the use per household; a state code such as ID works too. By default mountain (town_egs: middle_atlantic)",
        CensusDivision.Choices).AlsoCalled("state"));
    public static readonly Parameter DemandFactor = Catalogue.Add("town", Number(
        "demand_factor", "Demand Factor", "", byDefault: 1, limits: new(0.01, 100), "Scales the demand of each connection"));
    public static readonly Parameter RoadLength = Catalogue.Add(
        "town",
        Number("road_length", "Road Length", "km", byDefault: null, limits: new(0, 100_000),
            "If given, the network follows three quarters of it"),
        new("for town_egs, when Network Length is not given", Resource, resource => resource == 2));
    public static readonly Parameter NetworkLength = Catalogue.Add("town", Number(
        "network_length", "Network Length", "km", byDefault: null, limits: new(0, 100_000),
        "By default from the area and the connections"));

    public static readonly Parameter WellCostFactor = Capital(
        Number("well_cost_factor", "Well Cost Factor", "", byDefault: 1, limits: new(0, 10), "Scales the cost of a well"));
    public static readonly Parameter PipeCost = Capital(
        Tabled("pipe_cost", "Pipe Cost", "$/m", limits: new(0, 100_000), "By default 500 (paper_fit: 100, but for town_egs)"));
    public static readonly Parameter FacilityCostFactor = Capital(
        Number("facility_cost_factor", "Facility Cost Factor", "", byDefault: 1, limits: new(0, 10),
            "Scales exchangers, connections, radiators and chiller"));
    public static readonly Parameter ConnectionCost = Catalogue.Add("costs", Tabled(
        "connection_cost", "Connection Cost", "$", limits: new(0, 1e6),
        "A consumer's heat exchanger; by default 2,000 (paper_fit: 0, but for town_egs)"));
    public static readonly Parameter RadiatorCost = Catalogue.Add(
        "costs",
        Tabled("radiator_cost", "Radiator Cost", "$/m2", limits: new(0, 10_000),
            "Per floor area; by default 18.84 (paper_fit: 0)"),
        Spring);
    public static readonly Parameter ChillerCost = Catalogue.Add(
        "costs",
        Tabled("chiller_cost", "Chiller Cost", "$/kW", limits: new(0, 100_000),
            "Per peak cooling; by default 711 (paper_fit: 0)"),
        new("with absorption cooling", Cooling));
    public static readonly Parameter CapitalFactor = Catalogue.Add("costs", Number(
        "capital_factor", "Capital Factor", "", byDefault: 1, limits: new(0, 10),
        "Scales all capital, and the upkeep that follows from it"));
    public static readonly Parameter ElectricityPrice = Catalogue.Add("costs", Number(
        "electricity_price", "Electricity Rate", "$/kWh", byDefault: 0.07, limits: new(0, 1),
        "Price of electricity bought for the pumps"));
    public static readonly Parameter DiscountRate = Catalogue.Add("costs", Tabled(
        "discount_rate", "Discount Rate", "1/yr", limits: new(0, 1), "By default 0.07 (paper_fit: 0.05, or 0.03 for town_egs)"));
    public static readonly Parameter Lifetime = Catalogue.Add(
        "costs", Count("lifetime", "Plant Lifetime", "yr", byDefault: 30, limits: new(1, 100), "Years of operation"));
    public static readonly Parameter HeatSale = Catalogue.Add(
        "costs", Number("heat_sale_price", "Heat Sale Price", "$/kWh", byDefault: 0.025, limits: new(0, 100), "For the NPV"));

    private static Parameter Capital(Parameter parameter) => Catalogue.Add("costs", parameter with { Scales = CostKind.Capital });
}
