using Geotherm.Model.Costs;
using static Geotherm.Model.NewParameter;

namespace Geotherm.Model.Geophires;

/// <summary>The inputs of the GEOPHIRES model, under the names and units of GEOPHIRES-X's files.</summary>
internal static class GeophiresParameters
{
    public static readonly Catalogue Catalogue = new();

    public static readonly Parameter Corrections = Catalogue.Add("model", Switch(
        GeothermalModel.CorrectionsKey, "Corrections", byDefault: false,
        "Mend the known mistakes of GEOPHIRES-X instead of matching its numbers").AsSetting());

    public static readonly Parameter Lifetime = Catalogue.Add(
        "time", Count("lifetime", "Plant Lifetime", "yr", byDefault: 30, limits: new(1, 100), "Years of operation"));
    public static readonly Parameter ConstructionYears = Catalogue.Add("time", Count(
        "construction_years", "Construction Years", "yr", byDefault: 1, limits: new(1, 15),
        "Years over which the cash flow spreads the capital cost"));
    public static readonly Parameter StepsPerYear = Catalogue.Add("time", Count(
        "steps_per_year", "Time steps per year", "", byDefault: 4, limits: new(1, 100), "Time points in each year").AsSetting());

    public static readonly Parameter Depth = Resource(
        Number("depth", "Reservoir Depth", "km", byDefault: 3, limits: new(0.1, 15),
            "Vertical depth of the reservoir and its wells"),
        NotByCylinder);
    public static readonly Parameter MaxTemperature = Resource(
        Number("max_temperature", "Maximum Temperature", "degC", byDefault: 400, limits: new(50, 600),
            "Drilling stops where the rock is this hot"),
        NotByCylinder);
    public static readonly Parameter SurfaceTemperature = Resource(
        Number("surface_temperature", "Surface Temperature", "degC", byDefault: 15, limits: new(-50, 50),
            "Ground temperature at the surface"));
    public static readonly Parameter Segments = Resource(
        Count("segments", "Number of Segments", "", byDefault: 1, limits: new(1, 4),
            "Layers of rock, each with its own gradient").AsSetting(),
        NotByCylinder);
    public static readonly Parameter[] Gradients = [Gradient(1), Gradient(2), Gradient(3), Gradient(4)];
    public static readonly Parameter[] Thicknesses = [Thickness(1), Thickness(2), Thickness(3), Thickness(4)];

