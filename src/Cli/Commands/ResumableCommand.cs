using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.Json;
using Geotherm.Cli.Slurm;
using Geotherm.Model;
using Geotherm.Reports;
using Geotherm.Reports.Output;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Execution;

namespace Geotherm.Cli.Commands;

/// <summary>A command whose work may be long, so that it can be resumed, and dealt out to shards.</summary>
internal abstract class ResumableCommand : StudyCommand
{
    private readonly Option<bool> _resume;
    private readonly Option<string> _shard;
    private readonly SlurmFlags _slurm;

    protected ResumableCommand(string name, string summary, string example)
        : base(name, summary, example)
    {
        _resume = Switch("--resume", "Go on with the run in the folder of --out, or start it if there is none");
        _shard = Text(
            "--shard", "I/N", "Run only part I of N, from 1, into the folder of --out; \"geotherm merge\" joins the parts");
        _slurm = new SlurmFlags(this);
    }

    protected bool ResumesOrShards(ParseResult parsed) =>
        parsed.GetValue(_resume) || parsed.GetValue(_shard) is not null || _slurm.AreGiven(parsed);

    /// <summary>Checks the flags about the run folder, before any file is read.</summary>
    protected RunRequest RequestOf(ParseResult parsed, Terminal terminal)
    {
        var shard = parsed.GetValue(_shard) is not { } text ? (Shard?)null : Shard.Parse(text) ?? throw new InputException(
            BadArgument, new Location(_shard.Name),
                $"\"{text}\" must have the form I/N, as in 2/8: I from 1 to N, and N up to {Shard.MaxCount}.");
        var slurm = _slurm.RequestOf(parsed);
        if (slurm is not null)
        {
            shard = shard is null ? new(1, slurm.Shards)
                : throw new InputException(
                    BadArgument, null, $"{SlurmFlags.Name} runs every shard that is missing. Leave out {_shard.Name}.");
        }

        if (ResumesOrShards(parsed) && !NamesFolder(parsed))
        {
            string flag = slurm is not null ? SlurmFlags.Name : shard is null ? _resume.Name : _shard.Name;
            throw new InputException(BadArgument, null, $"{flag} needs a run folder. Name it with --out DIR.");
        }

        string[] todays = [.. parsed.CommandResult.Children.OfType<OptionResult>()
            .Where(flag => !IsRecorded(flag) && flag.Option.Name is not ("--out" or "--resume")).SelectMany(Spell)];
        return new(FolderOf(parsed), parsed.GetValue(_resume), shard, folder => ShellWords.Command(terminal.Merged is { } merge
            ? ["merge", .. merge.Shards.Select(each => each.Folder).Distinct(), $"--out={folder}", .. todays]
            : ["run", folder.StartsWith('-') ? $"./{folder}" : folder, .. slurm is null ? todays.Prepend("--resume") : todays]))
        {
            Slurm = slurm,
        };
    }

    /// <summary>Claims the run folder, if files are wanted, and does the work that the request leaves to do.</summary>
    /// <returns>The exit status.</returns>
    protected int Conduct(ParseResult parsed, Terminal terminal, RunRequest request, Work work)
    {
        var (study, analyses, runShard, runWhole) = work;
        terminal.Tell(terminal.Repeated?.Differences([study.Case]).ToList() ?? []);
        if (!WantsFolder(parsed))
        {
            return runWhole(terminal, null, null);
        }

        if (request.Slurm is not null)
        {
            return Submit(parsed, terminal, request, work);
        }

        using var run = new LongRun(
            request.Shard is not null ? RunFolder.Share(request.Folder!)
            : request.Resumes ? RunFolder.Resume(request.Folder!)
            : RunFolder.Create(request.Folder, FolderStem(study)), request, terminal);
        run.Begin(study, RecordOf(parsed, [study], analyses), ResultBytes(analyses));
        if (run.Journal is null)
        {
            return Recall(parsed, terminal, run.Writer.Folder.Path, work);
        }

        try
        {
            if (request.Shard is { } shard)
            {
                runShard(run.Journal);
                run.Complete();
                return ReportShard(parsed, terminal, shard, request.Folder!);
            }

            return terminal.FinishingFiles(printer =>
            {
                int exit = runWhole(printer, run.Journal, run.Writer);
                run.Complete();
                return exit;
            });
        }
        catch (OperationCanceledException)
        {
            run.NoteInterruption();
            throw;
        }
    }

