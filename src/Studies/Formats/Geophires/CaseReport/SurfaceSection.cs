using Geotherm.Model.Geophires;

namespace Geotherm.Studies.Formats;

/// <summary>The section on what the plant makes.</summary>
internal static class SurfaceSection
{
    public static void Write(CaseSheet sheet)
    {
        sheet.Section("SURFACE EQUIPMENT SIMULATION RESULTS");
        sheet.Figure("Initial geofluid availability");
        sheet.Course("Total Electricity Generation");
        sheet.Course("Net Electricity Generation");
        sheet.Figures("Average Annual Total Electricity Generation", "Average Annual Net Electricity Generation");
        sheet.FigureUnlessZero("Initial pumping power/net installed power");
        sheet.Course("Net Heat Production");
        sheet.Figure("Average Annual Heat Production");
        sheet.Figure("Average Annual Heat Pump Electricity Use", unit: "GWh/year");
        sheet.Course("Cooling Production");
        sheet.Figure("Average Annual Cooling Production", unit: "GWh/year");
        sheet.Figure("Annual District Heating Demand", unit: "GWh/year");
        sheet.Course("Daily District Heating Demand", hasInitial: false);
        sheet.Course("Geothermal Heating Production", hasInitial: false);
        sheet.Course("Peaking Boiler Heat Production", hasInitial: false);
        sheet.Figure("Average Pumping Power");
        if (sheet.Result[CaseReportEntries.Efficiency] > 0)
        {
            sheet.Figure("Heat to Power Conversion Efficiency");
        }
    }
}