    public static readonly Parameter ReservoirModel = Reservoir(
        OneOf("reservoir_model", "Reservoir Model", byDefault: 4, "How the reservoir cools", new(0, "cylinder"),
            new(1, "parallel_fractures"), new(2, "heat_sweep"), new(3, "single_fracture"), new(4, "linear_drawdown"),
            new(5, "profile"), new(6, "tough2"), new(7, "sutra"), new(8, "slender_body")));
    private static readonly When Conduction =
        new("by reservoir models 1 to 3 and 6, and the Ramey wellbore model", ReservoirModel);
    private static readonly When UserProfile = new("by reservoir model 5", ReservoirModel);
    public static readonly Parameter Drawdown = Reservoir(
        Number("drawdown_rate", "Drawdown Parameter", "1/yr", byDefault: 0.005, limits: new(0, 0.2),
            "Model 4: yearly share of the temperature excess lost. Model 3: flow per fracture area, in kg/s/m2")
            .AlsoCalled("drawdown") with
        { OtherUnit = "kg/s/m2" },
        new("by reservoir models 3 and 4", ReservoirModel));
    public static readonly Parameter WaterLoss = Reservoir(
        Number("water_loss", "Water Loss Fraction", Fraction, byDefault: 0, limits: new(0, 0.99),
            "Water lost in the reservoir, as a share of the produced flow"));
    public static readonly Parameter RockHeatCapacity = Reservoir(
        Number("rock_heat_capacity", "Reservoir Heat Capacity", "J/kg/K", byDefault: 1000, limits: new(100, 10_000),
            "Specific heat of the rock"));
    public static readonly Parameter RockDensity = Reservoir(
        Number("rock_density", "Reservoir Density", "kg/m3", byDefault: 2700, limits: new(100, 10_000), "Density of the rock"));
    public static readonly Parameter RockConductivity = Reservoir(
        Number("rock_conductivity", "Reservoir Thermal Conductivity", "W/m/K", byDefault: 3, limits: new(0.01, 100),
            "Thermal conductivity of the rock"),
        Conduction);
    public static readonly Parameter Porosity = Reservoir(
        Number("porosity", "Reservoir Porosity", Fraction, byDefault: 0.04, limits: new(0.001, 0.99),
            "Share of the volume that holds water"),
        new("by reservoir models 2 and 6", ReservoirModel));
    public static readonly Parameter StehfestPrecision = Reservoir(
        Count("stehfest_precision", "Gringarten-Stehfest Precision", "", byDefault: 15, limits: new(8, 15),
            "Digits of the Laplace inversion").AsSetting() with
        { OtherUnit = "digits" },
        new("by reservoir model 1", ReservoirModel));
    public static readonly Parameter ProfileFile = Reservoir(new("profile_file", "Reservoir Output File Name", ParameterKind.File,
        "File of lines \"years, degC\": the reservoir outlet temperature"), UserProfile);
    public static readonly Parameter Profile = Reservoir(new("profile", "Reservoir Output Profile", ParameterKind.List,
        "Reservoir outlet temperatures at even steps, in place of the file")
    { Unit = "degC", Max = 600 }, UserProfile);
    public static readonly Parameter ProfileStep = Reservoir(
        Number("profile_step", "Reservoir Output Profile Time Step", "yr", byDefault: 1, limits: new(0.01, 100),
            "Time between the temperatures of the profile").AsSetting(),
        new("with Reservoir Output Profile", ReservoirModel, model => model == 5));

    public static readonly Parameter VolumeOption = Fractures(
        OneOf("volume_option", "Reservoir Volume Option", byDefault: 3,
            "Which of volume, fracture count and spacing follows from the others", new(1, "derive_volume"),
            new(2, "derive_count"), new(3, "derive_separation"), new(4, "volume_only")),
        NotByCylinder);
    public static readonly Parameter FractureShape = Fractures(
        OneOf("fracture_shape", "Fracture Shape", byDefault: 1, "Shape of each fracture", new(1, "circle_by_area"),
            new(2, "circle_by_diameter"), new(3, "square"), new(4, "rectangle")),
        new("by reservoir models 1 and 2, and volume option 1", ReservoirModel));
    public static readonly Parameter FractureArea = Fractures(
        Number("fracture_area", "Fracture Area", "m2", byDefault: 250_000, limits: new(1, 1e8), "Area of one face of a fracture"),
        new("for fracture shape 1, where fractures act", FractureShape, shape => shape == 1));
    public static readonly Parameter FractureHeight = Fractures(
        Number("fracture_height", "Fracture Height", "m", byDefault: 500, limits: new(1, 10_000),
            "Height or diameter of a fracture: the distance between the wells").AlsoCalled("well_separation"),
        new("for fracture shapes 2 to 4, where fractures act", FractureShape, shape => shape >= 2));
    public static readonly Parameter FractureWidth = Fractures(
        Number("fracture_width", "Fracture Width", "m", byDefault: 500, limits: new(1, 10_000),
            "Width of a rectangular fracture"),
        new("for fracture shape 4, where fractures act", FractureShape, shape => shape == 4));
    public static readonly Parameter FractureCount = Fractures(
        Count("fracture_count", "Number of Fractures", "", byDefault: 10, limits: new(1, 1_000_000),
            "Fractures in the whole field"),
        new("where fractures act and the volume option does not derive it", VolumeOption));
    public static readonly Parameter FracturesPerWell = Fractures(
        Count("fractures_per_well", "Number of Fractures per Stimulated Well", "", byDefault: null, limits: new(1, 1_000_000),
            "Sets the fracture count from the stimulated wells"),
        new("where fractures act and the volume option does not derive their count", VolumeOption));
    public static readonly Parameter FractureSeparation = Fractures(
        Number("fracture_separation", "Fracture Separation", "m", byDefault: 50, limits: new(1, 10_000),
            "Distance between fractures"),
        new("where fractures act and the volume option does not derive it", VolumeOption));
    public static readonly Parameter Volume = Fractures(
        Number("reservoir_volume", "Reservoir Volume", "m3", byDefault: 125e6, limits: new(10, 1e12),
            "Volume of rock that gives up heat"),
        new("by volume options 2 to 4", VolumeOption));

