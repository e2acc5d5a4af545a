using static Geotherm.Model.NewParameter;

namespace Geotherm.Model.Getem;

/// <summary>
/// The revisable inputs of GETEM (Mines 2016, tables 3 to 12). A cost that is given is taken to be in the cost year's dollars;
/// only defaults are moved by the price indexes.
/// </summary>
internal static class GetemParameters
{
    public static readonly Catalogue Catalogue = new();

    public static readonly Parameter Resource = In("resource", OneOf(
        "resource", "Resource Type", byDefault: 1, "A natural reservoir, or one made by stimulation", new(1, "hydrothermal"),
        new(2, "egs")));
    public static readonly Parameter Temperature = In("resource", Number(
        "temperature", "Resource Temperature", "degC", byDefault: 175, limits: new(40, 373.9),
        "Temperature of the water in the reservoir"));
    public static readonly Parameter Depth = In("resource", Number(
        "depth", "Reservoir Depth", "km", byDefault: 1.5, limits: new(0.1, 15), "Depth of the production wells"));
    public static readonly Parameter Plant = In("resource", OneOf(
        "plant", "Power Plant Type", byDefault: null, "By default flash from 200 degC (EGS: above it)", new(1, "binary"),
        new(2, "flash")));

    private static readonly When Binary = new("by a binary plant", Plant), Flash = new("by a flash plant", Plant),
        Egs = new("for an EGS resource", Resource);

    public static readonly Parameter PowerSales = In(
        "size",
        Tabled("power_sales", "Power Sales", "MW", limits: new(0.1, 1000),
            "Design output after all pumping; by default 10 to 40, by temperature and plant"),
        new("when Number of Production Wells is not given"));
    public static readonly Parameter ProductionWells = In("size", Number(
        "production_wells", "Number of Production Wells", "", byDefault: null, limits: new(0.1, 200),
        "Sizes the project by its successful production wells, instead of by sales"));

    public static readonly Parameter CostYear = In("economics", Count(
        "cost_year", "Cost Year", "", byDefault: 2015, limits: new(PriceIndexData.FirstYear, 2100),
        "The year of all money; after 2024 it needs a price index file").AsSetting());
    public static readonly Parameter PriceIndexFile =
        In("economics", new("price_index_file", "Price Index File", ParameterKind.File,
            "Table of category, year and index, which extends or overrides the built-in one")
        { FileFormat = FileFormat.PriceIndexes });
    public static readonly Parameter Method = In("economics", OneOf(
        "lcoe_method", "LCOE Method", byDefault: 1, "How the cost is levelized", new(1, "eere"), new(2, "cash_flow"),
        new(3, "fixed_charge_rate")));
    private static readonly When Discounted = new("by the EERE and cash flow methods", Method);
    public static readonly Parameter Contingency = In("economics", Number(
        "contingency", "Contingency Percentage", "%", byDefault: 15, limits: new(0, 100),
        "Markup on all capital but full-size wells"));
    public static readonly Parameter EarlyRoyalty = In("economics", Number(
        "early_royalty_rate", "Royalty Rate for Ten Years", Fraction, byDefault: 0.0175, limits: new(0, 0.9),
        "Share of revenue in the first ten years"));
    public static readonly Parameter LateRoyalty = In("economics", Number(
        "late_royalty_rate", "Royalty Rate after Ten Years", Fraction, byDefault: 0.035, limits: new(0, 0.9),
        "Share of revenue from year 11"));
    public static readonly Parameter DiscountRate =
        In("economics", Number("discount_rate", "Discount Rate", "1/yr", byDefault: 0.07, limits: new(0, 1), "During operation"));
    public static readonly Parameter IncomeTax = In(
        "economics",
        Number("income_tax_rate", "Combined Income Tax Rate", Fraction, byDefault: 0.392, limits: new(0, 0.99),
            "Effective tax on profit"),
        Discounted);
    public static readonly Parameter CapacityFactor = In("economics", Number(
        "capacity_factor", "Net Capacity Factor", Fraction, byDefault: 0.95, limits: new(0.1, 1),
        "In the first year, before any decline"));
    public static readonly Parameter Lifetime = In("economics", Count(
        "lifetime", "Plant Lifetime", "yr", byDefault: null, limits: new(1, 40),
        "By default 30 (EGS: 25)") with
    { HasTabledDefault = true });
    public static readonly Parameter FixedChargeRate = In(
        "economics",
        Number("fixed_charge_rate", "Fixed Charge Rate", "1/yr", byDefault: 0.108, limits: new(0, 1),
            "Yearly charge on the capital, with all taxes and insurance"),
        new("by the fixed charge rate method", Method));
    public static readonly Parameter SalePrice = In(
        "economics",
        Number("electricity_sale_price", "Electricity Sale Price", "$/kWh", byDefault: null, limits: new(0, 100),
            "If given, the NPV after tax is reported. GETEM itself has no such input"),
        Discounted);

