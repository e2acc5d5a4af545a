using Geotherm.Studies.Execution;

namespace Geotherm.Studies.Runs;

/// <summary>
/// The records of some run folders. A journal names its record by a hash of the bytes, which differ from release to release. So
/// whether two journals are of one run is decided by what their records ask.
/// </summary>
internal sealed class ShardRecords
{
    private readonly Dictionary<string, byte[]> _byFolder = [];
    private readonly Dictionary<string, string> _questions = [];

    public ShardRecords(IEnumerable<string> folders)
    {
        foreach (string folder in folders.Distinct().Where(folder => File.Exists(RunRecord.RunFileIn(folder))))
        {
            byte[] runFile = _byFolder[folder] = File.ReadAllBytes(RunRecord.RunFileIn(folder));
            _questions[JournalHeader.IdentityOf(runFile)] = RunRecord.QuestionOf(runFile);
        }
    }

    public byte[]? RunFileIn(string folder) => _byFolder.GetValueOrDefault(folder);

    /// <summary>The same text for all journals of one run.</summary>
    public string? QuestionOf(JournalHeader? header) =>
        header is null ? null : _questions.GetValueOrDefault(header.Study, header.Study);

    public bool Belongs(JournalHeader? header, byte[]? runFile) =>
        runFile is not null && QuestionOf(header) == _questions.GetValueOrDefault(JournalHeader.IdentityOf(runFile), "");

    /// <summary>The header that a journal needs, to be a part of the run in one of these records.</summary>
    public JournalHeader Wanted(JournalHeader found, byte[] runFile, Shard? shard) =>
        JournalHeader.Of(runFile, shard) is var wanted && Belongs(found, runFile) ? wanted with { Study = found.Study } : wanted;
}
