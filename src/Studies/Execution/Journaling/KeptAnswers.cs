using Geotherm.Model;

namespace Geotherm.Studies.Execution;

/// <summary>
/// The answers of an outside simulator in a journal, each in a frame of its own under the hash of its input. So a run of the
/// simulator is kept even if the piece that asked for it is not, and also outside any loop. Every later release reads
/// these frames, so their layout must stay.
/// </summary>
internal sealed class KeptAnswers
{
    public static readonly LoopName Loop = new("simulator", 0);

    private readonly Catalogue _catalogue;
    private readonly Dictionary<string, Frame> _frames = [];
    private readonly Action<Checkpoint> _append;

    public KeptAnswers(Catalogue catalogue, IEnumerable<Frame> frames, Action<Checkpoint> append)
    {
        (_catalogue, _append) = (catalogue, append);
        foreach (var frame in frames)
        {
            _frames.TryAdd(Open(frame).Text(null)!, frame);
        }
    }

    /// <summary>The answer that is kept, or else a new one, which is written at once. Any thread may ask.</summary>
    public SimulatorAnswer Get(string key, Func<SimulatorAnswer> run)
    {
        if (_frames.TryGetValue(key, out var frame))
        {
            return SaveOrRestore(key, new([], []), Open(frame));
        }

        var checkpoint = new Checkpoint(_catalogue, isReplay: false);
        var answer = SaveOrRestore(key, run(), checkpoint);
        _append(checkpoint);
        return answer;
    }

    private static SimulatorAnswer SaveOrRestore(string key, SimulatorAnswer answer, Checkpoint checkpoint)
    {
        checkpoint.Text(key);
        var failure = answer.Failure.GetValueOrDefault();
        return new(checkpoint.List(answer.Years, checkpoint.Number), checkpoint.List(answer.Values, checkpoint.Number),
            checkpoint.Declaration(failure.Finding) is Finding cause
            ? new Raised(cause, checkpoint.Number(failure.First), checkpoint.Number(failure.Second))
            {
                Wording = checkpoint.Text(failure.Wording),
            }
            : null);
    }

    private Checkpoint Open(Frame frame)
    {
        var checkpoint = new Checkpoint(_catalogue, isReplay: true);
        frame.File.Read(frame, checkpoint.Load(frame.Length));
        return checkpoint;
    }
}
