using Geotherm.Model.DistrictHeating;
using static Geotherm.Model.FindingKind;
using static Geotherm.Model.NewParameter;

namespace Geotherm.Model.Geophires;

/// <summary>The inputs, outputs and findings of district heating with a peaking boiler.</summary>
internal static class DistrictEntries
{
    private const string Plant = "by district heating (plant type 7)";

    public static readonly Catalogue Catalogue = new();

    public static readonly Parameter DemandOption = Add(
        OneOf("demand_option", "District Heating Demand Option", byDefault: 1, "Where the demand comes from", new(1, "file"),
            new(2, "degree_days")));
    public static readonly Parameter DemandFile = ByOption(1, Table(
        "demand_file", "District Heating Demand File Name", FileFormat.HeatDemand,
        "A year of demand: MW by hour, or MWh by day"));
    public static readonly Parameter Resolution = ByOption(
        1,
        OneOf("demand_resolution", "District Heating Demand Data Time Resolution", byDefault: 1,
            "What a row of the demand file spans", new(1, "hourly"), new(2, "daily")));
    public static readonly Parameter DemandColumn =
        ByOption(1, Column("demand_column", "District Heating Demand Data Column Number"));
    public static readonly Parameter AirFile = ByOption(2, Table(
        "temperature_file", "Temperature File Name", FileFormat.AirTemperature, "A year of air temperatures in degC, by hour"));
    public static readonly Parameter AirColumn = ByOption(2, Column("temperature_column", "Temperature Data Column Number"));
    public static readonly Parameter Homes = Add(
        Count("housing_units", "Number of Housing Units", "", byDefault: 100, limits: new(0, 999_999), "Homes on the network"),
        " with demand option 2, or to size a network of unknown length and population");
    public static readonly Parameter AnchorDemand = ByOption(
        2,
        Number("anchor_demand", "Constant Anchor Demand", "MW", byDefault: 0, limits: new(0, 100),
            "Demand beside that of the homes, all year round"));
    public static readonly Parameter Division = ByOption(
        2,
        OneOf("census_division", "US Census Division", byDefault: 1, "Sets what a home uses for space heat and hot water",
            CensusDivision.Choices));

    public static readonly Parameter FuelPrice = Add(
        Number("peaking_fuel_price", "Peaking Fuel Cost Rate", "$/kWh", byDefault: 0.034, limits: new(0, 1),
            "Price of the boiler's fuel"));
    public static readonly Parameter BoilerEfficiency = Add(
        Number("boiler_efficiency", "Peaking Boiler Efficiency", Fraction, byDefault: 0.85, limits: new(0, 1),
            "Heat given per fuel burnt"));
    public static readonly Parameter BoilerPrice = Add(
        Number("boiler_cost_per_kw", "Peaking Boiler Cost per kW", "$/kW", byDefault: 65, limits: new(0, 1000),
            "Cost of 1.2 times the boiler's peak day") with
        { Scales = CostKind.Capital },
        ", when Surface Plant Capital Cost is not given");

    public static readonly Parameter FixedNetworkCost = Add(
        Number("fixed_network_cost", "Total District Heating Network Cost", "M$", byDefault: null, limits: new(0, 1000),
            "Replaces the computed cost") with
        { Scales = CostKind.Capital },
        ", when Total Capital Cost is not given");
    public static readonly Parameter PipePrice = Network(
        Number("pipe_cost", "District Heating Piping Cost Rate", "$/m", byDefault: 1200, limits: new(0, 10_000),
            "Cost of the network per length") with
        { Scales = CostKind.Capital },
        "cost");
    public static readonly Parameter PipeLength = Network(
        Number("network_length", "District Heating Network Piping Length", "km", byDefault: null, limits: new(0, 1000),
            "By default from roads or people"),
        "cost");
    public static readonly Parameter RoadLength = Network(
        Number("road_length", "District Heating Road Length", "km", byDefault: null, limits: new(0, 1000),
            "The network follows 75% of the roads"),
        "cost or length");
    public static readonly Parameter LandArea = Network(
        Number("land_area", "District Heating Land Area", "km2", byDefault: 10, limits: new(0, 1000),
            "The network has 1 to 7.5 km in each km2"),
        "cost, length or road length");
    public static readonly Parameter Population = Network(
        Number("population", "District Heating Population", "", byDefault: null, limits: new(0, 1e6),
            "By default 2.6 for each home given, or else 200"),
        "cost, length or road length");
    public static readonly Parameter FixedNetworkOm = Add(
        Number("fixed_network_om_cost", "District Heating O&M Cost", "M$/yr", byDefault: null, limits: new(0, 100),
            "By default 1% of the network's cost, and electricity for 2% of the demand") with
        { Scales = CostKind.Operating },
        ", when Total O&M Cost is not given");