    public static readonly Parameter ExplorationRate = Rate("exploration", "Exploration"),
        DrillingRate = Rate("drilling", "Drilling");
    public static readonly Parameter GatheringRate = Rate("gathering", "Field Gathering"),
        ConstructionRate = Rate("construction", "Construction");
    public static readonly Parameter Refinance = In("schedule", Switch(
        "refinance", "Refinance after the PPA", byDefault: false,
        "Once the power purchase agreement is signed, earlier costs grow at the construction rate"));
    public static readonly Parameter ExplorationYears =
        Duration("exploration", "Exploration", "By default 2.5 for binary, 2 for flash (EGS: 1.5)");
    public static readonly Parameter DrillingYears = Duration("drilling", "Drilling", "By default 2.5 (EGS: 2)");
    public static readonly Parameter GatheringYears = In("schedule", Number(
        "gathering_duration", "Field Gathering Duration", "yr", byDefault: null, limits: new(0, 20),
        "By default that of drilling"));
    public static readonly Parameter DesignYears = Duration("design", "PPA and Plant Design", "By default 1");
    public static readonly Parameter ConstructionYears =
        Duration("construction", "Construction", "By default 2 for binary, 1.5 for flash");
    public static readonly Parameter EarlyPermitYears =
        Duration("exploration_permit", "Exploration Permit", "By default 0.5 (1 before 2013)");
    public static readonly Parameter UtilizationPermitYears =
        Duration("utilization_permit", "Utilization Permit", "By default 0.75 (1 before 2013)");
    public static readonly Parameter PpaCapacity = In("schedule", Number(
        "ppa_capacity", "Well Field Capacity for the PPA", Fraction, byDefault: 0.6, limits: new(0, 1),
        "Share of the field that must be proven before the power purchase agreement"));

