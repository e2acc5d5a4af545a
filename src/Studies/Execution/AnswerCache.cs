using System.Collections.Concurrent;
using System.Security.Cryptography;
using Geotherm.Model;

namespace Geotherm.Studies.Execution;

/// <summary>
/// The answers of a study's outside simulator. Each is kept under the hash of the input that it answers, so the same input is run
/// once, whichever thread or analysis asks.
/// </summary>
internal sealed class AnswerCache
{
    /// <summary>About 400 MB. Later answers are not kept.</summary>
    private const long MaxKeptValues = 50_000_000, ValuesPerEntry = 50;

    private readonly ConcurrentDictionary<string, Lazy<SimulatorAnswer>> _answers = new();
    private readonly ConcurrentDictionary<string, bool> _asked = new();
    private long _keptValues;

    /// <summary>How many different inputs the program has answered for this study, in this process or before a resume.</summary>
    public long Count => _asked.Count;

    /// <summary>Keeps each answer, if there is a run folder.</summary>
    public Journal? Journal { get; set; }

    /// <summary>Ends the runs of the analysis that is under way.</summary>
    public CancellationToken Cancellation { get; set; }

    /// <summary>The cache of a case's simulator, if it has one.</summary>
    public static AnswerCache? Of(Case start) => (start.Inputs.Simulator as CachedSimulator)?.Answers;

    /// <param name="input">The program's standard input.</param>
    /// <param name="run">Runs the program on it.</param>
    public SimulatorAnswer Get(byte[] input, Func<SimulatorAnswer> run)
    {
        string key = Convert.ToHexString(SHA256.HashData(input));
        bool isKept = false;
        try
        {
            var answer = _answers.GetOrAdd(key, _ => new(() => Answer(key, run))).Value;
            _asked.TryAdd(key, true);
            Journal?.NoteAsked(key);
            isKept = Interlocked.Read(ref _keptValues) <= MaxKeptValues;
            return answer;
        }
        finally
        {
            // An interrupted run is no answer.
            if (!isKept)
            {
                _answers.TryRemove(key, out _);
            }
        }
    }

    /// <summary>Counts the inputs that a replayed piece of work had asked for.</summary>
    public void CountAsked(string[] keys) => Array.ForEach(keys, key => _asked.TryAdd(key, true));

    private SimulatorAnswer Answer(string key, Func<SimulatorAnswer> run)
    {
        var answer = Journal?.Answer(key, run) ?? run();
        Interlocked.Add(ref _keptValues, ValuesPerEntry + answer.Years.Length + answer.Values.Length);
        return answer;
    }
}

/// <summary>A simulator whose answers are dear enough to keep.</summary>
internal abstract class CachedSimulator(AnswerCache answers, bool isSlow) : Simulator
{
    public AnswerCache Answers => answers;

    /// <summary>
    /// Whether the analyses save runs. The study says so and no clock does, so that a result never hangs on the load.
    /// </summary>
    public bool IsSlow => isSlow;
}