    public static readonly Parameter ProductionWells = Wells(
        Count("production_wells", "Number of Production Wells", "", byDefault: 2, limits: new(1, 200), "Wells that produce"));
    public static readonly Parameter InjectionWells = Wells(
        Count("injection_wells", "Number of Injection Wells", "", byDefault: 2, limits: new(1, 200),
            "Wells that inject; 0 in a closed loop that counts its two bores as one well") with
        { MayBeNone = true });
    public static readonly Parameter Doublets =
        Wells(Count("doublets", "Number of Doublets", "", byDefault: null, limits: new(1, 200), "Sets both well counts"));
    public static readonly Parameter InjectorsPerProducer = Wells(
        Number("injectors_per_producer", "Number of Injection Wells per Production Well", "", byDefault: null,
            limits: new(0, 199), "Sets the injection wells, rounded up"));
    public static readonly Parameter Flow = Wells(
        Number("flow", "Production Flow Rate per Well", "kg/s", byDefault: 50, limits: new(1, 500),
            "Mass flow of each production well"));
    public static readonly Parameter ProductionDiameter = Wells(
        Number("production_diameter", "Production Well Diameter", "in", byDefault: 8, limits: new(1, 30),
            "Inner diameter of a production well"));
    public static readonly Parameter InjectionDiameter = Wells(
        Number("injection_diameter", "Injection Well Diameter", "in", byDefault: 8, limits: new(1, 30),
            "Inner diameter of an injection well"));
    public static readonly Parameter InjectionTemperature = Wells(
        Number("injection_temperature", "Injection Temperature", "degC", byDefault: 70, limits: new(0, 200),
            "Temperature of the water sent down"));
    public static readonly Parameter InjectionGain = Wells(
        Number("injection_temperature_gain", "Injection Wellbore Temperature Gain", "degC", byDefault: 0, limits: new(-5, 50),
            "Warming on the way down").AsDifference(),
        NotByCylinder);
    public static readonly Parameter Ramey = Wells(
        Switch("ramey", "Ramey Production Wellbore Model", byDefault: true,
            "Compute the cooling on the way up, instead of a fixed drop"));
    public static readonly Parameter WellboreDrop = Wells(
        Number("wellbore_temperature_drop", "Production Wellbore Temperature Drop", "degC", byDefault: 5, limits: new(-5, 50),
            "Fixed cooling on the way up").AsDifference(),
        new("when the Ramey wellbore model is off", Ramey));
    public static readonly Parameter MaxDrawdown = Wells(
        Number("max_drawdown", "Maximum Drawdown", Fraction, byDefault: 1, limits: new(0, 1.000001),
            "Fall of the production temperature in degC at which the field is redrilled"),
        NotByCylinder);