    /// <summary>Null for the run folder itself.</summary>
    protected string? SubfolderOf(Analysis analysis) => analysis.Name == Name ? null : analysis.Name;

    private int Submit(ParseResult parsed, Terminal terminal, RunRequest request, Work work)
    {
        // The folder is let go before any job can start, since the merge needs it alone.
        string folder = request.Folder!;
        using (var run = new LongRun(RunFolder.Share(folder), request, terminal))
        {
            run.Begin(work.Study, RecordOf(parsed, [work.Study], work.Analyses), ResultBytes(work.Analyses));
            if (run.WasFinished)
            {
                return Recall(parsed, terminal, folder, work);
            }
        }

        var submission = new Submission(folder, request.Slurm!, request.CommandFor(folder), terminal.Cancellation);
        submission.Make().Print(terminal, parsed.GetValue(Json));
        return Exit.Done;
    }

    private int ReportShard(ParseResult parsed, Terminal terminal, Shard shard, string folder)
    {
        terminal.Out.WriteLine(parsed.GetValue(Json)
            ? JsonObject.Line("shard", Status.Ok, null, [], terminal.Terms, json =>
            {
                json.Whole("shard", shard.Number);
                json.Whole("shards", shard.Count);
                json.Text("folder", folder);
            })
            : $"Shard {shard} is done, in {Readable.Line(folder)}. When all are, join them with \"geotherm merge\".");
        return Exit.Done;
    }

    /// <summary>Ends as a finished run did.</summary>
    private int Recall(ParseResult parsed, Terminal terminal, string folder, Work work)
    {
        int exit = Exit.Done;
        var subfolders = work.Analyses.Select(SubfolderOf).DefaultIfEmpty();
        foreach (string path in subfolders.Select(subfolder => Path.Combine(folder, subfolder ?? "", "result.json")))
        {
            try
            {
                string text = File.ReadAllText(path);
                var result = JsonElement.Parse(text);
                exit = work.Study.Context.IsStrict && Name == BatchView.Name && result.GetProperty("errors").GetInt64() > 0
                    ? Exit.BadInput
                    : result.GetProperty("status").ValueEquals(Wording.Of(Status.Ok)) ? exit : Exit.Infeasible;
                terminal.Out.Write(parsed.GetValue(Json) ? text : "");
            }
            catch (Exception failure)
                when (failure is IOException or JsonException or KeyNotFoundException or InvalidOperationException)
            {
                throw new InputException(BadRunFolder, new Location(folder),
                    $"this run has ended, but {path} is gone or has been changed. "
                    + $"Repeat the run with: {ShellWords.Command(["run", folder])}");
            }
        }

        (parsed.GetValue(Json) ? terminal.Error : terminal.Out).WriteLine(
            $"This run is already finished. The report is {Readable.Line(Path.Combine(folder, "report.html"))}.");
        return exit;
    }

    /// <summary>What a command has to do.</summary>
    /// <param name="Study">The study.</param>
    /// <param name="Analyses">None for a batch.</param>
    /// <param name="RunShard">Computes one shard's pieces.</param>
    /// <param name="RunWhole">Computes what is left, reports it, and returns the exit status. Nulls stand for no folder.</param>
    protected sealed record Work(
        Study Study, IReadOnlyList<Analysis> Analyses, Action<Journal> RunShard,
        Func<Terminal, Journal?, RunWriter?, int> RunWhole);
}
