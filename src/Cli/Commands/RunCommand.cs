using System.CommandLine;
using System.CommandLine.Parsing;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;
using Geotherm.Studies.Runs;

namespace Geotherm.Cli.Commands;

internal sealed class RunCommand() : AnalysisCommand(
    "run", "Run every analysis that a study describes (with none, simulate it), or repeat or resume the run of a run folder.",
    "studies/egs-power.toml")
{
    public override int Run(ParseResult parsed, Terminal terminal)
    {
        if (terminal.Repeated is null && ResumesOrShards(parsed) && !NamesFolder(parsed) && FileOf(parsed) is { } lost
            && !Path.Exists(lost))
        {
            terminal.Refuse(
                new InputException(BadRunFolder, new Location(lost), "there is no such run folder."), Name, lost,
                parsed.GetValue(Json));
            return Exit.BadInput;
        }

        if (terminal.Repeated is not null || FileOf(parsed) is not { } folder || !Directory.Exists(folder))
        {
            return base.Run(parsed, terminal);
        }

        try
        {
            if (InvocationOf(parsed).Options is [var changed, ..])
            {
                throw new InputException(
                    BadArgument, null,
                    $"a run folder is repeated exactly, so {changed.Split('=')[0]} cannot be given. "
                        + $"To change the study, start from its files in "
                        + $"{Path.Combine(folder, RunRecord.Folder, RunRecord.CopiesFolder)}.");
            }

            var stored = StoredRun.Open(folder);
            if (ResumesOrShards(parsed) && stored.Typed.Command == "simulate")
            {
                throw new InputException(
                    BadArgument, new Location(folder), "simulate is no long run, and has nothing to resume or to deal out.");
            }

            var again = Reparse(
                parsed, stored.Typed, folder, ResumesOrShards(parsed) && !NamesFolder(parsed) ? [$"--out={folder}"] : []);
            using var files = stored.Files.Use();
            return ((StudyCommand)again.CommandResult.Command).Run(again, terminal with { Repeated = stored });
        }
        catch (InputException fault)
        {
            terminal.Refuse(fault, Name, folder, parsed.GetValue(Json));
            return Exit.BadInput;
        }
    }

    // The study's own sections say what to run.
    protected override void Apply(Flags flags)
    {
    }

    protected override IReadOnlyList<Analysis> AnalysesOf(Study study) => study.ToRun;

    /// <summary>The recorded command with today's --out, --json and the like. A record has no say in where results go.</summary>
    private static ParseResult Reparse(ParseResult parsed, Invocation typed, string folder, string[] implied)
    {
        var root = parsed.RootCommandResult.Command;
        if (root.Subcommands.FirstOrDefault(each => each.Name == typed.Command)
            is not (AnalysisCommand or SimulateCommand or BatchCommand))
        {
            throw StoredRun.Damaged(folder, $"{Typography.Quote(typed.Command)} is not an analysis of this release");
        }

        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var recorded = root.Parse([typed.Command, .. typed.Options, "--", .. typed.Arguments], configuration);
        var understood = InvocationOf(recorded);
        if (recorded.Action is not null || !understood.Options.Order().SequenceEqual(typed.Options.Order()))
        {
            throw StoredRun.Damaged(folder, $"it has a flag or a file that {typed.Command} does not take");
        }

        var todays = parsed.CommandResult.Children.OfType<OptionResult>().SelectMany(Spell);
        return root.Parse([typed.Command, .. typed.Options, .. todays, .. implied, "--", .. typed.Arguments], configuration);
    }
}