    private static readonly When ByIndex = new("when Reservoir Impedance is not given");
    private static readonly When Pumped =
        new("for pumped production wells: without Reservoir Impedance or a self-flowing flash plant");
    public static readonly Parameter Impedance = Pumping(
        Number("impedance", "Reservoir Impedance", "GPa.s/m3", byDefault: null, limits: new(1e-4, 10_000),
            "Pressure drop per flow through the reservoir; if given, it replaces the two indexes"));
    public static readonly Parameter ProductivityIndex = Pumping(
        Number("productivity_index", "Productivity Index", "kg/s/bar", byDefault: 10, limits: new(0.01, 10_000),
            "Flow of a production well per pressure drawdown"),
        Pumped);
    public static readonly Parameter InjectivityIndex = Pumping(
        Number("injectivity_index", "Injectivity Index", "kg/s/bar", byDefault: 10, limits: new(0.01, 10_000),
            "Flow of an injection well per excess pressure"),
        ByIndex);
    public static readonly Parameter PumpEfficiency = Pumping(
        Number("pump_efficiency", "Circulation Pump Efficiency", Fraction, byDefault: 0.75, limits: new(0.1, 1),
            "Efficiency of all pumps"));
    public static readonly Parameter ReservoirPressure = Pumping(
        Number("reservoir_pressure", "Reservoir Hydrostatic Pressure", "kPa", byDefault: null, limits: new(100, 100_000),
            "Natural pressure at depth; by default that of a water column"),
        ByIndex);
    public static readonly Parameter WellheadPressure = Pumping(
        Number("wellhead_pressure", "Production Wellhead Pressure", "kPa", byDefault: null, limits: new(0, 10_000),
            "By default, and at least, 345 kPa above boiling"),
        Pumped);
    public static readonly Parameter OutletPressure = Pumping(
        Number("plant_outlet_pressure", "Plant Outlet Pressure", "kPa", byDefault: null, limits: new(0.01, 15_000),
            "By default 69 kPa below the wellhead, or 100 kPa after a flash plant"),
        ByIndex);
    public static readonly Parameter FractureGradient = Pumping(
        Number("fracture_gradient", "Fracture Gradient", "kPa/m", byDefault: null, limits: new(10, 30),
            "The site's least principal stress over depth, below which a search keeps the injection. If priced, by default 16.7"),
        new("in open loops"));

    public static readonly Parameter EndUse = Plant(
        OneOf("end_use", "End-Use Option", byDefault: 1,
            "What the project sells; the two codes of a cogeneration layout give the same numbers", new(1, "electricity"),
            new(2, "heat"), new(31, "topping"), new(32, "topping_heat_first"), new(41, "bottoming"),
            new(42, "bottoming_heat_first"), new(51, "parallel"), new(52, "parallel_heat_first")));
    private static readonly When Power = new("when the plant makes electricity", EndUse);
    private static readonly When Heat = new("when the plant sells heat", EndUse);
    public static readonly Parameter PlantType = Plant(
        OneOf("plant", "Power Plant Type", byDefault: null, "By default subcritical ORC, or direct use when only heat is sold",
            new(1, "subcritical_orc"), new(2, "supercritical_orc"), new(3, "single_flash"), new(4, "double_flash"),
            new(5, "absorption_chiller"), new(6, "heat_pump"), new(7, "district_heating"), new(8, "storage"),
            new(9, "direct_use")).AlsoCalled("plant_type"));
    public static readonly Parameter Utilization = Plant(
        Number("capacity_factor", "Utilization Factor", Fraction, byDefault: 0.9, limits: new(0.1, 1),
            "Share of the year in operation").AlsoCalled("utilization", "utilization_factor"));
    public static readonly Parameter HeatEfficiency = Plant(
        Number("heat_efficiency", "End-Use Efficiency Factor", Fraction, byDefault: 0.9, limits: new(0.1, 1),
            "Share of the extracted heat that is sold"),
        Heat);
    public static readonly Parameter AmbientTemperature = Plant(
        Number("ambient_temperature", "Ambient Temperature", "degC", byDefault: 15, limits: new(-50, 50),
            "Air temperature at the power plant"),
        Power);
    public static readonly Parameter ChpFraction = Plant(
        Number("chp_fraction", "CHP Fraction", Fraction, byDefault: 0.5, limits: new(1e-4, 0.9999),
            "Share of the flow sent to heat"),
        new("in parallel cogeneration", EndUse));
    public static readonly Parameter BottomingTemperature = Plant(
        Number("bottoming_temperature", "CHP Bottoming Entering Temperature", "degC", byDefault: 150, limits: new(0, 400),
            "Temperature at which the water enters the power plant"),
        new("in bottoming cogeneration", EndUse));
    public static readonly Parameter ElectricShare = Plant(
        Number("chp_electric_share", "CHP Electrical Plant Cost Allocation Ratio", Fraction, byDefault: null, limits: new(0, 1),
            "Share of all costs charged to electricity; by default, or at 0, its share of the plant cost"),
        new("in cogeneration", EndUse));

