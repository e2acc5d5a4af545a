using Geotherm.Model.Geophires;

namespace Geotherm.Studies.Formats;

/// <summary>The sections on the wells and on the rock that they pass through.</summary>
internal static class FieldSections
{
    private static readonly string[] Cycles = ["Subcritical ORC", "Supercritical ORC", "Single-Flash", "Double-Flash"];

    public static void Engineering(CaseSheet sheet)
    {
        sheet.Section("ENGINEERING PARAMETERS");
        WellCounts(sheet, "Number of Production Wells", "Number of Injection Wells");
        sheet.Figure("Well depth", 1);
        sheet.Number("Water loss rate", 100 * sheet.Value(GeophiresParameters.WaterLoss), "%", 1);
        sheet.Number("Pump efficiency", 100 * sheet.Value(GeophiresParameters.PumpEfficiency), "%", 1);
        sheet.Figure("Injection temperature", CaseReportEntries.ReturnTemperature, 1);
        if (sheet.Code(GeophiresParameters.ReservoirModel) != ReservoirModels.SlenderBody)
        {
            bool byRamey = sheet.Value(GeophiresParameters.Ramey) == 1;
            sheet.Remark(byRamey
                ? "Production Wellbore heat transmission calculated with Ramey's model"
                : "User-provided production well temperature drop");
            sheet.Figure($"{(byRamey ? "Average" : "Constant")} production well temperature drop", ReportEntries.WellCooling, 1);
        }

        sheet.Used("Flowrate per production well", GeophiresParameters.Flow, "kg/sec", 1);
        sheet.Used("Injection well casing ID", GeophiresParameters.InjectionDiameter, "in", 3);
        sheet.Used("Production well casing ID", GeophiresParameters.ProductionDiameter, "in", 3);
        sheet.Figure("Number of times redrilling", 0);
        if (sheet.MakesPower)
        {
            sheet.Text("Power plant type", Cycles[sheet.Code(GeophiresParameters.PlantType) - 1]);
        }
    }

    public static void Resource(CaseSheet sheet)
    {
        sheet.Section("RESOURCE CHARACTERISTICS");
        sheet.Number("Maximum reservoir temperature", sheet.Value(GeophiresParameters.MaxTemperature), "degC", 1);
        sheet.Number("Number of segments", Segments(sheet), "", 0);
        Gradients(sheet);
    }

    public static void WellCounts(CaseSheet sheet, string producers, string injectors)
    {
        sheet.Figure(producers, CaseReportEntries.Producers, 0);
        sheet.Figure(injectors, CaseReportEntries.Injectors, 0);
    }

    public static void Gradients(CaseSheet sheet)
    {
        int segments = Segments(sheet);
        for (int i = 0; i < segments; i++)
        {
            string segment = segments == 1 ? "" : $"Segment {i + 1}   ";
            Brief(sheet, $"{segment}Geothermal gradient", sheet.Value(GeophiresParameters.Gradients[i]).GetValueOrDefault(),
                "degC/km", 0);
            if (i < segments - 1)
            {
                Brief(sheet, $"{segment}Thickness", sheet.Value(GeophiresParameters.Thicknesses[i]).GetValueOrDefault(),
                    "kilometer", 1);
            }
        }
    }

    private static int Segments(CaseSheet sheet) => (int)(sheet.Result.UsedValue(GeophiresParameters.Segments) ?? 1);

    /// <summary>Four significant digits, without trailing zeros.</summary>
    private static void Brief(CaseSheet sheet, string label, double value, string unit, int leastDecimals)
    {
        int most = CaseSheet.DecimalsFor(value, 4);
        int zeros = CaseSheet.Fixed(value, most).Reverse().TakeWhile(digit => digit == '0').Count();
        sheet.Number(label, value, unit, Math.Max(leastDecimals, most - zeros));
    }
}