    public static readonly Contributor ByNetwork = Catalogue.Contributor("network", "District network", GeophiresOutputs.Lcoh);
    public static readonly Contributor ByFuel = Catalogue.Contributor("fuel", "Boiler fuel", GeophiresOutputs.Lcoh);

    public static readonly Output Demand = Yearly("heat_demand", "Heat demand per year", "Annual District Heating Demand");
    public static readonly Output GeothermalHeat =
        Yearly("annual_geothermal_heat", "Demand met by the wells per year", "Average Annual Geothermal Heat Production");
    public static readonly Output BoilerHeat =
        Yearly("annual_boiler_heat", "Demand met by the boiler per year", "Average Annual Peaking Fuel Heat Production");
    public static readonly Output GeothermalShare =
        Catalogue.Output("geothermal_share", "Share of the demand that the wells meet", "%");
    public static readonly Output NetworkCost =
        Catalogue.Output("network_cost", "Network cost", "M$", Detail.Cost, "District Heating System Cost");
    public static readonly Output FuelCost = Catalogue.Output(
        "fuel_cost", "Boiler fuel, apart from O&M", "M$/yr", Detail.AllOutputs, "Average Annual Peaking Fuel Cost");
    public static readonly Output BoilerCost =
        Catalogue.MinorOutput("boiler_cost", "Boiler, within the plant cost", "M$", "of which Peaking Boiler Cost");
    public static readonly Output NetworkOm =
        Catalogue.MinorOutput("network_om_cost", "Upkeep of the network", "M$/yr", "Annual District Heating O&M Cost");
    public static readonly DailyOutputs DailyDemand = new(Catalogue, "daily_demand", "MWh/day", "Daily District Heating Demand");
    public static readonly DailyOutputs DailyGeothermal =
        new(Catalogue, "geothermal_heat", "MW", "Geothermal Heating Production");
    public static readonly DailyOutputs DailyBoiler = new(Catalogue, "boiler_heat", "MW", "Peaking Boiler Heat Production");

    public static readonly YearFileFindings DemandFaults = new(Catalogue, DemandFile, DemandColumn, "demand of 0 or more",
        "; a year has 8760 hours, or 365 days with District Heating Demand Data Time Resolution 2");
    public static readonly YearFileFindings AirFaults =
        new(Catalogue, AirFile, AirColumn, "temperature from -90 to 60 degC", "; a year has 8760 hours");
    public static readonly Finding NoDemand =
        Catalogue.Finding(InputError, "the district needs no heat on any day", "", DemandOption);
    public static readonly Finding NoBoilerHeat =
        Catalogue.Finding(InputError, "Peaking Boiler Efficiency is 0", ", so no amount of fuel gives heat", BoilerEfficiency);
    public static readonly Finding LosslessBoiler = Catalogue.Finding(
        Mistake, "in this economic model, GEOPHIRES-X leaves Peaking Boiler Efficiency out of the levelized cost", "",
        BoilerEfficiency);
    public static readonly Finding CashFlowWithoutBoiler = Catalogue.Finding(
        Mistake, "GEOPHIRES-X leaves the boiler's fuel and the sale of its heat out of NPV, IRR and payback",
        " ({0} M$/yr of fuel)");

    private static Parameter Add(Parameter parameter, string condition = "") => Catalogue.Add(
        "district heating", parameter, new(Plant + condition, condition == "" ? GeophiresParameters.PlantType : null));

    private static Parameter ByOption(int option, Parameter parameter) =>
        Catalogue.Add("district heating", parameter, new($"{Plant} with demand option {option}", DemandOption));

    private static Parameter Network(Parameter parameter, string rivals) =>
        Add(parameter, $", when neither Total Capital Cost nor the network's {rivals} is given");

    private static Parameter Table(string key, string name, FileFormat format, string meaning) =>
        new(key, name, ParameterKind.File, meaning) { FileFormat = format };

    private static Parameter Column(string key, string name) => Count(
        key, name, "", byDefault: 2, limits: new(1, 100),
        "The column to read, from 1. If not given, the headings may point to another").AsSetting();

    private static Output Yearly(string key, string name, string label) =>
        Catalogue.Output(key, name, "GWh", Detail.AllOutputs, label);
}

/// <summary>The greatest, mean and least value of a quantity over all days.</summary>
internal sealed class DailyOutputs(Catalogue catalogue, string key, string unit, string label)
{
    private readonly Output _max = catalogue.MinorOutput($"max_{key}", $"Maximum {label.ToLowerInvariant()}", unit);
    private readonly Output _mean = catalogue.MinorOutput($"mean_{key}", $"Average {label.ToLowerInvariant()}", unit);
    private readonly Output _min = catalogue.MinorOutput($"min_{key}", $"Minimum {label.ToLowerInvariant()}", unit);

    public void Set(Outcome outcome, Numerics.SeriesSummary days)
    {
        outcome.Set(_max, days.Max);
        outcome.Set(_mean, days.Mean);
        outcome.Set(_min, days.Min);
    }
}
