using Geotherm.Model.Costs;
using Geotherm.Model.Geophires;
using static Geotherm.Model.NewParameter;

namespace Geotherm.Model.GeophiresV1;

/// <summary>
/// The inputs of GEOPHIRES v1.0. Most are GEOPHIRES-X's declarations with another default: together the defaults are the
/// electricity case of the paper's Case Study 1.
/// </summary>
internal static class V1Parameters
{
    public static readonly Catalogue Catalogue = new();

    public static readonly Parameter Depth = Like(GeophiresParameters.Depth, byDefault: 5),
        SurfaceTemperature = Like(GeophiresParameters.SurfaceTemperature),
        Segments = Like(GeophiresParameters.Segments);
    private static readonly When Layered = new("with enough segments", Segments);
    public static readonly Parameter[] Gradients = [
        Like(GeophiresParameters.Gradients[0], byDefault: 40),
        .. GeophiresParameters.Gradients[1..].Select(gradient => Like(gradient, when: Layered))];
    public static readonly Parameter[] Thicknesses =
        [.. GeophiresParameters.Thicknesses[..3].Select(thickness => Like(thickness, byDefault: 2, Layered))];

    public static readonly Parameter ReservoirModel = Catalogue.Add("reservoir", OneOf(
        "reservoir_model", "Reservoir Model", byDefault: 4, "How the reservoir cools", new(1, "parallel_fractures"),
        new(2, "heat_sweep"), new(3, "single_fracture"), new(4, "percentage_drawdown")));
    private static readonly When Fractured = new("by reservoir models 1 and 2", ReservoirModel);
    private static readonly When Conduction = new("by reservoir models 1 to 3 and the Ramey wellbore model", ReservoirModel);
    public static readonly Parameter Drawdown = Catalogue.Add(
        "reservoir",
        Number("drawdown_rate", "Drawdown Parameter", "1/yr", byDefault: 0.015, limits: new(0, 0.2),
            "Share of the remaining temperature excess that is lost each year"),
        new("by reservoir model 4", ReservoirModel));
    public static readonly Parameter FlowPerArea = Catalogue.Add(
        "reservoir",
        Number("flow_per_fracture_area", "Flow per Fracture Area", "kg/s/m2", byDefault: 5e-5, limits: new(0, 0.2),
            "The m/A drawdown parameter"),
        new("by reservoir model 3", ReservoirModel));
    public static readonly Parameter WellSeparation = Catalogue.Add("reservoir", Number(
        "well_separation", "Well Separation", "m", byDefault: 500, limits: new(0, 10_000),
        "Height of the reservoir above the well bottom, and side of its square fractures. The default is fitted to Case Study 1")
        .AlsoCalled("fracture_height"));
    public static readonly Parameter FractureCount = Like(GeophiresParameters.FractureCount, when: Fractured),
        FractureSeparation = Like(GeophiresParameters.FractureSeparation, byDefault: 100, Fractured);
    public static readonly Parameter Porosity =
        Like(GeophiresParameters.Porosity, when: new("by reservoir model 2", ReservoirModel));
    public static readonly Parameter RockConductivity = Like(GeophiresParameters.RockConductivity, byDefault: 2.7, Conduction);
    public static readonly Parameter RockDensity = Like(GeophiresParameters.RockDensity, when: Conduction),
        RockHeatCapacity = Like(GeophiresParameters.RockHeatCapacity, when: Conduction);
    public static readonly Parameter WaterLoss = Like(GeophiresParameters.WaterLoss, byDefault: 0.02);
    public static readonly Parameter MaxDrawdown = Catalogue.Add("reservoir", Number(
        "max_drawdown", "Maximum Drawdown", Fraction, byDefault: 0.21, limits: new(0, 1),
        "Loss of the temperature excess at which the field is reworked"));

    public static readonly Parameter ProductionWells = Like(GeophiresParameters.ProductionWells, byDefault: 1),
        InjectionWells = Catalogue.Add("wells", Count(
            "injection_wells", GeophiresParameters.InjectionWells.Name, "", byDefault: 1, limits: new(1, 200),
            "Wells that inject")),
        Flow = Like(GeophiresParameters.Flow, byDefault: 60);
    public static readonly Parameter ProductionDiameter =
        Like(GeophiresParameters.ProductionDiameter, byDefault: 0.18 / UnitFactors.MetresPerInch),
        InjectionDiameter = Like(GeophiresParameters.InjectionDiameter, byDefault: 0.18 / UnitFactors.MetresPerInch);
    public static readonly Parameter Deviation = Catalogue.Add("wells", Number(
        "well_deviation", "Well Deviation", "deg", byDefault: 0, limits: new(0, 80),
        "Angle from the vertical, which lengthens the wells"));
    public static readonly Parameter InjectionTemperature = Like(GeophiresParameters.InjectionTemperature, byDefault: 40),
        Ramey = Like(GeophiresParameters.Ramey, byDefault: 0);
    public static readonly Parameter WellboreDrop =
        Like(GeophiresParameters.WellboreDrop, byDefault: 10, new("when the Ramey wellbore model is off", Ramey));
    public static readonly Parameter Impedance = Catalogue.Add("pumping", Number(
        "impedance", "Reservoir Impedance", "GPa.s/m3", byDefault: 0.15, limits: new(0, 10_000),
        "Pressure drop per flow through the reservoir; the same number in MPa s/L"));
    public static readonly Parameter FrictionFactor = Catalogue.Add("pumping", Number(
        "friction_factor", "Friction Factor", "", byDefault: 0.025, limits: new(0, 1),
        "Darcy's, for both wells. The default is fitted to Case Study 1"));
    public static readonly Parameter PumpEfficiency = Like(GeophiresParameters.PumpEfficiency, byDefault: 0.8);

