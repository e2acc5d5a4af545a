using Geotherm.Model.Numerics;

namespace Geotherm.Model.Geophires;

/// <summary>The outputs of the GEOPHIRES model. The aliases are the labels of GEOPHIRES-X's case report.</summary>
internal static class GeophiresOutputs
{
    private const Detail Always = Detail.Cost;
    private const Detail OnRequest = Detail.AllOutputs;

    public static readonly Catalogue Catalogue = new();

    public static readonly Output Lcoe = Catalogue.LevelizedCost("lcoe", "LCOE", "cents/kWh", "Electricity breakeven price");
    public static readonly Output Lcoh = Catalogue.LevelizedCost(
        "lcoh", "LCOH", "$/MMBtu", "Direct-Use heat breakeven price (LCOH)", "Direct-Use heat breakeven price");
    public static readonly Output Lcoc =
        Catalogue.LevelizedCost("lcoc", "LCOC", "$/MMBtu", "Direct-Use Cooling Breakeven Price (LCOC)");
    public static readonly Output NetPower = Catalogue.Output("net_power", "Average net power", "MW", Always,
        "Average Net Electricity Production", "Average Net Electricity Generation");
    public static readonly Output GrossPower =
        Catalogue.Output("gross_power", "Average gross power", "MW", Always, "Average Total Electricity Generation");
    public static readonly Output HeatOutput = Catalogue.Output(
        "heat_output", "Average heat output", "MW", Always, "Average Direct-Use Heat Production", "Average Net Heat Production");
    public static readonly Output PumpingPower = Catalogue.Output("pumping_power", "Average pumping power", "MW");
    public static readonly Output AnnualNet = Catalogue.Output(
        "annual_net_electricity", "Net electricity per year", "GWh", OnRequest, "Average Annual Net Electricity Generation");
    public static readonly Output AnnualGross = Catalogue.Output("annual_gross_electricity", "Gross electricity per year", "GWh",
        OnRequest, "Average Annual Total Electricity Generation");
    public static readonly Output AnnualHeat =
        Catalogue.Output("annual_heat", "Heat per year", "GWh", OnRequest, "Average Annual Heat Production");
    public static readonly Output WellDepth = Catalogue.Output("well_depth", "Well depth", "km");
    public static readonly Output BottomHoleTemperature =
        Catalogue.Output("bottom_hole_temperature", "Bottom-hole temperature", "degC");
    public static readonly Output ProductionTemperature =
        Catalogue.Output("production_temperature", "Average production temperature", "degC");
    public static readonly Output HydrostaticPressure =
        Catalogue.Output("hydrostatic_pressure", "Reservoir pressure", "kPa", Always, "Reservoir hydrostatic pressure");
    public static readonly Output HeatMined = Catalogue.Output("heat_mined", "Share of the heat in place that is mined", "%");
    public static readonly Output Redrillings =
        Catalogue.CountOutput("redrillings", "Redrillings", "redrilling", "Number of times redrilling");

    public static readonly Contributor ByExploration = Catalogue.Contributor("exploration", "Exploration");
    public static readonly Contributor ByWells = Catalogue.Contributor("wells", "Wells");
    public static readonly Contributor ByStimulation = Catalogue.Contributor("stimulation", "Stimulation");
    public static readonly Contributor ByGathering = Catalogue.Contributor("gathering", "Gathering and pipeline");
    public static readonly Contributor ByPlant = Catalogue.Contributor("plant", "Plant");
    public static readonly Contributor ByFixedCapital = Catalogue.Contributor("fixed_capital", "Capital, as given");
    public static readonly Contributor ByOm = Catalogue.Contributor("om", "Operation and maintenance");
    public static readonly Contributor ByRedrilling = Catalogue.Contributor("redrilling", "Redrilling");
    public static readonly Contributor ByElectricity = Catalogue.Contributor("electricity", "Purchased electricity");
    public static readonly Contributor ByAddOns = Catalogue.Contributor("addons", "Add-ons");
    public static readonly Contributor ByIncentives = Catalogue.Contributor("incentives", "Fees, grants and credits");

    public static readonly Output CapitalCost =
        Catalogue.Output("capital_cost", "Capital cost", "M$", Always, "Total capital costs", "Total CAPEX");
    public static readonly Output ExplorationCost =
        Catalogue.Output("exploration_cost", "Exploration cost", "M$", Always, "Exploration costs");
    public static readonly Output WellCost =
        Catalogue.Output("well_cost", "Cost of all wells", "M$", Always, "Drilling and completion costs");
    public static readonly Output StimulationCost =
        Catalogue.Output("stimulation_cost", "Stimulation cost", "M$", Always, "Stimulation costs");
    public static readonly Output GatheringCost =
        Catalogue.Output("gathering_cost", "Gathering system cost", "M$", Always, "Field gathering system costs");
    public static readonly Output PlantCost =
        Catalogue.Output("plant_cost", "Plant cost", "M$", Always, "Surface power plant costs");
    public static readonly Output OmCost =
        Catalogue.Output("om_cost", "O&M cost", "M$/yr", Always, "Total operating and maintenance costs");

    public static readonly Output Npv = Catalogue.Output("npv", "NPV", "M$", Detail.CashFlow, "Project NPV");
    public static readonly Output Irr = Catalogue.Output("irr", "IRR", "%", OnRequest, "Project IRR", "After-tax IRR");
    public static readonly Output Payback = Catalogue.OptionalOutput("payback", "Payback period", "yr", "Project Payback Period");
    public static readonly Output Vir = Catalogue.Output("vir", "Value to investment ratio", "", OnRequest, "Project VIR=PI=PIR");
    public static readonly Output Moic = Catalogue.Output("moic", "Multiple of invested capital", "", OnRequest, "Project MOIC");

    public static readonly CourseOutputs TemperatureCourse = new(Catalogue, ProductionTemperature, "Production Temperature");
    public static readonly CourseOutputs NetPowerCourse = new(Catalogue, NetPower, "Net Electricity Generation");
    public static readonly CourseOutputs GrossPowerCourse = new(Catalogue, GrossPower, "Total Electricity Generation");
    public static readonly CourseOutputs HeatCourse = new(Catalogue, HeatOutput, "Net Heat Production");
}

/// <summary>The greatest, least and first values of a quantity whose average is an output.</summary>
internal sealed class CourseOutputs(Catalogue catalogue, Output average, string label)
{
    private readonly Output _max = Declare(catalogue, average, "max", "Maximum", label);
    private readonly Output _min = Declare(catalogue, average, "min", "Minimum", label);
    private readonly Output _initial = Declare(catalogue, average, "initial", "Initial", label);

    public void Set(Outcome outcome, Series course, SeriesSummary summary)
    {
        if (outcome.Detail >= Detail.AllOutputs)
        {
            outcome.Set(_max, summary.Max);
            outcome.Set(_min, summary.Min);
            outcome.Set(_initial, course[0]);
        }
    }

    private static Output Declare(Catalogue catalogue, Output average, string prefix, string word, string label) =>
        catalogue.MinorOutput($"{prefix}_{average.Key}", average.Name.Replace("Average", word), average.Unit, $"{word} {label}");
}
