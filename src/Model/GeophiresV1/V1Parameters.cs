using Geotherm.Model.Costs;
using static Geotherm.Model.Catalogue;
using X = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.GeophiresV1;

/// <summary>
/// The inputs of GEOPHIRES v1.0. Most are GEOPHIRES-X's declarations with another default: together the defaults are the
/// electricity case of the paper's Case Study 1.
/// </summary>
internal static class V1Parameters
{
    public static readonly Catalogue Catalogue = new();

    public static readonly Parameter Depth = Like(X.Depth, 5), SurfaceTemperature = Like(X.SurfaceTemperature),
        Segments = Like(X.Segments);
    private static readonly When Layered = new("with enough segments", Segments);
    public static readonly Parameter[] Gradients =
        [Like(X.Gradients[0], 40), .. X.Gradients[1..].Select(gradient => Like(gradient, when: Layered))];
    public static readonly Parameter[] Thicknesses = [.. X.Thicknesses[..3].Select(thickness => Like(thickness, 2, Layered))];

    public static readonly Parameter ReservoirModel =
        Catalogue.Add("reservoir", OneOf("reservoir_model", "Reservoir Model", 4, "How the reservoir cools",
        new(1, "parallel_fractures"), new(2, "heat_sweep"), new(3, "single_fracture"), new(4, "percentage_drawdown")));
    private static readonly When Fractured = new("by reservoir models 1 and 2", ReservoirModel);
    private static readonly When Conduction = new("by reservoir models 1 to 3 and the Ramey wellbore model", ReservoirModel);
    public static readonly Parameter Drawdown = Catalogue.Add("reservoir", Number("drawdown_rate", "Drawdown Parameter", "1/yr",
        0.015, 0, 0.2, "Share of the remaining temperature excess that is lost each year"),
        new("by reservoir model 4", ReservoirModel));
    public static readonly Parameter FlowPerArea = Catalogue.Add("reservoir",
        Number("flow_per_fracture_area", "Flow per Fracture Area", "kg/s/m2", 5e-5, 0, 0.2, "The m/A drawdown parameter"),
        new("by reservoir model 3", ReservoirModel));
    public static readonly Parameter WellSeparation =
        Catalogue.Add("reservoir", Number("well_separation", "Well Separation", "m", 500, 0, 10_000,
        "Height of the reservoir above the well bottom, and side of its square fractures. The default is fitted to Case Study 1")
        .AlsoCalled("fracture_height"));
    public static readonly Parameter FractureCount = Like(X.FractureCount, when: Fractured),
        FractureSeparation = Like(X.FractureSeparation, 100, Fractured);
    public static readonly Parameter Porosity = Like(X.Porosity, when: new("by reservoir model 2", ReservoirModel));
    public static readonly Parameter RockConductivity = Like(X.RockConductivity, 2.7, Conduction);
    public static readonly Parameter RockDensity = Like(X.RockDensity, when: Conduction),
        RockHeatCapacity = Like(X.RockHeatCapacity, when: Conduction);
    public static readonly Parameter WaterLoss = Like(X.WaterLoss, 0.02);
    public static readonly Parameter MaxDrawdown = Catalogue.Add("reservoir", Number("max_drawdown", "Maximum Drawdown", Fraction,
        0.21, 0, 1, "Loss of the temperature excess at which the field is reworked"));

    public static readonly Parameter ProductionWells = Like(X.ProductionWells, 1),
        InjectionWells =
            Catalogue.Add("wells", Count("injection_wells", X.InjectionWells.Name, "", 1, 1, 200, "Wells that inject")),
        Flow = Like(X.Flow, 60);
    public static readonly Parameter ProductionDiameter = Like(X.ProductionDiameter, 0.18 / UnitFactors.MetresPerInch),
        InjectionDiameter = Like(X.InjectionDiameter, 0.18 / UnitFactors.MetresPerInch);
    public static readonly Parameter Deviation = Catalogue.Add("wells",
        Number("well_deviation", "Well Deviation", "deg", 0, 0, 80, "Angle from the vertical, which lengthens the wells"));
    public static readonly Parameter InjectionTemperature = Like(X.InjectionTemperature, 40), Ramey = Like(X.Ramey, 0);
    public static readonly Parameter WellboreDrop = Like(X.WellboreDrop, 10, new("when the Ramey wellbore model is off", Ramey));
    public static readonly Parameter Impedance = Catalogue.Add("pumping", Number("impedance", "Reservoir Impedance", "GPa.s/m3",
        0.15, 0, 10_000, "Pressure drop per flow through the reservoir; the same number in MPa s/L"));
    public static readonly Parameter FrictionFactor = Catalogue.Add("pumping", Number(
        "friction_factor", "Friction Factor", "", 0.025, 0, 1, "Darcy's, for both wells. The default is fitted to Case Study 1"));
    public static readonly Parameter PumpEfficiency = Like(X.PumpEfficiency, 0.8);

