using System.CommandLine;
using Geotherm.Cli.Options;
using Geotherm.Model;
using Geotherm.Reports.CaseReport;
using Geotherm.Reports.Output;
using Geotherm.Reports.Runs;
using Geotherm.Studies;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Runs;

namespace Geotherm.Cli;

/// <summary>The part of a command that evaluates cases side by side, and prints them.</summary>
/// <param name="study">The command's options about the study.</param>
/// <param name="output">Those about its results.</param>
/// <param name="caseReport">Where GEOPHIRES-X's text report is wanted, if it is.</param>
internal sealed class SimulationRunner(StudyOptions study, OutputOptions output, string? caseReport = null)
{
    public const string CaseReportFlag = "--case-report";

    private const string StandardOut = "-";

    private bool PrintsCaseReport => caseReport == StandardOut;

    /// <summary>Returns the exit status.</summary>
    public int Run(ParseResult parsed, Terminal terminal, RunPlan plan)
    {
        bool asJson = output.AsJson(parsed);
        if (WhyNoCaseReport(plan.Typed.Arguments.Count, asJson) is { } obstacle)
        {
            terminal.Refuse(
                new InputException(BadArgument, new Location(CaseReportFlag), obstacle), Invocation.Simulate, plan.Typed.File,
                asJson);
            return Exit.BadInput;
        }

        return terminal.FinishingFiles(screen => SimulateAll(parsed, screen, plan, asJson));
    }

    private int SimulateAll(ParseResult parsed, Terminal terminal, RunPlan plan, bool asJson)
    {
        var target = output.WantsFolder(parsed, PrintsCaseReport) ? new RunTarget(output.FolderOf(parsed)) : null;
        var printer = new Printer(PrintsCaseReport ? terminal with { Out = TextWriter.Null } : terminal, asJson);
        using var run = new SimulationRun(plan, target, printer, terminal.Cancellation);
        foreach (string? file in run.Files)
        {
            try
            {
                study.RunOptionsOf(parsed, terminal);
                StudyOptions.RequireCase(plan);
                WriteCaseReport(run.Add(file, RequireCaseReport), terminal);
                run.Present(isShown: !PrintsCaseReport && (asJson || run.Files.Length == 1));
            }
            catch (InputException fault)
            {
                terminal.Refuse(fault, Invocation.Simulate, file, asJson);
            }
        }

        run.Finish(asJson ? null : comparison => TerminalReport.Write(terminal.Out, comparison));
        return run.Results.Count < run.Files.Length
            ? Exit.BadInput
            : Exit.Of(run.Results.Find(result => result.Status != Status.Ok)?.Status ?? Status.Ok);
    }

    private string? WhyNoCaseReport(int cases, bool asJson) => caseReport switch
    {
        null => null,
        _ when cases > 1 =>
            $"a report holds one case, not {cases}. Without the flag, the run folder has a {CaseReportFile.Name} for each.",
        StandardOut => asJson ? "the report and --json cannot both be printed. Name a file for the report." : null,
        var path => CaseReportFile.WhyNotAt(path),
    };

    private void RequireCaseReport(CaseResult result)
    {
        if (caseReport is not null && !CaseReportText.Covers(result))
        {
            throw result.Fault(
                BadArgument, new(CaseReportFlag), $"only the geophires model has this report, not {result.Model.Name}.");
        }
    }

    private void WriteCaseReport(CaseResult result, Terminal terminal)
    {
        if (PrintsCaseReport)
        {
            terminal.Out.Write(CaseReportText.Of(result));
        }
        else if (caseReport is not null)
        {
            CaseReportFile.Write(caseReport, result);
        }
    }
}
