using Geotherm.Model;
using Geotherm.Model.Geophires;
using Geotherm.Studies.Execution;

namespace Geotherm.Studies.Formats;

/// <summary>A case in the layout of GEOPHIRES-X's text report, which its client and users' scripts read.</summary>
internal static class CaseReportText
{
    /// <summary>How each of our reports starts. It has no date or duration, so that a case always gives the same bytes.</summary>
    public const string Opening = """
                                       *****************
                                       ***CASE REPORT***
                                       *****************

        Simulation Metadata
        ----------------------
         GEOPHIRES Version: Geotherm
        """;

    private const string LayoutVersion = "3.11.12";

    /// <summary>In order. Each writes nothing for a case that it is not about, so a new kind of case only adds its own.</summary>
    private static readonly Action<CaseSheet>[] Sections =
    [
        SummarySections.Summary,
        SummarySections.Economics,
        FieldSections.Engineering,
        FieldSections.Resource,
        ReservoirSections.Parameters,
        ReservoirSections.Results,
        CostSections.Capital,
        CostSections.Operating,
        SurfaceSection.Write,
        ProductionTables.Power,
        ProductionTables.Energy,
        RevenueTable.Write,
        OwnerCashFlowTable.Write,
        ProductionTables.Pumps,
        ExtendedSections.Royalties,
        ExtendedSections.AddOns,
    ];

    public static bool Covers(CaseResult result) => result.Model is GeophiresModel;

    public static string Of(CaseResult result)
    {
        var sheet = new CaseSheet(result);
        sheet.Line($"{Opening.ReplaceLineEndings("\n")} {Release.Version}, in the layout of GEOPHIRES-X {LayoutVersion}");
        sheet.Line($" Corrections: {(sheet.Value(GeophiresParameters.Corrections) == 1 ? "on" : "off")}");
        if (SingleLoopSections.Covers(sheet))
        {
            SingleLoopSections.Write(sheet);
        }
        else if (result.Status == Status.Ok)
        {
            Array.ForEach(StorageSections.Covers(sheet) ? [StorageSections.Write] : Sections, write => write(sheet));
        }
        else
        {
            sheet.Line($" No feasible result: {result.Reason}.");
        }

        // A reader takes the first empty line for the end of a table.
        sheet.Line("");
        return sheet.ToString();
    }
}
