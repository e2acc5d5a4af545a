using System.CommandLine;
using Geotherm.Cli.Options;
using Geotherm.Studies;
using Geotherm.Studies.Runs;

namespace Geotherm.Cli.Commands;

internal sealed class RunCommand : GeothermCommand
{
    private readonly LongRunner _runner;

    public RunCommand()
        : base(
            Invocation.Run,
            "Run every analysis that a study describes (with none, simulate it), or repeat or resume the run of a run folder.",
            "studies/egs-power.toml")
    {
        Positional<string?>("FILE", StudyOptions.FileHelp, ArgumentArity.ZeroOrOne);
        _runner = new(this);
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var typed = InvocationOf(parsed);
        StoredRun? stored;
        try
        {
            stored = RecordOf(typed, parsed);
        }
        catch (InputException fault)
        {
            terminal.Refuse(fault, Name, typed.File, parsed.GetValue(Json));
            return Exit.BadInput;
        }

        // A repeat prints what the recorded command did, remedies included.
        var plan = _runner.Study.PlanOf(parsed, terminal, stored);
        terminal = terminal with { Terms = TermsOf(plan.Typed.Flags) };
        return plan.Typed.Command == Invocation.Simulate
            ? new SimulationRunner(_runner.Study, _runner.Output).Run(parsed, terminal, plan)
            : _runner.Run(parsed, terminal, plan);
    }

    /// <summary>Null if the command names a study, and no run folder.</summary>
    private StoredRun? RecordOf(Invocation typed, ParseResult parsed)
    {
        bool goesOn = _runner.Resuming.AreGiven(parsed);
        if (typed.File is { } lost && goesOn && _runner.Output.FolderOf(parsed) is null && !Path.Exists(lost))
        {
            throw new InputException(BadRunFolder, new Location(lost), "there is no such run folder.");
        }

        if (typed.File is not { } folder || !Directory.Exists(folder))
        {
            return null;
        }

        if (typed.Options is [var changed, ..])
        {
            throw new InputException(
                BadArgument, null,
                $"a run folder is repeated exactly, so {changed.Split('=')[0]} cannot be given. To change the study, "
                + $"start from its files in {Path.Combine(folder, RunRecord.Folder, RunRecord.CopiesFolder)}.");
        }

        var stored = StoredRun.Open(folder);
        return goesOn && stored.Typed.Command == Invocation.Simulate
            ? throw new InputException(
                BadArgument, new Location(folder), "simulate is no long run, and has nothing to resume or to deal out.")
            : stored;
    }
}
