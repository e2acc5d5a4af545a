using Geotherm.Model;
using Geotherm.Model.Geophires;
using Geotherm.Model.Geophires.ClosedLoop;
using Geotherm.Model.Geophires.SingleLoop;

namespace Geotherm.Studies.Formats;

/// <summary>The short report that takes the place of all other sections for a single closed loop.</summary>
internal static class SingleLoopSections
{
    private const int Quarters = 4;

    // GEOPHIRES' rounding, with which the levelized cost was computed.
    private const double MwhPerMmbtu = 0.2931;

    public static bool Covers(CaseSheet sheet) => sheet.Has(SingleLoopEntries.OutletPressure);

    public static void Write(CaseSheet sheet)
    {
        sheet.Line(" Outlet temperature and pressure: computed, not looked up in the table of GEOPHIRES-X");
        sheet.Section("AGS/CLGS STYLE OUTPUT");
        Configuration(sheet);
        Results(sheet);
        Profile(sheet);
    }

    private static void Configuration(CaseSheet sheet)
    {
        sheet.Line("### Configuration ###");
        sheet.Remark($"End-Use: {(sheet.MakesPower ? "Electricity" : "Direct-Use Heat")}");
        sheet.Remark($"Fluid: {(sheet.Code(LoopEntries.Fluid) == LoopEntries.Water ? "water" : "sCO2")}");
        sheet.Remark($"Design: {(sheet.Code(LateralEntries.Geometry) == LateralEntries.Coaxial ? "coaxial" : "utube")}");
        sheet.Used("Flow rate", GeophiresParameters.Flow, "kg/sec", 1);
        sheet.Used("Lateral Length", LateralEntries.Length, "meter", 0);
        sheet.Used("Vertical Depth", CylinderEntries.InputDepth, "kilometer");
        sheet.Used("Geothermal Gradient", GeophiresParameters.Gradients[0], "degC/km", 4);
        sheet.Used("Wellbore Diameter", GeophiresParameters.ProductionDiameter, "in", 4);
        sheet.Used("Injection Temperature", GeophiresParameters.InjectionTemperature, "degC", 1);
        sheet.Used("Thermal Conductivity", GeophiresParameters.RockConductivity, "W/m/K");
    }

    /// <summary>GEOPHIRES-X prints the first year's energy in MWh too, but labels it kWh.</summary>
    private static void Results(CaseSheet sheet)
    {
        var result = sheet.Result;
        sheet.Line(" ### Reservoir Simulation Results ###");
        sheet.Figure("Average Production Temperature", GeophiresOutputs.ProductionTemperature, 1);
        sheet.Number("Average Production Pressure", result[SingleLoopEntries.OutletPressure] / 100, "bar", 1);
        sheet.Number("Average Heat Production", 1000 * result[ReportEntries.HeatExtracted], "kW", 1);
        sheet.Number("First Year Heat Production", 1000 * result[SingleLoopEntries.FirstHeat], "MWh", 1);
        sheet.Number("Average Net Electricity Production", 1000 * result[GeophiresOutputs.NetPower], "kW", 1);
        sheet.Number("First Year Electricity Production", 1000 * result[SingleLoopEntries.FirstElectricity], "MWh", 1);
        sheet.Line(" ### Cost Results ###");
        sheet.Figure("Total CAPEX", GeophiresOutputs.CapitalCost, 1);
        sheet.Figure("Drilling Cost", GeophiresOutputs.WellCost, 1);
        sheet.Figure("Surface Plant Cost", GeophiresOutputs.PlantCost, 1);
        sheet.OtherCosts(CostKind.Capital);
        sheet.Number("OPEX", 1000 * result[GeophiresOutputs.OmCost], "KUSD/yr", 1);
        sheet.OtherCosts(CostKind.Operating);
        sheet.Number("LCOE", 10 * result[GeophiresOutputs.Lcoe], "USD/MWh", 1);
        sheet.Number("LCOH", result[GeophiresOutputs.Lcoh] / MwhPerMmbtu, "USD/MWh", 1);
    }

    /// <summary>The state at the start of each year, where GEOPHIRES-X mixes quarters with years and kWh with MW.</summary>
    private static void Profile(CaseSheet sheet)
    {
        IEnumerable<double> Yearly(string key) => sheet.Series(key)!.Values.Where((_, point) => point % Quarters == 0);

        double startC = Yearly(GeophiresOutputs.ProductionTemperature.Key).First();
        TextColumn.Write(sheet, "POWER GENERATION PROFILE",
        [
            TextColumn.Years("YEAR", sheet.MakesPower ? 1 : 0, sheet.Code(GeophiresParameters.Lifetime)),
            new("THERMAL/DRAWDOWN", "", Yearly(GeophiresOutputs.ProductionTemperature.Key).Select(each => each / startC), 4),
            sheet.Column("GEOFLUID/TEMPERATURE", GeophiresOutputs.ProductionTemperature.Key, sheet.MakesPower ? "degC" : "deg C",
                2, Quarters),
            sheet.Column("PUMP/POWER", GeophiresOutputs.PumpingPower.Key, "MW", 4, Quarters),
            sheet.Column("NET/POWER", GeophiresOutputs.NetPower.Key, "MW", 4, Quarters),
            sheet.Column("NET/HEAT", GeophiresOutputs.HeatOutput.Key, "MW", 4, Quarters),
            sheet.MakesPower
                ? new("FIRST LAW/EFFICIENCY", "%",
                    Yearly(GeophiresOutputs.NetPower.Key).Zip(Yearly(ReportEntries.HeatExtracted.Key),
                        (net, heat) => 100 * net / heat), 4)
                : null,
        ]);
    }
}