    public static readonly Parameter EndUse =
        Catalogue.Add("plant", OneOf("end_use", "End-Use Option", 1, "What the project sells",
        new(1, "electricity"), new(2, "heat"), new(31, "topping"), new(41, "bottoming"), new(51, "parallel")));
    private static readonly When Power = new("when the plant makes electricity", EndUse),
        Heat = new("when the plant sells heat", EndUse);
    public static readonly Parameter Utilization = Like(X.Utilization, 0.95),
        AmbientTemperature = Like(X.AmbientTemperature, when: Power);
    public static readonly Parameter Alpha = Catalogue.Add("plant", Number("efficiency_alpha", "Utilization Efficiency Alpha", "",
        40, 1, 1000, "Width, in kelvin, of the rise of the plant's efficiency"), Power);
    public static readonly Parameter Beta = Catalogue.Add("plant", Number("efficiency_beta", "Utilization Efficiency Beta", "",
        400, 100, 1000, "Inlet temperature, in kelvin, at the middle of that rise"), Power);
    public static readonly Parameter ChpFraction = Like(X.ChpFraction, when: new("in parallel cogeneration", EndUse));
    public static readonly Parameter BottomingTemperature =
        Like(X.BottomingTemperature, when: new("in bottoming cogeneration", EndUse));
    public static readonly Parameter ChpCosting = Catalogue.Add("plant", OneOf("chp_costing", "CHP Cost Sharing", 3,
        "Count one product's sales as income, or split the shared costs by the heat that each uses",
        new(1, "heat_as_income"), new(2, "electricity_as_income"), new(3, "shared")), new("in cogeneration", EndUse));

    public static readonly CostItem WellCost = Like(X.WellCost), StimulationCost = Like(X.StimulationCost),
        PlantCost = Like(X.PlantCost);
    public static readonly CostItem GatheringCost = Like(X.GatheringCost), ExplorationCost = Like(X.ExplorationCost);
    public static readonly CostItem WellfieldOm = Like(X.WellfieldOm), PlantOm = Like(X.PlantOm), WaterOm = Like(X.WaterOm);
    public static readonly Parameter ElectricityPrice = Like(X.ElectricityPrice, when: new("when only heat is sold", EndUse));

    public static readonly Parameter Lifetime = Like(X.Lifetime);
    public static readonly Parameter EconomicModel =
        Like(X.EconomicModel with { Choices = [.. X.EconomicModel.Choices.Take(3)], Max = 3 }, 1);
    private static readonly When Bicycle = new("by economic model 3", EconomicModel);
    public static readonly Parameter FixedChargeRate = Like(X.FixedChargeRate, when: new("by economic model 1", EconomicModel));
    public static readonly Parameter DiscountRate = Catalogue.Add(
        "finance", Number("discount_rate", "Discount Rate", "1/yr", 0.07, 0, 1, "Discounts economic model 2, and the NPV"));
    public static readonly Parameter BondShare = Like(X.BondShare, when: Bicycle), BondRate = Like(X.BondRate, when: Bicycle),
        EquityRate = Like(X.EquityRate, when: Bicycle);
    public static readonly Parameter Inflation = Like(X.Inflation, when: Bicycle),
        IncomeTax = Like(X.IncomeTax with { Max = 0.99 }, when: Bicycle);
    public static readonly Parameter RevenueTax = Like(X.RevenueTax with { Max = 0.99 }, when: Bicycle),
        PropertyTax = Like(X.PropertyTax, when: Bicycle);
    public static readonly Parameter ElectricitySale = Sale("electricity", "Electricity", 0.055, Power),
        HeatSale = Sale("heat", "Heat", 0.025, Heat);

    private static Parameter Like(Parameter declared, double? standard = null, When? when = null) =>
        Catalogue.Add(declared.Group, declared with { Default = standard ?? declared.Default }, when);

    private static CostItem Like(CostItem declared) =>
        new(Like(declared.Fixed), Like(declared.Factor, when: new($"when {declared.Fixed.Name} is not given")));

    private static Parameter Sale(string key, string product, double standard, When when) => Catalogue.Add(
        "finance", Number($"{key}_sale_price", $"{product} Sale Price", "$/kWh", standard, 0, 100,
            "For the NPV, and in cogeneration for the income"), when);
}
