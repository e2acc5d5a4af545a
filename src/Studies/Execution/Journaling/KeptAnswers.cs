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
    private readonly Action<Tape> _append;

    public KeptAnswers(Catalogue catalogue, IEnumerable<Frame> frames, Action<Tape> append)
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
            return Keep(key, new([], []), Open(frame));
        }

        var tape = new Tape(_catalogue, isReplay: false);
        var answer = Keep(key, run(), tape);
        _append(tape);
        return answer;
    }

    private static SimulatorAnswer Keep(string key, SimulatorAnswer answer, Tape tape)
    {
        tape.Text(key);
        var failure = answer.Failure.GetValueOrDefault();
        return new(tape.List(answer.Years, tape.Number), tape.List(answer.Values, tape.Number),
            tape.Declaration(failure.Finding) is Finding cause
            ? new Raised(cause, tape.Number(failure.First), tape.Number(failure.Second)) { Wording = tape.Text(failure.Wording) }
            : null);
    }

    private Tape Open(Frame frame)
    {
        var tape = new Tape(_catalogue, isReplay: true);
        frame.File.Read(frame, tape.Load(frame.Length));
        return tape;
    }
}
