using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text.RegularExpressions;
using Geotherm.Model;
using Geotherm.Studies.Execution;

namespace Geotherm.Studies.Simulators;

/// <summary>The answer of a program cannot be used. The message follows the program's name.</summary>
internal sealed class BadAnswerException(string message) : Exception(message);

/// <summary>
/// The one place through which every run of a study's program passes. An answer is kept under the hash of the input that it
/// answers, so the same input is run once, whichever thread or analysis asks.
/// </summary>
internal sealed class OutsideRuns(OutsideProgram program, CancellationToken cancellation)
{
    /// <summary>About 400 MB. Later answers are not kept.</summary>
    private const long MaxKeptValues = 50_000_000, ValuesPerEntry = 50;

    private static readonly Regex Decimals = new(@"(?<![\w.])\d+(\.\d+([eE][-+]?\d+)?|[eE][-+]?\d+)(?!\.?\d| s\b)");

    private readonly ConcurrentDictionary<string, Lazy<SimulatorAnswer>> _answers = new();
    private readonly ConcurrentDictionary<string, Finding> _causes = new();
    private readonly ConcurrentDictionary<string, bool> _asked = new();
    private long _keptValues;

    public OutsideProgram Program => program;

    /// <summary>How many different inputs the program has answered for this study, in this process or before a resume.</summary>
    public long Count => _asked.Count;

    /// <summary>Keeps each answer, if there is a run folder.</summary>
    public Journal? Journal { get; set; }

    /// <summary>Ends the runs of the analysis that is under way.</summary>
    public CancellationToken Cancellation { get; set; }

    /// <param name="input">The program's standard input.</param>
    /// <param name="read">Reads its answer, or throws a <see cref="BadAnswerException"/>.</param>
    public SimulatorAnswer Ask(byte[] input, Func<byte[], SimulatorAnswer> read)
    {
        string key = Convert.ToHexString(SHA256.HashData(input));
        bool isKept = false;
        try
        {
            var answer = _answers.GetOrAdd(key, _ => new(() => Answer(key, () => Run(input, read)))).Value;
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

    /// <summary>The answer, or the failure that a <see cref="BadAnswerException"/> stands for.</summary>
    public SimulatorAnswer Checked(Func<SimulatorAnswer> read, string lastWords = "")
    {
        try
        {
            return read();
        }
        catch (BadAnswerException bad)
        {
            return Failed(bad.Message, lastWords);
        }
    }

    private SimulatorAnswer Run(byte[] input, Func<byte[], SimulatorAnswer> read)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellation, Cancellation);
        var end = ProgramRun.Of(program, input, either.Token);
        return end.Fault is null ? Checked(() => read(end.Answer), end.LastWords) : Failed(end.Fault, end.LastWords);
    }

    private SimulatorAnswer Answer(string key, Func<SimulatorAnswer> run)
    {
        var answer = Journal?.Answer(key, run) ?? run();
        Interlocked.Add(ref _keptValues, ValuesPerEntry + answer.Years.Length + answer.Values.Length);
        return answer;
    }

    /// <summary>Failures that differ only in their decimal numbers, seconds apart, are counted under one cause.</summary>
    private SimulatorAnswer Failed(string fault, string lastWords)
    {
        string said = lastWords == "" ? "" : $", after printing \"{lastWords}\"";
        string text = string.Concat($"{program.Name} {fault}{said}".Select(c => char.IsControl(c) ? ' ' : c));
        var cause = _causes.GetOrAdd(Decimals.Replace(text, "#"), summary => new(FindingKind.Infeasible, summary, "", slot: -1));
        return new([], [], new Raised(cause, 0, 0) { Wording = text });
    }
}
