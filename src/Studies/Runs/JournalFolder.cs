using Geotherm.Studies.Execution;

namespace Geotherm.Studies.Runs;

/// <summary>
/// Where a run folder keeps its journals. That place is made before the record, and goes after the last result.
/// </summary>
internal static class JournalFolder
{
    public const string Name = "journal";

    private const string ShardPrefix = "shard-", Of = "-of-", Extension = ".bin";

    public static string PathOf(string folder, Shard? shard) =>
        Path.Combine(folder, Name, (shard is var (number, count) ? $"{ShardPrefix}{number}{Of}{count}" : "run") + Extension);

    public static bool IsFinished(string folder) =>
        File.Exists(RunRecord.RunFileIn(folder)) && !Directory.Exists(Path.Combine(folder, Name));

    /// <summary>The shards that have begun in a run folder, in order.</summary>
    public static IEnumerable<Shard> ShardsIn(string folder) => !Directory.Exists(Path.Combine(folder, Name)) ? [] :
        from path in Directory.GetFiles(Path.Combine(folder, Name), $"{ShardPrefix}*{Extension}")
        let shard = Shard.Parse(Path.GetFileNameWithoutExtension(path)[ShardPrefix.Length..], Of)
        where shard is not null && Path.GetFileName(PathOf(folder, shard)) == Path.GetFileName(path)
        orderby shard.Value.Count, shard.Value.Number
        select shard.Value;
}
