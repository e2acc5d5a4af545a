using System.CommandLine;
using System.Globalization;
using Geotherm.Cli.Commands;
using Geotherm.Studies;
using Geotherm.Studies.Execution;

namespace Geotherm.Cli.Slurm;

/// <summary>The flags that send a run to Slurm.</summary>
internal sealed class SlurmFlags(GeothermCommand command)
{
    public const string Name = "--slurm";

    private const string Account = "--account", Partition = "--partition", Time = "--time", Sbatch = "--sbatch";

    private readonly Option<string> _shards =
        command.Text(Name, "N", "Submit N shards and their merge to Slurm; run again, it submits only what is missing");

    private readonly Option<string>[] _passed =
    [
        command.Text(Account, "NAME", "With --slurm: the account to charge"),
        command.Text(Partition, "NAME", "With --slurm: the partition"),
        command.Text(Time, "LIMIT", "With --slurm: the time limit of each job, as in 30 (minutes) or 2:00:00"),
    ];

    private readonly Option<string[]> _further =
        command.Repeatable(Sbatch, "OPTION", "With --slurm: any other option of sbatch, as in --sbatch=--mem=4G");

    public bool AreGiven(ParseResult parsed) => parsed.GetValue(_shards) is not null;

    /// <summary>Null without --slurm. Call it once --threads has been checked.</summary>
    public SlurmRequest? RequestOf(ParseResult parsed)
    {
        var passed = _passed.Where(option => parsed.GetValue(option) is not null).ToList();
        string[] further = parsed.GetValue(_further) ?? [];
        if (parsed.GetValue(_shards) is not { } text)
        {
            return passed.Count + further.Length == 0 ? null : throw new InputException(
                BadArgument, null,
                $"{passed.FirstOrDefault()?.Name ?? Sbatch} is for Slurm, and needs {Name} N, the number of shards.");
        }

        int shards = Shard.Parse($"1/{text}")?.Count ?? throw new InputException(
            BadArgument, new Location(Name), $"\"{text}\" must be the number of shards, from 1 to {Shard.MaxCount}.");
        return new(
            shards,
            [.. passed.Select(option => $"{option.Name}={parsed.GetValue(option)}"), .. further.Select(Checked)],
            parsed.GetValue<string>("--threads") is { } threads ? int.Parse(threads, CultureInfo.InvariantCulture) : null,
            parsed.GetValue<bool>("--allow-exec"));
    }

    private static string Checked(string option)
    {
        // sbatch would take a bare word for the script, and it takes the start of an option's name for the whole.
        string name = option.Split('=')[0];
        string? fault = name is not ['-', '-', _, ..] || name.Any(char.IsWhiteSpace)
            ? $"must be one long option with its value, as in {Sbatch}=--mem=4G"
            : ReservedOption.All.FirstOrDefault(reserved => reserved.Flag.StartsWith(name, StringComparison.Ordinal))?.Why;
        return fault is null ? option : throw new InputException(BadArgument, new Location(Sbatch), $"\"{option}\" {fault}.");
    }
}
