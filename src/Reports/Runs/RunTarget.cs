using Geotherm.Studies;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Runs;

namespace Geotherm.Reports.Runs;

/// <summary>What a run asks of its folder. None of it is recorded.</summary>
/// <param name="Folder">The user's choice; null for a new folder, named after the study.</param>
/// <param name="Resumes">Whether to go on with what is there.</param>
internal sealed record RunTarget(string? Folder, bool Resumes = false)
{
    /// <summary>The part to run; null for the whole.</summary>
    public Shard? Shard { get; init; }

    /// <summary>Where shards were asked for.</summary>
    public Location? ShardedAt { get; init; }

    /// <summary>Whether only to check the study and write its record, as the first shard would.</summary>
    public bool OnlyRecords { get; init; }

    /// <summary>The shards to join, if they are not just those in the folder.</summary>
    public ShardSurvey? Merged { get; init; }
}
