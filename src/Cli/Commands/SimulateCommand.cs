using System.CommandLine;
using Geotherm.Model;
using Geotherm.Reports.CaseReport;
using Geotherm.Reports.Output;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Formats;

namespace Geotherm.Cli.Commands;

internal sealed class SimulateCommand : StudyCommand
{
    private const string StandardOut = "-";

    private readonly Argument<string[]> _files;
    private readonly Option<string> _caseReport;

    public SimulateCommand()
        : base("simulate", "Evaluate one case, or several side by side.", "studies/egs.txt --set \"depth=11000 ft\"")
    {
        _files = Positional<string[]>("FILE", FileHelp, ArgumentArity.ZeroOrMore);
        _caseReport = Text("--case-report", "FILE", "Also write GEOPHIRES-X's text case report to this file; - prints only it");
    }

    public override int Run(ParseResult parsed, Terminal terminal) =>
        terminal.FinishingFiles(printer => SimulateAll(parsed, printer));

    protected override bool WantsFolder(ParseResult parsed) =>
        PrintsCaseReport(parsed) ? NamesFolder(parsed) : base.WantsFolder(parsed);

    private int SimulateAll(ParseResult parsed, Terminal terminal)
    {
        string?[] files = parsed.GetValue(_files) is { Length: > 0 } named ? [.. named] : [null];
        bool asJson = parsed.GetValue(Json);
        if (WhyNoCaseReport(parsed, files.Length) is { } obstacle)
        {
            terminal.Refuse(new InputException(BadArgument, new Location(_caseReport.Name), obstacle), Name, files[0], asJson);
            return Exit.BadInput;
        }

        var results = new List<CaseResult>();
        var studies = new List<Study>();
        using var watching = WatchFiles(parsed);
        RunWriter? writer = null;
        try
        {
            // One bad file does not stop the others.
            foreach (string? file in files)
            {
                if (Simulate(parsed, terminal, file) is not var (study, result))
                {
                    continue;
                }

                results.Add(result);
                studies.Add(study);
                writer ??= WantsFolder(parsed)
                    ? new(RunFolder.Create(FolderOf(parsed), FolderStem(study)), terminal.Cancellation)
                    : null;
                string? subfolder = files.Length == 1 ? null : $"{results.Count}-{Path.GetFileNameWithoutExtension(file)}";
                if (PrintsCaseReport(parsed))
                {
                    terminal.Out.Write(CaseReportText.Of(result));
                }
                else if (parsed.GetValue(_caseReport) is { } path)
                {
                    CaseReportFile.Write(path, result);
                }

                if (!PrintsCaseReport(parsed) && (asJson || files.Length == 1))
                {
                    Present(parsed, terminal, result, writer, subfolder);
                }
                else
                {
                    terminal.Tell(result.Diagnostics);
                    writer?.Write(View.Of(result, terminal.Terms).ToReport(), subfolder);
                }
            }

            // Evaluating is no long work, and only now are all the files known.
            terminal.Tell(terminal.Repeated?.Differences(results.Select(result => result.Case)).ToList() ?? []);
            writer?.Folder.RequireRoom(ResultBytes([]));
            writer?.Folder.WriteRecord(RecordOf(parsed, studies, []));
            var comparison =
                files.Length > 1 && results.Count > 0 && WantsFolder(parsed) ? SimulationView.Compare(results) : null;
            if (comparison is not null && !asJson)
            {
                TerminalReport.Write(terminal.Out, comparison);
            }

            Finish(parsed, PrintsCaseReport(parsed) ? terminal with { Out = TextWriter.Null } : terminal, writer, comparison);
            return results.Count < files.Length
                ? Exit.BadInput
                : Exit.Of(results.Find(result => result.Status != Status.Ok)?.Status ?? Status.Ok);
        }
        finally
        {
            writer?.Dispose();
        }
    }

    private bool PrintsCaseReport(ParseResult parsed) => parsed.GetValue(_caseReport) == StandardOut;

    private string? WhyNoCaseReport(ParseResult parsed, int cases) => parsed.GetValue(_caseReport) switch
    {
        null => null,
        _ when cases > 1 =>
            $"a report holds one case, not {cases}. Without the flag, the run folder has a {CaseReportFile.Name} for each.",
        StandardOut => parsed.GetValue(Json) ? "the report and --json cannot both be printed. Name a file for the report." : null,
        var path => CaseReportFile.WhyNotAt(path),
    };

    private Simulated? Simulate(ParseResult parsed, Terminal terminal, string? file)
    {
        try
        {
            OptionsOf(parsed, terminal).Cancellation.ThrowIfCancellationRequested();
            var study = Load(parsed, terminal, file);
            var result = study.Simulate().UnlessInputError();
            result.OutputsToAnalyse();
            return parsed.GetValue(_caseReport) is null || CaseReportText.Covers(result)
                ? new(study, result)
                : throw result.Fault(
                    BadArgument, new(_caseReport.Name), $"only the geophires model has this report, not {result.Model.Name}.");
        }
        catch (InputException fault)
        {
            terminal.Refuse(fault, Name, file, parsed.GetValue(Json));
            return null;
        }
    }

    private sealed record Simulated(Study Study, CaseResult Result);
}