    public static readonly Parameter EndUse = Catalogue.Add("plant", OneOf(
        "end_use", "End-Use Option", byDefault: 1, "What the project sells", new(1, "electricity"), new(2, "heat"),
        new(31, "topping"), new(41, "bottoming"), new(51, "parallel")));
    private static readonly When Power = new("when the plant makes electricity", EndUse),
        Heat = new("when the plant sells heat", EndUse);
    public static readonly Parameter Utilization = Like(GeophiresParameters.Utilization, byDefault: 0.95),
        AmbientTemperature = Like(GeophiresParameters.AmbientTemperature, when: Power);
    public static readonly Parameter Alpha = Catalogue.Add(
        "plant",
        Number("efficiency_alpha", "Utilization Efficiency Alpha", "", byDefault: 40, limits: new(1, 1000),
            "Width, in kelvin, of the rise of the plant's efficiency"),
        Power);
    public static readonly Parameter Beta = Catalogue.Add(
        "plant",
        Number("efficiency_beta", "Utilization Efficiency Beta", "", byDefault: 400, limits: new(100, 1000),
            "Inlet temperature, in kelvin, at the middle of that rise"),
        Power);
    public static readonly Parameter ChpFraction =
        Like(GeophiresParameters.ChpFraction, when: new("in parallel cogeneration", EndUse));
    public static readonly Parameter BottomingTemperature =
        Like(GeophiresParameters.BottomingTemperature, when: new("in bottoming cogeneration", EndUse));
    public static readonly Parameter ChpCosting = Catalogue.Add(
        "plant",
        OneOf("chp_costing", "CHP Cost Sharing", byDefault: 3,
            "Count one product's sales as income, or split the shared costs by the heat that each uses", new(1, "heat_as_income"),
            new(2, "electricity_as_income"), new(3, "shared")),
        new("in cogeneration", EndUse));

    public static readonly AdjustableCost WellCost = Like(GeophiresParameters.WellCost),
        StimulationCost = Like(GeophiresParameters.StimulationCost),
        PlantCost = Like(GeophiresParameters.PlantCost);
    public static readonly AdjustableCost GatheringCost = Like(GeophiresParameters.GatheringCost),
        ExplorationCost = Like(GeophiresParameters.ExplorationCost);
    public static readonly AdjustableCost WellfieldOm = Like(GeophiresParameters.WellfieldOm),
        PlantOm = Like(GeophiresParameters.PlantOm),
        WaterOm = Like(GeophiresParameters.WaterOm);
    public static readonly Parameter ElectricityPrice =
        Like(GeophiresParameters.ElectricityPrice, when: new("when only heat is sold", EndUse));

    public static readonly Parameter Lifetime = Like(GeophiresParameters.Lifetime);
    public static readonly Parameter EconomicModel = Like(
        GeophiresParameters.EconomicModel with { Choices = [.. GeophiresParameters.EconomicModel.Choices.Take(3)], Max = 3 },
        byDefault: 1);
    private static readonly When Bicycle = new("by economic model 3", EconomicModel);
    public static readonly Parameter FixedChargeRate =
        Like(GeophiresParameters.FixedChargeRate, when: new("by economic model 1", EconomicModel));
    public static readonly Parameter DiscountRate = Catalogue.Add("finance", Number(
        "discount_rate", "Discount Rate", "1/yr", byDefault: 0.07, limits: new(0, 1), "Discounts economic model 2, and the NPV"));
    public static readonly Parameter BondShare = Like(GeophiresParameters.BondShare, when: Bicycle),
        BondRate = Like(GeophiresParameters.BondRate, when: Bicycle),
        EquityRate = Like(GeophiresParameters.EquityRate, when: Bicycle);
    public static readonly Parameter Inflation = Like(GeophiresParameters.Inflation, when: Bicycle),
        IncomeTax = Like(GeophiresParameters.IncomeTax with { Max = 0.99 }, when: Bicycle);
    public static readonly Parameter RevenueTax = Like(GeophiresParameters.RevenueTax with { Max = 0.99 }, when: Bicycle),
        PropertyTax = Like(GeophiresParameters.PropertyTax, when: Bicycle);
    public static readonly Parameter ElectricitySale = Sale("electricity", "Electricity", byDefault: 0.055, Power),
        HeatSale = Sale("heat", "Heat", byDefault: 0.025, Heat);

    private static Parameter Like(Parameter declared, double? byDefault = null, When? when = null) =>
        Catalogue.Add(declared.Group, declared with { Default = byDefault ?? declared.Default }, when);

    private static AdjustableCost Like(AdjustableCost declared) =>
        new(Like(declared.Fixed), Like(declared.Factor, when: new($"when {declared.Fixed.Name} is not given")));

    private static Parameter Sale(string key, string product, double byDefault, When when) => Catalogue.Add(
        "finance",
        Number($"{key}_sale_price", $"{product} Sale Price", "$/kWh", byDefault, limits: new(0, 100),
            "For the NPV, and in cogeneration for the income"),
        when);
}
