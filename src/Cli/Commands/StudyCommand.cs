using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Geotherm.Model;
using Geotherm.Reports;
using Geotherm.Reports.Content;
using Geotherm.Reports.Output;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Runs;

namespace Geotherm.Cli.Commands;

/// <summary>A command that works on a study: the flags that all of them take, and the way that all of them report.</summary>
internal abstract class StudyCommand : GeothermCommand
{
    protected const string FileHelp = "A GEOPHIRES input file or a study (.toml); may be left out with --model";

    private const string AllowExec = "--allow-exec";
    private const int MaxThreads = 1024;

    /// <summary>About the room that the plots, the page and the workbook of a small run take.</summary>
    private const long PlotBytes = 1 << 20;

    private readonly Option<string[]> _set, _tie, _output;
    private readonly Option<string> _seed, _threads, _out;
    private readonly Option<bool> _strict, _allowExec;

    protected StudyCommand(string name, string summary, string example)
        : base(name, summary, example)
    {
        _set = Repeatable("--set", "NAME=VALUE", "Set an input, with a unit if you like");
        _tie = Repeatable(
            "--tie",
            "NAME=FORMULA",
            "Make an input follow others, as in \"injection_wells=0.75*production_wells\"");
        _output = Repeatable("--output", "OUT", "An output to report; by default the levelized cost");
        _seed = Text("--seed", "N", "The seed of every random choice (default 1)");
        _strict = Switch("--strict", "Make each warning about the input an error");
        _allowExec = Switch(AllowExec, "Let the study or case start the outside simulator that it names");
        _threads = Text("--threads", "N", "The most threads to use (default: all cores)");
        _out = Text("--out", "DIR", "The run folder (default: a new one under results/)");
    }

    /// <summary>Lays the command's own flags over the study.</summary>
    protected virtual void Apply(Flags flags)
    {
    }

    protected Study Load(ParseResult parsed, Terminal terminal, string? file)
    {
        if (file is null && parsed.GetValue(Model) is null)
        {
            throw new InputException(BadArgument, null,
                "name a GEOPHIRES input file or a study, or start from a model's defaults with "
                + $"--model NAME ({string.Join(", ", GeothermalModel.Names)}).");
        }

        var builder = new StudyBuilder(file) { WasAccepted = terminal.Repeated is { IsOfAnotherRelease: true } };
        var flags = new Flags(parsed, parsed.GetValue(_allowExec) ? builder.AllowExec(terminal.Cancellation) : builder);
        flags.Copy(Model, "", "model");
        flags.Copy(_strict, "", "strict");
        flags.Copy(_seed, "", "seed");
        flags.Copy(_output, "", "outputs");
        flags.Pairs(_set, "inputs");
        flags.Pairs(_tie, "ties");
        Apply(flags);
        return flags.Builder.Build();
    }

    protected RunOptions OptionsOf(ParseResult parsed, Terminal terminal)
    {
        var options = new RunOptions { Cancellation = terminal.Cancellation };
        return parsed.GetValue(_threads) switch
        {
            null => options,
            var text
                when int.TryParse(text, CultureInfo.InvariantCulture, out int threads) && threads is >= 1 and <= MaxThreads =>
                options with
                {
                    Threads = threads,
                },
            var text => throw new InputException(
                BadArgument, new Location(_threads.Name),
                $"threads is {text}, but must be a whole number from 1 to {MaxThreads}."),
        };
    }

    protected string? FolderOf(ParseResult parsed) => parsed.GetValue(_out);

    protected bool NamesFolder(ParseResult parsed) => FolderOf(parsed) is not null;

    protected virtual bool WantsFolder(ParseResult parsed) => !parsed.GetValue(Json) || NamesFolder(parsed);

    /// <summary>Notes the files that are read in this scope, if there will be a folder to record them in.</summary>
    protected IDisposable? WatchFiles(ParseResult parsed) =>
        WantsFolder(parsed) ? new RecordingSource(FileSource.Current).Use() : null;

    protected string FolderStem(Study study) =>
        $"{Path.GetFileNameWithoutExtension(study.Context.Source) ?? study.Model.Name}-{Name}";

    protected static long ResultBytes(IEnumerable<Analysis> analyses) =>
        PlotBytes + analyses.Sum(analysis => analysis.TableBytes);

    /// <summary>The files of the run's record. Call it within <see cref="WatchFiles"/>.</summary>
    protected static IEnumerable<(string Path, Action<Stream> Write)> RecordOf(
        ParseResult parsed, IReadOnlyList<Study> studies, IReadOnlyList<Analysis> analyses)
    {
        var source = (RecordingSource)FileSource.Current;
        foreach (string file in analyses.SelectMany(analysis => analysis.LaterFiles))
        {
            source.Expect(file);
        }

        return RunRecord.Of(InvocationOf(parsed), studies.Select(study => study.Recorded), source);
    }

    /// <summary>
    /// It leaves out --allow-exec, and a record with a flag that is left out here is refused. So no record grants it.
    /// </summary>
    protected static Invocation InvocationOf(ParseResult parsed) =>
        new(
            parsed.CommandResult.Command.Name,
            [.. parsed.CommandResult.Children.OfType<OptionResult>().Where(IsRecorded).SelectMany(Spell)],
            [
                .. parsed
                    .CommandResult.Children.OfType<ArgumentResult>()
                    .SelectMany(argument => argument.Tokens)
                    .Select(token => token.Value),
            ]);

    protected static bool IsRecorded(OptionResult flag) =>
        flag.Option.Name is not ("--out" or "--json" or "--threads" or "--case-report" or AllowExec or "--resume" or "--shard")
        && !Slurm.SlurmFlags.Includes(flag.Option.Name);

    public static IEnumerable<string> Spell(OptionResult flag) => flag.Implicit ? []
        : flag.Tokens.Select(token => $"{flag.Option.Name}={token.Value}").DefaultIfEmpty(flag.Option.Name);

    /// <summary>Prints a result, and writes its files.</summary>
    protected void Present(
        ParseResult parsed,
        Terminal terminal,
        AnalysisResult result,
        RunWriter? writer,
        string? subfolder = null)
    {
        terminal.Tell(result.Diagnostics);
        var view = View.Of(result, terminal.Terms);
        Report? report = null;
        if (parsed.GetValue(Json))
        {
            view.PrintJson(terminal.Out);
            terminal.Tell(result.Reason is null ? [] : [$"No feasible result: {result.ReasonIn(terminal.Terms)}."]);
        }
        else
        {
            TerminalReport.Write(terminal.Out, report = view.ToReport());
        }

        if (writer is not null)
        {
            using var progress = terminal.Progress("writing");
            writer.Write(report ?? view.ToReport(), subfolder, progress?.Meter);
        }
    }

    /// <summary>Writes the page and the workbook, and says where they are.</summary>
    protected void Finish(ParseResult parsed, Terminal terminal, RunWriter? writer, Report? overview = null)
    {
        if (writer?.Finish(overview) is { } page && !parsed.GetValue(Json))
        {
            terminal.Out.WriteLine($"\nThe report is {Readable.Line(page)}, with the tables and plots beside it.");
        }
    }
}