    public static readonly Parameter WellCurve = Capital(
        OneOf("well_cost_curve", "Well Drilling Cost Correlation", byDefault: 10, "Cost of a well against its length",
            new(1, "vertical_small"), new(2, "deviated_small"), new(3, "vertical_large"), new(4, "deviated_large"),
            new(5, "per_metre"), new(6, "vertical_small_intermediate1"), new(7, "vertical_small_intermediate2"),
            new(8, "deviated_small_intermediate1"), new(9, "deviated_small_intermediate2"),
            new(10, "vertical_large_intermediate1"), new(11, "vertical_large_intermediate2"),
            new(12, "deviated_large_intermediate1"), new(13, "deviated_large_intermediate2"), new(14, "vertical_small_ideal"),
            new(15, "deviated_small_ideal"), new(16, "vertical_large_ideal"), new(17, "deviated_large_ideal")),
        UnlessWellCost);
    public static readonly Parameter CostPerMetre = Capital(
        Number("drilling_cost_per_metre", "All-in Vertical Drilling Costs", "$/m", byDefault: 1000, limits: new(0, 10_000),
            "Well cost per length"),
        new("by well cost curve 5, and for wells under 500 m", WellCurve));
    public static readonly AdjustableCost WellCost =
        CapitalItem("well_cost", "Well Drilling and Completion Capital Cost", max: 200, "one production well");
    public static readonly Parameter FixedInjectorCost = CapitalCost(
        Number("fixed_injection_well_cost", "Injection Well Drilling and Completion Capital Cost", "M$", byDefault: null,
            limits: new(0, 200), "Cost of one injection well; by default that of a production well"),
        new("with Well Drilling and Completion Capital Cost"));
    public static readonly Parameter InjectorCostFactor = CapitalCost(
        Number("injection_well_cost_factor", "Injection Well Drilling and Completion Capital Cost Adjustment Factor", "",
            byDefault: null, limits: new(0, 10), "Scales the cost of an injection well; by default the production wells' factor"),
        UnlessWellCost);
    public static readonly Parameter WellIndirect = Capital(
        Number("well_indirect_cost", "Well Drilling and Completion Indirect Capital Cost Percentage", "%", byDefault: 5,
            limits: new(0, 100), "Markup on the wells"),
        UnlessWellCost);
    public static readonly AdjustableCost StimulationCost =
        CapitalItem("stimulation_cost", "Reservoir Stimulation Capital Cost", max: 1000, "all stimulation");
    public static readonly Parameter InjectorStimulation = Capital(
        Number("stimulation_per_injector", "Reservoir Stimulation Capital Cost per Injection Well", "M$", byDefault: 1.25,
            limits: new(0, 100), "Cost of stimulating one injection well"),
        Unless(StimulationCost.Fixed.Name));
    public static readonly Parameter ProducerStimulation = Capital(
        Number("stimulation_per_producer", "Reservoir Stimulation Capital Cost per Production Well", "M$", byDefault: null,
            limits: new(0, 100), "Cost of stimulating one production well; by default they are not stimulated"),
        Unless(StimulationCost.Fixed.Name));
    public static readonly Parameter StimulationIndirect = Capital(
        Number("stimulation_indirect_cost", "Reservoir Stimulation Indirect Capital Cost Percentage", "%", byDefault: 5,
            limits: new(0, 100), "Markup on stimulation"),
        Unless(StimulationCost.Fixed.Name));
    public static readonly AdjustableCost PlantCost =
        CapitalItem("plant_cost", "Surface Plant Capital Cost", max: 10_000, "the surface plant");
    public static readonly Parameter PlantCostPerKw = CapitalCost(
        Number("plant_cost_per_kw", "Capital Cost for Power Plant for Electricity Generation", "$/kW", byDefault: null,
            limits: new(0, 10_000),
            "Replaces the power plant's cost curve; 3000 in a single closed loop") with
        { HasTabledDefault = true },
        new("for a power plant whose cost is not fixed", EndUse, use => use != EndUses.Heat));
    public static readonly AdjustableCost GatheringCost =
        CapitalItem("gathering_cost", "Field Gathering System Capital Cost", max: 100, "the field's pipes and pumps");
    public static readonly AdjustableCost ExplorationCost =
        CapitalItem("exploration_cost", "Exploration Capital Cost", max: 1000, "exploration", TotalCapitalName);
    public static readonly Parameter PipelineLength = CapitalCost(
        Number("pipeline_length", "Surface Piping Length", "km", byDefault: 0, limits: new(0, 100),
            "Pipeline to the customer, at 0.75 M$/km"),
        Unless(TotalCapitalName));
    public static readonly Parameter Contingency = Capital(
        Number("contingency", "Contingency Percentage", "%", byDefault: 15, limits: new(0, 100),
            "Markup on every computed item but the wells"),
        new("for capital items that are not fixed"));
    public static readonly Parameter Indirect = Capital(
        Number("indirect_cost", "Indirect Capital Cost Percentage", "%", byDefault: 12, limits: new(0, 100),
            "Markup on plant, gathering and exploration"),
        new("for capital items that are not fixed"));
    public static readonly Parameter TotalCapital = CapitalCost(
        Number("fixed_capital_cost", TotalCapitalName, "M$", byDefault: null, limits: new(0, 100_000),
            "Replaces the sum of all capital items"));

