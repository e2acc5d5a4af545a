using Geotherm.Model.Numerics;

namespace Geotherm.Model.Geophires;

/// <summary>The outputs of the GEOPHIRES model. The aliases are the labels of GEOPHIRES-X's case report.</summary>
internal static class GeophiresOutputs
{
    private const Detail Always = Detail.Cost;
    private const Detail OnRequest = Detail.AllOutputs;

    private static readonly Catalogue C = GeophiresParameters.Catalogue;

    public static readonly Output Lcoe = C.LevelizedCost("lcoe", "LCOE", "cents/kWh", "Electricity breakeven price");
    public static readonly Output Lcoh =
        C.LevelizedCost("lcoh", "LCOH", "$/MMBtu", "Direct-Use heat breakeven price (LCOH)", "Direct-Use heat breakeven price");
    public static readonly Output Lcoc = C.LevelizedCost("lcoc", "LCOC", "$/MMBtu", "Direct-Use Cooling Breakeven Price (LCOC)");
    public static readonly Output NetPower = C.Output("net_power", "Average net power", "MW", Always,
        "Average Net Electricity Production", "Average Net Electricity Generation");
    public static readonly Output GrossPower =
        C.Output("gross_power", "Average gross power", "MW", Always, "Average Total Electricity Generation");
    public static readonly Output HeatOutput = C.Output(
        "heat_output", "Average heat output", "MW", Always, "Average Direct-Use Heat Production", "Average Net Heat Production");
    public static readonly Output PumpingPower = C.Output("pumping_power", "Average pumping power", "MW");
    public static readonly Output AnnualNet = C.Output(
        "annual_net_electricity", "Net electricity per year", "GWh", OnRequest, "Average Annual Net Electricity Generation");
    public static readonly Output AnnualGross = C.Output("annual_gross_electricity", "Gross electricity per year", "GWh",
        OnRequest, "Average Annual Total Electricity Generation");
    public static readonly Output AnnualHeat =
        C.Output("annual_heat", "Heat per year", "GWh", OnRequest, "Average Annual Heat Production");
    public static readonly Output WellDepth = C.Output("well_depth", "Well depth", "km");
    public static readonly Output BottomHoleTemperature = C.Output("bottom_hole_temperature", "Bottom-hole temperature", "degC");
    public static readonly Output ProductionTemperature =
        C.Output("production_temperature", "Average production temperature", "degC");
    public static readonly Output HydrostaticPressure =
        C.Output("hydrostatic_pressure", "Reservoir pressure", "kPa", Always, "Reservoir hydrostatic pressure");
    public static readonly Output HeatMined = C.Output("heat_mined", "Share of the heat in place that is mined", "%");
    public static readonly Output Redrillings = C.Output("redrillings", "Redrillings", "", Always, "Number of times redrilling");

    public static readonly Output CapitalCost =
        C.Output("capital_cost", "Capital cost", "M$", Always, "Total capital costs", "Total CAPEX");
    public static readonly Output ExplorationCost =
        C.Output("exploration_cost", "Exploration cost", "M$", Always, "Exploration costs");
    public static readonly Output WellCost =
        C.Output("well_cost", "Cost of all wells", "M$", Always, "Drilling and completion costs");
    public static readonly Output StimulationCost =
        C.Output("stimulation_cost", "Stimulation cost", "M$", Always, "Stimulation costs");
    public static readonly Output GatheringCost =
        C.Output("gathering_cost", "Gathering system cost", "M$", Always, "Field gathering system costs");
    public static readonly Output PlantCost = C.Output("plant_cost", "Plant cost", "M$", Always, "Surface power plant costs");
    public static readonly Output OmCost =
        C.Output("om_cost", "O&M cost", "M$/yr", Always, "Total operating and maintenance costs");

    public static readonly Output Npv = C.Output("npv", "NPV", "M$", Detail.CashFlow, "Project NPV");
    public static readonly Output Irr = C.Output("irr", "IRR", "%", OnRequest, "Project IRR", "After-tax IRR");
    public static readonly Output Payback = C.OptionalOutput("payback", "Payback period", "yr", "Project Payback Period");
    public static readonly Output Vir = C.Output("vir", "Value to investment ratio", "", OnRequest, "Project VIR=PI=PIR");
    public static readonly Output Moic = C.Output("moic", "Multiple of invested capital", "", OnRequest, "Project MOIC");

    public static readonly CourseOutputs TemperatureCourse = new(C, ProductionTemperature, "Production Temperature");
    public static readonly CourseOutputs NetPowerCourse = new(C, NetPower, "Net Electricity Generation");
    public static readonly CourseOutputs GrossPowerCourse = new(C, GrossPower, "Total Electricity Generation");
    public static readonly CourseOutputs HeatCourse = new(C, HeatOutput, "Net Heat Production");

    public static readonly ContributorOutputs LcoeParts = new(C, Lcoe);
    public static readonly ContributorOutputs LcohParts = new(C, Lcoh);
    public static readonly ContributorOutputs LcocParts = new(C, Lcoc);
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

/// <summary>The contributors to one levelized cost. They add up to it.</summary>
internal sealed class ContributorOutputs(Catalogue catalogue, Output whole)
{
    public Output Whole { get; } = whole;

    public Output Exploration { get; } = catalogue.PartOf(whole, "exploration", "Exploration");

    public Output Wells { get; } = catalogue.PartOf(whole, "wells", "Wells");

    public Output Stimulation { get; } = catalogue.PartOf(whole, "stimulation", "Stimulation");

    public Output Gathering { get; } = catalogue.PartOf(whole, "gathering", "Gathering and pipeline");

    public Output Plant { get; } = catalogue.PartOf(whole, "plant", "Plant");

    public Output FixedCapital { get; } = catalogue.PartOf(whole, "fixed_capital", "Capital, as given");

    public Output Om { get; } = catalogue.PartOf(whole, "om", "Operation and maintenance");

    public Output Redrilling { get; } = catalogue.PartOf(whole, "redrilling", "Redrilling");

    public Output Electricity { get; } = catalogue.PartOf(whole, "electricity", "Purchased electricity");

    public Output AddOns { get; } = catalogue.PartOf(whole, "addons", "Add-ons");

    public Output Incentives { get; } = catalogue.PartOf(whole, "incentives", "Fees, grants and credits");
}