    public static readonly Parameter Greenfield = In("exploration", Switch(
        "greenfield", "Greenfield", byDefault: true,
        "Off for the expansion of a field, which needs no exploration wells or new injectors"));
    public static readonly Parameter ExplorationDrilling = In("exploration", Switch(
        "exploration_drilling", "Exploration Drilling", byDefault: true, "Whether any hole is drilled during exploration"));
    private static readonly When Explores = new("with exploration drilling", ExplorationDrilling);
    public static readonly Parameter SitesEvaluated = In("exploration", Number(
        "sites_evaluated", "Sites Evaluated", "", byDefault: 1, limits: new(0, 100),
        "Sites surveyed before drilling, the developed one included"));
    public static readonly Parameter SurveyCost = CapitalCost("exploration", Tabled(
        "survey_cost", "Pre-Drilling Cost per Site", "M$", limits: new(0, 100), "By default 0.5 (EGS: 0.25) in 2012"));
    public static readonly Parameter SurveyPermit = CapitalCost("exploration", Tabled(
        "survey_permit_cost", "Pre-Drilling Permit Cost", "M$", limits: new(0, 100),
        "For each site; by default 0.05 (0.06 before 2013) in 2012"));
    public static readonly Parameter DrillingPermit = CapitalCost(
        "exploration",
        Tabled("drilling_permit_cost", "Exploration Drilling Permit Cost", "M$", limits: new(0, 100),
            "For each site drilled; by default 0.125 (EGS: 0.25) in 2012"),
        Explores);
    public static readonly Parameter SitesWithSmallHoles = In(
        "exploration",
        Number("sites_with_small_holes", "Sites with Small Holes", "", byDefault: 1, limits: new(0, 100),
            "Sites with slim, core or gradient holes"),
        Explores);
    public static readonly Parameter SmallHoleCost = CapitalCost(
        "exploration",
        Tabled("small_hole_cost", "Small Hole Cost per Site", "M$", limits: new(0, 100), "By default 3 (EGS: 1.5) in 2012"),
        Explores);
    public static readonly Parameter SitesWithWells = In(
        "exploration",
        Number("sites_with_wells", "Sites with Full-Size Wells", "", byDefault: 1, limits: new(1, 100),
            "The developed site included"),
        Explores);
    public static readonly Parameter WellsPerFailedSite = In(
        "exploration",
        Number("wells_per_failed_site", "Wells per Undeveloped Site", "", byDefault: 0, limits: new(0, 100),
            "Full-size wells at each site that is given up"),
        Explores);
    public static readonly Parameter ExplorationSuccesses = In(
        "exploration",
        Tabled("exploration_successes", "Successful Exploration Wells", "", limits: new(0, 100),
            "Needed to go on; by default 2 (EGS: 3)"),
        Explores);
    public static readonly Parameter WellsPerSuccess = In(
        "exploration",
        Number("exploration_wells_per_success", "Exploration Wells per Success", "", byDefault: 2, limits: new(1, 100),
            "The inverse of the success rate"),
        Explores);
    public static readonly Parameter ExplorationWellFactor = In(
        "exploration",
        Number("exploration_well_cost_factor", "Exploration Well Cost Multiplier", "", byDefault: 1.2, limits: new(1, 10),
            "Cost of an early well against a later one"),
        Explores);
    public static readonly Parameter ExplorationStimulations = In(
        "exploration",
        Tabled("exploration_stimulations", "Exploration Wells Stimulated", "", limits: new(0, 100),
            "By default none (EGS: 2, or 4 if both kinds of well are stimulated)"),
        Explores);
    public static readonly Parameter ExplorationIndirect = In(
        "exploration",
        Number("exploration_indirect_cost", "Exploration Indirect Cost", "%", byDefault: 5, limits: new(0, 90),
            "Share of the total for full-size wells and stimulation"),
        Explores);
    public static readonly Parameter LandPerWell = In("exploration", Number(
        "land_per_well", "Land Area per Well", "acre", byDefault: 225, limits: new(0, 100_000),
        "Leased for each full-size well"));
    public static readonly Parameter LeaseCost = CapitalCost(
        "exploration", Number("lease_cost", "Lease Cost", "$/acre", byDefault: 30, limits: new(0, 100_000), "Paid once"));
    public static readonly Parameter Potential = In("exploration", Number(
        "resource_potential", "Resource Potential", "MW", byDefault: null, limits: new(0.1, 100_000),
        "Limits replacements of the field; by default twice the plant and 1 MW, which allows one"));
    public static readonly Parameter Prorate = In("exploration", Switch(
        "prorate_exploration", "Prorate Exploration Cost", byDefault: false,
        "Charge only the plant's share of the potential; the field is then never replaced"));

