using System.CommandLine;
using Geotherm.Cli.Commands;
using Geotherm.Cli.Options;
using Geotherm.Cli.Slurm;
using Geotherm.Model;
using Geotherm.Reports;
using Geotherm.Reports.Runs;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Execution;

namespace Geotherm.Cli;

/// <summary>The part of a command whose work may be long: it reads the options, makes the call and says how it ended.</summary>
internal sealed class LongRunner
{
    public LongRunner(GeothermCommand command)
    {
        Study = new(command);
        Output = new(command);
        Resuming = new(command, Output);
    }

    public StudyOptions Study { get; }

    public OutputOptions Output { get; }

    public LongRunOptions Resuming { get; }

    /// <summary>Returns the exit status.</summary>
    public int Run(ParseResult parsed, Terminal terminal, RunPlan plan)
    {
        try
        {
            return Conduct(parsed, terminal, plan);
        }
        catch (InputException fault)
        {
            terminal.Refuse(fault, plan.Typed.Command, plan.Typed.File, Output.AsJson(parsed));
            return Exit.BadInput;
        }
    }

    private static void ReportShard(Terminal terminal, Shard shard, string folder, bool asJson) => terminal.Out.WriteLine(asJson
        ? JsonObject.Line("shard", Status.Ok, null, [], terminal.Terms, json =>
        {
            json.Whole("shard", shard.Number);
            json.Whole("shards", shard.Count);
            json.Text("folder", folder);
        })
        : $"Shard {shard} is done, in {Readable.Line(folder)}. When all are, join them with \"geotherm merge\".");

    private int Conduct(ParseResult parsed, Terminal terminal, RunPlan plan)
    {
        var options = Study.RunOptionsOf(parsed, terminal);
        var (target, slurm) = Resuming.Read(parsed, plan.Stored?.Folder);
        target = target with { Merged = terminal.Merged };
        StudyOptions.RequireCase(plan);
        bool asJson = Output.AsJson(parsed);
        if (target.Folder is null && !Output.WantsFolder(parsed, printsData: plan.Typed.Command == Batch.Name))
        {
            return Exit.Of(LongRun.Conduct(plan, null, options, new Printer(terminal, asJson))!.Value);
        }

        string GoOn(string folder) => Resuming.CommandToGoOn(parsed, target, folder);
        var status = terminal.FinishingFiles(
            screen => LongRun.Conduct(plan, target, options, new Printer(screen, asJson) { CommandToGoOn = GoOn }));
        if (status is not null)
        {
            return Exit.Of(status.Value);
        }

        if (slurm is null)
        {
            ReportShard(terminal, target.Shard!.Value, target.Folder!, asJson);
        }
        else
        {
            // The folder has been let go before any job can start, since the merge needs it alone.
            new Submission(target.Folder!, slurm, GoOn(target.Folder!), terminal.Cancellation).Make().Print(terminal, asJson);
        }

        return Exit.Done;
    }
}
