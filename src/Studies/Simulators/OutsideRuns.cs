using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Geotherm.Model;
using Geotherm.Studies.Execution;

namespace Geotherm.Studies.Simulators;

/// <summary>The answer of a program cannot be used. The message follows the program's name.</summary>
internal sealed class BadAnswerException(string message) : Exception(message);

/// <summary>The one place through which every run of a study's program passes.</summary>
internal sealed class OutsideRuns(OutsideProgram program, CancellationToken cancellation)
{
    private static readonly Regex Decimals = new(@"(?<![\w.])\d+(\.\d+([eE][-+]?\d+)?|[eE][-+]?\d+)(?!\.?\d| s\b)");

    private readonly ConcurrentDictionary<string, Finding> _causes = new();

    public OutsideProgram Program => program;

    public AnswerCache Answers { get; } = new();

    /// <param name="input">The program's standard input.</param>
    /// <param name="read">Reads its answer, or throws a <see cref="BadAnswerException"/>.</param>
    public SimulatorAnswer Ask(byte[] input, Func<byte[], SimulatorAnswer> read) => Answers.Get(input, () => Run(input, read));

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
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellation, Answers.Cancellation);
        var end = ProgramRun.Of(program, input, either.Token);
        return end.Fault is null ? Checked(() => read(end.Answer), end.LastWords) : Failed(end.Fault, end.LastWords);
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