    public static readonly Parameter DrillingSuccess = In("drilling", Tabled(
        "drilling_success", "Drilling Success Rate", Fraction, limits: new(0.01, 1), "By default 0.75 (EGS: 0.9)"));
    public static readonly Parameter NewInjectors = In("drilling", Switch(
        "new_injection_wells", "New Injection Wells", byDefault: true, "Off where existing wells take the water"));
    public static readonly Parameter UseFailedWells = In(
        "drilling",
        Switch("use_failed_wells", "Failed Wells Supplement Injection", byDefault: true,
            "Failures of the drilling phase take some of the water"),
        new("for a hydrothermal resource with no stimulation", Resource, resource => resource == 1));
    public static readonly Parameter FailedProductivity = In(
        "drilling",
        Number("failed_well_productivity", "Relative Productivity of Failed Wells", Fraction, byDefault: 0.3, limits: new(0, 1),
            "Against a successful well"),
        new("when failed wells supplement injection", UseFailedWells));
    public static readonly Parameter FlowRatio = In("drilling", Tabled(
        "flow_ratio", "Production to Injection Flow Ratio", "", limits: new(0.05, 10),
        "Flow of a production well over that of an injection well; by default 0.75 (EGS: 0.5)"));
    public static readonly Parameter SpareWells = In(
        "drilling", Number("spare_wells", "Spare Production Wells", "", byDefault: 0, limits: new(0, 100), "They add cost only"));
    public static readonly Parameter InjectionDepth = In("drilling", Number(
        "injection_depth", "Injection Well Depth", "km", byDefault: null, limits: new(0.1, 15),
        "By default the reservoir depth"));
    public static readonly Parameter ProducerSize = Size("production", "Production"),
        InjectorSize = Size("injection", "Injection");
    public static readonly Parameter ProducerLiner = Liner("production", "Production"),
        InjectorLiner = Liner("injection", "Injection");
    public static readonly Parameter FixedProducerCost = CapitalCost("drilling", Number(
        "fixed_well_cost", "Production Well Cost", "M$", byDefault: null, limits: new(0, 200),
        "Replaces the curve for one production well, contingency included"));
    public static readonly Parameter FixedInjectorCost = CapitalCost("drilling", Number(
        "fixed_injection_well_cost", "Injection Well Cost", "M$", byDefault: null, limits: new(0, 200),
        "Replaces the curve for one injection well, contingency included"));
    private static readonly When ByCurve = new("for a well whose cost is not given");
    public static readonly Parameter WellCurve = In(
        "drilling",
        OneOf("well_cost_curve", "Well Cost Curves", byDefault: null,
            "The manual's curves for 2010, or those times the fitted factors, which is the default from 2015", new(1, "printed"),
            new(2, "fitted")),
        ByCurve);
    public static readonly Parameter LargeWellFit = WellFit("large", "Large", 0.908),
        SmallWellFit = WellFit("small", "Small", 1.020);
    public static readonly Parameter WellCostFactor = CapitalCost(
        "drilling",
        Number("well_cost_factor", "Well Cost Factor", "", byDefault: 1, limits: new(0, 10), "Scales the well cost curves"),
        ByCurve);
    public static readonly Parameter Stimulated = In("drilling", OneOf(
        "stimulated_wells", "Stimulated Wells", byDefault: null,
        "By default none (EGS: injection). In a hydrothermal field only failures are stimulated", new(0, "none"),
        new(1, "injection"), new(2, "production"), new(3, "both")));
    private static readonly When Stimulates = new("when wells are stimulated", Stimulated);
    public static readonly Parameter StimulationCost = CapitalCost(
        "drilling",
        Tabled("stimulation_per_well", "Stimulation Cost per Well", "M$", limits: new(0, 100), "By default 2.5 in 2012"),
        Stimulates);
    public static readonly Parameter StimulationSuccess = In(
        "drilling",
        Number("stimulation_success", "Stimulation Success Rate", Fraction, byDefault: 0.75, limits: new(0.01, 1),
            "Share of stimulations that work"),
        Stimulates);
    public static readonly Parameter WellTestCost = CapitalCost("drilling", Tabled(
        "well_test_cost", "Well Testing Cost", "M$", limits: new(0, 100),
        "For each site with full-size wells; by default 0.15 (EGS: 0.5) in 2012"));
    public static readonly Parameter UtilizationPermit = CapitalCost("drilling", Tabled(
        "utilization_permit_cost", "Utilization Permit Cost", "M$", limits: new(0, 100),
        "By default 1 (EGS from 2013: 0.5) in 2012"));
    public static readonly Parameter DrillingIndirect = In(
        "drilling",
        Number("drilling_indirect_cost", "Drilling Indirect Cost", "%", byDefault: 5, limits: new(0, 90),
            "Share of the total for drilling, stimulation and testing"),
        new("when no lump sum is given"));
    public static readonly Parameter DrillingIndirectSum = CapitalCost("drilling", Number(
        "drilling_indirect_lump_sum", "Drilling Indirect Lump Sum", "M$", byDefault: null, limits: new(0, 1000),
        "Replaces the percentage"));

