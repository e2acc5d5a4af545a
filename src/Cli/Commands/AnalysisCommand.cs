using System.CommandLine;
using Geotherm.Model;
using Geotherm.Reports.Views;
using Geotherm.Studies;

namespace Geotherm.Cli.Commands;

/// <summary>A command that runs the analysis of its own name on one file.</summary>
internal abstract class AnalysisCommand : StudyCommand
{
    private readonly Argument<string?> _file;

    protected AnalysisCommand(string name, string summary, string example)
        : base(name, summary, example) => _file = Positional<string?>("FILE", FileHelp, ArgumentArity.ZeroOrOne);

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        try
        {
            using var watching = WatchFiles(parsed);
            var options = OptionsOf(parsed, terminal);
            var study = Load(parsed, terminal, FileOf(parsed));
            var analyses = AnalysesOf(study);
            terminal.Tell(study.Diagnostics.Warnings);
            using var writer = ClaimFolder(parsed, terminal, study);
            Record(parsed, terminal, writer, [study], analyses);
            var statuses = new List<Status>();
            try
            {
                foreach (var analysis in analyses)
                {
                    if (statuses.Count > 0 && !parsed.GetValue(Json))
                    {
                        terminal.Out.WriteLine();
                    }

                    var result = Watched(terminal, study, analysis, options);
                    Present(parsed, terminal, result, writer, analysis.Name == Name ? null : analysis.Name);
                    statuses.Add(result.Status);
                }
            }
            catch (InputException fault) when (writer?.Chapters is [var first, ..])
            {
                // The analyses that are done keep their report.
                Finish(parsed, terminal, writer, InputsView.Overview(study, first.Report) with { Warnings = fault.Errors });
                throw;
            }

            Finish(parsed, terminal, writer, writer?.Chapters is [var lead, _, ..] ? InputsView.Overview(study, lead.Report) : null);
            return Exit.Of(statuses);
        }
        catch (InputException fault)
        {
            terminal.Refuse(fault, Name, FileOf(parsed), parsed.GetValue(Json));
            return Exit.BadInput;
        }
    }

    protected string? FileOf(ParseResult parsed) => parsed.GetValue(_file);

    /// <summary>Gives the study this analysis' section, so that it is checked with the rest. Call it from an override too.</summary>
    protected override void Apply(Flags flags) => flags.Put(Name, Name, "");

    protected virtual IReadOnlyList<Analysis> AnalysesOf(Study study) => [study.AnalysisNamed(Name)];

    private static AnalysisResult Watched(Terminal terminal, Study study, Analysis analysis, RunOptions options)
    {
        using var progress = terminal.Progress(analysis.Name);
        return study.Run(analysis, options with { Meter = progress?.Meter });
    }
}
