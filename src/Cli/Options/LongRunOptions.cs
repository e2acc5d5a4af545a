using System.CommandLine;
using Geotherm.Cli.Commands;
using Geotherm.Cli.Slurm;
using Geotherm.Reports.Runs;
using Geotherm.Studies;
using Geotherm.Studies.Execution;

namespace Geotherm.Cli.Options;

/// <summary>The options that resume a run, and that deal it out to shards, here or through Slurm.</summary>
internal sealed class LongRunOptions(GeothermCommand command, OutputOptions output)
{
    private readonly Option<bool> _resume =
        command.Switch("--resume", "Go on with the run in the folder of --out, or start it if there is none");

    private readonly Option<string> _shard = command.Text(
        "--shard", "I/N", "Run only part I of N, from 1, into the folder of --out; \"geotherm merge\" joins the parts");

    private readonly SlurmFlags _slurm = new(command);

    public bool AreGiven(ParseResult parsed) =>
        parsed.GetValue(_resume) || parsed.GetValue(_shard) is not null || _slurm.AreGiven(parsed);

    /// <summary>Checks them, before any file is read.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="recordFolder">The folder whose record is run, if one is. They act on it unless another is named.</param>
    public (RunTarget Target, SlurmRequest? Slurm) Read(ParseResult parsed, string? recordFolder)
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

        string flag = slurm is not null ? SlurmFlags.Name : shard is null ? _resume.Name : _shard.Name;
        string? folder = output.FolderOf(parsed) ?? (!AreGiven(parsed) ? null
            : recordFolder ?? throw new InputException(BadArgument, null, $"{flag} needs a run folder. Name it with --out DIR."));
        return (new(folder, parsed.GetValue(_resume)) { Shard = shard, ShardedAt = new(flag), OnlyRecords = slurm is not null },
            slurm);
    }

    /// <summary>The command that goes on with the run in a folder, in the way that this one ran it.</summary>
    public string CommandToGoOn(ParseResult parsed, RunTarget target, string folder)
    {
        string[] todays =
            GeothermCommand.Spell(parsed, option => !command.IsRecorded(option) && option != output.Out && option != _resume);
        return ShellWords.Command(target.Merged is { } merge
            ? ["merge", .. merge.Shards.Select(each => each.Folder).Distinct(), $"--out={folder}", .. todays]
            : ["run", folder.StartsWith('-') ? $"./{folder}" : folder, .. target.OnlyRecords ? todays : ["--resume", .. todays]]);
    }
}