    private static readonly When PipeSized = new("when Surface Equipment Cost per Well is not given");
    public static readonly Parameter FixedPipeCost = CapitalCost("gathering", Number(
        "fixed_pipe_cost", "Surface Equipment Cost per Well", "M$", byDefault: null, limits: new(0, 100),
        "Replaces the sizing of the pipes"));
    public static readonly Parameter PipeLength = In(
        "gathering",
        Tabled("pipe_length", "Distance from Well to Plant", "m", limits: new(1, 50_000),
            "On average; by default 750 (EGS: 500)"),
        PipeSized);
    public static readonly Parameter PipeDrop = In(
        "gathering",
        Tabled("pipe_pressure_drop", "Allowed Pipe Pressure Drop", "kPa", limits: new(1, 5000),
            "By default 10 psi for binary, 5 for flash"),
        PipeSized);
    public static readonly Parameter PumpEfficiency = In("gathering", Number(
        "pump_efficiency", "Pump Efficiency", Fraction, byDefault: 0.675, limits: new(0.1, 1),
        "Of the geothermal pumps with their drivers"));
    public static readonly Parameter Pumped = In(
        "gathering", Switch("pumped", "Production Wells Are Pumped", byDefault: null, "By default on for binary, off for flash"));
    private static readonly When HasPumps = new("when the production wells are pumped", Pumped);
    public static readonly Parameter SuctionMargin = In(
        "gathering",
        Number("suction_margin", "Excess Pressure at Pump Suction", "kPa", byDefault: 50 * Imperial.PsiKPa,
            limits: new(0, 10_000), "Above boiling, also at the wellhead"),
        new("by a binary plant, or with pumped wells", Plant));
    public static readonly Parameter PumpColumn = In(
        "gathering",
        Tabled("pump_column_diameter", "Pump Column Size", "in", limits: new(2, 24),
            "Nominal; by default 9.625 in a large well, 7 in a small one"),
        HasPumps);
    public static readonly Parameter PumpDepth = In(
        "gathering",
        Number("pump_depth", "Production Pump Setting Depth", "m", byDefault: null, limits: new(0, 15_000),
            "By default where the suction margin is just kept"),
        new("for pumped wells in a hydrothermal resource", Resource, resource => resource == 1));
    public static readonly Parameter RigDayCost = CapitalCost(
        "gathering", Tabled("workover_rig_cost", "Workover Rig Day Cost", "$", limits: new(0, 1e6), "By default 10,000 in 2012"),
        HasPumps);
    public static readonly Parameter PumpSettingCost = CapitalCost(
        "gathering",
        Tabled("pump_setting_cost", "Pump Installation Cost", "$/m", limits: new(0, 10_000), "By default 5 $/ft in 2012"),
        HasPumps);
    public static readonly Parameter PumpColumnCost = CapitalCost(
        "gathering",
        Tabled("pump_column_cost", "Pump Column Cost", "$/m", limits: new(0, 10_000), "By default 44.75 $/ft in 2012"), HasPumps);
    public static readonly Parameter FixedProductionPumpCost = CapitalCost(
        "gathering",
        Number("fixed_production_pump_cost", "Installed Production Pump Cost", "M$", byDefault: null, limits: new(0, 100),
            "Replaces the cost of one pump"),
        HasPumps);
    public static readonly Parameter PlantDrop = In(
        "gathering",
        Number("plant_pressure_drop", "Surface Equipment Pressure Drop", "kPa", byDefault: 40 * Imperial.PsiKPa,
            limits: new(0, 5000), "From the wellhead to the plant outlet"),
        Binary);
    public static readonly Parameter InjectionMargin = In("gathering", Number(
        "injection_margin", "Excess Pressure in Injection Well", "kPa", byDefault: Imperial.PsiKPa, limits: new(0, 10_000),
        "Above what the reservoir needs"));
    public static readonly Parameter FixedInjectionPumpCost = CapitalCost("gathering", Number(
        "fixed_injection_pump_cost", "Installed Injection Pump Cost", "M$", byDefault: null, limits: new(0, 1000),
        "Replaces the cost of all injection pumps"));
    public static readonly Parameter GatheringIndirect = In("gathering", Number(
        "gathering_indirect_cost", "Field Gathering Indirect Cost", "%", byDefault: 12, limits: new(0, 90),
        "Share of the total for pipes and pumps"));

