using System.CommandLine;
using Geotherm.Model;
using Geotherm.Reports.Output;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Formats;

namespace Geotherm.Cli.Commands;

/// <summary>A command that runs the analysis of its own name on one file.</summary>
internal abstract class AnalysisCommand : ResumableCommand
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
            var request = RequestOf(parsed, terminal);
            var study = Load(parsed, terminal, FileOf(parsed));
            var analyses = AnalysesOf(study);
            terminal.Tell(study.Context.Found.Warnings);
            if (request.Shard is not null && analyses.All(analysis => analysis.WhyIndivisible is not null))
            {
                throw new InputException(BadArgument, new Location(request.Slurm is null ? "--shard" : Slurm.SlurmFlags.Name),
                    $"{analyses[0].Name} cannot be dealt out to shards: {analyses[0].WhyIndivisible}. Run it whole.");
            }

            return Conduct(parsed, terminal, request, new(
                study, analyses, journal => RunShard(terminal, analyses, options with { Journal = journal }),
                (printer, journal, writer) =>
                    RunWhole(parsed, printer, study, analyses, options with { Journal = journal }, writer)));
        }
        catch (InputException fault)
        {
            terminal.Refuse(fault, Name, FileOf(parsed), parsed.GetValue(Json));
            return Exit.BadInput;
        }
    }

    protected string? FileOf(ParseResult parsed) => parsed.GetValue(_file);

    /// <summary>
    /// Gives the study this analysis' section, so that it is checked with the rest. Call it from an override too.
    /// </summary>
    protected override void Apply(Flags flags) => flags.Put(Name, Name, "");

    protected virtual IReadOnlyList<Analysis> AnalysesOf(Study study) => [study.AnalysisOf(AnalysisKind.Named(Name))];

    /// <summary>What cannot be dealt out is left to the merge.</summary>
    private static void RunShard(Terminal terminal, IReadOnlyList<Analysis> analyses, RunOptions options)
    {
        foreach (var analysis in analyses.Where(analysis => analysis.WhyIndivisible is null))
        {
            try
            {
                Watched(terminal, analysis, options);
            }
            catch (ShardDoneException)
            {
                // Its share is in the journal.
            }
        }
    }

    private int RunWhole(
        ParseResult parsed, Terminal terminal, Study study, IReadOnlyList<Analysis> analyses, RunOptions options,
            RunWriter? writer)
    {
        var statuses = new List<Status>();
        try
        {
            foreach (var analysis in analyses)
            {
                if (statuses.Count > 0 && !parsed.GetValue(Json))
                {
                    terminal.Out.WriteLine();
                }

                var result = Watched(terminal, analysis, options);
                Present(parsed, terminal, result, writer, SubfolderOf(analysis));
                statuses.Add(result.Status);
            }
        }
        catch (InputException fault) when (writer?.Chapters is [var first, ..])
        {
            // The analyses that are done keep their report.
            Finish(parsed, terminal, writer,
                InputsView.Overview(study.Case, first.Report) with { Warnings = terminal.ErrorsIn(fault.Diagnostics) });
            throw;
        }

        Finish(parsed, terminal, writer,
            writer?.Chapters is [var lead, _, ..] ? InputsView.Overview(study.Case, lead.Report) : null);
        return Exit.Of(statuses);
    }

    private static AnalysisResult Watched(Terminal terminal, Analysis analysis, RunOptions options)
    {
        using var progress = terminal.Progress(analysis.Name);
        return analysis.Run(options with { Meter = progress?.Meter });
    }
}