    public static readonly AdjustableCost WellfieldOm =
        OmItem("wellfield_om_cost", "Wellfield O&M Cost", "the wellfield's upkeep");
    public static readonly AdjustableCost PlantOm = OmItem("plant_om_cost", "Surface Plant O&M Cost", "the plant's upkeep");
    public static readonly AdjustableCost WaterOm = OmItem("water_cost", "Water Cost", "make-up water");
    public static readonly Parameter TotalOm = OmCost(
        Number("fixed_om_cost", TotalOmName, "M$/yr", byDefault: null, limits: new(0, 100),
            "Replaces the sum of wellfield, plant and water costs"));
    public static readonly Parameter ElectricityPrice = Operating(
        Number("electricity_price", "Electricity Rate", "$/kWh", byDefault: 0.07, limits: new(0, 1),
            "Price of electricity bought for pumps and heat pumps"),
        Heat);

    public static readonly Parameter EconomicModel = Finance(
        OneOf("economic_model", "Economic Model", byDefault: 2, "How the cost is levelized", new(1, "fixed_charge_rate"),
            new(2, "standard"), new(3, "bicycle"), new(4, "closed_loop"), new(5, "single_owner")));
    private static readonly When Taxed = new("by economic models 3 and 5", EconomicModel);
    private static readonly When Bicycle = new("by economic model 3", EconomicModel);
    public static readonly Parameter FixedChargeRate = Finance(
        Number("fixed_charge_rate", "Fixed Charge Rate", "1/yr", byDefault: 0.1, limits: new(0, 1),
            "Yearly charge as a share of the capital"),
        new("by economic model 1", EconomicModel));
    public static readonly Parameter DiscountRate = Finance(
        Number("discount_rate", "Discount Rate", "1/yr", byDefault: 0.07, limits: new(0, 1),
            "Discounts economic models 2 and 5 (there as a real rate), and the NPV unless that has its own rate"),
        new("by economic models 2 and 5, and for the NPV unless Fixed Internal Rate is given", EconomicModel));
    public static readonly Parameter NpvRate = Finance(
        Number("npv_rate", "Fixed Internal Rate", "%", byDefault: null, limits: new(0, 100),
            "Discounts the NPV; given alone, it also sets the discount rate"),
        new("by economic models 1 to 3, or without Discount Rate", EconomicModel));
    public static readonly Parameter DiscountFirstYear = Finance(
        Switch("discount_first_year", "Discount Initial Year Cashflow", byDefault: false,
            "Discount the first year of the NPV too"),
        new("by economic models 1 to 3, and for the royalty holder's NPV", EconomicModel));
    public static readonly Parameter ConstructionInflation = Finance(
        Number("construction_inflation", "Inflation Rate During Construction", Fraction, byDefault: 0, limits: new(0, 1),
            "Markup on the capital in the levelized cost. Economic model 5: a yearly rate, by default Inflation Rate"));
    public static readonly Parameter BondShare = Finance(
        Number("bond_share", "Fraction of Investment in Bonds", Fraction, byDefault: 0.5, limits: new(0, 1),
            "Share of the capital that is borrowed"),
        Taxed);
    public static readonly Parameter BondRate = Finance(
        Number("bond_rate", "Inflated Bond Interest Rate", "1/yr", byDefault: 0.05, limits: new(0, 1),
            "Nominal interest on debt"),
        Taxed);
    public static readonly Parameter EquityRate = Finance(
        Number("equity_rate", "Inflated Equity Interest Rate", "1/yr", byDefault: 0.1, limits: new(0, 1),
            "Nominal return on equity"),
        Bicycle);
    public static readonly Parameter Inflation = Finance(
        Number("inflation_rate", "Inflation Rate", "1/yr", byDefault: 0.02, limits: new(0, 1), "General inflation"),
        new("by economic models 3 and 5, and for production tax credits that follow inflation", EconomicModel));
    public static readonly Parameter IncomeTax = Finance(
        Number("income_tax_rate", "Combined Income Tax Rate", Fraction, byDefault: 0.02, limits: new(0, 1),
            "Federal and state income tax"),
        Taxed);
    public static readonly Parameter RevenueTax = Finance(
        Number("revenue_tax_rate", "Gross Revenue Tax Rate", Fraction, byDefault: 0.02, limits: new(0, 1),
            "Tax on gross revenue"),
        Bicycle);
    public static readonly Parameter PropertyTax = Finance(
        Number("property_tax_rate", "Property Tax Rate", "1/yr", byDefault: 0, limits: new(0, 1),
            "Yearly tax as a share of the capital"),
        Taxed);