    public static readonly Parameter Flow = In("reservoir", Tabled(
        "flow", "Production Flow Rate per Well", "kg/s", limits: new(1, 500),
        "By default 110 for binary, 80 for flash (EGS: 40)"));
    public static readonly Parameter Productivity = In("reservoir", Number(
        "productivity_index", "Productivity Index", "kg/s/bar", byDefault: DefaultIndex, limits: new(0.01, 10_000),
        "The default is 2,500 lb/h per psi"));
    public static readonly Parameter Injectivity = In("reservoir", Number(
        "injectivity_index", "Injectivity Index", "kg/s/bar", byDefault: DefaultIndex, limits: new(0.01, 10_000),
        "The default is 2,500 lb/h per psi"));
    public static readonly Parameter Decline = In("reservoir", Tabled(
        "temperature_decline", "Annual Temperature Decline", "1/yr", limits: new(0, 0.2),
        "Of the temperature in degC; by default 0.005 (hydrothermal flash: 0.006)"));
    public static readonly Parameter MaxDecline = In("reservoir", Number(
        "max_temperature_decline", "Maximum Temperature Decline", "degC", byDefault: null, limits: new(0.1, 374),
        "The field is replaced after this fall; by default 0.21 T - 12.2").AsDifference());
    public static readonly Parameter MakeupWater = In(
        "reservoir",
        Switch("makeup_water", "Make Up Cooling Tower Losses", byDefault: false,
            "Inject as much as is produced. An EGS always does"),
        new("by a hydrothermal flash plant", Plant, plant => plant == 2));
    public static readonly Parameter WaterLoss = In(
        "reservoir",
        Number("water_loss", "Subsurface Water Loss", Fraction, byDefault: 0.05, limits: new(0, 0.9),
            "Share of the injected flow that never returns"),
        Egs);
    public static readonly Parameter WaterCost = OperatingCost(
        "reservoir",
        Tabled("water_cost", "Makeup Water Cost", "$/acre-ft", limits: new(0, 100_000), "By default 300 (EGS flash: 2,000)"),
        new("when water is made up", Resource));
    public static readonly Parameter MultipleZones = In("reservoir", Switch(
        "multiple_zones", "Flow through Multiple Zones", byDefault: null,
        "Water enters and leaves all along the open interval; by default only in an EGS"));

