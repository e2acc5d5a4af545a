using Geotherm.Model.Geophires;

namespace Geotherm.Studies.Formats;

/// <summary>The yearly tables of power and energy. The client names their columns from the headings, units included.</summary>
internal static class ProductionTables
{
    private const string Profile = "HEATING, COOLING AND/OR ELECTRICITY PRODUCTION PROFILE";

    /// <summary>The state at the start of each year.</summary>
    public static void Power(CaseSheet sheet)
    {
        var (electric, thermal) = sheet.HeatUse == HeatUse.Direct ? ("MW", "MW") : ("MWe", "MWt");
        TextColumn.Write(sheet, Profile,
        [
            Years(sheet, first: sheet.MakesHeat ? 0 : 1),
            Sampled(sheet, "THERMAL/DRAWDOWN", "thermal_drawdown", ""),
            Sampled(sheet, "GEOFLUID/TEMPERATURE", "production_temperature", sheet.MakesHeat ? "deg C" : "degC", 2),
            Sampled(sheet, "PUMP/POWER", "pumping_power", electric),
            Sampled(sheet, "NET/POWER", "net_power", electric),
            Sampled(sheet, sheet.HeatUse == HeatUse.District ? "GEOTHERMAL/HEAT OUTPUT" : "NET/HEAT", "heat_output", thermal),
            Sampled(sheet, "HEAT PUMP/ELECTRICITY USE", "heat_pump_power", electric),
            Sampled(sheet, "NET/COOLING", "cooling_output", thermal),
            Sampled(sheet, "FIRST LAW/EFFICIENCY", "conversion_efficiency", "%"),
        ]);
    }

    public static void Energy(CaseSheet sheet)
    {
        TextColumn? Gwh(string heading, string key, int decimals = 1) => sheet.Column(heading, key, "GWh/year", decimals);

        TextColumn?[] energies = sheet.HeatUse switch
        {
            HeatUse.Chiller => [Gwh("COOLING/PROVIDED", "annual_cooling"), Gwh("HEAT/EXTRACTED", "heat_taken")],
            HeatUse.HeatPump =>
            [
                Gwh("HEATING/PROVIDED", "heat_provided"), Gwh("RESERVOIR HEAT/EXTRACTED", "heat_taken"),
                Gwh("HEAT PUMP/ELECTRICITY USE", "annual_heat_pump_electricity", 2),
            ],
            HeatUse.District =>
            [
                Gwh("GEOTHERMAL/HEATING PROVIDED", "heat_provided"), Gwh("PEAKING BOILER/HEATING PROVIDED", "annual_boiler_heat"),
                Gwh("RESERVOIR HEAT/EXTRACTED", "heat_taken", 2),
            ],
            _ =>
            [
                Gwh("HEAT/PROVIDED", "heat_provided"), Gwh("ELECTRICITY/PROVIDED", "electricity_provided"),
                Gwh("HEAT/EXTRACTED", "heat_taken", sheet.MakesPower && sheet.MakesHeat ? 2 : 1),
            ],
        };
        TextColumn.Write(sheet, $"ANNUAL {Profile}",
        [
            Years(sheet, first: 1),
            .. energies,
            sheet.Column("RESERVOIR/HEAT CONTENT", "heat_left", "10^15 J", 2),
            sheet.Column("PERCENTAGE OF/TOTAL HEAT MINED", "heat_mined", "%", 2),
        ]);
    }

    /// <summary>Only an overpressured reservoir has the two kinds of pump apart.</summary>
    public static void Pumps(CaseSheet sheet)
    {
        if (Sampled(sheet, "PROD PUMP/POWER", "production_pumping_power", "MW") is { } production)
        {
            TextColumn.Write(sheet, "RESERVOIR POWER REQUIRED PROFILES",
            [
                Years(sheet, first: 1),
                production,
                Sampled(sheet, "INJECT PUMP/POWER", "injection_pumping_power", "MW"),
                Sampled(sheet, "TOTAL PUMP/POWER", "pumping_power", "MW"),
            ]);
        }
    }

    private static TextColumn Years(CaseSheet sheet, int first) =>
        TextColumn.Years("YEAR", first, sheet.Code(GeophiresParameters.Lifetime));

    private static TextColumn? Sampled(CaseSheet sheet, string heading, string key, string unit, int decimals = 4) =>
        sheet.Column(heading, key, unit, decimals, stride: sheet.Code(GeophiresParameters.StepsPerYear));
}