    public static readonly Parameter TaxCredit = Incentive(
        Number("investment_tax_credit", "Investment Tax Credit Rate", Fraction, byDefault: 0, limits: new(0, 1),
            "Share of the capital cost that is credited"));
    public static readonly Parameter OneTimeFees = Incentive(
        Number("one_time_fees", "One-time Flat License Fees Etc", "M$", byDefault: 0, limits: new(-1000, 1000),
            "Added to the capital cost"));
    public static readonly Parameter Grants = Incentive(
        Number("grants", "One-time Grants Etc", "M$", byDefault: 0, limits: new(-1000, 1000), "Taken off the capital cost"));
    public static readonly Parameter OtherIncentives = Incentive(Number(
        "other_incentives", "Other Incentives", "M$", byDefault: 0, limits: new(-1000, 1000), "Taken off the capital cost"));
    public static readonly Parameter AnnualFees = Incentive(
        Number("annual_fees", "Annual License Fees Etc", "M$/yr", byDefault: 0, limits: new(-1000, 1000),
            "Added to the operating cost") with
        { OtherUnit = "M$" });
    public static readonly Parameter TaxRelief = Incentive(
        Number("tax_relief", "Tax Relief Per Year", "M$/yr", byDefault: 0, limits: new(0, 100),
            "Taken off the operating cost") with
        { OtherUnit = "%" });

    public static readonly PriceInputs ElectricitySale =
        PriceInputs.OfSale(Catalogue, "electricity_sale", "Electricity", byDefault: 0.055, Power);
    public static readonly PriceInputs HeatSale = PriceInputs.OfSale(Catalogue, "heat_sale", "Heat", byDefault: 0.025, Heat);
    public static readonly Parameter CarbonCredits = Catalogue.Add(
        "prices", Switch("carbon_credits", "Do Carbon Price Calculations", byDefault: false, "Earn revenue from avoided CO2"),
        new("by economic models 1 to 3", EconomicModel));
    private static readonly When Carbon = new("when carbon prices are on", CarbonCredits, value => value == 1);
    public static readonly PriceInputs CarbonSale =
        PriceInputs.Of(Catalogue, "carbon", "Carbon", "Credit Value", "$/lb", byDefault: 0, max: 1000, startYear: 0, Carbon);
    public static readonly Parameter GridCo2 = Catalogue.Add(
        "prices",
        Number("grid_co2", "Current Grid CO2 production", "lb/kWh", byDefault: 0.93916924, limits: new(0, 50_000),
            "CO2 avoided by electricity"),
        Carbon);
    public static readonly Parameter GasCo2 = Catalogue.Add(
        "prices",
        Number("gas_co2", "CO2 produced by Natural Gas", "lb/kWh", byDefault: 0.070324961, limits: new(0, 50_000),
            "CO2 avoided by heat"),
        Carbon);