    private static readonly When OmComputed = new("when the O&M contributions are not given");
    public static readonly Parameter PlantOmShare = OperatingCost("operating cost", Number(
        "plant_om_contribution", "Plant O&M Contribution", "cents/kWh", byDefault: null, limits: new(0, 100),
        "With the field's, replaces all computed O&M"));
    public static readonly Parameter FieldOmShare = OperatingCost("operating cost", Number(
        "field_om_contribution", "Well Field O&M Contribution", "cents/kWh", byDefault: null, limits: new(0, 100),
        "With pumps, taxes and insurance"));
    public static readonly Parameter Staff = OperatingCost(
        "operating cost",
        Tabled("staff", "Staff", "", limits: new(0, 1000), "In years of 2,000 hours; by default from the plant's size"),
        OmComputed);
    public static readonly Parameter FieldMaintenance = OperatingCost(
        "operating cost",
        Number("field_maintenance", "Well Field Maintenance", "1/yr", byDefault: 0.015, limits: new(0, 1),
            "Share of the cost of the wells and pipes in use"),
        OmComputed);
    public static readonly Parameter PlantMaintenance = OperatingCost(
        "operating cost",
        Number("plant_maintenance", "Plant Maintenance", "1/yr", byDefault: 0.018, limits: new(0, 1),
            "Share of the plant's cost"),
        OmComputed);
    public static readonly Parameter PumpType = In(
        "operating cost",
        OneOf("pump_type", "Production Pump Type", byDefault: 1, "Sets the pump's life, its oil and its greatest depth",
            new(1, "lineshaft"), new(2, "submersible")),
        HasPumps);
    public static readonly Parameter PumpLife = In(
        "operating cost",
        Tabled("pump_life", "Production Pump Life", "yr", limits: new(0.1, 40), "By default 3 (submersible: 2)"), HasPumps);
    public static readonly Parameter PropertyTax = OperatingCost(
        "operating cost",
        Number("property_tax_rate", "Taxes and Insurance", "1/yr", byDefault: 0.0075, limits: new(0, 1),
            "Share of the cost of the plant and the field in use"),
        new("for computed O&M, by the EERE and cash flow methods", Method, method => method != 3));

