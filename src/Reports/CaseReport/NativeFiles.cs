using Geotherm.Model;
using Geotherm.Reports.Content;
using Geotherm.Studies;
using Geotherm.Studies.Formats;

namespace Geotherm.Reports.CaseReport;

/// <summary>The files of a result in the formats of GEOPHIRES-X, for scripts that read them. No view names these.</summary>
internal static class NativeFiles
{
    public static IReadOnlyList<Attachment> Of(AnalysisResult result) => result switch
    {
        CaseResult simulated when CaseReportText.Covers(simulated) => [CaseReportFile.AttachmentOf(simulated)],
        OptimizationResult { Best: { } best, Problem.Objectives.Count: 1 } when GeophiresFile.CanHold(best.Inputs) =>
            [new Attachment("best.txt", GeophiresFile.Write(best.PlainInputs))],
        MonteCarloResult { Status: Status.Ok, WantsGeophiresResult: true } sampled => GeophiresResultFile.Of(sampled),
        _ => [],
    };
}