    private const string TotalCapitalName = "Total Capital Cost";
    private const string TotalOmName = "Total O&M Cost";

    private static When NotByCylinder => new("outside closed loops and reservoir model 0, the cylinder");

    private static When UnlessWellCost => Unless("Well Drilling and Completion Capital Cost");

    private static When Unless(string name) => new($"when {name} is not given");

    private static Parameter Resource(Parameter parameter, When? when = null) => Catalogue.Add("resource", parameter, when);

    private static Parameter Reservoir(Parameter parameter, When? when = null) => Catalogue.Add("reservoir", parameter, when);

    private static Parameter Fractures(Parameter parameter, When? when = null) => Catalogue.Add("fractures", parameter, when);

    private static Parameter Wells(Parameter parameter, When? when = null) => Catalogue.Add("wells", parameter, when);

    private static Parameter Pumping(Parameter parameter, When? when = null) => Catalogue.Add("pumping", parameter, when);

    private static Parameter Plant(Parameter parameter, When? when = null) => Catalogue.Add("plant", parameter, when);

    private static Parameter Capital(Parameter parameter, When? when = null) => Catalogue.Add("capital cost", parameter, when);

    private static Parameter Operating(Parameter parameter, When? when = null) =>
        Catalogue.Add("operating cost", parameter, when);

    private static Parameter Finance(Parameter parameter, When? when = null) => Catalogue.Add("finance", parameter, when);

    private static Parameter Incentive(Parameter parameter) => Catalogue.Add("incentives", parameter);

    private static Parameter Gradient(int segment) => segment == 1
        ? Resource(
            Number("gradient", "Gradient 1", "degC/km", byDefault: 50, limits: new(0, 500),
                "Temperature gradient of the top segment").AlsoCalled("gradient_1"))
        : Resource(
            Number($"gradient_{segment}", $"Gradient {segment}", "degC/km", byDefault: 0, limits: new(0, 500),
                $"Temperature gradient of segment {segment}"),
            new($"with {segment} or more segments", Segments));

    private static Parameter Thickness(int segment) => Resource(
        Number($"thickness_{segment}", $"Thickness {segment}", "km", byDefault: segment == 1 ? 100 : 0.01, limits: new(0.01, 100),
            $"Thickness of segment {segment}"),
        new("when another segment lies below it", Segments));

    private static Parameter CapitalCost(Parameter parameter, When? when = null) =>
        Capital(parameter with { Scales = CostKind.Capital }, when);

    private static Parameter OmCost(Parameter parameter, When? when = null) =>
        Operating(parameter with { Scales = CostKind.Operating }, when);

    private static AdjustableCost CapitalItem(string key, string name, double max, string what, string? total = null) => new(
        CapitalCost(
            Number($"fixed_{key}", name, "M$", byDefault: null, limits: new(0, max), $"Replaces the computed cost of {what}"),
            total is null ? null : Unless(total)),
        CapitalCost(Factor(key, name, what), total is null ? Unless(name) : new($"when neither {name} nor {total} is given")));

    private static AdjustableCost OmItem(string key, string name, string what) => new(
        OmCost(
            Number($"fixed_{key}", name, "M$/yr", byDefault: null, limits: new(0, 100), $"Replaces the computed cost of {what}"),
            Unless(TotalOmName)),
        OmCost(Factor(key, name, what), new($"when neither {name} nor {TotalOmName} is given")));

    private static Parameter Factor(string key, string name, string what) => Number(
        $"{key}_factor", $"{name} Adjustment Factor", "", byDefault: 1, limits: new(0, 10),
        $"Scales the computed cost of {what}");
}