    public static readonly Parameter LineLength = In(
        "plant",
        Number("transmission_length", "Transmission Line Length", "km", byDefault: 0, limits: new(0, 1000),
            "A rural line of up to 115 kV, priced in 2015"),
        new("when Transmission Line Cost is not given"));
    public static readonly Parameter FixedLineCost = CapitalCost("plant", Number(
        "fixed_transmission_cost", "Transmission Line Cost", "M$", byDefault: null, limits: new(0, 10_000),
        "Replaces the cost by length"));
    private static readonly When PlantPriced = new("when Power Plant Cost is not given");
    public static readonly Parameter PlantCostPerKw = CapitalCost("plant", Number(
        "plant_cost_per_kw", "Power Plant Cost", "$/kW", byDefault: null, limits: new(0, 100_000),
        "Installed, per kW of net plant output; replaces the cost by component"));
    public static readonly Parameter PlantCostFactor = CapitalCost(
        "plant",
        Number("plant_cost_factor", "Plant Cost Factor", "", byDefault: 1, limits: new(0, 10), "Scales the cost by component"),
        PlantPriced);
    public static readonly Parameter DirectMultiplier = In(
        "plant",
        Number("construction_multiplier", "Direct Construction Multiplier", "", byDefault: null, limits: new(1, 10),
            "Direct cost over that of the major equipment; by default from the price indexes"),
        PlantPriced);
    public static readonly Parameter PlantIndirect = In("plant", Number(
        "plant_indirect_cost", "Plant Indirect Cost", "%", byDefault: 12, limits: new(0, 100),
        "Markup for engineering, home office and start-up"));
    public static readonly Parameter Modules = In(
        "plant",
        Count("modules", "Binary Modular Units", "", byDefault: 1, limits: new(1, 100), "Equal units that make up the plant"),
        Binary);
    public static readonly Parameter BrineEffectiveness = In(
        "plant",
        Number("brine_effectiveness", "Brine Effectiveness", "W-h/lb", byDefault: null, limits: new(0.01, 50),
            "Net plant output per mass of water; by default the value with the least LCOE"),
        Binary);
    public static readonly Parameter Flashes = In(
        "plant", Count("flashes", "Number of Flashes", "", byDefault: 2, limits: new(1, 2), "Single or dual flash").AsSetting(),
        Flash);
    public static readonly Parameter HighFlash = In(
        "plant",
        Number("high_flash_pressure", "High Flash Pressure", "kPa", byDefault: null, limits: new(20, 22_000),
            "Of the first or only separator; by default from equal temperature steps"),
        Flash);
    public static readonly Parameter LowFlash = In(
        "plant",
        Number("low_flash_pressure", "Low Flash Pressure", "kPa", byDefault: null, limits: new(20, 22_000),
            "Of the second separator; by default kept above 1 atm and the silica limit"),
        new("by a dual flash plant", Plant, plant => plant == 2));
    public static readonly Parameter Condenser = In(
        "plant",
        OneOf("condenser", "Condenser Type", byDefault: 1, "Of the main condenser", new(1, "surface"), new(2, "direct_contact")),
        Flash);
    public static readonly Parameter WetBulb = In(
        "plant",
        Number("wet_bulb_temperature", "Design Wet Bulb Temperature", "degC", byDefault: (60 - 32) / 1.8, limits: new(0, 40),
            "The default is 60 degF"),
        Flash);
    public static readonly Parameter Gas = In(
        "plant",
        Number("gas_content", "Non-Condensable Gas Content", "ppm", byDefault: 2000, limits: new(0, 100_000),
            "By mass of the produced water"),
        Flash);
    public static readonly Parameter Sulfide = In(
        "plant",
        Number("h2s_content", "Hydrogen Sulfide Content", "ppm", byDefault: 20, limits: new(0, 10_000),
            "By mass of the produced water"),
        Flash);

    private const double DefaultIndex = 2500 * Imperial.PoundPerHourKgS / (Imperial.PsiKPa / 100);

    private static Parameter In(string group, Parameter parameter, When? when = null) => Catalogue.Add(group, parameter, when);

    private static Parameter CapitalCost(string group, Parameter parameter, When? when = null) =>
        In(group, parameter with { Scales = CostKind.Capital }, when);

    private static Parameter OperatingCost(string group, Parameter parameter, When? when = null) =>
        In(group, parameter with { Scales = CostKind.Operating }, when);

    private static Parameter Rate(string key, string name) => In("schedule", Number(
        $"{key}_discount_rate", $"{name} Discount Rate", "1/yr", byDefault: 0.07, limits: new(0, 1),
        "At which the phase's costs grow until start-up"));

    private static Parameter Duration(string key, string name, string meaning) =>
        In("schedule", Tabled($"{key}_duration", $"{name} Duration", "yr", limits: new(0, 20), meaning));

    private static Parameter Size(string key, string name) => In("drilling", OneOf(
        $"{key}_well_size", $"{name} Well Size", byDefault: null, "By default large for binary, small for flash", new(1, "large"),
        new(2, "small")));

    private static Parameter Liner(string key, string name) => In("drilling", Switch(
        $"{key}_liner", $"{name} Interval Has a Liner", byDefault: null,
        "A slotted liner in place of open hole; by default only in an EGS"));

    private static Parameter WellFit(string key, string name, double fitted) => In(
        "drilling",
        Number($"{key}_well_cost_calibration", $"{name} Well Cost Calibration", "", byDefault: fitted, limits: new(0, 10),
            "Fitted to one published well of 1.5 km, as the curves for 2015 are not printed").AsSetting(),
        new($"for {key} wells on the fitted curves", WellCurve));
}
