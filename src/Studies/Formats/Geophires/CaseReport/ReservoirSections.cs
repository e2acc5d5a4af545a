using Geotherm.Model.Geophires;
using static Geotherm.Model.Geophires.ReservoirModels;

namespace Geotherm.Studies.Formats;

/// <summary>The sections on the reservoir: what it is, and what it gives.</summary>
internal static class ReservoirSections
{
    private static readonly string[] Models =
    [
        "Simple cylindrical", "Multiple Parallel Fractures", "1-D Linear Heat Sweep", "Single Fracture m/A Thermal Drawdown",
        "Annual Percentage Thermal Drawdown", "User-Provided Temperature Profile", "TOUGH2 Simulator",
    ];

    private static readonly string[] Shapes =
        ["Circular fracture with known area", "Circular fracture with known diameter", "Square", "Rectangular"];

    private static readonly string[] PressureDrops =
        ["Injection Well", "Reservoir", "Production Well", "Buoyancy", "Injection Well Pump", "Production Well Pump"];

    public static void Parameters(CaseSheet sheet)
    {
        // To a reader of the report, a simulator's profile is one that the user provides.
        var kind = CaseKinds.Of(sheet.Result.Inputs);
        int model = kind != CaseKind.OpenLoop ? -1
            : sheet.Result.Inputs.Simulator is { ReplacesReservoir: true } ? UserProfile
            : sheet.Code(GeophiresParameters.ReservoirModel);
        string name = kind == CaseKind.OpenLoop ? Models.ElementAtOrDefault(model) ?? $"Type {model}"
            : kind == CaseKind.SlenderBody ? "Slender-Body Closed-Loop" : "Analytical Multilateral Closed-Loop";
        sheet.Section("RESERVOIR PARAMETERS");
        sheet.Remark($"Reservoir Model = {name} Model" + (model == ParallelFractures ? " (Gringarten)" : ""));
        if (model == OneFracture)
        {
            double flux = sheet.Value(GeophiresParameters.Drawdown).GetValueOrDefault();
            sheet.Number("m/A Drawdown Parameter", flux, "kg/s/m**2", Math.Max(5, CaseSheet.DecimalsFor(flux, 1)));
        }
        else if (model == LinearDrawdown)
        {
            sheet.Number("Annual Thermal Drawdown", 100 * sheet.Value(GeophiresParameters.Drawdown), "%/year", 3);
        }

        sheet.Figure("Bottom-hole temperature");
        if (model is ParallelFractures or HeatSweep)
        {
            Fractures(sheet);
        }

        Volume(sheet);
        Pressures(sheet);
        sheet.Used("Reservoir density", GeophiresParameters.RockDensity, "kg/m**3");
        sheet.Used("Reservoir thermal conductivity", GeophiresParameters.RockConductivity, "W/m/K");
        sheet.Used("Reservoir heat capacity", GeophiresParameters.RockHeatCapacity, "J/kg/K");
        sheet.Number("Reservoir porosity", 100 * sheet.Result.UsedValue(GeophiresParameters.Porosity), "");
    }

    public static void Results(CaseSheet sheet)
    {
        sheet.Section("RESERVOIR SIMULATION RESULTS");
        sheet.Course("Production Temperature", 1);
        sheet.Figure("Average Reservoir Heat Extraction");
        if (sheet.Code(GeophiresParameters.ReservoirModel) == SlenderBody)
        {
            sheet.Remark("Production Wellbore Heat Transmission Model = Slender-Body Theory");
        }
        else if (sheet.Value(GeophiresParameters.Ramey) == 1)
        {
            sheet.Remark("Production Wellbore Heat Transmission Model = Ramey Model");
            sheet.Figure("Average Production Well Temperature Drop", 1);
        }
        else
        {
            sheet.Figure("Wellbore Heat Transmission Model = Constant Temperature Drop", ReportEntries.WellCooling, 1);
        }

        sheet.Figure("Total Average Pressure Drop", 1);
        foreach (string part in PressureDrops)
        {
            sheet.Figure($"Average {part} Pressure Drop", 1);
        }
    }

    private static void Fractures(CaseSheet sheet)
    {
        int shape = sheet.Code(GeophiresParameters.FractureShape);
        sheet.Remark($"Fracture model = {Shapes[shape - 1]}");
        sheet.Figure($"Well separation: fracture {(shape <= 2 ? "diameter" : "height")}", CaseReportEntries.FractureHeight);
        sheet.Used("Fracture width", GeophiresParameters.FractureWidth, "meter");
        sheet.Figure("Fracture area", CaseReportEntries.FractureArea);
    }

    private static void Volume(CaseSheet sheet)
    {
        double? option = sheet.Result.UsedValue(GeophiresParameters.VolumeOption);
        if (option is 1 or 2)
        {
            sheet.Remark(option == 1
                ? "Reservoir volume calculated with fracture separation and number of fractures as input"
                : "Number of fractures calculated with reservoir volume and fracture separation as input");
            sheet.Figure("Number of fractures", CaseReportEntries.FractureCount, 0);
            sheet.Figure("Fracture separation", CaseReportEntries.FractureSeparation);
        }
        else if (option == 4)
        {
            sheet.Remark("Reservoir volume provided as input");
        }

        sheet.Figure("Reservoir volume", 0);
    }

    private static void Pressures(CaseSheet sheet)
    {
        sheet.Used("Reservoir impedance", GeophiresParameters.Impedance, "GPa.s/m**3", 4);
        bool isOverpressured = sheet.Result.UsedValue(OverpressureEntries.Percentage) is not null;
        sheet.Figure(isOverpressured ? "Average reservoir pressure" : "Reservoir hydrostatic pressure");
        sheet.Figures("Plant outlet pressure", "Production wellhead pressure");
        sheet.Used("Productivity Index", GeophiresParameters.ProductivityIndex, "kg/sec/bar");
        sheet.Used("Injectivity Index", GeophiresParameters.InjectivityIndex, "kg/sec/bar");
    }
}
